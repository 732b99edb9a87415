# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Building and booting QEMU guests. The caller has sourced host.sh, and sets
# ROOT to the directory that becomes the guest's initramfs.

BUILD=${BUILD:-$TOP/build}
# What jobs that run at the same time build once, under a lock.
SHARED_BUILD=${SHARED_BUILD:-$BUILD}

# A PC with the host's programs, until use_arm of arm.sh says otherwise.
use_pc() {
	GUEST_ARCH='' CROSS='' SYSROOT=''
	QEMU='qemu-system-x86_64 -m 1024' BOARD_CMDLINE='console=ttyS0 no_timer_check tsc=reliable'
}
use_pc

# checksums DIR...: of the checkout's sources, without what a build in place leaves.
checksums() (
	cd "$TOP" && find "$@" ! -type d ! -name '.*' ! -name '*.o' ! -name '*.ko' ! -name '*.mod' \
		! -name '*.mod.c' ! -name Module.symvers ! -name modules.order -print0 |
		sort -zu | xargs -0 sha256sum
)

# mirror_sources COPY DIR...: make COPY hold exactly those folders' sources, and objects made
# from no others. Contents decide, since moving a file or going back in git upsets its time.
mirror_sources() {
	mirror=$1
	shift
	checksums "$@" >"$mirror.wanted" || return
	if [ "$(cut -c 67- "$mirror.wanted")" != "$(cut -c 67- "$mirror/sums" 2>/dev/null)" ]; then
		rm -rf "$mirror" && mkdir "$mirror" && : >"$mirror/sums" || return
	fi
	! cmp -s "$mirror.wanted" "$mirror/sums" || return 0
	rm -f "$mirror/built"
	grep -vxFf "$mirror/sums" "$mirror.wanted" | cut -c 67- |
		(cd "$TOP" && xargs -d '\n' cp --parents -t "$mirror") &&
		mv "$mirror.wanted" "$mirror/sums"
}

# kbuild KDIR DIR: the modules in DIR, unless ./built says that they are current.
kbuild() {
	against=$(cat "$1/.config" "$1/Module.symvers" | cksum)
	[ "$(cat built 2>/dev/null)" != "$against" ] || return 0
	rm -f "$2"/*.ko
	set -- -C "$1" M="$PWD/$2" CONFIG_AUXLCD=m KCFLAGS=-Werror CONFIG_DEBUG_INFO_BTF_MODULES=
	case $GUEST_ARCH in
	arm64) set -- "$@" ARCH=arm64 CROSS_COMPILE="$CROSS" ;;
	armhf) set -- "$@" ARCH=arm CROSS_COMPILE="$CROSS" ;;
	esac
	make -s -j"$JOBS" "$@" modules >&2 && echo "$against" >built
}

# build_module KDIR DIR: build the checkout's DIR against KDIR, in a copy of
# the sources, and print the directory that holds the result.
build_module() {
	copy=$SHARED_BUILD/modules/$(basename "$1")/$(echo "$2" | tr / -)
	mkdir -p "${copy%/*}"
	(
		flock 9
		mirror_sources "$copy" drivers "$2" && cd "$copy" && kbuild "$1" "$2"
	) 9>"$copy.lock" || die "$2 does not build against $1"
	echo "$copy/$2"
}

# add_module KDIR DIR: build DIR and put its modules in the guest's /modules.
add_module() {
	built=$(build_module "$1" "$2") || exit 1
	cp "$built"/*.ko "$ROOT/modules/"
}

# add_for_modprobe FILE...: modules that are not ours, for KDIR's kernel.
add_for_modprobe() {
	modules=$ROOT/lib/modules/$(cut -d '"' -f 2 "$KDIR/include/generated/utsrelease.h")
	install -D -m 644 -t "$modules" "$@"
	/sbin/depmod -b "$ROOT" "${modules##*/}" 2>/dev/null
}

# add_program PATH [DEST]: copy a program and its libraries into the guest. For a
# program of Debian's, PATH starts with $SYSROOT.
add_program() {
	dest=$ROOT${2:-/bin/$(basename "$1")}
	rm -f "$dest"
	install -D "$1" "$dest"
	[ -z "$GUEST_ARCH" ] || return 0
	for library in $(ldd "$1" 2>/dev/null | grep -o '/[^ ]*'); do
		[ -e "$ROOT$library" ] || install -D "$library" "$ROOT$library"
	done
}

# guest_cc ARGUMENT...: compile a program for the guest.
guest_cc() {
	"${CROSS}gcc" -O2 -Wall -Wextra -Werror -D_GNU_SOURCE "$@"
}

# add_lcdctl: as its own Makefile builds it.
add_lcdctl() {
	need_packages make pkg-config libgpiod-dev
	lcdctl=$SHARED_BUILD/programs/lcdctl-${GUEST_ARCH:-host}
	[ -z "$GUEST_ARCH" ] || set -- CC="${CROSS}gcc" \
		CPPFLAGS="-idirafter $SYSROOT/usr/include" LDFLAGS="-L$SYSROOT/usr/lib/${CROSS%-}"
	mkdir -p "${lcdctl%/*}"
	flock "$lcdctl.lock" make -s -j"$JOBS" -C "$TOP/tools/lcdctl" O="$lcdctl" "$@" >&2 ||
		die "lcdctl does not build"
	add_program "$lcdctl/lcdctl"
}

# new_root: start ROOT afresh, with busybox. ldd cannot read another processor's
# programs, so such a guest gets all the libraries that there are.
new_root() {
	need_packages qemu-system-x86 busybox-static cpio kmod
	rm -rf "$ROOT"
	for dir in bin dev etc modules proc sys tests tmp; do
		mkdir -p "$ROOT/$dir"
	done
	cp "$SYSROOT/bin/busybox" "$ROOT/bin/"
	for applet in $(/bin/busybox --list); do
		[ "$applet" = busybox ] || ln -s busybox "$ROOT/bin/$applet"
	done
	[ -z "$GUEST_ARCH" ] || (cd "$SYSROOT" &&
		cp -P --parents lib/ld-* "lib/${CROSS%-}"/*.so.* "usr/lib/${CROSS%-}"/*.so.* "$ROOT")
}

# boot SECONDS IMAGE CMDLINE [QEMU OPTION...]: run ROOT under the kernel IMAGE,
# with its console on standard input and output. 0 seconds is no limit.
boot() {
	limit=$1 image=$2 cmdline=$3
	shift 3
	(cd "$ROOT" && find . | cpio -o -H newc -R 0:0 --quiet) >"$ROOT.cpio"
	# shellcheck disable=SC2086 # a command and its options
	timeout --foreground "$limit" $QEMU -nodefaults -nic none -display none -no-reboot \
		-kernel "$image" -initrd "$ROOT.cpio" -append "$BOARD_CMDLINE panic=-1 $cmdline" "$@"
}

# boot_or_fail SECONDS IMAGE CMDLINE [QEMU OPTION...]: for a guest that prints its cases. If it
# does not end by itself, that is one more failed case.
boot_or_fail() {
	boot "$@" -serial stdio </dev/null ||
		printf '\nnot ok - the guest ends within %s seconds (status %s)\n' "$1" $?
}
