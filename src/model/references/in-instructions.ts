import { oncePer } from '../../base/lazy.js';
import type { Document } from '../../documents/document.js';
import type { Reference } from './reference.js';

const IMPORT = /@(?<=(?:^|[\s(])[*_]{0,3}@)((?:[^\s\\`@)]|\\ ){1,300})/gm;

/** An `@path` outside of code. Mentions of people and packages are among them. */
export interface InstructionImport extends Reference {
  /** Claude Code takes no import directly after an opening bracket. */
  isInBrackets: boolean;
}

export const instructionImportsIn = oncePer(({ source, markdown }: Document): InstructionImport[] =>
  [...source.text.matchAll(IMPORT)]
    .filter(({ index }) => markdown.isRendered(index))
    .map(({ 1: word = '', index }) => {
      const written = word.replace(/#.*|(?<=[\w/])[.,:;!?*_"']+$/, '');
      return {
        kind: 'import',
        anchor: 'own',
        written,
        span: { start: index + 1, end: index + 1 + written.length },
        target: written.replaceAll('\\ ', ' ').replace(/^\.\//, ''),
        isInBrackets: source.text[index - 1] === '(',
      };
    }),
);
