# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The installed module, tool and rule on a stock kernel, under the real udev.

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

boot_with deb
check "package: the module loads by itself, and it and lcdctl show text" shows_text
check "package: group video has the device, attributes and LED; others do not" belongs_to_video
check "package: a label gets a link; another driver's node is left alone" links_by_label
