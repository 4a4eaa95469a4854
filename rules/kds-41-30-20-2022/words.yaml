# yaml-language-server: $schema=../../grammar/words.schema.json
# Seismic design
high: 고연성
moderate: 중간연성
