name: Release

on:
  push:
    tags: ["v*.*.*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: The tag matches the package
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: bash .ci/run
      - name: Create the release with the package attached
        env:
          GH_TOKEN: ${{ github.token }}
          PRERELEASE: ${{ contains(github.ref_name, '-') }}
        run: gh release create "$GITHUB_REF_NAME" "$(npm pack --silent)" --generate-notes --prerelease="$PRERELEASE"
      - name: Move the major tag that workflows refer to
        if: ${{ !contains(github.ref_name, '-') }}
        run: |
          git tag --force "${GITHUB_REF_NAME%%.*}"
          git push --force origin "${GITHUB_REF_NAME%%.*}"
