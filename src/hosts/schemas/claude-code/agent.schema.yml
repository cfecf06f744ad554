properties:
  tools: &names { type: [string, array, "null"] }
  disallowedTools: *names
  skills: *names
  model: { type: string }
  permissionMode: { enum: [default, manual, acceptEdits, auto, dontAsk, bypassPermissions, plan] }
  maxTurns: { type: integer, minimum: 1 }
  effort:
    if: { type: integer }
    else: { enum: [low, medium, high, xhigh, max] }
  memory: { enum: [user, project, local] }
  isolation: { enum: [worktree, remote] }
  color: { enum: [red, blue, green, yellow, purple, orange, pink, cyan] }
  background: { enum: [true, false, "true", "false"], expects: true or false }
  initialPrompt: { type: string }
