properties:
  description: &text { type: string, help: Put the text in quotes. }
  agent: *text
  model: { type: string, help: "Write it as provider/model, or leave it out." }
  subtask: { type: boolean, help: Write true or false without quotes. }
