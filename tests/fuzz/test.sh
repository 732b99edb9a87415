#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A short run of the fuzzer, from a fixed seed and an empty corpus.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/fuzz/build.sh"

runs=$((4000 * ${TEST_SCALE:-1}))

short_run() {
	rm -rf "$OUT/short"
	fuzz "$OUT/short" -seed=1 -runs="$runs"
}

check "fuzz: the target builds" build fuzz
all_passed
write_seeds
for seed in "$OUT"/seeds/*; do
	check "fuzz: seed ${seed##*/}" "$OUT/fuzz" "$seed"
done
check "fuzz: $runs mutated inputs" short_run
all_passed
