# yaml-language-server: $schema=../../grammar/words.schema.json
# Symbols in formulas: splices
contact_share: 밀착 전달비율
