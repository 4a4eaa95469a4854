# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: box_girder_flexure
renumber: {6.3.2.6.1: 4.3.3.2.6.1, 6.3.2.6.2: 4.3.3.2.6.2, 6.3.2.6.2-1: 4.3-252}
quantities:
  compact:
    reading:
      ko: 플레이트거더의 한계는 460 MPa이나 박스는 원문대로 455 MPa로 한다. 460 MPa 강재의 박스는 비조밀단면이다.
      en: >-
        Plate girders are compact up to 460 MPa, but boxes keep the 455 MPa that is printed. A box of 460 MPa steel is
        noncompact.
