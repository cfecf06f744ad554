import type { Project } from '../model/project.js';
import { Redactor } from '../parse/secrets/redact.js';
import type { GradedProblem } from './problem.js';
/** What rules asked to conceal. It is kept apart from their problems, which a config or a comment may take away. */
export declare const concealedIn: (key: Project) => {
    value: string;
    path: string;
}[];
/** Knows every secret of the files that were read, whichever rules ran and whatever was excused. */
export declare function redactorFor(projects: readonly Project[], problems: readonly GradedProblem[]): Redactor;
