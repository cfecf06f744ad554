import { unique } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import { isLive, isProjectsOwn } from './component.js';
import type { Project } from './project.js';

const ON_GITHUB = /(?:github\.com[/:]|^(?:github:)?)([\w-]{1,39}\/[\w.-]{1,100}?)(?:\.git)?(?:[/#]|$)/;
const FETCHES_IT =
  /(?:marketplace add|skills add|extensions install) {1,4}(?:(?:https:\/\/|git@)github\.com[/:])?([\w-]{1,39}\/[\w.-]{1,100}?)(?:\.git)?(?![\w.-])/g;

/** The repositories that the README installs from, as `owner/name` in lower case. */
export const advertisedRepositories = oncePer(({ files }: Project): string[] =>
  unique([...(files.find('README.md')?.text ?? '').matchAll(FETCHES_IT)].map(([, name = '']) => name.toLowerCase())),
);

/**
 * What the repository calls itself on GitHub, as `owner/name` in lower case: in its manifests, or else as the only
 * source that its README installs from. A fork or a move can leave several.
 */
export const ownRepositories = oncePer((project: Project): ReadonlySet<string> => {
  const { files, manifests } = project;
  const declared = [files.find('package.json'), ...manifests.filter(({ root }) => root === '').map(({ file }) => file)]
    .flatMap((file) => [
      file?.data?.text('repository'),
      file?.data?.text('repository', 'url'),
      file?.data?.text('homepage'),
    ])
    .flatMap((url) => ON_GITHUB.exec(url ?? '')?.[1]?.toLowerCase() ?? []);
  if (declared.length > 0) return new Set(declared);
  const advertised = advertisedRepositories(project);
  // With nothing of its own to install, a README advertises some other repository.
  const offersSomething =
    manifests.length + project.marketplaces.length > 0 ||
    project.skills.some((skill) => isLive(skill) && !isProjectsOwn(skill));
  return new Set(advertised.length === 1 && offersSomething ? advertised : []);
});
