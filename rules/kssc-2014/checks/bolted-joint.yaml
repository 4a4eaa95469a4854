# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolted_joint
title: {ko: 볼트접합 검토, en: Bolted joint}
apply:
  details: {clause: joint_details, with: {t_ply: t_ply}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n_joint}}
  short: {clause: bolt_strength, name: {ko: 짧은 접합부, en: short joint}, with: {joint_length: 0*mm}}
  needed: {clause: bolt_strength, name: {ko: 소요 볼트 수, en: bolts needed}, with: {joint_length: (rows_short - 1)*pitch}}
quantities:
  joint: bolt_use.joint
  T_u: bolt_interaction.T_u
  t_ply:
    name: {ko: 볼트머리나 너트가 접하는 판의 두께, en: Thickness of the ply under the head or nut}
    help:
      ko: 최대 연단거리에 쓴다. 기본값은 2면전단의 바깥 판을 t의 절반으로 본다.
      en: It sets the greatest edge distance. In double shear the default takes an outer ply as half of t.
    unit: mm
    default: t/bolt_strength.N_s
  phi_R_n:
    min: 0
    least: [bolt_slip.phi_R_n_slip, bolt_interaction.phi_R_n_shear, hole_bearing.phi_R_n_bearing]
  tension_only: {name: {ko: 인장만 받는지 여부, en: There is tension alone}, type: flag, value: T_u > 0 and V_u == 0}
  phi_R_n_joint:
    name: {ko: 하중 방향의 설계강도, en: Design strength in the direction of the load}
    unit: N
    min: 0
    cases:
      - {when: tension_only, value: bolt_interaction.phi_R_n_tension}
      - {value: phi_R_n}
  V_line: {name: {ko: 볼트 한 열의 전단력, en: Shear on one line of bolts}, unit: N, min: 0, value: abs(V_u)/lines}
  rows_short:
    name: {ko: 접합부 길이를 무시한 한 열의 소요 볼트 수, en: 'Bolts needed in a line, the length of the joint aside'}
    type: count
    greatest:
      - {name: {ko: 미끄럼, en: Slip}, when: joint == "slip-critical", value: ceiling(V_line/bolt_slip.phi_r_n)}
      - {name: {ko: 전단, en: Shear}, value: ceiling(V_line/short.phi_r_nv)}
      - name: {ko: 지압, en: Bearing}
        when: V_line > hole_bearing.phi_r_n_end
        jump: 100%
        value: 1 + ceiling((V_line - hole_bearing.phi_r_n_end)/hole_bearing.phi_r_n_inner)
  bolts_req:
    name: {ko: 소요 볼트 수, en: Bolts needed}
    type: count
    when: V_u != 0 and T_u == 0 and (given(pitch) or (V_line <= hole_bearing.phi_r_n_end and rows_short == 1))
    cases:
      - {when: rows_short == 1, value: lines}
      - {value: 'lines*max(rows_short, ceiling(V_line/needed.phi_r_nv))'}
includes:
  - bolt_slip
  - bolt_interaction
  - hole_bearing
  - details
  - bolt_use
  - {use: bearing_bolt_limits, when: joint == "bearing"}
  - general
requirements:
  plies:
    name:
      ko: t는 지압에 약한 쪽 판의 두께 합이고, 접합되는 부재의 강도는 9.1.4로 따로 검토한다
      en: The plies of the weaker side in bearing add up to t, and the parts joined are checked separately by 9.1.4
    kind: manual
  regular:
    name: {ko: 볼트의 배치는 holes가 아닌 rows와 lines로 입력한다, en: 'Give the bolts as rows and lines, not as holes'}
    kind: input
    require: not given(holes)
check:
  needs: [phi_R_n_joint]
  results:
    - {use: bolt_slip.phi_R_n_slip, when: joint == "slip-critical" and not tension_only}
    - bolt_interaction.phi_R_n_shear
    - {use: hole_bearing.phi_R_n_bearing, when: not tension_only}
    - {use: phi_R_n, when: not tension_only}
    - bolts_req
    - {use: bolt_interaction.f_v, when: T_u > 0}
    - {use: bolt_interaction.F_nt_prime, when: T_u > 0}
    - {use: bolt_interaction.phi_R_n_tension, when: T_u > 0}
    - {use: bolt_interaction.negligible, when: T_u > 0}
  job: {joint: slip-critical, bolt: M20, bolt_grade: F10T, surface: blasted, rows: 3, lines: 2, pitch: 70 mm,
        gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, grade: SM490, t: 12 mm, V_u: 400 kN}
examples:
  - source: textbook exercise 4-2
    cases:
      - given: {joint: slip-critical, bolt: M20, bolt_grade: F10T, threads: excluded, T_o: 165 kN, mu: 0.5, rows: 2,
                lines: 2, pitch: 70 mm, end_distance: 40 mm, t: 10 mm, F_u: 410 MPa}
        expect: {phi_R_n_slip: 330 kN, phi_R_n_shear: 471 kN, phi_R_n_bearing: 509.2 kN, verdict: computed}
  - source: computed from the text
    given: {joint: slip-critical, surface: blasted, bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm,
            end_distance: 40 mm, t: 12 mm, F_u: 400 MPa}
    cases:
      - given: {V_u: 480 kN}
        expect: {phi_R_n_slip: 492 kN, phi_R_n_shear: 565.487 kN, phi_R_n_bearing: 941.76 kN, phi_R_n: 492 kN,
                 bolts_req: 6, ratio: 0.97561, verdict: pass}
      - {given: {V_u: -500 kN}, expect: {bolts_req: 8, ratio: 1.01626, verdict: fail}}
      - given: {hole: oversize, N_s: 2, V_u: 700 kN}
        expect: {phi_R_n_slip: 836.4 kN, phi_R_n_bearing: 933.12 kN, bolts_req: 6, ratio: 0.83692, verdict: pass}
      - given: {hole: long-slot-along, V_u: 300 kN}
        expect: {phi_R_n_slip: 344.4 kN, phi_R_n_bearing: 475.2 kN, phi_R_n: 344.4 kN, bolts_req: 6, ratio: 0.87108,
                 verdict: pass}
      - given: {fillers: 2, t_filler: 12 mm, V_u: 400 kN}
        expect: {phi_R_n_slip: 418.2 kN, phi_R_n_shear: 513.236 kN, ratio: 0.95648, verdict: pass}
      - given: {V_u: 370 kN, T_u: 200 kN}
        expect: {phi_R_n_slip: 392 kN, f_v: 196.291 MPa, F_nt_prime: 484.272 MPa, phi_R_n_tension: 684.624 kN,
                 ratio: 0.943878, verdict: pass}
      - {given: {V_u: 400 kN, T_u: 200 kN}, expect: {ratio: 1.02041, verdict: fail}}
      - {given: {V_u: 300 kN, T_u: 200 kN}, expect: {bolts_req: not-applicable}}
  - source: computed from the text
    given: {joint: bearing, bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm, end_distance: 40 mm, t: 12 mm,
            F_u: 400 MPa}
    cases:
      - {given: {V_u: 550 kN}, expect: {phi_R_n: 565.487 kN, bolts_req: 6, ratio: 0.972614, verdict: pass}}
      - {given: {V_u: 150 kN}, expect: {bolts_req: 2, ratio: 0.265258, verdict: pass}}
      - given: {threads: excluded, t: 6 mm, V_u: 500 kN}
        expect: {phi_R_n: 470.88 kN, bolts_req: 8, ratio: 1.06184, verdict: fail}
      - {given: {t: 6 mm, V_u: 126 kN}, expect: {bolts_req: 4, ratio: 0.267584, verdict: pass}}
      - given: {t: 6 mm, hole_deformation: accepted, V_u: 500 kN}
        expect: {phi_R_n_bearing: 588.6 kN, ratio: 0.884194, verdict: pass}
      - given: {hole: long-slot-across, t: 6 mm, V_u: 400 kN}
        expect: {phi_R_n_bearing: 392.4 kN, ratio: 1.01937, verdict: fail}
      - given: {rows: 12, V_u: 2200 kN}
        expect: {phi_R_n_shear: 2261.95 kN, bolts_req: 24, ratio: 0.972614, verdict: pass}
      - given: {rows: 13, V_u: 2300 kN}
        expect: {phi_R_n_shear: 2082.88 kN, bolts_req: 30, ratio: 1.10424, verdict: fail}
      - {given: {pitch: 80.2 mm, V_u: 2000 kN}, expect: {bolts_req: 26, ratio: 3.53678, verdict: fail}}
      - given: {V_u: 400 kN, T_u: 100 kN}
        expect: {negligible: true, phi_R_n_slip: not-applicable, phi_R_n: 565.487 kN}
      - given: {V_u: 400 kN, T_u: 620 kN}
        expect: {F_nt_prime: 444.484 MPa, phi_R_n_tension: 628.374 kN, ratio: 0.986674, verdict: pass}
      - {given: {V_u: 400 kN, T_u: 640 kN}, expect: {ratio: 1.0185, verdict: fail}}
      - {given: {T_u: 1050 kN}, expect: {phi_R_n_tension: 1060.29 kN, ratio: 0.990297, verdict: pass}}
  - source: read from the text; details and limits of use
    given: {joint: bearing, V_u: 300 kN, bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm,
            end_distance: 40 mm, t: 12 mm, F_u: 400 MPa}
    cases:
      - {given: {end_distance: 33 mm}, expect: {ratio: 0.530516, verdict: fail}}
      - {given: {end_distance: 33 mm, edge_type: machined}, expect: {verdict: pass}}
      - {given: {gauge: 49 mm}, expect: {verdict: fail}}
      - {given: {edge_distance: 144 mm}, expect: {verdict: pass}}
      - {given: {edge_distance: 74 mm, N_s: 2}, expect: {verdict: fail}}
      - {given: {edge_distance: 74 mm, N_s: 2, t_ply: 9 mm}, expect: {verdict: pass}}
      - {given: {location: column-splice, height: 40 m}, expect: {verdict: fail}}
      - {given: {location: column-splice, height: 40 m, joint: slip-critical, mu: 0.5}, expect: {verdict: pass}}
      - {given: {joint: slip-critical}, expect: {verdict: incomplete}}
      - {given: {bolt_grade: SS400, V_u: 100 kN}, expect: {verdict: fail}}
      - {given: {bolt_grade: SS400, V_u: 100 kN, temporary: true}, expect: {verdict: pass}}
      - {given: {holes: [{x: 0 mm, y: 40 mm}]}, expect: {regular: refuse}}
  - source: computed from the text
    given: {joint: bearing, bolt: M16, bolt_grade: F8T, rows: 1, end_distance: 40 mm, t: 9 mm, F_u: 400 MPa}
    cases:
      - {given: {V_u: 40 kN}, expect: {phi_R_n: 48.2549 kN, bolts_req: 1, verdict: pass}}
      - {given: {V_u: 60 kN}, expect: {bolts_req: not-applicable, verdict: fail}}
      - {given: {V_u: 20 kN, t: 4 mm}, expect: {phi_R_n: 44.64 kN, verdict: fail}}
      - {given: {T_u: 50 kN, t: 4 mm}, expect: {phi_R_n_joint: 90.4779 kN, verdict: pass}}
  - source: computed from the text
    cases:
      - given: {joint: bearing, bolt: M20, bolt_grade: F10T, rows: 2, T_u: 300 kN}
        expect: {ratio: 0.848826, verdict: pass}
