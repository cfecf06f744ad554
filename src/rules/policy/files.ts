import { globMatcher } from '../../base/globs.js';
import { relativePath } from '../../base/paths.js';
import { formatNumber, joinWords, quote } from '../../base/words.js';
import { resolve } from '../../tree/resolve.js';
import { defineRule } from '../rule.js';
import { skill, withOptions } from '../shared/examples.js';

const OPTIONS = { allow: ['references/*.md'] };

export default defineRule({
  id: 'policy.files',
  severity: 'error',
  off: true,
  options: { allow: [] as string[], require: [] as string[], maxBytes: 0 },
  docs: {
    summary: "A skill's folder holds a file that is not allowed or is too large, or lacks a required one.",
    why: "`allow` and `require` are globs from the skill's folder. SKILL.md is always allowed, and a `maxBytes` of 0 is off.",
    bad: withOptions(skill({}, { 'install.sh': '' }), OPTIONS),
    good: withOptions(skill({}, { 'references/wording.md': '' }), OPTIONS),
  },
  skill(
    { file: own, bundled, folder },
    { report, options: { allow, require: required, maxBytes }, project: { tree } },
  ) {
    const isAllowed = globMatcher([...allow, ...required]);
    for (const file of [own, ...bundled]) {
      const name = relativePath(folder, file.path);
      if (allow.length > 0 && file !== own && !isAllowed(name)) {
        report({
          file,
          message: `This repository's policy does not allow ${quote(name)} in a skill.`,
          help: `Remove it. Allowed are ${joinWords(allow)}.`,
        });
      }
      const target = resolve(tree, file.path);
      if (maxBytes > 0 && target.kind === 'file' && tree.size(target.path) > maxBytes) {
        const message = `The file has ${formatNumber(tree.size(target.path))} bytes, over the policy's ${formatNumber(maxBytes)}.`;
        report({ file, identity: 'size', message, help: 'Shorten it.' });
      }
    }
    for (const glob of required) {
      const matches = globMatcher([glob]);
      if ([own, ...bundled].some(({ path }) => matches(relativePath(folder, path)))) continue;
      report({
        identity: glob,
        message: `The skill has no ${quote(glob)}, which this repository's policy requires.`,
        help: 'Add it.',
      });
    }
  },
});
