type: object
properties:
  outputStyle: { type: string }
  permissions:
    type: object
    properties:
      allow: &texts { type: array, items: { type: string } }
      ask: *texts
      deny: *texts
      additionalDirectories: *texts
      defaultMode: { type: string }
  sandbox:
    type: object
    help: 'Write it as {"enabled": true}.'
    properties:
      enabled: &flag { type: boolean, help: Write true or false without quotes. }
      failIfUnavailable: *flag
      allowUnsandboxedCommands: *flag
      autoAllowBashIfSandboxed: *flag
      excludedCommands: *texts
      network:
        type: object
        properties:
          { allowedDomains: *texts, deniedDomains: *texts, allowUnixSockets: *texts, allowAllUnixSockets: *flag }
      filesystem:
        type: object
        properties: { allowWrite: *texts, denyWrite: *texts, allowRead: *texts, denyRead: *texts }
