# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's LCDd for the guest. It is unpacked, since installing it starts a service.
. "$TOP/tests/lib/stock.sh"

unpack_lcdproc() {
	unpack "$1" lcdproc && unpack "$1" lcdproc-extra-drivers
}

apt_refresh
once "$CACHE/stock/lcdproc" unpack_lcdproc || die "could not fetch lcdproc"
add_program "$CACHE/stock/lcdproc/usr/sbin/LCDd"
add_program "$(find "$CACHE/stock/lcdproc" -name hd44780.so)" /lib/lcdproc/hd44780.so
cp "$TOP/tests/bench/LCDd.conf" "$ROOT/etc/"
echo 'root:x:0:0:root:/:/bin/sh' >"$ROOT/etc/passwd"
