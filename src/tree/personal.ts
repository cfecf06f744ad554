import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { realPath } from './real-path.js';

/** A host's folder in the home folder, with the subfolders in which the host keeps copies of other people's plugins. */
const CACHES_BY_FOLDER: Readonly<Record<string, readonly string[]>> = {
  '.claude': ['plugins/cache', 'plugins/marketplaces', 'plugins/repos'],
  '.codex': ['plugins/cache', 'skills/.system', '.tmp'],
  '.copilot': ['installed-plugins'],
  '.gemini': [],
  '.agents': [],
  '.config/opencode': [],
};

const INSTALL_FOLDERS = ['skills', 'agents', 'commands', 'output-styles'];

/** The user's own setup for one host. Unlike a repository it is no stranger's text, so its links may be followed. */
export interface PersonalFolder {
  location: string;
  /** A host replaces what is in these, so a finding there cannot be acted on, and a fix would be lost. */
  caches: string[];
  /** The links that install a skill, an agent or a command from elsewhere. */
  links(): string[];
}

function linksAt(path: string): string[] {
  if (!existsSync(path)) return [];
  if (lstatSync(path).isSymbolicLink()) return [path];
  try {
    const entries = statSync(path).isDirectory() ? readdirSync(path, { withFileTypes: true }) : [];
    return entries.filter((entry) => entry.isSymbolicLink()).flatMap(({ name }) => linksAt(join(path, name)));
  } catch {
    // The walk reports a folder that cannot be read.
    return [];
  }
}

export function personalFolders(): PersonalFolder[] {
  const moved: Record<string, string | undefined> = {
    '.claude': process.env.CLAUDE_CONFIG_DIR,
    '.codex': process.env.CODEX_HOME,
  };
  return Object.entries(CACHES_BY_FOLDER).flatMap(([name, caches]) =>
    [join(homedir(), name), moved[name] ?? ''].filter(existsSync).map((folder) => {
      const location = realPath(resolve(folder));
      return {
        location,
        caches: caches.map((cache) => join(location, cache)).filter(existsSync),
        links: () => INSTALL_FOLDERS.flatMap((each) => linksAt(join(location, each))),
      };
    }),
  );
}
