#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run every test, as many jobs at a time as there are CPUs, and count the results.
#
# A job is a script that prints "ok - NAME" or "not ok - NAME" for each case:
# tests/*/test.sh, the linters, or a suite of tests/system on its kernels.
set -eu
TOP=$(cd "$(dirname "$0")/.." && pwd)
. "$TOP/tests/lib/host.sh"

BUILD=${BUILD:-$TOP/build}
logs=$BUILD/logs
cd "$TOP"

# The long jobs come first, so that no CPU is left with one at the end.
LONG_SUITES='repair lcdctl campaign text chardev lifetime stress offline kunit probe start parity'

list_jobs() {
	echo tests/kernel/build.sh 6.12-debug
	echo tests/kernel/build.sh 6.1
	printf '%s\n' tests/install/test.sh tests/pi/test.sh tests/lint.sh tests/*/test.sh
	for suite in $LONG_SUITES; do
		echo tests/system/run.sh "$suite"
	done
	for suite in tests/system/suites/*.sh; do
		# The overlay tests start overlays-boot themselves, with a tree of their own.
		case $suite in
		*/overlays-boot.sh) ;;
		*) echo tests/system/run.sh "$(basename "$suite" .sh)" ;;
		esac
	done
}

run_job() {
	log=$logs/$(echo "$*" | tr '/ ' --).log
	started=$(date +%s)
	status=0
	env SHARED_BUILD="$BUILD" BUILD="$BUILD/lane$LANE" "$@" >"$log" 2>&1 </dev/null || status=$?

	if [ $status -ne 0 ]; then
		grep -q '^not ok' "$log" || echo "not ok - $*: exit status $status" >>"$log"
	elif [ "$1" != tests/kernel/build.sh ]; then
		grep -qE '^(not )?ok' "$log" || echo "not ok - $*: it ran no case" >>"$log"
	fi

	! grep -q '^not ok' "$log" || grep -v '^ok' "$log"
	seconds=$(($(date +%s) - started))
	echo "$seconds s $*" >>"$logs/done"
	echo "[$(wc -l <"$logs/done")/$(wc -l <"$logs/jobs")] $*:" \
		"$(grep -c '^ok' "$log") ok, $(grep -c '^not ok' "$log") not ok, $seconds s"
}

if [ $# -gt 0 ]; then
	run_job "$@"
	exit
fi

rm -rf "$logs"
mkdir -p "$logs"
need_packages build-essential flex bison bc libelf-dev libssl-dev kmod lz4 xz-utils \
	linux-source-6.1 linux-source-6.12 qemu-system-x86 busybox-static cpio device-tree-compiler
say "the first run builds two kernels, about 12 minutes on two cores; logs are in $logs"
list_jobs | awk '!listed[$0]++' >"$logs/jobs"
xargs -L 1 -P "$JOBS" --process-slot-var=LANE tests/run.sh <"$logs/jobs"

echo 'The slowest jobs:'
sort -rn "$logs/done" | head -n 5 | sed 's/^/  /'

passed=$(cat "$logs"/*.log | grep -c '^ok') || true
failed=$(cat "$logs"/*.log | grep -c '^not ok') || true
grep -h '^not ok' "$logs"/*.log || true
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
