import { oncePer } from '../base/lazy.js';
import type { Project } from './project.js';

const ON_GITHUB = /(?:github\.com[/:]|^(?:github:)?)([\w-]{1,39}\/[\w.-]{1,100}?)(?:\.git)?(?:[/#]|$)/;
const FETCHES_IT =
  /(?:marketplace add|skills add|git clone|extensions install) {1,4}(?:(?:https:\/\/|git@)github\.com[/:])?([\w-]{1,39}\/[\w.-]{1,100}?)(?:\.git)?(?![\w.-])/;

/** What the repository calls itself on GitHub, as `owner/name` in lower case. A fork or a move can leave several. */
export const ownRepositories = oncePer(({ files, manifests }: Project): ReadonlySet<string> => {
  const declared = [files.find('package.json'), ...manifests.filter(({ root }) => root === '').map(({ file }) => file)]
    .flatMap((file) => [file?.data?.text('repository'), file?.data?.text('repository', 'url')])
    .map((url) => ON_GITHUB.exec(url ?? '')?.[1]);
  // A README says how to get its own repository before it names any other.
  const advertised = FETCHES_IT.exec(files.find('README.md')?.text ?? '')?.[1];
  return new Set([...declared, advertised].flatMap((name) => name?.toLowerCase() ?? []));
});
