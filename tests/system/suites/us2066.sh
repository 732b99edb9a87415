# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: ^20x4|brightness
#
# OLEDs with a US2066 on I2C.

ROM='character-rom = "st7032";'

is_sound() {
	state distortions= extended=0 is=0 sd=0 rom=c glyph_slots=8 "$@"
}

works() {
	send '\f21°C ä'
	codes 0 '32 31 f2 43 20 84'
	is_sound "$@"
}

rows() {
	local text

	text=$(printf 'one\ntwo\nthree\nfour' | head -n "${1#*x}")
	attach us2066 "$1" "$ROM"
	send '\f%s' "$text"
	same 'the glass' "$text" "$(sim_text 0 | sed 's/ *$//')"
	is_sound lines="${1#*x}"
}

from_any_set() {
	local start

	for start in $(seq 0 13); do
		attach "$1" 20x4 "$ROM" start="$start" seed="$((start + 1))"
		works contrast=127 regulator=0x00
		same "rules from state $start" '' "$(sim_broken 0)"
		remove_nodes
	done
}

# knocked FAULT...
knocked() {
	attach us2066 16x2 "$ROM"
	echo 200 >"$SYS/contrast"
	send '\fstill\nright'
	echo 1000 >"$SYS/repair_ms"
	sim_control 0 "$@"
	sleep 1
	come_to_rest
	shows 'still|right'
	sim_control 0 forgive
	works contrast=200 regulator=0x00
}

# No message notices this, and a periodic repair may not go dark to choose the ROM.
short_dip() {
	attach us2066 16x2 "$ROM"
	echo 200 >"$SYS/contrast"
	send '\fstill\nright'
	echo 1000 >"$SYS/repair_ms"
	sim_control 0 unplug plug
	sleep 1
	come_to_rest
	shows 'still|right'
	state distortions= extended=0 is=0 sd=0 contrast=200 regulator=0x00 rom=a
	sim_control 0 forgive
}

noticed_loss_of_power() {
	attach us2066 16x2 "$ROM"
	echo 200 >"$SYS/contrast"
	send '\fstill\nright'
	echo 1000 >"$SYS/repair_ms"
	sim_control 0 unplug
	sleep 1
	sim_control 0 plug
	sleep 1
	come_to_rest
	shows 'still|right'
	works contrast=200 regulator=0x00
}

stays_lit() {
	attach us2066 16x2 "$ROM"
	send '\fsteady'
	echo 1000 >"$SYS/repair_ms"
	sim_control 0 zero
	sleep 3
	send '\033[LIsteady'
	state clears=0 display_offs=0
}

brightness() {
	local level

	attach us2066 16x2 'default-contrast = <9>;'
	state contrast=9
	same maximum 255 "$(cat "$SYS/max_contrast")"
	send te
	for level in 0 120 121 255; do
		echo $level >"$SYS/contrast"
		is_sound contrast=$level
	done
	send xt
	shows 'text|'
}

# with PROPERTIES PANEL-WORD STATE
with() {
	attach us2066 16x2 "$ROM $1" "$2"
	works "$3"
}

# The driver never chooses the lines that scroll, so only a reset brings them all back.
reset_line() {
	wire_up us2066 16x2 "$ROM reset-gpios = <&gpio 17 1>;" reset=17
	sim_control 0 instruction=0x29 instruction=0x2a instruction=0x10
	state scroll_lines=0x00
	load_driver
	works scroll_lines=0x0f
}

without_a_node() {
	sim_panel 0 part=us2066 addr=0x3d
	load_driver
	new_device us2066 0x3d
	works
}

for size in 16x1 16x2 20x2 20x3 16x4 20x4; do
	check "$size" rows $size
done
check 'starts from every instruction set, at 100 kHz' from_any_set us2066
check 'starts from every instruction set, at 400 kHz' from_any_set us2066-400
check 'is repaired from the extended set' knocked instruction=0x2a instruction=0x05
check 'is repaired from the OLED set' knocked instruction=0x2a instruction=0x79
check 'is repaired while it awaits a parameter' knocked instruction=0x2a instruction=0x79 \
	instruction=0x81
check 'is repaired from inverse video' knocked instruction=0x2b instruction=0x28
check 'is repaired after a loss of power' noticed_loss_of_power
check 'after a dip that nobody notices, all but the choice of ROM is repaired' short_dip
check 'repairs neither choose the ROM nor go dark' stays_lit
check 'contrast is the brightness' brightness
check '5 V switches the regulator on' with 'wisechip,five-volt;' supply=5000 regulator=0x5c
check 'a glass the other way up' with 'wisechip,rotated;' upright=5 scan=0x05
check 'sequential segments' with 'wisechip,sequential-segments;' segments=0 segments=0x00
check "the controller's GPIO" with 'wisechip,gpio-high;' start=cold vsl_gpio=0x03
check 'a reset line' reset_line
check 'new_device gives it its own ROM' without_a_node
