import { compareText, groupBy } from '../base/collections.js';
import { SEVERITIES } from '../base/severity.js';
import { formatNumber, plural, sentences } from '../base/words.js';
import type { DetailedFinding } from '../engine/finding.js';
import { isGuarded } from '../rules/rule.js';
import type { Report, Summary } from './report.js';

export function countsLine({ errors, warnings, infos, skills, files }: Summary): string {
  const found =
    errors + warnings + infos === 0
      ? 'No findings'
      : `${plural(errors, 'error')}, ${plural(warnings, 'warning')}, ${plural(infos, 'info')}`;
  return `${found} in ${plural(skills, 'skill')} (${plural(files, 'file')}).`;
}

/** What the counts do not include. */
export function leftOutLine({ skipped, inBase, inBaseline }: Summary): string {
  return sentences(
    skipped > 0 && `Skipped ${plural(skipped, 'skill')} in test folders or under "ignore".`,
    inBase > 0 && `Left out ${plural(inBase, 'finding')} that the base already has.`,
    inBaseline > 0 && `Left out ${formatNumber(inBaseline)} that the baseline holds.`,
  );
}

/** By level, then touched files, then secrets and security. Rules take turns, so that no rule fills every slot. */
export function byImportance({ findings, touched }: Pick<Report, 'findings' | 'touched'>): DetailedFinding[] {
  const groups = groupBy(
    findings,
    (finding) => `${finding.severity} ${finding.rule} ${touched.has(finding.pathInRepository)}`,
  );
  const ranked = [...groups.values()].flatMap((group) =>
    group.map((finding, turn) => {
      const { severity, pathInRepository, rule } = finding;
      return {
        finding,
        rank: [SEVERITIES.indexOf(severity), Number(!touched.has(pathInRepository)), Number(!isGuarded(rule)), turn],
      };
    }),
  );
  const firstDifference = (left: number[], right: number[]): number =>
    left.map((value, index) => value - (right[index] ?? 0)).find(Boolean) ?? 0;
  return ranked
    .sort((left, right) => firstDifference(left.rank, right.rank) || compareText(left.finding.file, right.finding.file))
    .map(({ finding }) => finding);
}
