import type { QuirkKind } from '../../hosts/quirks.js';
import type { ProjectFile, Reading } from '../../model/types.js';
import type { Encoding } from '../../parse/encoding.js';
import { defineRule, type Fix } from '../rule.js';
import { files, SKILL_PATH, skill, skillText } from '../shared/examples.js';
import { type Check, type Flaw, reportFlaws } from '../shared/flaws.js';
import { quirkProblem } from '../shared/impact.js';

const CAUSES: Partial<Record<QuirkKind, string>> = {
  bom: 'The file starts with a byte-order mark.',
  'utf-16': 'The file is saved as UTF-16.',
  'utf-32': 'The file is saved as UTF-32.',
};
const HELP = 'Save it as UTF-8 without a byte-order mark.';

function causeOf(encoding: Encoding): string | undefined {
  if (encoding.kind !== 'legacy') return CAUSES[encoding.kind as QuirkKind];
  return encoding.label
    ? `The file is not UTF-8; it looks like ${encoding.label}.`
    : 'The file holds a byte that is not UTF-8.';
}

// A code page is only ever a guess, and a stray byte has no right reading at all.
function fixOf(encoding: Encoding): Fix | undefined {
  if (encoding.kind === 'legacy' && !encoding.label) return undefined;
  return { title: 'Save it as UTF-8', safe: encoding.kind !== 'legacy', action: 'save-as-utf-8' };
}

const isEncodingQuirk = (kind: QuirkKind): boolean => kind in CAUSES || kind === 'not-utf-8';

function isPlainText({ isConfig, isMarkdown, skill }: ProjectFile): boolean {
  return isConfig || (isMarkdown && skill !== undefined);
}

function encodingFlaws({ file, path, format }: Reading): Flaw[] {
  const { encoding } = file.source;
  const flaw = { identity: encoding.kind, cause: causeOf(encoding) ?? '', help: HELP, fix: fixOf(encoding) };
  if (encoding.kind === 'bom' && path.length === 0) return [{ ...flaw, words: ['bom'] }];
  // Components and configs are reported whatever host reads them.
  if (!encoding.kind.startsWith('utf-') || encoding.kind === 'utf-8' || file.component || file.isConfig) return [];
  return [{ ...flaw, words: format.frontmatter ? [encoding.kind, 'unreadable', 'scoped'] : ['syntax'] }];
}

export const checks: Check[] = [
  { roles: ['manifest', 'marketplace', 'hooks', 'agent', 'command', 'rule'], find: encodingFlaws },
];

export default defineRule({
  id: 'structure.encoding',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'A file has a byte-order mark, is UTF-16, or is not UTF-8.',
    why: 'Codex refuses a skill with any of the three. The other hosts take one byte-order mark in a skill, but only Claude Code takes it in a manifest. Gemini CLI alone reads UTF-16, and a byte that is not UTF-8 garbles the text around it. The file is still decoded and linted. CRLF is fine.',
    bad: files({ [SKILL_PATH]: `\uFEFF${skillText()}` }),
    good: skill(),
  },
  component(component, { report }) {
    const { encoding } = component.file.source;
    for (const quirk of component.quirks) {
      if (quirk.kind === 'cr-line-ends') {
        const fix: Fix = { title: 'Use LF line ends', safe: true, action: 'use-lf' };
        report(
          quirkProblem(component, quirk, {
            cause: 'The lines end in a bare CR.',
            help: 'Save it with LF or CRLF line ends.',
            fix,
          }),
        );
      } else if (isEncodingQuirk(quirk.kind)) {
        const otherwise = quirk.kind === 'bom' ? undefined : 'warning';
        report(
          quirkProblem(component, quirk, {
            cause: causeOf(encoding) ?? '',
            help: HELP,
            fix: fixOf(encoding),
            otherwise,
          }),
        );
      }
    }
  },
  file(file, { report }) {
    const { encoding } = file.source;
    if (encoding.kind === 'utf-8' || encoding.kind === 'bom' || file.component || !isPlainText(file)) return;
    const isLegacy = encoding.kind === 'legacy';
    const isUnreadable = file.isConfig && !isLegacy;
    report({
      span: isLegacy ? { start: encoding.firstInvalid, end: encoding.firstInvalid + 1 } : undefined,
      certainty: isUnreadable ? 'certain' : 'likely',
      message: `${causeOf(encoding)} ${isUnreadable ? 'A host that reads it as UTF-8 cannot parse it' : 'Tools that read it as UTF-8 garble the text'}.`,
      help: HELP,
      fix: fixOf(encoding),
      identity: encoding.kind,
    });
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
