# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  composite_section: {5.8.1.2: "4.1"}
  plastic_stresses: {5.8.1.2.1: 4.1.1}
  strain_compatibility: {5.8.1.2.2: 4.1.2}
  composite_materials: {5.8.1.3: "4.2"}
  composite_bridge_column: {5.8.1.3: 4.2(3)}
  filled_class: {5.8.1.4: 4.3.1, 5.8.1.4-1: 4.3-1}
  encased_section: {5.8.2.1: 4.4.1}
  encased_column: {5.8.2.1.3: 4.4.1.3, job: {grade: SM355}}
  encased_limits: {5.8.2.1.1: 4.4.1.1, 5.8.2.1.1-1: 4.4-1}
  encased_bridge_ties: {5.8.2.1.1: 4.4.1.1(4)}
  composite_buckling: {5.8.2.1.2: 4.4.1.2, 5.8.2.1.2-1: 4.4-2, 5.8.2.1.2-2: 4.4-3, mended: [P_n]}
  composite_elastic_buckling: {5.8.2.1.2: 4.4.1.2, 5.8.2.1.2-4: 4.4-5}
  encased_tension: {5.8.2.1.3: 4.4.1.3, 5.8.2.1.3-1: 4.4-8}
  encased_details: {5.8.2.1.4: 4.4.1.4}
  filled_section: {5.8.2.2: 4.4.2}
  filled_column: {5.8.2.2.3: 4.4.2.3}
  filled_limits: {5.8.2.2.1: 4.4.2.1}
  filled_tension: {5.8.2.2.3: 4.4.2.3, 5.8.2.2.3-1: 4.4-18}
  load_transfer: {5.8.2.4.1: 4.4.3.1}
  force_allocation: {5.8.2.4.2: 4.4.3.2, 5.8.2.4.2-1: 4.4-19, 5.8.2.4.2-2: 4.4-20, 5.8.2.4.2-3: 4.4-21}
  direct_bond: {5.8.2.4.3: 4.4.3.3, 5.8.2.4.3-3: 4.4-24, 5.8.2.4.3-5: 4.4-25, table 5.8.2.4.3-1: 4.4-1, mended: [cover]}
  load_introduction: {5.8.2.4.4: 4.4.3.4}
  interface_shear: {5.8.2.4.5: 4.4.3.5}
  slab_width: {6.2.2.2.1(1): 4.5.1(2)}
  construction_stage: {6.2.2.2.1(2): 4.5.1(3), 6.2.2: "4.5", 6.2.2.1: "-"}
  composite_beam_strength: {6.2.2.2.2: 4.5.2}
  positive_moment: {6.2.2.2.2(1): 4.5.2(2)}
  elastic_section: {6.2.2.2.2(1)②: 4.5.2(2)②}
  negative_moment: {6.2.2.2.2(2): 4.5.2(3)}
  filled_first_yield: {6.2.2.2.4: 4.5.4}
  composite_shear: {5.8.2.3: 4.6.1}
  composite_bending: {6.2.2.3: 4.7.1}
  stud_details: {6.2.2.2.2(5): 4.8.2, 6.2.2.2.2(5)④나: 4.8.2.4(3), 6.2.2.2.2(3): 4.5.2(4), 6.2.2.2.2(5)④: 4.8.2.4(4)}
  slab_channel_strength: {6.2.2.2.2(5)②: 4.8.2.2, 6.2.2.2.2-4: 4.8-2}
  anchor_layout: {6.2.2.2.2(5)④: 4.8.2.4}
  composite_anchor: {5.8.2.5: 4.8.3, job: {t_base: 15 mm}}
  embedded_stud_shear: {5.8.2.5.2: 4.8.3.1, 5.8.2.5.2-1: 4.8-3}
  embedded_stud_tension: {5.8.2.5.3: 4.8.3.2, 5.8.2.5.3-1: 4.8-4}
  embedded_stud_interaction: {5.8.2.5.4: 4.8.3.3, 5.8.2.5.4-1: 4.8-5}
  embedded_channel: {5.8.2.5.5: 4.8.3.4, 5.8.2.5.5-1: 4.8-6}
  embedded_anchor_details: {5.8.2.5.6: 4.8.3.5}
