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
