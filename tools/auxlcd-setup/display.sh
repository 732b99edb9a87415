# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# What is known of the display, in the words of lcdctl, the overlays and new_device.

I2C_DEVICES=/sys/bus/i2c/devices

gpio_list() {
	# shellcheck disable=SC2086 # six numbers
	set -- $pins
	echo "rs=$1,e=$2,data=$3:$4:$5:$6${light_pin:+,bl=$light_pin}${second_enable:+,e2=$second_enable}"
}

# direct ARGUMENT...: lcdctl on the display, with no driver.
direct() {
	set -- --controller "$controller" ${five_volt:+--five-volt} "$@"
	if [ -n "$pins" ]; then
		set -- --gpio "$(gpio_list)" "$@"
	elif [ -n "$second_enable" ]; then
		set -- --i2c "$bus:$address" --pins rs=0,e2=1,e=2,bl=3,data=4:5:6:7 "$@"
	else
		set -- --i2c "$bus:$address" ${board:+--board "$board"} "$@"
	fi
	lcdctl "$@" </dev/null
}

speaks_i2c() {
	[ -n "$on_bus" ]
}

wiring_parameters() {
	if [ -n "$pins" ]; then
		[ "$instance" = 1 ] || echo "instance=$instance"
		# shellcheck disable=SC2086 # six numbers
		[ "$pins" = "$USUAL_PINS" ] ||
			printf 'pin_rs=%s pin_en=%s pin_d4=%s pin_d5=%s pin_d6=%s pin_d7=%s\n' $pins
		[ -z "$light_pin" ] || echo "pin_bl=$light_pin"
	else
		[ "${board:-common}" = common ] || echo "board=$board"
		echo "addr=$address $bus_choice"
	fi
	[ -z "$second_enable" ] || echo "pin_en2=$second_enable"
}

overlay_parameters() {
	wiring_parameters
	speaks_i2c || [ "$controller" = hd44780u ] || echo "controller=$controller"
	[ "${columns}x$rows" = 16x2 ] || echo "display_width=$columns display_height=$rows"
	echo "${split:+split_row} ${five_volt:+five_volt} rom=$rom mode=message"
}

# Fails for what only a device tree can describe.
new_device_name() {
	[ -z "$pins$second_enable$five_volt" ] || return 1
	case $board:$controller in
	:* | common:*) echo "$controller" ;;
	*:hd44780u | *:aip31068) echo "lcd-$board" ;;
	*) return 1 ;;
	esac
}

# The settings that new_device cannot take, which are written to the display's attributes
# afterwards.
attributes() {
	echo "geometry=${columns}x$rows${split:+-split} charset=$rom write_mode=message"
}

# The display's folder in sysfs. It exists once an overlay or new_device has declared the
# display, even if no driver is bound to it.
device_path() {
	if [ -z "$pins" ]; then
		echo "$I2C_DEVICES/$bus-00${address#0x}"
	else
		gpio_device "$instance"
	fi
}

# gpio_device INSTANCE
gpio_device() {
	case $1 in
	1) echo /sys/bus/platform/devices/auxdisplay ;;
	*) echo "/sys/bus/platform/devices/auxdisplay-$1" ;;
	esac
}
