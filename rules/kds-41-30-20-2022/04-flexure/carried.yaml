# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  plastic_stresses: {4.1.1: 4.1.1.2(1)①}
  composite_section: {"4.1": 4.1.1.2}
  strain_compatibility: {4.1.2: 4.1.1.2(1)②}
  filled_flexure_class: {4.3.2.1.1.1: 4.1.1.4(2), 4.3-3: 4.1-2}
  construction_stage: {4.5.1(3): 4.1.3.1(1)②, "4.5": "-"}
  slab_width: {4.5.1(2): 4.1.3.1(1)①}
  composite_beam_strength: {4.5.2: 4.1.3.2}
  negative_moment: {4.5.2(3): 4.1.3.2(1)②}
  positive_moment: {4.5.2(2): 4.1.3.2(1)①}
  slab_shear: {4.5.2(5): 4.1.3.2(1)④, 4.5-1a: 4.1-19, 4.5-1b: 4.1-20, 4.5-1c: 4.1-21, 4.5-2a: 4.1-22, 4.5-2b: 4.1-23,
    4.8.2.3: 4.1.8.2(1)③, mended: [studs_full]}
  slab: {4.5.2(4): 4.1.3.2(1)③, mended: [rib_height]}
  elastic_section: {4.5.2(2)②: 4.1.3.2(1)①나}
  filled_flexure: {4.5.4: 4.1.3.4, 4.5-3: 4.1-24, 4.5-4: 4.1-25, 4.3.2: 4.1.1.4(2), 4.3-2: 4.1-2, mended: [M_n]}
  filled_first_yield: {4.5.4: 4.1.3.4}
  composite_shear: {4.6.1: 4.1.4.1}
  composite_interaction: {4.7.1: 4.1.5, mended: [composite_interaction]}
  composite_bending: {4.7.1: 4.1.5}
  anchor_layout: {4.8.2.4: 4.1.8.2(1)④}
  slab_channel_strength: {4.8.2.2: 4.1.8.2(1)②, 4.8-2: 4.1-34}
  stud_details: {4.8.2: 4.1.8.2, 4.8.2.4(3): 4.1.8.1, 4.5.2(4): 4.1.3.2(1)③, 4.8.2.4(4): 4.1.8.2(1)④}
  stud_strength: {4.8.2.1: 4.1.8.2(1)①, 4.3-4: 4.1-4, 4.8-1: 4.1-33, mended: [R_g]}
