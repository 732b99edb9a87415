# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's lcd4linux, for an x86 guest. It is unpacked, since installing it starts a service.
apt_refresh
# shellcheck disable=SC2046 # a list of packages
need_packages $(dependencies lcd4linux | grep '^lib')
once "$CACHE/stock/lcd4linux" unpack lcd4linux || die "could not fetch lcd4linux"
add_program "$CACHE/stock/lcd4linux/usr/sbin/lcd4linux"
