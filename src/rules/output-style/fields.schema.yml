properties:
  name: { type: string }
  description: { type: string }
  keep-coding-instructions: &flag { enum: [true, false, "true", "false"], expects: true or false }
  force-for-plugin: *flag
