# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: 40x4|24x4|split
#
# Every module of the Hantronix sheet, filled with characters that all differ.

# Consecutive codes from 0x21, as a printf format or as the simulator's hex.
filling() {
	awk -v size="${1%%-*}" -v form="$2" -v gap="$3" 'BEGIN {
		split(size, n, "x")
		for (y = 0; y < n[2]; y++)
			for (x = 0; x < n[1]; x++)
				printf form "%s", 33 + y * n[1] + x, x < n[1] - 1 ? gap : "\n"
	}'
}

fill() {
	send "\\f$(filling "$1" '\\%o' '')"
	same "$1" "$(filling "$1" %02x ' ')" "$(sim_hex 0)"
}

fills() {
	local bus=$1 layout=$2

	shift 2
	attach "$bus" "$layout" '' "$@"
	fill "$layout"
}

extended() {
	COMPATIBLE=$2 attach "$1" "$3" '' part="$4" start=pending2
	fill "$3"
	state lines=4 extended=0 reverse=0 asleep=0 scroll=0
	send '\033[LF\033[Ln'
	same 'after the font and line escapes' "$(filling "$3" %02x ' ')" "$(sim_hex 0)"
	send '\fab\033[LR'
	shows ' ab|||'
}

split_is_one_row() {
	attach gpio4 16x1-split
	same geometry 16x1 "$(cat "$SYS/geometry")"
	send '\033[LC0123456'
	state cursor_column=7
	send 7
	state cursor_row=0 cursor_column=8 cursors=1
	send '89\b\b\bxy'
	shows 0123456xy
	same 'read back' '0123456xy       ' "$(cat /dev/lcd)"
	send '\033[LL'
	shows 123456xy
	state cursor_column=8
}

two_controllers() {
	attach "$1" 40x4
	send '\033[LG3010203040506070f;\003\n\n\n\003\033[LC\033[LB'
	same glyphs '0 0 03 010203040506070f|3 0 03 010203040506070f|' "$(sim_glyphs 0 | tr '\n' '|')"
	state cursors=1 cursor=0 blink=0 chip1_cursor=1 chip1_blink=1 cursor_row=3 cursor_column=1
	send '\033[Lx39y1;'
	state cursors=1 cursor=1 chip1_cursor=0 chip1_blink=0 cursor_row=1 cursor_column=39
	send '\033[LL\033[Ld'
	state shift=1 chip1_shift=1 display=0 chip1_display=0
	send '\033[LD\033[H\033[LH'
	echo 40x2 >"$SYS/geometry"
	shows '?|||'
}

for layout in 8x1 8x2 12x2 16x1 16x1-split 16x2 16x4 20x2 20x4 24x2 40x1 40x2 40x4; do
	check "$layout on GPIO" fills gpio4 $layout
done
for bus in gpio8 busy4 backpack backpack400; do
	check "40x4 on $bus" fills $bus 40x4
done
for bus in gpio4 gpio8 backpack; do
	check "24x4 on $bus as samsung,ks0078" extended $bus samsung,ks0078 24x4 ks0078
	check "24x4 on $bus as hantronix,hdm24416" extended $bus hantronix,hdm24416 24x4 hdm24416
done
check "the KS0073's 20x4" extended gpio4 samsung,ks0078 20x4-ext ks0073
check 'a split 16x1 is one row, cursor and shift included' split_is_one_row
for bus in gpio4 backpack; do
	check "40x4 on $bus: both get glyphs and modes, one the cursor" two_controllers $bus
done
