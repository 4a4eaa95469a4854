# yaml-language-server: $schema=../../grammar/index.schema.json
# Every numbered clause, equation and table of 4.1, the only part of the standard that is encoded.
clauses: [4.1, 4.1.2, 4.1.3]
equations: [4.1-1, 4.1-2]
tables: [4.1-1, 4.1(철)-1, 4.1-2]
