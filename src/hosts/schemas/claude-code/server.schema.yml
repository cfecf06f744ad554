type: object
properties:
  type: { enum: [stdio, http, streamable-http, sse, ws, sdk], expects: '"stdio", "http", "sse" or "ws"' }
  command: &text { type: string }
  args: { type: array, items: *text, help: 'Give each argument as its own string, such as ["-y", "name"].' }
  env: &texts { type: object, additionalProperties: { type: string, help: Put the value in quotes. } }
  url: *text
  headers: *texts
  headersHelper: *text
  oauth: { type: object }
  timeout: { type: number }
  alwaysLoad: { type: boolean }
if: { required: [type] }
then:
  allOf:
    - { if: { properties: { type: { const: stdio } } }, then: { required: [command] } }
    - { if: { properties: { type: { enum: [http, streamable-http, sse, ws] } } }, then: { required: [url] } }
else:
  if: { required: [url], not: { required: [command] } }
  then: { required: [type], help: 'A server with a "url" needs "type": "http", "sse" or "ws".' }
  else: { required: [command] }
