# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: joint_general
clause: "9.1.1"
title: {ko: 접합부 일반사항, en: General rules for connections}
quantities:
  phi_R_n_joint: {name: {ko: 접합부의 설계강도, en: Design strength of the connection}, unit: N, min: 0}
  minor_member:
    name: {ko: '연결재, 새그로드 또는 띠장의 접합인지 여부', en: 'It connects lacing, a sag rod or a girt'}
    type: flag
    default: false
requirements:
  least_strength:
    name: {ko: 접합부의 최소강도, en: Least strength of a connection}
    kind: detailing
    clause: "9.1.1.6"
    when: not minor_member
    require: phi_R_n_joint >= 45*kN
  as_analysed:
    name:
      ko: 접합부의 힘과 변형은 구조해석의 가정과 맞고, 건축물은 표준접합상세지침을 따르거나 안전을 따로 확인한다
      en: >-
        Forces and deformations agree with the analysis; a building follows the standard details or is shown to be safe
    kind: manual
    clause: "9.1.1.1"
  simple_joint:
    name: {ko: 단순접합은 부재 단부의 회전을 수용한다, en: A simple connection can take the end rotation of the member}
    kind: manual
    clause: "9.1.1.2"
  moment_joint:
    name:
      ko: 모멘트접합은 해석에서 가정한 강성과 변형능력을 갖고, 축력과 전단력과 모멘트의 조합에 저항한다
      en: A moment connection is as stiff and ductile as analysed, and takes axial force, shear and moment together
    kind: manual
    clause: "9.1.1.3"
  eccentricity:
    name: {ko: 편심이 있으면 그 영향을 따로 검토한다, en: Any eccentricity of the force is checked separately}
    kind: manual
    clause: "9.1.1.4"
  centred:
    name:
      ko: 편심을 검토하지 않은 용접군과 볼트군은 부재의 중심에 맞춘다(정적하중을 받는 ㄱ형강류는 제외)
      en: Unless checked for eccentricity, the group is centred on the member (statically loaded angles excepted)
    kind: manual
    clause: "9.1.1.7"
examples:
  - source: read from the text
    cases:
      - {given: {phi_R_n_joint: 45 kN}, expect: {least_strength: pass}}
      - {given: {phi_R_n_joint: 44 kN}, expect: {least_strength: fail}}
      - {given: {phi_R_n_joint: 20 kN, minor_member: true}, expect: {least_strength: not-applicable}}
