import { test } from 'node:test';
import { testRule } from 'skillgate';
import rule from './owner.mjs';

const ownedBy = (team) => ({
  'skills/notes/SKILL.md': `---\nname: notes\nmetadata:\n  owner: ${team}\n---\n`,
});

test('accepts a known team', () => testRule(rule, { files: ownedBy('docs') }));

test('points at an unknown team', () => testRule(rule, { files: ownedBy('«sales»'), message: 'docs or platform' }));
