# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The compiled overlays, and a command to load one: dtoverlay auxlcd-i2c addr=0x3f
# /overlays/writable lists the attributes that the driver lets users write, on any hardware,
# and /overlays/NAME.parameters the parameters of an overlay.
. "$TOP/tests/overlays/build.sh"
add_test_program dtparams "$TOP"/tests/overlays/dtparams/*.c -lfdt \
	-idirafter "$SYSROOT/usr/include" -L"$SYSROOT/usr/lib/${CROSS%-}"
install "$TOP/tests/overlays/dtoverlay.sh" "$ROOT/bin/dtoverlay"
install -D -m 644 -t "$ROOT/overlays" "$OVERLAY_BUILD"/*.dtbo
sed -n 's/^static AUXLCD_ATTR_RW(\([a-z_0-9]*\).*/\1/p' "$TOP"/drivers/auxdisplay/auxlcd/*.c \
	>"$ROOT/overlays/writable"
for overlay in "$ROOT"/overlays/*.dtbo; do
	fdtget -p "$overlay" /__overrides__ >"${overlay%.dtbo}.parameters"
done
