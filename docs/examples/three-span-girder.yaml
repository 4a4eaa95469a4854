# An interior girder of a 40 + 50 + 40 m bridge. docs/three-span-girder.md derives the forces.
code: kssc-2014
inputs:
  grade: HSB500
  spans: continuous
  D: 1800 mm
  t_w: 14 mm
  girder_spacing: 2.6 m
  t_s: 240 mm
  haunch: 50 mm
  E_c: 27500 MPa
jobs:
  - name: midspan
    check: plate-girder
    inputs:
      b_f_top: 400 mm
      t_f_top: 20 mm
      b_f_bot: 450 mm
      t_f_bot: 22 mm
      effective_span: 29.3 m
      f_ck: 30 MPa
      alignment: straight
      L_b: 5 m
      # Strength
      M_D1: 2810 kN*m
      M_D2: 1338 kN*m
      M_LL: 6120 kN*m
      V_u: 824 kN  # shears are taken at the far end of the panel
      # Construction
      M_construction: 3453 kN*m
      V_construction: 161 kN
      # Service
      M_D1_service: 2248 kN*m
      M_D2_service: 964 kN*m
      M_LL_service: 4420 kN*m
      # Fatigue, at the weld of the cross-frame's stiffener
      M_fatigue_positive: 1200 kN*m
      M_fatigue_negative: -250 kN*m
      gamma: 0.75
      fatigue_flange: bottom
      detail: "4.1"
      V_permanent: 150 kN
      V_fatigue: 90 kN
      # Stiffeners
      d_0: 5 m
      panel: interior
      b_stiffener: 160 mm
      t_stiffener: 14 mm
      F_ys: 380 MPa

  - name: pier
    check: plate-girder
    inputs:
      b_f_top: 550 mm
      t_f_top: 30 mm
      b_f_bot: 600 mm
      t_f_bot: 36 mm
      effective_span: 20.6 m
      alignment: straight
      L_b: 5 m
      # Deck bars: 20 D19 above, 13 D16 below
      A_rt: 5730 mm2
      c_rt: 70 mm
      A_rb: 2582 mm2
      c_rb: 180 mm
      F_yr: 400 MPa
      # Strength
      M_D1: -5393 kN*m
      M_D2: -2568 kN*m
      M_LL: -5940 kN*m
      V_u: 2193 kN
      # Construction
      M_construction: -6625 kN*m
      V_construction: 806 kN
      # Service
      M_D1_service: -4314 kN*m
      M_D2_service: -1849 kN*m
      M_LL_service: -4290 kN*m
      # Fatigue, at the welds of the studs
      M_fatigue_positive: 180 kN*m
      M_fatigue_negative: -750 kN*m
      gamma: 0.75
      fatigue_flange: top
      detail: "9.1"
      V_permanent: 750 kN
      V_fatigue: 165 kN
      # Stiffeners
      d_0: 2.5 m
      panel: interior
      b_stiffener: 160 mm
      t_stiffener: 14 mm
      F_ys: 380 MPa
      R_u: 3833 kN
      load_at: interior-support
      b_bearing: 240 mm
      t_bearing: 24 mm
      bearing_clip: 30 mm
      bearing_joint: welded

  - name: splice
    check: girder-splice
    inputs:
      # The smaller of the two sections. Fillers make up the thickness of the other.
      b_f_top: 400 mm
      t_f_top: 20 mm
      b_f_bot: 450 mm
      t_f_bot: 22 mm
      t_filler_top: 10 mm
      t_filler_bot: 14 mm
      fillers: 1
      effective_span: 29.3 m
      A_rt: 5730 mm2
      c_rt: 70 mm
      A_rb: 2582 mm2
      c_rb: 180 mm
      d_0: 5 m
      panel: interior
      # Strength
      M_D1: 238 kN*m
      M_D2: 113 kN*m
      M_LL: 3420 kN*m
      M_LL_reverse: -2430 kN*m
      V_u: 1407 kN
      # Slip, in service and during construction
      M_D1_service: 190 kN*m
      M_D2_service: 82 kN*m
      M_LL_service: 2470 kN*m
      M_LL_service_reverse: -1755 kN*m
      V_service: 1044 kN
      M_construction: 292 kN*m
      V_construction: 452 kN
      # Bolts
      bolt: M22
      bolt_grade: F10T
      surface: zinc-primer
      pitch: 75 mm
      end_distance: 40 mm
      splice_gap: 10 mm
      # Top flange
      b_outer_top: 400 mm
      t_outer_top: 12 mm
      b_inner_top: 170 mm
      t_inner_top: 14 mm
      lines_top: 4
      rows_top: 4
      gauge_top: 90 mm
      centre_gauge_top: 140 mm
      # Bottom flange
      b_outer_bot: 450 mm
      t_outer_bot: 14 mm
      b_inner_bot: 190 mm
      t_inner_bot: 16 mm
      lines_bot: 4
      rows_bot: 5
      gauge_bot: 100 mm
      centre_gauge_bot: 160 mm
      # Web
      h_web_plate: 1680 mm
      t_web_plate: 10 mm
      web_rows: 17
      web_columns: 3
      web_pitch: 100 mm
      web_gauge: 75 mm

  - name: studs
    check: girder-connectors
    inputs:
      b_f_top: 400 mm
      t_f_top: 20 mm
      b_f_bot: 450 mm
      t_f_bot: 22 mm
      effective_span: 29.3 m
      f_ck: 30 MPa
      alignment: straight
      stud_diameter: 22 mm
      F_y_stud: 235 MPa
      F_u_stud: 400 MPa
      connector_height: 150 mm
      per_row: 3
      stud_gauge: 125 mm
      connector_pitch: 250 mm
      V_f: 180 kN  # the greatest range in the span
      end_span: false
      connectors_to_pier: 300
