# yaml-language-server: $schema=../../../../schemas/diagram.schema.json
# Sample: counts the 1s, and not the value.
states:
  A: 0 -> A, 1 -> B, accepting
  B: 0 -> B, 1 -> C
  C: 0 -> C, 1 -> A
