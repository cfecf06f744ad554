import { groupBy } from '../../base/collections.js';
import { once, oncePer } from '../../base/lazy.js';
import { ancestorsOf, joinPath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { isProjectsOwn } from '../../model/component.js';
import { HOUSE_STYLE } from '../../model/house-style.js';
import type { Project } from '../../model/project.js';
import { isMissing } from '../../tree/resolve.js';
import { defineRule } from '../rule.js';
import { fields } from '../shared/examples.js';
import { replacement, spanInField } from '../shared/fields.js';
import { currentLicenses, deprecatedLicenses } from '../shared/licenses.js';
import { SOURCES } from '../shared/sources.js';

const LICENSE_FILE =
  /(?<![\w/.:-])(?:\.\/)?LICEN[CS]E\.(?:txt|md)\b|(?<=^|\b(?:in|[Ss]ee|IN) )(?:LICEN[CS]E|COPYING)(?![\w-]|\.\w)/;

const fold = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\b(?:the|licen[cs]e|version)\b|v(?=\d)|[\s,_-]/g, '')
    .replace(/\.0$/, '');

const idsByFoldedName = once(() => new Map(currentLicenses().map((id) => [fold(id), id])));

const skillsByLicense = oncePer(({ skills }: Project) => groupBy(skills, ({ data }) => data?.text('license')?.trim()));

export default defineRule({
  id: 'structure.license',
  severity: 'info',
  fixable: true,
  docs: {
    summary: 'A licence is nearly an SPDX id, is a deprecated id, or names a file that is absent.',
    why: 'Free text is valid, but registries and scanners match exact ids. An absent file is a warning, except in a skill that a project keeps for itself.',
    source: SOURCES.spec,
    bad: fields('license: MIT license'),
    good: fields('license: MIT'),
  },
  skill(skill, { report, project }) {
    const { data, folder } = skill;
    const license = data?.text('license')?.trim();
    if (!data || !license || license.length > 500 || license === 'MIT' || currentLicenses().includes(license)) return;
    const span = data.spanOf('license');
    const meant = idsByFoldedName().get(fold(license));
    const named = LICENSE_FILE.exec(license)?.[0];
    if (meant) {
      const message = `${quote(license)} is not an SPDX id, so tools do not recognise the licence.`;
      const isSlip = !isProjectsOwn(skill) && (skillsByLicense(project).get(license)?.length ?? 0) < HOUSE_STYLE;
      report({
        span,
        message,
        help: `Write ${quote(meant)}.`,
        fix: replacement(`Write ${meant}`, span, meant, isSlip),
      });
    } else if (deprecatedLicenses().includes(license)) {
      const successor = license.endsWith('+') ? `${license.slice(0, -1)}-or-later` : `${license}-only`;
      const exists = currentLicenses().includes(successor);
      const fix = exists ? replacement(`Write ${successor}`, span, successor, false) : undefined;
      report({
        span,
        message: `${quote(license)} is a deprecated SPDX id.`,
        help: `Use a current one${exists ? `, such as ${quote(successor)}` : ''}.`,
        fix,
      });
    } else if (
      named &&
      [folder, ...ancestorsOf(folder)].every((place) => isMissing(project.tree, joinPath(place, named)))
    ) {
      const message = `The licence refers to ${named}, but the skill has no such file. Users get no terms.`;
      report({
        span: spanInField(skill, 'license', named),
        severity: isProjectsOwn(skill) ? 'info' : 'warning',
        message,
        help: `Add ${named}, or name the licence.`,
      });
    }
  },
});
