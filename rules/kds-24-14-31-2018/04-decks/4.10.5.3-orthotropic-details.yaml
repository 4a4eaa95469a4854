# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: orthotropic_details
# The labels of Figure 4.10-1 can be read in this text.
quantities:
  h_rib: {name: {ko: 폐단면리브의 높이, en: Depth of a closed rib}, printed: h, unit: mm, typical: [200, 350]}
  c_cut_out:
    name: {ko: 가로보 복부판 절취부의 치수(그림 4.10-1의 c), en: 'Size of the cut-out in the floor beam, c in Figure 4.10-1'}
    printed: c
    unit: mm
    typical: [60, 150]
requirements:
  cut_out_size:
    name: {ko: 폐단면리브가 지나는 절취부의 치수, en: Size of the cut-out for a closed rib}
    kind: detailing
    when: rib == "closed"
    require: c_cut_out >= h_rib/3
    reading:
      ko: 그림 4.10-1은 글자만 확인하였다. c ≥ h/3은 폐단면리브의 절취부에 대한 것이고 h는 리브의 높이라고 보았다.
      en: >-
        Only the labels of Figure 4.10-1 were available. Its c ≥ h/3 is taken to be for the cut-out at a closed rib,
        with h the depth of the rib.
examples:
  - source: computed from the text
    given: {rib: closed, h_rib: 240 mm}
    cases:
      - {given: {c_cut_out: 80 mm}, expect: {cut_out_size: pass}}
      - {given: {c_cut_out: 79 mm}, expect: {cut_out_size: fail}}
      - {expect: {cut_out_size: not-checked}}
      - {given: {rib: open}, expect: {cut_out_size: not-applicable}}
