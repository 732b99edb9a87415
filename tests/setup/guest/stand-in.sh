#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The programs that the guest lacks. Each call is noted in /tmp/calls.
name=${0##*/}
echo "$name $*" >>/tmp/calls

case "$name $*" in
'ischroot '*) [ -e /tmp/chroot ] ;;
'systemctl --quiet is-enabled '*) [ -e "/run/systemd/enabled-$3" ] ;;
esac
