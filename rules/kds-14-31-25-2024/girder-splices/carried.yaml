# yaml-language-server: $schema=../../../grammar/carried.schema.json
# The 2024 text says that these moved to the standard for steel bridges. They stand here as in 2014, without numbers.
carried:
  girder_splice_steel: {9.2.1: "-"}
  girder_splice_general: {9.2.1(1): "-", "9.2": "-", 9.2.1: "-", reword: {6.3.1.6: KDS 14 31 10 4.3.3.1.6}}
  girder_splice_stresses: {9.2.1(1): "-", 9.2.1(2): "-"}
  girder_splice_shear: {9.2.1(2): "-", 9.2.1-1: "-", 9.2.1-2: "-"}
  girder_web_bolts: {9.2.1(2): "-"}
  girder_web_splice: {9.2.1(2): "-", 9.2.1(1): "-"}
  girder_splice_design: {9.2.1(3): "-", 9.2.1-3: "-", 9.2.1-5: "-", 9.2.1(2): "-", mended: [R_h],
    reword: {6.3.1.8: 4.3.3.1.8, 식 9.2.1-3: 2014년판 식 9.2.1-3, for 9.2.1-3: for 9.2.1-3 of 2014,
    식 9.2.1-5: 2014년판 식 9.2.1-5, in 9.2.1-5: in 9.2.1-5 of 2014}}
  girder_splice_ply: {9.2.1(3): "-", 9.2.1-6: "-"}
  girder_flange_splice: {9.2.1(3): "-", 9.2.1-4: "-", 9.2.1(1): "-", 9.1.1.10(5): 4.1.1.10(5), mended: [P_s],
    reword: {4장 및 9.1.4.1: 4.1.4.1, chapter 4 and 9.1.4.1: 4.1.4.1}}
  girder_splice_slip: {9.2.1(3): "-", 9.2.1-7: "-"}
