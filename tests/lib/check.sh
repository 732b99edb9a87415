# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Running and judging one case, on the host. A test ends with all_passed.

. "$TOP/tests/lib/assert.sh"

FAILED=0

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
