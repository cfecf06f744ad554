type: object
required: [name, source]
properties:
  name: &text { type: string }
  description: *text
  version: *text
  category: *text
  homepage: *text
  license: *text
  repository: { type: string, help: Write just the URL. }
  keywords: &texts { type: array, items: *text, help: 'Write it as ["one", "two"].' }
  tags: *texts
  author:
    type: object
    help: 'Write it as {"name": "..."}.'
    properties:
      email:
        {
          type: string,
          pattern: "^[^\\s@]+@[^\\s@]+\\.[A-Za-z]{2,}$",
          expects: an email address,
          help: "Correct it, or leave it out.",
        }
  source:
    type: [string, object]
    help: 'Give a path such as "./plugins/name", or a map such as {"source": "github", "repo": "owner/name"}.'
    required: [source]
    properties:
      source:
        {
          enum: [github, url, git-subdir],
          help: 'For a folder of this repository, write just its path, as in "source": "./plugins/name".',
        }
    allOf:
      - { if: { required: [source], properties: { source: { const: github } } }, then: { required: [repo] } }
      - { if: { required: [source], properties: { source: { const: url } } }, then: { required: [url] } }
      - { if: { required: [source], properties: { source: { const: git-subdir } } }, then: { required: [url, path] } }
