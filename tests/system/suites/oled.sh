# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# needs: overlays lcdctl bridge
# kernels: 6.1
#
# What hides an OLED's text, and what must not.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh
# shellcheck source=../needs/bridge-guest.sh
. /tests/bridge.sh

LED=/sys/class/leds/lcd::backlight
WS0010=controller=ws0010
GPIO='--gpio rs=20,e=21,data=6:13:19:26'

# oled BUS [PARAMETER...]
oled() {
	local bus=$1 panel=part=ws0010 overlay=auxlcd-i2c,$WS0010

	shift
	case $bus in
	gpio) panel="$panel bl=12" overlay=auxlcd-gpio,$WS0010 ;;
	pcf8574) panel="$panel wiring=$bus" ;;
	mcp23008) panel="$panel wiring=$bus" overlay=$overlay,board=adafruit ;;
	mcp23017) panel="$panel wiring=$bus" overlay=$overlay,board=adafruit-plate ;;
	us2066) panel=part=us2066 overlay=auxlcd-us2066 ;;
	esac
	# shellcheck disable=SC2086 # a list of words
	sim_panel 0 $panel
	dtoverlay "$overlay" "$@"
	load_driver
	settle
}

is_dark() {
	state display=0
	same visible 0 "$(cat "$SYS/visible")"
}

times_out() {
	oled "$1" backlight_timeout_ms=2000
	send '\fidle'
	sleep 1
	shows 'idle|'
	sleep 2
	is_dark
	send '\fidle\033[L-'
	is_dark
	send '\fnew'
	shows 'new|'
	sleep 3
	is_dark
	send '\033[L*'
	shows 'new|'
	sleep 5
	is_dark
	lcdctl backlight on
	shows 'new|'
	sleep 3
	is_dark
	echo 0 >"$SYS/backlight_timeout_ms"
	shows 'new|'
}

switches() {
	oled "$1" mode=message boot_message=hello
	lcdctl backlight off
	is_dark
	same 'the level' 0 "$(lcdctl backlight)"
	lcdctl backlight on
	shows 'hello|'
	same 'the level' 1 "$(lcdctl backlight)"
	lcdctl backlight off
	send '\033c\033[LI\033[LD\033[L+\033[L*old'
	lcdctl print new
	is_dark
	lcdctl backlight on
	shows 'new|'
}

# Nothing else may hide the text even for a moment, so the instruction is counted.
stays_shown() {
	oled "$1"
	sim_control 0 zero
	send '\033[LI\033[L-'
	if [ -e "$SYS/backlight" ]; then
		echo 0 >"$SYS/backlight"
		echo 0 >"$LED/brightness"
		lcdctl backlight 0
		state backlight=0
	fi
	lcdctl test --interval 0 backlight
	start_bridge
	say '\376Xclient\376F'
	shows 'client|'
	stop_all
	rmmod auxlcd
	shows 'LCD driver unloa|'
	state display=1 display_offs=0
}

# The watch counts every change of a cell that can be seen.
dark_through_repairs() {
	oled "$1" repair_ms=2000 backlight_timeout_ms=1000
	send '\fright'
	sleep 2
	sim_control 0 watch flip_ddram=0,0x20
	sleep 3
	sim_control 0 unplug
	sleep 3
	sim_control 0 plug
	sleep 4
	state display=0 changes=0
	sim_control 0 instruction=0x0c
	sleep 3
	is_dark
	come_to_rest
	sim_control 0 forgive
	echo 1 >"$SYS/visible"
	shows 'right|'
}

# At this speed a repair lasts over a second, and it is switched off before the next one.
times_out_in_a_repair() {
	oled pcf8574
	sleep 1
	sim_i2c 1 hz=5000
	echo 100 >"$SYS/repair_ms"
	usleep 200000
	echo 0 >"$SYS/repair_ms"
	echo 400 >"$SYS/backlight_timeout_ms"
	sleep 4
	is_dark
}

level_undoes_off() {
	oled pcf8574
	lcdctl backlight off
	state display=0 backlight=0
	lcdctl backlight 1
	state display=1 backlight=1
}

restores_what_it_printed() {
	local level

	oled us2066
	level=$(lcdctl backlight)
	lcdctl backlight 0
	state display=1
	lcdctl backlight off
	lcdctl backlight "$level"
	state display=1
}

colour_undoes_off() {
	oled mcp23017
	lcdctl backlight off
	lcdctl backlight red
	state display=1
}

flash_outlasts_off() {
	oled pcf8574 backlight_timeout_ms=2000
	send '\ftext\033[L-'
	sleep 3
	send '\033[L*'
	echo 0 >"$SYS/backlight"
	state display=1 backlight=0
}

dark_when_unloaded() {
	oled us2066 backlight_timeout_ms=60000
	rmmod auxlcd
	state display=0
}

has_a_real_light() {
	oled gpio pin_bl=12 backlight_timeout_ms=1000
	send text
	sleep 2
	state backlight=0 display=1
	lcdctl backlight on
	lcdctl backlight off
	state backlight=0 display=1
}

mistakes() {
	oled us2066
	ends 2 "on or off, not '50'" lcdctl backlight 50
	refuses 'Invalid argument' sh -c "echo 2 >$SYS/visible"
	state display=1
}

# direct OPTIONS PANEL-WORD...
# shellcheck disable=SC2086 # a list of words
direct() {
	local options=$1

	shift
	sim_panel 0 "$@"
	lcdctl $options print text
	lcdctl $options backlight off
	state display=0
	lcdctl $options backlight on
	shows 'text|'
}

direct_with_a_real_light() {
	sim_panel 0 part=ws0010 bl=12
	# shellcheck disable=SC2086 # a list of words
	lcdctl $GPIO,bl=12 --controller ws0010 backlight off
	state backlight=0 display=1
}

for bus in gpio pcf8574 mcp23008 mcp23017 us2066; do
	check "$bus: the time-out hides the text, and a change shows it" times_out $bus
done
for bus in gpio pcf8574 us2066; do
	check "$bus: lcdctl backlight hides and shows it, whatever is written" switches $bus
	check "$bus: programs that switch the backlight off do not hide it" stays_shown $bus
	check "$bus: it stays hidden through repairs, and comes back right" dark_through_repairs $bus
done
check 'a time-out in the middle of a repair is not lost' times_out_in_a_repair
check "a backpack's pin follows lcdctl too, and a level undoes off" level_undoes_off
check 'with no pin, the level that lcdctl printed undoes off' restores_what_it_printed
check 'a colour undoes off' colour_undoes_off
check 'switching the backlight off does not hide the text of a flash' flash_outlasts_off
check 'with a time-out, it is left dark when the driver is unloaded' dark_when_unloaded
check 'with a backlight on a GPIO, only that goes dark' has_a_real_light
check 'a level or a bad value is refused' mistakes
check 'direct: on GPIO' direct "$GPIO --controller ws0010" part=ws0010
check 'direct: on a backpack' direct '--i2c 1:0x27 --controller ws0010' part=ws0010 wiring=pcf8574
check 'direct: a US2066' direct '--i2c 1:0x3c --controller us2066' part=us2066
check 'direct: with a backlight on a GPIO, only that goes dark' direct_with_a_real_light
