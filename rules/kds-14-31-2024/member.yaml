# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: member_data
quantities:
  role:
    name: {ko: 주부재와 2차부재의 구분, en: Main or secondary member}
    help:
      ko: 교량의 가새는 secondary이다. 교량에서 SS275의 용접 가능 여부도 이에 따른다.
      en: A brace of a bridge is secondary. It also decides whether SS275 may be welded in a bridge.
