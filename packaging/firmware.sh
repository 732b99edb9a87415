# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Facts about a Raspberry Pi and its firmware. ROOT, if set, is put before every path.

TREE=/sys/firmware/devicetree/base

# board_is PATTERN: one of the running board's compatible strings matches.
board_is() {
	[ -r "${ROOT:-}$TREE/compatible" ] &&
		tr '\0' '\n' <"${ROOT:-}$TREE/compatible" | grep -qE "^($1)"
}

# Print where the firmware's partition is mounted, or fail. Raspberry Pi OS
# keeps a /boot/config.txt that has no settings, and only points to the real one.
firmware_dir() {
	for dir in "${ROOT:-}/boot/firmware" "${ROOT:-}/boot" "${ROOT:-}/boot/efi"; do
		[ -d "$dir/overlays" ] || grep -qsE '^[a-z0-9_]+=' "$dir/config.txt" || continue
		echo "$dir"
		return
	done
	return 1
}

config_lines() {
	cat "$@" 2>/dev/null | sed 's/^[[:space:]]*//; s/[[:space:]]*$//'
}

# config_values FIRMWARE NAME: every value that the setting is given. Filters such
# as [pi4] and [tryboot] are ignored: the next boot may be on another board, or a trial.
config_values() {
	for config in "$1/config.txt" "$1/tryboot.txt"; do
		config_lines "$config"
		echo
		config_lines "$config" | sed -n 's/^include[[:space:]]\{1,\}//p' |
			while IFS= read -r included || [ -n "$included" ]; do
				config_lines "$1/$included"
				echo
			done
	done | sed -n "s/^$2=//p"
}

# Debian writes config.txt afresh at each kernel update, and appends this file to it.
config_file() {
	if grep -qs /etc/default/raspi-firmware-custom "$1/config.txt"; then
		echo "${ROOT:-}/etc/default/raspi-firmware-custom"
	else
		echo "$1/config.txt"
	fi
}

# Whether arm_64bit=0 would leave a Pi that boots. The firmware does not fall back
# if the 32-bit kernel is missing, as a Pi 4's is from Raspberry Pi OS Trixie on.
can_boot_32_bits() {
	if board_is brcm,bcm2711; then
		flavour=7l
	elif board_is brcm,bcm2837; then
		flavour=7
	else
		return 1
	fi
	firmware=$(firmware_dir) && [ -s "$firmware/kernel$flavour.img" ] || return 1
	# With either setting, that file is not the one that it loads.
	for setting in kernel os_prefix; do
		[ -z "$(config_values "$firmware" $setting)" ] || return 1
	done
	# An upgrade can leave the image behind, with no modules.
	for modules in "${ROOT:-}"/lib/modules/*"-v$flavour" "${ROOT:-}"/lib/modules/*"-v$flavour+"; do
		[ ! -d "$modules/kernel" ] || return 0
	done
	return 1
}

# Every overlay refers to this label.
tree_takes_overlays() {
	! board_is raspberrypi, || [ -e "${ROOT:-}$TREE/__symbols__/gpio" ]
}

# Mainline's trees have no I2C aliases and no i2c_arm, the overlays' default bus.
# On those, print the parameter that names the header's bus.
bus_parameter() {
	board_is raspberrypi, && [ ! -e "${ROOT:-}$TREE/aliases/i2c1" ] || return 0
	label=i2c1
	! grep -qs 'Model B Rev 1' "${ROOT:-}$TREE/model" || ! board_is 'raspberrypi,model-b$' ||
		label=i2c0
	[ -e "${ROOT:-}$TREE/__symbols__/$label" ] || return 0
	echo ",i2c-path=$(tr -d '\0' <"${ROOT:-}$TREE/__symbols__/$label")"
}
