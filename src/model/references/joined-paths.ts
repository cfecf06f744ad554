import { oncePer } from '../../base/lazy.js';
import { joinPath, nameOf } from '../../base/paths.js';
import type { Document } from '../../documents/document.js';
import { isInCodeComment, languageOf } from '../../parse/code.js';
import type { Source } from '../../parse/source.js';
import { shellPathsIn } from './joined-in-shell.js';
import type { JoinedPath } from './reference.js';

// Paths that Python and JavaScript build from a script's own place and literal names.

const OWN_PLACE = /__file__|__dirname|__filename|import\.meta/;
const NAME = /(?<![\w.$'"/])[A-Za-z_$][\w$]{0,60}(?:\.[A-Za-z_]\w{0,60}){0,2}/g;
const ASSIGNED = /^\s*(?:(?:export )?(?:const|let|var) )?([\w$]+)(?: ?: ?[\w.]+)? ?= ?$/;
const SELF = /(?:__file__|__filename|import\.meta\.(?:url|filename))\b/y;
const FOLDER = /(?:__dirname|import\.meta\.dir(?:name)?)\b/y;
const CALL =
  /(?:os\.path\.|path\.|pathlib\.)?(Path|str|abspath|realpath|normpath|fileURLToPath|dirname|join|resolve)\(\s{0,40}/y;
const URL_OF = /URL\(\s{0,9}["'](\.[^"'\n]{0,200})["'],\s{0,9}import\.meta\.url\s{0,9}\)/y;
const VARIABLE = /[A-Za-z_$][\w$]{0,60}/y;
const ARGUMENT = /\s{0,40},\s{0,40}(?:["']([^"'\n{}*\\]{1,200})["']|os\.pardir)/y;
const CLOSING = /,?\s{0,40}\)/y;
const SUFFIX =
  /\.(?:resolve|absolute)\(\)|(\.parent)\b|\.parents\[(\d)\]|\s{0,40}\/ ?["']([^"'\n{}*\\]{1,200})["']|\.(joinpath|with_name)\(["']([^"'\n{}*\\]{1,200})["']\)/y;
const MOST_NESTED_CALLS = 8;

interface Value {
  /** From the script's folder. */
  path: string;
  end: number;
}

class PathReader {
  readonly variables = new Map<string, string>();

  constructor(private readonly source: Source) {}

  /** The path that the expression at an offset gives, when all of it is literal. */
  valueAt(offset: number, depth = 0): Value | undefined {
    let value = depth > MOST_NESTED_CALLS ? undefined : this.#atomAt(offset, depth);
    while (value) {
      const suffix = this.#match(SUFFIX, value.end);
      if (!suffix) break;
      const [written, parent, level, name, method, argument] = suffix;
      const ups = level === undefined ? Number(parent !== undefined || method === 'with_name') : Number(level) + 1;
      value = {
        path: joinPath(value.path, '../'.repeat(ups), name ?? argument ?? ''),
        end: value.end + written.length,
      };
    }
    return value;
  }

  #match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.source.text);
  }

  #atomAt(offset: number, depth: number): Value | undefined {
    if (this.#match(SELF, offset)) return { path: nameOf(this.source.path), end: SELF.lastIndex };
    if (this.#match(FOLDER, offset)) return { path: '', end: FOLDER.lastIndex };
    const url = this.#match(URL_OF, offset);
    if (url) return { path: joinPath(url[1] ?? ''), end: URL_OF.lastIndex };
    const call = this.#match(CALL, offset);
    if (call) return this.#callAt(offset + call[0].length, call[1] === 'dirname', depth);
    const path = this.variables.get(this.#match(VARIABLE, offset)?.[0] ?? '');
    return path === undefined ? undefined : { path, end: VARIABLE.lastIndex };
  }

  #callAt(offset: number, goesUp: boolean, depth: number): Value | undefined {
    const first = this.valueAt(offset, depth + 1);
    if (!first) return undefined;
    let { path, end } = first;
    for (let argument = this.#match(ARGUMENT, end); argument; argument = this.#match(ARGUMENT, end)) {
      path = joinPath(path, argument[1] ?? '..');
      end += argument[0].length;
    }
    return this.#match(CLOSING, end)
      ? { path: goesUp ? joinPath(path, '..') : path, end: CLOSING.lastIndex }
      : undefined;
  }
}

function pathsInCode(source: Source): JoinedPath[] {
  const reader = new PathReader(source);
  const paths: JoinedPath[] = [];
  let done = 0;
  for (const { 0: name, index: start } of source.text.matchAll(NAME)) {
    if (start < done) continue;
    // A name that is given another value no longer stands for the path.
    if (reader.variables.has(name) && /^ ?=[^=]/.test(source.after(start + name.length, 3)))
      reader.variables.delete(name);
    const value = reader.valueAt(start);
    if (!value || isInCodeComment(source, start)) continue;
    done = value.end;
    // More follows that is not literal.
    if (/^\s*(?:[/+]|if\b|\.(?:with_|joinpath|parents))/.test(source.after(done, 20))) continue;
    const variable = /^;?\s*(?:$|#|\/\/)/.test(source.after(done))
      ? ASSIGNED.exec(source.before(start))?.[1]
      : undefined;
    if (variable) reader.variables.set(variable, value.path);
    const span = { start, end: done };
    if (/["']/.test(source.slice(span)) || source.before(start, 40).includes('sys.path'))
      paths.push({ kind: 'path', anchor: 'own', written: source.slice(span), span, target: value.path, variable });
  }
  return paths;
}

/** The paths that a script joins from its own folder, or its plugin's, and literal names. */
export const joinedPathsIn = oncePer(({ source }: Document): JoinedPath[] => {
  const language = languageOf(source);
  if (language === 'shell') return shellPathsIn(source);
  return (language === 'python' || language === 'javascript') && OWN_PLACE.test(source.text) ? pathsInCode(source) : [];
});
