import rule from '../../../src/rules/structure/valid-data.js';
import { cases, skill } from '../../support/cases.js';

const data = (name, text) => skill({}, { [`assets/${name}`]: text });

cases(rule, {
  'finds a trailing comma': data('a.json', '{"url": "https://example.com/${a}"«,»}'),
  'finds bad YAML': data('a.yaml', 'a: 1\nb: «c: d»\n'),
  'finds it in a later document': data('a.yml', 'a: 1\n---\nb: «c: d»\n'),
  'accepts several documents, tags and repeated keys': data('a.yml', '---\na: !Ref b\n---\na: 1\na: 2\n'),
  'accepts an unindented line between brackets': data('a.yml', 'a:\n  b: [1,\n2]\n'),
  'finds a stray line after a comma': data('a.yml', 'a: b,\n«c»\n'),
  'accepts comments': data('a.json', '{\n  // The first.\n  "a": 1,\n}'),
  'accepts a trailing comma for TypeScript': data('tsconfig.json', '{"a": 1,}'),
  'accepts a value on each line': data('a.json', '{"a": 1}\n{"a": 2}\n'),
  'accepts a template in JSON': data('a.json', '{"port": {{PORT}}}'),
  'accepts a blank to fill in': data('a.json', '{"port": <port>}'),
  'accepts a Helm template': data('a.yaml', '{{- if .Values.a }}\na: b\n{{- end }}\n'),
  'accepts test data': skill({}, { 'tests/broken.json': '{' }),
});
