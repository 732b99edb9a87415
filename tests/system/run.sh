#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run system test suites, each in a guest of its own. See README.md.
#
# usage: run.sh [-k KERNEL] [-o PATTERN] [-d DTB] SUITE...
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/guest.sh"

here=$TOP/tests/system
kernels='' only='' dtb='' status=0

# The value of a "# name: value" line in the suite's header.
directive() {
	sed -n "s/^# $1: //p" "$script"
}

add_mainline_modules() {
	modules=$ROOT/lib/modules/$(cat "$KDIR/include/config/kernel.release")
	mkdir -p "$modules"
	cp "$KDIR"/drivers/auxdisplay/*.ko "$KDIR"/drivers/gpio/*.ko "$modules"
	/sbin/depmod -b "$ROOT" "${modules##*/}" 2>/dev/null
}

add_test_program() {
	mkdir -p "$BUILD/programs"
	cc -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -pthread -I"$TOP/tests/sim" \
		-o "$BUILD/programs/$1" "$folder/programs/$1.c"
	add_program "$BUILD/programs/$1"
}

assemble() {
	new_root
	add_program "$(command -v dtc)"
	add_mainline_modules
	add_module "$KDIR" tests/sim
	add_module "$KDIR" tests/system/modules/overlay-loader
	[ -n "${WITHOUT_DRIVER:-}" ] || add_module "$KDIR" drivers/auxdisplay/auxlcd
	for need in $(directive needs); do
		if [ -e "$folder/programs/$need.c" ]; then
			add_test_program "$need"
		else
			# shellcheck source=/dev/null
			. "$folder/needs/$need.sh"
		fi
	done
	cp "$here/harness/init" "$ROOT/init"
	cp "$here"/harness/*.sh "$ROOT/tests/"
	cp "$TOP/tests/sim/guest.sh" "$ROOT/tests/sim.sh"
	cp "$script" "$ROOT/tests/suite.sh"
	printf '%s\n' "$only" >"$ROOT/tests/only"
	printf '%s\n' "${TEST_SCALE:-1}" >"$ROOT/tests/scale"
}

run_suite() {
	KDIR=$("$TOP/tests/kernel/build.sh" "$kernel")
	ROOT=$BUILD/guests/$suite-$kernel
	assemble
	[ -n "$dtb" ] || dtc -q -@ -o "$ROOT.dtb" "$here/pi.dts"

	# One instruction a nanosecond; QEMU counts instructions on one CPU only.
	if [ "$(directive clock)" = instructions ]; then
		set -- -icount shift=0,sleep=off
	else
		set -- -smp 2
	fi
	seconds=$(directive timeout)
	boot "$((${seconds:-600} * ${TEST_SCALE:-1}))" "$KDIR/arch/x86/boot/bzImage" \
		"loglevel=5 log_buf_len=1M no_console_suspend $(directive cmdline)" \
		-dtb "${dtb:-$ROOT.dtb}" -serial stdio "$@" </dev/null |
		tee "$ROOT.log" |
		sed -un -e 's/\r$//' -e '/^# /p' -e "s/^\(\(not \)\?ok\) - /\1 - $suite ($kernel): /p"

	if ! grep -q '^suite finished' "$ROOT.log"; then
		tail -n 40 "$ROOT.log" | sed 's/^/# /'
		echo "not ok - $suite ($kernel): the guest did not finish; see $ROOT.log"
		status=1
	fi
	! grep -q '^not ok' "$ROOT.log" || status=1
}

while getopts k:o:d: option; do
	case $option in
	k) kernels=$OPTARG ;;
	o) only=$OPTARG ;;
	d) dtb=$OPTARG ;;
	*) die "usage: $0 [-k KERNEL] [-o PATTERN] [-d DTB] SUITE..." ;;
	esac
done
shift $((OPTIND - 1))

need_packages device-tree-compiler
for path; do
	folder=$here/$(dirname "$path") suite=$(basename "$path")
	script=$folder/suites/$suite.sh
	[ -e "$script" ] || die "there is no suite $script"
	wanted=${kernels:-$(directive kernels)}
	for kernel in ${wanted:-6.12-debug 6.1}; do
		run_suite
	done
done
exit $status
