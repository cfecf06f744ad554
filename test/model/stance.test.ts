import { describe, expect, it } from 'vitest';
import { discover } from '../../src/model/discover.js';
import { stanceAt } from '../../src/model/stance.js';
import { memoryTree } from '../../src/tree/memory.js';
import { body, hook, runs, SKILL_FOLDER, SKILL_PATH } from '../support/cases.js';

const LOCAL = [
  'warning',
  'pattern',
  'comment',
  'output',
  'example',
  'condition',
  'quotation',
  'sample',
  'template',
  'record',
];

function stanceOfMark(files, path) {
  const file = discover(memoryTree(files)).files.get(path);
  return stanceAt(file, file.text.indexOf('HERE'), LOCAL);
}

describe('stance', () => {
  it.each([
    ['Read HERE.', 'instruction'],
    ['Use a name such as HERE.', 'warning'],
    ['A file like HERE.', 'example'],
    ['If it looks like a leak, read HERE.', 'instruction'],
    ['## Examples\n\nHERE', 'sample'],
    ['Never run HERE.', 'warning'],
    ['Do not wait. Read HERE.', 'instruction'],
    ['Block these:\n\n- HERE', 'warning'],
    ['Run this block:\n\n```sh\nHERE\n```', 'instruction'],
    ['## Detect the project type\n\nHERE', 'instruction'],
    ['## Red flags\n\nHERE', 'warning'],
    ['## Red flags\n\nRun HERE first.', 'instruction'],
    ['Sample response:\n\n```json\nHERE\n```', 'output'],
    ['Say "see HERE".', 'quotation'],
    ['<!-- HERE -->', 'comment'],
    ['Read HERE. If it is missing, ask.', 'condition'],
    ['Never run !`HERE`', 'instruction'],
  ])('of %j is %s', (text, stance) => {
    expect(stanceOfMark(body(text).files, SKILL_PATH)).toBe(stance);
  });

  it.each([
    ['templates/a.md', 'HERE', 'template'],
    ['CHANGELOG.md', 'HERE', 'record'],
    ['a.py', 'SKIP = [\n    "HERE",\n]', 'pattern'],
    ['a.py', 'run(\n    "HERE",\n)', 'quotation'],
    ['a.sh', 'grep -q "HERE" file', 'pattern'],
    ['a.sh', 'grep -q "a" HERE', 'instruction'],
    ['a.sh', 'grep -q "$(HERE)" file', 'quotation'],
    ['a.js', '/*\n * HERE\n */', 'comment'],
    ['a.js', 'x = 2\n * HERE', 'instruction'],
  ])('in %s of %j is %s', (path, text, stance) => {
    expect(stanceOfMark(body('Go.', { [path]: text }).files, `${SKILL_FOLDER}/${path}`)).toBe(stance);
  });

  it.each([
    ['echo "for example: HERE"', 'instruction'],
    ['# HERE', 'comment'],
  ])('in a template that a hook runs, of %j is %s', (text, stance) => {
    const { files } = hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/templates/a.sh"'), { 'templates/a.sh': text });
    expect(stanceOfMark(files, 'templates/a.sh')).toBe(stance);
  });
});
