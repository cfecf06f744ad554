/** skillgate could not lint, and the message tells the user what to change. Exit code 2. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
export declare function messageOf(error: unknown): string;
