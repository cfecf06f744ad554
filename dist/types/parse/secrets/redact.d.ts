/** A chosen password that is longer than this is matched in pieces, like a generated key. */
export declare const LONGEST_PHRASE = 200;
/**
 * Masks secrets in output, in any letter case, and nothing else. The masked text keeps its length.
 *
 * A message may quote only a part of a value. So a generated key is known by any piece of its generated part, but never
 * by its "https://". A chosen password is made of words, and is known only when it is whole or visibly cut short.
 */
export declare class Redactor {
    #private;
    /** Adds a generated key. */
    addKey(key: string): void;
    /** Adds any value that a file gives as a credential, as it is meant and as JSON or a message would write it. */
    addValue(value: string, path: string): void;
    /** `path` names the file that the text is from or about, if there is one. */
    redact(text: string, path?: string): string;
}
