# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcd-bridge as its own Makefile builds it, converters for its iconv, the examples, and
# /tests/bridge.sh for its suites.
need_packages make
make -s -C "$TOP/tools/lcd-bridge" O="$BUILD/programs" CC="${CROSS}gcc" CFLAGS='-O2 -Werror' >&2 ||
	die "lcd-bridge does not build"
add_program "$BUILD/programs/lcd-bridge"
gconv=/usr/lib/$("${CROSS}gcc" -print-multiarch)/gconv
for file in gconv-modules.cache CP1251.so ISO8859-2.so ISO8859-5.so MACINTOSH.so; do
	install -D "$SYSROOT$gconv/$file" "$ROOT$gconv/$file"
done
cp -R "$TOP/examples" "$ROOT/"
cp "$TOP/tests/system/needs/bridge-guest.sh" "$ROOT/tests/bridge.sh"

mkdir -p "$ROOT/run/lcd-bridge" "$ROOT/var/lock" "$ROOT/var/run"
printf '%s\n' root:x:0: video:x:44: nogroup:x:65534: >"$ROOT/etc/group"
printf '%s:/:/bin/sh\n' root:x:0:0: member:x:1000:44: nobody:x:65534:65534: >"$ROOT/etc/passwd"
