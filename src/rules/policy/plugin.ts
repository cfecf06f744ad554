import { globMatcher } from '../../base/globs.js';
import { withinTimeLimit } from '../../base/limits.js';
import { joinPath, nameOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { Plugin } from '../../model/types.js';
import { compileSchema } from '../../schema/compile.js';
import { findMismatches } from '../../schema/explain.js';
import { pathsUnder } from '../../tree/resolve.js';
import type { Tree } from '../../tree/tree.js';
import { defineRule } from '../rule.js';
import { plugin, withOptions } from '../shared/examples.js';
import { mismatchProblem } from '../shared/mismatch.js';
import { mergeSchemas, type Schema } from './options.js';

const OPTIONS = { schema: { required: ['version'] }, require: ['README.md'] };

function lacks(tree: Tree, { root }: Plugin, glob: string): boolean {
  const matches = globMatcher([glob]);
  return !pathsUnder(tree, root).some((path) => matches(relativePath(root, path)));
}

export default defineRule({
  id: 'policy.plugin',
  severity: 'error',
  off: true,
  options: { schema: {} as Schema, require: [] as string[], matchFolder: false },
  combine: (earlier, later) => ({ ...earlier, ...later, schema: mergeSchemas(earlier.schema, later.schema ?? {}) }),
  checkOptions: ({ schema = {} }) => void compileSchema(schema),
  docs: {
    summary: "A plugin's manifest does not fit a JSON Schema of your own, or the plugin lacks a required file.",
    why: "`schema` applies to the manifest for each host, and `require` holds globs from the plugin's folder. With `matchFolder`, a plugin must be named as its folder.",
    bad: withOptions(plugin({}), OPTIONS),
    good: withOptions(plugin({ version: '1.0.0' }, { 'README.md': '# Release kit\n' }), OPTIONS),
  },
  manifest({ file: { data }, format, root }, { report, options: { schema, matchFolder } }) {
    if (!data || format === 'misplaced') return;
    const validate = compileSchema(schema);
    for (const mismatch of withinTimeLimit(() => findMismatches(validate, data)))
      report(mismatchProblem(mismatch, "This repository's policy does not accept that."));
    const name = data.text('name');
    if (!matchFolder || root === '' || name === undefined || name === nameOf(root)) return;
    report({
      span: data.spanOf('name'),
      message: `The plugin is named ${quote(name)}, but this repository's policy requires its folder's name, ${quote(nameOf(root))}.`,
      help: 'Rename the plugin or the folder.',
    });
  },
  project({ plugins, tree }, { report, options: { schema, require: required } }) {
    const needsManifest = Array.isArray(schema.required) && schema.required.length > 0;
    for (const each of plugins) {
      const [entry] = each.entries;
      const own = each.manifest ?? each.manifests[0]?.file;
      const place = own ? { file: own } : { file: entry?.file, span: entry?.data.spanOf(...entry.path, 'name') };
      const absent = required.filter((glob) => lacks(tree, each, glob));
      if (!own && needsManifest && absent.every((glob) => !glob.endsWith('plugin.json')))
        absent.push('.claude-plugin/plugin.json');
      for (const glob of absent) {
        report({
          ...place,
          identity: `${each.name} ${glob}`,
          message: `The plugin ${quote(each.name)} has no ${quote(glob)}, which this repository's policy requires.`,
          help: `Add ${joinPath(each.root, glob)}.`,
        });
      }
    }
  },
});
