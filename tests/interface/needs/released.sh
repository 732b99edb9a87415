# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
. "$TOP/tests/system/needs/lcdctl.sh"
cp "$TOP/tests/interface/released.txt" "$TOP/tests/interface/each.sh" "$ROOT/tests/"
