import { entriesOf } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { nameOf } from '../../base/paths.js';
import { didYouMean } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule, type Example } from '../rule.js';
import { files, json } from '../shared/examples.js';
import { hitsIn } from '../shared/prose.js';
import { SHELL_LANGUAGE } from '../shared/shell-fence.js';

const INVOCATION =
  /(?<=^[ \t]{0,12}(?:\$ )?|`|&& )(?:(?:npm|pnpm|yarn|bun) run|(make)) ([a-z][\w:-]{0,60})(?![\w:./=<{$*-])/gm;

function filesNamed({ tree, files: all }: Project, name: RegExp): ProjectFile[] {
  return tree.paths
    .filter((path) => name.test(nameOf(path)))
    .map((path) => all.get(path))
    .filter((file) => !file.skill);
}

// Every package counts, since a command may be meant for one of a monorepo's. Undefined when nothing can be said.
const packageScripts = oncePer((project: Project): Set<string> | undefined => {
  const packages = filesNamed(project, /^package\.json$/);
  if (packages.length === 0 || packages.some(({ data }) => !data)) return undefined;
  // Some package managers also run a dependency's program this way.
  const keys = ['scripts', 'dependencies', 'devDependencies'];
  return new Set(
    packages.flatMap(({ data }) => keys.flatMap((key) => entriesOf(data?.get(key)).map(([name]) => name))),
  );
});

const makeTargets = oncePer((project: Project): Set<string> | undefined => {
  const texts = filesNamed(project, /^(?:GNU)?[Mm]akefile$|\.mk$/).map(({ text }) => text);
  if (texts.length === 0 || texts.some((text) => /^(?:-?include |[\w-]*%:|\$[({].{0,80}:)/m.test(text)))
    return undefined;
  return new Set(
    texts.flatMap((text) => text.match(/^[\w./ -]{1,300}(?=:)/gm) ?? []).flatMap((line) => line.split(' ')),
  );
});

const project = (command: string): Example =>
  files({
    'package.json': json({ scripts: { test: 'vitest' } }),
    '.claude/commands/check.md': `Run \`${command}\`.\n`,
  });

export default defineRule({
  id: 'references.missing-script',
  severity: 'warning',
  docs: {
    summary: "A project's own skill or command runs a package script or make target that the project lacks.",
    why: 'It is an info unless the project has one of nearly that name.',
    bad: project('npm run tests'),
    good: project('npm run test'),
  },
  component({ file, projectFolder, name: ownName }, context) {
    if (projectFolder === undefined) return;
    // A template, or a copy of a skill that the repository publishes, speaks of other projects.
    const namesakes = namesOf(context.project).components().get(ownName) ?? [];
    const isPublished = namesakes.some((other) => other.kind === 'skill' && other.projectFolder === undefined);
    if (isPublished || /(?:^|\/)templates?(?:\/|$)/.test(projectFolder)) return;
    const reported = new Set<string>();
    for (const { match, span } of hitsIn(file, INVOCATION, file.markdown.start)) {
      const [command, isMake, name = ''] = match;
      const defined = (isMake ? makeTargets : packageScripts)(context.project);
      if (!defined || defined.has(name) || reported.has(command)) continue;
      const language = file.markdown.fenceLanguageAt(span.start);
      if (language === undefined ? file.markdown.contextAt(span.start) !== 'code-span' : !SHELL_LANGUAGE.test(language))
        continue;
      reported.add(command);
      const message = `${quote(command)} fails, because the project defines no ${isMake ? 'target' : 'script'} ${quote(name)}.`;
      const meant = didYouMean(name, defined);
      // With nothing like it here, the text is mostly about some other project.
      context.report({
        span,
        certainty: meant ? 'likely' : 'possible',
        message,
        help: meant ?? 'Add it, or name one that exists.',
      });
    }
  },
});
