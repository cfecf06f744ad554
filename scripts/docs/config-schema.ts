import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { optionsSchemaOf } from '../../src/config/check-rules.js';
import { HOST_IDS } from '../../src/hosts/index.js';
import { PRESETS } from '../../src/presets/index.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';

interface Shape {
  properties: {
    hosts: object;
    rules: { description: string; additionalProperties: { else: object } };
    overrides: { items: { properties: object } };
  };
}

/** The schema that the CLI checks a config against, with every rule and its options added for editors. */
export function configSchema(): object {
  const text = readFileSync('src/config/config.schema.yml', 'utf8');
  const shape = JSON.parse(JSON.stringify(parse(text), (key, value) => (key === 'help' ? undefined : value))) as Shape;
  const level = { $ref: '#/definitions/level' };
  const settings = [...BUILT_IN_RULES, ...PRESETS.flatMap(({ ownRules = [] }) => ownRules)].map((rule) => {
    const options = optionsSchemaOf(rule);
    return [
      rule.id,
      {
        description: rule.docs.summary,
        anyOf: [level, { ...options, properties: { ...options.properties, severity: level } }],
      },
    ];
  });
  const { hosts, rules, overrides } = shape.properties;
  const reference = { $ref: '#/definitions/rules' };
  Object.assign(overrides.items.properties, { rules: reference });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'skillgate config',
    ...shape,
    properties: { ...shape.properties, hosts: { ...hosts, items: { enum: HOST_IDS } }, rules: reference },
    definitions: {
      level: rules.additionalProperties.else,
      rules: { ...rules, properties: Object.fromEntries(settings) },
    },
  };
}
