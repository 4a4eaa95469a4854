format: 1
id: beam-column
title: {ko: 속도 비교용 보-기둥, en: A beam-column for comparing speed}
refers: {steel: kssc-2014}
