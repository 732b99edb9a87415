# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The plate's keys under the real udev.

links_keys() {
	insmod /modules/evdev.ko
	sim_panel 0 wiring=mcp23017 addr=0x27
	new_device lcd-adafruit-plate 0x27
	eventually 30 test -e /dev/auxlcd/keys -a -e /sys/class/misc/lcd
	udev_has lcd
	sim_control 0 press=up
	same "bytes of an event" 24 "$(as member 'timeout 30 head -c 24 /dev/auxlcd/keys' | wc -c)"
	has "a write" 'Permission denied' "$(as member 'echo > /dev/auxlcd/keys' 2>&1)"
	has "another user" 'Permission denied' "$(as other 'true < /dev/auxlcd/keys' 2>&1)"
}

check "package: group video can read the plate's keys, but not write; others cannot" links_keys
