code: stored
check: hanger
project: 창고
units: N-mm
confirmed: [hanger.fixing]
inputs: {area: 300, F_y: 250}
jobs:
  - {name: H1, inputs: {load: 30 kN}}
  - {name: H2, inputs: {load: 36 kN, use: moving}}
