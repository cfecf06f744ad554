properties:
  description: &text { type: string, help: Put the text in quotes. }
  model: { type: string, help: "Write it as provider/model, or leave it out." }
  prompt: *text
  variant: *text
  mode: { enum: [subagent, primary, all] }
  temperature: &number { type: number, help: Write the number without quotes. }
  top_p: *number
  steps: &count { type: integer, minimum: 1 }
  maxSteps: *count
  disable: &flag { type: boolean, help: Write true or false without quotes. }
  hidden: *flag
  options: { type: object }
  tools:
    type: object
    help: "Write a map such as {write: false}, or leave it out."
    additionalProperties: *flag
  color:
    type: string
    pattern: "^(#[0-9a-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$"
    expects: a quoted "#RRGGBB" or a colour of the theme
    help: 'Write "#3366FF" with its quotes, or primary, secondary, accent, success, warning, error or info.'
  permission:
    if: { type: object }
    then:
      additionalProperties:
        if: { type: object }
        then: { additionalProperties: &action { enum: [allow, ask, deny] } }
        else: *action
    else: *action
