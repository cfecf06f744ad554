// Most bundled YAML is keys and lists with one value on each line. Recognising that spares a run the YAML library,
// which is slow to load and to warm up. Anything that is not certain is left to it.

const UNSURE = /[\0-\t\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF]/;
const BLANK_OR_COMMENT = /^ *(?:#|$)/;
const ENTRY = /^ *(- )?(?:(\w[\w./-]{0,100}):(?: +|$))?(.*)$/;
const QUOTED = /"[^"\\]*"|'[^']*'/.source;
const ITEM = `(?:${QUOTED}|\\w[\\w./-]*)`;
const CLOSED_VALUE = new RegExp(`^(?:${QUOTED}|\\{\\}|\\[(?:${ITEM}(?:, ${ITEM})*)?\\])(?: +#.*| *)$`);
const PLAIN_VALUE = /^[\w$(./<](?!.*:(?: |$))/;
const BLOCK_HEADER = /^[>|]-?$/;
const LONGEST_ENTRY = 2000;

interface Level {
  column: number;
  isList: boolean;
}

/** The maps and lists around a line. */
class Nesting {
  /** The last key or dash has no value yet, so a map or a list may start. */
  awaitsValue = true;
  readonly #levels: Level[] = [];

  /** False when a key or a dash cannot stand in this column. */
  enter(column: number, isList: boolean): boolean {
    // A list may stand in the column of its key.
    const isInside = (inner: Level, outer: Level): boolean =>
      inner.column > outer.column || (inner.column === outer.column && inner.isList && !outer.isList);
    const level = { column, isList };
    let last = this.#levels.at(-1);
    if (this.awaitsValue && (!last || isInside(level, last))) {
      this.#levels.push(level);
      return true;
    }
    for (; last && isInside(last, level); last = this.#levels.at(-1)) this.#levels.pop();
    this.awaitsValue = true;
    return last?.column === column && last.isList === isList;
  }
}

/** The index of the last line of the block text that follows line `header`, or undefined when it is uneven. */
function endOfBlock(lines: readonly string[], header: number, column: number): number | undefined {
  const indent = lines[header + 1]?.search(/[^ ]/) ?? -1;
  if (indent <= column) return undefined;
  for (let index = header + 2; index < lines.length; index++) {
    const start = lines[index]?.search(/[^ ]/) ?? -1;
    if (start >= 0 && start < indent) return start <= column ? index - 1 : undefined;
  }
  return lines.length - 1;
}

/** True only for a document that is certain to parse. False says nothing. */
export function isPlainYaml(document: string): boolean {
  if (UNSURE.test(document)) return false;
  const lines = document.replace(/^---\n/, '').split('\n');
  const nesting = new Nesting();
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    if (BLANK_OR_COMMENT.test(line)) continue;
    const [, dash, key, value = ''] = (line.length <= LONGEST_ENTRY && ENTRY.exec(line)) || [];
    const indent = line.search(/[^ ]/);
    const column = dash && key ? indent + dash.length : indent;
    if (!(dash || key) || (dash && !nesting.enter(indent, true)) || (key && !nesting.enter(column, false)))
      return false;
    if (key && BLANK_OR_COMMENT.test(value)) continue;
    nesting.awaitsValue = false;
    if (PLAIN_VALUE.test(value) || CLOSED_VALUE.test(value)) continue;
    const end = BLOCK_HEADER.test(value) ? endOfBlock(lines, index, column) : undefined;
    if (end === undefined) return false;
    index = end;
  }
  return true;
}
