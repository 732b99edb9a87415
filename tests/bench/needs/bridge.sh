# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcd-bridge, and the driver with which LCDd talks to it. This follows lcdproc.sh.
. "$TOP/tests/system/needs/bridge.sh"

add_program "$(find "$CACHE/stock/lcdproc" -name MtxOrb.so)" /lib/lcdproc/MtxOrb.so
