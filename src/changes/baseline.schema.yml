type: object
required: [version, findings]
properties:
  version: { const: 1, help: A newer skillgate may have written it. }
  findings:
    type: array
    items:
      type: object
      required: [file, rule, severity, fingerprint]
      properties:
        file: { type: string }
        rule: { type: string }
        severity: { enum: [error, warning, info] }
        fingerprint: { type: string }
        sketch: { type: string }
        message: { type: string }
