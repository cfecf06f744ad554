name: skillgate
description: Lint Agent Skills and the plugins that ship them, and annotate the pull request.
branding:
  icon: check-square
  color: green

inputs:
  path:
    description: Folders, files or globs to lint, one a line.
    default: "."
  config:
    description: A config file. By default the nearest .skillgate.yml.
  preset:
    description: Presets to add, separated by commas.
  hosts:
    description: The hosts to check for, separated by commas.
  fail-on:
    description: The level that fails the job, from error, warning, info and never.
    default: error
  max-warnings:
    description: Fail when there are more warnings than this.
  only-new:
    description: Report only what the change adds.
    default: "false"
  baseline:
    description: A baseline file. By default .skillgate-baseline.json, if it exists.
  check-run:
    description: Post every annotation through a check run. Needs the checks write permission.
    default: "false"
  suggestions:
    description: Offer safe fixes as one-click suggestions. Needs the pull-requests write permission.
    default: "false"
  comment:
    description: Keep one summary comment up to date. Needs the pull-requests write permission.
    default: "false"
  sarif-file:
    description: Also write a SARIF report to this path.
  rules:
    description: JavaScript rule modules to load, one a line.
  github-token:
    description: For check-run, suggestions and comment, and to fetch the base when the checkout kept no credentials.
    default: ${{ github.token }}

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  infos:
    description: The number of infos.
  skills:
    description: The number of skills that were linted.
  report-file:
    description: The path of the full report in JSON.

runs:
  using: node24
  main: dist/action.js
