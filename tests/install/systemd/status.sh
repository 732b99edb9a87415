# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run.sh sets the variables
#
# The second boot, with the new module and lcd-status enabled. Then the big clock takes over.

comes_at_boot() {
	shows_status
	silently systemd-analyze verify --man=no lcd-status.service lcd-bridge.service
	same "the manual's own service" 'success 1 0' \
		"$(for key in Result ExecMainCode ExecMainStatus; do systemctl show -P $key own; done | xargs)"
	systemctl --no-reload disable own
}

keeps_mode() {
	systemd-tmpfiles --create --prefix=/dev
	same "after systemd-tmpfiles" '660 video' "$(stat -c '%a %G' /dev/lcd)"
	systemctl restart systemd-tmpfiles-setup-dev
	same "after its unit" '660 video' "$(stat -c '%a %G' /dev/lcd)"
	same "its complaints" '' "$(journalctl -b -o cat | grep 'tmpfiles.d/.*/dev/lcd')"
}

# The id of the process "sleep" in lcd-status, if the script is between two prints.
sleeper() {
	while read -r pid; do
		! grep -qsx sleep "/proc/$pid/comm" || echo "$pid"
	done </sys/fs/cgroup/system.slice/lcd-status.service/cgroup.procs
}

has_sleeper_other_than() {
	now=$(sleeper)
	[ -n "$now" ] && [ "$now" != "$1" ]
}

# Unload straight after a print. One that is under way would hold the module, or load it again.
stays_unloaded() {
	soon has_sleeper_other_than "$(sleeper)"
	modprobe -r auxlcd
	units_are 'inactive inactive inactive'
	udevadm settle
	[ ! -d /sys/module/auxlcd ] || fail "the module is back"
	modprobe auxlcd
	units_are 'active inactive inactive'
	shows_status
}

stops_and_starts() {
	follow lcdctl 'disable --now lcd-status'
	same "the glass" '|' "$(glass)"
	follow lcdctl 'enable --now lcd-status'
	shows_status
}

runs_a_copy() {
	printf '#!/bin/sh\nsed -i s/Load/Mine/ "$@"\n' >/usr/local/bin/editor
	chmod +x /usr/local/bin/editor
	follow lcdctl 'sudo editor'
	comes_to_show '\|Mine [0-9]'
	rm /usr/local/bin/editor /usr/local/bin/lcd-status
}

# LCDd turns the page every five seconds, if there is another.
big_clock() {
	systemctl --no-reload enable lcdproc
	mkdir /etc/systemd/system/lcd-bridge.service.d
	example lcd-bridge OPTIONS >/etc/systemd/system/lcd-bridge.service.d/override.conf
	follow lcd-bridge 'cp -b LCDd.conf'
	follow lcd-bridge 'enable lcd-bridge'
	units_are 'inactive active active'
	shows_lcdd
	has "the bridge's options" ' --encoding=CP1251 ' \
		"$(xargs -0 <"/proc/$(systemctl show -P MainPID lcd-bridge)/cmdline")"

	client=$(example lcd-bridge 'lcdproc -f')
	$client >/dev/null 2>&1 &
	trap 'kill $!' EXIT
	shows_clock
	for _ in $(seq 24); do
		! is_showing '[[:alpha:]]' || fail "the clock gave way to [$(glass)]"
		sleep 0.5
	done
}

# For the next boot.
adds_clock() {
	example lcd-bridge PartOf >/etc/systemd/system/lcd-clock.service
	systemctl --no-reload enable lcd-clock
	same "the unit" enabled "$(systemctl is-enabled lcd-clock)"
}

check "lcd-status and the manual's own service start at boot" comes_at_boot
check "the module stays unloaded; when it is loaded, the status is back" stays_unloaded
check "the manual's commands stop and start the status" stops_and_starts
check "a changed copy of the script takes the installed one's place" runs_a_copy
check "the manual's big clock takes over from the status, and stays" big_clock
check "systemd-tmpfiles leaves /dev/lcd to group video" keeps_mode
check "the manual's unit for the clock can be enabled" adds_clock
