# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Which kernels to build for, and where their headers come from.

RUNNING=$(uname -r)

# has_headers RELEASE
has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# In a chroot, or after its package was removed, the running kernel is not ours.
running_is_installed() {
	[ -d "/lib/modules/$RUNNING" ]
}

# Every kernel with headers that the next boot may use. Raspberry Pi OS has one
# for each family of boards, and a card can move between them.
target_kernels() {
	for path in /lib/modules/*; do
		release=${path##*/}
		has_headers "$release" || continue
		if ! running_is_installed ||
			printf '%s\n' "${RUNNING%%[-+]*}" "${release%%[-+]*}" | sort -C -V; then
			echo "$release"
		fi
	done
}

lacks_headers() {
	if running_is_installed; then
		! has_headers "$RUNNING"
	else
		[ -z "$(target_kernels)" ]
	fi
}

# The running kernel's headers, and the package that follows its upgrades.
headers_packages() {
	exact=linux-headers-$RUNNING
	case $RUNNING in
	*-rpi-*) echo "$exact linux-headers-rpi-${RUNNING#*-rpi-}" ;;
	*-v[78]+ | *-v7l+ | *-v8-16k+ | *[0-9]+) echo raspberrypi-kernel-headers ;;
	6.12.*+deb12-*) echo "$exact linux-headers-6.12-${RUNNING#*-}" ;;
	*+deb[0-9]*-*) echo "$exact linux-headers-${RUNNING#*-}" ;;
	*.0-[0-9]*-*) echo "$exact linux-headers-${RUNNING#*-*-}" ;;
	*) echo "$exact" ;;
	esac
}

# What to do if apt does not have those.
headers_advice() {
	case $RUNNING:$(dpkg --print-architecture 2>/dev/null) in
	*-v8*:armhf)
		echo "This 32-bit system runs a 64-bit kernel, which it cannot build modules for."
		echo "Use the 64-bit Raspberry Pi OS or, on a Pi 4 or older, put arm_64bit=0 in"
		echo "config.txt, reboot and try again."
		;;
	*)
		echo "If apt has no headers for $RUNNING, upgrade to a kernel that it"
		echo "offers (sudo apt update && sudo apt full-upgrade), reboot and try again."
		;;
	esac
}

# Without the option, dkms brings in headers for a kernel that a Pi does not run.
apt_command() {
	echo "    sudo apt install --no-install-recommends $*"
}
