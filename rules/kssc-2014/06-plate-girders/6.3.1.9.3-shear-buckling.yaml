# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_shear_buckling
clause: "6.3.1.9.3"
title: {ko: 웨브의 전단좌굴, en: Shear buckling of a web}
quantities:
  t_w: girder_shear.t_w
  D: girder_shear.D
  F_yw: girder_shear.F_yw
  d_0: girder_shear.d_0
  k:
    name: {ko: 전단좌굴계수, en: Shear-buckling coefficient}
    cases:
      - {when: girder_shear.stiffened, eq: 6.3.1.9.3-7, value: 5 + 5/(d_0/D)**2}
      - {value: 5.0, jump: 31%}
  C:
    name: {ko: 전단항복강도에 대한 전단좌굴응력의 비, en: Ratio of shear-buckling to shear-yield strength}
    cases:
      - when: D/t_w <= 1.12*sqrt(E*k/F_yw)
        means: {ko: 웨브 전단항복, en: the web yields in shear}
        eq: 6.3.1.9.3-4
        value: 1.0
        erratum: {ko: 원문은 경계값을 어느 구간에도 넣지 않는다., en: The text leaves the boundary itself in neither range.}
      - when: 1.12*sqrt(E*k/F_yw) < D/t_w <= 1.40*sqrt(E*k/F_yw)
        means: {ko: 웨브 비탄성 전단좌굴, en: inelastic shear buckling of the web}
        eq: 6.3.1.9.3-5
        value: 1.12/(D/t_w)*sqrt(E*k/F_yw)
      - when: D/t_w > 1.40*sqrt(E*k/F_yw)
        means: {ko: 웨브 탄성 전단좌굴, en: elastic shear buckling of the web}
        eq: 6.3.1.9.3-6
        value: 1.57/(D/t_w)**2*(E*k/F_yw)
        jump: 0.15%
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {t_w: 12 mm, F_yw: 355 MPa}
    cases:
      - {given: {D: 710 mm}, expect: {k: 5, C: 1}}
      - {given: {D: 735 mm}, expect: {k: 5, C: 0.982561}}
      - {given: {D: 890 mm}, expect: {k: 5, C: 0.811441}}
      - {given: {D: 920 mm}, expect: {k: 5, C: 0.771227}}
      - {given: {D: 1600 mm, d_0: 2400 mm, girder_shear.panel: interior}, expect: {k: 7.22222, C: 0.368314}}
