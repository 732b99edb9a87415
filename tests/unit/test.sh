#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver's KUnit cases and a short blind fuzz run, with any C compiler.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/compiler.sh"
. "$TOP/tests/unit/build.sh"

[ -n "$CHECKS" ] || echo "skipped - the sanitizers: $CC cannot build or run with them here"
check "the unit tests and the fuzz target build" build_programs
all_passed

write_seeds
check "the fuzzer's seeds, and $RUNS mutations of them" fuzz_blindly
"$OUT/unit"
all_passed
