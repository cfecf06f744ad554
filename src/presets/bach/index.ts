import { itemsOf, lookUp } from '../../base/collections.js';
import { joinPath, parentOf } from '../../base/paths.js';
import { joinWords, quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import type { Data } from '../../parse/data.js';
import { defineRule, type Problem } from '../../rules/rule.js';
import { hitsIn } from '../../rules/shared/prose.js';
import { pathsUnder } from '../../tree/resolve.js';
import { schemaProblems } from '../claimed-schema.js';
import type { Preset } from '../preset.js';
import { CAPABILITIES, CAPABILITIES_BY_TRUST, CHECKS_BY_SURFACE, MANIFEST, REGISTRATIONS } from './policy.js';

// Manifests in dot-folders such as .claude-plugin belong to other hosts.
const MANIFEST_PATH = /(?:^|(?:^|\/)[^./][^/]*\/)plugin\.json$/;
const REFUSES = 'BACH does not load the plugin.';

function* registrationProblems({ files }: Project, { path }: ProjectFile, data: Data): Generator<Problem> {
  for (const { list, capability, fileKey } of REGISTRATIONS) {
    const items = itemsOf(data.get(list));
    if (items.length > 0 && !itemsOf(data.get('capabilities')).includes(capability)) {
      yield {
        span: data.keySpanOf(list),
        message: `"${list}" needs the capability "${capability}".`,
        help: 'Add it to "capabilities".',
      };
    }
    for (const index of items.keys()) {
      const named = data.text(list, index, fileKey);
      if (named === undefined || files.find(joinPath(parentOf(path), named))) continue;
      yield {
        span: data.spanOf(list, index, fileKey),
        message: `${quote(named)} does not exist, so it cannot be registered.`,
        help: 'Add the file, or correct the path.',
      };
    }
  }
}

function* surfaceProblems(data: Data): Generator<Problem> {
  const types = itemsOf(data.get('setup', 'checks')).map(
    (_, index) => data.text('setup', 'checks', index, 'type') ?? '',
  );
  for (const [index, surface] of itemsOf(data.get('setup', 'surfaces')).entries()) {
    const fitting = lookUp(CHECKS_BY_SURFACE, String(surface));
    if (!fitting || types.some((type) => fitting.includes(type) || type === 'permission_flag')) continue;
    const help = `Add a check of type ${joinWords(fitting, 'or')}.`;
    yield {
      span: data.spanOf('setup', 'surfaces', index),
      message: `No check in "setup.checks" guards the surface ${quote(surface)}. ${REFUSES}`,
      help,
    };
  }
}

const manifest = defineRule({
  id: 'bach.manifest',
  severity: 'error',
  locked: true,
  claims: MANIFEST_PATH,
  docs: {
    summary:
      'A manifest is malformed, registers something without its capability or file, or leaves a setup surface unguarded.',
  },
  claimed(file, { report, project }) {
    const deeper = file.data ? [...registrationProblems(project, file, file.data), ...surfaceProblems(file.data)] : [];
    for (const problem of [...schemaProblems(file, MANIFEST, REFUSES), ...deeper]) report(problem);
  },
});

const trust = defineRule({
  id: 'bach.trust',
  severity: 'error',
  locked: true,
  claims: MANIFEST_PATH,
  options: { trust: 'trusted' },
  optionSchemas: { trust: { enum: Object.keys(CAPABILITIES_BY_TRUST) } },
  docs: { summary: 'A capability is beyond the `trust` option: goldstandard, trusted, untrusted or blacklist.' },
  claimed({ data }, { report, options }) {
    for (const [index, name] of itemsOf(data?.get('capabilities')).map(String).entries()) {
      if (!CAPABILITIES.includes(name) || CAPABILITIES_BY_TRUST[options.trust]?.includes(name)) continue;
      const message = `${quote(name)} is not granted at the trust level "${options.trust}". ${REFUSES}`;
      report({
        span: data?.spanOf('capabilities', index),
        message,
        help: 'Drop the capability, or raise the "trust" option.',
      });
    }
  },
});

const code = defineRule({
  id: 'bach.code',
  severity: 'warning',
  locked: true,
  claims: MANIFEST_PATH,
  docs: { summary: "A plugin's Python uses `eval`, `exec`, `subprocess` or `os.system`." },
  claimed({ path }, { report, project }) {
    const scripts = pathsUnder(project.tree, parentOf(path)).filter((inner) => inner.endsWith('.py'));
    for (const file of scripts.map((inner) => project.files.get(inner))) {
      for (const { match, span } of hitsIn(file, /(?<![\w.])(?:(?:eval|exec|os\.system)(?=\()|subprocess\b)/g)) {
        if (file.source.before(span.start).includes('#')) continue;
        report({
          file,
          span,
          message: `${match[0]} can run code beyond the declared capabilities.`,
          help: 'Use the plugin API instead.',
        });
      }
    }
  },
});

export const bach: Preset = {
  name: 'bach',
  summary: 'For BACH plugins, whose `plugin.json` has a `manifest_version`.',
  ownRules: [manifest, trust, code],
  rules: {},
};
