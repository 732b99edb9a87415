# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Copying the overlays to where the firmware looks. The caller has sourced firmware.sh.
#
# dtoverlay=NAME loads ${os_prefix}${overlay_prefix}NAME.dtbo, or leaves out
# os_prefix if there is no README beside that. A prefix need not end with a slash.

# Ubuntu's flash-kernel fills the partition at each kernel update, from the
# kernel's package and from here. Whatever else was in current/ is lost.
FLASH_KERNEL=/etc/flash-kernel

exists() {
	[ -e "$1" ]
}

# os_prefixes FIRMWARE: those that have files. The firmware ignores any other.
os_prefixes() {
	{
		# Ubuntu can go back to old/, by renaming it.
		config_values "$1" os_prefix | sed '\|^current/$|a old/'
		config_values "$1" upstream_kernel | sed -n 's|^1$|upstream/|p'
	} | while IFS= read -r os; do
		[ -z "$os" ] || ! exists "$1/$os"* || printf '%s\n' "$os"
	done
}

# places_of FIRMWARE OVERLAY_PREFIX
places_of() {
	os_prefixes "$1" | {
		own='' shared=''
		while IFS= read -r os; do
			if [ -e "$1/$os${2}README" ]; then
				printf '%s\n' "$1/$os$2"
				own=yes
			else
				shared=yes
			fi
		done
		if [ -n "$shared" ] || [ -z "$own" ] || exists "$1/$2"*; then
			printf '%s\n' "$1/$2"
		fi
	}
}

# overlay_places FIRMWARE: what to put before NAME.dtbo, one place a line.
overlay_places() {
	{
		config_values "$1" overlay_prefix | grep -vF .. | sed 's|^/||' | grep . ||
			echo overlays/
		[ ! -d "$1/overlays" ] || echo overlays/
	} | sort -u | while IFS= read -r place; do
		places_of "$1" "$place"
	done | sort -u
	[ ! -d "${ROOT:-}$FLASH_KERNEL" ] || echo "${ROOT:-}$FLASH_KERNEL/dtbs/overlays/"
}

# The partition is FAT, which has no modes, and none of the hard links that dpkg
# upgrades a file with: so it gets copies, owned by no package.
copy_overlay() {
	mkdir -p "${2%/*}" && cat "$1" >"$2.new" && sync "$2.new" && mv -f "$2.new" "$2" && return
	rm -f "$2.new"
	echo "error: cannot write $2: is the boot partition full or read-only?" >&2
	return 1
}

# add_overlays DIR
add_overlays() {
	firmware=$(firmware_dir) || return 0
	overlay_places "$firmware" | while IFS= read -r place; do
		for overlay in "$1"/*.dtbo; do
			copy_overlay "$overlay" "$place${overlay##*/}" || exit 1
		done
		echo "Copied the overlays to $place"
	done
}

# copies_of OVERLAY FIRMWARE. flash-kernel makes the .bak files. Away from today's
# places, only a file that is ours to the byte counts: config.txt may have changed.
copies_of() {
	overlay_places "$2" | while IFS= read -r place; do
		printf '%s\n' "$place${1##*/}" "$place${1##*/}.bak"
	done
	find "$2" -type f \( -name "*${1##*/}" -o -name "${1##*/}.bak" \) \
		-exec cmp -s "$1" {} \; -print
}

# remove_overlays DIR. A partition that cannot be written does not stop an uninstall.
remove_overlays() {
	kept=${ROOT:-}$FLASH_KERNEL/dtbs/overlays
	for overlay in "$1"/*.dtbo; do
		rm -f "$kept/${overlay##*/}"
	done
	[ ! -d "$kept" ] || rmdir "$kept" 2>/dev/null || true

	if ! firmware=$(firmware_dir); then
		! board_is raspberrypi, ||
			echo "warning: the boot partition is not mounted, and keeps its overlays" >&2
		return 0
	fi
	for overlay in "$1"/*.dtbo; do
		copies_of "$overlay" "$firmware"
	done | sort -u | while IFS= read -r copy; do
		[ ! -e "$copy" ] || rm -f "$copy" || echo "warning: $copy stays" >&2
	done
}
