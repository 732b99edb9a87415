# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The fourth boot, with both units enabled and no display until later. Then auxlcd is removed.

does_not_wait() {
	same "waits" '' "$(journalctl -b -o cat | grep -E 'dev-lcd.device: Job|Timed out')"
	same "jobs" '' "$(systemctl list-jobs --no-legend)"
	same "the state" running "$(systemctl is-system-running)"
	units_are 'inactive inactive inactive'
}

starts_with_display() {
	systemctl disable lcd-status
	sim_panel 0 wiring=pcf8574
	follow troubleshooting auxlcd/bind
	units_are 'inactive active active'
	shows_clock
}

removal_stops_all() {
	follow lcdctl 'enable --now lcd-status'
	shows_status
	# Otherwise the driver's own farewell would hide what lcd-status leaves.
	echo keep >/sys/class/misc/lcd/on_shutdown
	said=$(apt remove -y auxlcd 2>&1) || fail "$said"
	same "the glass" '|' "$(glass)"
	units_are 'inactive inactive inactive'
	same "links to the units" '' "$(find /etc/systemd -type l -name 'lcd-[sb]*')"
	[ ! -d /sys/module/auxlcd ] || fail "the module is still loaded"
	has "apt remove" '61-auxlcd-1-0027.rules is left' "$said"
}

check "a boot with no display waits for nothing, and no unit fails" does_not_wait
check "a display that is plugged in later starts the clock, by the manual's command" starts_with_display
check "removing the package stops and disables the units, and clears the glass" removal_stops_all
