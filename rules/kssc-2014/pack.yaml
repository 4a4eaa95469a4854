# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kssc-2014
title: {ko: 하중저항계수설계법에 의한 강구조설계기준 (2014), en: Korean Steel Structure Design Code - LRFD (2014)}
