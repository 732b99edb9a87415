# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The systemd units. They are installed disabled, and it is the user who enables one.

UNITS='lcd-status.service lcd-bridge.service'

systemd_is_running() {
	[ -d /run/systemd/system ]
}

# A unit of the same name in /etc takes the place of ours. It is a copy of ours if it
# names the display, and otherwise some other program's.
is_our_unit() {
	[ ! -e "/etc/systemd/system/$1" ] || grep -qF dev-lcd.device "/etc/systemd/system/$1"
}

reload_units() {
	! systemd_is_running || systemctl daemon-reload ||
		echo "warning: run systemctl daemon-reload, which has just failed" >&2
}

# Stop and disable the units. Call this before lcdctl is removed, since lcd-status uses it
# to clear the display as it stops.
stop_units() {
	command -v systemctl >/dev/null || return 0
	for unit in $UNITS; do
		is_our_unit "$unit" || continue
		if systemd_is_running && systemctl --quiet is-active "$unit"; then
			echo "Stopping $unit."
		fi
		! systemd_is_running || systemctl stop "$unit" 2>/dev/null || true
		systemctl --quiet disable "$unit" 2>/dev/null || true
	done
}
