# yaml-language-server: $schema=../../grammar/words.schema.json
# General
none: 없음
all: 전체
other: 기타
one: 한쪽
both: 양쪽
top: 상부
bottom: 하부
end: 단부
middle: 중간
interior: 내부
intermediate: 중간
inside: 안쪽
outside: 바깥쪽
tension: 인장
compression: 압축
shear: 전단
combined: 조합
building: 건축물
bridge: 교량
main: 주부재
secondary: 2차부재
strength: 강도한계상태
service: 사용한계상태
construction: 시공 중

# Members and their parts
beam: 보
column: 기둥
brace: 가새
link: 링크
pile: 말뚝
truss: 트러스
arch: 아치
box: 박스
connection: 접합부
web: 웨브
flanges: 플랜지
channel: ㄷ형강
angle: ㄱ형강
pipe: 원형강관

# Materials
steel: 강재
concrete: 콘크리트
composite: 합성
by KS: KS에 따름
freely: 용접 가능
after-test: 시험 후 용접 가능
never: 용접 불가
electric-resistance: 전기저항용접
submerged-arc: 서브머지드 아크용접
normal: 보통콘크리트
lightweight: 경량콘크리트
sheared: 전단 절단
machined: 기계 가공

# Classes of sections, and plate elements
compact: 조밀
noncompact: 비조밀
slender: 세장
nonslender: 비세장
rolled-flange: 압연형강의 플랜지
welded-flange: 용접형강의 플랜지
leg: ㄱ형강의 다리
stem: T형강의 스템
box-wall: 각형강관의 벽
pipe-wall: 원형강관의 벽
box-flange: 각형강관의 플랜지
box-web: 각형강관의 웨브
cover-plate: 커버플레이트
other-stiffened: 그 밖의 양연지지판

# Stability
direct: 직접해석법
effective-length: 유효길이법
first-order: 1차해석법
fixed-fixed: 양단 고정
fixed-pinned: 고정-핀
fixed-sway: 고정-회전구속 이동
pinned-pinned: 양단 핀
fixed-free: 고정-자유
pinned-sway: 핀-회전구속 이동
pinned-uniform: 양단 핀, 등분포하중
propped-uniform: 일단 고정, 등분포하중
fixed-uniform: 양단 고정, 등분포하중
pinned-point: 양단 핀, 집중하중
propped-point: 일단 고정, 집중하중
fixed-point: 양단 고정, 집중하중
single: 단곡률
double: 복곡률
relative: 상대구속
nodal: 절점구속

# Tension and compression members
one-leg: 한쪽 다리
transverse-weld: 가로방향 용접
longitudinal-welds: 길이방향 용접
gusset: 거셋플레이트
side-gussets: 양측면 거셋플레이트
long: 긴 다리
short: 짧은 다리
angles: ㄱ형강
channels: ㄷ형강
planar: 평면트러스
space: 입체트러스
yield: 항복강도
iterate: 반복계산
lacing.single: 단일 래티스
lacing.double: 복 래티스
lacing_bar.flat: 평강

# Flexure
cantilever: 캔틸레버
equal-moments: 양단의 같은 모멘트
opposite-moments: 양단의 반대 모멘트
one-moment: 한쪽 단부의 모멘트
geometric: 기하축
principal: 주축
major: 강주축
minor: 약주축
at-largest-moment: 최대모멘트 지점

# Composite members
encased: 매입형
filled: 충전형
applied_to.both: 강재와 콘크리트
mechanism.bearing: 직접지압
anchors: 전단연결재
bond: 직접부착
stud: 스터드
anchor-bars: 앵커철근
concrete-code: 콘크리트구조기준
plastic: 소성응력분포법
strain-compatibility: 변형률적합법
steel-and-bars: 강재와 철근
perpendicular: 직각
parallel: 평행
first-yield: 초기항복
equations: 상관식
section: 단면 해석

# Bridge girders
tub: U형
closed: 폐단면
simple: 단순지간
continuous: 연속지간
straight: 직선
kinked: 절곡
curved: 곡선
cracked: 균열단면
fillet-both-sides: 양면 필릿용접
fillet-one-side: 한면 필릿용접
end-support: 단부 지점
interior-support: 내부 지점
span: 지간 내
rolled: 압연보
plate: 플레이트거더
single-box: 단일 박스거더
multi-box: 다중 박스거더
pier: 내부 지점

# Bolts
bolted: 볼트접합
slip-critical: 마찰접합
bearing: 지압접합
pretensioned: 장력도입
snug: 밀착조임
standard: 표준구멍
oversize: 과대구멍
short-slot-across: 힘에 직각인 단슬롯
short-slot-along: 힘에 평행한 단슬롯
long-slot-across: 힘에 직각인 장슬롯
long-slot-along: 힘에 평행한 장슬롯
included: 포함
excluded: 제외
limited: 제한
accepted: 허용
blasted: 무도장 블라스트
zinc-primer: 무기질 아연말 프라이머
sharing.parallel: 힘에 평행한 필릿용접
retrofit: 기존 접합부의 보강

# Welds
welded: 용접
groove: 그루브용접
complete: 완전용입
partial: 부분용입
complete-penetration: 완전용입용접
partial-penetration: 부분용입용접
fillet: 필릿용접
plug: 플러그용접
slot: 슬롯용접
flat: 아래보기
horizontal: 수평
vertical: 수직
overhead: 위보기
bevel-60: 60° 베벨
bevel-45: 45° 베벨
fitted-compression: 지압접합 부재의 압축
fitted-column: 지압접합 기둥의 압축

# Connections
column-splice: 기둥 이음부
beam-to-column: 보-기둥 접합부
braced-beam: 기둥가새가 연결된 보
roof-truss: 지붕트러스
column-brace: 기둥가새
crane-support: 크레인 지지부
one-edge: 한쪽 측면까지
both-edges: 양쪽 측면까지
between-lines: 볼트열 사이
projecting: 돌출
flush: 일치
fitted: 밀착면
roller: 롤러
one-flange: 한쪽 플랜지
both-flanges: 양쪽 플랜지
prevented: 구속
possible: 비구속
restrained: 구속
free: 자유
transverse: 관축에 직각
longitudinal: 관축에 평행
cap: 마구리판

# Piles and corrugated plates
clay: 점성토
sand: 사질토
loose: 느슨
medium: 중간
dense: 조밀
corrugation.standard: 일반형
deep: 대골형
firm-cut: 원지반이 양호한 절토
weak-cut: 원지반이 불량한 절토
embankment: 성토

# Fatigue, and the regions for toughness
variable: 변동진폭
constant: 일정진폭
seoul: 서울
busan: 부산
daegu: 대구
incheon: 인천
gwangju: 광주
daejeon: 대전
ulsan: 울산
gyeonggi-west: 경기 서부
gyeonggi-east: 경기 동부
gangwon-coast: 강원 해안
gangwon-inland: 강원 내륙
chungbuk: 충북
chungnam: 충남
jeonbuk: 전북
jeonnam: 전남
gyeongbuk-coast: 경북 해안
gyeongbuk-inland: 경북 내륙
gyeongnam: 경남
jeju: 제주

# Ponding and fire
two-way: 주부재와 보조부재
on-walls: 벽에 놓인 보
deck-on-beams: 주부재에 놓인 데크
simplified: 개략설계
improved: 개선된 설계
listed: 규칙에 열거된 구조
tested: 품질시험
exempt: 시험 면제
analysis: 구조해석

# Seismic design
special: 특수
ordinary: 보통
seismic: 내진조밀
eccentric: 편심가새골조
buckling-restrained: 좌굴방지가새골조
system.special: 특수중심가새골조
system.ordinary: 보통중심가새골조
partially-restrained-frame: 합성 부분강접모멘트골조
special-moment-frame: 합성 특수모멘트골조
intermediate-moment-frame: 합성 중간모멘트골조
ordinary-moment-frame: 합성 보통모멘트골조
special-braced-frame: 합성 특수중심가새골조
ordinary-braced-frame: 합성 보통가새골조
eccentric-frame: 합성 편심가새골조
ordinary-wall: 합성 보통전단벽
special-wall: 합성 특수전단벽
plate-wall: 강판전단벽
smf-beam: 특수모멘트골조의 보
smf-column: 특수모멘트골조의 기둥
ebf-column: 편심가새골조의 기둥
top-storey: 최상층 기둥
few-columns: 분담이 작은 기둥
strong-storey: 위층보다 강한 층
full: 완전강접
restraint.partial: 부분강접
double-sided: 양면 용접
single-sided: 한면 용접
diagonal: 대각가새
inverted-V: 역V형
reinforced: 보강 접합부
pinned: 핀
moment: 모멘트접합
boundary: 경계부재
coupling-beam: 연결보
panel: 강판
