# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
add_module "$KDIR" tests/system/modules/power-gate
