# yaml-language-server: $schema=../../grammar/index.schema.json
# Every numbered heading, clause, equation and table of KDS 14 31 50:2024, in its order.
headings: [
  1, 1.3, 4.3, 4.3.3,
]
clauses: [
  1.1, 1.2, 1.3.1, 1.3.2, 1.4, 1.5, 2, 3, 4, 4.1, 4.2, 4.2.1, 4.2.2, 4.3.1, 4.3.2, 4.3.3.1, 4.3.3.2,
]
