#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make demo, with TEXT and in a terminal.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"

unset MAKEFLAGS MFLAGS TEXT
export LC_ALL=C.UTF-8

# If make or a shell ran any of this, the file would exist. What does not fit is cut off.
prints_text() {
	make -C "$TOP" -s demo >"$work/glass" TEXT="\$x'\"%s\`:\`#; 5°é€
\$(shell touch $work/ran)\`touch $work/ran\`"
	[ ! -e "$work/ran" ] || fail "TEXT was run"
	same glass "┌────────────────┐
│\$x'\"%s\`:\`#; 5°é€│
│\$(shell touch $(printf %.2s "$work")│
└────────────────┘

simulated; backlight on, no cursor" "$(cat "$work/glass")"
}

needs_terminal() {
	refuses 'needs a terminal.*TEXT=' make -C "$TOP" demo </dev/null
}

term() {
	tmux -u -f /dev/null -S "$work/tmux" "$@"
}

enter() {
	term send-keys -l "$1"
	term send-keys Enter
}

# shows PATTERN [SECONDS [CAPTURE OPTION]]: some line of the terminal comes to match.
shows() {
	deadline=$(($(date +%s) + ${2:-120}))
	until term capture-pane -p ${3:+"$3"} | grep -qE -e "$1"; do
		[ "$(date +%s)" -lt $deadline ] || fail "no [$1] in: $(term capture-pane -p)"
		sleep 0.2
	done
}

# The terminal has no shell of its own, which would get the keys if the demo ended early.
starts() {
	# shellcheck disable=SC2016 # for the terminal
	term new-session -d -x 80 -y 24 -c "$TOP" sh -c 'modes=$(stty -g); make demo
		echo status=$?; [ "$modes" != "$(stty -g)" ] || echo same modes; sleep 3600'
	shows '^demo#|^status=' 300
	shows '^demo#' 5
	# Early, so that no repair is still under way when a later case spoils a cell.
	enter 'echo 0 > /sys/class/misc/lcd/repair_ms'
	enter 'echo hi > /dev/lcd'
	shows '^│hi {14}│'
}

draws_glyphs() {
	enter "printf '\\f21°C café\\n\\e[LG01f11111111111f00;\\0' > /dev/lcd"
	shows '^│21°C café {7}│  █▀▀▀█$'
	shows '^│① {15}│  █   █$'
	shows '^ {20}▀▀▀▀▀$'
}

lists_cells() {
	enter 'viewer --cells /sys/kernel/debug/lcdsim/panel0/snapshot'
	shows '^U\+0032 U\+0031 U\+00B0 U\+0043 '
	shows '^1f11111111111f00 U\+0020 '
}

draws_state() {
	shows '48;5;148m21°C' '' -e
	enter "printf '\\e[LC' > /dev/lcd; echo 0 > /sys/class/misc/lcd/backlight"
	shows '^simulated; backlight off, cursor at column 1, row 1$'
	shows '48;5;236m21°C' '' -e
	shows '①.\[4m ' '' -e
}

# The driver knows nothing of this byte, so it can only come from the simulator.
draws_glass() {
	enter 'echo flip_ddram=0,1 > /sys/kernel/debug/lcdsim/panel0/control'
	shows '^│31°C café'
}

stays_on_top() {
	enter 'seq 100 | cat - /dev/tty'
	shows '^100$'
	term send-keys C-c
	shows '^demo#'
	enter 'clear; lcdctl clear; lcdctl print top'
	shows '^│top {13}│'
	shows '^demo#$'
	has "the second line" '^│top' "$(term capture-pane -p | sed -n 2p)"
	has "the first line below" '^demo#' "$(term capture-pane -p | sed -n 8p)"
}

leaves() {
	enter 'false; exit'
	shows '^status=0$'
	shows '^same modes$'
	same "scrolling region, origin mode and cursor" '0 23 0 1' "$(term display -p \
		'#{scroll_region_upper} #{scroll_region_lower} #{origin_flag} #{cursor_flag}')"
}

need_packages make tmux
work=$(mktemp -d)
trap 'term kill-server 2>/dev/null || true; rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM

check "make demo TEXT= prints the glass, and runs nothing that TEXT holds" prints_text
check "make demo with no terminal says what to do" needs_terminal
check "make demo shows what its shell writes to /dev/lcd" starts
check "the demo draws accents, the degree sign and a custom glyph" draws_glyphs
check "the viewer lists ROM characters and CGRAM dots, for the README's picture" lists_cells
check "the demo draws the cursor and the backlight" draws_state
check "the demo draws the simulator's glass, not the driver's screen" draws_glass
check "the display stays on top through scrolling, Ctrl-C and clear" stays_on_top
check "exit leaves the demo with the terminal as it was" leaves
all_passed
