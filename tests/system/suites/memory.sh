# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# cmdline: slub_debug=F
#
# What a display costs. With slub_debug, /proc/slabinfo counts every object.

DRIVER=/sys/bus/i2c/drivers/auxlcd

# Kernel threads come and go by themselves, so they are left out.
slab_bytes() {
	sleep 1
	echo 2 >/proc/sys/vm/drop_caches
	sleep 1
	awk 'NR > 2 && !/^(task_struct|signal_cache|sighand_cache) / { sum += $2 * $4 } END { print sum }' /proc/slabinfo
}

per_display() {
	local slot before each

	load_driver
	for slot in 0 1 2 3 4 5 6 7; do
		sim_panel $slot wiring=pcf8574 layout=20x4 addr=0x2$slot
		new_device hd44780u 0x2$slot
		echo 1-002$slot >$DRIVER/unbind
	done
	before=$(slab_bytes)
	for slot in 0 1 2 3 4 5 6 7; do
		echo 1-002$slot >$DRIVER/bind
	done
	echo last >/dev/lcd7
	shows 'last|||' 7
	each=$((($(slab_bytes) - before) / 8))
	echo "# $each bytes a display, with its sysfs, debugfs and LED"
	at_most 'bytes a display' 16383 "$each"
}

check 'a display takes under 16 KiB' per_display
