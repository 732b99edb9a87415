# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The driver's side of /dev/lcd: its binding and its counters. A suite sources /tests/binding.sh.

# find_binding: set DEVICE and DRIVER, which unbind and bind need.
find_binding() {
	DEVICE=$(basename "$(readlink "$SYS/device")")
	DRIVER=$(readlink -f "$SYS/device/driver")
}

unbind() {
	echo "$DEVICE" >"$DRIVER/unbind"
}

bind() {
	echo "$DEVICE" >"$DRIVER/bind"
}

# counter NAME: wakeups, updates, repairs or errors.
counter() {
	sed -n "s/^$1 //p" /sys/kernel/debug/auxlcd/lcd
}

# attach_part BUS LAYOUT PART [PROPERTIES]: attach, under the compatible that suits the part.
# Every such display has a backlight; for an AiP31068, PART is the chip that drives it.
# shellcheck disable=SC2034 # for node_of
attach_part() {
	case $3 in
	hd44780u) COMPATIBLE=hit,hd44780u ;;
	lm016l) COMPATIBLE=hit,hd44780 ;;
	ks007?) COMPATIBLE=samsung,ks0078 ;;
	hdm24416) COMPATIBLE=hantronix,hdm24416 ;;
	ws0010) COMPATIBLE=winstar,ws0010 ;;
	esac
	case $3 in
	st7032 | us2066) attach "$1" "$2" "backlight-gpios = <&gpio 12 0>; ${4:-}" bl=12 ;;
	pca9633 | sgm31323 | sn3193 | dfrobot)
		attach "$1" "$2" "backlight-chip = \"$3\"; backlight-colors = <3>; ${4:-}" light="$3"
		;;
	*) attach "$1" "$2" "${4:-}" part="$3" ;;
	esac
}
