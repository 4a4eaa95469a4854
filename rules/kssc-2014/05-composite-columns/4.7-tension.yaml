# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_tension_pointer
clause: "4.7"
title: {ko: 합성부재의 인장강도, en: Tensile strength of composite members}
set_aside:
  - clauses: ["4.7"]
    as: informative
    why: {ko: 5.8.2.1.3과 5.8.2.2.3을 가리킬 뿐이다., en: It only points to 5.8.2.1.3 and 5.8.2.2.3.}
