# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcdctl, the converters that its iconv loads, and for its suites /tests/lcdctl.sh and the manual.
#
# For another libgpiod, set PKG_CONFIG_PATH. Its libgpiod.pc must give an rpath,
# or LDFLAGS must, unless the library is where the loader looks anyway.
add_lcdctl
echo "# lcdctl is built on libgpiod $(pkg-config --modversion libgpiod)"

gconv=/usr/lib/$("${CROSS}gcc" -print-multiarch)/gconv
for file in gconv-modules.cache UTF-16.so UTF-32.so CP1251.so CP1252.so; do
	install -D "$SYSROOT$gconv/$file" "$ROOT$gconv/$file"
done

cp "$TOP/tests/system/needs/lcdctl-guest.sh" "$ROOT/tests/lcdctl.sh"
cp "$TOP/Documentation/auxlcd/lcdctl.rst" "$ROOT/tests/"
