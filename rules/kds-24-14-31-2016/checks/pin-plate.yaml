# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pin_plate
clause: "4.4"
title: {ko: 교량의 핀접합부재 검토, en: Pin-connected member of a bridge}
applies: shape == "PL"
apply:
  link:
    clause: steel.pin_plate
    with:
      structure: '"bridge"'
      tensile_strength.phi_t_yield: factors.phi_y
      phi_P_n_rupture: factors.phi_u*link.P_n_rupture
      phi_P_n_shear: connection_element.phi_shear_rupture*link.P_n_shear
      phi_P_n_bearing: factors.phi_b*link.on_pin.R_n
quantities:
  a: link.a
  d: link.d
includes: [link, section_thickness, bridge_limit_states]
requirements:
  pin:
    name: {ko: 핀의 휨과 전단과 지압은 bridge-pin으로 따로 검토한다, en: 'The pin is checked in bending, shear and bearing by bridge-pin'}
    kind: manual
    clause: "4.3.6"
check:
  needs: [link.phi_P_n]
  results: [link]
  job: {section: PL-25x180, grade: SM490, d_pin: 60 mm, d_hole: 60.5 mm, a: 80 mm, P_u: 400 kN}
