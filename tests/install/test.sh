#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make install, make uninstall and the package: under DESTDIR, then with DKMS
# in a scratch Debian, and then what that installed, in guests. Nothing is
# installed on this machine, and its kernel is never touched.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/guest.sh"
. "$TOP/tests/lib/stock.sh"

unset MAKEFLAGS MFLAGS DESTDIR PREFIX KDIR
export BUILD
here=$TOP/tests/install

need_stock_tools git mmdebstrap libgpiod-dev pkg-config device-tree-compiler
OLD=$(stock_release 6.1)
NEW=$(stock_release 6.12)
work=$(mktemp -d)
chmod 755 "$work"
trap 'as_root rm -rf --one-file-system "$work"' EXIT
trap 'exit 130' HUP INT TERM

. "$here/destdir.sh"
. "$here/scratch.sh"
. "$here/guests.sh"
all_passed
