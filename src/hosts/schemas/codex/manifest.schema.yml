type: object
required: [name]
properties:
  name: { type: string }
  version:
    type: [string, "null"]
    pattern: "^\\s*([\\w.+-]+\\s*)?$"
    expects: a string of letters, digits, ".", "+", "_" and "-"
    help: 'Write it in quotes and without spaces, such as "1.0.0".'
  description: &text { type: [string, "null"], expects: a string }
  keywords: &texts { type: array, items: { type: string }, help: 'Write it as ["one", "two"].' }
  apps: *text
  skills:
    {
      type: [string, array, "null"],
      expects: a path or a list of paths,
      items: { type: string, help: 'Write a path such as "./skills/".' },
    }
  mcpServers: { type: [string, object, "null"], expects: one path or a map of servers }
  hooks: { type: [string, array, object, "null"], expects: "a path, a list or a map" }
  interface:
    type: [object, "null"]
    expects: a map
    properties:
      displayName: *text
      shortDescription: *text
      longDescription: *text
      developerName: *text
      category: *text
      websiteURL: *text
      privacyPolicyURL: *text
      termsOfServiceURL: *text
      brandColor: *text
      composerIcon: *text
      logo: *text
      logoDark: *text
      capabilities: *texts
      screenshots: *texts
      defaultPrompt: { maxItems: 3, help: Keep the three that matter most. }
