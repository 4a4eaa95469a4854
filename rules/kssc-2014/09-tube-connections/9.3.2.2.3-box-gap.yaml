# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_gap_joint
clause: "9.3.2.2.3"
title: {ko: 각형강관의 간격 K형 접합, en: Gapped K joints of rectangular tubes}
applies: shape == "B" and k_joint.gapped
quantities:
  t: t_des
  gamma: tube_joint.gamma
  theta: tube_branches.theta
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  beta: tube_branches.beta
  eta: tube_branches.eta
  beta_eff: k_joint.beta_eff
  Q_f: box_chord.Q_f
  P_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.3-1
    value: F_y*t**2*9.8*beta_eff*sqrt(gamma)*Q_f/sin(theta)
  phi_P_n_plastic: {name: {ko: 주강관 소성화, en: Chord plastification}, unit: N, value: 0.90*P_n_plastic}
  beta_eop: box_tyx_joint.beta_eop
  P_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.3-2
    value: 0.6*F_y*t*B*(2*eta + beta + beta_eop)/sin(theta)
    erratum: {ko: 원문의 β_cop는 β_eop이다., en: The β_cop of the text is β_eop.}
  phi_P_n_punching:
    name: {ko: 전단항복(뚫림), en: Punching shear}
    unit: N
    when: B_b < B - 2*t or H_b != B_b
    value: 0.95*P_n_punching
  phi_P_n_shear:
    name: {ko: 주강관의 전단, en: Shear in the chord}
    unit: N
    when: H != B
    value: phi_V_n/sin(theta)
    erratum:
      ko: 원문은 압축재의 제5장을 가리키지만 전단은 6.2.1.2.5이다.
      en: The text points to chapter 5, on compression; shear is in 6.2.1.2.5.
    reading:
      ko: 간격의 전단력은 지강관 축력의 수직성분으로 보았다.
      en: The shear in the gap is taken as the part of the branch force across the chord.
  b_eoi:
    name: {ko: 주강관에 용접된 지강관 면의 유효폭, en: Effective width of the branch face on the chord}
    unit: mm
    eq: 9.3.2.2.3-4
    value: box_tyx_joint.b_eoi
    erratum: {ko: 원문의 b_coi는 b_eoi이다., en: The b_coi of the text is b_eoi.}
  P_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복의 공칭강도, en: 'Local yielding under uneven load, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.3-3
    value: F_yb*t_b*(2*H_b + B_b + b_eoi - 4*t_b)
  phi_P_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복, en: Local yielding under uneven load}
    unit: N
    when: H_b != B_b or B/t < 15
    value: 0.95*P_n_uneven
  phi_P_n:
    name: {ko: 접합부의 설계축강도, en: Design axial strength of the joint}
    unit: N
    least: [phi_P_n_plastic, phi_P_n_punching, phi_P_n_shear, phi_P_n_uneven]
    erratum:
      ko: 제목은 압축만 들지만 인장 지강관에도 적용한다.
      en: The heading names compression only; it holds for a branch in tension too.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, joint: K, branch: B-125x100x6, branch_grade: SPAR295, theta: 50 deg,
            branch_2: B-150x125x9, g: 45 mm, chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - expect: {applies: true, phi_P_n_plastic: 348.2 kN, phi_P_n_punching: 714.41 kN, phi_P_n_shear: 650.18 kN,
                 phi_P_n_uneven: 593.95 kN, phi_P_n: 348.2 kN}
      - given: {section: B-200x200x9, branch: B-183x183x6}
        expect: {phi_P_n_punching: 1125.1 kN, phi_P_n_shear: not-applicable, phi_P_n_uneven: not-applicable}
      - {given: {branch: B-184x184x6}, expect: {phi_P_n_punching: not-applicable}}
      - {given: {branch: B-150x184x6}, expect: {phi_P_n_punching: 995.81 kN}}
      - {given: {t_des: 13.5 mm, branch: B-100x100x6}, expect: {phi_P_n_uneven: 590.61 kN, phi_P_n: 590.61 kN}}
      - {given: {t_des: 13.2 mm, branch: B-100x100x6}, expect: {phi_P_n_uneven: not-applicable}}
      - {given: {section: B-100x200x9, chord_force: tension}, expect: {phi_P_n: 216.51 kN}}
      - given: {section: B-200x200x12, branch: B-100x100x9, branch_2: B-250x150x9, theta: 90 deg, chord_force: tension}
        expect: {phi_P_n: 554.51 kN}
      - {given: {g: -60 mm}, expect: {applies: false}}
