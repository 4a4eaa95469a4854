# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: transfer_mechanisms
renumber: {5.8.2.4.3: 4.4.3.3, 5.8.2.4.3-1: 4.4-22, 5.8.2.4.3-2: 4.4-23}
quantities:
  R_c:
    erratum:
      ko: >-
        원문은 전단연결재의 강도로 합성보의 4.8.2.1과 4.8.2.2를, 간격으로 4.4.3.5를 가리킨다. 4.8.1(2)에 따라
        4.8.3.1, 4.8.3.4와 4.8.3.5를 쓴다.
      en: >-
        The text points to 4.8.2.1 and 4.8.2.2, which are for beams, and for spacing to 4.4.3.5. By 4.8.1(2) they are
        4.8.3.1, 4.8.3.4 and 4.8.3.5.
