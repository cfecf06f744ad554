properties:
  version: { const: 1, expects: the number 1, help: 'Write "version": 1.' }
