# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: ^backpack: |defaults|never
#
# Initialisation by instruction, from every state that a controller can be in.

reload() {
	load_driver
	settle
}

starts_from_anywhere() {
	local bus=$1 seed=0 start

	shift
	wire_up "$bus" 20x4 'boot-message = "ready\nto\ngo\non";' "$@"
	for start in $(seq 0 17) cold failed-reset; do
		# shellcheck disable=SC2046 # a list of words
		sim_panel 0 layout=20x4 $(pins_of "$bus") start="$start" seed="$((seed += 1))" "$@"
		reload
		same "from $start" 'ready|to|go|on' "$(glass)"
		same "from $start" '' "$(sim_violations)"
		rmmod auxlcd
	done
}

modes_are_defaults() {
	attach gpio4 16x2 '' start=pending3
	state bits=4 pending=0 lines=2 tall_font=0 increment=1 shift_on_write=0 shift=0
	state display=1 cursor=0 blink=0 backlight=1
}

clear_is_not_trusted() {
	attach "$1" 16x2 'boot-message = "first";' start=4bit clone=1
	shows 'first|'
	send 'abc\fxy'
	shows 'xy|'
}

leaves_power_on_read() {
	attach "$1"
	send hello
	shows 'hello|'
	state rw_rises=0
}

rw_never_rises() {
	attach gpio4 16x2 'rw-gpios = <&gpio 16 0>;' rw=16
	send 'hello\033[LIagain'
	shows 'again|'
	state rw_rises=0 reads=0
}

oled_survives_warm_reloads() {
	local round

	COMPATIBLE=winstar,ws0010 attach "$1" 16x2 '' part=ws0010
	for round in $(seq 20); do
		# The host stops between the two halves of a byte.
		rmmod auxlcd
		# shellcheck disable=SC2046 # a list of words
		sim_panel 0 part=ws0010 $(pins_of "$1") start=$((2 + round % 16)) seed="$round"
		sim_control 0 instruction=0x13
		state pending=1
		reload
		send 'round %s\nis right' "$round"
		shows "round $round|is right"
		state asleep=0 graphics=0 font_table=0
		same "round $round" '' "$(sim_violations)"
	done
}

for bus in gpio4 gpio8 busy4 backpack backpack400; do
	check "$bus starts from all 18 states, and from power-on" starts_from_anywhere $bus
done
check 'a start works with DB0-3 grounded' starts_from_anywhere gpio4 db0_3=ground
check 'the modes are the defaults after a start from garbage' modes_are_defaults
for bus in gpio4 backpack; do
	check "$bus: a clone whose Clear does not home" clear_is_not_trusted $bus
	check "$bus: the WS0010 is right after 20 reloads from mid-byte" \
		oled_survives_warm_reloads $bus
done
for bus in backpack expander; do
	check "$bus: the all-high port is left without raising R/W" leaves_power_on_read $bus
done
check 'R/W never rises without use-busy-flag' rw_never_rises
