# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The steps of Debian's boot that make /dev, with the real programs, for the suites that follow.

printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:44::/:/bin/sh other:x:1001:100::/:/bin/sh \
	>/etc/passwd
printf '%s\n' root:x:0: video:x:44: users:x:100: >/etc/group
mkdir -p "/lib/modules/$(uname -r)"

# There is no device tree here. udev forgets the nodes before the next case begins.
remove_nodes() {
	[ ! -d /sys/module/labelled ] || rmmod labelled
	[ ! -e /sys/bus/i2c/devices/1-0027 ] || echo 0x27 >/sys/bus/i2c/devices/i2c-1/delete_device
	eventually 30 test ! -e /run/udev/data/c10:156
	udevadm settle
}

as() {
	su "$1" -c "PATH=$PATH; $2"
}

# udev_has NAME: its events are done. Settling alone can be too early, as a udev
# that systemd did not start drops some control messages.
udev_has() {
	eventually 30 test -e "/run/udev/data/c$(cat "/sys/class/misc/$1/dev")"
	udevadm settle
}

# Nothing but udev loads the module.
plug_in() {
	sim_panel 0 wiring=pcf8574
	new_device hd44780u 0x27
	eventually 30 test -e /sys/class/leds/lcd::backlight -a -e /sys/class/misc/lcd
	udev_has lcd
}

shows_text() {
	plug_in
	as member 'echo module > /dev/lcd'
	same "the module" module "$(sim_row 0 0)"
	as member 'lcdctl clear && lcdctl print tool'
	same "the tool" tool "$(sim_row 0 0)"
}

stop_udev() {
	[ -z "$(pidof systemd-udevd)" ] || killall -KILL systemd-udevd
	rm -rf /run/udev /dev/lcd*
}

start_udev() {
	systemd-udevd --daemon 2>/dev/null
}

# kmod-static-nodes.service, then systemd-tmpfiles-setup-dev.service
make_static_nodes() {
	mkdir -p /run/tmpfiles.d
	kmod static-nodes --format=tmpfiles --output=/run/tmpfiles.d/static-nodes.conf
	same "what systemd-tmpfiles says" '' "$(systemd-tmpfiles --prefix=/dev --create --boot 2>&1)"
}

# boot_with deb | clone
boot_with() {
	stop_udev
	remove_files deb
	put_files "$1"
	make_static_nodes
	start_udev
}
