# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# needs: parity
#
# Random charlcd streams leave the same glass as they do under mainline's driver.

# Mainline spins, which is slow under the checkers: the plain kernel runs the bulk.
STREAMS=$((200 * SCALE))
[ ! -e /sys/kernel/debug/kmemleak ] || STREAMS=$((15 * SCALE))

as_mainline() {
	attach_mainline 1 "$1"
	COMPATIBLE=hit,hd44780 wire_up backpack400 "$1"
	load_driver
	taskset 1 parity "$2" $STREAMS
	detach_mainline 1
}

seed=0
for layout in 16x2 20x4 16x1 16x4 40x2 12x2; do
	seed=$((seed + 1))
	check "$STREAMS streams on a $layout" as_mainline $layout $seed
done
