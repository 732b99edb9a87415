#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Measure auxlcd beside mainline's driver and lcdproc, and judge the targets.
# Documentation/auxlcd/performance.rst describes the method.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/guest.sh"

mkdir -p "$BUILD"
say "measuring in a guest: about two minutes"
if ! "$TOP/tests/system/run.sh" ../bench/measure >"$BUILD/bench.txt"; then
	cat "$BUILD/bench.txt"
	die "the benchmark did not run to its end"
fi

awk -f "$TOP/tests/bench/report.awk" "$BUILD/bench.txt"
