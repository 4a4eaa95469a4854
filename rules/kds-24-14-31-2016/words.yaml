# yaml-language-server: $schema=../../grammar/words.schema.json
# Limit states
limit_state.strength: 극한한계상태
extreme-event: 극단상황한계상태

# Least thickness
structural: 구조용 강재
rolled-web: 압연형강의 복부판
closed-rib: 폐단면리브
filler: 채움재
railing: 난간용 재료

# Decks
present: 있음
important: 매우 중요
open: 개단면
grid.filled: 완전히 채워진 격자
partly-filled: 부분적으로 채워진 격자
unfilled-composite: 슬래브와 합성된 채워지지 않은 격자
welded-one-side: 한쪽 용접
welded-both-sides: 양쪽 용접

# Trusses
deck: 상로교
through: 하로교
half-through: 중로교
uniform: 순수전단
flexural: 휨전단

# Piles
good: 양호
severe: 불량

# Symbols in formulas: decks and members
rib_stiffness: 리브 강성비
weld_penetration: 용입률
diaphragm_gap: 리브 하단 간격
member_width: 부재폭
member_length: 부재 길이
camber: 솟음
web_stiffeners: 수평보강재 단수

# Symbols in formulas: resistance factors
phi_extreme: 극단상황 계수
phi_drive: 항타 저항계수
phi_tension: 인장 저항계수
phi_shear: 전단 저항계수
phi_shear_rupture: 전단파단 계수
phi_base: 모재 저항계수
phi_across: 수직력 저항계수
