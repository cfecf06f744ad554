import type { ProjectFile } from '../../model/types.js';
import { languageOf } from '../../parse/code.js';
import { isLfsPointer } from '../../parse/lfs.js';
import { type Certainty, defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';

function certaintyOf({ reach, isMarkdown, source, path }: ProjectFile): Certainty {
  if (reach === 'loaded' || (reach === 'runs' && languageOf(source))) return 'certain';
  // Large files are what LFS is for, and a checkout in CI leaves them as pointers by default.
  const isText = isMarkdown || languageOf(source) !== undefined || /\.(?:json|ya?ml|toml|txt)$/.test(path);
  return isText || reach === 'runs' ? 'may-be-meant' : 'possible';
}

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 2048\n`;

export default defineRule({
  id: 'structure.lfs-pointer',
  severity: 'error',
  docs: {
    summary: 'A file that a host loads or runs, or that a skill bundles, is a Git LFS pointer.',
    why: 'Whoever installs without Git LFS gets three lines of pointer in place of the file. It is a warning for bundled text, and an info for media.',
    limits: 'It sees the file as it is checked out. Where Git LFS has already fetched the content, it finds nothing.',
    bad: skill({}, { 'references/style.md': POINTER }),
    good: skill({}, { 'references/style.md': '# Style\n' }),
  },
  file(file, { report }) {
    if (!isLfsPointer(file.text) || file.reach === 'shipped' || file.reach === 'front-page') return;
    report({
      certainty: certaintyOf(file),
      message: 'This is a Git LFS pointer, so an install without Git LFS lacks the real file.',
      help: 'Take the path out of LFS in .gitattributes, and commit the file itself.',
    });
  },
});
