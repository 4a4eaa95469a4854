# yaml-language-server: $schema=../../grammar/clause.schema.json
id: loads
clause: "1.6"
title: {ko: 설계하중의 종류, en: Kinds of design load}
shared: true
quantities:
  D:
    name: {ko: 고정하중, en: Dead load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  L:
    name: {ko: 활하중, en: Live load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  L_r:
    name: {ko: 지붕활하중, en: Roof live load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  S:
    name: {ko: 설하중, en: Snow load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  R:
    name: {ko: 강우하중, en: Rain load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  W:
    name: {ko: 풍하중, en: Wind load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  E:
    name: {ko: 지진하중, en: Earthquake load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  F:
    name: {ko: 유체압, en: Fluid pressure}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  H:
    name: {ko: 지하수압·토압·입자형 재료의 횡압력, en: "Pressure of ground water, soil or bulk material"}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  T:
    name: {ko: 온도하중, en: Thermal load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  A_k:
    name: {ko: 돌발하중, en: Accidental load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
requirements:
  other_loads:
    name:
      ko: 홍수, 운반설비, 시공(11.2), 파랑 등 조합식에 없는 하중은 따로 조합한다
      en: Loads in no equation, such as flood, handling equipment, construction (11.2) and waves, are combined apart
    kind: manual
