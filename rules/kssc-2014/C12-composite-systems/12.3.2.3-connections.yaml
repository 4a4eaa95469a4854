# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_connection
clause: "12.3.2.3"
title: {ko: 합성 접합부의 내진설계, en: Seismic composite connection}
quantities:
  tier: composite_seismic.tier
  R_u:
    name: {ko: 지압이나 전단마찰로 전달하는 힘, en: Force passed by bearing or shear friction}
    unit: N
    min: 0
    demand: true
    default: 0
  phi_R_n_concrete:
    name:
      ko: 저감 전의 설계 지압강도 또는 전단마찰강도
      en: Design bearing or shear-friction strength before reduction
    help: {ko: 콘크리트구조기준에 따르고 부착은 무시한다., en: 'It comes from the concrete code, with no bond.'}
    unit: N
  proven_by_test:
    name: {ko: 그 강도를 반복하중 실험으로 입증했는지 여부, en: Cyclic tests prove that strength}
    type: flag
    default: false
  phi_R_n:
    clause: 12.3.2.3(1)
    when: R_u > 0 or given(phi_R_n_concrete)
    cases:
      - {when: tier == "special" and not proven_by_test, value: 0.75*phi_R_n_concrete}
      - {value: phi_R_n_concrete}
  V_u_panel:
    name: {ko: 매입된 패널존의 소요전단강도, en: Required shear strength of the encased panel zone}
    unit: N
    min: 0
    demand: true
    default: 0
  V_n_steel:
    name: {ko: 강재 패널존의 공칭전단강도, en: Nominal shear strength of the steel panel}
    help: {ko: 강구조 특수 모멘트골조의 패널존과 같이 구한다., en: It is found as for a steel special moment frame.}
    unit: N
    min: 0
  V_n_confined:
    name: {ko: 구속된 철근콘크리트의 공칭전단강도, en: Nominal shear strength of the confined concrete}
    help:
      ko: 콘크리트구조기준의 내진 접합부 규정에 따른다.
      en: It comes from the concrete code's seismic rules for joints.
    unit: N
    min: 0
  phi_panel:
    name: {ko: 패널존의 강도저항계수, en: Resistance factor for the panel zone}
    help:
      ko: 이 조항은 정하지 않는다. 콘크리트구조기준의 접합부 전단에 대한 값이 안전측이다.
      en: This clause sets none. The concrete code's factor for joint shear is the safe one.
    max: 1
  V_n_panel:
    name: {ko: 매입된 패널존의 공칭전단강도, en: Nominal shear strength of the encased panel zone}
    clause: 12.3.2.3(3)
    unit: N
    when: V_u_panel > 0 or given(V_n_confined)
    value: V_n_steel + V_n_confined
requirements:
  transfer:
    name: {ko: 지압과 전단마찰, en: Bearing and shear friction}
    clause: 12.3.2.3(1)
    when: R_u > 0
    require: R_u <= phi_R_n
  panel:
    name: {ko: 매입된 패널존의 전단, en: Shear in the encased panel zone}
    clause: 12.3.2.3(3)
    when: V_u_panel > 0
    require: V_u_panel <= phi_panel*V_n_panel
  toughness:
    name:
      ko: 강구조나 철근콘크리트의 내진 접합부에 맞먹는 강도, 연성, 인성을 갖는다
      en: It is as strong, ductile and tough as a seismic connection in steel or concrete
    kind: manual
    clause: 12.3.2.1
  deformation:
    name:
      ko: 설계층간변위를 견디고, 접합되는 부재의 실제 강도가 공칭값보다 큰 것을 고려한다
      en: It follows the design drift, and allows for members that are stronger than nominal
    kind: manual
    clause: 12.3.2.2
  mechanisms:
    name:
      ko: 부착에 의존하지 않고, 강성과 변형능력이 서로 맞는 전달기구만 합산한다
      en: Bond is ignored, and mechanisms are added only where their stiffness and ductility are compatible
    kind: manual
    clause: 12.3.2.3(1)
  steel_parts:
    name:
      ko: 강재 요소는 강구조 규정으로 검토하고, 기둥이나 벽에 묻히는 보에는 표면지압판을 둔다
      en: Steel parts meet the steel rules, and a beam embedded in a column or wall has face bearing plates
    kind: manual
    clause: 12.3.2.3(2)
  bars:
    name:
      ko: 철근이 모든 인장력을 받도록 정착하고 콘크리트를 횡방향철근으로 구속한다
      en: Developed bars take all the tension, and transverse bars confine the concrete
    kind: manual
    clause: 12.3.2.3(4)
  seismic_development:
    name:
      ko: 정착길이는 콘크리트구조기준의 내진 규정에 따른다
      en: Bars are developed by the concrete code's seismic rules
    kind: manual
    clause: 12.3.2.3(4)
    when: tier == "special"
  slab_bars:
    name:
      ko: 슬래브 철근은 모든 위험단면에서 다이어프램의 면내 인장력을 받도록 정착한다
      en: Slab bars are anchored for the diaphragm's tension at every critical section
    kind: manual
    clause: 12.3.2.3(5)
  joint_hoops:
    name:
      ko: 철근콘크리트나 매입형 기둥의 접합부에 후프를 두며, 보는 표면지압판의 폭만큼만 구속하는 것으로 본다
      en: A joint in a concrete or encased column has hoops; a beam confines only the width of its face bearing plates
    kind: manual
    clause: 12.3.2.3(5)
  lapped_ties:
    name:
      ko: 바깥 띠철근의 겹침이음은 피복의 박락을 막아 이음을 구속할 때에만 쓴다
      en: Outer ties are lapped only where the cover over the lap is kept from spalling
    kind: manual
    clause: 12.3.2.3(5)
    when: tier != "special" and composite_seismic.system != "partially-restrained-frame"
  bar_slip:
    name:
      ko: 기둥의 길이방향 철근은 접합부 안에서 미끄러짐이 적도록 크기와 배치를 정한다
      en: Column bars are sized and placed to limit their slip through the joint
    kind: manual
    clause: 12.3.2.3(5)
includes: [seismic_scope, composite_diaphragm]
check:
  results: [phi_R_n, V_n_panel]
  job: {system: special-moment-frame, R_u: 900 kN, phi_R_n_concrete: 1400 kN, V_u_panel: 1800 kN, V_n_steel: 1100 kN,
        V_n_confined: 1600 kN, phi_panel: 0.75}
examples:
  - source: computed from the text
    given: {system: special-moment-frame}
    cases:
      - given: {R_u: 900 kN, phi_R_n_concrete: 1100 kN}
        expect: {verdict: fail, phi_R_n: 825 kN, seismic_development: manual, lapped_ties: not-applicable}
      - given: {R_u: 900 kN, phi_R_n_concrete: 1100 kN, proven_by_test: true}
        expect: {verdict: pass, ratio: 0.818182}
      - given: {R_u: 900 kN, phi_R_n_concrete: 1100 kN, system: intermediate-moment-frame}
        expect: {verdict: pass, phi_R_n: 1100 kN, seismic_development: not-applicable, lapped_ties: manual}
      - given: {phi_R_n_concrete: 1100 kN, system: partially-restrained-frame}
        expect: {verdict: computed, phi_R_n: 1100 kN, V_n_panel: not-applicable, lapped_ties: not-applicable}
      - given: {R_u: 900 kN, phi_R_n_concrete: 1100 kN, proven_by_test: true, structure: bridge}
        expect: {verdict: out-of-scope}
      - {given: {R_u: 900 kN}, expect: {verdict: incomplete}}
      - {given: {V_u_panel: 900 kN}, expect: {verdict: incomplete}}
      - given: {V_u_panel: 2000 kN, V_n_steel: 1100 kN, V_n_confined: 1600 kN, phi_panel: 0.75}
        expect: {verdict: pass, ratio: 0.987654, V_n_panel: 2700 kN, phi_R_n: not-applicable}
