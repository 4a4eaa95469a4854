# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  filled_class: {4.3.1: 4.1.1.4, 4.3-1: 4.1-1}
  composite_buckling: {4.4.1.2: 4.1.2.1(2), 4.4-2: 4.1-2, 4.4-3: 4.1-3}
  composite_elastic_buckling: {4.4.1.2: 4.1.2.1(2), 4.4-5: 4.1-5}
  encased_details: {4.4.1.4: 4.1.2.1(5)}
  encased_section: {4.4.1: 4.1.2.1}
  encased_strength: {4.4.1.2: 4.1.2.1(2), 4.4-4: 4.1-4, 4.2-7: 4.1-7, 4.2-6: 4.1-6, mended: [C_1]}
  encased_tension: {4.4.1.3: 4.1.2.1(3), 4.4-8: 4.1-8}
  filled_section: {4.4.2: 4.1.2.2}
  filled_tension: {4.4.2.3: 4.1.2.2(3), 4.4-18: 4.1-18}
  force_allocation: {4.4.3.2: 4.1.6.2, 4.4-19: 4.1-26, 4.4-20: 4.1-27, 4.4-21: 4.1-28}
  direct_bond: {4.4.3.3: 4.1.6.3, 4.4-25: 4.1-32, 4.4-24: 4.1-31, 4.4-1: 4.1-3}
  load_introduction: {4.4.3.4: 4.1.6.4}
  diaphragms_and_collectors: {"4.10": 4.1.7}
  stud_on_flange: {4.8.1: 4.1.8.1}
  embedded_anchor_details: {4.8.3.5: 4.1.8.3(6)}
  embedded_anchors: {4.8.3: 4.1.8.3(1), 4.8-2: 4.1-5}
  embedded_stud_interaction: {4.8.3.3: 4.1.8.3(4), 4.8-5: 4.1-37}
  embedded_stud_shear: {4.8.3.1: 4.1.8.3(2), 4.8-3: 4.1-35}
  embedded_stud_tension: {4.8.3.2: 4.1.8.3(3), 4.8-4: 4.1-36}
