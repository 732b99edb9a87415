# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# clock: instructions
# needs: lcdctl
#
# lcdctl marquee --follow. By this clock a pause is free, and the host's load moves nothing.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh

# follow [OPTION...]: start it on the four cells from 2,0, with descriptor 3 as its input.
follow() {
	rm -f /tmp/titles
	mkfifo /tmp/titles
	lcdctl marquee --follow --at 2,0 --width 4 "$@" </tmp/titles 2>/tmp/stderr &
	pid=$!
	trap 'kill $pid; wait' EXIT
	exec 3>/tmp/titles
}

# The rest of the screen is another writer's.
start() {
	attach gpio4 8x2 "$A00"
	fed '<<....>>\nother' lcdctl print
	sim_control 0 watch
	follow "$@"
}

# finish [STATUS]: end its input, and see it exit.
finish() {
	local status=0

	exec 3>&-
	wait "$pid" || status=$?
	trap - EXIT
	same "the status" "${1:-0}" "$status"
}

# say FORMAT: write, and give it half a second.
say() {
	# shellcheck disable=SC2059 # the point of it
	printf "$1" >&3
	usleep 500000
}

field() {
	shows "<<$1>>|other"
}

# All that the field's first cell has shown.
first_cell() {
	awk '$2 == 0 && $3 == 2 { print $4 }' "$SIM/panel0/changes" | xargs
}

passed() {
	same "what passed" "$1" "$(first_cell)"
}

sleeps() {
	local before

	before=$(grep ctxt_switches "/proc/$pid/status")
	sleep 5
	same "wake-ups" "$before" "$(grep ctxt_switches "/proc/$pid/status")"
}

takes_lines() {
	start
	say ''
	field ....
	sleeps
	say 'four\n'
	field four
	sleeps
	say 'x\ny\nzzzzzz\nb\nha'
	field 'b   '
	say 'lf\n'
	field half
	say '\n'
	field '    '
	sleeps
	say 'end'
	finish
	field 'end '
	passed '66 62 68 20 65'
}

takes_line_ends() {
	start wait
	say ''
	field wait
	say 'a\r\n'
	say 'b\r'
	field 'b   '
	say '\n'
	say 'c\r\r\n'
	say '\r\n'
	say 'd\r\n\033[0m'
	finish
	passed '77 61 62 63 20 64'
}

changes_mid_scroll() {
	start --interval 10
	say 'abcdef\n'
	sleep 24
	field cdef
	say 'uvwxyz\n'
	field uvwx
	sleep 8
	field uvwx
	sleep 3
	field vwxy
	finish
	field uvwx
	passed '61 62 63 75 76 77 78 79 7a 20 75'
}

# Input every half second must neither hold the steps up nor hurry them.
keeps_its_pace() {
	start --interval 3
	for _ in 1 2 3 4 5 6 7 8; do
		say 'abcdef\n'
	done
	field bcde
	for _ in 1 2 3 4 5 6; do
		say x
	done
	field cdef
	passed '61 62 63'
}

counts_for_each_text() {
	start --interval 0.01 --count 2
	say 'aaaab\n'
	sleep 2
	passed '61 62 20 61 62 20 61'
	sleeps
	lcdctl print --at 2,0 gone
	say 'aaaab\n'
	field aaaa
	printf 'ccccd' >&3
	finish
	passed '61 62 20 61 62 20 61 67 61 63 64 20 63 64 20 63'
}

# A round of nine steps takes the rest and 0.8 s.
rests() {
	start --interval 0.1
	printf 'abcdef\n' >&3
	usleep 900000
	passed 61
	usleep 1800000
	passed '61 62 63 64 65 66 20 61'
	usleep 600000
	has "the second round" '^61 62 .* 20 61 62' "$(first_cell)"
}

answers_while_resting() {
	sim_panel 0 wiring=pcf8574
	follow --i2c 1:0x27
	say 'abcdef\n'
	shows '  abcd|'
	printf 'uvwxyz\n' >&3
	usleep 100000
	shows '  uvwx|'
	kill "$pid"
	usleep 100000
	! grep -qs '^State:.[^Z]' "/proc/$pid/status" || fail "it is still there"
	finish 143
}

# Each of the manual's commands for a title. That for a player gets the title from here.
shows_titles() {
	local example examples=0 title

	attach gpio4 8x2 "$A00"
	# shellcheck disable=SC2016 # for the example's shell
	grep 'title.*lcdctl marquee\|lcdctl marquee.*title' /tests/lcdctl.rst |
		sed 's/playerctl[^|]*/echo "$title" /' >/tmp/examples
	while read -r example; do
		lcdctl clear
		sim_control 0 watch
		title=-short
		timeout 10 env title="$title" sh -c "$example"
		shows '|-short'
		state changes=6
		title=0123456789
		timeout 10 env title="$title" sh -c "$example"
		same "what passed" '2d 30 31 32 33 34 35 36 37 38 39 20 30' \
			"$(awk '$2 == 1 && $3 == 0 { print $4 }' "$SIM/panel0/changes" | xargs)"
		examples=$((examples + 1))
	done </tmp/examples
	same examples 2 $examples
}

joins_reads() {
	start
	say '\033[3'
	say '2m\303'
	say '\244\033]0;ti'
	say 'tle\033'
	say '\\\033[Lx0y1;k\033[L-\n'
	codes 0 '3c 3c e1 6b 20 20 3e 3e'
	state backlight=1
	say '\033]0;never ended\nnext\n'
	field next
	finish
}

survives_bad_lines() {
	start
	say 'old\n'
	say 'ää\303\n'
	field '    '
	says "the warning" 'byte 5 (0xc3)*UTF-8' "$(cat /tmp/stderr)"
	say 'new\n'
	field 'new '
	finish

	ends 1 'UTF-16LE cannot be followed*UTF-8' fed '\377\376a\0\n\0' lcdctl marquee --follow
	ends 1 'UTF-16BE cannot be followed' lcdctl marquee --follow --encoding UTF-16BE
	ends 2 "'klingon' is not known" lcdctl marquee --follow --encoding klingon
	ends 1 'a line*more than 1 MiB' lcdctl marquee --follow </dev/zero
	field 'new '
	fed '\344\n' lcdctl marquee --follow --encoding WINDOWS-1252
	codes 0 e1
}

# With no driver, signals are held back while it draws.
stops_while_idle() {
	sim_panel 0 wiring=pcf8574
	follow --i2c 1:0x27
	say 'one\n'
	say 'two\n'
	shows '  two|'
	sleeps
	kill "$pid"
	usleep 500000
	finish 143
	shows '  two|'
}

check "the newest whole line shows, and what fits sleeps" takes_lines
check "lines end in LF, CR LF or CR" takes_line_ends
check "a new text starts at once, and the last finishes its round" changes_mid_scroll
check "repeats and half lines leave the scrolling alone" keeps_its_pace
check "--count holds for each text" counts_for_each_text
check "it rests for a second before each round" rests
check "a line and a signal are answered during the rest" answers_while_resting
check "the manual's examples hold a short title, and scroll a long one" shows_titles
check "characters and escapes may be split over reads" joins_reads
check "bad input is explained" survives_bad_lines
check "it works with no driver, and stops while idle" stops_while_idle
