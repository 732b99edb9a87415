# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Ways to run one step of an installation.

# quietly COMMAND...: show what it prints only if it fails.
quietly() {
	output=$("$@" 2>&1 </dev/null) && return
	set -- $?
	printf '%s\n' "$output" >&2
	return "$1"
}

# unbroken COMMAND...: Ctrl-C, or the loss of the terminal, ends the script only after it.
unbroken() {
	trap 'exit 130' HUP INT TERM
	(
		trap '' HUP INT TERM
		"$@"
	)
}

# stoppable COMMAND...: Ctrl-C ends all that it has started. DKMS runs make in the
# background, where it would go on, and get in the way of the next try.
stoppable() (
	setsid "$@" &
	trap 'kill -TERM -$! 2>/dev/null; exit 130' HUP INT TERM
	wait $!
)
