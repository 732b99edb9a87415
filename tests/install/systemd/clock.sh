# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The third boot, with lcd-bridge and LCDd enabled.

comes_at_boot() {
	units_are 'inactive active active'
	shows_lcdd
}

outlives_unbind() {
	server=$(systemctl show -P MainPID lcdproc)
	echo 1-0027 >/sys/bus/i2c/drivers/auxlcd/unbind
	sim_control 0 unplug plug
	follow troubleshooting auxlcd/bind
	shows_lcdd
	same "LCDd's process" "$server" "$(systemctl show -P MainPID lcdproc)"
}

# Both stay enabled, for the next boot.
status_takes_over() {
	follow lcdctl 'enable --now lcd-status'
	units_are 'active inactive inactive'
	shows_status
}

check "LCDd is on the display after a reboot" comes_at_boot
check "LCDd outlives an unbind" outlives_unbind
check "starting lcd-status stops the bridge and LCDd" status_takes_over
