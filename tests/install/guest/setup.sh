# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The installed auxlcd-setup on a machine with no firmware, and its rule under the real udev.

binds_by_rule() {
	sim_panel 0 wiring=pcf8574 layout=16x1-split
	insmod /modules/i2c-dev.ko
	auxlcd-setup --yes --size 16x1
	same greeting 'Hello, world!' "$(sim_row 0 0)"

	sim_i2c_remove 1
	udevadm settle
	rmmod auxlcd
	sim_control 0 unplug plug
	udevadm control --reload
	sim_i2c_add
	eventually 30 test -e /sys/class/misc/lcd/dev
	udev_has lcd
	rm /etc/udev/rules.d/61-auxlcd-1-0027.rules
	echo first >/dev/lcd
	echo 'left and right °' >/dev/lcd
	same "the glass" 'left and right ?' "$(sim_row 0 0)"
	has "the degree sign" 'df$' "$(sim_hex 0)"
}

# On the partition that fat.sh has left mounted.
writes_on_fat() {
	local config=/boot/firmware/config.txt

	printf 'arm_boost=1\r\n' >/tmp/config.txt
	printf '#!/bin/sh\n' >/bin/ischroot
	chmod +x /bin/ischroot
	trap 'rm /bin/ischroot' EXIT
	rm /boot/firmware/filler
	cp /tmp/config.txt $config
	cat /dev/zero >/boot/firmware/filler || true
	# A long write that fails gives its clusters back.
	dd if=/dev/zero bs=512 >>/boot/firmware/filler || true
	refuses 'neither full nor read-only' auxlcd-setup --yes
	cmp /tmp/config.txt $config
	rm /boot/firmware/filler
	auxlcd-setup --yes
	has config.txt '^dtoverlay=auxlcd-i2c,addr=0x27' "$(cat $config)"
	cmp /tmp/config.txt $config.auxlcd-backup
}

boot_with deb
check "auxlcd-setup writes config.txt on FAT, and keeps it when that is full" writes_on_fat
umount /boot/firmware
check "udev binds a display by auxlcd-setup's rule when its adapter appears" binds_by_rule
