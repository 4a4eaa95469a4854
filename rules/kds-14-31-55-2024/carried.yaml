# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  simplified_ponding: {11.1: 4.2.1, 11.1-1: 4.2-1, 11.1-2: 4.2-2, mended: [deck_stiffness],
    reword: {11.2(3): 4.2.2(3), 11.1에도: 4.2.1에도, in 11.1: in 4.2.1}}
