# yaml-language-server: $schema=../../schemas/diagram.schema.json
- description: an even number of a's
  language: a, b
  states:
    A: a -> B, b -> A, accepting
    B: a -> A, b -> B
  strings:
    ε: valid
    ab: invalid
    aba: valid
  regex: (b|ab*a)*
