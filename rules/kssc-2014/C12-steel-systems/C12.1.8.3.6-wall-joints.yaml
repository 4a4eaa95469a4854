# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: shear_wall_joint
clause: C12.1.8.3.6
covers: [C12.1.8.3.1]
title: {ko: 특수강판 전단벽 경계요소의 교차부, en: Joint of the boundary elements of a special plate shear wall}
# The job's section is the column. The webs are ignored.
quantities:
  top_or_base:
    name: {ko: 최상부 또는 최하부 수평경계요소인지 여부, en: The beam is the highest or the lowest of the wall}
    type: flag
    default: true
includes:
  - frame_joint
  - seismic_scope
  - seismic_steel
  - column_moment_ratio
  - {use: smf_panel_zone, when: top_or_base}
check:
  needs: [column_moment_ratio.moment_ratio, P_u]
  results:
    - column_moment_ratio.moment_ratio
    - {use: smf_panel_zone.V_u_panel, when: top_or_base}
    - {use: smf_panel_zone.phi_R_v, when: top_or_base}
  job: {section: H-428x407x20x35, grade: SN490, P_u: 3000 kN, column_above: true, two_sided: false, top_or_base: false,
        beam: H-600x200x11x17, beam_grade: SN490, L_h: 5 m, s_h: 300 mm, V_g: 60 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x20x30, grade: SN490B, column_above: true, two_sided: false, beam: BH-500x200x12x20,
            beam_grade: SN490B, L_h: 5 m, s_h: 300 mm, V_g: 60 kN}
    cases:
      - {given: {P_u: 3000 kN, top_or_base: false}, expect: {verdict: pass, moment_ratio: 1.84862}}
      - {given: {P_u: 6500 kN, top_or_base: false}, expect: {verdict: fail, moment_ratio: 0.925626}}
      - {given: {P_u: 3000 kN}, expect: {verdict: fail, V_u_panel: 2381.74 kN, phi_R_v: 1560 kN}}
      - {given: {top_or_base: false}, expect: {verdict: incomplete}}
