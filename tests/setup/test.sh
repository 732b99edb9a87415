#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make setup and auxlcd-setup. The program itself runs only in guests.
#
# usage: test.sh [PART...]
#
#   config     changing config.txt, on mock boot partitions
#   make       make setup, with stand-ins for all that it runs
#   displays   every board and module, and then a boot with what was written
#   mishaps    the options, second runs, Ctrl-C and failures
#   people     a user who makes mistakes; with TEST_SCALE=5, every wrong answer in every case
#   setup      the last three in one boot
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
export BUILD="${BUILD:-$TOP/build}"
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/install/mock.sh"
. "$TOP/tests/overlays/build.sh"

here=$TOP/tests/setup
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

run_suite() {
	"$TOP/tests/system/run.sh" "$@" || FAILED=1
}

# boot_again SUITE: what the firmware does with its config.txt,
# on the tree in which the header's I2C is off.
boot_again() {
	dtc -q -@ -o "$work/pi.dtb" "$TOP/tests/overlays/base.dts"
	sed -n 's/^# config.txt: //p' "$BUILD/guests/$1-6.1.log" | awk -f "$here/firmware.awk" |
		tr , ' ' | while read -r overlay parameters; do
			# shellcheck disable=SC2086 # a list of parameters
			add_overlay "$work/pi.dtb" "$overlay" $parameters
		done
	run_suite -d "$work/pi.dtb" ../setup/second-boot
}

[ $# -gt 0 ] || set -- config make setup
for part; do
	case $part in
	config) . "$here/config.sh" ;;
	make) . "$here/make.sh" ;;
	displays | setup)
		run_suite "../setup/$part"
		boot_again "$part"
		;;
	mishaps | people) run_suite "../setup/$part" ;;
	*) die "there is no part called $part" ;;
	esac
done
all_passed
