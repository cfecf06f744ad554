import { TEXT } from '../preset.js';

export const CAPABILITIES: readonly string[] =
  'db_read db_write file_read file_write hook_listen hook_emit tool_register handler_register workflow_create network shell desktop mcp'.split(
    ' ',
  );

export const CAPABILITIES_BY_TRUST: Readonly<Record<string, readonly string[]>> = {
  goldstandard: CAPABILITIES,
  trusted: CAPABILITIES.filter((name) => !['shell', 'desktop', 'mcp', 'network'].includes(name)),
  untrusted: ['db_read', 'file_read', 'hook_listen'],
  blacklist: [],
};

/** Each list in the manifest, the capability that it needs, and the key of its items that names a file. */
export const REGISTRATIONS = [
  { list: 'hooks', capability: 'hook_listen', fileKey: 'module' },
  { list: 'handlers', capability: 'handler_register', fileKey: 'file' },
  { list: 'workflows', capability: 'workflow_create', fileKey: 'file' },
] as const;

export const CHECKS_BY_SURFACE: Readonly<Record<string, readonly string[]>> = {
  shell: ['command_exists', 'env_present', 'path_exists', 'python_import'],
  desktop: ['desktop_enabled', 'path_exists', 'command_exists', 'env_present'],
  mcp: ['mcp_server_known', 'command_exists', 'env_present', 'path_exists'],
};

const CHECK_TYPES = [...new Set([...Object.values(CHECKS_BY_SURFACE).flat(), 'permission_flag'])];
const RECORDS = { type: 'array', items: { type: 'object' } };

export const MANIFEST = {
  type: 'object',
  required: ['name', 'manifest_version'],
  properties: {
    name: TEXT,
    manifest_version: { type: ['string', 'number'] },
    capabilities: { type: 'array', items: { enum: CAPABILITIES } },
    hooks: RECORDS,
    handlers: RECORDS,
    workflows: RECORDS,
    setup: {
      type: 'object',
      properties: {
        surfaces: { type: 'array', items: { enum: Object.keys(CHECKS_BY_SURFACE) } },
        checks: {
          type: 'array',
          items: { type: 'object', required: ['type'], properties: { type: { enum: CHECK_TYPES } } },
        },
      },
      if: { required: ['surfaces'], properties: { surfaces: { minItems: 1 } } },
      then: { required: ['fail_closed'], properties: { fail_closed: { const: true, expects: 'true' } } },
    },
  },
};
