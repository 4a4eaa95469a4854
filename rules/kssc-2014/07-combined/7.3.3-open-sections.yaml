# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: open_torsion
clause: "7.3.3"
title: {ko: 비틀림과 조합응력을 받는 비강관 부재, en: Other sections under torsion and combined stress}
applies: shape not in ["B", "P"] and (T_u != 0 or given(f_un) or given(f_uv))
quantities:
  f_un:
    name: {ko: 비틀림을 포함한 최대 수직응력, en: Largest normal stress with torsion}
    help: {ko: 비틀림 해석으로 구한다., en: It comes from a torsional analysis.}
    unit: MPa
    min: 0
    demand: true
  f_uv:
    name: {ko: 비틀림을 포함한 최대 전단응력, en: Largest shear stress with torsion}
    help: {ko: 비틀림 해석으로 구한다., en: It comes from a torsional analysis.}
    unit: MPa
    min: 0
    demand: true
  F_cr_torsion:
    name: {ko: 해석으로 구한 단면의 좌굴응력, en: Buckling stress of the section from an analysis}
    printed: F_cr
    unit: MPa
  phi_T: tube_torsion.phi_T
  F_n_normal: {name: {ko: 수직응력 항복의 공칭응력, en: Nominal stress for normal yielding}, unit: MPa, eq: 7.3.3-1, value: F_y}
  F_n_shear: {name: {ko: 전단응력 항복의 공칭응력, en: Nominal stress for shear yielding}, unit: MPa, eq: 7.3.3-2, value: 0.6*F_y}
  F_n_buckling: {name: {ko: 좌굴의 공칭응력, en: Nominal stress for buckling}, unit: MPa, eq: 7.3.3-3, value: F_cr_torsion}
requirements:
  normal_stress: {name: {ko: 비틀림과 수직응력, en: Normal stress with torsion}, require: f_un <= phi_T*F_n_normal}
  shear_stress: {name: {ko: 비틀림과 전단응력, en: Shear stress with torsion}, require: f_uv <= phi_T*F_n_shear}
  buckling:
    name: {ko: 비틀림과 좌굴, en: Buckling with torsion}
    require: max(f_un, f_uv) <= phi_T*F_n_buckling
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 315 MPa, T_u: 5 kN*m}
    cases:
      - given: {f_un: 250 MPa, f_uv: 100 MPa, F_cr_torsion: 300 MPa}
        expect: {F_n_normal: 315 MPa, F_n_shear: 189 MPa, F_n_buckling: 300 MPa, normal_stress: 0.881834,
                 shear_stress: 0.587889, buckling: 0.925926}
      - given: {f_un: 283 MPa, f_uv: 170 MPa, F_cr_torsion: 315 MPa}
        expect: {normal_stress: pass, shear_stress: pass, buckling: pass}
      - given: {f_un: 285 MPa, f_uv: 171 MPa, F_cr_torsion: 315 MPa}
        expect: {normal_stress: fail, shear_stress: fail, buckling: fail}
      - {given: {f_un: 50 MPa, f_uv: 100 MPa, F_cr_torsion: 150 MPa}, expect: {buckling: 0.740741}}
      - {given: {T_u: 0 kN*m, f_un: 50 MPa}, expect: {applies: true}}
      - {given: {T_u: 0 kN*m, f_uv: 50 MPa}, expect: {applies: true}}
      - {given: {T_u: 0 kN*m}, expect: {applies: false}}
      - {given: {section: B-200x150x9}, expect: {applies: false}}
