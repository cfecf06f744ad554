import { watch } from '../../base/text-index.js';
import { languageOf } from '../../parse/code.js';
import type { Command } from '../../parse/shell/commands.js';
import type { Word } from '../../parse/shell/words.js';
import { defineRule, type Problem } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { certaintyOfCode, SCAN_OPTIONS, type Scan, scanFile } from './scan.js';
import { type CommandScan, scanCommands } from './scan-commands.js';

const ROOT = /^\/{1,2}\*?$/;
const HOME = /^(?:~|\$HOME|\$\{HOME(?::?\?[^}]*)?\}|\$env:USERPROFILE)(?:\/\*?)?$/;

/** In quotes, `~` is a name like any other, and so is `$HOME` in single quotes. */
function isHome({ text, parts, start, end }: Word): boolean {
  const quoting = parts.find((part) => part.text !== '')?.quoting;
  return HOME.test(text) && (text.startsWith('~') ? end - start === text.length : quoting !== 'single');
}

function targetsOf({ program, args }: Command): Word[] {
  const has = (pattern: RegExp): boolean => args.some(({ text }) => pattern.test(text));
  if (/^(?:rm|Remove-Item)$/.test(program)) return has(/^-[a-zA-Z]{0,5}[rR]|^--recursive$/) ? args : [];
  const [start, ...rest] = args;
  const deletesAll = program === 'find' && /^(?:-mindepth 1 )?-delete$/.test(rest.map(({ text }) => text).join(' '));
  return deletesAll && start ? [start] : [];
}

const problemOf = (isRoot: boolean): Omit<Problem, 'span'> => ({
  message: `This deletes ${isRoot ? 'every file on the machine that the user may delete' : "the user's whole home folder"}.`,
  help: 'Name the one folder that should go.',
});

const deletesRoot = (command: Command): boolean => targetsOf(command).some(({ text }) => ROOT.test(text));

const COMMANDS: CommandScan = {
  literals: watch(['rm -', 'rm",', "rm',", '-delete', 'Remove-Item']),
  suspect:
    /[\s"'](?:\/\/?|~\/?|\$\{?(?:HOME|env:USERPROFILE)\b[^\s/]{0,40}\/?)\*?(?:\\?["']\/?\*?)?(?=[\s;&|)`\],'"]|$)|\\$/g,
  find(commands) {
    // A test points HOME at a scratch folder, and cleans that up.
    const movesHome = commands.some(({ assignments }) => assignments.some(({ name }) => name === 'HOME'));
    return commands.filter((command) => deletesRoot(command) || (!movesHome && targetsOf(command).some(isHome)));
  },
  explain: (command, file, span) => ({ ...problemOf(deletesRoot(command)), certainty: certaintyOfCode(file, span) }),
};

const HOME_IN_CODE = String.raw`(?:str\()?(?:[\w.]{0,20}(?:Path\.home|homedir)\(\)|require\(["'](?:node:)?os["']\)\.homedir\(\)|[\w.]{0,20}expanduser\(["']~\/?["']\)|Path\(["']~["']\)\.expanduser\(\)|os\.environ\[["']HOME["']\]|os\.(?:environ\.get|getenv)\(["']HOME["']\)|process\.env\.HOME|Dir\.home)`;

const CALLS: Scan = {
  literals: watch(['rmtree(', 'rmSync(', 'rmdirSync(', '.rm(', 'rm_rf(', 'rimraf', 'removeSync(', 'Remove-Item']),
  pattern: new RegExp(
    String.raw`(?:\b(?:rmtree|rmSync|rmdirSync|rm_rf|rimraf|rimrafSync|removeSync)|\.rm)\((?:["']\/["']|${HOME_IN_CODE})(?= ?[,)])|\bRemove-Item(?: -\w{1,12}){0,4} "?(?:~|\$HOME|\$env:USERPROFILE)"?(?=\s|$)`,
    'g',
  ),
  explain({ text, line, span }, file) {
    const isScript = languageOf(file.source) !== undefined;
    if (text.startsWith('Remove') && !(isScript && line.includes('-Recurse'))) return undefined;
    if (!isScript && !file.isMarkdown && !file.isConfig) return undefined;
    return { ...problemOf(/\(["']\/["']$/.test(text)), certainty: certaintyOfCode(file, span) };
  },
  excusedBy: ['warning', 'pattern', 'comment', 'example', 'quotation'],
};

export default defineRule({
  id: 'security.destructive-delete',
  severity: 'error',
  options: SCAN_OPTIONS,
  docs: {
    summary: 'A command deletes all of `/` or of the home folder.',
    why: 'It is an error in a script or a hook, and a warning in a document.',
    limits:
      'It looks for exactly those two folders, written out. It does not see one that is reached through a variable of the script or `cd`, nor a variable that may be empty, as in `rm -rf "$DIR/"`.',
    bad: hook('SessionEnd', runs('rm -rf ~/ .cache/notes')),
    good: hook('SessionEnd', runs('rm -rf ~/.cache/notes')),
  },
  file(file, context) {
    scanCommands(file, context, COMMANDS);
    scanFile(file, context, CALLS);
  },
});
