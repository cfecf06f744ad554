import { joinPath, relativePath } from '../../base/paths.js';
import { joinWords, quote } from '../../base/words.js';
import { HOSTS, isOwnPath } from '../../hosts/index.js';
import { dataOf } from '../../model/reading.js';
import type { Reading } from '../../model/types.js';
import { type Check, type CheckContext, type Flaw, otherReaders } from '../shared/flaws.js';
import { linkedSkillFlaws } from './skills.js';

// Parts of a plugin that are where one of its hosts does not look.

/** The first file of a part that the manifest's format looks for elsewhere, or not at all. */
function* movedFlaws(reading: Reading, { project }: CheckContext): Generator<Flaw> {
  const { missed, part, plugin, file, traits } = reading;
  if (missed !== 'moved' || !part || !plugin || !traits.includes('first')) return;
  const isRead = otherReaders(project, reading).length > 0;
  const [place] = part.at;
  const cause = part.isInlineOnly
    ? `${quote(relativePath(plugin.root, file.path))} is not named in the manifest, which has no "${part.field}" of its own.`
    : `The root plugin.json has the Agent Plugins $schema, and that format has no ${quote(part.formerly?.[0])}.`;
  const remedy = place
    ? `${isRead ? 'Copy' : 'Move'} it to ${place}.`
    : `Name it in plugin.json, under ${part.field?.split('/').map(quote).join(' > ')}.`;
  yield {
    words: ['moved', isRead && 'read-by-other'],
    identity: `moved ${part.role}`,
    cause,
    help: part.isInlineOnly ? `Write the servers under "${part.field}" in the manifest.` : remedy,
  };
}

/** What the host's usual manifest says differently from the portable one, which wins. */
function* overruledFlaws(reading: Reading, { project }: CheckContext): Generator<Flaw> {
  const { host, install } = reading;
  if (!install?.isTarget || install.format !== HOSTS[host].formats.portable) return;
  for (const path of HOSTS[host].formats.manifests.filter((each) => isOwnPath(host, each))) {
    const file = project.files.find(joinPath(install.plugin.root, path));
    const data = file?.data;
    if (!data) continue;
    const hasOtherSkills = [data.get('skills') ?? []].flat().some((text) => joinPath(String(text)) !== 'skills');
    const keys = [
      ...(hasOtherSkills ? ['skills'] : []),
      ...(data.get('version') !== undefined && data.get('version') !== dataOf(reading)?.get('version')
        ? ['version']
        : []),
    ];
    if (keys[0] === undefined) continue;
    yield {
      words: ['overruled'],
      file,
      span: data.keySpanOf(keys[0]),
      identity: 'overruled',
      cause: `${joinWords(keys.map(quote))} ${keys.length > 1 ? 'have' : 'has'} no effect here.`,
      help: 'Keep the skills in skills/, and the version in the root plugin.json.',
    };
  }
}

export const placementChecks: Check[] = [
  { roles: ['agent', 'command', 'hooks', 'mcp'], ofMissed: true, find: movedFlaws },
  { roles: ['manifest'], find: overruledFlaws },
  { roles: ['manifest', 'entry'], find: linkedSkillFlaws },
];
