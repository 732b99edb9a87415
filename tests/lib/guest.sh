# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Building and booting QEMU guests. The caller has sourced host.sh, and sets
# ROOT to the directory that becomes the guest's initramfs.

BUILD=${BUILD:-$TOP/build}

# build_module KDIR DIR: build the checkout's DIR against KDIR, in a copy of
# the sources, and print the directory that holds the result.
build_module() {
	copy=$BUILD/modules/$(basename "$1")
	mkdir -p "$copy"
	(
		flock 9
		cd "$TOP" && for part in drivers "$2"; do
			[ ! -d "$part" ] || cp -pRu --parents "$part" "$copy"
		done &&
			make -s -j"$JOBS" -C "$1" M="$copy/$2" CONFIG_AUXLCD=m \
				KCFLAGS=-Werror modules >&2
	) 9>"$copy.lock" || die "$2 does not build against $1"
	echo "$copy/$2"
}

# add_module KDIR DIR: build DIR and put its modules in the guest's /modules.
add_module() {
	built=$(build_module "$1" "$2") || exit 1
	cp "$built"/*.ko "$ROOT/modules/"
}

# add_program PATH [DEST]: copy a program and its libraries into the guest.
add_program() {
	dest=$ROOT${2:-/bin/$(basename "$1")}
	rm -f "$dest"
	install -D "$1" "$dest"
	for library in $(ldd "$1" 2>/dev/null | grep -o '/[^ ]*'); do
		[ -e "$ROOT$library" ] || install -D "$library" "$ROOT$library"
	done
}

# new_root: start ROOT afresh, with busybox.
new_root() {
	need_packages qemu-system-x86 busybox-static cpio kmod
	rm -rf "$ROOT"
	for dir in bin dev etc modules proc sys tests tmp; do
		mkdir -p "$ROOT/$dir"
	done
	cp /bin/busybox "$ROOT/bin/"
	for applet in $(/bin/busybox --list); do
		[ "$applet" = busybox ] || ln -s busybox "$ROOT/bin/$applet"
	done
}

# boot SECONDS IMAGE CMDLINE [QEMU OPTION...]: run ROOT under the kernel IMAGE,
# with its console on standard input and output. 0 seconds is no limit.
boot() {
	limit=$1 image=$2 cmdline=$3
	shift 3
	(cd "$ROOT" && find . | cpio -o -H newc -R 0:0 --quiet) >"$ROOT.cpio"
	timeout --foreground "$limit" qemu-system-x86_64 -nodefaults -nic none \
		-display none -no-reboot -m 1024 -kernel "$image" -initrd "$ROOT.cpio" \
		-append "console=ttyS0 panic=-1 no_timer_check tsc=reliable $cmdline" "$@"
}
