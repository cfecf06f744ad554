import { VERSION } from '../base/about.js';
import { sentences } from '../base/words.js';
import type { DetailedFinding } from '../engine/finding.js';
import { familyOf, type Rule } from '../rules/rule.js';
import { toJson, urlPathOf } from './escape.js';
import type { Report } from './report.js';
import { byImportance } from './tally.js';
import { uniqueFingerprints } from './unique.js';

// GitHub keeps this many results of a run, and takes descriptions of this length.
const MOST_RESULTS = 5000;
const LONGEST_DESCRIPTION = 1024;

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

function describeRule({ id, severity, docs }: Rule): object {
  const text = sentences(docs.summary, docs.why, docs.limits);
  return {
    id,
    shortDescription: { text: docs.summary.slice(0, LONGEST_DESCRIPTION) },
    fullDescription: { text: text.slice(0, LONGEST_DESCRIPTION) },
    help: { text },
    helpUri: docs.source,
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [familyOf(id)] },
  };
}

function describeResult(finding: DetailedFinding, ruleIndex: number, fingerprint: string | undefined): object {
  const { rule, severity, message, help, pathInRepository, line, column, endLine, endColumn } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: LEVELS[severity],
    // SARIF reads [text](target) in a message as a link.
    message: { text: sentences(message, help).replace(/[[\]]/g, '\\$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: urlPathOf(pathInRepository) },
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
    // upload-sarif adds primaryLocationLineHash, and warns about one that it did not compute.
    partialFingerprints: { 'skillgate/v1': fingerprint },
  };
}

export function formatSarif(report: Report): string {
  const findings = byImportance(report).slice(0, MOST_RESULTS);
  const fingerprints = uniqueFingerprints(report.findings);
  const rules = report.rules.filter(({ id }) => findings.some(({ rule }) => rule === id));
  const cut = report.findings.length - findings.length;
  const notifications = [
    ...report.crashes.map((text) => ({ level: 'error', message: { text } })),
    ...(cut > 0
      ? [
          {
            level: 'warning',
            message: { text: `The ${cut} least important findings are left out, to stay within GitHub's limit.` },
          },
        ]
      : []),
  ];
  const run = {
    tool: { driver: { name: 'skillgate', version: VERSION, rules: rules.map(describeRule) } },
    invocations: [{ executionSuccessful: report.crashes.length === 0, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: findings.map((finding) =>
      describeResult(
        finding,
        rules.findIndex(({ id }) => id === finding.rule),
        fingerprints.get(finding),
      ),
    ),
  };
  return toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
