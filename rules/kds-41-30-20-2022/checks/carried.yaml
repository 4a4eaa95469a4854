# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  composite_intermediate_moment_frame: {"4.5": 4.2.10, 4.5.1: 4.2.10.1, 4.5.3: 4.2.10.3, 4.5.4: 4.2.10.4,
    4.5.2: 4.2.10.2}
  composite_ordinary_moment_frame: {"4.6": 4.2.11, 4.6.1: 4.2.11.1, 4.6.3: 4.2.11.3, 4.6.2: 4.2.11.2, 4.6.4: 4.2.11.4}
  composite_plate_shear_wall: {"4.12": 4.2.17, 4.12.1: 4.2.17.1, 4.12.3: 4.2.17.3, mended: [composite_plate_shear_wall]}
  composite_special_shear_wall: {"4.11": 4.2.16, 4.11.1: 4.2.16.1, 4.11.2(1): 4.2.16.2(1), 4.11.2(2): 4.2.16.2(2),
    mended: [composite_special_shear_wall]}
  composite_truss: {4.9.3: 4.1.9.3, 4.9.3.2: 4.1.9.3(2), 4.9.3.3: "-"}
