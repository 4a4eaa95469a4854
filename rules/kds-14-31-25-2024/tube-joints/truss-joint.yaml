# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tube_truss_joint
renumber: {9.3.2.2.5: 4.2.2.2.5}
drops: [L_e, L_e_2, overlap_weld]
job: {grade: SNT275E, branch_grade: SNT275E, branch_grade_2: SNT275E}
quantities:
  L_e:
    name: {ko: 총 유효용접길이, en: Total effective length of weld}
    unit: mm
    when: shape == "B"
    cases:
      - {when: k_joint.overlapped, value: box_overlap_weld.l_ei}
      - {value: box_branch_weld.L_e, jump: 100%}
  L_e_2:
    name: {ko: 둘째 지강관의 총 유효용접길이, en: Total effective length of weld of the second branch}
    unit: mm
    when: shape == "B" and joint == "K"
    cases:
      - {when: k_joint.overlapped, value: box_overlap_weld.l_ej}
      - {value: second.box_branch_weld.L_e, jump: 100%}
includes: [box_overlap_weld]
check:
  results: [L_e, L_e_2]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x8, grade: SNRT275A, joint: K, branch: B-100x100x6, branch_2: B-120x120x6,
            branch_grade: SNRT275A, branch_grade_2: SNRT275A, theta: 45 deg, theta_2: 45 deg, force: compression}
    cases:
      - {given: {k_joint.g: -60 mm}, expect: {L_e: 282.097 mm, L_e_2: 458.451 mm}}
      - {given: {joint: Y}, expect: {L_e_2: not-applicable}}
      - {given: {k_joint.g: 50 mm}, expect: {L_e: 450.512 mm, L_e_2: 547.08 mm}}
