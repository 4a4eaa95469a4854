# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_strength
clause: C12.1.6.1.2
title: {ko: 링크의 전단강도, en: Shear strength of a link}
quantities:
  e: {name: {ko: 링크길이, en: Length of the link}, unit: mm, typical: [300, 4000]}
  phi_v: {name: {ko: 링크의 전단 강도저항계수, en: Resistance factor for the link}, value: 0.90}
  A_w: (d - 2*t_f)*t_w
  M_p: F_y*Z_x
  V_p: {name: {ko: 소성전단강도, en: Plastic shear strength}, unit: N, value: 0.6*F_y*A_w}
  P_y: F_y*A_g
  length_ratio: {name: {ko: M_p/V_p에 대한 링크길이의 비, en: Length of the link over M_p/V_p}, value: e/(M_p/V_p)}
  e_shear: {name: {ko: 전단링크의 한계길이, en: Greatest length of a shear link}, unit: mm, value: 1.6*M_p/V_p}
  V_n:
    least:
      - {name: {ko: 전단항복, en: Shear yielding}, value: V_p}
      - {name: {ko: 휨항복, en: Flexural yielding}, value: 2*M_p/e}
  V_pa:
    name: {ko: 축력으로 저감된 소성전단강도, en: Plastic shear strength under axial force}
    unit: N
    eq: C12.1.6.1.2-3
    value: V_p*sqrt(1 - (P_u/P_y)**2)
    guards:
      - require: P_u < P_y
        else: fail
        why: {ko: 축력만으로 링크가 항복한다., en: The axial force alone yields the link.}
  M_pa:
    name: {ko: 축력으로 저감된 소성모멘트, en: Plastic moment under axial force}
    unit: N*mm
    eq: C12.1.6.1.2-4
    value: 1.18*M_p*(1 - P_u/P_y)
    guards:
      - require: P_u < P_y
        else: fail
        why: {ko: 축력만으로 링크가 항복한다., en: The axial force alone yields the link.}
  phi_V_n:
    name: {ko: 링크의 설계전단강도, en: Design shear strength of the link}
    unit: N
    cases:
      - {when: P_u <= 0.15*P_y, eq: C12.1.6.1.2-1, value: phi_v*V_n}
      - {when: P_u > 0.15*P_y, eq: C12.1.6.1.2-2, value: 'min(phi_v*V_pa, 2*phi_v*M_pa/e)', jump: 1.2%}
  rho_prime:
    name: {ko: 전단력에 대한 축력의 비, en: Ratio of axial force to shear}
    min: 0
    value: P_u/abs(V_u)
    guards:
      - require: V_u != 0
        else: out-of-scope
        why: {ko: 축력이 큰 링크의 길이 제한에는 V_u가 필요하다., en: The length limit under axial force needs V_u.}
  e_max:
    name: {ko: 축력이 큰 링크의 최대길이, en: Greatest length of a link under high axial force}
    unit: mm
    signed: true
    when: P_u > 0.15*P_y
    cases:
      - {when: rho_prime*A_w/A_g >= 0.3, eq: C12.1.6.1.2-5, value: (1.15 - 0.5*rho_prime*A_w/A_g)*e_shear}
      - {when: rho_prime*A_w/A_g < 0.3, eq: C12.1.6.1.2-6, value: e_shear}
  V_expected:
    name: {ko: 링크의 예상공칭전단강도, en: Expected shear strength of the link}
    clause: C12.1.6.5.1
    unit: N
    value: R_y*V_n
    reading:
      ko: 인접 부재의 소요강도를 정하는 V_n은 축력으로 저감하지 않았다.
      en: The V_n that loads the adjoining members is not reduced for axial force.
requirements:
  h_section:
    name: {ko: 링크는 2축대칭 H형강이다, en: The link is a doubly symmetric H}
    kind: scope
    require: is_H and not unequal_flanges
    reading:
      ko: A_w의 식은 웨브가 하나이고 두 플랜지가 같은 단면에만 맞는다.
      en: The formula for A_w fits only a section with one web and equal flanges.
  strength: {name: {ko: 링크의 전단, en: Shear in the link}, when: V_u != 0, require: abs(V_u) <= phi_V_n}
  length: {name: {ko: 링크길이, en: Length of the link}, kind: detailing, when: P_u > 0.15*P_y, require: e <= e_max}
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B, e: 1 m, V_u: 900 kN}
    cases:
      - expect: {A_w: 5520 mm^2, M_p: 830.31 kN*m, V_p: 1076.4 kN, P_y: 4394 kN, length_ratio: 1.29638, V_n: 1076.4 kN,
                 V_expected: 1184.04 kN, strength: 0.929023, h_section: pass}
      - {given: {e: 2 m}, expect: {V_n: 830.31 kN, strength: fail}}
      - {given: {P_u: 650 kN}, expect: {phi_V_n: 968.76 kN, length: not-applicable}}
      - {given: {P_u: 670 kN, V_u: 950 kN}, expect: {phi_V_n: 957.432 kN, e_max: 1234.2 mm, length: pass}}
      - {given: {P_u: 690 kN}, expect: {e_max: 1226.17 mm}}
      - given: {P_u: 1500 kN, e: 1.5 m}
        expect: {phi_V_n: 774.358 kN, V_expected: 1184.04 kN, e_max: 999.412 mm, length: fail}
      - {given: {P_u: 4400 kN, e: 0.5 m}, expect: {V_pa: fail, M_pa: fail}}
      - {given: {P_u: 4350 kN}, expect: {phi_V_n: 17.6599 kN}}
      - {given: {P_u: 1500 kN, V_u: 0 kN}, expect: {e_max: out-of-scope, strength: not-applicable}}
      - {given: {section: B-400x200x12}, expect: {h_section: out-of-scope}}
      - {given: {P_u: 690 kN, V_u: -900 kN}, expect: {e_max: 1226.17 mm, strength: 0.940693}}
      - {given: {P_u: 650 kN}, expect: {e_max: not-applicable}}
