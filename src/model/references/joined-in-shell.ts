import { joinPath, nameOf } from '../../base/paths.js';
import { isInCodeComment } from '../../parse/code.js';
import type { Source } from '../../parse/source.js';
import { type JoinedPath, splitAnchor } from './reference.js';

const OWN_PLACE = /\$0|\$\{0|BASH_SOURCE|PLUGIN_ROOT/;
const ASSIGNMENT = /^[ \t]{0,40}(?:(?:export|readonly|local) )?(\w{1,60})=(.{0,300})$/;
const USE = /(?:\$\{?\w{1,60}\}?|\$\(dirname [^()\n]{1,40}\))"?\/[\w./-]{1,200}(?![\w./*${-]|"\$|"\/|"\*)/g;
const SELF = /\$0|\$\{0\}|\$\{BASH_SOURCE(?:\[0\])?(?::-\$0)?\}|\$BASH_SOURCE/g;
// In a value, this stands for the script's folder.
const HERE = '\0';
const COMMAND = /\$\((?:CDPATH= ?)?(dirname|cd|realpath|readlink) (?:-[-\w]{1,2} )*\0([^\s()$]*)(?: [^()$]{0,60})?\)/;
const MOST_NESTED_COMMANDS = 6;

/** The path that a word gives, from the script's folder, when all of it is literal. */
function pathOf(word: string, script: string, variables: ReadonlyMap<string, string>): string | undefined {
  let text = word
    .replace(/["']| #.*/g, '')
    .replace(SELF, () => `${HERE}/${script}`)
    .replace(/\$\{(\w+)\}|\$(\w+)/g, (written, braced, bare) => {
      const path = variables.get(braced ?? bare);
      return path === undefined ? written : `${HERE}/${path}`;
    });
  for (let round = 0; round < MOST_NESTED_COMMANDS; round++)
    text = text.replace(COMMAND, (_, name, path) => `${HERE}${path}${name === 'dirname' ? '/..' : ''}`);
  return /^\0[\w./-]*$/.test(text) ? joinPath('.', text.slice(1)) : undefined;
}

export function shellPathsIn(source: Source): JoinedPath[] {
  if (!OWN_PLACE.test(source.text)) return [];
  const variables = new Map<string, string>();
  const script = nameOf(source.path);
  const isSetHere = /\bCLAUDE_PLUGIN_ROOT=/.test(source.text);
  return source.lineStarts.flatMap((lineStart) => {
    const line = source.after(lineStart, 1000);
    const [, variable, value = ''] = ASSIGNMENT.exec(line) ?? [];
    const paths = [...line.matchAll(USE)].flatMap(({ 0: written, index }): JoinedPath | [] => {
      const span = { start: lineStart + index, end: lineStart + index + written.length };
      if (isInCodeComment(source, span.start) || line[index - 1] === '\\') return [];
      const target = pathOf(written, script, variables);
      const place = target === undefined ? splitAnchor(written.replace('"', '')) : ({ anchor: 'own', target } as const);
      const isKnown = target !== undefined || (written.includes('CLAUDE_PLUGIN_ROOT') && !isSetHere);
      return isKnown ? { kind: 'path', written: written.replaceAll('"', ''), span, variable, ...place } : [];
    });
    const path = variable && pathOf(value, script, variables);
    if (variable && path !== undefined) variables.set(variable, path);
    else if (variable) variables.delete(variable);
    return paths;
  });
}
