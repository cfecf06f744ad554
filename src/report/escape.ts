const INVISIBLE =
  /[\p{Cc}\p{Cs}\u2028\u2029\u200B\u200E\u200F\u202A-\u202E\u2060-\u2069\uFEFF\u{E0000}-\u{E01EF}]|\u200C|\u200D(?!\p{Extended_Pictographic})/gu;

function showInvisible(text: string): string {
  if (!/[^ -~…]/.test(text)) return text;
  return text.replace(INVISIBLE, (character) =>
    character === '\t' ? ' ' : `\\u{${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}}`,
  );
}

/** GitHub's runner obeys "::" at the start of any log line, and "##[" anywhere in one. */
export function defuseCommands(text: string): string {
  return text.replaceAll('##[', '##\\[').replace(/^([^\S\r\n\u2028\u2029]*)::/gm, '$1\\::');
}

/** Text from a file, as one line that can neither steer a terminal nor command a CI runner. */
export function forTerminal(text: string): string {
  return defuseCommands(showInvisible(text));
}

/** Text from a file, as one line that cannot format, link, embed, mention anyone or end a table cell. */
export function forMarkdown(text: string): string {
  return showInvisible(text)
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] as string)
    .replace(/@|(?<!&)#(?=\d)|:(?=\/\/|:)|www(?=\.)/g, '$&&#8203;');
}

/** A path as part of a URL. Round brackets are encoded too, since one could end a Markdown link. */
export function urlPathOf(path: string): string {
  // The round trip replaces lone surrogates, which cannot be encoded.
  const encoded = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return encoded.replaceAll('(', '%28').replaceAll(')', '%29');
}

/** JSON that is safe to print in a CI log or a terminal, and reads back the same. */
export function toJson(value: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(/(?<=##)\[|[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g, escapeUnit)}\n`;
}
