import rule from '../../../src/rules/structure/conflict-markers.js';
import { body, cases, skill } from '../../support/cases.js';

const conflict = (first = '«<<<<<<< HEAD»') => `${first}\na\n=======\nb\n>>>>>>> topic\n`;

cases(rule, {
  'fails a body': { ...body(conflict()), severity: 'error' },
  'fails prose that speaks of conflicts too': { ...body(`Resolve conflicts.\n\n${conflict()}`), severity: 'error' },
  'fails a script': { ...skill({}, { 'scripts/a.py': conflict() }), severity: 'error' },
  'warns in a code block': { ...body(`\`\`\`sh\n${conflict()}\`\`\``), severity: 'warning' },
  'warns of a single marker': { ...body('a\n«>>>>>>> topic»'), severity: 'warning' },
  'accepts a lesson': body(`A conflict looks like this:\n\n\`\`\`\n${conflict('<<<<<<< HEAD')}\`\`\``),
  'accepts an edit format and a heading': body('Title\n=======\n\n<<<<<<< SEARCH\na\n=======\nb\n>>>>>>> REPLACE'),
  'accepts test data': skill({}, { 'tests/a.txt': conflict('<<<<<<< HEAD') }),
});
