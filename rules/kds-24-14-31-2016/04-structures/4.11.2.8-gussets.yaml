# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: truss_gusset
clause: "4.11.2.8"
title: {ko: 트러스의 연결판, en: Gusset plate of a truss}
apply:
  plate: {clause: steel.steel_strengths, with: {t_max: t, structure: '"bridge"'}}
  material: {clause: steel.steels, with: {shape: '"PL"', t_max: t, structure: '"bridge"'}}
  thin: {clause: least_thickness, with: {t_part: t, part: '"structural"'}}
quantities:
  b: {name: {ko: 검토 단면의 길이, en: Length of the section checked}, unit: mm, typical: [300, 2000]}
  P_u: {name: {ko: 판 1장의 단면에 수직한 힘, en: Force normal to the section of one plate}, unit: N, min: 0, demand: true}
  M_u: {name: {ko: 판 1장의 면내 모멘트, en: In-plane moment on one plate}, unit: N*mm, signed: true, demand: true}
  V_u: {name: {ko: 판 1장의 전단력, en: Shear on one plate}, unit: N, signed: true, demand: true}
  shear_kind:
    name: {ko: 전단의 종류, en: Kind of shear}
    help: {ko: uniform은 휨이 없는 순수전단이다., en: 'Uniform shear is pure shear, with no bending.'}
    choices: [uniform, flexural]
    default: flexural
  l_edge: {name: {ko: 지지되지 않은 가장자리의 길이, en: Longest unsupported edge}, unit: mm, typical: [200, 1200]}
  edge_stiffened: {name: {ko: 가장자리의 보강 여부, en: The edge is stiffened}, type: flag, default: false}
  f_max:
    name: {ko: 휨과 축력에 의한 최대응력, en: Largest stress from bending and axial force}
    unit: MPa
    min: 0
    value: P_u/(b*t) + 6*abs(M_u)/(t*b**2)
  f_v: {name: {ko: 평균 전단응력, en: Mean shear stress}, unit: MPa, min: 0, value: abs(V_u)/(b*t)}
  F_r:
    name: {ko: 수직응력의 한계, en: Limit of the normal stress}
    unit: MPa
    value: factors.phi_f*plate.F_y
    erratum: {ko: 원문의 φ_v는 φ_f이다. 값은 같다., en: 'The text has phi_v for phi_f, which has the same value.'}
  k_shear:
    name: {ko: 전단응력 분포의 계수, en: Factor for the distribution of shear}
    cases:
      - {when: shear_kind == "uniform", value: 1}
      - {when: shear_kind == "flexural", value: 0.74}
  F_vr: {name: {ko: 전단응력의 한계, en: Limit of the shear stress}, unit: MPa, value: factors.phi_v*k_shear*plate.F_u/sqrt(3)}
  F_vy:
    name: {ko: 항복강도로 구한 전단응력의 한계, en: The same limit from the yield strength}
    unit: MPa
    value: F_vr*plate.F_y/plate.F_u
    reading:
      ko: 원문의 한계는 인장강도에 근거하여 전단항복을 막지 못한다. 항복강도로 구한 한계를 넘으면 알린다.
      en: >-
        The printed limit rests on F_u and lets the plate yield in shear. A stress above the same limit with F_y is
        reported.
  l_edge_max:
    name: {ko: 보강하지 않는 가장자리의 최대길이, en: Longest edge without a stiffener}
    unit: mm
    value: 2.06*sqrt(E/plate.F_y)*t
includes: [plate, material, thin, bridge_limit_states]
requirements:
  normal_stress: {name: {ko: 휨과 축력, en: Bending with axial force}, require: f_max <= F_r}
  shear: {name: {ko: 전단, en: Shear}, require: f_v <= F_vr}
  shear_yield: {name: {ko: 전단항복, en: Yielding in shear}, kind: advice, require: f_v <= F_vy}
  yielded:
    name:
      ko: '경고: 연결판이 전단으로 항복한다. 원문의 한계는 이를 허용하지만, 판을 두껍게 하거나 항복해도 됨을 보인다'
      en: 'Warning: the plate yields in shear. The printed limit allows it; thicken the plate or show that it may yield'
    kind: manual
    when: f_v > F_vy
  pure_shear:
    name: {ko: 모멘트가 있는 단면의 전단은 flexural이다, en: The shear on a section with a moment is flexural}
    kind: input
    require: shear_kind == "flexural" or M_u == 0
  free_edge:
    name: {ko: 보강하지 않은 가장자리의 길이, en: Length of an unstiffened edge}
    kind: detailing
    when: not edge_stiffened
    require: l_edge <= l_edge_max
  edge_column:
    name: {ko: 가장자리는 보강 여부와 관계없이 기둥으로 설계한다, en: 'The edge, stiffened or not, is designed as a column'}
    kind: manual
  connection:
    name:
      ko: 항복, 파단, 블록전단과 좌굴은 connection-element로, 볼트는 bolted-joint로 따로 검토한다
      en: Yielding, rupture, block shear and buckling are checked by connection-element, and the bolts by bolted-joint
    kind: manual
  layout:
    name: {ko: 볼트는 부재축에 대칭으로 접촉면 전체에 배치한다, en: Bolts are symmetric about each member and cover its contact face}
    kind: manual
check:
  results: [f_max, F_r, f_v, F_vr, l_edge_max]
  job: {grade: SM490, t: 16 mm, b: 1200 mm, P_u: 1500 kN, M_u: 400 kN*m, V_u: 1800 kN, l_edge: 600 mm}
examples:
  - source: computed from the text
    given: {grade: SM490, t: 12 mm, b: 800 mm, l_edge: 600 mm}
    cases:
      - given: {P_u: 1200 kN, M_u: 200 kN*m, V_u: 900 kN}
        expect: {f_max: 281.25 MPa, F_r: 315 MPa, f_v: 93.75 MPa, F_vr: 209.35 MPa, F_vy: 134.58 MPa,
                 l_edge_max: 630.62 mm, shear_yield: pass, yielded: not-applicable, verdict: pass}
      - {given: {P_u: 1200 kN, M_u: 250 kN*m, V_u: 0 kN}, expect: {normal_stress: 1.0169, verdict: fail}}
      - given: {P_u: 0 kN, M_u: 0 kN*m, V_u: 1800 kN, shear_kind: uniform}
        expect: {F_vr: 282.9 MPa, F_vy: 181.87 MPa, shear: 0.66277, shear_yield: exceeded, yielded: manual,
                 verdict: pass}
      - {given: {P_u: 0 kN, M_u: 0 kN*m, V_u: 2050 kN}, expect: {shear: fail, verdict: fail}}
      - {given: {M_u: 10 kN*m, V_u: 900 kN, shear_kind: uniform}, expect: {pure_shear: refuse}}
      - {given: {l_edge: 640 mm}, expect: {free_edge: fail}}
      - {given: {l_edge: 640 mm, edge_stiffened: true}, expect: {free_edge: not-applicable}}
      - {given: {P_u: 0 kN, M_u: -128 kN*m, V_u: -960 kN}, expect: {f_max: 100 MPa, f_v: 100 MPa}}
      - {given: {t: 7.5 mm}, expect: {least_thickness.thickness: fail}}
      - {given: {grade: SS490}, expect: {steels.bridge_grade: fail}}
  - source: computed from the text, with a TMC plate over 80 mm, which only a bridge may have
    given: {grade: SM490-TMC, t: 90 mm}
    expect: {F_r: 315 MPa}
