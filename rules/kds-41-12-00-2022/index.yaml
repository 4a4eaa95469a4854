# yaml-language-server: $schema=../../grammar/index.schema.json
# Every numbered clause and equation of 1.6 and 1.7, the only part of the standard that is encoded.
clauses: [1.6, 1.7, 1.7.1, 1.7.2, 1.7.3]
equations: [
  1.7-1, 1.7-2, 1.7-3, 1.7-4, 1.7-5, 1.7-6, 1.7-7, 1.7-8, 1.7-9, 1.7-10, 1.7-11, 1.7-12, 1.7-13, 1.7-14, 1.7-15,
  1.7-16, 1.7-17,
]
