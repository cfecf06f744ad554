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

  action:
    runs-on: ubuntu-latest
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
        env:
          OUTCOME: ${{ steps.demo.outcome }}
          ERRORS: ${{ steps.demo.outputs.errors }}
        run: test "$OUTCOME" = failure && test "$ERRORS" = 2
