format: 1
id: stored
title: {ko: 저장된 규칙, en: A stored pack}
extends: kds-14-31-2024
