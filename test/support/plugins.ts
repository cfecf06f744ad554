import { redactorFor } from '../../src/engine/finding.js';
import { reportPlugins } from '../../src/engine/plugin-verdicts.js';
import { HOST_IDS } from '../../src/hosts/index.js';
import { discover } from '../../src/model/discover.js';
import { memoryTree } from '../../src/tree/memory.js';

export function verdictsOf(files, hosts = HOST_IDS) {
  const project = discover(memoryTree(files));
  const known = { tools: [], events: [], fields: [], models: [] };
  const redactor = redactorFor([project], []);
  return reportPlugins(project.installs, { project, known, hosts, redactor, display: (path) => path });
}
