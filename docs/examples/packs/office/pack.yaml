format: 1
id: office
title: {ko: 사내 기준, en: Office rules}
extends: kds-14-31-2024
