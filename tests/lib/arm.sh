# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Guests with a Raspberry Pi's processors, from Debian's own ARM packages. The
# caller has sourced host.sh, guest.sh and stock.sh.

ARM_PACKAGES='busybox-static libc6 libgcc-s1 bash libtinfo6 bsdutils device-tree-compiler
	libyaml-0-2 libfdt1 libfdt-dev libgpiod2 libgpiod-dev'

unpack_sysroot() {
	for package in $ARM_PACKAGES; do
		unpack "$1" "$package" || return
	done
}

# use_arm arm64|armhf: from now on, build for a Pi 3's or a Pi 2's processor, and boot it on
# QEMU's generic board.
# shellcheck disable=SC2034 # for guest.sh
use_arm() {
	GUEST_ARCH=$1 BOARD_CMDLINE='console=ttyAMA0 mitigations=off cryptomgr.notests'
	case $1 in
	arm64) CROSS=aarch64-linux-gnu- QEMU='qemu-system-aarch64 -M virt -cpu cortex-a53 -m 512' ;;
	armhf) CROSS=arm-linux-gnueabihf- QEMU='qemu-system-arm -M virt,highmem=off -cpu cortex-a7 -m 512' ;;
	esac
	need_stock_tools qemu-system-arm qemu-user "gcc-${CROSS%-}" "libc6-dev-$1-cross"
	guest_apt_refresh
	SYSROOT=$CACHE/stock/root-$1-$(echo "$ARM_PACKAGES" | sha256sum | cut -c 1-12)
	once "$SYSROOT" unpack_sysroot || die "could not fetch the programs for $1"
}

# The kernel, the Pis' trees, and those of its modules that tests load, in one folder.
unpack_arm_image() {
	unpack_flat "$1" "$2" "./boot/vmlinuz-$2" '*/bcm283*.dtb' '*/drivers/i2c/*.ko*' \
		'*/ledtrig-timer.ko*' '*/bcm2835_wdt.ko*'
}

# use_arm_kernel SERIES-ARCH, such as 6.12-arm64: set KDIR and IMAGE to Debian's.
# shellcheck disable=SC2034 # for the caller
use_arm_kernel() {
	use_arm "${1#*-}"
	release=$(stock_release "${1%-*}") && KDIR=$(stock_headers "$release") || exit 1
	once "$CACHE/stock/image-$release" unpack_arm_image "$release" ||
		die "could not fetch Linux $release"
	IMAGE=$CACHE/stock/image-$release/vmlinuz-$release
}

# add_stock_modules NAME...: the kernel's own, for modprobe, unless they are built in.
add_stock_modules() {
	for module; do
		[ ! -e "${IMAGE%/*}/$module.ko" ] || add_for_modprobe "${IMAGE%/*}/$module.ko"
	done
}

# add_board DTB QEMU-OPTION...: merge the generic board's own devices into that tree.
add_board() {
	tree=$1
	shift
	# shellcheck disable=SC2086 # a command and its options
	$QEMU -nodefaults -display none "$@" -M dumpdtb="$tree.board" 2>/dev/null
	{
		dtc -q -I dtb -O dts "$tree"
		dtc -q -I dtb -O dts "$tree.board" | sed -e /dts-v1/d -e '/^.model = /d'
	} >"$tree.dts"
	dtc -q -o "$tree" "$tree.dts"
}
