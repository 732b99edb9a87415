# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
#
# The attributes: which exist, what they say, and what they refuse.

attributes() {
	find "$SYS/" -maxdepth 1 -type f ! -name dev ! -name uevent | sed 's,.*/,,' | sort | xargs
}

everything() {
	(cd "$SYS" && attributes | xargs grep '')
	cat "$SIM/panel0/hex"
}

defaults() {
	attach backpack 20x4 "$A00"
	same attributes 'backlight:1 backlight_timeout_ms:0 charset:a00 columns:20
controller:hd44780u geometry:20x4 max_backlight:1 on_shutdown:message
overflow:clip repair_ms:10000 rows:4 status:ok
write_mode:stream' \
		"$(cd "$SYS" && attributes | xargs grep '' | xargs -n 4)"
}

absent_without_hardware() {
	attach st7032 16x2 'label = "front";'
	same attributes "charset columns contrast controller geometry icons label max_contrast \
on_shutdown overflow repair_ms rows status write_mode" "$(attributes)"
	same label front "$(cat "$SYS/label")"
	[ ! -e /sys/class/leds/lcd::backlight ] || fail 'an LED with no backlight'
}

store() {
	echo "$2" >"$SYS/$1"
}

# rejects ATTRIBUTE VALUE...
rejects() {
	local attribute=$1 before value

	shift
	before=$(everything)
	for value; do
		has "$attribute = $value" 'Invalid argument' "$(store "$attribute" "$value" 2>&1)"
	done
	same "after bad values of $attribute" "$before" "$(everything)"
}

bad_values() {
	attach st7032 16x2 "$A00 backlight-gpios = <&gpio 12 0>;" bl=12
	echo 0 >"$SYS/repair_ms"
	send 'stays'
	rejects geometry '' 16 16x x2 0x2 16x0 16x5 41x2 40x4 24x4 '16x2 x' -16x2 4294967312x2 16X2x
	rejects geometry 16x2-split 15x1-split 16x1-splits
	rejects backlight '' 2 -1 on 1.0 99999999999
	rejects backlight_timeout_ms -1 soon 86400001
	rejects contrast 64 -1 0x10
	rejects icons '' 1f '20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00' \
		0000000000000000000000000000000 000000000000000000000000000000000
	rejects charset '' a01 A00 utf8
	rejects overflow '' wrapped
	rejects repair_ms -1 1s 86400001
	rejects write_mode '' messages
	rejects on_shutdown '' off
}

geometry_keeps_text() {
	sim_panel 0 wiring=pcf8574 layout=20x4
	add_nodes "$(node_of backpack 16x4)"
	load_driver
	send 'a\nb\nc\nd'
	echo 20x4 >"$SYS/geometry"
	shows 'a|b|c|d'
	same size '20 4' "$(cat "$SYS/columns" "$SYS/rows" | xargs)"
	echo 20x2 >"$SYS/geometry"
	shows 'a|b||'
	echo 20x1 >"$SYS/geometry"
	state lines=1
}

geometry_splits() {
	sim_panel 0 wiring=pcf8574 layout=16x1-split
	load_driver
	new_device hd44780u 0x27
	store geometry 16x1-split
	send 'left and right!!'
	shows 'left and right!!'
	same geometry 16x1-split "$(cat "$SYS/geometry")"
	store geometry 16x1
	shows 'left and'
}

check 'the attributes of a backpack and their defaults' defaults
check 'an attribute that the hardware cannot serve is absent' absent_without_hardware
check 'a bad value is EINVAL and changes nothing' bad_values
check 'a new geometry keeps the text that fits' geometry_keeps_text
check 'a geometry can split its row' geometry_splits
