/**
 * Masks secrets in output. It looks for pieces of them in any letter case, because a message may have shortened or
 * lower-cased the value that it quotes. The masked text keeps its length.
 */
export declare class Redactor {
    #private;
    add(secret: string): void;
    redact(text: string): string;
}
