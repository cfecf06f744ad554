import { entriesOf } from '../base/collections.js';
import { ancestorsOf, joinPath, nameOf, parentOf } from '../base/paths.js';
import { joinWords, quote } from '../base/words.js';
import type { ProjectFile } from '../model/types.js';
import type { Problem } from '../rules/rule.js';
import type { RulesInput } from './run-rules.js';

type Complaint = Problem & { file: ProjectFile };

const DOTLESS_NAMES = ['skillgate.yml', 'skillgate.yaml', 'skillgate.json'];
const CONFIG_KEYS = ['extends', 'hosts', 'ignore', 'rules', 'overrides', 'known', 'allow'];

/** A workflow or a saved report may have the same name. */
function looksLikeConfig({ data }: ProjectFile): boolean {
  return entriesOf(data?.value).some(([key]) => CONFIG_KEYS.includes(key));
}

function dotlessConfigs({ project, config, scope }: RulesInput): Complaint[] {
  const linted = config.sources.size === 0 && project.shipped.find(({ path }) => scope.has(path));
  if (!linted) return [];
  return ancestorsOf(linted.path)
    .filter((folder) => folder === '' || !scope.isNamed(parentOf(folder)))
    .flatMap((folder) => DOTLESS_NAMES.flatMap((name) => project.files.find(joinPath(folder, name)) ?? []))
    .filter(looksLikeConfig)
    .map((file) => ({
      file,
      message: `${nameOf(file.path)} has no dot before its name, so none of its settings apply.`,
      help: `Rename it to .${nameOf(file.path)}, or name it with --config.`,
    }));
}

function idleOverrides({ project, config, scope }: RulesInput): Complaint[] {
  // A run on a part of the folder does not see every file.
  if (!scope.isNamed(config.folder)) return [];
  return config.layers.flatMap(({ override }) => {
    if (!override?.origin || project.tree.paths.some(override.covers)) return [];
    return {
      file: project.files.get(override.origin.path),
      span: override.origin.span,
      message: `No file matches ${joinWords(override.globs.map(quote), 'or')}, so this override has no effect.`,
      help: 'Correct the glob, or remove the override. Globs start at the folder of the config: "**/name" matches at any depth.',
    };
  });
}

/** Settings that the user wrote, and that do nothing. */
export function findIdleConfig(input: RulesInput): Complaint[] {
  return [...dotlessConfigs(input), ...idleOverrides(input)];
}
