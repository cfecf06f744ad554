import { lookUp } from '../base/collections.js';
import { extensionOf } from '../base/paths.js';
import type { SyntaxFault } from './data.js';
import { parseJson } from './json.js';
import { isPlainYaml } from './plain-yaml.js';
import type { Source } from './source.js';
import { parseYaml, UNCLOSED_BRACKET } from './yaml.js';

// The programs that read these allow comments and trailing commas.
const LENIENT = /(?:^|\/)(?:[jt]sconfig[^/]*|\.?devcontainer|\.[\w-]+rc|deno|wrangler|opencode|\.vscode\/[^/]+)\.json$/;
const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(\/[/*])/g;

// PyYAML and libyaml take the lines between brackets at any indentation.
const BREAK_IN_BRACKETS = /(?<=[,[{] {0,9})\n|\n(?= {0,99}[\]}])/g;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function jsonFault({ text, path }: Source): SyntaxFault | undefined {
  if (isJson(text) || text.trim() === '' || LENIENT.test(path)) return undefined;
  const [first = '', second = ''] = text.split('\n', 2);
  if (first.length > 2 && isJson(first) && isJson(second)) return undefined;
  for (const [, comment] of text.matchAll(STRING_OR_COMMENT)) if (comment) return undefined;
  // Python reads and writes these.
  return parseJson(text.replace(/\b(?:NaN|Infinity)\b/g, (word) => '1'.repeat(word.length))).fault;
}

function yamlFault({ text }: Source): SyntaxFault | undefined {
  let offset = 0;
  for (const document of text.split(/^(?=---(?:\s|$))|(?<=^\.\.\.\n)/m)) {
    // A directive stands before the line that opens its document.
    const { fault } =
      /^%[A-Z]/m.test(document) || isPlainYaml(document) ? { fault: undefined } : parseYaml(document, offset);
    const isOnlyUnindented =
      fault?.cause === UNCLOSED_BRACKET && !parseYaml(document.replace(BREAK_IN_BRACKETS, ' ')).fault;
    if (fault && !isOnlyUnindented) return fault;
    offset += document.length;
  }
  return undefined;
}

const FORMATS = {
  '.json': { format: 'JSON', faultIn: jsonFault },
  '.yaml': { format: 'YAML', faultIn: yamlFault },
  '.yml': { format: 'YAML', faultIn: yamlFault },
};

/**
 * What is wrong with a data file whose reader is unknown. It allows the common dialects: JSON with comments, one value
 * on each line, and YAML with several documents, repeated keys or unindented lines between brackets.
 */
export function faultInAnyDialect(source: Source): (SyntaxFault & { format: string }) | undefined {
  const { format = '', faultIn } = lookUp(FORMATS, extensionOf(source.path)) ?? {};
  const fault = faultIn?.(source);
  return fault && { ...fault, format };
}
