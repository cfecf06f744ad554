// Runs in the sandbox. A session of Gemini CLI needs a login, so this calls the loaders in its package.
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const [bundle, kind, ...folders] = process.argv.slice(2);

async function exported(name) {
  const file = readdirSync(new URL(bundle)).find((each) => {
    const text = each.endsWith('.js') ? readFileSync(new URL(each, bundle), 'utf8') : '';
    return text.slice(text.lastIndexOf('\nexport {')).includes(`\n  ${name},`);
  });
  return (await import(new URL(file, bundle)))[name];
}

const FileCommandLoader = await exported('FileCommandLoader');

async function countCommands(folder) {
  const config = {
    getFolderTrust: () => false,
    isTrustedFolder: () => true,
    getProjectRoot: () => (kind === 'projects' ? folder : process.cwd()),
    getExtensions: () => (kind === 'projects' ? [] : [{ name: 'probe', id: 'probe', isActive: true, path: folder }]),
  };
  return (await new FileCommandLoader(config).loadCommands(new AbortController().signal)).length;
}

async function loadProjects() {
  const loadAgents = await exported('loadAgentsFromDirectory');
  const fates = [];
  for (const folder of folders) {
    const { agents } = await loadAgents(join(folder, '.gemini/agents'));
    fates.push({ agent: agents.length, command: await countCommands(folder) });
  }
  return fates;
}

async function loadExtensions() {
  const ExtensionManager = await exported('ExtensionManager');
  const HookRegistry = await exported('HookRegistry');
  const settings = (await exported('loadSettings'))(process.cwd()).merged;
  const installed = join(homedir(), '.gemini/extensions');
  const fates = [];
  for (const folder of folders) {
    mkdirSync(installed, { recursive: true });
    symlinkSync(folder, join(installed, 'probe'));
    const manager = new ExtensionManager({ workspaceDir: process.cwd(), settings, requestConsent: async () => true });
    const [extension] = await manager.loadExtensions();
    rmSync(join(installed, 'probe'));
    if (!extension) {
      fates.push('refused');
      continue;
    }
    const hooks = new HookRegistry({
      isTrustedFolder: () => false,
      getHooks: () => undefined,
      getDisabledHooks: () => [],
      getExtensions: () => [extension],
    });
    await hooks.initialize();
    const [skill, agent] = [extension.skills?.length ?? 0, extension.agents?.length ?? 0];
    fates.push({ skill, agent, command: await countCommands(folder), hook: hooks.getAllHooks().length });
  }
  return fates;
}

const fates = await (kind === 'projects' ? loadProjects() : loadExtensions());
process.stdout.write(`\n${JSON.stringify({ fates })}\n`, () => process.exit(0));
