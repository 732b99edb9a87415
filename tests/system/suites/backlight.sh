# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: dead|offline|expander|gpio4: a PWM|contrast|flash|counts|pca9633|message
#
# Backlight and contrast, by every means of setting them.

# shellcheck source=/dev/null
. /tests/binding.sh

LED=/sys/class/leds/lcd::backlight
PWMS='pwms = <&pwm 0 255000 0>, <&pwm 1 25500 1>; pwm-names = "backlight", "contrast";'

# lit LEVEL: the hardware, sysfs and the LED agree on it.
lit() {
	same 'sysfs and the LED' "$1 $1" "$(cat "$SYS/backlight" "$LED/brightness" | xargs)"
	state backlight=$(($1 > 0))
	[ "$(cat "$SYS/max_backlight")" -eq 1 ] || same duty $(($1 * 1000)) "$(sim_pwm 0 duty)"
}

switches() {
	attach "$1"
	same maxima '1 1' "$(cat "$SYS/max_backlight" "$LED/max_brightness" | xargs)"
	lit 1
	send '\033[L-'
	lit 0
	echo 1 >"$SYS/backlight"
	lit 1
	echo 0 >"$LED/brightness"
	eventually 2 is_state backlight 0
	lit 0
	send 'text keeps it off'
	lit 0
	send '\033[L+'
	lit 1
}

duty_is() {
	[ "$(sim_pwm 0 duty)" -eq "$1" ]
}

dims() {
	attach "$1" 16x2 "$PWMS"
	same maxima '255 255' "$(cat "$SYS/max_backlight" "$LED/max_brightness" | xargs)"
	lit 255
	echo 64 >"$SYS/backlight"
	lit 64
	send '\033[L-'
	lit 0
	same 'the PWM at level 0' 1 "$(sim_pwm 0 enabled)"
	send '\033[L+'
	lit 64
	echo 10 >"$LED/brightness"
	eventually 2 duty_is 10000
	lit 10
	echo 0 >"$SYS/backlight"
	send '\033[L+'
	lit 10
}

contrast_by_pwm() {
	attach gpio4 16x2 "$PWMS default-contrast = <100>;"
	same 'at first' '100 255 10000 1' \
		"$(cat "$SYS/contrast" "$SYS/max_contrast" | xargs) $(sim_pwm 1 duty) $(sim_pwm 1 inverted)"
	echo 255 >"$SYS/contrast"
	same 'at the most' 25500 "$(sim_pwm 1 duty)"
	echo 0 >"$SYS/contrast"
	same 'at the least' '0 1' "$(sim_pwm 1 duty) $(sim_pwm 1 enabled)"
}

flashes() {
	attach backpack
	send '\033[L-\033[L*'
	lit 1
	sleep 2
	send '\033[L-'
	state backlight=1
	eventually 4 is_state backlight 0
	lit 0
}

times_out() {
	attach "$1" 16x2 'backlight-timeout-ms = <1500>;'
	same 'from the node' 1500 "$(cat "$SYS/backlight_timeout_ms")"
	echo 200 >"$SYS/repair_ms"
	send '\fsame'
	state backlight=1
	eventually 4 is_state backlight 0
	lit 0
	send '\fsame'
	lit 0
	send '\fother'
	state backlight=1
	eventually 4 is_state backlight 0
	echo 0 >"$SYS/backlight_timeout_ms"
	lit 1
	echo 0 >"$SYS/repair_ms"
}

new_color_wakes() {
	attach_part "$1" 16x2 "$2" 'backlight-timeout-ms = <1000>; backlight-color = <0x00ff00>;'
	eventually 3 is_colour 000000
	echo 00ff00 >"$SYS/color"
	colour 000000
	echo ff0000 >"$SYS/color"
	colour ff0000
	eventually 3 is_colour 000000
	echo 0 >"$SYS/backlight"
	echo 0000ff >"$SYS/color"
	colour 000000
}

# first_color BUS PART RRGGBB: it has one channel at most, so any other change is a flash.
first_color() {
	attach_part "$1" 16x2 "$2" "backlight-color = <0x$3>;"
	colour "$3"
	same color "$3" "$(cat "$SYS/color")"
	state light_changes=$((0x$3 > 0))
}

first_colors() {
	local color

	for color in ff0000 0000ff 000000; do
		first_color "$1" "$2" $color
		remove_nodes
	done
}

# unbinds MODE GLASS LIGHT
unbinds() {
	attach backpack 20x2
	echo "$1" >"$SYS/on_shutdown"
	send 'last\033[LC'
	rmmod auxlcd
	shows "$2"
	state backlight="$3"
}

attach_and_unplug() {
	attach st7032 16x2 'backlight-gpios = <&gpio 12 0>; pwms = <&pwm 0 255000 0>;
		pwm-names = "backlight";'
	echo 0 >"$SYS/repair_ms"
	sim_control 0 unplug
}

dark_although_dead() {
	attach_and_unplug
	rmmod auxlcd
	same duty 0 "$(sim_pwm 0 duty)"
}

# At 10 Hz a retry takes over a second to fail, so the unbind comes in the middle of one.
dims_while_offline() {
	attach_and_unplug
	send x
	refuses 'Input/output error' sh -c "echo 100 >$SYS/backlight"
	eventually 1 duty_is 100000
	sim_i2c 1 hz=10
	usleep 500000
	rmmod auxlcd
	same duty 0 "$(sim_pwm 0 duty)"
}

check 'unbind darkens a light that is not on the bus, although the bus is dead' dark_although_dead
check 'such a light dims while the display is offline, and unbind darkens it' dims_while_offline
for bus in gpio4 backpack expander; do
	check "$bus: escapes, sysfs and the LED agree" switches $bus
done
for bus in gpio4 backpack; do
	check "$bus: a PWM dims, and ESC[L+ returns to the last level" dims $bus
done
check 'a PWM sets the contrast' contrast_by_pwm
check 'the flash escape lights it for a while' flashes
check 'the time-out counts from the last change on the screen' times_out backpack
check 'plate: a new colour ends a time-out, but not an off' new_color_wakes mcp23017 hd44780u
check 'pca9633: a new colour ends a time-out, but not an off' new_color_wakes aip31068 pca9633
check 'plate: backlight-color is the first light' first_colors mcp23017 hd44780u
for chip in pca9633 sgm31323 sn3193 dfrobot; do
	check "$chip: backlight-color is the first light" first_colors aip31068 $chip
done
check 'unbind shows a message' unbinds message 'LCD driver unloaded.|' 0
check 'unbind can leave it blank and dark' unbinds blank '|' 0
check 'unbind can keep the screen' unbinds keep 'last|' 1
