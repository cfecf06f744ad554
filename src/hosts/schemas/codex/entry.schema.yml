type: object
required: [name, source]
properties:
  name: &text { type: string }
  category: { type: [string, "null"], expects: a string }
  policy:
    type: object
    properties:
      installation: { enum: [AVAILABLE, NOT_AVAILABLE, INSTALLED_BY_DEFAULT] }
      authentication: { enum: [ON_INSTALL, ON_USE] }
      products:
        {
          type: [array, "null"],
          expects: a list,
          items: { enum: [codex, chatgpt, atlas, CODEX, CHATGPT, ATLAS], expects: '"codex", "chatgpt" or "atlas"' },
        }
  source:
    type: [string, object]
    help: 'Give a path such as "./plugins/name", or a map such as {"source": "url", "url": "..."}.'
    required: [source]
    properties:
      source:
        enum: [local, url, git-subdir, npm]
        help: 'For a git repository, write {"source": "url", "url": "https://..."}.'
      path: *text
      url: *text
    allOf:
      - { if: { required: [source], properties: { source: { const: local } } }, then: { required: [path] } }
      - { if: { required: [source], properties: { source: { const: url } } }, then: { required: [url] } }
      - { if: { required: [source], properties: { source: { const: git-subdir } } }, then: { required: [url, path] } }
      - { if: { required: [source], properties: { source: { const: npm } } }, then: { required: [package] } }
