# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_plate
clause: "8.4.1.1"
covers: ["8.4", "8.4.1.2", "8.4.1.3", "8.4.1.9", "8.4.1.10"]
title: {ko: 파형강판의 규격, en: Corrugated plates}
quantities:
  corrugation_pitch: {name: {ko: 골의 피치, en: Pitch of the corrugations}, printed: p, unit: mm, typical: [150, 500]}
  corrugation_depth: {name: {ko: 골의 깊이, en: Depth of the corrugations}, printed: d, unit: mm, typical: [50, 250]}
  corrugation: {name: {ko: 파형강판의 종류, en: Kind of corrugation}, choices: [standard, deep], uncovered: true}
  t: {name: {ko: 강판의 두께, en: Thickness of the plate}, unit: mm, typical: [3, 9]}
  F_y:
    name: {ko: 파형강판의 항복강도, en: Yield strength of the plate}
    help: {ko: KS D 3503 또는 KS D 3506에 따른다., en: It comes from KS D 3503 or KS D 3506.}
    unit: MPa
    typical: [205, 450]
  A: {name: {ko: 단위길이당 단면적, en: Area per unit length}, unit: mm^2/mm, typical: [3, 12]}
  I: {name: {ko: 단위길이당 단면2차모멘트, en: Moment of inertia per unit length}, unit: mm^4/mm, typical: [1000, 30000]}
  Z:
    name: {ko: 단위길이당 소성단면계수, en: Plastic modulus per unit length}
    help:
      ko: 강재로 보강하면 두 단면의 값을 더한다. 그 사이를 콘크리트로 채우면 강재만의 합성단면으로 구한다(8.4.1.9).
      en: With steel ribs add the two moduli; if concrete fills the gap, take the two steels as one section (8.4.1.9).
    unit: mm^3/mm
    typical: [50, 500]
  r: {name: {ko: 파형강판의 회전반경, en: Radius of gyration of the plate}, unit: mm, value: sqrt(I/A)}
tables:
  - table: 8.4.1.1-1
    by: [corrugation_pitch, corrugation_depth]
    gives: [corrugation]
    rows:
      - [150 <= corrugation_pitch <= 200, 50 <= corrugation_depth <= 55, standard]
      - [380 <= corrugation_pitch <= 500, 140 <= corrugation_depth <= 250, deep]
requirements:
  profile:
    name: {ko: 일반형 또는 대골형 파형강판이다, en: The corrugation is standard or deep}
    kind: scope
    require: corrugation in ["standard", "deep"]
  thickness: {name: {ko: 최소두께, en: Least thickness}, clause: "8.4.1.2", kind: detailing, require: t >= 3.0*mm}
  bolts:
    name: {ko: 볼트와 너트의 지압면은 구면이다, en: Bolts and nuts have spherical bearing faces}
    clause: "8.4.1.3"
    kind: manual
  coating:
    name: {ko: 내구성이 필요하면 강판과 연결재를 방식처리한다, en: Plates and fasteners that must last are protected from corrosion}
    clause: "8.4.1.10"
    kind: manual
examples:
  - source: read from the table
    tolerance: 0.0001
    cases:
      - {given: {corrugation_pitch: 150 mm, corrugation_depth: 50 mm}, expect: {corrugation: standard, profile: pass}}
      - {given: {corrugation_pitch: 200 mm, corrugation_depth: 55 mm}, expect: {corrugation: standard}}
      - {given: {corrugation_pitch: 380 mm, corrugation_depth: 140 mm}, expect: {corrugation: deep, profile: pass}}
      - {given: {corrugation_pitch: 500 mm, corrugation_depth: 250 mm}, expect: {corrugation: deep}}
      - {given: {corrugation_pitch: 204 mm, corrugation_depth: 55 mm}, expect: {profile: out-of-scope}}
      - {given: {corrugation_pitch: 200 mm, corrugation_depth: 56 mm}, expect: {profile: out-of-scope}}
      - {given: {corrugation_pitch: 510 mm, corrugation_depth: 250 mm}, expect: {profile: out-of-scope}}
      - {given: {corrugation_pitch: 500 mm, corrugation_depth: 255 mm}, expect: {profile: out-of-scope}}
      - {given: {corrugation_pitch: 150 mm, corrugation_depth: 140 mm}, expect: {profile: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {t: 3 mm, A: 6.5 mm^2/mm, I: 16000 mm^4/mm}, expect: {thickness: pass, r: 49.6139 mm}}
      - {given: {t: 2.9 mm}, expect: {thickness: fail}}
