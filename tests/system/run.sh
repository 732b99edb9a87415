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
. "$TOP/tests/lib/stock.sh"
. "$TOP/tests/lib/arm.sh"
. "$TOP/tests/kernel/choose.sh"

USAGE="usage: $0 [-k KERNEL] [-o PATTERN] [-d DTB] SUITE..."
here=$TOP/tests/system
kernels='' only='' dtb='' status=0 cases=0

# The value of a "# name: value" line in the suite's header.
directive() {
	sed -n "s/^# $1: //p" "$script"
}

# add_test_program NAME SOURCE...
add_test_program() {
	program=$BUILD/programs/$1
	shift
	mkdir -p "$BUILD/programs"
	guest_cc -pthread -I"$TOP/tests/sim" -o "$program" "$@"
	add_program "$program"
}

assemble() {
	new_root
	add_program "$SYSROOT/usr/bin/dtc"
	add_mainline_modules
	add_module "$KDIR" tests/sim
	add_module "$KDIR" tests/system/modules/overlay-loader
	[ -n "${WITHOUT_DRIVER:-}" ] || add_module "$KDIR" drivers/auxdisplay/auxlcd
	for need in $(directive needs); do
		if [ -e "$folder/programs/$need.c" ]; then
			add_test_program "$need" "$folder/programs/$need.c"
		else
			# shellcheck source=/dev/null
			. "$folder/needs/$need.sh"
		fi
	done
	cp "$here/harness/init" "$ROOT/init"
	cp "$here"/harness/*.sh "$ROOT/tests/"
	cp "$TOP/tests/sim/guest.sh" "$ROOT/tests/sim.sh"
	cp "$script" "$ROOT/tests/suite.sh"
	printf '%s\n' "${only:-$(directive "only on $label")}" >"$ROOT/tests/only"
	printf '%s\n' "${TEST_SCALE:-1}" >"$ROOT/tests/scale"
}

# With its console on standard output.
boot_suite() {
	cmdline="loglevel=5 log_buf_len=1M no_console_suspend $(directive cmdline)"
	# kmemleak slows a guest by half, and reports nothing unless it is asked.
	grep -q check_for_leaks "$script" || cmdline="$cmdline kmemleak=off"

	# One instruction a nanosecond; QEMU counts instructions on one CPU only.
	if [ "$(directive clock)" = instructions ]; then
		set -- -icount shift=0,sleep=off
		# At that pace, calibrating the APIC's timer takes seconds. The HPET serves instead.
		[ -n "$GUEST_ARCH" ] || cmdline="$cmdline noapictimer"
	else
		set -- -smp 2
	fi
	if [ -n "$dtb" ]; then
		cp "$dtb" "$ROOT.dtb"
	else
		dtc -q -@ -o "$ROOT.dtb" "$here/pi.dts"
	fi
	[ -z "$GUEST_ARCH" ] || add_board "$ROOT.dtb" "$@"

	seconds=$(directive timeout)
	boot_or_fail "$((${seconds:-600} * ${TEST_SCALE:-1}))" "$IMAGE" "$cmdline" -dtb "$ROOT.dtb" "$@"
}

failed() {
	echo "not ok - $*"
	status=1
}

run_suite() {
	use_kernel "$kernel"
	label=$(basename "$kernel")
	ROOT=$BUILD/guests/$suite-$label
	assemble
	boot_suite | tee "$ROOT.log" |
		sed -un -e 's/\r$//' -e '/^# /p' -e "s/^\(\(not \)\?ok\) - /\1 - $suite ($label): /p"

	ran=$(grep -cE '^(not )?ok - ' "$ROOT.log") || true
	cases=$((cases + ran))
	if ! grep -q '^suite finished' "$ROOT.log"; then
		tail -n 40 "$ROOT.log" | sed 's/^/# /'
		failed "$suite ($label): the guest did not finish; see $ROOT.log"
	elif [ "$ran" -eq 0 ] && [ -z "$only" ]; then
		failed "$suite ($label): it ran no case"
	fi
	! grep -q '^not ok' "$ROOT.log" || status=1
}

while getopts k:o:d: option; do
	case $option in
	k) kernels=$OPTARG ;;
	o) only=$OPTARG ;;
	d) dtb=$OPTARG ;;
	*) die "$USAGE" ;;
	esac
done
shift $((OPTIND - 1))
[ $# -gt 0 ] || die "$USAGE"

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
[ $cases -gt 0 ] || [ $status -ne 0 ] || failed "no case matches '$only'"
exit $status
