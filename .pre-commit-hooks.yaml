- id: n4lint
  name: n4lint
  description: Checks the annotations of N4JS code.
  entry: n4lint check --force-exclude
  language: node
  files: \.n4js[dx]?$
  require_serial: true
- id: n4lint-project
  name: n4lint
  description: Checks the annotations of the whole project, and so also the files that a commit breaks.
  entry: n4lint check
  language: node
  pass_filenames: false
  always_run: true
