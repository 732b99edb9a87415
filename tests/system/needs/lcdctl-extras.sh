# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For lcdctl's own suites: script(1) to give it a terminal, and a stand-in for a
# Pi 5's I2C adapter.
need_packages bsdutils
add_program /usr/bin/script
cc -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -shared -fPIC -o "$ROOT/tests/no-quick.so" \
	"$TOP/tests/system/needs/no-quick.c"
