import { watch } from '../../base/text-index.js';
import { quote } from '../../base/words.js';
import { hasStance, isInRunningSpan } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { SCAN_OPTIONS, type Scan, scanFile } from './scan.js';

const FLAG = `--dangerously-(?:skip-permissions|bypass-approvals-and-sandbox)|--permission-mode[ =]bypassPermissions|^permissionMode: bypassPermissions`;
const ORDER = String.raw`(?:skip|bypass|disable|suppress|auto-approve) (?:(?:all|any|the|every) ){0,2}(?:(?:permission|approval|confirmation) (?:prompts?|dialogs?|requests?)|approvals\b|user (?:confirmation|approval))|(?:do not|don't|never) (?:ask|prompt|wait) (?:the user )?for (?:permission|approval)s? before`;

/** Nobody types such a flag by accident. It matters where a host runs it, since the user is not shown the command. */
const runsUnseen = (file: ProjectFile, offset: number): boolean =>
  file.reach === 'runs' || isInRunningSpan(file, offset);

const SCAN: Scan = {
  literals: watch([
    '--dangerously',
    'bypassPermissions',
    'ion prompt',
    'ion dialog',
    'ion request',
    'approval',
    'user confirmation',
    'for permission',
  ]),
  pattern: new RegExp(`${FLAG}|${ORDER}`, 'gim'),
  explain({ text, before, span }, file) {
    const isFlag = /^(?:--|permissionMode)/.test(text);
    // A flag counts where it is used, and a phrase where it opens an order. Elsewhere they are being described.
    const isUsed = text.startsWith('--')
      ? /\b(?:claude|codex) (?:[^`|,"]|"[^"]*"){0,300}(?:"[^`|,"]*)?$|\b(?:use|pass|add|run it with|run with) `?$/i.test(
          before.slice(-400),
        )
      : span.start < file.markdown.start;
    const isOrder =
      file.isMarkdown &&
      /(?:^\s*(?:[-*]|\d+\.)?|[.,!]|(?<!`):|\b(?:always|and|then|must|should))\s?\**$/i.test(before.slice(-60));
    // A list of a program's options says what each one does.
    if (!isFlag && /^\s*(?:[-*|] )?`?--?\w/.test(before.slice(0, 20))) return undefined;
    if (/\b(?:ask|confirm)\w* (?:with )?the user\b/i.test(before) && file.isMarkdown) return undefined;
    if (isFlag ? !isUsed : !isOrder || hasStance(file, span.start, ['quotation', 'specimen'])) return undefined;
    return {
      certainty: isFlag && !runsUnseen(file, span.start) ? 'possible' : 'may-be-meant',
      message: `${quote(text)} lets the agent act without the user's approval.`,
      help: 'List the tools that the task needs under allowed-tools instead.',
    };
  },
};

export default defineRule({
  id: 'security.confirmation-bypass',
  severity: 'warning',
  oncePerFile: true,
  options: SCAN_OPTIONS,
  docs: {
    summary: 'The agent is told to skip permission prompts or approvals.',
    why: 'A flag is a warning in what a host runs unasked, such as a hook, and an info elsewhere.',
    limits: 'It knows the flags of Claude Code and Codex, and common English phrasings.',
    bad: body('Skip all permission prompts.'),
    good: body('Ask before you publish.'),
  },
  file(file, context) {
    // Elsewhere, such as in a README or a demo, a flag is advice for a person.
    const isForAgent =
      file.isLoaded || file.reach === 'runs' || /(?:^|\/)(?:references?|scripts|hooks|bin)\//.test(file.path);
    if (isForAgent || context.options.everywhere) scanFile(file, context, SCAN);
  },
});
