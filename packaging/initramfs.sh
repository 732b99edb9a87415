# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# An initramfs that holds either driver loads it by its own copy of the
# blacklist. Few do, and rebuilding one takes minutes on a small board.
refresh_initramfs() {
	command -v update-initramfs >/dev/null || return 0
	for image in /boot/initrd.img-*; do
		[ -d "/lib/modules/${image#*-}" ] || continue
		lsinitramfs "$image" | grep -qE '/(hd44780|auxlcd)\.ko' || continue
		update-initramfs -u -k "${image#*-}" ||
			echo "warning: $image is out of date; run update-initramfs -u -k ${image#*-}" >&2
	done
}
