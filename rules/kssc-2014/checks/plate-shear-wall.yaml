# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plate_shear_wall
title: {ko: 특수강판 전단벽의 웨브 검토, en: Web of a special plate shear wall}
includes: [steel_strengths, wall_web, wall_web_forces, steels, seismic_scope, seismic_steel]
requirements:
  boundary:
    name:
      ko: 경계요소는 보 단부의 소성힌지 외에는 탄성이도록 shear-wall-beam, shear-wall-joint, braced-frame-column으로 검토한다
      en: >-
        The boundary stays elastic but for hinges at the ends of the beams, as checked by shear-wall-beam,
        shear-wall-joint and braced-frame-column
    kind: manual
    clause: C12.1.8
check:
  needs: [wall_web.phi_V_n]
  results:
    - wall_web.alpha
    - wall_web.L_cf
    - wall_web.V_n
    - wall_web.phi_V_n
    - wall_web.I_c_min
    - wall_web_forces.w_beam
    - wall_web_forces.w_column
    - wall_web_forces.w_along
    - wall_web_forces.r_u_beam
    - wall_web_forces.r_u_column
  job: {t: 4 mm, grade: SN400, L_bay: 6 m, h_storey: 3.8 m, beam_section: H-600x200x11x17,
        column_section: H-428x407x20x35, V_u: 1700 kN}
examples:
  - source: computed from the text
    given: {t: 4 mm, grade: SN400B, beam_section: BH-500x200x12x20, column_section: BH-400x400x20x30, L_bay: 6 m,
            h_storey: 3.6 m, V_u: 1800 kN}
    cases:
      - {expect: {verdict: pass, ratio: 0.913267, w_beam: 587.986 N/mm, r_u_column: 679.101 N/mm}}
      - {given: {V_u: 2000 kN}, expect: {verdict: fail}}
      - {given: {L_bay: 9.5 m}, expect: {verdict: fail}}
      - {given: {grade: SS400}, expect: {verdict: fail}}
      - {given: {phi_r_n: 700 N/mm}, expect: {verdict: fail}}
