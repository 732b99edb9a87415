#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make demo: boot Debian's stock kernel with the driver and a simulated 16x2
# display on an I2C backpack. With DEMO_TEXT set, print the glass and exit;
# with DEMO_CELLS too, print it as viewer --cells does.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/guest.sh"
. "$TOP/tests/lib/stock.sh"

# MAKEFLAGS carries TEXT, which the makes below would expand.
unset MAKEFLAGS MAKEOVERRIDES MFLAGS TEXT

here=$TOP/tests/demo
driver=$TOP/drivers/auxdisplay/auxlcd

add_viewer() {
	cc -O2 -Wall -Wextra -D_GNU_SOURCE -I"$TOP/tools/include" -I"$driver" -I"$TOP/tests/sim" \
		-o "$scratch/viewer" "$here"/*.c \
		"$driver"/charset/*.c
	add_program "$scratch/viewer"
	cp -RL --parents /usr/lib/locale/C.utf8 "$ROOT"
}

# bash, since busybox's line editor garbles most of Unicode.
add_shell() {
	make -s -j"$JOBS" -C "$TOP/tools/lcdctl" O="$BUILD/lcdctl" >&2
	add_program "$BUILD/lcdctl/lcdctl"
	add_program /bin/bash
	install -D /lib/terminfo/v/vt220 "$ROOT/lib/terminfo/v/vt220"
	cp "$here/bashrc" "$ROOT/etc/"
	stty size >"$ROOT/size"
}

# The kernel's console is the first serial port, and the user has the second.
boot_demo() {
	seconds=$1
	shift
	say "booting"
	boot "$seconds" "$image" "quiet mitigations=off" \
		-serial "file:$scratch/console" "$@" -serial chardev:user || true
}

# Origin mode, the scrolling region and the colours are the viewer's doing.
restore_terminal() {
	printf '\033[0m\033[?6l\033[r\033[?25h\033[999H\n'
	stty "$modes"
}

clean_up() {
	[ -z "$modes" ] || restore_terminal
	rm -rf "$scratch"
}

[ -n "${DEMO_TEXT+set}" ] || { [ -t 0 ] && [ -t 1 ]; } ||
	die "the demo needs a terminal; without one, try: make demo TEXT='Hello'"

need_stock_tools qemu-system-x86 busybox-static cpio kmod libgpiod-dev pkg-config
release=$(stock_release 6.1)
KDIR=$(stock_headers "$release")
image=$(stock_image "$release")

modes=''
scratch=$(mktemp -d)
trap clean_up EXIT
trap 'exit 130' HUP INT TERM
ROOT=$scratch/root
new_root
for dir in drivers/auxdisplay/auxlcd tests/sim; do
	say "building $dir for Linux $release"
	(add_module "$KDIR" $dir) 2>"$scratch/log" || die "$(cat "$scratch/log")"
done
say "building the guest's programs"
add_viewer
cp "$here/init" "$ROOT/"
cp "$TOP/tests/sim/guest.sh" "$ROOT/tests/sim.sh"

if [ -n "${DEMO_TEXT+set}" ]; then
	printf '%s' "$DEMO_TEXT" >"$ROOT/text"
	[ -z "${DEMO_CELLS:-}" ] || : >"$ROOT/cells"
	boot_demo 300 -chardev "file,id=user,path=$scratch/glass"
	cat "$scratch/glass"
else
	add_shell
	modes=$(stty -g)
	# Ctrl-C belongs to the guest; Ctrl-] x stops one that hangs.
	boot_demo 0 -chardev stdio,id=user,signal=off,mux=on -echr 0x1d
	restore_terminal
	modes=''
fi
grep -q '^demo finished' "$scratch/console" ||
	die "the guest stopped early: $(tail -n 20 "$scratch/console")"
