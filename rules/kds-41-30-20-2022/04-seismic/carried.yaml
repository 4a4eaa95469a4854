# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  wall_boundary: {4.10.2: 4.2.15.2, 4.10.2(2): 4.2.15.2(1)②, 4.11.2(2): 4.2.16.2(2)}
  wall_anchors: {4.10.2(3): 4.2.15.2(1)③, 4.11.2(3): 4.2.16.2(3), mended: [phi_R_n]}
  coupling_beam: {4.10.3: 4.2.15.3, 4.10.4: 4.2.15.4, 4.10.3(2): 4.2.15.3(1)②, 4.10.3(1): 4.2.15.3(1)①,
    4.10.4(3): 4.2.15.4(1)③}
  amplified_seismic_load: {"1.7": 4.2.4.1,
    reword: {시설물 내진설계기준: KDS 41 17 00, the facility's seismic code: KDS 41 17 00}}
  composite_diaphragm: {4.1.2: 4.2.6.2, 4.1.2.1: 4.2.6.2(1)①, 4.1.2.2: 4.2.6.2(1)②}
  seismic_beam: {4.1.3: 4.2.6.3}
  seismic_encased_column: {4.1.4: 4.2.6.4}
  seismic_filled_wall: {4.1.5(4): 4.2.6.5(1)④, 4.1-1: 4.2-1}
  composite_moment_connection: {4.2.2: 4.2.7.2}
