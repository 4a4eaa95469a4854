# yaml-language-server: $schema=../../grammar/clause.schema.json
id: loads
clause: "4.1"
title: {ko: 하중의 종류, en: Kinds of load}
shared: true
quantities:
  DC:
    name: {ko: 구조부재와 부착물의 중량, en: Weight of members and attachments}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  DD:
    name: {ko: 말뚝부마찰력, en: Downdrag on piles}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  DW:
    name: {ko: 포장·도상과 시설물의 중량, en: Weight of surfacing or ballast and utilities}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  EH:
    name: {ko: 수평토압, en: Horizontal earth pressure}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  EV:
    name: {ko: 연직토압, en: Vertical earth pressure}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  ES:
    name: {ko: 상재토하중, en: Earth surcharge}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  EL:
    name: {ko: 시공 중의 구속응력, en: Locked-in effects of construction}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  PS:
    name: {ko: 프리스트레스힘, en: Prestress}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  CR:
    name: {ko: 크리프, en: Creep}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  SH:
    name: {ko: 건조수축, en: Shrinkage}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  LL:
    name: {ko: 차량 또는 열차 활하중, en: Live load of vehicles or trains}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  IM:
    name: {ko: 충격, en: Impact}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  BR:
    name: {ko: 제동하중 (도로교), en: Braking (road)}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  PL:
    name: {ko: 보도하중, en: Pedestrian load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  LS:
    name: {ko: 상재활하중, en: Live load surcharge}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  CF:
    name: {ko: 원심하중, en: Centrifugal force}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  LF:
    name: {ko: 차량횡하중 (철도교), en: Nosing (rail)}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  SB:
    name: {ko: 시동·제동하중 (철도교), en: Traction and braking (rail)}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  LR:
    name: {ko: 장대레일 종하중 (철도교), en: Force of long welded rails (rail)}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  WA:
    name: {ko: 정수압과 유수압, en: Water and stream pressure}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  BP:
    name: {ko: 부력 또는 양압력, en: Buoyancy or uplift}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  WP:
    name: {ko: 파압, en: Wave pressure}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  WS:
    name: {ko: 구조물의 풍하중, en: Wind on the structure}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  WL:
    name: {ko: 차량의 풍하중, en: Wind on vehicles}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  FR:
    name: {ko: 마찰력 (도로교), en: Friction (road)}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  TU:
    name: {ko: 온도변화, en: Uniform temperature}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  TG:
    name: {ko: 온도경사, en: Temperature gradient}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  GD:
    name: {ko: 지반변동, en: Ground movement}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  SD:
    name: {ko: 지점이동, en: Settlement of supports}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  EQ:
    name: {ko: 지진하중, en: Earthquake}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  IC:
    name: {ko: 빙하중, en: Ice load}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  CT:
    name: {ko: 차량충돌하중, en: Vehicle collision}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  CV:
    name: {ko: 선박충돌하중, en: Vessel collision}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  DR:
    name: {ko: 탈선하중 (철도교), en: Derailment (rail)}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
  Q_c:
    name: {ko: 가설 시의 시공·설비하중과 그 동적효과, en: Construction loads and equipment with their dynamic effects}
    signed: true
    default: 0
    help: {ko: 모든 하중에 같은 단위(힘 또는 모멘트), en: "Any one unit for all loads, force or moment"}
