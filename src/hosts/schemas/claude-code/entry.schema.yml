# What a marketplace entry has on top of the fields of plugin.json.
type: object
required: [source]
properties:
  category: &text { type: string }
  tags: { type: array, items: *text }
  strict: { type: boolean }
  source:
    type: [string, object]
    help: 'Give a path such as "./plugins/name", or a map such as {"source": "github", "repo": "owner/name"}.'
    required: [source]
    properties:
      source:
        {
          enum: [github, url, git-subdir, npm, archive, command],
          help: 'Name the kind under "source": github, url (any git URL), git-subdir, npm, archive or command.',
        }
      repo: *text
      url: *text
      path: *text
      ref: *text
      package: *text
      sha: { type: string, pattern: "^[0-9a-f]{40}$", expects: a full commit id of 40 lower-case hex digits }
      timeout: { type: number, maximum: 600 }
      mode: { enum: [copy, link] }
    allOf:
      - { if: { required: [source], properties: { source: { const: github } } }, then: { required: [repo] } }
      - { if: { required: [source], properties: { source: { const: url } } }, then: { required: [url] } }
      - { if: { required: [source], properties: { source: { const: git-subdir } } }, then: { required: [url, path] } }
      - { if: { required: [source], properties: { source: { const: npm } } }, then: { required: [package] } }
      - { if: { required: [source], properties: { source: { const: command } } }, then: { required: [command] } }
      - if: { required: [source], properties: { source: { const: archive } } }
        then: { required: [url], properties: { url: { pattern: "^https://", expects: an https URL } } }
