# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_strength
clause: "4.1.2.2(2)"
renumber:
  5.8.2.2.2-1: 4.1-9
  5.8.2.2.2-3: 4.1-11
  5.8.2.2.2-4: 4.1-12
  5.8.2.2.2-5: 4.1-13
  5.8.2.2.2-6: 4.1-14
  5.8.2.2.2-7: 4.1-15
  5.8.2.2.2-8: 4.1-16
  5.8.2.2.2-9: 4.1-17
quantities:
  # The bars count at their yield strength here; in 2014 they are transformed into concrete.
  P_p: {eq: 4.1-10, value: F_y*A_s + filled_section.P_yr + C_2*f_ck*A_c}
