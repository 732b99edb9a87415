#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot emulated Raspberry Pis on Debian's kernels and trees, with the three overlays, and
# judge what the SoC's pins put on simulated panels.
#
# usage: test.sh [raspi3b | raspi2b]...
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/guest.sh"
. "$TOP/tests/lib/stock.sh"
. "$TOP/tests/lib/arm.sh"
. "$TOP/tests/overlays/build.sh"

here=$TOP/tests/pi
DRIVER=drivers/auxdisplay/auxlcd

# The overlays are merged before the boot, as the firmware does it.
make_tree() {
	{ dtc -q -I dtb -O dts "${IMAGE%/*}/$1.dtb" && cat "$here/board.dts"; } |
		dtc -q -@ -o "$ROOT.dtb"
	for overlay in gpio i2c st7032; do
		"$OVERLAY_BUILD/dtparams" "$OVERLAY_BUILD/auxlcd-$overlay.dtbo" "$ROOT.dtbo"
		fdtoverlay -i "$ROOT.dtb" -o "$ROOT.dtb" "$ROOT.dtbo"
	done
}

boot_pi() {
	new_root
	make_tree "$tree"
	add_module "$KDIR" $DRIVER
	add_stock_modules i2c-algo-bit i2c-gpio i2c-dev bcm2835_wdt
	add_lcdctl
	cp "$here/init" "$ROOT/"

	QEMU="${QEMU%% *} -M $machine"
	boot 600 "$IMAGE" "loglevel=5 oops=panic" -dtb "$ROOT.dtb" -serial "file:$ROOT.log" \
		-msg timestamp=on -trace "memory_region_ops_write,file=$ROOT.trace" </dev/null
	"$BUILD/programs/glass" wiring=gpio wiring=pcf8574 part=st7032 <"$ROOT.trace" >"$ROOT.glass"
	rm "$ROOT.trace"

	# 12288: a module that is out of tree and unsigned, but no warning and no oops.
	grep -q '^tainted 12288.$' "$ROOT.log" ||
		fail "$(grep -m 1 -A 30 -E 'WARNING|BUG|Oops' "$ROOT.log" || cat "$ROOT.log")"
}

# shows LOOK SLOT CODES
shows() {
	same "the glass" "$3" "$(sed -n "s/^$1 $2: //p" "$ROOT.glass")"
}

greets() {
	for slot in 0 1 2; do
		shows boot $slot "$(printf %.16s "Linux-${IMAGE##*/vmlinuz-}" | od -An -tx1 | xargs)|"
	done
}

is_traced() {
	has ftrace '^traced [1-9][0-9]* calls' "$(cat "$ROOT.log")"
	shows traced 0 '32 32 df 43|'
}

# code_flags FILE: those that kbuild recorded for an object.
code_flags() {
	head -n 1 "$1" | tr ' ' '\n' | grep -E '^(-[Ofm]|--param)' | xargs
}

# The overlay loader stands for a module whose Makefile sets nothing.
has_no_flags_of_its_own() {
	plain=$(code_flags "$(build_module "$KDIR" tests/system/modules/overlay-loader)/.main.o.cmd")
	has "the kernel's flags" ' -O2 ' "$plain"
	records=$(find "$(build_module "$KDIR" $DRIVER)" -name '.*.o.cmd' ! -name '.auxlcd.*' \
		! -name '..*')
	has objects '\.o\.cmd$' "$records"
	for record in $records; do
		same "${record##*/}" "$plain" "$(code_flags "$record")"
	done
}

test_pi() {
	use_arm_kernel "$1"
	tree=$2 pi="$machine ($1)" ROOT=$BUILD/guests/$machine
	rm -f "$ROOT.glass" "$ROOT.log" "$ROOT.trace"
	check "$pi: the module is compiled with the kernel's flags alone" has_no_flags_of_its_own
	check "$pi: it boots, loads and unloads with no complaint" boot_pi
	check "$pi: the three overlays' displays greet" greets
	check "$pi: echo \"21°C\" >/dev/lcd on GPIO" shows auxdisplay 0 '32 31 df 43|'
	check "$pi: echo \"21°C\" >/dev/lcd on a backpack" shows 1-0027 1 '32 31 df 43|'
	check "$pi: echo \"21°C\" >/dev/lcd on an ST7032" shows 1-003e 2 '32 31 f2 43|'
	check "$pi: the driver works while ftrace follows it" is_traced
	check "$pi: lcdctl --gpio" shows lcdctl 0 '32 33 df 43|'
	check "$pi: lcdctl --i2c" shows lcdctl 1 '32 34 df 43|'
}

mkdir -p "$BUILD/programs"
cc -O1 -Wall -Wextra -Werror -o "$BUILD/programs/glass" "$here"/*.c "$TOP"/tests/sim/model/*.c

[ $# -gt 0 ] || set -- raspi3b raspi2b
for machine; do
	case $machine in
	raspi3b) test_pi 6.12-arm64 bcm2837-rpi-3-b ;;
	raspi2b) test_pi 6.1-armhf bcm2836-rpi-2-b ;;
	*) die "usage: $0 [raspi3b | raspi2b]..." ;;
	esac
done
all_passed
