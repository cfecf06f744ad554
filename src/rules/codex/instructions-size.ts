import { ancestorsOf, joinPath, parentOf } from '../../base/paths.js';
import { formatNumber, joinWords } from '../../base/words.js';
import { hasGuessedTargets } from '../../model/component.js';
import { leavesOutHost } from '../../model/named-hosts.js';
import type { Project } from '../../model/project.js';
import { instructionsOf } from '../../model/reach/instructions-role.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile, Skill } from '../../model/types.js';
import { defineRule, type Example } from '../rule.js';
import { files, skillText, withOptions } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const AGENTS_FILE = /(?:^|\/)AGENTS(?:\.override)?\.md$/;

/** Codex reads one file in each folder. */
const instructionsIn = ({ files: all }: Project, folder: string): ProjectFile | undefined =>
  all.find(joinPath(folder, 'AGENTS.override.md')) ?? all.find(joinPath(folder, 'AGENTS.md'));

const bytesOf = ({ source }: ProjectFile): number => source.byteLength;

const guide = (text: string): Example =>
  withOptions(files({ '.agents/skills/release-notes/SKILL.md': skillText(), 'AGENTS.md': text }), { maxBytes: 20 });

export default defineRule({
  id: 'codex.instructions-size',
  severity: 'warning',
  options: { maxBytes: 32_768 },
  docs: {
    summary: 'The `AGENTS.md` files from the root down to a folder are more than Codex reads.',
    why: 'Codex joins them, root first, and drops what follows the first 32 KiB. It is an info in a template, where Codex is no target, and where the README names only other hosts. For a nested file, something must show that the repository is used with Codex. A `project_doc_max_bytes` in `.codex/config.toml` replaces `maxBytes`.',
    source: SOURCES.codex,
    bad: guide('Use tabs.\nRun the tests before each commit.\n'),
    good: guide('Use tabs.\n'),
  },
  project(project, { report, options }) {
    const { tree, files: all, skills } = project;
    const configured = /^project_doc_max_bytes ?= ?([\d_]{1,15})/m.exec(
      all.find('.codex/config.toml')?.text ?? '',
    )?.[1];
    const limit = configured ? Number(configured.replaceAll('_', '')) : options.maxBytes;
    const reported = new Set<ProjectFile>();
    for (const path of tree.paths.filter((each) => AGENTS_FILE.test(each))) {
      const file = instructionsIn(project, parentOf(path));
      if (!file || !instructionsOf(file) || reported.has(file)) continue;
      const above = ancestorsOf(parentOf(path)).flatMap((folder) => instructionsIn(project, folder) ?? []);
      const room = limit - above.reduce((sum, each) => sum + bytesOf(each), 0);
      // With no room left, a file above is cut already.
      if (room < 0 || bytesOf(file) <= room) continue;
      reported.add(file);
      const others = above.length > 0 ? `, after ${joinWords(above.toReversed().map((each) => each.path))}` : '';
      // A nested file is read only when Codex starts in its folder, so that takes more than a guess at the hosts.
      const isForCodex = (skill: Skill): boolean =>
        skill.targets.includes('codex') && (parentOf(path) === '' || !hasGuessedTargets(skill));
      const usesCodex = tree.list('')?.has('.codex') || (skills.some(isForCodex) && !leavesOutHost(project, 'codex'));
      report({
        file,
        span: file.source.spanOfLine(file.source.lineCutAt(room)),
        identity: '',
        hosts: ['codex'],
        certainty: usesCodex && !hasStance(file, 0, ['template']) ? 'certain' : 'possible',
        message: `Codex reads ${formatNumber(limit)} bytes of instructions, so it drops the last ${formatNumber(bytesOf(file) - room)} of this file${others}. The cut is on this line.`,
        help: 'Move detail into skills, or into documents that this file links to.',
      });
    }
  },
});
