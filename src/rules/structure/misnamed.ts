import { oncePer } from '../../base/lazy.js';
import { nameOf, parentOf } from '../../base/paths.js';
import type { Project } from '../../model/project.js';
import type { Reading } from '../../model/types.js';
import { type Check, type CheckContext, type Flaw, otherReaders } from '../shared/flaws.js';

const stemOf = (path: string): string => path.replace(/(?:\.instructions?)?\.\w+$/, '');

/** The names of the files that rules and commands point to, and the paths without ending of all that each host does read. */
const surroundingsOf = oncePer(({ readings }: Project) => {
  const read = readings.filter(({ missed, part }) => !missed && part?.takes);
  const texts = read.filter(({ role }) => role === 'rule' || role === 'command').map(({ file }) => file.text);
  return {
    stems: new Set(read.map(({ host, file }) => `${host} ${stemOf(file.path)}`)),
    mentioned: new Set(texts.flatMap((text) => text.split(/[^\w.-]+/).filter((word) => word.includes('.')))),
  };
});

function* misnamedFlaws(reading: Reading, { project }: CheckContext): Generator<Flaw> {
  const { missed, part, file, host, role } = reading;
  const ending = part?.mistaken?.[1];
  if (missed !== 'misnamed' || !ending) return;
  const { stems, mentioned } = surroundingsOf(project);
  // The source of a generated file may lie beside it.
  if (host !== 'claude-code' && stems.has(`${host} ${stemOf(file.path)}`)) return;
  const words = [
    'misnamed',
    otherReaders(project, reading).length > 0 && 'read-by-other',
    mentioned.has(nameOf(file.path)) && 'mentioned',
  ];
  const noun = role === 'agent' ? 'An agent' : `A ${role}`;
  if (file.path.endsWith(ending)) {
    yield {
      words,
      cause: `${noun} cannot be in a subfolder.`,
      help: `Move it out of ${nameOf(parentOf(file.path))}/.`,
    };
  } else {
    const name = `${nameOf(stemOf(file.path))}${ending}`;
    const help = ending === '.toml' ? `Write it as TOML, in ${name}.` : `Rename it to ${name}.`;
    yield { words, cause: `${noun} here must end in "${ending}".`, help };
  }
}

/** An agent, command or rule file under a name that its host does not look for. */
export const misnamedCheck: Check = { roles: ['agent', 'command', 'rule'], ofMissed: true, find: misnamedFlaws };
