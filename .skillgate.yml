# The demo is broken on purpose. It has a config of its own, so "skillgate examples/demo" still lints it.
ignore:
  - examples/demo

rules:
  # The plugin's version is the package's, and rises with a release.
  plugin.version-bump: off

overrides:
  # The bundles hold the security rules' own patterns and examples.
  - files: dist/*.js
    rules:
      security.*: off
