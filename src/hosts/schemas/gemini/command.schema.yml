required: [prompt]
properties:
  prompt: { type: string, help: 'Write prompt = "..." above any [table].' }
  description: { type: string }
