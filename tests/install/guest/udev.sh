# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The installed module, tool and rule on a stock kernel, under the real udev.

printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:44::/:/bin/sh other:x:1001:100::/:/bin/sh \
	>/etc/passwd
printf '%s\n' root:x:0: video:x:44: users:x:100: >/etc/group
mkdir -p "/lib/modules/$(uname -r)"

# There is no device tree here. udev forgets the nodes before the next case begins.
remove_nodes() {
	[ ! -d /sys/module/labelled ] || rmmod labelled
	[ ! -e /sys/bus/i2c/devices/1-0027 ] || echo 0x27 >/sys/bus/i2c/devices/i2c-1/delete_device
	eventually 30 test ! -e /run/udev/data/c10:156
	udevadm settle
}

as() {
	su "$1" -c "PATH=$PATH; $2"
}

# udev_has NAME: its events are done. Settling alone can be too early, as a udev
# that systemd did not start drops some control messages.
udev_has() {
	eventually 30 test -e "/run/udev/data/c$(cat "/sys/class/misc/$1/dev")"
	udevadm settle
}

# Nothing but udev loads the module.
plug_in() {
	sim_panel 0 wiring=pcf8574
	new_device hd44780u 0x27
	eventually 30 test -e /sys/class/leds/lcd::backlight -a -e /sys/class/misc/lcd
	udev_has lcd
}

shows_text() {
	plug_in
	as member 'echo module > /dev/lcd'
	same "the module" module "$(sim_row 0 0)"
	as member 'lcdctl clear && lcdctl print tool'
	same "the tool" tool "$(sim_row 0 0)"
}

belongs_to_video() {
	local lcd=/sys/class/misc/lcd led=/sys/class/leds/lcd::backlight

	plug_in
	as member "echo 0 > $lcd/backlight"
	same backlight 0 "$(sim_get 0 backlight)"
	as member "echo 1 > $led/brightness"
	eventually 5 grep -qx backlight=1 "$SIM/panel0/state"
	for file in geometry backlight_timeout_ms charset overflow repair_ms on_shutdown; do
		same "$file" '664 video' "$(stat -c '%a %G' $lcd/$file)"
	done
	same "other files" '444 root 644 root' "$(stat -c '%a %G' $lcd/rows $lcd/uevent | xargs)"
	for file in /dev/lcd $lcd/backlight $led/brightness; do
		has "another user" 'Permission denied' "$(as other "echo 1 > $file" 2>&1)"
	done
	[ ! -e /dev/auxlcd ] || fail "a display with no label has a link"
}

links_by_label() {
	plug_in
	sim_panel 1 wiring=pcf8574 addr=0x26
	insmod /modules/labelled.ko
	udev_has lcd9
	udev_has lcd1
	same link ../../lcd1 "$(readlink /dev/auxlcd/by-label/front_panel)"
	as member 'echo second > /dev/auxlcd/by-label/front_panel'
	same "the second display" second "$(sim_row 1 0)"
	same "its LED" video "$(stat -c %G /sys/class/leds/lcd1::backlight/brightness)"
	same "another driver's lcd9" '600 root' "$(stat -c '%a %G' /dev/lcd9)"
	rmmod labelled
	eventually 30 test ! -e /dev/auxlcd
}

use() {
	killall -q -KILL systemd-udevd
	rm -rf /run/udev
	remove_files deb
	put_files "$1"
	systemd-udevd --daemon 2>/dev/null
}

use deb
check "package: the module loads by itself, and it and lcdctl show text" shows_text
check "package: group video has the device, attributes and LED; others do not" belongs_to_video
check "package: a label gets a link; another driver's node is left alone" links_by_label
use clone
check "make install: the module loads by itself, and it and lcdctl show text" shows_text
