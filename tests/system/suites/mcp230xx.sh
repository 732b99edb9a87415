# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: unbind|alone
#
# Backpacks with an MCP23008, and the plate with its MCP23017.

# shellcheck source=/dev/null
. /tests/binding.sh

works() {
	send '\f21°C\nhumid'
	codes 0 '32 31 df 43'
	same 'row 1' humid "$(sim_row 0 1)"
	state backlight=1 reads=0
}

# starts BUS PANEL-WORD...
starts() {
	local bus=$1

	shift
	attach "$bus" 16x2 "$A00" "$@"
	works
	same errors 0 "$(counter errors)"
}

from_any_state() {
	local seed

	for seed in $(seq 0 17); do
		starts "$1" registers=garbage seed="$((seed + 1))" start="$seed"
		same "rules from state $seed" '' "$(sim_broken 0)"
		remove_nodes
	done
}

on_adapter() {
	sim_i2c 1 "$2"
	starts "$1"
}

# by_name BOARD PANEL-WORD...
by_name() {
	local board=$1

	shift
	sim_panel 0 "$@"
	load_driver
	new_device "lcd-$board" 0x20
	works
	echo 0 >"$SYS/backlight"
	state backlight=0
}

own_map() {
	attach mcp23017 20x4 "$A00 data-bits = <0 1 2 3>; rs-bit = <4>; enable-bits = <6>;
		backlight-bit = <9>;" data=0,1,2,3 rs=4 rw=none e=6 bl=9 rgb=none keys=none
	works
	[ ! -e "$SYS/color" ] || fail 'it is taken for a plate'
	echo 0 >"$SYS/backlight"
	state backlight=0
}

# registers: all that the driver sets up, on one line.
registers() {
	grep -E '^(iocon|iodir|ipol|gpinten|defval|intcon|gppu)' "$SIM/panel0/state" | xargs
}

# heals BUS FAULT...: the chip goes on answering, so the next update runs over its registers.
heals() {
	local bus=$1 before

	shift
	starts "$bus"
	echo 1000 >"$SYS/repair_ms"
	before=$(registers)
	sim_control 0 "$@"
	send '\fa long update, to\nreach them all'
	sleep 1
	come_to_rest
	shows 'a long update, t|reach them all'
	same registers "$before" "$(registers)"
	sim_control 0 forgive
	works
}

offline() {
	starts "$1"
	sim_control 0 unplug
	send '\fmeanwhile' 2>/dev/null || true
	eventually 5 grep -q offline "$SYS/status"
	sim_control 0 plug
	eventually 10 grep -q ok "$SYS/status"
	eventually 1 is_showing 'meanwhile|'
	sim_control 0 forgive
	works
}

left_as_found() {
	starts "$1"
	find_binding
	unbind
	state iocon=0x00
	shows 'LCD driver unloa|'
	bind
	works
}

nearest_colours() {
	local pair

	attach mcp23017
	colour ffffff
	for pair in ff0000:ff0000 00ff00:00ff00 0000ff:0000ff ffe010:ffff00 10d0f0:00ffff \
		000000:000000 ffffff:ffffff; do
		echo "${pair%:*}" >"$SYS/color"
		colour "${pair#*:}"
		same 'read back' "${pair%:*}" "$(cat "$SYS/color")"
	done
}

colour_without_flicker() {
	starts mcp23017
	echo 00ffff >"$SYS/color"
	echo 1000 >"$SYS/repair_ms"
	sim_control 0 zero watch
	sleep 3
	at_most 'repairs short of 2' 0 $((2 - $(counter repairs)))
	state light_changes=0 changes=0
	colour 00ffff
}

for chip in mcp23008 mcp23017; do
	for words in float=low float=high registers=plain registers=seqop registers=banked; do
		[ "$chip $words" = 'mcp23008 registers=banked' ] ||
			check "$chip: starts with $words" starts $chip $words
	done
	check "$chip: starts from garbage in both chips" from_any_state $chip-400
	for words in max_write=2 type=cp2112 type=i801 type=piix4 hz=160000; do
		check "$chip: on an adapter with $words" on_adapter $chip $words
	done
	check "$chip: a reset of the expander alone" heals $chip reset_expander
	check "$chip: a loss of power that no message notices" heals $chip unplug plug
	check "$chip: stray writes to its registers" heals $chip register=0,0xff register=1,0xff \
		register=2,0x55 register=6,0x80
	check "$chip: offline and back" offline $chip
	check "$chip: unbind leaves IOCON as after a reset" left_as_found $chip
done
check 'lcd-adafruit' by_name adafruit wiring=mcp23008
check 'lcd-wide-hk' by_name wide-hk wiring=mcp23008 rs=4 rw=5 e=7 data=0,1,2,3 bl=6
check 'lcd-jeelabs' by_name jeelabs wiring=mcp23008 rs=4 e=6 data=0,1,2,3 bl=7
check 'lcd-elecfreaks' by_name elecfreaks wiring=mcp23008 rs=7 e=6 data=5,4,3,2 bl=1
check 'lcd-mlt' by_name mlt wiring=mcp23008 rs=1 e=3 data=4,5,6,7 bl=0
check 'lcd-adafruit-plate' by_name adafruit-plate wiring=mcp23017
check "a clone of the plate with a separate LED" by_name adafruit-plate wiring=mcp23017 bl=5 \
	bl_active=low
check 'an MCP23017 with the display on port A' own_map
check 'the plate takes the nearest colour' nearest_colours
check "a repair does not blink the plate's light" colour_without_flicker
