# yaml-language-server: $schema=../../grammar/words.schema.json
# Bridges
road: 도로교
rail: 철도교

# Limit states
strength: 극한한계상태
extreme: 극단상황한계상태
service: 사용한계상태
fatigue: 피로한계상태
construction: 시공 중

# Combinations
strength-I: 극한 I
strength-II: 극한 II
strength-III: 극한 III
strength-IV: 극한 IV
strength-V: 극한 V
extreme-I: 극단상황 I
extreme-II-IC: 극단상황 II (IC)
extreme-II-CT: 극단상황 II (CT)
extreme-II-CV: 극단상황 II (CV)
extreme-III: 극단상황 III
service-I: 사용 I
service-I-no-live: 사용 I (활하중 없음)
service-II: 사용 II
service-III: 사용 III
service-III-no-live: 사용 III (활하중 없음)
service-IV: 사용 IV
service-V: 사용 V
service-segmental: 사용 (세그멘탈 교량)

# Structures under prestress, creep and shrinkage
segmental: 세그멘탈 콘크리트교량
superstructure: 비세그멘탈 콘크리트 상부구조
substructure-gross: 콘크리트 하부구조 (전단면)
substructure-effective: 콘크리트 하부구조 (유효단면)
steel-substructure: 강재 하부구조
unknown: 미정

# Earth pressure
active: 주동토압
at-rest: 정지토압
overall-stability: 전체 안정성
wall-or-abutment: 옹벽 및 교대
rigid-culvert: 강성 암거
rigid-frame: 뼈대형 강성구조물
flexible-culvert: 연성 암거
flexible-steel-box: 박스형 연성 강재암거

# Symbols in formulas: load effects
sense: 부호
traffic: 차량하중
surcharge: 보도·상재하중
water: 물의 하중
settlement: 지반·지점변위
adding: 불리한 상시하중
others: 기타 일시하중
relief: 유리효과 비율
live: 활하중
place: 조합 순번
