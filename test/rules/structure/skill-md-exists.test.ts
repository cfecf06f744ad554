import rule from '../../../src/rules/structure/skill-md-exists.js';
import { at, cases, files, plugin, skillText, whole } from '../../support/cases.js';

cases(rule, {
  'finds the wrong case': whole(files({ 'skills/a/Skill.md': skillText() }), 'Skill.md'),
  'finds a flat skill': whole(files({ 'skills/a.md': skillText() }), 'a.md', { message: 'skills/a/SKILL.md' }),
  'leaves a README and a documentation page alone': files({
    'skills/README.md': skillText(),
    'docs/skills/a.md': skillText(),
  }),
  'finds a listed folder without the file': at(plugin({ skills: ['./a'] }, { 'a/notes.md': '' }), '«"./a"»'),
  'finds an .mdx command': whole(plugin({}, { 'commands/tag.mdx': 'Tag it.' }), 'tag.mdx'),
});
