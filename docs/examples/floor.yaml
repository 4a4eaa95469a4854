# Several jobs under the keys that they share. Bare numbers are in kN and m.
code: kds-14-31-2024
units: kN-m
inputs:
  grade: SM355
jobs:
  - name: G1
    check: member
    inputs: {section: H-588x300x12x20, L_b: 3, M_ux: 980, V_u: 420}
  - name: C2
    check: member
    inputs: {section: H-350x350x12x19, L: 4.2, P_uc: 2100, M_ntx: 140, M_1x: 95, curvature_x: double, M_ltx: 60, B_2: 1.12}
  - name: BR1
    check: tension
    inputs: {section: L-120x120x8, L: 5, connected: one-leg, bolt: M20, rows: 4, pitch: 70 mm, P_u: 380}
