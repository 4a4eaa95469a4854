# yaml-language-server: $schema=../../grammar/glossary.schema.json
# Symbols that several clauses each define in their own way. The name and unit stand here, the formula there.
F_cr: {name: {ko: 좌굴응력, en: Critical stress}, unit: MPa}
F_e: {name: {ko: 탄성좌굴응력, en: Elastic buckling stress}, unit: MPa}
KL_r: {name: {ko: 유효세장비, en: Effective slenderness}}
P_n: {name: {ko: 공칭압축강도, en: Nominal compressive strength}, unit: N}
P_r: {name: {ko: 설계축강도, en: Design axial strength}, unit: N}
P_y: {name: {ko: 축항복강도, en: Axial yield strength}, unit: N}
phi_P_n: {name: {ko: 설계축강도, en: Design axial strength}, unit: N}
phi_R_n: {name: {ko: 설계강도, en: Design strength}, unit: N}
R_n: {name: {ko: 공칭강도, en: Nominal strength}, unit: N}
lambda: {name: {ko: 폭두께비, en: Width-to-thickness ratio}}
b_e: {name: {ko: 유효폭, en: Effective width}, unit: mm}
Q_s: {name: {ko: 자유돌출판의 저감계수, en: Reduction factor for unstiffened elements}}
L_p: {name: {ko: 소성한계 비지지길이, en: Limiting length for yielding}, unit: mm}
L_r: {name: {ko: 비탄성한계 비지지길이, en: Limiting length for inelastic buckling}, unit: mm}
M_n: {name: {ko: 공칭휨강도, en: Nominal flexural strength}, unit: N*mm}
M_n_yield: {name: {ko: 항복강도, en: Yielding}, unit: N*mm}
M_n_lateral: {name: {ko: 횡비틀림좌굴강도, en: Lateral-torsional buckling}, unit: N*mm}
M_n_local: {name: {ko: 국부좌굴강도, en: Local buckling}, unit: N*mm}
M_n_flange: {name: {ko: 플랜지 국부좌굴강도, en: Flange local buckling}, unit: N*mm}
M_n_web: {name: {ko: 웨브 국부좌굴강도, en: Web local buckling}, unit: N*mm}
M_n_tension: {name: {ko: 인장플랜지 항복강도, en: Tension flange yielding}, unit: N*mm}
M_p: {name: {ko: 소성모멘트, en: Plastic moment}, unit: N*mm}
M_y: {name: {ko: 항복모멘트, en: Yield moment}, unit: N*mm}
M_rx: {name: {ko: x축 설계휨강도, en: Design flexural strength about x}, unit: N*mm}
V_n: {name: {ko: 공칭전단강도, en: Nominal shear strength}, unit: N}
A_w: {name: {ko: 전단에 저항하는 단면적, en: Shear area}, unit: mm^2}
