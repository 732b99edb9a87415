# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The status display and lcdctl's completion. tests/install runs the unit, under systemd.
install -D "$TOP/examples/lcd-status" "$ROOT/usr/local/bin/lcd-status"
cp "$TOP/tools/lcdctl/lcdctl.bash" "$ROOT/tests/"
