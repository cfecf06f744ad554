export type Severity = 'error' | 'warning' | 'info';
/** The most important first. */
export declare const SEVERITIES: readonly Severity[];
export declare function isAtLeast(severity: Severity, floor: Severity): boolean;
