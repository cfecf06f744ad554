export type Encoding = {
    kind: 'utf-8';
} | {
    kind: 'bom';
    count: number;
} | {
    kind: 'utf-16' | 'utf-32';
}
/** `label` is a guess, and absent when the file is UTF-8 apart from some stray bytes. */
 | {
    kind: 'legacy';
    label?: string;
    firstInvalid: number;
};
export interface Decoded {
    /** Without a byte-order mark, and with its line ends as they are. */
    text: string;
    encoding: Encoding;
}
export declare function decode(bytes: Uint8Array): Decoded;
export declare function looksBinary(bytes: Uint8Array): boolean;
