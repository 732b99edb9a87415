# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh source=/dev/null disable=SC2034 # for the suites
#
# Run this boot's suite, once the boot has ended. Its cases follow one another.
set -eu
TOP=/run
. /run/tests/lib/check.sh
. /run/tests/guest.sh

VERSION=$(cat /run/tests/VERSION)
MANUAL=/usr/share/doc/auxlcd/Documentation/auxlcd
# For a program to start and draw, on an emulated CPU of a busy host.
PATIENCE=45

# example PAGE TEXT: the first example that holds TEXT, in that page of the installed manual.
# Its paths are changed as the manual says for the package.
example() {
	sed 's,/usr/local/share,/usr/share,' "$MANUAL/$1.rst" | awk -v text="$2" '
		function indent() { return match($0, /[^ ]/) }
		inside && NF && indent() <= inside {
			if (index(lines, text))
				exit
			inside = 0
		}
		inside && NF { sub(/^ */, ""); lines = lines $0 "\n"; next }
		/::$/ { inside = indent(); lines = "" }
		END { if (!index(lines, text)) exit 1; printf "%s", lines }' ||
		fail "$1.rst has no example with: $2"
}

# follow PAGE TEXT: run that example.
follow() {
	commands=$(example "$@")
	eval "$commands"
}

# soon COMMAND...: it succeeds in time. A try is costly here, so there are few.
soon() {
	deadline=$(($(date +%s) + PATIENCE))
	until "$@"; do
		[ "$(date +%s)" -lt $deadline ] || return 1
		sleep 0.5
	done
}

glass() {
	sim_text 0 | sed 's/ *$//' | paste -s -d '|'
}

is_showing() {
	glass | grep -qE "$1"
}

comes_to_show() {
	soon is_showing "$1" || fail "the glass is [$(glass)]
$(journalctl -b -n 20 -o cat -u 'lcd*')"
}

shows_status() {
	comes_to_show '^no network\|Load [0-9]'
}

shows_lcdd() {
	comes_to_show 'Cli: 0 +Scr: 0'
}

# Big digits are glyphs, which the simulator's text shows as question marks.
shows_clock() {
	comes_to_show '^[ ?.]*\?[ ?.]*\|[ ?.]*\?[ ?.]*$'
}

are() {
	[ "$(systemctl is-active lcd-status lcd-bridge lcdproc | xargs)" = "$1" ]
}

# units_are STATES: those of lcd-status, lcd-bridge and lcdproc.
units_are() {
	soon are "$1" || fail "$(systemctl status -n 5 'lcd*')"
}

is_sound() {
	same "broken timing rules" '' "$(sim_violations)"
	same "the kernel's complaints" '' "$(dmesg | grep -E -A 25 'BUG:|WARNING:|Oops')"
}

systemctl is-system-running --wait >/dev/null || true
echo
. "/run/tests/$(cat /run/tests/suite).sh"
check "no timing rule was broken, and the kernel is content" is_sound
echo 'suite finished'
