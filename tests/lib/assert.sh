# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Assertions, for the host and for the guests. One that fails ends its shell.

# That shell may be a subshell whose status nobody sees, so a runner can ask for a file as well.
fail() {
	printf '%s\n' "$*" >&2
	: >"${FAILURE_MARK:-/dev/null}"
	exit 1
}

# same WHAT EXPECTED ACTUAL
same() {
	[ "$2" = "$3" ] || fail "$1: expected [$2], got [$3]"
}

# has WHAT PATTERN TEXT: TEXT matches the extended regular expression.
has() {
	printf '%s\n' "$3" | grep -qE -e "$2" || fail "$1: no [$2] in [$3]"
}

# at_most WHAT LIMIT VALUE
at_most() {
	[ "$3" -le "$2" ] || fail "$1: $3 is more than $2"
}

# refuses PATTERN COMMAND...: the command fails, and says something that matches.
refuses() {
	local pattern="$1" said

	shift
	if said=$("$@" 2>&1); then
		fail "succeeded: $*: $said"
	fi
	has "$*" "$pattern" "$said"
}

# silently COMMAND...: the command succeeds, and prints nothing.
silently() {
	local said

	said=$("$@" 2>&1) || fail "failed: $*: $said"
	[ -z "$said" ] || fail "$said"
}

# eventually SECONDS COMMAND...: the command succeeds within that time.
eventually() {
	local tries=$(($1 * 20))

	shift
	until "$@"; do
		tries=$((tries - 1))
		[ "$tries" -gt 0 ] || fail "never came true: $*"
		# Busybox's usleep needs no new process, which a guest that suspends would freeze.
		usleep 50000 2>/dev/null || sleep 0.05
	done
}
