# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# clock: instructions
# needs: machine
#
# A boot with the config.txt that three_displays of displays.sh wrote.

# shellcheck source=../guest/machine.sh
. /tests/machine.sh

node_in() {
	echo "/dev/$(ls "/sys/bus/$1/misc")"
}

all_three() {
	sim_panel 0 wiring=pcf8574 layout=20x4
	sim_panel 1 layout=16x1-split rs=7 e=8 data=25,24,23,18
	sim_panel 2 layout=8x2
	load_driver
	works 0 "$(node_in i2c/devices/1-0027)"
	works 1 "$(node_in platform/devices/auxdisplay)"
	works 2 "$(node_in platform/devices/auxdisplay-2)"
	echo Щ >"$(node_in i2c/devices/1-0027)"
	codes 0 e2
}

check "all three displays work after a boot with that config.txt" all_three
