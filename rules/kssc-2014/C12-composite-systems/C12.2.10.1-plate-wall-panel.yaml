# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plate_wall_panel
clause: "C12.2.10.1"
title: {ko: 합성 강판 전단벽의 벽 부재, en: Panel of a composite plate wall}
apply:
  bare:
    clause: web_shear
    name: {ko: 강판만, en: bare plate}
    with: {shape: BH, F_y: F_y, h: b, t_w: t, a: panel_height, A_w: A_sp, stiffened: true,
           stiffened_widths.h: b}
quantities:
  restrained:
    name: {ko: 콘크리트가 강판의 좌굴을 막는지 여부, en: The concrete keeps the plate from buckling}
    help:
      ko: 탄성 판좌굴해석으로 벽이 V_ns를 지지함을 보인 경우이다.
      en: An elastic plate buckling analysis has shown that the wall reaches V_ns.
    type: flag
  panel_height: {name: {ko: 강판의 순높이, en: Clear height of the plate}, unit: mm, typical: [2000, 5000]}
  concrete_sides: {name: {ko: 콘크리트가 있는 면, en: Faces of the plate with concrete}, choices: [one, both]}
  t_concrete: {name: {ko: 한 면의 콘크리트 두께, en: Thickness of the concrete on each face}, unit: mm}
  rho_wall: {name: {ko: 수평과 수직 중 작은 철근비, en: Lesser of the horizontal and vertical bar ratios}, max: 0.1}
  wall_bar_spacing: {name: {ko: 벽 철근의 최대 간격, en: Largest spacing of the wall's bars}, unit: mm}
  A_sp:
    name: {ko: 강판의 수평단면적, en: Horizontal area of the plate}
    unit: mm^2
    value: b*t
    guards:
      - require: shape == "PL"
        else: refuse
        why: {ko: 강판은 PL-두께x수평길이로 입력한다, en: Give the plate as PL-thickness x horizontal length}
  phi: {name: {ko: 강도저항계수, en: Resistance factor}, max: 1, value: 0.9}
  V_ns:
    name: {ko: 강판의 공칭전단항복강도, en: Nominal shear yield strength of the plate}
    unit: N
    eq: C12.2.10.1-1
    value: 0.6*A_sp*F_y
    erratum: {ko: 원문의 단위 mm는 N이다., en: The text gives its unit as mm; it is a nominal force.}
  V_n:
    cases:
      - {when: restrained, value: V_ns}
      - value: bare.V_n
        erratum:
          ko: 웨브의 전단좌굴 규정은 보강 조건을 만족하지 못하는 강판에 적용한다. 원문에는 부정이 빠져 있다.
          en: The rules for web buckling are for a plate that is not restrained; the text drops the negation.
        reading: {ko: 인장역작용은 이용하지 않았다., en: Tension field action is not counted.}
  phi_V_n: {name: {ko: 벽의 설계전단강도, en: Design shear strength of the wall}, unit: N, value: phi*V_n}
requirements:
  shear: {name: {ko: 벽의 전단, en: Shear in the wall}, when: V_u != 0, require: abs(V_u) <= phi_V_n}
  concrete_thickness:
    name: {ko: 콘크리트의 두께, en: Thickness of the concrete}
    kind: detailing
    clause: C12.2.10.1(1)
    when: restrained
    reading: {ko: 양면의 100 mm는 각 면의 두께로 보았다., en: The 100 mm for two faces is taken for each face.}
    cases:
      - {when: concrete_sides == "both", require: t_concrete >= 100*mm}
      - {when: concrete_sides == "one", require: t_concrete >= 200*mm}
  bar_ratio:
    name: {ko: 벽의 철근비, en: Ratio of the wall's bars}
    kind: detailing
    clause: C12.2.10.1(1)
    require: rho_wall >= 0.0025
  bar_spacing:
    name: {ko: 벽 철근의 간격, en: Spacing of the wall's bars}
    kind: detailing
    clause: C12.2.10.1(1)
    require: wall_bar_spacing <= 450*mm
  connectors:
    name:
      ko: 연결재로 국부좌굴과 분리를 막고, 벽 철근의 상세와 면외 지진력을 검토한다
      en: Connectors stop local buckling and separation; bar details and out-of-plane seismic force are checked
    kind: manual
    clause: C12.2.10.1(1)
  edges:
    name:
      ko: 강판의 모든 변을 내진 용접이나 마찰접합으로 연속 접합하여 공칭전단강도를 발휘하게 한다
      en: Seismic welds or slip-critical bolts along every edge develop the plate's nominal shear strength
    kind: manual
    clause: C12.2.10.1(2)
  openings:
    name:
      ko: 개구부 둘레에 해석상 필요한 경계부재를 둔다
      en: Openings have the boundary members that analysis calls for
    kind: manual
    clause: C12.2.10.3
examples:
  - source: computed from the text
    given: {section: PL-10x4000, grade: SN400, restrained: true}
    cases:
      - given: {V_u: -5000 kN, concrete_sides: both, t_concrete: 100 mm, rho_wall: 0.0025, wall_bar_spacing: 450 mm}
        expect: {V_ns: 5640 kN, phi_V_n: 5076 kN, shear: 0.985028, concrete_thickness: pass, bar_ratio: pass,
                 bar_spacing: pass}
      - given: {concrete_sides: both, t_concrete: 98 mm, rho_wall: 0.00245, wall_bar_spacing: 460 mm}
        expect: {shear: not-applicable, concrete_thickness: fail, bar_ratio: fail, bar_spacing: fail}
      - {given: {concrete_sides: one, t_concrete: 200 mm}, expect: {concrete_thickness: pass}}
      - {given: {concrete_sides: one, t_concrete: 196 mm}, expect: {concrete_thickness: fail}}
      - {given: {section: H-500x200x10x16}, expect: {A_sp: refuse}}
  - source: computed from 6.2.1.2.2, for a plate that is not restrained, without tension field action
    given: {grade: SN400, restrained: false, panel_height: 3 m}
    cases:
      - {given: {section: PL-20x4000}, expect: {V_n: 5159.17 kN, concrete_thickness: not-applicable}}
      - {given: {section: PL-14x4000}, expect: {V_n: 1769.59 kN}}
      - {given: {section: PL-10x4000}, expect: {V_n: out-of-scope}}
