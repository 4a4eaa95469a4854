# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ponding
title: {ko: 지붕의 물고임 검토, en: Ponding of a roof}
quantities:
  procedure:
    name: {ko: 물고임 설계법, en: Procedure for ponding}
    help: {ko: 'simplified는 11.1, improved는 11.2이다.', en: 'Simplified is 11.1, and improved is 11.2.'}
    choices: [simplified, improved]
    default: simplified
includes:
  - {use: simplified_ponding.framing, when: procedure == "simplified"}
  - {use: improved_ponding, when: procedure == "improved"}
  - simplified_ponding.deck_stiffness
check:
  results:
    - simplified_ponding.C_p
    - simplified_ponding.C_s
    - simplified_ponding.I_d_min
    - {use: improved_ponding.U_p, when: procedure == "improved"}
    - {use: improved_ponding.U_s, when: procedure == "improved"}
  job: {L_p: 9 m, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_p: 4.78e8 mm^4, I_s: 1.36e8 mm^4, I_d: 400000 mm^4/m}
examples:
  - source: computed from the text
    given: {L_p: 9 m, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_p: 4.78e8 mm^4, I_s: 1.36e8 mm^4, I_d: 400000 mm^4/m}
    cases:
      - {expect: {C_p: 0.0518841, C_s: 0.0263827, ratio: 0.302514, verdict: pass}}
      - {given: {I_p: 1.08e8 mm^4}, expect: {ratio: 1.01352, verdict: fail}}
      - {given: {I_d: 100000 mm^4/m}, expect: {ratio: 1.00978, verdict: fail}}
  - source: computed from the text; the limits stand for readings and are not taken from the charts
    given: {procedure: improved, L_p: 9 m, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_p: 1.08e8 mm^4, I_s: 1.36e8 mm^4,
            I_d: 400000 mm^4/m, F_yp: 325 MPa, F_ys: 235 MPa, f_0p: 130 MPa, f_0s: 110 MPa}
    cases:
      - {expect: {U_p: 1, U_s: 0.709091, C_p: 0.229635, C_s: 0.0263827, verdict: incomplete}}
      - {given: {C_p_limit: 0.4, C_s_limit: 0.1}, expect: {ratio: 0.585106, verdict: pass}}
      - {given: {C_p_limit: 0.22, C_s_limit: 0.1}, expect: {ratio: 1.0438, verdict: fail}}
      - {given: {C_p_limit: 0.4, C_s_limit: 0.025}, expect: {ratio: 1.05531, verdict: fail}}
      - {given: {C_p_limit: 0.4, C_s_limit: 0.1, I_d: 100000 mm^4/m}, expect: {verdict: fail}}
      - {given: {f_0s: 192 MPa}, expect: {verdict: fail}}
