# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
#
# Overlays that were merged before the boot, as a Raspberry Pi's firmware does
# it. tests/overlays/test.sh makes the trees, and names each in its model.

# reaches DEVICE PANEL: text for that device appears on that panel.
reaches() {
	local name

	eventually 5 test -d "/sys/bus/$1/misc"
	name=$(ls "/sys/bus/$1/misc")
	printf '\f20°C\npanel %s' "$2" >"/dev/$name"
	same "panel $2" "panel $2" "$(sim_row "$2" 1)"
}

all_overlays() {
	sim_panel 0
	sim_panel 1 wiring=pcf8574
	sim_panel 2 wiring=pcf8574 bus=0 addr=0x3f rs=4 rw=5 e=7 data=0,1,2,3 bl=none
	sim_panel 3 part=st7032
	load_driver
	reaches platform/devices/auxdisplay 0
	reaches i2c/devices/1-0027 1
	reaches i2c/devices/0-003f 2
	reaches i2c/devices/1-003e 3
	has "ROM A00 on GPIO" '^32 30 df 43 ' "$(sim_hex 0)"
	has "ROM A00 on the backpack" '^32 30 df 43 ' "$(sim_hex 1)"
	has "the ST7032's ROM" '^32 30 f2 43 ' "$(sim_hex 3)"
	same "contrast polarity" 1 "$(sim_pwm 0 inverted)"
}

example() {
	sim_panel 0 layout=20x4 rs=7 e=8 data=9,10,11,5
	sim_panel 1 wiring=pcf8574 addr=0x20 rs=7 rw=6 e=5 data=3,2,1,0 bl=4 bl_active=low
	load_driver
	eventually 5 is_showing 'Front panel|starting||' 0
	eventually 5 is_showing 'Rear panel|' 1
	reaches platform/devices/front-display 0
	reaches i2c/devices/1-0020 1
	same "front backlight" 1000000 "$(sim_pwm 0 duty)"
	same "rear backlight" 1 "$(sim_get 1 backlight)"
}

case $(tr -d '\0' </sys/firmware/devicetree/base/model) in
overlays) check "the three overlays drive four displays from boot" all_overlays ;;
example) check "the example overlay drives both of its displays from boot" example ;;
*) echo "# overlays-boot has cases only for the trees of tests/overlays/test.sh" ;;
esac
