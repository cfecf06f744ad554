import { cursorFormats } from '../formats/cursor.js';
import type { Host } from '../host.js';

/** Cursor was not run. Its plugin formats come from its published schemas, and nothing is known about its skills. */
export const cursor: Host = {
  id: 'cursor',
  name: 'Cursor',
  version: 'schemas',
  projectFolders: [],
  formats: cursorFormats,
  effects: {},
  yaml: { rejects: {}, failure: 'refuses' },
};
