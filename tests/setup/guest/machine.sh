# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The machine that auxlcd-setup runs on: its files, and starting afresh from them.

CONFIG=/boot/firmware/config.txt RULES=/etc/udev/rules.d
STOCK='dtparam=audio=on
[pi4]
arm_boost=1'

# Neither the files nor the devices of the last case are left.
on_pc() {
	local path

	umount /boot/firmware 2>/dev/null || true
	rm -rf $RULES /run/systemd /tmp/chroot /tmp/overlays /tmp/*-dtoverlay /tmp/slipped
	# A case that failed may have written to a display that was not there.
	for path in /dev/lcd*; do
		[ ! -f "$path" ] || rm "$path"
	done
	: >/tmp/calls
	printf '1 %s\n' 0x20 0x27 0x3c 0x3e >>/tmp/new-devices
	load_driver
}

on_pi() {
	on_pc
	[ -d /boot/firmware ] || mkdir -p /boot/firmware
	mount -t tmpfs -o size=16k boot /boot/firmware
	echo "$STOCK" >$CONFIG
	mkdir /boot/firmware/overlays
	: >/boot/firmware/overlays/auxlcd-i2c.dtbo
}

power_cycle() {
	same "broken rules" '' "$(sim_violations)"
	cp /tmp/new-devices /tmp/hand
	rm -rf /tmp/overlays
	remove_nodes || true
	mv /tmp/hand /tmp/new-devices
	no_display
	sim_control 0 unplug plug
}

no_display() {
	local path

	for path in /sys/class/misc/lcd* /sys/bus/i2c/devices/?-*; do
		[ ! -e "$path" ] || fail "$path is left"
	done
}

# restart: what the firmware does with config.txt.
restart() {
	local line

	power_cycle
	awk -f /tests/firmware.awk $CONFIG | while read -r line; do
		apply-overlay "$line"
	done
}

# restart_by_rule: the writes that udev makes. tests/install has the rule under udev itself.
restart_by_rule() {
	local folder=/sys/bus/i2c/devices/i2c-1 name value

	power_cycle
	grep -o 'ATTR{[a-z_]*}="[^"]*' $RULES/61-auxlcd-1-*.rules | sed 's/ATTR{//; s/}="/ /' |
		while read -r name value; do
			echo "$value" >"$folder/$name"
			folder=$SYS
		done
}

# works [PANEL [DEVICE]]: two messages, of which the second fills the glass.
works() {
	local panel=${1:-0} text

	text=$(awk -F = '{ size[$1] = $2 } END {
		for (cell = 0; cell < size["rows"] * size["columns"]; cell++)
			printf "%c%s", 33 + cell % 59, (cell + 1) % size["columns"] ? "" : "\n"
		}' "$SIM/panel$panel/state")
	echo first >"${2:-/dev/lcd}"
	echo "$text" >"${2:-/dev/lcd}"
	same "the glass" "$text" "$(sim_text "$panel")"
}

light_switches() {
	state backlight=1
	echo 0 >"$SYS/backlight"
	state backlight=0
}

unchanged() {
	same config.txt "$STOCK" "$(cat $CONFIG)"
	same "the boot partition" "${1:-config.txt} overlays" "$(cd /boot/firmware && echo *)"
}

# A user who is not in group video, on a machine with systemd and no status display yet.
can_offer_extras() {
	mkdir -p /run/systemd/system
	echo 'ann:x:1000:1000::/:/bin/sh' >/etc/passwd
	echo 'ann:x:1000:' >/etc/group
	export SUDO_USER=ann
}
