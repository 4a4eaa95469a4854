# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: analysis_requirements
clause: "3.2.1.1"
title: {ko: 일반적 해석 요구조건, en: General requirements for the analysis}
quantities:
  moment_frame_share:
    name: {ko: 모멘트골조의 기둥이 받는 중력하중의 비율, en: Share of the gravity load on moment-frame columns}
    min: 0
    max: 1
  may_ignore_P_delta:
    name: {ko: 구조물의 응답에서 P-δ 효과를 무시할 수 있는지 여부, en: Member curvature may be left out of the frame's response}
    type: flag
    value: drift_ratio <= 1.7 and moment_frame_share <= 1/3
    erratum:
      ko: 원문은 조건 ③과 3.5의 사용 허용을 한 문장으로 잇는다. 두 규정으로 나누어 읽었다.
      en: The text runs condition 3 into the permission to use 3.5; they are two rules.
requirements:
  vertical_supports:
    name:
      ko: P-δ 효과를 무시하려면 중력하중을 주로 수직 기둥, 벽 또는 골조가 지지해야 한다
      en: To leave out member curvature, gravity load is carried mainly by vertical columns, walls or frames
    kind: manual
examples:
  - source: read from the text, taking the one-third share as a third condition for leaving out member curvature
    cases:
      - {given: {drift_ratio: 1.7, moment_frame_share: 0.33}, expect: {may_ignore_P_delta: true}}
      - {given: {drift_ratio: 1.71, moment_frame_share: 0.33}, expect: {may_ignore_P_delta: false}}
      - {given: {drift_ratio: 1.7, moment_frame_share: 0.34}, expect: {may_ignore_P_delta: false}}
