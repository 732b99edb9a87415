#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The programs that the guest lacks. Each call is noted in /tmp/calls.
name=${0##*/}
echo "$name $*" >>/tmp/calls

case "$name $*" in
'dtoverlay -l') cat /tmp/list-of-dtoverlay ;;
'dtoverlay -r '*)
	# The loader can only take them all out, so this serves for one.
	grep -qE "^($2:|0:  $2 )" /tmp/list-of-dtoverlay && rm /tmp/list-of-dtoverlay &&
		echo 1 >/sys/kernel/debug/overlays/remove_all
	;;
dtoverlay*)
	[ ! -e /tmp/no-dtoverlay ] && apply-overlay "$@" || exit
	echo "0:  $*" >/tmp/list-of-dtoverlay
	# shellcheck source=/dev/null
	[ ! -e /tmp/after-dtoverlay ] || . /tmp/after-dtoverlay
	;;
'dtparam i2c_arm=on')
	# shellcheck source=../../sim/guest.sh
	. /tests/sim.sh
	sim_i2c_add
	;;
ischroot*) [ -e /tmp/chroot ] ;;
esac
