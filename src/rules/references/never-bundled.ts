import { unique } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { joinPath, nameOf } from '../../base/paths.js';
import { isSkill } from '../../model/component.js';
import { HOUSE_STYLE } from '../../model/house-style.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import { linksIn, pathsIn } from '../../model/references/in-markdown.js';
import type { Reference } from '../../model/references/reference.js';
import type { ProjectFile, Skill } from '../../model/types.js';
import { isCreated } from './bundled-paths.js';

// Signs that a link leads to a file which was never meant to ship: the agent's output, or the rest of a manual.

const isBeside = ({ target }: Reference): boolean => !joinPath(target).includes('/');

/** The paths that the text has the agent write to. */
const madeBy = oncePer((file: ProjectFile) => {
  const made = [...pathsIn(file.document), ...linksIn(file.document).filter(isBeside)].filter((each) =>
    isCreated(file, each),
  );
  return new Set(made.map(({ target }) => joinPath(target)));
});

const countLinkedOutput = oncePer(
  (file: ProjectFile): number =>
    unique(linksIn(file.document).map(({ target }) => joinPath(target))).filter((path) => madeBy(file).has(path))
      .length,
);

/** The text has the agent write several of the files beside it that it links to, so it links to its output. */
const listsOutput = (file: ProjectFile, link: Reference): boolean =>
  isBeside(link) && countLinkedOutput(file) >= HOUSE_STYLE;

const hasNoTrace = (project: Project, { target }: Reference): boolean =>
  nameOf(target).includes('.') && namesOf(project).namesakesOf(target).length === 0;

const areSeveralFiles = (links: Reference[]): boolean =>
  new Set(links.map(({ target }) => nameOf(target))).size >= HOUSE_STYLE;

/** A command or agent that links to several files of which the repository has no trace is mostly describing its output. */
const namesUnknownFiles = oncePer((project: Project) =>
  oncePer(({ component, document }: ProjectFile): boolean => {
    if (!component || isSkill(component)) return false;
    return areSeveralFiles(linksIn(document).filter((link) => hasNoTrace(project, link)));
  }),
);

/** Its guides link to several files that were never brought along, so they are excerpts of some larger manual. */
const bundlesExcerpts = oncePer((project: Project) =>
  oncePer(({ bundled }: Skill): boolean => {
    const guides = bundled.filter(({ isMarkdown }) => isMarkdown);
    const absent = guides.flatMap(({ document, markdown }) =>
      linksIn(document).filter((link) => hasNoTrace(project, link) && markdown.isRendered(link.span.start)),
    );
    return areSeveralFiles(absent);
  }),
);

export const isInExcerpt = (project: Project, { skill, reach }: ProjectFile): boolean =>
  reach === 'bundled' && !!skill?.folder && bundlesExcerpts(project)(skill);

/** The text has the agent write the file that the link leads to. */
export const leadsToOutput = (file: ProjectFile, link: Reference, expected: string): boolean =>
  madeBy(file).has(joinPath(link.target)) || madeBy(file).has(expected) || listsOutput(file, link);

export const mayLeadToOutput = (project: Project, file: ProjectFile, expected: string): boolean =>
  namesUnknownFiles(project)(file) && namesOf(project).namesakesOf(expected).length === 0;
