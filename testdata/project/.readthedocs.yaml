version: 2
sphinx:
  configuration: docs/conf.py
