type: [object, "null"]
properties:
  $schema: { type: string }
  extends:
    description: Presets, and local config files whose path starts with "./" or "../". Later ones win.
    type: [string, array]
    items: { type: string }
  hosts:
    description: The hosts that the skills and plugins must work in. Other hosts are then not mentioned.
    type: array
    minItems: 1
    items: { enum: [claude-code, codex, gemini, opencode, copilot, skills-cli, claude-api, cursor] }
    help: Write a list, such as [claude-code, codex].
  ignore:
    description: Globs of files and folders that are not linted, from the folder of this file.
    type: [array, "null"]
    items: &text { type: string, minLength: 1 }
  rules: &rules
    description: Levels and options by rule id, "family.*" or "*".
    type: [object, "null"]
    additionalProperties:
      if: { type: object }
      then: { properties: { severity: &level { enum: [error, warning, info, "on", "off"] } } }
      else: *level
  overrides:
    description: Rule settings for some files only.
    type: [array, "null"]
    items:
      type: object
      required: [files, rules]
      properties:
        files: { type: [string, array], minLength: 1, items: *text }
        rules: *rules
      additionalProperties: false
  known:
    description: Names to accept on top of the built-in lists.
    type: [object, "null"]
    properties:
      tools: &texts { type: array, items: *text }
      events: *texts
      fields: *texts
      models: *texts
    additionalProperties: false
  allow:
    description: Exceptions. Each entry excuses one finding.
    type: [array, "null"]
    items:
      type: object
      required: [rule, file, reason]
      properties:
        rule: *text
        file: *text
        reason: { type: string, minLength: 1, help: Say why the finding is acceptable. }
        contains: *text
        fingerprint: { type: string, help: Put it in quotes. }
      additionalProperties: false
additionalProperties: false
