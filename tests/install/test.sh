#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make install, make uninstall and the package. Nothing is installed on this
# machine, and its kernel is never touched.
#
# usage: test.sh [PART...]
#
#   advice     what the scripts tell the user, on mock systems
#   firmware   where the overlays go, on mock boot partitions
#   destdir    make install with a DESTDIR
#   scratch    with DKMS, in a scratch Debian; this takes minutes
#   guests     what the last scratch run installed, under QEMU; or one of them:
#              guest-6.1, guest-6.12, guest-stock-driver
#   systemd    the last scratch system, booted with its own systemd
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/guest.sh"
. "$TOP/tests/lib/stock.sh"
. "$TOP/tests/install/mock.sh"

unset MAKEFLAGS MFLAGS MAKELEVEL DESTDIR PREFIX KDIR
export BUILD LC_ALL=C
here=$TOP/tests/install

installs=$BUILD/install

need_kernels() {
	need_stock_tools git mmdebstrap libgpiod-dev pkg-config device-tree-compiler e2fsprogs
	OLD=$(stock_release 6.1)
	NEW=$(stock_release 6.12)
}

# Nearly all of a guest's time goes in starting processes. So programs stay at one address,
# where QEMU need not translate them again, and the kernel does no extra work for each.
QUICK='mitigations=off cryptomgr.notests norandmaps randomize_kstack_offset=0 init_on_alloc=0'
QUICK="$QUICK transparent_hugepage=never cgroup_disable=memory apparmor=0 audit=0"

# old_kernel: print the path of Linux $OLD, unpacked. Emulated, its xz takes half of each boot.
old_kernel() {
	if [ ! -e "$work/vmlinux" ]; then
		image=$(stock_image "$OLD")
		start=$(grep -aboP '\xfd7zXZ\0' "$image" | sed -n '1s/:.*//p')
		tail -c "+$((start + 1))" "$image" | xz -d --single-stream >"$work/vmlinux"
	fi
	echo "$work/vmlinux"
}

# boot_to_end IMAGE CMDLINE [QEMU OPTION...]: its console goes to $work/console.
boot_to_end() {
	image=$1 cmdline="loglevel=3 $QUICK $2"
	shift 2
	boot_or_fail 900 "$image" "$cmdline" "$@" | sed -u 's/\r$//' >"$work/console"
	grep -q '^suite finished' "$work/console" || fail "$(cat "$work/console")"
}

# guest NAME COMMAND...: one case for the boot, and then the guest's own.
guest() {
	label=$1
	shift
	: >"$work/console"
	check "$label: the guest runs to its end" "$@"
	sed -n -e '/^# /p' -e "s/^\(\(not \)\?ok\) - /\1 - $label: /p" "$work/console"
	! grep -q '^not ok' "$work/console" || FAILED=1
}

clean_up() {
	! mountpoint -q "$SYSTEM" || as_root umount -l "$SYSTEM"
	as_root rm -rf --one-file-system "$work"
}

work=$(mktemp -d)
chmod 755 "$work"
SYSTEM=$work/system
trap clean_up EXIT
trap 'exit 130' HUP INT TERM

[ $# -gt 0 ] || set -- advice firmware destdir scratch guests systemd
for part; do
	case $part in
	advice) . "$here/advice.sh" ;;
	firmware) . "$here/firmware.sh" ;;
	destdir) . "$here/destdir.sh" ;;
	scratch) . "$here/scratch.sh" ;;
	guests | guest-6.1 | guest-6.12 | guest-stock-driver) . "$here/guests.sh" ;;
	systemd) . "$here/systemd.sh" ;;
	*) die "there is no part called $part" ;;
	esac
done
all_passed
