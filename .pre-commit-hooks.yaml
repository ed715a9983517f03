- id: st-check
  name: st.extract --check
  description: Finds unclosed blocks, repeated keys and other slips in StructuredText files.
  language: node
  entry: st-check
  files: (?i)\.st$
  # A schema is not a record, so it would fail against itself.
  exclude: (?i)\.schema\.st$
  # One process must see all the files, for a schema's unique values.
  require_serial: true
