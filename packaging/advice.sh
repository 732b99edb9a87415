# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What to tell the user to do next. The caller has sourced firmware.sh. Whatever deals with
# the kernel's headers needs kernels.sh too.

# Without the option, dkms brings in headers for a kernel that a Pi does not run.
apt_command() {
	echo
	echo "    sudo apt install --no-install-recommends $*"
	echo
}

# What to do if headers_packages names none, or apt does not have them.
headers_advice() {
	if is_too_wide; then
		echo "This 32-bit system runs a 64-bit kernel, which it cannot build modules for."
		if can_boot_32_bits; then
			echo "Install the 64-bit Raspberry Pi OS, or put arm_64bit=0 in config.txt,"
			echo "reboot and try again."
		else
			echo "Install the 64-bit Raspberry Pi OS. Do not switch this system to a 32-bit"
			echo "kernel: none was found that this board would boot."
		fi
	elif is_unpackaged; then
		echo "No package has the headers for $RUNNING. If rpi-update installed it, fetch"
		echo "them with rpi-source (https://github.com/RPi-Distro/rpi-source), or go back to"
		echo "the packaged kernel (sudo apt install --reinstall raspi-firmware) and reboot."
		echo "If you built it, link /lib/modules/$RUNNING/build to its tree. Then try again."
	else
		echo "If apt has no headers for $RUNNING, upgrade to a kernel that it"
		echo "offers (sudo apt update && sudo apt full-upgrade), reboot and try again."
	fi
}

# tell_of_headers SETUP
tell_of_headers() {
	echo "auxlcd has no module yet: the headers for Linux $RUNNING are not installed."
	packages=$(headers_packages)
	if [ -n "$packages" ]; then
		echo "DKMS builds it as soon as they are:"
		apt_command "$packages"
	fi
	headers_advice
	[ -n "$packages" ] || echo "To try again, run: sudo $1 enable"
}

# warn_unplaced LIB
warn_unplaced() {
	echo "warning: the overlays are NOT installed, so dtoverlay=auxlcd-... will do nothing."
	echo "There is no config.txt in /boot/firmware, /boot or /boot/efi. Mount the boot"
	echo "partition and run: sudo $1/setup overlays"
	echo "Or copy $1/overlays/*.dtbo to its overlays folder yourself."
} >&2

tell_of_setup() {
	echo "auxlcd is installed. Next, to find the display and show text on it, run:"
	echo
	echo "    sudo auxlcd-setup"
	echo
}

tell_of_config() {
	config=$(config_file "$1")
	tell_of_setup
	echo "Or add one of these lines to $config:"
	echo
	echo "  for a display with an I2C backpack   dtoverlay=auxlcd-i2c$(bus_parameter)"
	echo "  for one wired to the GPIO pins       dtoverlay=auxlcd-gpio"
	echo
	[ "$config" = "$1/config.txt" ] ||
		echo "Run sudo dpkg-reconfigure raspi-firmware, which copies it to config.txt."
	echo "Then reboot, and try: echo hello > /dev/lcd"
}

tell_of_new_device() {
	tell_of_setup
	echo "Or describe the display in the device tree or, for a backpack at address 0x27"
	echo "of I2C bus 1, run:"
	echo
	echo "    echo hd44780u 0x27 | sudo tee /sys/bus/i2c/devices/i2c-1/new_device"
	echo
	echo "Then, as root or a member of group video, try: echo hello > /dev/lcd"
}

# tell_of_display LIB
tell_of_display() {
	if ! tree_takes_overlays; then
		echo "warning: this kernel's device tree has no label \"gpio\", so the overlays cannot" >&2
		echo "be applied to it. See \"Mainline's device trees\" in overlays.rst." >&2
		tell_of_new_device
	elif firmware=$(firmware_dir); then
		tell_of_config "$firmware"
	elif board_is raspberrypi,; then
		warn_unplaced "$1"
	else
		tell_of_new_device
	fi
}

# Whether auxlcd is running a display. The stock driver has no sysfs file named geometry.
has_display() {
	set -- "${ROOT:-}"/sys/class/misc/lcd*/geometry
	[ -e "$1" ]
}

# The dtoverlay lines for auxlcd that the firmware will read, indented.
overlay_lines() {
	firmware=$(firmware_dir) || return 0
	{
		config_values "$firmware" dtoverlay
		config_lines "$(config_file "$firmware")" | sed -n 's/^dtoverlay=//p'
	} | sed -n 's/^auxlcd/    dtoverlay=&/p' | sort -u
}

# Whether the next boot will bring a display up.
is_set_up() {
	set -- "${ROOT:-}"/etc/udev/rules.d/61-auxlcd-*.rules
	[ -e "$1" ] || [ -n "$(overlay_lines)" ]
}

tell_of_reboot() {
	echo "auxlcd is installed. To run your display with the new driver, reboot:"
	echo
	echo "    sudo reboot"
	echo
}

# What auxlcd-setup or the user wrote is theirs, and outlasts an uninstall.
tell_of_leftovers() {
	left=$(overlay_lines)
	[ -z "$left" ] || printf '%s still has this. %s\n\n%s\n\n' "$(config_file "$(firmware_dir)")" \
		"You can delete it, and its dtparam lines:" "$left"
	for file in "${ROOT:-}"/etc/udev/rules.d/61-auxlcd-*.rules \
		"${ROOT:-}"/etc/systemd/system/lcd-status.service* \
		"${ROOT:-}"/etc/systemd/system/lcd-bridge.service* "${ROOT:-}/usr/local/bin/lcd-status"; do
		[ ! -e "$file" ] || echo "$file is left, and you can delete it."
	done
}

# tell_next_step LIB HAD_DISPLAY: HAD_DISPLAY is not empty if the old module was running a
# display when the installation began.
tell_next_step() {
	echo
	if lacks_headers; then
		tell_of_headers "$1/setup"
		firmware_dir >/dev/null || ! board_is raspberrypi, || warn_unplaced "$1"
	elif [ -n "$2" ] || is_set_up; then
		tell_of_reboot
	else
		tell_of_display "$1"
	fi
}
