# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Running and judging one case, on the host. A test ends with all_passed.

FAILED=0

fail() {
	printf '%s\n' "$*" >&2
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

# refuses PATTERN COMMAND...: the command fails, and says something that matches.
refuses() {
	pattern=$1
	shift
	if said=$("$@" 2>&1); then
		fail "succeeded: $*: $said"
	fi
	has "$*" "$pattern" "$said"
}

# check NAME COMMAND...: run it under set -e, and show its output only on failure.
check() {
	check_name=$1
	shift
	# Not in a condition, where the shell would ignore -e.
	set +e
	check_output=$(
		set -e
		"$@" 2>&1
	)
	check_status=$?
	set -e
	if [ $check_status -eq 0 ]; then
		printf 'ok - %s\n' "$check_name"
	else
		printf '%s\n' "$check_output" | tail -n 40 | sed 's/^/# /'
		printf 'not ok - %s\n' "$check_name"
		FAILED=1
	fi
}

all_passed() {
	[ "$FAILED" -eq 0 ]
}
