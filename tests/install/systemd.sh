# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# Boot the scratch system's disk with its own systemd, once for each suite in systemd/.
# Each boot finds the disk as the one before left it.

# In the order in which they load.
DISK_MODULES='virtio_ring virtio virtio_pci_modern_dev virtio_pci_legacy_dev virtio_pci virtio_blk
	crc16 crc32c_generic mbcache jbd2 ext4'

new_initramfs() {
	new_root
	add_module "$(stock_headers "$OLD")" tests/sim
	# shellcheck disable=SC2086 # a list of names
	copy_stock_modules "$OLD" $DISK_MODULES i2c-dev
	echo "$DISK_MODULES" >"$ROOT/modules/order"
	cp "$here/systemd/init" "$ROOT/"
	cp "$here"/systemd/*.sh "$here/systemd/suite.service" "$TOP/tests/sim/guest.sh" "$ROOT/tests/"
	install -D -t "$ROOT/tests/lib" "$TOP/tests/lib/assert.sh" "$TOP/tests/lib/check.sh"
	cp "$TOP/VERSION" "$ROOT/tests/"
}

# boot_disk SUITE [panel=WIRING]
boot_disk() {
	boot_to_end "$(old_kernel)" "systemd.show_status=no ${2:-} suite=$1" \
		-drive "file=$work/disk,format=raw,if=virtio,cache=unsafe"
}

[ -e "$installs/disk" ] || die "there is nothing to boot: run the part called scratch first"
need_kernels
ROOT=$work/guest
new_initramfs
cp --sparse=always "$installs/disk" "$work/disk"
guest "systemd, boot 1" boot_disk upgrade panel=pcf8574
guest "systemd, boot 2" boot_disk status panel=pcf8574
guest "systemd, boot 3" boot_disk clock panel=pcf8574
guest "systemd, boot 4" boot_disk no-display
