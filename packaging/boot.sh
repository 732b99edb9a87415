# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What auxlcd does under /boot. ROOT, if set, is put before every path.

# Print the folder that holds config.txt, or fail if this is no Raspberry Pi.
firmware_dir() {
	for dir in /boot/firmware /boot; do
		[ -d "${ROOT:-}$dir/overlays" ] || continue
		echo "${ROOT:-}$dir"
		return
	done
	return 1
}

# add_overlays DIR. The partition is FAT, which has no modes, and none of the
# hard links that dpkg upgrades a file with: so it gets copies, owned by no package.
add_overlays() {
	firmware=$(firmware_dir) || return 0
	for overlay in "$1"/*.dtbo; do
		copy=$firmware/overlays/${overlay##*/}
		if ! { cat "$overlay" >"$copy.new" && sync "$copy.new" && mv -f "$copy.new" "$copy"; }; then
			rm -f "$copy.new"
			echo "error: cannot write $copy: is the boot partition full or read-only?" >&2
			return 1
		fi
	done
}

# remove_overlays DIR
remove_overlays() {
	firmware=$(firmware_dir) || return 0
	for overlay in "$1"/*.dtbo; do
		rm -f "$firmware/overlays/${overlay##*/}"
	done
}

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
