# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.1
# needs: watch
#
# The real watch, as the manual runs it. tests/curses has other programs of ncurses.

export LANG=C.UTF-8

# reads TEXT: put that in the file, and wait for the next round.
reads() {
	# shellcheck disable=SC2059 # it has a newline
	printf "$1" >/tmp/reading
	sleep 2
	settle
}

# watching WRITE-MODE VARIABLE=VALUE...
watching() {
	attach backpack 16x2 "$A00 write-mode = \"$1\";"
	come_to_rest
	send '\fbefore'
	shift
	: >/tmp/reading
	env "$@" /usr/bin/watch -t -n 1 cat /tmp/reading >/dev/lcd 2>/dev/null </dev/null &
	WATCH=$!
	trap '! kill $WATCH 2>/dev/null || wait $WATCH' EXIT
}

follows_the_file() {
	watching "$@"
	reads '10.0 C outside\n'
	shows '10.0 C outside|'
	reads '9.0 C outside\n'
	shows '9.0 C outside|'
	reads 'CPU 100%% 48.2°C\nfan ==========\n'
	codes 0 '43 50 55 20 31 30 30 25 20 34 38 2e 32 df 43'
	reads 'CPU 7%% 48.2°C\nfan ==\n'
	codes 0 '43 50 55 20 37 25 20 34 38 2e 32 df 43'
	same 'row 1' 'fan ==' "$(sim_row 0 1)"
	reads '0123456789abcdef\nfedcba9876543210\n'
	shows '0123456789abcdef|fedcba9876543210'

	sim_control 0 zero
	sleep 3
	state data_writes=0 instructions=0
}

shows_the_corner() {
	watching message TERM="$1"
	reads 'a line that goes on beyond the edge\nsecond\nthird\n'
	shows 'a line that goes|second'
	reads 'a line that goes on, and changes there\n2nd\n3rd\n'
	shows 'a line that goes|2nd'
}

# ends TERM GLASS
ends() {
	watching message TERM="$1" LINES=2 COLUMNS=16
	reads 'during\n'
	shows 'during|'
	kill $WATCH
	wait $WATCH
	settle
	shows "$2"
	state cursors=0
}

for term in xterm-256color linux screen tmux-256color vt100; do
	check "$term: the numbers are the file's" follows_the_file message TERM=$term LINES=2 COLUMNS=16
done
check 'the same in stream mode' follows_the_file stream TERM=linux LINES=2 COLUMNS=16
check 'and with no size' follows_the_file message TERM=xterm-256color
for term in xterm-256color linux; do
	check "$term: with no size, the top left corner shows" shows_the_corner $term
done
check 'on xterm, its end brings the old screen back' ends xterm-256color 'before|'
check 'on linux, its text stays' ends linux 'during|'
