id: hanger
title: {ko: 달대, en: Hanger}
quantities:
  load: {name: {ko: 하중, en: Load}, unit: kN, demand: true}
  area: {name: {ko: 단면적, en: Area}, unit: mm^2}
  use: {name: {ko: 용도, en: Use}, choices: [static, moving], default: static}
  share: {name: {ko: 허용 비율, en: Share allowed}}
  strength: {name: {ko: 강도, en: Strength}, unit: N, value: share*F_y*area}
tables:
  - by: [use]
    gives: [share]
    rows: [[static, 0.6], [moving, 0.4]]
requirements:
  holds: {name: {ko: 인장, en: Tension}, require: load <= strength}
  fixing: {name: {ko: 정착부, en: The fixing}, kind: manual}
check:
  results: [strength]
  job: {load: 30 kN, area: 300 mm^2, F_y: 250 MPa}
