# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
#
# The ST7032 on its own I2C interface.

ROM='character-rom = "st7032";'

at_rest() {
	state extended=0 reads=0 "$@"
}

supply_3v3() {
	attach st7032 16x2 "$ROM reset-gpios = <&gpio 17 1>;" reset=17 start=8bit
	send '21°C\näöü'
	codes 0 '32 31 f2 43'
	codes 1 '84 94 81'
	at_rest booster=1 follower=1 gain=4 bias=5 contrast=32 v0_mv=4488
	same 'the reset line' out,1 "$(sim_gpio 17)"
}

supply_5v() {
	attach st7032 16x2 'sitronix,five-volt;' supply=5000
	at_rest booster=0 follower=1 gain=1 contrast=36 v0_mv=4500
}

own_drive() {
	attach st7032 16x2 'sitronix,quarter-bias; sitronix,follower-ratio = <3>; default-contrast = <50>;'
	at_rest bias=4 gain=3 contrast=50
}

contrast() {
	local level

	attach st7032-400
	same maximum 63 "$(cat "$SYS/max_contrast")"
	send 'te\033[LC'
	for level in 0 15 16 47 63; do
		echo $level >"$SYS/contrast"
		at_rest contrast=$level booster=1 cursor_column=2
	done
	send xt
	shows 'text|'
}

icons() {
	local some='10 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 1f'

	attach st7032-400
	state icons_on=0
	echo "$some" >"$SYS/icons"
	same 'read back' "$some" "$(cat "$SYS/icons")"
	at_rest icons_on=1 icons=10000102030405060708090a0b0c0d1f
	send '\033[LG01f;\000ok'
	shows '?ok|'
	echo 00000000000000000000000000000000 >"$SYS/icons"
	at_rest icons_on=0 icons=00000000000000000000000000000000
}

double_height() {
	attach st7032
	send 'big\nsmall\033[LF'
	at_rest double_height=1 lines=1
	same 'the tall row' big "$(sim_row 0 0)"
	send '\033[Lf'
	at_rest double_height=0 lines=2
	shows 'big|small'
}

without_a_node() {
	sim_panel 0 part=st7032
	load_driver
	new_device st7032 0x3e
	send 'é'
	codes 0 82
}

check '3.3 V is the default, and the reset line is let go' supply_3v3
check '5 V leaves the booster off' supply_5v
check 'bias, follower and contrast can be given' own_drive
check 'contrast has six bits' contrast
check 'icon RAM' icons
check 'the large font is double height' double_height
check 'new_device gives it its own ROM' without_a_node
