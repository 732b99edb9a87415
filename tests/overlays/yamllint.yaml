# SPDX-License-Identifier: GPL-2.0-only
---
extends: default

rules:
  line-length:
    max: 100
  quoted-strings:
    required: only-when-needed
