# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stud_material
clause: "2.6.2"
title: {ko: 스터드 전단연결재, en: Stud shear connectors}
shared: true
quantities:
  stud_diameter: {name: {ko: 스터드의 줄기 지름, en: Shank diameter of the stud}, unit: mm}
  F_y_stud: {name: {ko: 스터드의 항복강도, en: Yield strength of the stud}, unit: MPa}
  F_u_stud: {name: {ko: 스터드의 인장강도, en: Tensile strength of the stud}, unit: MPa}
requirements:
  standard_size:
    name: {ko: 스터드의 표준 지름, en: Standard diameter of a stud}
    kind: advice
    require: stud_diameter in [19*mm, 22*mm, 25*mm]
  least_yield:
    name: {ko: 스터드의 최소 항복강도, en: Least yield strength of a stud}
    kind: detailing
    require: F_y_stud >= 235*MPa
  least_tensile:
    name: {ko: 스터드의 최소 인장강도, en: Least tensile strength of a stud}
    kind: detailing
    require: F_u_stud >= 400*MPa
examples:
  - source: read from the text
    cases:
      - {given: {stud_diameter: 16 mm}, expect: {standard_size: exceeded}}
      - {given: {stud_diameter: 19 mm}, expect: {standard_size: pass}}
      - {given: {stud_diameter: 22 mm}, expect: {standard_size: pass}}
      - {given: {stud_diameter: 25 mm}, expect: {standard_size: pass}}
      - {given: {F_y_stud: 235 MPa, F_u_stud: 400 MPa}, expect: {least_yield: pass, least_tensile: pass}}
      - {given: {F_y_stud: 234 MPa, F_u_stud: 399 MPa}, expect: {least_yield: fail, least_tensile: fail}}
