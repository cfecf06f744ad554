import { oncePer } from '../../base/lazy.js';
import { joinPath } from '../../base/paths.js';
import { watch } from '../../base/text-index.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import { pathsIn } from '../../model/references/in-markdown.js';
import { originOf, skillOf } from '../../model/references/origin.js';
import type { Reference } from '../../model/references/reference.js';
import { resolveReference } from '../../model/references/resolve.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { type Certainty, defineRule, type Problem } from '../rule.js';
import { body } from '../shared/examples.js';
import { type Hit, hitsNear } from '../shared/prose.js';
import { installKey, isLive } from '../shared/together.js';
import { pointsElsewhere } from './audience.js';
import { isNotOurs } from './bundled-paths.js';

const HOME_PARENTS = watch(['/home/', '/Users/', '\\Users\\']);
const HOME_FOLDER = /(?<![\w.}/-])(?:\/Users\/|\/home\/|[A-Z]:\\{1,2}Users\\{1,2})([A-Za-z][\w.-]{1,40})(?=[/\\])/g;

const SERVER_FOLDER = /^\/(?:www\w*|public_html|app|logs?|data|outputs?|uploads?)\b/;

// Stand-ins in documentation, and accounts that images and services create.
const SHARED_NAMES = `user users username name you me myuser myname foo bar example test dev developer admin app appuser
  alice bob john jane johndoe jdoe shared public default runner ubuntu node vscode claude agent linuxbrew ec2-user pi git
  jovyan vagrant deploy www nonroot sandbox coder gitpod jenkins circleci oai victim target work workspace data`.split(
  /\s+/,
);

const pathsFromPlugin = oncePer(
  ({ document }: ProjectFile) =>
    new Set(pathsIn(document).flatMap(({ anchor, target }) => (anchor === 'plugin' ? target : []))),
);

/** A path from the days when the plugin's files were copied into a `.claude` folder. */
function bundledByPlugin({ files }: Project, file: ProjectFile, mention: Reference): Problem | undefined {
  const { written, span } = mention;
  const { plugin, project } = originOf(file);
  const inner = /^(?:(?:[.~]|\$\{?\w+\}?)\/)?\.claude\/(?:plugins\/(?:marketplaces\/)?[\w.-]+\/)?([\w-]+\/.+)/.exec(
    written,
  )?.[1];
  if (plugin === undefined || project !== undefined || !inner) return undefined;
  if (
    !file.component?.targets.includes('claude-code') ||
    !installKey(file.component).startsWith('plugin') ||
    !isLive(file.component)
  )
    return undefined;
  const bundled = files.find(joinPath(plugin, inner));
  // The text may have the agent install the file there, or try several places.
  const isOneOfSeveral = pathsFromPlugin(file).has(inner);
  if (!bundled || bundled === file || isOneOfSeveral || isNotOurs(file, mention)) return undefined;
  if (hasStance(file, span.start, ['example', 'condition', 'output'])) return undefined;
  return {
    span,
    certainty: 'likely',
    message: `${quote(written)} is a file of this plugin, but a plugin is not installed there.`,
    help: `Write ${quote(`\${CLAUDE_PLUGIN_ROOT}/${inner}`)}.`,
  };
}

function* assumedLocations(project: Project, file: ProjectFile): Generator<Problem> {
  const skill = skillOf(file);
  for (const mention of pathsIn(file.document)) {
    const { written, span } = mention;
    if (!written.includes('\\') && !written.includes('.claude/')) continue;
    const forward = written.replaceAll('\\', '/');
    const { path } = resolveReference(project.files, { ...mention, target: forward }, originOf(file));
    if (/\w\\\w/.test(written) && path !== undefined && project.files.get(path).skill) {
      const language = file.markdown.fenceLanguageAt(span.start) ?? '';
      if (/^(?:powershell|ps1|pwsh|cmd|bat)/.test(language) || written.endsWith('.ps1')) continue;
      yield {
        span,
        message: `${quote(written)} uses backslashes, which work only on Windows.`,
        help: `Write ${quote(forward)}.`,
      };
    } else if (skill?.plugin && file.isLoaded && written.includes(`.claude/skills/${skill.defaultName}/`)) {
      const message = `${quote(written)} assumes that the skill is in .claude/skills, but a plugin is installed elsewhere.`;
      yield { span, message, help: 'Start the path with ${CLAUDE_SKILL_DIR}.' };
    } else {
      const problem = bundledByPlugin(project, file, mention);
      if (problem) yield problem;
    }
  }
}

function certaintyOf(file: ProjectFile, { match, span }: Hit): Certainty {
  // Servers and containers keep their files below /home too.
  const isServer = match[0].startsWith('/home/') && SERVER_FOLDER.test(file.source.after(span.end));
  const isSampleData =
    file.isMarkdown && /^(?:jsonc?|text|)$/.test(file.markdown.fenceLanguageAt(span.start) ?? 'none');
  return isServer || isSampleData || hasStance(file, span.start, ['sample']) ? 'possible' : 'likely';
}

export default defineRule({
  id: 'references.machine-path',
  severity: 'warning',
  oncePerFile: true,
  options: { sharedNames: SHARED_NAMES },
  docs: {
    summary: "A path works only on its author's machine.",
    why: "That is one person's home folder, a backslash path, or a `.claude/...` path to a file that the plugin bundles.",
    bad: body('Append the notes to `/Users/buildbox7/notes.md`.'),
    good: body('Append the notes to `~/notes.md`.'),
  },
  file(file, { report, options, project }) {
    const isInstructions = file.isLoaded || (file.skill !== undefined && /\.(?:md|py|sh|[cm]?js|ts)$/.test(file.path));
    if (!isInstructions || pointsElsewhere(file) || file.path.endsWith('.local.json')) return;
    for (const hit of hitsNear(file, HOME_PARENTS, HOME_FOLDER)) {
      const { match, span } = hit;
      const name = (match[1] ?? '').toLowerCase();
      if (
        options.sharedNames.includes(name) ||
        /^(?:your|my|some|x{2}|j(?:ohn|ane)?[._-]?(?:doe|smith)$)|user/.test(name)
      )
        continue;
      if (hasStance(file, span.start, ['output', 'comment', 'example'])) continue;
      const message = `${quote(match[0])} is one person's home folder, which other machines do not have.`;
      report({ span, certainty: certaintyOf(file, hit), message, help: 'Use "~", a relative path or a variable.' });
    }
    if (file.isMarkdown) for (const problem of assumedLocations(project, file)) report(problem);
  },
});
