# yaml-language-server: $schema=../../grammar/words.schema.json
# Materials
conditionally: 조건부 용접 가능

# Effective length
chart: 차트
ends: 이상화된 단부조건
eigenvalue: 시스템 좌굴해석
braced: 가새골조
unbraced: 비가새골조
rigid: 강접
fixed: 고정
hinged: 힌지
frictionless: 마찰 없는 활절
anchored-rock: 암반에 정착된 기초
rock: 암반에 정착되지 않은 기초
soil: 토사에 지지된 기초
end-bearing-piles: 선단지지 무리말뚝 위의 기초

# Connections
flare-bevel: 플레어베벨
flare-V: 플레어V
descaled: 흑피를 제거한 무도장 면
coated-0.5: 미끄럼계수 0.5의 코팅
coated-0.3: 미끄럼계수 0.3의 코팅

# Seismic design
high: 고연성
moderate: 중간연성
subassemblage: 부분골조

# Symbols in formulas: members and connections
weld_size: 용접치수
greatest_pitch: 최대 피치
end_tie_length: 단부 띠판 길이
column_stiffness: 기둥 강성
girder_stiffness: 거더 강성
least_throat_building: 최소 목두께
throat_flare: 플레어 목두께
throat_each: 그루브당 목두께
roof_slope: 지붕 기울기
phi_tr: 파단 저항계수
phi_stud: 연결재 저항계수

# Symbols in formulas: tests
rotation_req: 요구 회전각
rotation_reached: 도달 회전각
rotation_test: 실험체 회전각
rotation_prototype: 실구조 회전각
rotation_excess: 회전각 초과량
cycles: 주기 수
weight_prototype: 실구조 중량
weight_test: 실험체 중량
yield_deviation: 항복응력 편차
deformation_per_drift: 가새 변형비
Delta_bm: 설계 가새변형
Delta_by: 항복변형
Delta_cumulative: 누적변형
peak_ratio: 압축 인장비
test_load: 재하하중
tested_strength: 실험강도
