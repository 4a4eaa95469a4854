# yaml-language-server: $schema=../../grammar/words.schema.json
# Kinds of combination
strength: 강도설계법
allowable-stress: 허용응력설계법
accidental: 돌발하중

# Choices within a combination
none: 없음
all: 전체

# Symbols in formulas: load effects
sense: 부호
