# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_composite_column
clause: "12.3.1.4.3(1)"
title: {ko: 특수 내진시스템 합성기둥의 축력과 이음, en: Axial force and splices of composite columns in special systems}
apply:
  amplified:
    clause: seismic_column
    with: {P_u: composite_interaction.P_uc, phi_P_n: phi_P_nc, phi_P_n_tension: phi_P_nt}
quantities:
  phi_P_nc:
    name: {ko: 설계압축강도, en: Design compressive strength}
    unit: N
    one_of: [{when: is_H, value: encased_strength.phi_P_n}, filled_strength.phi_P_n]
  phi_P_nt:
    name: {ko: 설계인장강도, en: Design tensile strength}
    unit: N
    one_of: [{when: is_H, value: encased_tension.phi_P_n}, filled_tension.phi_P_n]
  in_moment_frame:
    name: {ko: 합성 특수 모멘트골조의 기둥인지 여부, en: The column is in a composite special moment frame}
    type: flag
    value: composite_seismic.system == "special-moment-frame"
includes: [amplified.amplified_compression, amplified.amplified_tension]
requirements:
  splices:
    name:
      ko: 이음과 주각은 강구조 내진 기둥의 규정(seismic-column-splice)을 만족한다
      en: Splices and bases meet the rules for seismic steel columns (seismic-column-splice)
    kind: manual
  capacity_shear:
    name:
      ko: V_u는 콘크리트구조기준의 특수 모멘트골조 기둥에 대한 설계전단력 이상이다
      en: V_u is at least the concrete code's design shear for a column of a special moment frame
    kind: manual
    clause: 12.3.1.4.3(6)
    when: in_moment_frame
  hinge_at_base:
    name:
      ko: 주각은 비탄성 휨힌지를 견디고, 기둥은 강기둥-약보 조건(composite-special-moment-frame)을 만족한다
      en: The base sustains a plastic hinge, and the column is stronger than the beams (composite-special-moment-frame)
    kind: manual
    clause: 12.3.1.4.3(6)
    when: in_moment_frame
    erratum:
      ko: 원문이 가리키는 12.3.4.5와 C12.1.1.4는 C12.2.2.4이다.
      en: The text cites 12.3.4.5 and C12.1.1.4; both mean C12.2.2.4.
examples:
  - source: computed from the text
    given: {section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, encased_section.b: 600 mm,
            encased_section.h: 600 mm, encased_section.bar: D25, encased_section.bars_per_face: 4,
            encased_section.bar_inset: 65 mm, F_yr: 400 MPa, L: 4 m}
    cases:
      - given: {composite_seismic.system: special-moment-frame}
        expect: {phi_P_nc: 9514.22 kN, phi_P_nt: 5692.55 kN, capacity_shear: manual, hinge_at_base: manual}
  - source: computed from the text
    given: {section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m}
    cases:
      - given: {composite_seismic.system: special-braced-frame}
        expect: {phi_P_nc: 7944.76 kN, phi_P_nt: 7188.48 kN, capacity_shear: not-applicable}
