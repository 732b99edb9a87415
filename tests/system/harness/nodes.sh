# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Adding devices to the running guest. Each case starts with none.

OVERLAYS=/sys/kernel/debug/overlays

# apply_overlay FILE: a compiled overlay, which the loader takes in one write.
apply_overlay() {
	dd if="$1" of=$OVERLAYS/apply bs=64k 2>/dev/null
}

# add_nodes SOURCE: device tree source such as '&i2c1 { lcd@27 { ... }; };'.
add_nodes() {
	printf '/dts-v1/; /plugin/; %s\n' "$1" | dtc -q -I dts -O dtb -o /tmp/nodes.dtbo &&
		apply_overlay /tmp/nodes.dtbo
}

# new_device NAME ADDRESS [BUS]: an I2C device with no device tree node.
new_device() {
	echo "${3:-1} $2" >>/tmp/new-devices
	echo "$1 $2" >"/sys/bus/i2c/devices/i2c-${3:-1}/new_device"
}

remove_nodes() {
	local bus address

	touch /tmp/new-devices
	while read -r bus address; do
		echo "$address" >"/sys/bus/i2c/devices/i2c-$bus/delete_device"
	done </tmp/new-devices 2>/dev/null
	rm /tmp/new-devices
	echo 1 >$OVERLAYS/remove_all
}

load_driver() {
	[ -d /sys/module/auxlcd ] || insmod /modules/auxlcd.ko
}
