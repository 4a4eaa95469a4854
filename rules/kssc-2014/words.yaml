# yaml-language-server: $schema=../../grammar/words.schema.json
# General
none: 없음
all: 전체
other: 기타
one: 한쪽
both: 양쪽
covered_flange.top: 상부
fatigue_flange.top: 상부
flange.top: 상부
loaded_flange.top: 상부
covered_flange.bottom: 하부
fatigue_flange.bottom: 하부
flange.bottom: 하부
loaded_flange.bottom: 하부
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
mechanism.anchors: 전단연결재
part.anchors: 전단연결재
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
load_at.span: 지간 내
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
opening.slot: 슬롯용접
weld_kind.slot: 슬롯용접
weld_type.slot: 슬롯용접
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

# Symbols in formulas: general
term: 하중효과
slope: 기울기
gap: 간격
spacing: 중심간격
width: 폭 치수
length: 길이
height: 높이
top: 상단 위치
bottom: 하단 위치
span: 경간
share: 비율
limit: 허용값
interaction: 상관값
interaction_printed: 원문 조합비
slenderness: 세장비

# Symbols in formulas: resistance factors
phi_sc: 연결재 저항계수
phi_hc: 힌지 저항계수
phi_bearing: 지압 저항계수
phi_flexure: 휨 저항계수
phi_bb: 지압 저항계수
phi_vy: 전단 저항계수
phi_vu: 파단 저항계수
phi_bs: 블록전단 계수
phi_panel: 패널존 저항계수

# Symbols in formulas: stability
drift_ratio: 횡변위비
moment_frame_share: 중력하중 분담률
out_of_plumb: 수직도 오차
stiffness_factor: 강성계수
flexural_factor: 휨강성계수
brace_spacing: 횡지지 간격
stiffener_gap: 보강재 끝 간격

# Symbols in formulas: tension and compression members
slot: 슬롯 폭
flange_holes: 플랜지 구멍 수
across: 구멍 위치
gain: 추가 폭
path_gain: 파단선 추가 폭
stagger: 엇모 보정량
stitch_spacing: 긴결간격
stitch_spacing_max: 최대 긴결간격
tie_gauge: 띠판 게이지
tie_length: 띠판 길이
tie_thickness: 띠판 두께
tie_pitch: 띠판 피치
tie_weld: 띠판 용접길이
tie_bolts: 띠판 연결재 수
corner_allowance: 모서리 공제폭
end_bolts: 단부 볼트 수
end_bolting: 단부 볼트 구간
end_pitch: 단부 피치
cover_pitch: 덮개판 피치
line_spacing: 접합선 간격
opening_length: 개구부 길이
opening_width: 개구부 폭
opening_gap: 개구부 순간격
opening_radius: 개구부 반경
lacing_length: 래티스 길이
lacing_angle: 래티스 경사각

# Symbols in formulas: flexure
loss: 감소율
web_lambda: 웨브 폭두께비
shift: 중립축 이동량
axial_share: 축력비
greatest_web_slenderness: 최대 폭두께비
extension: 연장길이
least_extension: 소요 연장길이
weld_stop: 용접 끝 거리
stiffener_bolt_pitch: 보강재 볼트간격
stiffener_weld_gap: 단속용접 순간격
flange_force: 플랜지 힘
brace_force: 가새 전달력
outstand: 플랜지 세장비
out_of_plane: 면외 상관값

# Symbols in formulas: composite members
stud_diameter: 스터드 지름
stud_height: 스터드 길이
stud_spacing: 스터드 간격
stud_gauge: 스터드 횡간격
studs: 전단연결재 수
studs_per_rib: 골당 스터드 수
studs_full: 완전합성 개수
thickest_stud: 최대 스터드지름
head_diameter: 머리 지름
anchors: 앵커 수
anchor_edge: 앵커 연단거리
anchor_spacing: 앵커 최소간격
anchor_spacing_max: 앵커 최대간격
anchor_faces: 앵커 설치면 수
anchor_cover: 앵커 피복
anchors_outside: 도입부 밖 개수
spacing_outside: 도입부 밖 간격
bar_spacing: 간격
bars_per_face: 면당 철근 수
bar_inset: 철근 중심 깊이
bar_depth: 철근 깊이
bar_clearance: 철근 순간격
clearance_min: 최소 순간격
tie_spacing: 띠철근 간격
to_face: 플랜지 면 거리
to_tip: 플랜지 끝 거리
slab_edge: 슬래브 끝 거리
side_cover: 측면 피복
rib_spacing: 골 간격
deck_fixing: 데크 고정간격

# Symbols in formulas: bridge girders
boxes: 박스 수
effective_span: 유효경간
web_slope: 웨브 기울기
cos_theta: 경사각 코사인
box_gap: 박스 간격
box_gap_support: 지점 박스 간격
deck_overhang: 바닥판 내민 폭
overhang: 내민 폭
girder_spacing: 거더 간격
haunch: 헌치 높이
stiffener_level: 보강재 위치
skew: 사각
transition_distance: 단면변화 거리
transition_inertia_ratio: 플랜지 강성비
buckling_ratio: 탄성좌굴비
major_range: 주축 응력범위
web_weld_throat: 용접 유효두께
diaphragms: 다이아프램 수
connector_pitch: 연결재 피치
connectors_to_end: 단부측 연결재수
connectors_to_pier: 지점측 연결재수
connectors_added: 추가 연결재 수
connector_height: 연결재 높이
per_row: 단면당 연결재수
ribs: 종리브 수
ribs_top: 상부 종리브 수
ribs_bot: 하부 종리브 수
arc_to_end: 단부측 호 길이
arc_to_pier: 지점측 호 길이
added_reach: 추가 배치거리
channel_weld: ㄷ형강 용접치수
row_width: 연결재 배치폭
edge_clear: 순연단거리
penetration: 관입깊이
top_cover: 상부 피복
web_to_flanges: 웨브 단면비
strip: 웨브 유효폭
weld_gap: 용접 끝 거리
bearing_pairs: 보강재 쌍 수
bearing_clip: 따냄 폭
pair_spacing: 보강재 쌍 간격
group_length: 보강재군 길이
web_beyond: 단부 웨브 폭
flange_sag: 플랜지 처짐
flange_span: 플랜지 지간
Delta_top: 상부 감소계수
Delta_bot: 하부 감소계수
deck_bar_spacing: 철근 간격
web_share: 웨브 보간비
least_spacing: 최소 중심간격
least_edge: 최소 연단거리
greatest_edge: 최대 연단거리
frame_depth: 가새 높이
girder_depth: 거더 높이
girder_flange_width: 거더 플랜지 폭
plate_setback: 판 단부 거리
plate_to_flange: 연결판 이격거리
least_distance: 최소거리
brace_clearance: 가새 이격거리

# Symbols in formulas: corrugated plates
corrugation_pitch: 골 피치
corrugation_depth: 골 깊이
rise: 구조물 높이
deformation: 최대 변형
compaction: 다짐도
axle_load: 축하중
next_axle_load: 인접 축하중
wheels: 바퀴 수
axle_wheels: 차축당 바퀴 수
equipment_wheels: 장비 바퀴 수
radius_ratio: 곡률반경비
rise_ratio: 높이 지간비
tyre_length: 접지길이
tyre_width: 접지폭
lanes: 차선 수
wheel_gauge: 바퀴 간격
vehicle_gap: 차량 간격
aspect: 형상비
backfill_width: 뒤채움 폭
least_width: 최소 뒤채움 폭

# Symbols in formulas: bolts, welds and connections
rows: 볼트 수
lines: 볼트 열 수
pitch: 피치
gauge: 게이지
end_distance: 끝단거리
edge_distance: 연단거리
hole_width: 구멍 폭
hole_length: 구멍 길이
standard_spacing: 표준간격
joint_length: 접합부 길이
fillers: 끼움재 수
planes: 전단면 수
lap: 겹침길이
weld_lines: 용접선 수
welds: 용접 수
weld_angle: 접합면 각도
weld_spacing: 용접선 간격
throat: 유효목두께
throat_partial: 부분용입 목두께
least_throat: 최소 목두께
groove_depth: 그루브 깊이
sides: 그루브 면 수
crane_capacity: 크레인 용량
sway_ratio: 상대 세장비
greatest_sway_ratio: 상대세장비 상한
clip: 따냄 폭
anchor_span: 앵커군 길이
rows_short: 소요 볼트 수
bolts_req: 소요 볼트 수

# Symbols in formulas: girder splices
gradient: 응력 기울기
web_rows: 연직 볼트 수
web_columns: 연직 줄 수
web_gauge: 수평 간격
web_pitch: 연직 간격
splice_gap: 이음부 틈
group_width: 볼트군 폭
group_depth: 볼트군 높이
free_edge: 연단거리
centre_gauge: 중앙 게이지
plane_share: 전단면 분담률
side_width: 한쪽 볼트군 폭
least_gauge: 최소 게이지
edge_flange: 플랜지 연단거리
edge_outer: 바깥판 연단거리
edge_inner: 안쪽판 연단거리
plate_edge: 이음판 연단거리
offset: 단차
taper_length: 변화부 길이
taper: 변화부 기울기
lines_top: 상부 볼트 열 수
lines_bot: 하부 볼트 열 수
rows_top: 상부 볼트 수
rows_bot: 하부 볼트 수
gauge_top: 상부 게이지
gauge_bot: 하부 게이지
centre_gauge_top: 상부 중앙게이지
centre_gauge_bot: 하부 중앙게이지

# Symbols in formulas: fatigue and fire
stress_range: 응력범위
transverse_range: 횡방향 응력범위
root_face: 루트 간격
root_factor: 루트 감소계수
edge_roughness: 절단면 조도
taper_run: 변화부 길이비
rib_root_gap: 리브 루트 간격
rib_penetration: 리브 용입률
toe_gap: 용접지단 간격
time_req: 요구내화시간
time_provided: 확보내화시간

# Symbols in formulas: seismic design
axial_ratio: 축력비
splice_distance: 이음 이격거리
splice_distance_min: 최소 이격거리
clear_height: 순높이
clear_length: 무용접 길이
clip_web: 웨브 클립
clip_flange: 플랜지 클립
clip_radius: 클립 반경
clip_web_min: 최소 웨브 클립
clip_flange_max: 최대 플랜지클립
hoop_spacing: 후프 간격
hoop_length: 후프 배근길이
hoop_embedment: 후프 매입길이
hoop_extension: 후프 연장길이
first_tie: 첫 띠철근 거리
tie_legs: 띠철근 다리 수
leg_spacing: 다리 간격
drift_angle: 층간변위각
drift_angle_min: 요구 층간변위각
panel_height: 강판 순높이
wall_bar_spacing: 벽 철근 간격
moment_ratio: 모멘트비
exempt_share: 면제 기둥 비율
exempt_share_of_line: 기둥열 면제비율
shear_margin: 전단강도비
shear_margin_above: 위층 전단강도비
length_ratio: 링크길이비
stiffened_sides: 보강면 수
protected_length: 보호영역 길이
flange_thickness: 플랜지 두께
flange_width: 플랜지 폭
doublers: 보강판 수
doubler_offset: 보강판 거리
doubler_extension: 보강판 연장길이
frame_strength: 골조 횡강도
roughness: 표면거칠기
tension_share: 인장가새 분담률
line_offset: 가새열 간격
building_width: 건물폭
stitches: 긴결재 수
stitch_offset: 긴결재 거리
weld_factor: 용접 할증계수
storeys: 층수
Delta_req: 소요 층간변위
Delta_capacity: 입증 층간변위
