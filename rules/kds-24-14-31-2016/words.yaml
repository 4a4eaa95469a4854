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
