# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd-setup where make install puts it, Debian's shell to run it, and its user.
. "$TOP/tests/system/needs/overlays.sh"
. "$TOP/tests/setup/needs/machine.sh"
add_lcdctl
. "$TOP/tests/system/needs/lcdctl-extras.sh"
add_program /bin/dash

install -D -t "$ROOT/usr/local/bin" "$TOP/tools/auxlcd-setup/auxlcd-setup"
install -D -t "$ROOT/usr/local/lib/auxlcd" "$TOP/packaging/firmware.sh" \
	"$TOP/packaging/overlays.sh" "$TOP/packaging/kernels.sh" "$TOP/packaging/advice.sh" \
	"$TOP/packaging/units.sh"
install -D -t "$ROOT/usr/local/lib/auxlcd/steps" "$TOP"/tools/auxlcd-setup/*.sh
install -D -t "$ROOT/usr/local/share/doc/auxlcd/Documentation/auxlcd" \
	"$TOP/Documentation/auxlcd/wiring.rst"
install -D -t "$ROOT/tests/version-1" "$TOP"/tests/setup/version-1/*
install -D -t "$ROOT/tests/suites" "$TOP"/tests/setup/suites/*.sh
install -D -t "$ROOT/tests" "$TOP/tests/setup/firmware.awk" "$TOP"/scripts/charset/data/rom-*.txt

mv "$ROOT/bin/dtoverlay" "$ROOT/bin/apply-overlay"
ln -s /tests/dtoverlay.sh "$ROOT/bin/dtoverlay"
ln -s /tests/dtoverlay.sh "$ROOT/bin/dtparam"
for program in ischroot systemctl usermod; do
	ln -s /tests/stand-in.sh "$ROOT/bin/$program"
done
