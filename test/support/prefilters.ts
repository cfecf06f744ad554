import { TextIndex } from '../../src/base/text-index.js';
import { loadConfig } from '../../src/config/load.js';
import { discover } from '../../src/model/discover.js';
import { skillText } from '../../src/rules/shared/examples.js';
import { lintProject } from '../../src/run/lint-project.js';
import { memoryTree } from '../../src/tree/memory.js';

const CONFIG = `rules: { description.*: off, references.unused-file: off, voice.hedging: on, voice.shouting: { max: 0 } }`;

/** Every problem of a plugin with one skill for each body. */
export function problemsIn(bodies) {
  const skills = bodies.map((body, index) => [
    `skills/note-${index}/SKILL.md`,
    skillText({ name: `note-${index}`, fields: 'argument-hint: topic', body }),
  ]);
  const files = { '.claude-plugin/plugin.json': '{"name": "kit"}', '.skillgate.yml': CONFIG };
  const tree = memoryTree({ ...files, ...Object.fromEntries(skills) });
  const config = loadConfig(tree, { file: { tree, path: '.skillgate.yml' } });
  const input = { project: discover(tree), named: [''], neighbours: [], today: '2026-06-01' };
  const { problems, crashes } = lintProject(input, { config }, config.rules);
  if (crashes.length > 0) throw new Error(crashes.join('\n'));
  return problems.map(({ rule, file, span }) => `${file.path} ${rule.id} ${span ? file.source.slice(span) : ''}`);
}

export function withMethod(prototype, name, replace, work) {
  const original = prototype[name];
  prototype[name] = replace(original);
  try {
    return work();
  } finally {
    prototype[name] = original;
  }
}

/** Switches off both kinds of prefilter: the index has each literal everywhere, and a whole skill includes any text. */
export function withoutPrefilters(work) {
  const everywhere = () =>
    function () {
      return [...Array(this.text.length).keys()];
    };
  const anything = (includes) =>
    function (...args) {
      return (this.startsWith('---\nname: note-') && this.endsWith('.\n')) || includes.apply(this, args);
    };
  return withMethod(TextIndex.prototype, 'offsetsOf', everywhere, () =>
    withMethod(String.prototype, 'includes', anything, work),
  );
}
