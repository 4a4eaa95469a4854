code: kds-14-31-2024
check: member
name: C1
inputs:
  section: H-400x400x13x21
  grade: SM355
  L: 5 m
  P_uc: 3120 kN
  M_ux: 256 kN*m
  V_u: 100 kN
