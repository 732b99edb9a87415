# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.12-debug
# needs: power-gate
#
# Suspend, reboot, halt and power-off with an update pending.

# shellcheck source=/dev/null
. /tests/binding.sh

GATE=/sys/kernel/debug/power-gate
PWMS='pwms = <&pwm 0 255000 0>, <&pwm 1 25500 0>; pwm-names = "backlight", "contrast";'
RESTART=1 HALT=2 POWER_OFF=3

is_held() {
	local held

	read -r held <$GATE/held
	[ "$held" = Y ]
}

# The file stays open, since closing it would wait for the glass.
leave_pending() {
	printf '\f\033[LG01f111f;pending\nupdate \000' >&3
}

# With no period, only resume can have caused a repair.
start() {
	attach_part "$1" 16x2 "${2:-hd44780u}" "${3:-}"
	echo 0 >"$SYS/repair_ms"
	exec 3>/dev/lcd
}

# asleep COMMAND...: suspend with an update pending, run the command, and resume.
asleep() {
	local sleeper

	echo 1 >$GATE/stay_awake
	{ leave_pending && echo freeze >/sys/power/state; } &
	sleeper=$!
	eventually 30 is_held
	# A failure must not leave the system suspended.
	("$@") || : >"$FAILURE_MARK"
	echo N >$GATE/held
	wait $sleeper
}

is_restored() {
	eventually 20 is_showing 'pending|update ?'
	settle
	has glyph '^1 7 00 1f111f' "$(sim_glyphs 0)"
	state backlight=1
}

lose_power() {
	shows 'pending|update ?'
	state backlight=0
	sim_control 0 zero unplug
	sim_i2c 1 zero
	usleep 200000
	sim_control 0 plug
	same messages 0 "$(sim_i2c_get 1 messages)"
}

resumes() {
	start "$1" "$2"
	asleep lose_power
	is_restored
	# gpio-pcf857x does not know that its pins went high, so its first write moves them all.
	[ "$1" != expander ] || sim_control 0 forgive
}

oled_resumes() {
	start us2066 us2066 'default-contrast = <200>;'
	asleep lose_power
	is_restored
	state rom=c contrast=200
}

# keeps_colour BUS PART
keeps_colour() {
	start "$1" "$2" 'backlight-color = <0xff0000>;'
	colour ff0000
	echo 00ffff >"$SYS/color"
	asleep lose_power
	is_restored
	colour 00ffff
}

# oled_sleeps TIMEOUT-MS DISPLAY: whether its text shows in suspend.
oled_sleeps() {
	attach us2066 16x2 "backlight-timeout-ms = <$1>;"
	exec 3>/dev/lcd
	asleep state display="$2"
	eventually 20 is_showing 'pending|update ?'
}

oled_stays_hidden() {
	attach us2066
	echo 0 >"$SYS/visible"
	exec 3>/dev/lcd
	asleep sim_control 0 unplug plug
	settle
	state display=0
	echo $HALT >$GATE/notify
	shows 'System Halted.|'
}

pwms_are() {
	same 'the PWMs' "$1" "$(sim_pwm 0 enabled) $(sim_pwm 1 enabled)"
}

lose_power_with_pwms_off() {
	pwms_are '0 0'
	lose_power
}

resumes_with_pwms() {
	start gpio4 hd44780u "$PWMS"
	echo 100 >"$SYS/backlight"
	echo 50 >"$SYS/contrast"
	asleep lose_power_with_pwms_off
	is_restored
	pwms_are '1 1'
	same duties '100000 5000' "$(sim_pwm 0 duty) $(sim_pwm 1 duty)"
}

suspends_offline() {
	start backpack
	sim_control 0 unplug
	send x
	same status offline "$(cat "$SYS/status")"
	# By now the attempts are seconds apart, and resume must not wait for the next.
	sleep 7
	asleep sim_control 0 plug
	sleep 1
	same status ok "$(cat "$SYS/status")"
	is_restored
}

is_final() {
	shows "$1"
	state backlight="$2"
	! echo late >&3 || fail 'a write was taken after the last screen'
	shows "$1"
}

# last_screens BUS MODE LIT RESTART-GLASS HALT-GLASS POWER-OFF-GLASS
last_screens() {
	local mode=$2 lit=$3 event

	start "$1"
	find_binding
	shift 3
	for event in $RESTART $HALT $POWER_OFF; do
		echo "$mode" >"$SYS/on_shutdown"
		exec 3>/dev/lcd
		leave_pending
		echo "$event" >$GATE/notify
		is_final "$1" "$lit"
		unbind
		shows "$1"
		bind
		shift
	done
}

offline_does_not_hold_it_up() {
	start backpack
	sim_control 0 unplug
	leave_pending
	timeout 20 sh -c "echo $RESTART >$GATE/notify" 3>&-
}

# The power-off is real, and stays at the gate until the suite is over.
powers_off() {
	start backpack
	sim_i2c 1 hz=10000
	{ leave_pending && exec poweroff -f -n 3>&-; } &
	eventually 30 is_held
	is_final 'Power off.|' 1
}

insmod /modules/power-gate.ko
echo platform >/sys/power/pm_test
echo 0 >/sys/module/suspend/parameters/pm_test_delay

check 'gpio4: the display loses power in suspend, and its PWMs stop' resumes_with_pwms
check 'backpack: the display loses power in suspend' resumes backpack hd44780u
check 'expander: the display loses power in suspend' resumes expander lm016l
check 'st7032: the display loses power in suspend' resumes st7032 st7032
check 'us2066: the display loses power in suspend' oled_resumes
check 'mcp23017: the colour survives a loss of power in suspend' keeps_colour mcp23017 hd44780u
check 'aip31068: the colour survives a loss of power in suspend' keeps_colour aip31068 pca9633
check 'an OLED with a time-out is dark in suspend' oled_sleeps 600000 0
check 'an OLED with no time-out is not' oled_sleeps 0 1
check 'a hidden OLED stays so through suspend, and shows the last message' oled_stays_hidden
check 'a display that is offline suspends, and is found on resume' suspends_offline

check "on_shutdown message gives mainline's messages" \
	last_screens gpio4 message 1 'Reloading|System...' 'System Halted.|' 'Power off.|'
check 'on_shutdown blank is blank and dark' last_screens backpack blank 0 '|' '|' '|'
check 'on_shutdown keep shows the pending update' \
	last_screens backpack keep 1 'pending|update ?' 'pending|update ?' 'pending|update ?'
check 'a display that is offline does not hold up a reboot' offline_does_not_hold_it_up
check 'a real power-off' powers_off

# Open the gate once this shell has said that the suite is over.
read -r suite _ </proc/self/stat
{
	while kill -0 "$suite" 2>/dev/null; do
		sleep 1
	done
	while sleep 1; do
		echo N >$GATE/held
	done
} &
