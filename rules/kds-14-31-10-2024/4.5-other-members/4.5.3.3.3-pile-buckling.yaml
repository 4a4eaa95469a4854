# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: pile_buckling
renumber: {8.3.3.3: 4.5.3.3.3, 8.3.3.3-1: 4.5-18, 8.3.3.3-2: 4.5-19, table 8.3.3.3-1: 4.5-1}
quantities:
  E_p: E
  L_fixity: # as before, with the letter that the equations print
    cases:
      - {when: not battered, value: ask}
      - {when: battered and soil == "clay", eq: 4.5-18, value: 1.4*(E_p*I_p/E_s)**0.25}
      - when: battered and soil == "sand"
        eq: 4.5-19
        value: 1.8*(E_p*I_p/n_h)**0.2
        erratum:
          ko: 원문의 지수 0.25로는 길이의 차원이 되지 않는다. 괄호 안이 길이의 5제곱이므로 0.2이다.
          en: The printed power 0.25 gives no length; the ratio is a length to the fifth, so it is 0.2.
examples:
  - source: computed from the text, with the exponent 0.2 that makes Eq. 4.5-19 a length
    tolerance: 0.0001
    given: {I_p: 2e8 mm^4, battered: true}
    cases:
      - {given: {soil: clay, S_u: 0.05 MPa}, expect: {L_fixity: 2634.38 mm}}
      - {given: {soil: sand, sand_density: medium}, expect: {L_fixity: 2275.8 mm}}
      - {given: {soil: clay, S_u: 0.05 MPa, battered: false}, expect: {L_fixity: incomplete}}
