# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The third boot, with lcd-bridge, LCDd and the clock enabled.

comes_at_boot() {
	units_are 'inactive active active'
	shows_clock
}

outlives_unbind() {
	server=$(systemctl show -P MainPID lcdproc)
	echo 1-0027 >/sys/bus/i2c/drivers/auxlcd/unbind
	sim_control 0 unplug plug
	follow troubleshooting auxlcd/bind
	shows_clock
	same "LCDd's process" "$server" "$(systemctl show -P MainPID lcdproc)"
}

# Both stay enabled, for the next boot.
status_takes_over() {
	follow lcdctl 'enable --now lcd-status'
	units_are 'active inactive inactive'
	shows_status
	same "the clock" inactive "$(systemctl is-active lcd-clock)"
}

check "the clock is on the display after a reboot" comes_at_boot
check "LCDd outlives an unbind" outlives_unbind
check "starting lcd-status stops the bridge and LCDd" status_takes_over
