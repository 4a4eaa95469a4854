# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld_strength
clause: "9.1.2.2.1"
title: {ko: 필릿용접의 유효면적과 강도, en: Effective area and strength of fillet welds}
apply:
  metal: {clause: weld_strength, with: {weld_type: fillet, stress: shear, throat: throat}}
  trial: {clause: fillet_weld_length, name: {ko: 소요길이, en: length needed}, with: {s: s, l: l_req}}
  actual: {clause: fillet_weld_length, with: {s: s, l: l}}
quantities:
  s:
    name: {ko: 용접치수, en: Leg size of the weld}
    help: {ko: 두 다리가 다르면 짧은 쪽이다., en: 'Of unequal legs, it is the shorter.'}
    unit: mm
    typical: [3, 20]
  s_long: {name: {ko: 긴 쪽 다리의 치수, en: Longer leg of the weld}, unit: mm, default: s, typical: [3, 20]}
  weld_angle:
    name: {ko: 접합하는 두 면 사이의 각도, en: Angle between the faces joined}
    unit: deg
    max: 179
    default: 90
    typical: [60, 120]
  l: {name: {ko: 용접 하나의 총길이, en: Overall length of each weld}, unit: mm, typical: [60, 3000]}
  welds: {name: {ko: 같은 용접의 수, en: Number of equal welds}, type: count, default: 1}
  throat:
    name: {ko: 유효목두께, en: Effective throat}
    unit: mm
    cases:
      - {when: s_long == s and weld_angle == 90*deg, value: 0.7*s}
      - value: s*s_long*sin(weld_angle)/sqrt(s**2 + s_long**2 - 2*s*s_long*cos(weld_angle))
        guards:
          - require: s_long >= s
            else: refuse
            why: {ko: s는 짧은 쪽 다리이다., en: The leg s is the shorter of the two.}
  l_e: actual.l_e
  A_w: {name: {ko: 용접의 유효면적, en: Effective area of the welds}, unit: mm^2, value: welds*l_e*throat}
  phi_F_nw: metal.phi_F_nw
  phi_r_n: metal.phi_r_n
  phi_R_n: {clause: "9.1.2.4", value: phi_F_nw*A_w}
  l_e_req: {name: {ko: 소요 유효길이, en: Effective length needed}, unit: mm, min: 0, value: P_u/(welds*phi_r_n)}
  l_req:
    name: {ko: 강도에 필요한 용접 하나의 총길이, en: Overall length of each weld that strength needs}
    unit: mm
    when: P_u > 0 and (l_e_req <= 178.8*s or not fillet_weld_length.end_loaded) # l_e at l = 300 s
    help: {ko: 단부 용접이 치수의 300배로도 모자라면 구하지 않는다., en: There is none if an end weld of 300 sizes is too short.}
    root: trial.l_e == l_e_req
    between: [2*s + l_e_req/2, 3*s + 2*l_e_req]
requirements:
  strength:
    name: {ko: 필릿용접의 강도, en: Strength of the fillet welds}
    clause: "9.1.2.4"
    when: P_u > 0
    require: P_u <= phi_R_n
examples:
  - source: computed from the text
    given: {s: 6 mm, l: 200 mm, F_u: 490 MPa}
    cases:
      - given: {welds: 2, P_u: 300 kN}
        expect: {throat: 4.2 mm, A_w: 1579.2 mm^2, phi_R_n: 348.214 kN, strength: 0.86154, l_e_req: 161.97 mm,
                 l_req: 173.97 mm}
      - {given: {s_long: 8 mm}, expect: {throat: 4.8 mm}}
      - {given: {weld_angle: 120 deg}, expect: {throat: 3 mm}}
      - {given: {weld_angle: 70 deg, s_long: 8 mm}, expect: {throat: 5.50367 mm}}
      - {given: {P_u: 800 kN}, expect: {l_req: 1014.22 mm}}
      - {given: {P_u: 990 kN}, expect: {l_req: 1699.05 mm}}
      - {given: {P_u: 1010 kN}, expect: {l_req: not-applicable}}
      - {given: {P_u: 1010 kN, end_loaded: false}, expect: {l_req: 1102.59 mm}}
      - {given: {P_u: 5 kN}, expect: {l_req: 17.399 mm}}
      - {expect: {l_req: not-applicable, strength: not-applicable}}
      - {given: {s_long: 5.9 mm}, expect: {throat: refuse}}
