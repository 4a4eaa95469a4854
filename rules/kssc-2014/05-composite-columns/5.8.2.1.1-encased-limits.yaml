# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_limits
clause: "5.8.2.1.1"
title: {ko: 매입형 합성부재의 구조제한, en: Limits on encased members}
apply:
  bridge: {clause: composite_bridge_column, with: {rho_s: rho_s}}
  bridge_ties: {clause: encased_bridge_ties, with: {}}
quantities:
  tie: encased_section.tie
  tie_spacing: encased_section.tie_spacing
  b_min: encased_section.b_min
  rho_s:
    name: {ko: 총단면적에 대한 강재 단면적의 비, en: Share of steel in the whole section}
    value: encased_section.A_s/encased_section.A_gross
  rho_sr:
    name: {ko: 길이방향 철근비, en: Ratio of longitudinal bars}
    eq: 5.8.2.1.1-1
    min: 0
    value: encased_section.A_sr/encased_section.A_gross
includes: [encased_section, composite_general, composite_materials, encased_details, bridge, bridge_ties]
requirements:
  least_steel: {name: {ko: 최소 강재비, en: Least share of steel}, kind: detailing, require: rho_s >= 0.01}
  ties_by_size:
    name: {ko: 띠철근 지름에 따른 최대간격, en: Greatest spacing for the size of tie}
    kind: detailing
    cases:
      # Beyond 400 mm no size will do, so the size need not be known.
      - {when: (given(tie) or tie_spacing <= 400*mm) and tie == "D10", require: tie_spacing <= 300*mm}
      - {require: tie_spacing <= 400*mm}
  ties_by_section:
    name: {ko: 단면 크기에 따른 띠철근의 최대간격, en: Greatest spacing of ties for the size of section}
    kind: detailing
    cases:
      - {when: F_y <= 450*MPa, require: tie_spacing <= 0.5*b_min}
      - {when: F_y > 450*MPa, require: tie_spacing <= 0.25*b_min}
  least_bars: {name: {ko: 최소 길이방향 철근비, en: Least ratio of longitudinal bars}, kind: detailing, require: rho_sr >= 0.004}
  continuous:
    name:
      ko: 길이방향 철근은 연속되고, 띠철근을 대신하는 철근망은 등가 단면적을 갖는다
      en: The longitudinal bars are continuous, and any mesh in place of ties has the same area
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm, encased_section.bar: D25,
            encased_section.bars_per_face: 4, encased_section.bar_inset: 65 mm, F_y: 450 MPa}
    cases:
      - {expect: {rho_s: 0.0278571, rho_sr: 0.0144771, least_steel: pass, least_bars: pass, ties_by_size: not-checked}}
      - given: {encased_section.b: 1000 mm, encased_section.h: 1170 mm, encased_section.A_sr: 4680 mm^2}
        expect: {least_steel: pass, least_bars: pass}
      - given: {encased_section.b: 1000 mm, encased_section.h: 1190 mm, encased_section.A_sr: 4680 mm^2}
        expect: {least_steel: fail, least_bars: fail}
      - given: {encased_section.tie: D10, encased_section.tie_spacing: 300 mm}
        expect: {ties_by_size: pass, ties_by_section: pass}
      - given: {encased_section.tie: D10, encased_section.tie_spacing: 305 mm}
        expect: {ties_by_size: fail, ties_by_section: fail}
      - {given: {encased_section.tie: D13, encased_section.tie_spacing: 400 mm}, expect: {ties_by_size: pass}}
      - {given: {encased_section.tie: D13, encased_section.tie_spacing: 410 mm}, expect: {ties_by_size: fail}}
      - {given: {encased_section.tie_spacing: 410 mm}, expect: {ties_by_size: fail}}
      - {given: {encased_section.tie_spacing: 350 mm}, expect: {ties_by_size: not-checked}}
      - {given: {F_y: 460 MPa, encased_section.tie_spacing: 150 mm}, expect: {ties_by_section: pass}}
      - {given: {F_y: 460 MPa, encased_section.tie_spacing: 155 mm}, expect: {ties_by_section: fail}}
