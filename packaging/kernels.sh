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

# The package that the running kernel came in, if any.
kernel_package() {
	dpkg-query -S "*/lib/modules/$RUNNING/kernel" 2>/dev/null | sed -n '1s/[:,].*//p'
}

# 32-bit Raspberry Pi OS boots a 64-bit kernel on a Pi 4 or 5, and has no compiler for it.
is_too_wide() {
	case $RUNNING:$(dpkg --print-architecture 2>/dev/null) in
	*-v8*:armhf | *-rpi-2712:armhf) return 0 ;;
	*) return 1 ;;
	esac
}

# A release that ends in "+" was built from git: by rpi-update's makers, by the
# user, or for the one kernel package of Raspberry Pi OS Bullseye.
is_unpackaged() {
	[ "${RUNNING%+}" != "$RUNNING" ] && [ -z "$(kernel_package)" ]
}

# The running kernel's headers, and the package that follows its upgrades.
headers_packages() {
	! is_too_wide && ! is_unpackaged || return 0
	exact=linux-headers-$RUNNING
	image=$(kernel_package)
	case $image in
	raspberrypi-kernel)
		echo raspberrypi-kernel-headers
		return
		;;
	*"$RUNNING"*) ;;
	linux-image-*)
		# Armbian's are named for a branch and a family of boards, with no version.
		echo "linux-headers-${image#linux-image-}"
		return
		;;
	esac
	case $RUNNING in
	*-rpi-*) echo "$exact linux-headers-rpi-${RUNNING#*-rpi-}" ;;
	6.12.*+deb12-*) echo "$exact linux-headers-6.12-${RUNNING#*-}" ;;
	*+deb[0-9]*-*) echo "$exact linux-headers-${RUNNING#*-}" ;;
	*.0-[0-9]*-*) echo "$exact linux-headers-${RUNNING#*-*-}" ;;
	*) echo "$exact" ;;
	esac
}
