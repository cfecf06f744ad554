import { groupBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { Reading } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';

const ENTRY = { name: 'release-kit', source: './release-kit' };

const namesakes = oncePer(({ marketplaces }: Project) =>
  groupBy(
    marketplaces.flatMap(({ entries }) => entries),
    ({ file, name }) => `${file.path}\n${name}`,
  ),
);

function* duplicateFlaws({ entry, file }: Reading, { project }: CheckContext): Generator<Flaw> {
  const [first] = namesakes(project).get(`${file.path}\n${entry?.name}`) ?? [];
  if (entry?.name === undefined || !first || first === entry) return;
  const line = file.source.lineAt(entry.data.spanOf(...first.path, 'name').start);
  const cause = `${quote(entry.name)} is already listed at line ${line}.`;
  yield { words: ['duplicate'], span: entry.data.spanOf(...entry.path, 'name'), cause, help: 'Rename or remove one.' };
}

export const checks: Check[] = [{ roles: ['entry'], find: duplicateFlaws }];

export default defineRule({
  id: 'marketplace.duplicate',
  severity: 'error',
  docs: {
    summary: 'Two entries have one name.',
    source: SOURCES.marketplaces,
    bad: marketplace({}, { plugins: [ENTRY, ENTRY] }),
    good: marketplace({}),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
