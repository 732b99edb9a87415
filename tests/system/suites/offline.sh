# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: plugged in|^backpack|^mcp23017|three failures|10000,|light|answers again
# needs: await-status sync-errors
#
# A display that stops answering, and comes back.

# shellcheck source=/dev/null
. /tests/binding.sh

# What the kernel may log at any time, of its clocks and its random numbers.
CHATTER='tsc|clocksource|hrtimer:|random:'

# outcomes TEXT
outcomes() {
	sync-errors "${ESC}[2J$1" | xargs
}

logged() {
	same 'the log' "$1" "$(dmesg | sed -n 's/.*auxlcd.*: display is \([a-z]*\).*/\1/p' | xargs)"
	same 'lines in the log' "$(echo "$1" | wc -w)" "$(dmesg | grep -cvE "$CHATTER")"
}

status_is() {
	same status "$1" "$(cat "$SYS/status")"
}

start() {
	attach "$1"
	send '\fbefore'
	dmesg -c >/dev/null
}

# A backpack starts with its pins in the middle of a read, which breaks rules on its own.
plug_in() {
	sim_control 0 plug
	sleep 5
	sim_control 0 forgive
}

goes_and_returns() {
	local poller

	start "$1"
	await-status >/tmp/statuses &
	poller=$!
	sleep 1

	sim_control 0 unplug
	same offline 'write=ok fsync=EIO close=ok O_SYNC=EIO' "$(outcomes away)"
	status_is offline
	sleep 30
	same 'still offline' 'write=ok fsync=EIO close=ok O_SYNC=EIO' "$(outcomes kept)"
	has 'read back' '^kept  ' "$(cat /dev/lcd)"
	logged offline

	plug_in
	shows 'kept|'
	status_is ok
	same back 'write=ok fsync=ok close=ok O_SYNC=ok' "$(outcomes again)"
	shows 'again|'
	logged 'offline back'

	kill $poller
	same 'what a poller saw' 'ok offline ok' "$(xargs </tmp/statuses)"
}

is_noticed_when_idle() {
	start "$1"
	sim_control 0 unplug
	sleep 10
	status_is offline
	plug_in
	shows 'before|'
	logged 'offline back'
}

# The longest time between two attempts in half a minute, in quarters of a second, rounded up.
longest_gap() {
	local tick errors seen='' since=0 longest=0

	for tick in $(seq 120); do
		errors=$(counter errors)
		[ $((tick - since + 1)) -le $longest ] || longest=$((tick - since + 1))
		[ "$errors" = "$seen" ] || seen=$errors since=$tick
		usleep 250000
	done
	echo $longest
}

backs_off() {
	local gap

	start backpack
	echo "$1" >"$SYS/repair_ms"
	sim_control 0 unplug
	send '\faway'
	gap=$(($(longest_gap) * 250))
	echo "# $(counter errors) attempts in 30 s, at most $gap ms apart"
	at_most 'between attempts, in ms' 5000 $gap
	at_most attempts 20 "$(counter errors)"
	plug_in
	shows 'away|'
}

writes_do_not_hurry_it() {
	local errors i

	start backpack
	sim_control 0 unplug
	send x
	sleep 20
	errors=$(counter errors)
	for i in $(seq 100); do
		send '\f%d' "$i"
	done
	at_most 'attempts in 100 writes' 1 $(($(counter errors) - errors))
}

away_for_hours() {
	local hour

	start backpack
	sim_control 0 unplug
	for hour in 1 2 3; do
		send '\f\033[LG0%02x;hour %d\n\000' $hour $hour
		sleep 3600
	done
	plug_in
	shows 'hour 3|?'
	has glyph '^1 0 00 03' "$(sim_glyphs 0)"
	logged 'offline back'
}

# one_failure BUS FAULT: with no period, so that only the failure can have caused the repair.
one_failure() {
	local repairs

	start "$1"
	echo 0 >"$SYS/repair_ms"
	repairs=$(counter repairs)
	sim_i2c 1 "$2=7"
	same outcomes 'write=ok fsync=ok close=ok O_SYNC=ok' "$(outcomes 'in spite of it')"
	shows 'in spite of it|'
	same errors 1 "$(counter errors)"
	[ "$(counter repairs)" -gt "$repairs" ] || fail 'there was no repair'
	logged ''
	sim_control 0 forgive
}

# failures COUNT STATUS LOG: each stalls the bus, and the next is armed as soon as it ends.
failures() {
	local left=$1

	start backpack
	sim_i2c 1 stall_ms=200 timeout=20
	send '\fin spite of it' &
	while [ $((left -= 1)) -gt 0 ]; do
		usleep 100000
		sim_i2c 1 timeout=20
	done
	wait
	status_is "$2"
	sleep 1
	same errors "$1" "$(counter errors)"
	shows 'in spite of it|'
	logged "$3"
	sim_control 0 forgive
}

# last_try BUS: the bus returns while the driver is backing off.
last_try() {
	start "$1"
	find_binding
	echo blank >"$SYS/on_shutdown"
	sim_i2c 1 error=121,0,0
	send '\faway'
	sleep 10
	status_is offline
	sim_i2c 1 mend
	unbind
	shows '|'
	state backlight=0
	sim_control 0 forgive
}

# A trigger changes the light 100 times a second.
light_lets_the_bus_rest() {
	attach_part "$1" 16x2 "$2"
	echo timer >/sys/class/leds/lcd::backlight/trigger
	echo 10 | tee /sys/class/leds/lcd::backlight/delay_o* >/dev/null
	sim_control 0 unplug
	send x
	sleep 10
	sim_i2c 1 zero
	sleep 8
	at_most 'transfers in 8 s' 9 "$(sim_i2c_get 1 transfers)"
	sim_control 0 forgive
}

# Only the light chip is written to, so only its silence shows that the power went.
light_chip_shows_a_dip() {
	attach_part aip31068 16x2 pca9633
	send '\fstill here'
	come_to_rest
	sim_control 0 unplug plug
	sim_i2c 1 error=121,0
	echo 00ff00 >"$SYS/color"
	shows 'still here|'
	colour 00ff00
	sim_control 0 forgive
}

light_chip_returns() {
	local before

	attach_part aip31068 16x2 pca9633
	send '\fstill here'
	come_to_rest
	sim_control 0 mute_light
	echo 00ff00 >"$SYS/color"
	sim_control 0 mend unplug plug
	before=$(counter repairs)
	echo 0000ff >"$SYS/color"
	same repairs $((before + 1)) "$(counter repairs)"
	shows 'still here|'
	colour 0000ff
	sim_control 0 forgive
}

# warm_repair_notices BUS: the controller is still deaf when this repair begins.
warm_repair_notices() {
	start "$1"
	come_to_rest
	sim_control 0 unplug plug
	send '\033[LIback'
	shows 'back|'
	sim_control 0 forgive
}

for bus in backpack expander st7032; do
	check "$bus: unplugged and plugged in again" goes_and_returns $bus
done
for bus in backpack st7032; do
	check "$bus: a repair notices it when nobody writes" is_noticed_when_idle $bus
	for fault in nak timeout arbitration; do
		check "$bus: one $fault is repaired at once, in silence" one_failure $bus $fault
	done
done
check 'two failures in a row are repaired in silence' failures 2 ok ''
check 'three failures in a row are offline' failures 3 offline 'offline back'
for period in 0 10000 86400000; do
	check "with repair_ms $period, retries back off to 5 s at most" backs_off $period
done
check 'writes do not hurry the retries' writes_do_not_hurry_it
check 'unplugged for three hours while writes go on' away_for_hours
for bus in backpack mcp23017; do
	check "$bus: unbind tries an offline display once more" last_try $bus
done
check 'a blinking light chip lets a dead bus rest' light_lets_the_bus_rest aip31068 pca9633
check "so does a light on an expander's line" light_lets_the_bus_rest expander lm016l
check 'a light chip that misses a message leads to a cold repair' light_chip_shows_a_dip
check 'so does one that was silent, and answers again' light_chip_returns
for bus in backpack mcp23008 mcp23017; do
	check "$bus: a repair sees that the expander was reset, and waits" warm_repair_notices $bus
done
