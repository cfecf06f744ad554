export const HELP = `skillgate lints Agent Skills and the plugins that ship them.

Usage
  skillgate [paths...]           Lint folders, or any file of a skill or plugin (default ".")
  skillgate list [paths...]      Show each skill's tokens, and what each host does with it
  skillgate rules                Show every rule, its level, and where that level comes from
  skillgate explain RULE         Show a rule's reason and examples
  skillgate init                 Write a config and a workflow
  skillgate baseline [paths...]  Record today's findings, so that only new ones are reported

Output
  --format FORMAT    text (default), json, sarif, github, markdown or gitlab
  --output FILE      Write the report to a file
  --quiet            Show only errors
  --verbose          Show every warning and info in full

Policy
  --config FILE      Use this config instead of the nearest .skillgate.yml
  --preset NAME      Add a preset (repeatable)
  --host NAME        Check for these hosts only (repeatable)
  --rules MODULE     Load JavaScript rules (repeatable)
  --fail-on LEVEL    error (default), warning, info or never
  --max-warnings N   Fail when there are more warnings than this
  --allow-empty      Pass when no path belongs to a skill or plugin, for commit hooks

Fixes
  --fix              Apply the fixes that keep the meaning
  --fix-unsafe       Also apply renames and rewordings
  --diff             Print the fixes as a patch, and write nothing

Changes
  --since REF        Report only what is new since a git ref
  --baseline FILE    Leave out the findings in this file (default .skillgate-baseline.json)
  --no-baseline      Use no baseline

Other
  --action REF       For init: where workflows find the action, as OWNER/REPO@REF
  -h, --help         Show this text
  -v, --version      Show the version

Exit codes: 0 passed, 1 findings at or above --fail-on, 2 could not lint.
`;
