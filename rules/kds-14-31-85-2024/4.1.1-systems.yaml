# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_seismic
renumber: {12.3.1.1: 4.1.1}
covers: ["1.2"]
requirements:
  documents:
    name:
      ko: 도면과 시방서에 철근 상세, 배근 허용오차, 치수변화, 프리스트레싱, 다이아프램의 접합상세를 나타낸다
      en: The documents show bar details, tolerances of ties, changes of size, prestressing and the diaphragm's joints
    kind: manual
    clause: "4.13"
set_aside:
  - clauses: ["1.1", "1.3", "1.4", "1.5", "2", "1.7.2"]
    as: informative
    why: {ko: 목적을 밝히고 다른 조항을 가리킨다., en: They give the purpose and point to other clauses.}
  - clauses: ["1.6", "1.7.1"]
    as: manual
    why:
      ko: 소요강도, 층간변위, 증폭지진하중의 초과강도계수는 시설물 기준에서 정한다.
      en: Required strengths, drifts and the overstrength factor for amplified loads come from the facility's standard.
