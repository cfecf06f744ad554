import type { Severity } from '../base/severity.js';
import type { GradedProblem } from '../engine/problem.js';
import type { HostId } from '../hosts/host.js';
import type { Example, Rule } from '../rules/rule.js';
import type { Tree } from '../tree/tree.js';
/**
 * Files in which each expected finding is marked «like this». An empty «» at the very start of a file stands for a
 * finding about the whole file. A case without marks expects none.
 */
export interface RuleCase extends Example {
    hosts?: HostId[];
    /** The number of findings. Without it, a mark may stand for several findings with different messages. */
    count?: number;
    /** The level of every finding. */
    severity?: Severity;
    /** Text that the message or the help of each finding holds. */
    message?: string;
    /** Text that some file holds after the fixes. They must also leave nothing to fix. */
    fixed?: string;
    /** The fix is one that only `--fix-unsafe` applies. */
    unsafe?: boolean;
}
/** One rule's problems in some files. */
export declare function problemsOf(rule: Rule, tree: Tree, { options, hosts, base }: RuleCase): GradedProblem[];
/** Runs a rule on files in memory, and throws unless it reports exactly the marked places. Works in any test runner. */
export declare function testRule(rule: Rule, testCase: RuleCase): void;
