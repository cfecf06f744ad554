import { unique } from '../../base/collections.js';
import { globMatcher } from '../../base/globs.js';
import { ancestorsOf, joinPath, nameOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { pathsUnder, resolve } from '../../tree/resolve.js';
import type { Tree } from '../../tree/tree.js';
import { defineRule, type Example, type Problem } from '../rule.js';
import { files, SKILL_PATH, skillText, withOptions } from '../shared/examples.js';
import { mergeLists, TEXT_OR_LIST } from './options.js';

interface Copies {
  /** A file or a folder, from the repository's root. */
  original: string;
  /** Where its copies are. A `*` stands for any one name. */
  copies: string | string[];
  /** Globs from the original folder, for files that may differ. */
  except?: string[];
  /** A copy of a folder may hold only some of the folders in it, as a plugin holds some of the skills. */
  partial?: boolean;
}

function placesOf(tree: Tree, pattern: string): string[] {
  let places = [''];
  for (const name of joinPath(pattern).split('/')) {
    const matches = name.includes('*') ? globMatcher([name]) : undefined;
    places = places.flatMap((folder) =>
      (matches ? [...(tree.list(folder)?.keys() ?? [])].filter(matches) : [name]).map((each) => joinPath(folder, each)),
    );
  }
  return pattern.includes('*') ? places.filter((path) => resolve(tree, path).path !== undefined) : places;
}

/** Line ends are left out, since a checkout may have converted them. */
function difference({ tree }: Project, original: ProjectFile, copy: ProjectFile): Problem | undefined {
  const isText = original.isText && copy.isText;
  const isSame = isText
    ? original.text === copy.text
    : tree.size(original.path) === tree.size(copy.path) && tree.read(original.path).equals(tree.read(copy.path));
  if (isSame) return undefined;
  let offset = 0;
  while (isText && original.text[offset] === copy.text[offset]) offset++;
  return {
    file: copy,
    span: isText ? copy.source.spanOfLine(copy.source.lineAt(offset)) : undefined,
    identity: 'differs',
    message: `This copy differs from ${original.path}, which this repository's policy requires it to equal.`,
    help: 'Make the change in the original, and copy that again.',
    // The edit may have been made in the copy, and would be lost.
    fix: isText
      ? {
          title: 'Copy the original',
          safe: false,
          edits: [{ start: offset, end: copy.text.length, text: original.text.slice(offset) }],
        }
      : undefined,
  };
}

function* compare(project: Project, from: string, to: string, { except = [], partial }: Copies): Generator<Problem> {
  const { tree, files: all } = project;
  const inside = (root: string): string[] => {
    const { kind, path = root } = resolve(tree, root);
    return kind === 'file' ? [''] : pathsUnder(tree, path).map((each) => relativePath(path, each));
  };
  const mayDiffer = globMatcher(except);
  const isCopied = (name: string): boolean =>
    !partial || resolve(tree, joinPath(to, ancestorsOf(name).at(-2) ?? name)).path !== undefined;
  for (const name of unique([...inside(from), ...inside(to)]).filter((each) => each === '' || !mayDiffer(each))) {
    const [source, target] = [joinPath(from, name), joinPath(to, name)];
    const [original, copy] = [all.find(source), all.find(target)];
    const problem = original && copy && original !== copy && difference(project, original, copy);
    if (problem) yield problem;
    else if (original && !copy && isCopied(name))
      yield {
        file: original,
        identity: `absent ${to}`,
        message: `This file has no copy at ${target}, which this repository's policy requires.`,
        help: `Copy ${nameOf(source)} there.`,
      };
    else if (copy && !original)
      yield {
        file: copy,
        identity: 'no original',
        message: `This copy has no original at ${quote(source)}.`,
        help: 'Remove it, or add the original.',
      };
  }
}

const mirrored = (text: string): Example =>
  withOptions(files({ [SKILL_PATH]: skillText(), [`.agents/${SKILL_PATH}`]: skillText({ body: text }) }), {
    groups: [{ original: 'skills', copies: '.agents/skills' }],
  });

export default defineRule({
  id: 'policy.copies',
  severity: 'error',
  off: true,
  fixable: true,
  options: { groups: [] as Copies[] },
  optionSchemas: {
    groups: {
      type: 'array',
      items: {
        type: 'object',
        required: ['original', 'copies'],
        additionalProperties: false,
        properties: {
          original: { type: 'string', minLength: 1 },
          copies: TEXT_OR_LIST,
          except: { type: 'array', items: { type: 'string' } },
          partial: { type: 'boolean' },
        },
      },
    },
  },
  combine: (earlier, later) => ({
    groups: mergeLists(earlier.groups, later.groups, (each) => JSON.stringify([each.original, each.copies])),
  }),
  docs: {
    summary: 'A copy of a file or folder differs from its original.',
    why: "Each of `groups` has an `original` and its `copies`, as paths from the repository's root. In `copies`, `*` stands for any one name. `except` holds globs for files that may differ, and with `partial` a copy may leave out whole folders of the original.",
    bad: mirrored('List the closed issues.'),
    good: mirrored('List the merged pull requests.'),
  },
  project(project, { report, options }) {
    for (const group of options.groups) {
      const from = joinPath(group.original);
      const places = [group.copies].flat().flatMap((pattern) => placesOf(project.tree, pattern));
      const [any] = project.shipped;
      if (any && [from, ...places].every((path) => resolve(project.tree, path).path === undefined)) {
        const message = `This repository's policy names the original ${quote(from)}, but there is no such file or folder.`;
        report({ file: any, identity: from, message, help: 'Correct the path in the config.' });
      }
      for (const to of unique(places))
        if (to !== from) for (const problem of compare(project, from, to, group)) report(problem);
    }
  },
});
