# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=/dev/null
#
# The overlays on a boot partition that is really FAT.

LIB=/usr/lib/auxlcd

on_fat() {
	for module in loop fat vfat nls_cp437 nls_ascii; do
		insmod /modules/$module.ko
	done
	dd if=/dev/zero of=/tmp/fat bs=1k count=1024
	mkdosfs /tmp/fat
	mkdir -p /boot/firmware
	mount -t vfat -o loop /tmp/fat /boot/firmware
	cd /boot/firmware || return
	mkdir overlays
	. $LIB/firmware.sh
	. $LIB/overlays.sh

	echo older >overlays/auxlcd-i2c.dtbo
	add_overlays $LIB/overlays
	diff -r $LIB/overlays overlays

	cat /dev/zero >filler || true
	has "a full partition" 'full or read-only' "$(add_overlays $LIB/overlays 2>&1)"
	diff -r $LIB/overlays overlays

	cd /
	mount -o remount,ro /boot/firmware
	has "a read-only partition" 'auxlcd-i2c.dtbo stays' "$(remove_overlays $LIB/overlays 2>&1)"
	mount -o remount,rw /boot/firmware

	remove_overlays $LIB/overlays
	same "what is left" '' "$(ls /boot/firmware/overlays)"
}

check "overlays are replaced on FAT, kept when it is full, and removed" on_fat
