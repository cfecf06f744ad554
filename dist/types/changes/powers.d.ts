import type { Project } from '../model/project.js';
export declare const POWER_LABELS: {
    readonly tool: "Tool permission";
    readonly hook: "Hook";
    readonly mcp: "MCP server";
    readonly 'load-time': "Load-time command";
    readonly script: "Script";
    readonly host: "Network host";
};
/** Something that a file lets an agent do. */
export interface Power {
    kind: keyof typeof POWER_LABELS;
    file: string;
    what: string;
}
/** The powers in those files of a project that pass the test. */
export declare function powersOf(project: Project, includes: (path: string) => boolean): Power[];
