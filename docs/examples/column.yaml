code: kssc-2014
check: member
name: C1
inputs:
  section: H-400x400x13x21
  grade: SM490
  L: 5 m
  P_uc: 3120 kN
  M_ux: 256 kN*m
  V_u: 100 kN
