# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's LCDd, able to start on a kernel with no networking.
. "$TOP/tests/bench/needs/lcdproc.sh"

cc -O2 -Wall -Werror -shared -fPIC -o "$ROOT/lib/no-sockets.so" \
	"$TOP/tests/system/needs/no-sockets.c"
driver=/usr/lib/$(cc -print-multiarch)/lcdproc/rawserial.so
add_program "$CACHE/stock/lcdproc$driver" "$driver"
