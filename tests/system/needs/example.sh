# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The status display, installed as its unit says, and lcdctl's completion.
# The guest has no systemd, so the unit is checked here.
need_packages systemd
install -D "$TOP/examples/lcd-status" "$ROOT/usr/local/bin/lcd-status"
cp "$TOP/examples/lcd-status.service" "$TOP/tools/lcdctl/lcdctl.bash" "$ROOT/tests/"

mkdir "$ROOT.unit.$$"
sed -e "s|=/usr/local/bin/|=$ROOT/usr/local/bin/|" -e "s|=-lcdctl|=-$ROOT/bin/lcdctl|" \
	"$TOP/examples/lcd-status.service" >"$ROOT.unit.$$/lcd-status.service"
systemd-analyze verify "$ROOT.unit.$$/lcd-status.service" >"$ROOT/tests/verdict" 2>&1 ||
	echo "systemd-analyze failed" >>"$ROOT/tests/verdict"
rm -r "$ROOT.unit.$$"
