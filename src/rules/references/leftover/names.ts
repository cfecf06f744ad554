import type { Span } from '../../../base/span.js';
import { namesOf } from '../../../model/names.js';
import type { Project } from '../../../model/project.js';
import { installsIn, nameOpening } from '../../../model/references/in-text.js';
import type { Removal, Removals } from '../../../model/removals.js';
import type { ProjectFile } from '../../../model/types.js';
import type { Mention } from './mention.js';

const HOST_ARGUMENT = /(?:\bSkill\((?:skill ?[=:] ?)?|\b(?:subagent_type|agent_type)["']? ?[=:] ?)["'`]?$/;
const IN_FIELD = /(?:^|\n)(?:skills|agent): *(?:\[?[\w"', :-]*|(?:\n *- [^\n]*)*\n *- ["']?)$/;
const KIND_AFTER = /^[`*"'”]{0,4} (?:skill|(?:sub-?)?agent|(?:slash )?command|plugin)\b(?!-)/i;
const KIND_BEFORE = /\b(?:skill|(?:sub-?)?agent|plugin)\**:?\** [`*]{1,4}$/i;
const ROWS_COMPARED = 3;

const isLive = (project: Project, name: string | undefined): boolean =>
  name !== undefined && (namesOf(project).components().has(name) || namesOf(project).plugins().has(name));

/** How many of the rows or list members around the name are components too. */
function companyOf({ base, head }: Removals, { source }: ProjectFile, word: Span): number {
  const line = source.lineAt(word.start);
  const isKnown = (name: string | undefined): boolean => isLive(head, name) || isLive(base, name);
  if (nameOpening(source, line)?.span.start === word.start) {
    const around = Array.from({ length: 2 * ROWS_COMPARED + 1 }, (_, index) => line + index - ROWS_COMPARED);
    return around.filter((each) => each !== line && each > 0 && isKnown(nameOpening(source, each)?.target)).length;
  }
  const previous = /`\/?([\w.-]+)`,? (?:and |or )?`$/.exec(source.before(word.start, 90))?.[1];
  const next = /^`,? (?:and |or )?`\/?([\w.-]+)`/.exec(source.after(word.end, 90))?.[1];
  return [previous, next].filter(isKnown).length;
}

function formInProse(
  removals: Removals,
  file: ProjectFile,
  word: Span,
  { kind, from }: Removal,
): Mention['form'] | undefined {
  const [before, after] = [file.source.before(word.start, 60), file.source.after(word.end, 60)];
  const isCompound = /\w[-_.]\w/.test(from);
  const isInCode = /`\/?$/.test(before) && after.startsWith('`');
  const isSetOff = isInCode || (/(?:\*\*|\[)\/?$/.test(before) && /^(?:\*\*|\])/.test(after));
  // Codex calls a skill as $name.
  const isSlashed = /(?:^|[\s`*"'([|])[/$]$/.test(before) && (kind === 'skill' || kind === 'command');
  const isAddressed = /(?:^|[\s`*"'([|])@(?:agent[- ])?$/.test(before) && kind === 'agent';
  if ((isSlashed || isAddressed) && isCompound) return 'clear';
  if (/[\w./@$~=-]$/.test(before) && !isSlashed) return undefined;
  if ((isCompound || isInCode) && (KIND_AFTER.test(after) || (isSetOff && KIND_BEFORE.test(before)))) return 'clear';
  if (!isSetOff && !isSlashed) return undefined;
  // One word is more often something else, so it needs more company.
  if (companyOf(removals, file, word) >= (isCompound || isSlashed ? 1 : 2)) return 'clear';
  return isCompound || (isSlashed && isInCode) ? 'loose' : undefined;
}

/** A `plugin:name` that worked before the change, and does not now. The word may be either half. */
function qualifiedMention(removals: Removals, { source }: ProjectFile, word: Span): Mention | undefined {
  const isPrefix = source.text[word.end] === ':' && source.text[word.start - 1] !== ':';
  const start = isPrefix ? word.start : word.start - (/[\w.-]+:$/.exec(source.before(word.start, 70))?.[0].length ?? 0);
  const [written, prefix = '', name = ''] =
    /^([\w.-]+):(\w(?:[\w.-]*\w)?)(?![\w/:-])/.exec(source.after(start, 140)) ?? [];
  const has = (project: Project): boolean =>
    (namesOf(project).plugins().get(prefix) ?? []).some((plugin) => namesOf(project).inPlugin(plugin).has(name));
  if (!written || removals.isOfferedFromElsewhere(prefix) || !has(removals.base) || has(removals.head))
    return undefined;
  const before = namesOf(removals.base)
    .components()
    .get(name)
    ?.find(({ plugin }) => plugin?.name === prefix);
  const now = before && removals.successorOf(before);
  const replacement = now?.plugin && `${now.plugin.name}:${before?.name === name ? now.name : now.defaultName}`;
  const own: Removal = {
    kind: before?.kind ?? 'skill',
    from: written,
    isName: true,
    to: replacement,
    path: before?.file.path,
  };
  const removal = removals.names.get(prefix)?.kind === 'plugin' ? removals.names.get(prefix) : removals.names.get(name);
  return { removal: removal ?? own, span: { start, end: start + written.length }, form: 'exact', replacement };
}

/** A project's command in a subfolder is called as `/folder:name`. */
function nestedCommandMention(removals: Removals, { source }: ProjectFile, word: Span): Mention | undefined {
  const [lead] = /(?<=(?:^|[\s`*"'([|])\/)(?:[\w-]+:)+$/.exec(source.before(word.start, 100)) ?? [];
  const written = `${lead}${source.slice(word)}`;
  const path = `.claude/commands/${written.replaceAll(':', '/')}.md`;
  const isGone = lead && removals.base.files.find(path) && !removals.head.files.find(path);
  if (!isGone || isLive(removals.head, written) || namesOf(removals.head).plugins().has(lead.slice(0, -1)))
    return undefined;
  const replacement = /^\.claude\/commands\/(.+)\.md$/.exec(removals.movedTo(path) ?? '')?.[1]?.replaceAll('/', ':');
  const span = { start: word.start - lead.length, end: word.end };
  return { removal: removals.causeOf(path, 'file'), span, form: 'exact', replacement };
}

export function nameMention(removals: Removals, file: ProjectFile, word: Span): Mention | undefined {
  const isProse = file.isMarkdown || /\.(?:txt|rst|adoc|mdc)$/.test(file.path);
  if (!isProse && !file.isConfig) return undefined;
  const qualified = qualifiedMention(removals, file, word) ?? nestedCommandMention(removals, file, word);
  if (qualified) return qualified;
  const removal = removals.names.get(file.source.slice(word));
  const before = file.source.before(word.start, 60);
  const isPartOfMore = /^(?:\/|[.:]\w|@)/.test(file.source.after(word.end, 2)) || /\w:$/.test(before);
  // A plugin's name may live on as that of a skill.
  if (!removal || removal.kind === 'marketplace' || isPartOfMore || isLive(removals.head, removal.from))
    return undefined;
  const isInField =
    file.component &&
    word.start < file.markdown.start &&
    IN_FIELD.test(file.text.slice(Math.max(0, word.start - 600), word.start));
  const isReadByHost = removal.kind !== 'plugin' && (isInField || HOST_ARGUMENT.test(before));
  const form = isReadByHost ? 'exact' : formInProse(removals, file, word, removal);
  // Another plugin would have called it with its prefix.
  const home = removal.kind === 'plugin' || !removal.path ? undefined : removals.base.files.get(removal.path).plugin;
  const own = file.skill?.plugin;
  const isForeign = home && own && home.root !== own.root && home.name !== own.name && before.endsWith('/');
  return form && { removal, span: word, form: isForeign ? 'loose' : form, replacement: removal.to };
}

export function installMentions({ base, names }: Removals, file: ProjectFile): Mention[] {
  return installsIn(file.document).flatMap(({ plugin, marketplace }) => {
    if (marketplace && !namesOf(base).marketplaces().has(marketplace.target)) return [];
    return [plugin, marketplace].flatMap((name): Mention | [] => {
      const removal = name && names.get(name.target);
      if (!name || removal?.kind !== (name === plugin ? 'plugin' : 'marketplace')) return [];
      return { removal, span: name.span, form: 'exact', replacement: removal.to };
    });
  });
}
