#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Fail, naming every package to install, unless these jobs can be done here.
# With --offer, ask whether to install them.
#
# usage: require.sh [--offer] [root] [compiler] [lcdctl] [overlays] [deb] [dkms] [headers=KDIR]
set -eu
here=$(dirname "$0")
. "$here/steps.sh"
. "$here/kernels.sh"
. "$here/firmware.sh"
. "$here/advice.sh"

PATH=$PATH:/usr/sbin:/sbin
missing='' no_headers=''

lack() {
	case "$missing " in
	*" $1 "*) ;;
	*) missing="$missing $1" ;;
	esac
}

# program NAME PACKAGE
program() {
	command -v "$1" >/dev/null || lack "$2"
}

# header NAME PACKAGE
header() {
	# shellcheck disable=SC2046,SC2086 # lists of words
	echo "#include <$1>" | ${CC:-cc} ${CPPFLAGS:-} ${CFLAGS:-} \
		$(${PKG_CONFIG:-pkg-config} --cflags libgpiod 2>/dev/null) -E - >/dev/null 2>&1 ||
		[ -e "/usr/include/$1" ] || lack "$2"
}

lack_headers() {
	no_headers=yes
	# If no package has the kernel's headers, do not offer to install any packages.
	[ -n "$(headers_packages)" ] || offer=''
	for package in $(headers_packages); do
		lack "$package"
	done
}

# The answer may come from a pipe, which apt must not drain.
offer_packages() {
	command -v apt-get >/dev/null || return 1
	printf 'auxlcd needs these packages:\n\n   %s\n\nInstall them? (y/n) [y]\n> ' "$missing"
	read -r answer || return 1
	case $answer in '' | [Yy]*) ;; *) return 1 ;; esac
	echo "Installing them. That can take a few minutes."
	export DEBIAN_FRONTEND=noninteractive
	quietly apt-get update || true
	# shellcheck disable=SC2086 # a list of packages
	quietly apt-get install -y --no-install-recommends $missing
}

offer=''
if [ "${1:-}" = --offer ]; then
	offer=yes
	shift
fi

for job; do
	case $job in
	root)
		[ "$(id -u)" -eq 0 ] && continue
		echo "error: this needs root: use sudo, or give a DESTDIR" >&2
		exit 1
		;;
	compiler)
		[ -n "${CC:-}" ] || program cc gcc
		header stdio.h libc6-dev
		;;
	lcdctl)
		[ -n "${CC:-}" ] || program cc gcc
		[ -n "${PKG_CONFIG:-}" ] || program pkg-config pkg-config
		header stdio.h libc6-dev
		header gpiod.h libgpiod-dev
		;;
	overlays)
		program dtc device-tree-compiler
		;;
	deb)
		program dpkg-shlibdeps dpkg-dev
		;;
	dkms)
		program dkms dkms
		! lacks_headers || lack_headers
		;;
	headers="/lib/modules/$RUNNING/build")
		has_headers "$RUNNING" || lack_headers
		;;
	headers=*)
		[ -e "${job#*=}/Makefile" ] && continue
		echo "error: KDIR=${job#*=} holds no kernel headers or configured kernel tree" >&2
		exit 1
		;;
	esac
done

[ -n "$missing$no_headers" ] || exit 0
[ -z "$offer" ] || [ -z "$missing" ] || ! offer_packages || exec "$0" "$@"
{
	[ -z "$no_headers" ] || echo "error: the headers for Linux $RUNNING are not installed."
	if [ -n "$missing" ]; then
		echo "Some packages are missing. On Debian and Raspberry Pi OS, install them with:"
		apt_command "${missing# }"
	fi
	[ -z "$no_headers" ] || headers_advice
} >&2
exit 1
