# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: omf_beam
renumber: {C12.1.3.3: 4.5.3, C12.1.3: 4.5(2)}
quantities:
  certified:
    name:
      ko: 특수 또는 중간 모멘트골조용으로 인정되는 접합부인지 여부
      en: The connection qualifies for a special or intermediate frame
    erratum: {ko: 4.5(2)가 인용한 4.4.2.2는 4.4.1.2이다., en: 'Clause 4.5(2) cites 4.4.2.2 for 4.4.1.2.'}
