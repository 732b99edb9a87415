# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: ^message mode
#
# What scripts send to /dev/lcd, in message mode and in both modes.

MESSAGES="$A00 write-mode = \"message\";"
HEARTS='000a1f1f0e040000'

# dots COLUMN: the bitmap of a cell in the first row that shows a glyph.
dots() {
	sim_glyphs 0 | awk -v column="$1" '$1 == 0 && $2 == column { print $4 }'
}

# The glass, and CGRAM for the cells that show it, but not which slot each has.
picture() {
	sim_hex 0 | sed 's/\b0[0-7]\b/--/g'
	sim_glyphs 0 | cut -d ' ' -f 1,2,4
}

# looks_like FORMAT: the glass is as if that had been sent to a clear screen.
looks_like() {
	local seen

	seen=$(picture)
	send "\\f$1"
	same "the glass, against $1" "$(picture)" "$seen"
}

replaces() {
	local value

	attach backpack 16x2 "$MESSAGES"
	same write_mode message "$(cat "$SYS/write_mode")"
	echo 21.5 >/dev/lcd
	for value in 21.6 21.7; do
		sim_control 0 zero
		echo $value >/dev/lcd
		shows "$value|"
		state data_writes=1 clears=0
	done
	printf 0123456789abcdef >/dev/lcd
	printf one >/dev/lcd
	shows 'one|'
	printf ' more\ntwo' >>/dev/lcd
	shows 'one more|two'
}

scrolls() {
	attach backpack 16x2 "$MESSAGES"
	printf 'one\ntwo\n\n' >/dev/lcd
	shows 'one|two'
	printf '%s\n' one two three four five | tee /dev/lcd
	shows 'four|five'
}

settings_leave_the_text() {
	attach backpack 16x2 "$MESSAGES"
	printf 'one\ntw' >/dev/lcd
	send '\033[L-'
	send '\033[LG0%s;\n' $HEARTS
	state backlight=0
	printf o >>/dev/lcd
	shows 'one|two'
}

row_owners() {
	local i

	attach gpio4 20x4 "$MESSAGES"
	send 'title\n'
	sim_control 0 watch
	for i in 1 2 3 4 5 6 7 8 9; do send '\033[4Hlast %s\n' $i; done &
	for i in 1 2 3 4 5 6 7 8 9; do printf '\033[Ly2;third %s\n' $i; done >/dev/lcd &
	for i in 1 2 3 4 5 6 7 8 9; do printf '\033[2;1Hsecond %s\n' $i >>/dev/lcd; done
	wait
	shows 'title|second 9|third 9|last 9'
	same "changes in the title" '' "$(head -n 1 "$SIM/panel0/flicker" | tr -d ' 0')"
}

# clear_then_text CLEAR
clear_then_text() {
	attach backpack 16x2 "$MESSAGES"
	send 'Temp 21.5 C\nHumidity 40%%'
	sim_control 0 watch
	send "$1"
	send '\033[LG0%s;' $HEARTS
	usleep 150000
	send 'Temp 21.6 C\nHumidity 40%%'
	shows 'Temp 21.6 C|Humidity 40%'
	state changes=1
}

# Under KASAN, the programs that "shows" starts would take the rest of the 200 ms.
clear_alone() {
	local row

	attach backpack 16x2 "$MESSAGES"
	send text
	send '\f'
	usleep 100000
	send '\f'
	usleep 70000
	read -r row <"$SIM/panel0/text"
	same 'row 0 after 170 ms' text "$row"
	usleep 60000
	shows '|'

	send text
	send '\f'
	settle
	shows '|'
}

text_after_a_clear_is_not_held_longer() {
	attach backpack 16x2 "$MESSAGES"
	send old
	exec 3>/dev/lcd
	printf '\f' >&3
	usleep 50000
	printf new >&3
	usleep 30000
	shows 'new|'
}

stream_is_the_default() {
	attach backpack 16x2 "$A00"
	same write_mode stream "$(cat "$SYS/write_mode")"
	echo 21.5 >/dev/lcd
	echo 21.6 >/dev/lcd
	shows '21.5|21.6'
	send '\f'
	shows '|'
	echo message >"$SYS/write_mode"
	echo 21.5 >/dev/lcd
	echo 21.6 >/dev/lcd
	shows '21.6|'
}

borrows_slots() {
	local slot

	attach backpack 16x2 "$1"
	send '\fé 5€ a\\b ~ 1½'
	picture >/tmp/with-free-slots
	send '\fx'
	for slot in 0 1 2 3 4 5 6 7; do
		send '\033[LG%d%s;' $slot "${HEARTS%??}0$slot"
	done
	send '\fé 5€ a\\b ~ 1½'
	same "the text" "$(cat /tmp/with-free-slots)" "$(picture)"
	same "drawn cells" 5 "$(sim_glyphs 0 | wc -l)"

	send '\f\0\1\2\3\4\5\6\7 1½'
	for slot in 0 1 2 3 4 5 6 7; do
		same "glyph $slot" "${HEARTS%??}0$slot" "$(dots $slot)"
	done
	codes 0 '00 01 02 03 04 05 06 07 20 31 3f'
}

spells() {
	attach backpack 16x2 "$1"
	send '\f21℃ CO₂ ﬁ ㎡'
	codes 0 '32 31 df 43 20 43 4f 32 20 66 69 20 6d 32'
	send '\f⏵⏹⏭⏮☀☁☂❄'
	same "different symbols" 8 "$(sim_glyphs 0 | cut -d ' ' -f 4 | sort -u | wc -l)"
	send '\f⚠'
	same "the warning sign" 040e0a1b1f1b1f00 "$(dots 0)"
	send '\fViệt phố'
	looks_like 'Viêt phô'
	send '\fVie\314\243\314\202t pho\314\202\314\201'
	looks_like 'Viêt phô'
}

forgets_the_last_screen() {
	attach backpack 16x2 "$1"
	send '\fàáâãåæçè'
	send '\fé àáâãåæçè'
	looks_like 'é àáâãåæçe'
}

russian() {
	attach backpack 16x2 "$1"
	send '\fГруппа крови на\nрукаве, мой год'
	looks_like 'Группа крови на\nрукаве, мои Год'
	send '\fВнимание: дождь\nзима, пик тепла'
	looks_like 'ВниMание: дождь\nзиMа, пиK Tепла'
}

resets() {
	attach backpack 16x2 "$1"
	send '\fold\033[LB\033[LL\033[L-\033[L<'
	send '\033c\033]104\007\033[!p\033[?3;4l\033[4l\033>'
	settle
	shows '|'
	state blink=0 shift=0 backlight=0
	send 'a\033[s\033[2Hb\033[uc\0337\nd\0338e'
	shows 'ace|d'
}

hints() {
	attach backpack 16x2 "$1"
	send '\fCafé'
	same "hints at first" 0 "$(dmesg | grep -c 'not UTF-8')"
	send "$2"
	send "$2"
	codes 0 "$3"
	same hints 1 "$(dmesg | grep -c 'not UTF-8.*lcdctl print')"
}

# turns_the_page BUS LAYOUT PANEL-WORD
turns_the_page() {
	attach "$1" "$2" "$MESSAGES" "$3"
	send '\033[LC%040d\n%040d\n%040d\n%040d\033[LL' 0 0 0 0
	sim_control 0 zero
	send Ready
	shows 'Ready|||'
	state shift=0 cursor_row=0 cursor_column=5
	[ "$(sim_get 0 clears)" -gt 0 ] || fail "no Clear"
	at_most "writes" 5 "$(sim_get 0 data_writes)"

	send '%040d\n%040d\n%040d\n%040d' 0 0 0 0
	sim_control 0 zero watch
	send '0\n\n0'
	shows '0||0|'
	state clears=0
	same "changes in what stays" '0 0' \
		"$(awk 'NR % 2 { print $1 }' "$SIM/panel0/flicker" | xargs)"
}

check 'message mode: > replaces the screen, one cell at a time, and >> goes on' replaces
check 'message mode: blank lines erase nothing, and a log scrolls' scrolls
check 'message mode: settings and glyphs leave the text and the cursor' settings_leave_the_text
check 'message mode: writers that each own a row leave the others alone' row_owners
check 'message mode: a form feed of its own does not blink' clear_then_text '\f'
check "message mode: nor does the console's clear" clear_then_text '\033[H\033[J'
check 'message mode: a clear shows after 200 ms, or at fsync' clear_alone
check 'message mode: text ends that wait' text_after_a_clear_is_not_held_longer
check 'stream mode is the default, and sysfs changes it' stream_is_the_default
for mode in stream message; do
	node="$A00 write-mode = \"$mode\";"
	check "$mode: unshown glyphs lend their slots, and come back" borrows_slots "$node"
	check "$mode: compatibility forms, symbols and Vietnamese" spells "$node"
	check "$mode: the screen before a clear does not matter" forgets_the_last_screen "$node"
	check "$mode: Russian stays readable" russian "$node"
	check "$mode: reset, and saving the cursor" resets "$node"
	check "$mode: Latin-1 gets one hint" hints "$node" '\fCaf\351 21\260C' \
		'43 61 66 e9 20 32 31 b0 43'
done
check 'UTF-16 gets one hint' hints "$A00" '\fa\0b\0c\0' '61 00 62 00 63 00'
check 'a word replaces a 20x4 with a Clear, unless a character stays' \
	turns_the_page backpack 20x4 clone=0
check 'the same on a clone that does not go home' turns_the_page gpio4 20x4 clone=1
check 'the same on a 40x4' turns_the_page gpio8 40x4 clone=1
