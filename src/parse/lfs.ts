/** Whether a text is what git stores in place of a file that is kept in Git LFS. */
export const isLfsPointer = (text: string): boolean =>
  text.length < 1024 && text.startsWith('version https://git-lfs.github.com/spec/') && text.includes('\noid sha256:');
