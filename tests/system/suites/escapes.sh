# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: control|glyphs|unknown|off the screen|ends of
#
# charlcd's controls and escapes, our additions, and each deliberate difference.

# writes FORMAT GLASS [KEY=VALUE...]: from a fresh screen.
writes() {
	local format=$1 expected=$2

	shift 2
	send '\033[LI\033[Lc\033[Lb\033[L+'
	send "$format"
	same "after $format" "$expected" "$(glass)"
	state "$@"
}

controls() {
	attach gpio4
	writes 'one\ntwo' 'one|two'
	writes 'one\ntwo\nX' 'Xne|two'
	writes 'longer\rab\n' 'ab|'
	writes 'a\tb' 'a b|'
	writes 'abc\b\bX' 'aX|'
	writes 'one\ntwo\fX' 'X|'
	writes 'one\ntwo\033[2JX' 'X|'
	writes 'one\ntwo\033[HX' 'Xne|two'
	writes '0123456789abcdefLOST\nnext' '0123456789abcdef|next'
	writes 'one\r\ntwo' '|two'
}

modes() {
	attach gpio4
	writes 'a\033[Ld' '|' display=0
	writes 'a\033[Ld\033[LD' 'a|' display=1
	writes 'ab\033[LC' 'ab|' cursor=1 blink=0 cursor_row=0 cursor_column=2
	writes '\n\033[LB' '|' cursor=0 blink=1 cursor_row=1 cursor_column=0
	writes '\033[L-' '|' backlight=0
	writes '\033[L-\033[L+' '|' backlight=1
	writes 'one\ntwo\033[Ln' 'one|' lines=1
	send '\033[LN'
	shows 'one|two'
	writes '\033[LF' '|' tall_font=1
	writes 'a\033[LF\033[LL\033[LI' '|' cursor=1 blink=1 backlight=0 tall_font=0 shift=0
}

moves() {
	attach gpio4
	writes '\033[Lx3y1;a\033[Ly0x5;b\033[Lx0;c\033[Ly1;d' 'c    b| d a'
	writes 'ab\033[Lx1z;c\033[Lxy1;d' 'abcd|'
	writes 'abc\033[Ll\033[LlX\033[Lr\033[LrY' 'aXc Y|'
	writes 'abcdef\033[Lx2;\033[LkX' 'abX|'
	writes 'abc\ndef\033[LL' 'bc|ef' shift=1
	writes 'abc\033[LR\033[LR' '  abc|' shift=38
	writes 'abc\033[LL\033[HX' 'bc|' shift=1
	writes 'abc\033[LL\fX' 'X|' shift=0
}

glyphs() {
	attach backpack
	send '\000\001\033[LG00102030405060708;\033[LG11F1E;'
	same glyphs '0 0 00 0102030405060708|0 1 01 1f1e000000000000|' "$(sim_glyphs 0 | tr '\n' '|')"
	send '\033[LG01111;\033[LG81f;x'
	has 'a short definition' '0 0 00 1111030405060708' "$(sim_glyphs 0)"
	codes 0 '00 01 78'
	send '\033[LI\000'
	has 'after a reinitialisation' 1111030405060708 "$(sim_glyphs 0)"
}

high_bytes_are_rom_codes() {
	attach gpio4
	send '\337\302\260\377\016\033%%G\302\260'
	codes 0 'df c2 b0 ff 0e c2 b0'
}

unknown_escapes_eat_no_text() {
	attach gpio4
	writes 'a\033[LZb\033[5zc\033Zd\033(Be' 'abcde|'
	writes 'a\033[12\nb' 'a|b'
	writes 'a\033[Lx1\033[Lx3;b' 'a  b|'
}

off_screen_text_is_dropped() {
	attach gpio4 20x4
	writes 'a\033[Lx20;b\033[Lx0y4;c\033[Lx99999999999y1;d\033[Lx1y0;e' 'ae|||'
	same 'hidden RAM' 2 "$(tr ' ' '\n' <"$SIM/panel0/ddram" | grep -c '^6')"
}

ends_of_a_row() {
	attach gpio4
	writes '0123456789abcdef\033[LC' '0123456789abcdef|' cursor_column=15
	writes '0123456789abcdef\bX' '0123456789abcdeX|'
	writes '0123456789abcdef\033[LlX' '0123456789abcdeX|'
	writes '\n\033[Ll\033[Lla\b\b\bb' '|b'
}

right_to_left() {
	attach gpio4
	writes '\033[L<\rabc\ndef\b' '             cba|              ed'
	writes '\033[Lx1;\033[L<abc\033[L>\rX' 'Xa|'
}

# Steps 3 to 15 of the LM016L sheet's table for a display of 8x2.
microcom() {
	attach gpio8 8x2
	send '\033[LCH'
	shows 'H|'
	state cursor_row=0 cursor_column=1
	send 'ITACHI\033[Lx0y1;'
	shows 'HITACHI|'
	state cursor_row=1 cursor_column=0
	send MICROCO
	send '\033[LS'
	shows 'HITACHI|MICROCO'
	state cursor_row=1 cursor_column=7
	send M
	shows 'ITACHI|ICROCOM'
	state cursor_row=1 cursor_column=7 shift=1
	send PUTER
	shows 'I|OMPUTER'
	send '\033[LH'
	shows 'HITACHI|MICROCOM'
	state cursor_row=0 cursor_column=0 shift=0
}

tall_font() {
	local slot

	attach gpio4 16x1
	send '\033[LF'
	for slot in 0 2 4 6; do
		send "\\033[LG${slot}0${slot}0102030405060708091f;\\00$slot"
	done
	state lines=1 tall_font=1
	for slot in 0 2 4 6; do
		has "glyph $slot" "0$slot 0${slot}0102030405060708091f" "$(sim_glyphs 0)"
	done
}

check 'control characters' controls
check 'display, cursor, blink, backlight, lines, font and reinitialise' modes
check 'goto, cursor moves, kill and display shift' moves
check 'glyphs change the cells that show them' glyphs
check 'with no ROM named, high bytes are ROM codes' high_bytes_are_rom_codes
check 'an unknown escape eats no text' unknown_escapes_eat_no_text
check 'text at a position off the screen is dropped' off_screen_text_is_dropped
check 'backspace and cursor moves at the ends of a row' ends_of_a_row
check 'right to left' right_to_left
check "shift on write gives the LM016L sheet's MICROCOM screens" microcom
check 'the 5x10 font has four glyphs of 11 rows' tall_font
