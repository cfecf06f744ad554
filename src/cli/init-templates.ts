import type { HostId } from '../hosts/host.js';

export const ACTION_PLACEHOLDER = 'OWNER/skillgate@main';

export function configTemplate(hosts: readonly HostId[]): string {
  return `# skillgate's settings. Every key is optional; "skillgate rules" lists the rules.

# The hosts that your skills must work in. Left out, they are inferred for each skill from where it is.
# hosts: [${hosts.join(', ')}]

# Presets such as spec or strict go on top of this one.
extends: [recommended]

# ignore:
#   - drafts/**

# rules:
#   voice.imperative: off
#   description.length: { maxCharacters: 300 }
`;
}

export function workflowTemplate(action: string, onlyNew: boolean): string {
  const inputs = onlyNew
    ? '        with:\n          # Remove this once the existing errors are fixed.\n          only-new: true\n'
    : '';
  return `name: skillgate

# Filtering by path would leave a required check waiting for ever.
on:
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  skillgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${action}
${inputs}`;
}
