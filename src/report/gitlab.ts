import { sentences } from '../base/words.js';
import { toJson } from './escape.js';
import type { Report } from './report.js';
import { uniqueFingerprints } from './unique.js';

const SEVERITIES = { error: 'critical', warning: 'minor', info: 'info' } as const;

/** GitLab's Code Quality report. */
export function formatGitlab({ findings }: Report): string {
  const fingerprints = uniqueFingerprints(findings);
  return toJson(
    findings.map((finding) => ({
      description: sentences(finding.message, finding.help),
      check_name: finding.rule,
      fingerprint: fingerprints.get(finding),
      severity: SEVERITIES[finding.severity],
      location: { path: finding.pathInRepository, lines: { begin: finding.line, end: finding.endLine } },
    })),
  );
}
