# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.12-arm64 6.1-armhf 6.12-debug
# only on 6.12-debug: restored|shifted|40x4 on backpack: a repair|on busy4: a repair
# needs: update-delay
#
# What a repair restores, what it disturbs, and what it costs.

# shellcheck source=/dev/null
. /tests/binding.sh

ICONS='01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f 1f'

# Text in every row, glyphs, a cursor, and no backlight.
scene() {
	send '\f\033[LG00102030405060708;\033[LG71f1e1d1c1b1a1918;'
	send '\033[Ly3x0;four\033[Ly2x0;three\033[Ly1x0;two\033[H\000one\007\033[LC\033[LB\033[L-'
	if [ -e "$SYS/icons" ]; then
		echo 45 >"$SYS/contrast"
		echo "$ICONS" >"$SYS/icons"
	fi
}

# All that a user has set, as the panel has it.
picture() {
	sim_hex 0
	sim_glyphs 0
	grep -E '^(chip1_)?(backlight|cursor.*|bits|pending|function|increment|shift.*|display|blink|contrast|v0_mv|icons.*)=' \
		"$SIM/panel0/state"
}

# Mainline's compatible has no period of its own.
attach_repairing() {
	attach_part "$@"
	[ "$3" != lm016l ] || echo 10000 >"$SYS/repair_ms"
}

is_invisible() {
	local before repairs longest

	attach_repairing "$@"
	scene
	before=$(picture) repairs=$(counter repairs)
	sim_control 0 zero watch
	sleep 32
	same repairs $((repairs + 3)) "$(counter repairs)"
	[ "$(sim_get 0 data_writes)" -ge $((3 * (64 + 80))) ] || fail 'not all of RAM was rewritten'
	state changes=0 clears=0 display_offs=0
	same 'the picture' "$before" "$(picture)"

	longest=$(($(sim_get 0 function_longest_ns) / 1000))
	echo "# another function set for $longest us at the longest"
	at_most 'another function set, in us' 10000 $longest
}

# shift_returns BUS LAYOUT PART STEPS: half a line is the longest way back.
shift_returns() {
	local before span

	attach_repairing "$1" "$2" "$3"
	send "\\fx\\033[LC$(printf '\\033[LR%.0s' $(seq "$4"))"
	before=$(picture)
	sim_control 0 watch
	sleep 12
	same 'the picture' "$before" "$(picture)"

	span=$(awk 'NR == 1 { first = $1 } END { printf "%d", ($1 - first) / 1000 }' "$SIM/panel0/changes")
	echo "# out of place for $span us"
	at_most 'out of place, in us' 40000 "$span"
}

# bus_share BUS LAYOUT PART LIMIT: the limit is in parts per million.
bus_share() {
	local repairs each ppm

	attach_part "$1" "$2" "$3"
	scene
	sim_i2c 1 zero
	repairs=$(counter repairs)
	sleep 300
	each=$(($(sim_i2c_get 1 bus_ns) / ($(counter repairs) - repairs) / 1000))
	ppm=$(($(sim_i2c_get 1 bus_ns) / 300000))
	echo "# $each us on the bus for each repair: $ppm parts per million"
	at_most 'parts per million' "$4" $ppm
}

# The display is shifted by half a line, which makes the first part of a repair its longest.
delay() {
	local times

	attach_part "$@"
	scene
	send "$(printf '\\033[LR%.0s' $(seq 20))"
	echo 100 >"$SYS/repair_ms"
	times=$(update-delay)
	echo "# one cell takes ${times% *} us, and ${times#* } us at worst in a repair"
	at_most 'write to glass, in us' 99999 "${times#* }"
}

restores() {
	local before fault

	attach_repairing "$@"
	scene
	send '\033[LR\033[LR\033[LR'
	before=$(picture)
	for fault in power=cycle power=brownout 'unplug plug'; do
		sim_control 0 "$fault"
		[ "$before" != "$(picture)" ] || fail "$fault did no harm"
		sleep 10
		same "after $fault" "$before" "$(picture)"
		sim_control 0 forgive
	done
}

is_silent_for_an_hour() {
	local wakeups

	sleep 1
	wakeups=$(counter wakeups)
	sim_control 0 zero
	sim_i2c 1 zero
	sleep 3600
	same wakeups "$wakeups" "$(counter wakeups)"
	same messages 0 "$(sim_i2c_get 1 messages)"
	state strobes=0
}

switched_off() {
	local repairs

	attach "$1"
	scene
	echo 0 >"$SYS/repair_ms"
	is_silent_for_an_hour

	repairs=$(counter repairs)
	echo 10000 >"$SYS/repair_ms"
	sleep 1
	same 'repairs once it is on again' $((repairs + 1)) "$(counter repairs)"
}

mainline_is_left_alone() {
	COMPATIBLE=hit,hd44780 attach "$1"
	scene
	is_silent_for_an_hour
}

while read -r bus layout part; do
	check "$part $layout on $bus: a repair changes no cell" is_invisible "$bus" "$layout" "$part"
done <<END
gpio4 20x4 hd44780u
gpio8 20x4 hd44780u
busy4 20x4 hd44780u
busy8 20x4 hd44780u
backpack 20x4 hd44780u
backpack 40x4 hd44780u
backpack400 16x1-split hd44780u
expander 20x4 lm016l
gpio4 24x4 ks0078
backpack 20x4-ext ks0073
backpack 24x4 hdm24416
backpack 16x2 ws0010
st7032 16x2 st7032
END

for bus in gpio4 backpack; do
	check "$bus: a shifted display returns to its place" shift_returns $bus 40x2 hd44780u 20
done
check 'expander: a shifted display returns to its place' shift_returns expander 40x2 lm016l 20

check 'repairs of a 20x4 take under 1% of a 100 kHz bus' bus_share backpack 20x4 hd44780u 9999
check 'repairs of a 40x4 take under 2%' bus_share backpack 40x4 hd44780u 19999

while read -r bus layout part; do
	check "$part $layout on $bus: an update gets through a repair in 100 ms" \
		delay "$bus" "$layout" "$part"
	check "$part $layout on $bus: everything is restored" restores "$bus" "$layout" "$part"
done <<END
gpio4 20x4 hd44780u
backpack 20x4 hd44780u
backpack 40x4 hd44780u
expander 20x4 lm016l
st7032 16x2 st7032
END

for bus in gpio4 backpack; do
	check "$bus: with repair_ms 0 an idle driver never wakes" switched_off $bus
done
for bus in gpio4 expander; do
	check "$bus: mainline's compatible sends nothing unasked" mainline_is_left_alone $bus
done
