- id: skillgate
  name: skillgate
  description: Lint the Agent Skills and plugins that the changed files belong to.
  language: node
  entry: skillgate --allow-empty --as-full-run
  # Any file can be part of a skill, and one process sees all of them together.
  types: []
  require_serial: true
