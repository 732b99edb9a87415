# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.12-arm64
# needs: plate-modules each-error
#
# The plate's keys and the multicolour LED, for which only Debian's kernels have the classes.

# shellcheck source=/dev/null
. /tests/binding.sh

LED=/sys/class/leds/lcd::backlight
UP=544 DOWN=545 LEFT=546 RIGHT=547 SELECT=353

keys_device() {
	local path

	path=$(echo "$SYS"/device/input/input*/event*)
	echo "/dev/input/${path##*/}"
}

# listen [PROPERTIES [PANEL-WORD]]
listen() {
	[ -d /sys/module/evdev ] || insmod /modules/evdev.ko
	attach mcp23017 20x4 "${1:-}" ${2:+"$2"}
	cat "$(keys_device)" >/tmp/events 2>/dev/null &
	LISTENER=$!
	trap 'kill $LISTENER 2>/dev/null || true' EXIT
	usleep 100000
}

# events: the presses and releases so far, as "544+ 544-".
events() {
	od -An -v -w24 -tu2 /tmp/events | awk '$9 == 1 { print $10 ($11 ? "+" : "-") }' | xargs
}

tap() {
	sim_control 0 "press=$1,50"
	usleep 150000
}

each_key() {
	local key

	listen "$1" bounce_us=20000
	for key in up down left right select; do
		tap $key
	done
	shift
	same events "$(for key; do echo "$key+ $key-"; done | xargs)" "$(events)"
}

two_at_once() {
	listen
	sim_control 0 press=up
	usleep 100000
	tap select
	sim_control 0 release=up
	usleep 100000
	same events "$UP+ $SELECT+ $SELECT- $UP-" "$(events)"
}

# The writes return at once, so the presses fall all over what they start.
never_lost() {
	local delay row digit=0 wanted=''

	listen
	exec 3>/dev/lcd
	for delay in $(seq 0 3 135); do
		digit=$((!digit))
		sim_control 0 "press=up,50,$delay"
		row=$(printf %020d 0 | tr 0 $digit)
		printf '\033[LI\033[H%s\n%s\n%s\n%s' "$row" "$row" "$row" "$row" >&3
		usleep 400000
		wanted="$wanted $UP+ $UP-"
	done
	same events "${wanted# }" "$(events)"
}

only_while_open() {
	listen
	come_to_rest
	sim_i2c 1 zero
	sleep 1
	at_most 'polls short of 50' 0 $((50 - $(sim_i2c_get 1 reads)))
	kill $LISTENER
	usleep 100000
	sim_i2c 1 zero
	sleep 2
	same 'messages while it is closed' 0 "$(sim_i2c_get 1 messages)"
}

TIMEOUT='backlight-timeout-ms = <2000>;'

# Each key after the time-out, with presses that fall all over the period of the poll.
keys_wake() {
	local key delay=0

	for key in up down left right select; do
		sleep 3
		state backlight=0
		sim_control 0 "press=$key,50,$((delay += 7))"
		usleep 200000
		state backlight=1
	done
}

wakes_with_no_listener() {
	attach mcp23017 16x2 "$TIMEOUT"
	keys_wake
	sleep 1
	tap up
	sleep 1
	same 'the light, 2 s after one press and 1 s after another' 1 "$(sim_get 0 backlight)"
	find_binding
	unbind
	is_not_polled
}

wakes_with_a_listener() {
	listen "$TIMEOUT"
	keys_wake
	same events "$(for key in $UP $DOWN $LEFT $RIGHT $SELECT; do echo "$key+ $key-"; done |
		xargs)" "$(events)"
	kill $LISTENER
	keys_wake
}

# The driver has seen the key go down, while nobody was listening.
held_before_the_open() {
	listen "$TIMEOUT"
	kill $LISTENER
	usleep 100000
	sim_control 0 press=up,1000
	usleep 200000
	cat "$(keys_device)" >/tmp/events &
	LISTENER=$!
	sleep 2
	same events "$UP+ $UP-" "$(events)"
}

is_not_polled() {
	usleep 100000
	sim_i2c 1 zero
	sleep 1
	same 'messages in a second' 0 "$(sim_i2c_get 1 messages)"
}

watched_only_for_a_timeout() {
	attach mcp23017
	come_to_rest
	is_not_polled
	echo 2000 >"$SYS/backlight_timeout_ms"
	echo 0 >"$SYS/backlight"
	is_not_polled
	send '\033[L+'
	keys_wake
	echo 0 >"$SYS/backlight_timeout_ms"
	is_not_polled
}

no_key_undoes_off() {
	listen "$TIMEOUT"
	echo 0 >"$SYS/backlight"
	tap up
	state backlight=0
	same events "$UP+ $UP-" "$(events)"
}

# A chip that has been reset reads as if every key were down.
no_ghosts() {
	listen
	come_to_rest
	sim_control 0 reset_expander
	sleep 1
	tap left
	sim_control 0 press=up
	usleep 100000
	sim_control 0 unplug release=up
	sleep 1
	same 'events while it is missing' "$LEFT+ $LEFT- $UP+ $UP-" "$(events)"
	sim_control 0 plug
	sleep 2
	tap right
	same events "$LEFT+ $LEFT- $UP+ $UP- $RIGHT+ $RIGHT-" "$(events)"
	sim_control 0 forgive
}

# dips DELAY...: the board loses power, and again after each of so many milliseconds.
dips() {
	local delay

	sim_control 0 unplug plug
	for delay; do
		usleep $((delay * 1000))
		sim_control 0 unplug plug
	done
	sleep 2
	same "the glass after dips $* ms apart" 'still|right||' "$(glass)"
}

# With no periodic repair, only the keys' poll can notice. Each dip meets it at another phase.
power_dips() {
	local delay interval

	listen
	send '\fstill\nright'
	come_to_rest
	for interval in 10 8 1; do
		echo $interval >"$(echo "$SYS"/device/input/input*/poll)"
		for delay in $(seq 2 4 70); do
			dips
			dips "$delay"
		done
		dips 30 30 30 30
	done
	same events '' "$(events)"
	sim_control 0 forgive
}

rests_while_offline() {
	listen
	come_to_rest
	sim_control 0 unplug
	sleep 10
	same status offline "$(cat "$SYS/status")"
	sim_i2c 1 zero
	sleep 20
	at_most 'transfers in 20 s' 6 "$(sim_i2c_get 1 transfers)"
	sim_control 0 plug
	sleep 5
	tap up
	same events "$UP+ $UP-" "$(events)"
	sim_control 0 forgive
}

poll_errors() {
	[ -d /sys/module/evdev ] || insmod /modules/evdev.ko
	attach mcp23017
	come_to_rest
	each-error $((SCALE + 1)) keys
	sim_control 0 forgive
}

unbind_while_open() {
	listen 'linux,keycodes = <103 108 105 106 1>;'
	find_binding
	unbind
	sim_i2c 1 zero
	sleep 1
	state iocon=0x00
	same 'messages after unbind' 0 "$(sim_i2c_get 1 messages)"
}

plain_led() {
	attach mcp23017
	[ ! -e $LED/multi_index ] || fail 'the class is there already'
	echo 00ff00 >"$SYS/color"
	echo 0 >$LED/brightness
	eventually 2 is_colour 000000
	echo 1 >$LED/brightness
	eventually 2 is_colour 00ff00
}

# The kernel warns if a probe that is asynchronous waits for a module.
multicolour() {
	local release

	release=/lib/modules/$(uname -r)
	cp /modules/led-class-multicolor.ko "$release/"
	echo led-class-multicolor.ko: >>"$release/modules.dep"
	echo /bin/modprobe >/proc/sys/kernel/modprobe
	wire_up aip31068 16x2 'backlight-chip = "pca9633";' light=pca9633
	insmod /modules/auxlcd.ko async_probe=1
	eventually 5 test -e $LED
	same channels 'red green blue' "$(cat $LED/multi_index)"
	echo 255 64 0 >$LED/multi_intensity
	eventually 2 is_colour ff4000
	same color ff4000 "$(cat "$SYS/color")"
	echo 0010ff >"$SYS/color"
	same intensities '0 16 255' "$(cat $LED/multi_intensity)"
	echo 0 >$LED/brightness
	eventually 2 is_colour 000000
	echo 255 >$LED/brightness
	eventually 2 is_colour 0010ff
	refuses . rmmod led_class_multicolor
	remove_nodes
	rmmod led_class_multicolor
}

check 'each key gives one press and one release, through 20 ms of bounce' each_key '' \
	$UP $DOWN $LEFT $RIGHT $SELECT
check 'linux,keycodes' each_key 'linux,keycodes = <256 257 258 259 260>;' 256 257 258 259 260
check 'two keys at once' two_at_once
check 'a press of 50 ms is not lost in a repair of a full screen' never_lost
check 'keys are polled only while somebody listens' only_while_open
check 'time-out: a key brings the light back, with no listener' wakes_with_no_listener
check 'time-out: a listener gets that key too, and may leave' wakes_with_a_listener
check 'time-out: a new listener gets the press of a key that is held' held_before_the_open
check 'time-out: the keys are polled only while one could end it' watched_only_for_a_timeout
check 'time-out: a light that was switched off stays off' no_key_undoes_off
check 'a reset or a missing board presses no key, and holds none' no_ghosts
check 'dips in power are repaired, however close together' power_dips
check 'keys are not polled while the display is offline' rests_while_offline
check "each error at each transfer of the keys' poll" poll_errors
check 'unbind while the console and a program have the keys' unbind_while_open
check 'with no multicolour class the light is a plain LED' plain_led
check 'the multicolour LED and color are one light, after an asynchronous probe' multicolour
