# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Once a test can be read: telling apart the boards that all show it.

make_change() {
	(board=$as_board && direct "$change" "$change_to") || lost_contact
}

# obeys BOARD COMMAND VALUE QUESTION QUESTION: succeeds if the user sees the display react
# to "lcdctl COMMAND VALUE", sent as for BOARD. The first question is asked after that
# command, and the second after the change has been undone.
obeys() {
	as_board=$1 change=$2 change_to=$3
	agrees_twice "$4" y "$5" make_change show_again
}

# lights_as BOARD
lights_as() {
	if obeys "$1" backlight on "Is the backlight on now?" "Did it just go from on to off?"; then
		board=$1
	else
		tell_of_darkness
	fi
}

# Some boards show the same text, and differ in their light or contrast.
tell_from_twin() {
	case ${board:-$controller}:$light in
	common:dark) lights_as robot-lcm1602 ;;
	robot-lcm1602:dark) lights_as common ;;
	lcdxio:lit)
		! obeys lcdproc backlight off "Has the backlight gone off?" \
			"Did it just go from off to on?" || board=lcdproc
		;;
	waveshare-rgb:*)
		obeys "$board" backlight red "Is the backlight red now?" \
			"Did it just go from red to white?" || board=dfrobot-v1
		;;
	st7032:*)
		# An ST7032 fades at contrast 0, and an AiP31068 does not. An ST7032 that is
		# set up for the wrong supply does not fade either, so confirm the supply
		# first.
		confirm_supply
		if ! obeys '' contrast 0 "Has the text faded?" \
			"Did it just go from faded to clear?"; then
			use_plain aip31068
			tell_from_twin
		fi
		;;
	aip31068:*)
		# If the scan could not look for a light chip, ask even if the light is on:
		# an earlier try may have switched it on.
		if [ "$light" = dark ] || [ "$state" = unchecked ]; then ask_for_module; fi
		;;
	us2066:*) confirm_supply ;;
	*:dark) tell_of_darkness ;;
	esac
}

tell_of_darkness() {
	was_dark=1
	echo "If it has a backlight, check the jumper on the small board on its back, or else the"
	echo "wires to its pins 15 and 16."
}

# The scan finds these modules' light chips by sending an I2C address with no data. Some
# adapters cannot do that, so ask the user.
ask_for_module() {
	choose "Which name is on the module?" 4 "Grove LCD RGB Backlight V5" \
		"Waveshare LCD1602, or DFRobot V1.1, in one color" "DFRobot RGB V2" "none of these"
	case $answer in
	1) board=grove-rgb-v5 ;;
	2) board=waveshare ;;
	3) board=dfrobot-rgb-v2 ;;
	esac
}
