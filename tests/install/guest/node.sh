# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A write to /dev/lcd shows, or fails. It never makes a plain file.

TMPFILES=/usr/lib/tmpfiles.d/auxlcd.conf

printf '#!/bin/sh\n' >/bin/dkms
chmod +x /bin/dkms

# shows_on SLOT DEVICE USER
shows_on() {
	as "$3" "printf '\\f%s' $3 > $2"
	same "the glass" "$3" "$(sim_row "$1" 0)"
}

is_refused() {
	has "a write" 'No such device' "$(as root 'echo lost > /dev/lcd' 2>&1)"
	[ -c /dev/lcd ] || fail "/dev/lcd is no device"
}

# Without our own entry, as for a module that was built in a kernel tree.
before_udev() {
	stop_udev
	rm $TMPFILES
	make_static_nodes
	sim_panel 0 wiring=pcf8574
	new_device hd44780u 0x27
	[ ! -d /sys/module/auxlcd ] || fail "the module is loaded already"
	shows_on 0 /dev/lcd root
}

before_the_display() {
	boot_with deb
	eventually 30 sh -c 'stat -c "%a %G" /dev/lcd | grep -qx "660 video"'
	has lcdctl 'no display behind /dev/lcd' "$(as member 'lcdctl print lost' 2>&1)"
	is_refused
	plug_in
	shows_on 0 /dev/lcd member
}

with_no_module() {
	stop_udev
	rm "$(/bin/modprobe -D auxlcd | sed -n 's/^insmod \(.*auxlcd[^ ]*\).*/\1/p')"
	/bin/depmod 2>/dev/null
	make_static_nodes
	is_refused
}

after_the_driver() {
	boot_with deb
	plug_in
	echo 1-0027 >/sys/bus/i2c/drivers/auxlcd/unbind
	is_refused
	rmmod auxlcd
	shows_on 0 /dev/lcd member
	udev_has lcd
	rmmod auxlcd
	as member "lcdctl print tool"
	same "the glass" tool "$(sim_row 0 0)"
}

# If the driver is first, as in an initramfs, the kernel makes the node and takes it away.
after_the_kernels_node() {
	rm /dev/lcd
	plug_in
	echo 1-0027 >/sys/bus/i2c/drivers/auxlcd/unbind
	eventually 30 test -c /dev/lcd
	is_refused
}

# With udev stopped, so that setup alone can have done it.
setup_replaces_file() {
	stop_udev
	echo lost >/dev/lcd
	sim_panel 0 wiring=pcf8574
	new_device hd44780u 0x27
	/bin/modprobe auxlcd
	has setup 'Replacing the plain file /dev/lcd' "$(/usr/lib/auxlcd/setup enable)"
	shows_on 0 /dev/lcd member
}

second_display() {
	boot_with deb
	plug_in
	echo lost >/dev/lcd1
	sim_panel 1 wiring=pcf8574 addr=0x26
	new_device hd44780u 0x26
	eventually 30 test -c /dev/lcd1
	shows_on 1 /dev/lcd1 member
	echo 0x26 >/sys/bus/i2c/devices/i2c-1/delete_device
	eventually 30 test ! -e /dev/lcd1
}

check "a write before udev starts loads the module, and shows" before_udev
check "a write with no display fails, and the display works when it comes" before_the_display
check "a write fails on a kernel that has no module" with_no_module
check "a write fails after an unbind, and loads the module again after rmmod" after_the_driver
check "a node that the kernel takes away is put back" after_the_kernels_node
check "installing replaces a plain file /dev/lcd" setup_replaces_file
check "a plain file /dev/lcd1 gives way to its display, and goes with it" second_display
