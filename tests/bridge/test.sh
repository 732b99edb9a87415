#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What of lcd-bridge needs no guest: a short fuzz run from a fixed seed, its options and its unit.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"

runs=$((30000 * ${TEST_SCALE:-1}))
out=${BUILD:-$TOP/build}/programs/bridge-fuzz

# Only the bridge guides the search: the driver has a fuzzer of its own.
builds() {
	driver=$TOP/drivers/auxdisplay/auxlcd
	set -- -g -std=gnu11 -Wall -Werror -D_GNU_SOURCE -I"$driver" -I"$TOP/tools/include"
	clang "$@" -O1 -c "$driver"/text/*.c "$driver"/charset/*.c "$driver/controller/geometry.c" \
		"$TOP/tests/bridge/fuzz.c"
	clang "$@" -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -o fuzz ./*.o \
		"$TOP/tools/lcd-bridge/orbital.c" "$TOP/tools/lcd-bridge/frame.c" \
		"$TOP/tools/lcd-bridge/encoding.c"
}

survives() {
	mkdir corpus
	printf '110\376X\376N\001abcdefgh\001\376G\002\002\344\377\033[2J\376J\3767' >corpus/client
	printf '514%0160d\376R\376D\376V\376@' 0 | tr 0 '\377' >corpus/largest
	./fuzz -seed=1 -runs="$runs" -max_len=512 corpus
}

refuses_encodings() {
	make -s -C "$TOP/tools/lcd-bridge" O="$out"
	for name in klingon ''; do
		refuses "'$name' is not known.*iconv -l" ./lcd-bridge --device none --encoding="$name" tty
	done
	for name in UTF-8 UTF-16 UTF-7 SHIFT_JIS GBK ISO-2022-JP; do
		refuses "'$name' (has characters of several bytes|does not include ASCII)" \
			./lcd-bridge --device none --encoding $name tty
	done
	refuses 'does not include ASCII' ./lcd-bridge --device none --encoding EBCDIC-US tty
}

unit() {
	link=$(sed -n 's/^ExecStart=lcd-bridge .* //p' "$TOP/examples/lcd-bridge.service")
	has LCDd.conf "^Device=$link\$" "$(cat "$TOP/examples/LCDd.conf")"
	has lcd4linux.conf "Port '$link'" "$(cat "$TOP/examples/lcd4linux.conf")"
}

need_packages make gcc clang libclang-rt-dev
rm -rf "$out"
mkdir -p "$out"
cd "$out"
check "lcd-bridge: the fuzz target builds" builds
check "lcd-bridge: $runs mutated inputs" survives
check "lcd-bridge: an encoding that cannot work is refused" refuses_encodings
check "lcd-bridge: the unit's link is the configurations'" unit
all_passed
