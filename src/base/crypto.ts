import { once } from './lazy.js';

export const crypto = once(() => require('node:crypto') as typeof import('node:crypto'));
