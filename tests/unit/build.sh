# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The two programs with which make check tests the driver. The caller has sourced
# host.sh and compiler.sh.

. "$TOP/tests/fuzz/build.sh"

OUT=${BUILD:-$TOP/build}/check
RUNS=500

# build_programs [PROGRAM]: OUT/unit, OUT/mutate, or both.
build_programs() {
	make -s -j"$JOBS" -C "$TOP/tests/unit" O="$OUT" CC="$CC" CHECKS="$CHECKS" "$@"
}

# After write_seeds
fuzz_blindly() {
	"$OUT/mutate" $RUNS "$OUT"/seeds/*
}
