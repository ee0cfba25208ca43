- id: n4lint
  name: n4lint
  description: Checks the annotations of N4JS code.
  entry: n4lint check --force-exclude --unverified-idebug warning
  language: node
  files: \.n4js[dx]?$
  require_serial: true
