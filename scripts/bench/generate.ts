import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SKILLS_PER_PLUGIN = 20;

function save(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function section(number: number): string {
  return `## Step ${number}

Read the input and check it against the [guide](references/guide.md#checks). Keep the order of the entries, because
readers compare them with the previous release. Then run \`python scripts/run.py --step ${number}\`.

- Group the entries by the part of the product that they change.
- Leave out changes that no user can see, and say how many there were.

\`\`\`python
def step_${number}(entries):
    return sorted(entry for entry in entries if entry.visible)
\`\`\`

`;
}

/** Plugins of ordinary skills: a 4 kB body, a reference and a script each. One in fifty has a YAML error. */
export function generateRepository(folder: string, skills: number): string {
  const body = Array.from({ length: 8 }, (_, index) => section(index + 1)).join('');
  for (let index = 0; index < skills; index++) {
    const plugin = `kit-${Math.floor(index / SKILLS_PER_PLUGIN)}`;
    const skill = join(folder, 'plugins', plugin, 'skills', `task-${index}`);
    const description = `Handles area${index} and topic${index % 97}. Use when${index % 50 === 49 ? ':' : ''} asked about item${index}.`;
    save(
      join(skill, 'SKILL.md'),
      `---\nname: task-${index}\ndescription: ${description}\nlicense: MIT\n---\n\n${body}`,
    );
    save(
      join(skill, 'references', 'guide.md'),
      `# Guide\n\n## Checks\n\n${'Check each entry for a date and an author.\n'.repeat(40)}`,
    );
    save(join(skill, 'scripts', 'run.py'), 'import sys\n\nprint(sys.argv[1:])\n');
    if (index % SKILLS_PER_PLUGIN === 0)
      save(join(folder, 'plugins', plugin, '.claude-plugin', 'plugin.json'), `{ "name": "${plugin}" }\n`);
  }
  return folder;
}
