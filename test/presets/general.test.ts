import { expect, it } from 'vitest';
import { optionsSchemaOf } from '../../src/config/check-rules.js';
import { PRESETS } from '../../src/presets/index.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { compileSchema } from '../../src/schema/compile.js';
import { body, DESCRIPTION, SKILL_FOLDER, skill } from '../support/cases.js';
import { clauses, words } from '../support/presets.js';
import { brief, lintFiles } from '../support/project.js';

const field = (line) => ['\n---\n', `\n${line}\n---\n`];

it.each(PRESETS)('$name sets only rules and options that exist', ({ rules }) => {
  const wrong = Object.entries(rules).filter(([id, setting]) => {
    const rule = BUILT_IN_RULES.find((each) => each.id === id);
    return (
      !id.endsWith('*') && !(rule && (typeof setting === 'string' || compileSchema(optionsSchemaOf(rule))(setting)))
    );
  });
  expect(wrong).toEqual([]);
});

it('presets add their requirements up, and the later one wins a disagreement', () => {
  const { files } = body('Try to go.');
  expect(
    brief(lintFiles(files, { presets: ['xml-structure', 'smidge'] })).filter(
      (each) => each === 'error policy.sections',
    ),
  ).toHaveLength(5);
  expect(brief(lintFiles(files, { presets: ['strict', 'spec'] }))).toEqual([]);
  expect(brief(lintFiles(files, { presets: ['spec', 'strict'] }))).toContain('warning voice.hedging');
});

clauses('recommended', skill().files, [['a broken link', ['List the', '[a](a.md)'], 'error references.broken-link']]);

clauses('spec', body('You should follow [this](gone.md).').files, [
  ['a key outside the six', field('model: opus'), 'error structure.standard-frontmatter-fields'],
  ['metadata that is not text', field('metadata:\n  version: 1'), 'error structure.field-types'],
  ['tools as a list', field('allowed-tools: [Read]'), 'error structure.field-types'],
  ['a long description', [DESCRIPTION, words(300)], 'error description.length'],
  ['a name unlike its folder', ['name: release-notes', 'name: notes'], 'error naming.matches-directory'],
]);

clauses('strict', skill({ name: 'draft-notes', description: `${DESCRIPTION} ${words(20)}` }).files, [
  ['advice becomes a warning', ['List the', 'Try to list the'], 'warning voice.hedging'],
  [
    'a name without a verb',
    skill({ name: 'tags', description: `Tags a build when asked. ${'tag '.repeat(30)}` }).files,
    'warning naming.style',
  ],
  ['under 30 words', [words(20), ''], 'warning description.length'],
  ['over 200 words', [words(20), 'a '.repeat(200)], 'warning description.length'],
  [
    'no trigger',
    ['Use when the user asks for a', 'This makes one tidy and short little'],
    'warning description.trigger',
  ],
  [
    'an overlap without an exclusion',
    skill({ name: 'write-notes', description: `${DESCRIPTION} ${words(20)}` }).files,
    'warning description.overlap',
  ],
  ['a body over 2,000 words', ['List the', words(2001)], 'warning structure.body-size'],
  ['a side effect that the model may start', ['Drafts', 'Publishes'], 'warning security.side-effects'],
  ['an early date', ['List the', 'As of 2026-01-05, list the'], 'warning policy.pattern'],
  ['an early per-run value', ['List the', 'For ${CLAUDE_SESSION_ID}, list the'], 'warning policy.pattern'],
  ['a passed review date', ['List the', `${'Go.\n'.repeat(10)}Next review: 2026-01-05`], 'warning policy.review-date'],
]);

clauses(
  'xml-structure',
  body('<objective>A</objective>\n<quick_start>B</quick_start>\n<when_successful>C</when_successful>').files,
  [
    ['no objective', ['<objective>A</objective>', ''], 'error policy.sections'],
    ['no quick start', ['<quick_start>B</quick_start>', ''], 'error policy.sections'],
    ['no success criteria', [/<when_s.*/, ''], 'error policy.sections'],
    ['the other name for them is fine', [/when_successful/g, 'success_criteria']],
    ['an unclosed tag', ['</objective>', ''], 'error policy.sections'],
  ],
);

clauses('skill-lab', skill({}, { 'scripts/a.py': '' }).files, [
  ['no name', ['name: release-notes\n', ''], 'error naming.required'],
  ['a malformed name', ['name: release-notes', 'name: Release Notes'], 'error naming.format'],
  ['a name unlike its folder', ['name: release-notes', 'name: notes'], 'error naming.matches-directory'],
  [
    'no SKILL.md',
    { 'skills/a/skill.md': '---\nname: a\ndescription: Tags a build when asked to.\n---\nGo.' },
    'error structure.skill-md-exists',
  ],
  ['invalid frontmatter', ['Use when', 'Use when:'], 'error structure.valid-frontmatter'],
  ['a key outside the six', field('model: opus'), 'warning structure.standard-frontmatter-fields'],
  ['an odd script', { [`${SKILL_FOLDER}/scripts/a.exe`]: '' }, 'warning structure.scripts-valid'],
  ['references that are no folder', { [`${SKILL_FOLDER}/references`]: '' }, 'warning structure.references-valid'],
  [
    'an interactive script',
    { [`${SKILL_FOLDER}/scripts/a.py`]: 'input()' },
    'warning structure.scripts-no-interactive',
  ],
  [
    'an install step',
    { [`${SKILL_FOLDER}/scripts/Gemfile`]: '' },
    'info structure.scripts-self-contained',
    'warning structure.scripts-valid',
  ],
]);

const SMIDGE = `## Instructions\n\nGo. ${words(50)}\n\n## Examples\n\nInput: a\nOutput: b\n${'more '.repeat(50)}`;

clauses('smidge', body(SMIDGE).files, [
  [
    'a name of one character',
    skill({ name: 'a', description: 'Tags a build when asked to.', body: SMIDGE }).files,
    'error naming.format',
  ],
  ['a description over 200', [DESCRIPTION, `When ${words(40)}`], 'error description.length'],
  ['a description under 20', [DESCRIPTION, 'Drafts notes.'], 'warning description.length'],
  ['a body over 5,000 words', ['Go.', words(5000)], 'warning structure.body-size'],
  ['a body over 3,500 words', ['Go.', words(3500)], 'info structure.body-size'],
  ['no instructions', ['## Instructions', '## Steps'], 'error policy.sections'],
  ['thin instructions', [words(50), ''], 'warning policy.sections'],
  ['no examples', ['## Examples', '## More'], 'error policy.sections'],
  ['thin examples', [/more /g, ''], 'warning policy.sections'],
  ['no Input/Output pair', ['Output', 'Result'], 'warning policy.sections'],
  ['a suggestion', ['Go.', 'You should go.'], 'warning voice.imperative'],
  ['a hedge', ['Go.', 'Try to go.'], 'warning voice.hedging'],
  ['a secret file', { [`${SKILL_FOLDER}/.env`]: 'TOKEN=correct-horse' }, 'error secrets.file'],
]);
