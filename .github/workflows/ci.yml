name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: bash .ci/run

  cli:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: [20, 24]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - name: The clean example passes
        run: node dist/cli.js examples/clean
      - name: The flawed example fails
        run: |
          node dist/cli.js examples/demo || status=$?
          test "$status" = 1
      - name: Its findings are old since the last commit
        run: node dist/cli.js examples/demo --since HEAD
      - name: A fix is written
        run: |
          node dist/cli.js examples/demo --fix --fail-on never
          ! git diff --quiet

  action:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v7
      - name: The clean example passes
        uses: ./
        with:
          path: examples/clean
      - name: Lint the flawed example
        id: demo
        uses: ./
        continue-on-error: true
        with:
          path: examples/demo
      - name: The flawed example fails
        shell: bash
        env:
          OUTCOME: ${{ steps.demo.outcome }}
          ERRORS: ${{ steps.demo.outputs.errors }}
        run: test "$OUTCOME" = failure && test "$ERRORS" = 2
