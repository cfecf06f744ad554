import { extensionOf, joinPath, nameOf } from '../../base/paths.js';
import { joinWords } from '../../base/words.js';
import { defineRule, type Rule } from '../rule.js';
import { skill } from '../shared/examples.js';

/** A rule that allows only some kinds of file in one of a skill's standard folders. */
export function folderContentsRule(folder: string, extensions: string[]): Rule {
  return defineRule({
    id: `structure.${folder}-valid`,
    severity: 'warning',
    off: true,
    options: { extensions },
    docs: {
      summary: `\`${folder}\` is not a folder, or holds a file of another kind than those listed.`,
      bad: skill({}, { [`${folder}/notes.docx`]: '' }),
      good: skill({}, { [`${folder}/notes${extensions[0]}`]: '' }),
    },
    skill(subject, { report, options }) {
      const path = joinPath(subject.folder, folder);
      for (const file of subject.bundled) {
        if (file.path === path) {
          report({
            file,
            message: `"${folder}" is a file, but it must be a folder.`,
            help: `Move it into ${folder}/.`,
          });
        } else if (
          file.path.startsWith(`${path}/`) &&
          !nameOf(file.path).startsWith('.') &&
          !options.extensions.includes(extensionOf(file.path))
        ) {
          report({
            file,
            message: `${folder}/ may hold only ${joinWords(options.extensions, 'or')} files.`,
            help: 'Move this one to assets/.',
          });
        }
      }
    },
  });
}
