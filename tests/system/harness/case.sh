# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Running and judging one case, in the guest.

# shellcheck source=assert.sh
. /tests/assert.sh

FAILURE_MARK=/tmp/failed
# shellcheck disable=SC2034 # for the suites
ESC=$(printf '\033') SCALE=$(cat /tests/scale)

kernel_complaints() {
	dmesg | grep -E -A 25 'BUG:|WARNING:|UBSAN:|Oops|Call Trace|INFO: task|kmemleak: .*leaks'
}

is_unused() {
	local users

	read -r users <"/sys/module/$1/refcnt"
	[ "$users" -eq 0 ]
}

# A process that the case has killed, or its child, may still be closing the device.
unload() {
	(eventually 10 is_unused "$1") && rmmod "$1"
}

clean_up() {
	local module

	for module in auxlcd hd44780; do
		[ ! -d /sys/module/$module ] || unload $module || echo "$module does not unload"
	done
	sim_violations
	remove_nodes
}

# check NAME COMMAND...: run one case. It fails if any command in it does, if
# the kernel complains, or if a timing rule was broken, unloading included.
check() {
	local name=$1 status

	shift
	printf '%s\n' "$name" | grep -qE -f /tests/only || return 0
	sim_reset
	rm -f $FAILURE_MARK
	# Not in a condition, where the shell would ignore -e.
	(
		set -e
		"$@"
	) >/tmp/output 2>&1
	status=$?
	{
		clean_up
		kernel_complaints
	} >/tmp/complaints 2>&1

	if [ $status -eq 0 ] && [ ! -e $FAILURE_MARK ] && [ ! -s /tmp/complaints ]; then
		grep '^# ' /tmp/output
		printf 'ok - %s\n' "$name"
	else
		{
			cat /tmp/output /tmp/complaints
			dmesg | tail -n 8
		} | sed 's/^/# /'
		printf 'not ok - %s\n' "$name"
	fi
	dmesg -c >/dev/null
}
