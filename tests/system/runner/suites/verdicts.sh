# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.1
#
# For ../../test.sh: each case is named after the verdict that the harness must give it.

# holds_device SECONDS: a process that outlives the case has the display open.
holds_device() {
	attach backpack
	exec 3>/dev/lcd
	sleep "$1" &
}

fails_midway() {
	false
	true
}

fails_in_a_pipeline() {
	fail 'nobody sees this status' | cat
}

warns() {
	echo 'WARNING: as if from the kernel' >/dev/kmsg
}

# Mainline's driver is too quick for a controller this slow.
breaks_a_rule() {
	add_nodes "$(COMPATIBLE=hit,hd44780 node_of gpio4 16x2)"
	sim_panel 0 khz=50
	modprobe hd44780
}

check 'passes: a child closes the device late' holds_device 2
check 'fails: a command that is not the last' fails_midway
check 'fails: an assertion in a pipeline' fails_in_a_pipeline
check 'fails: a kernel warning' warns
check 'fails: a broken timing rule' breaks_a_rule
check 'fails: the device stays open' holds_device 600
