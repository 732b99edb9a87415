# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Building and starting the fuzzer. The caller has sourced host.sh.

OUT=${BUILD:-$TOP/build}/fuzz

# build PROGRAM: "fuzz" or "cover", into OUT.
build() {
	need_packages make clang libclang-rt-dev llvm
	make -s -j"$JOBS" -C "$TOP/tests/fuzz" O="$OUT" "$OUT/$1"
}

write_seeds() {
	rm -rf "$OUT/seeds"
	mkdir -p "$OUT/seeds"
	grep -v '^#' "$TOP/tests/fuzz/seeds.txt" | while read -r name format; do
		# shellcheck disable=SC2059 # the seeds are formats
		printf "$format" >"$OUT/seeds/$name"
	done
}

# fuzz CORPUS OPTION...: an input that fails is left in OUT.
fuzz() {
	corpus=$1
	shift
	mkdir -p "$corpus"
	"$OUT/fuzz" -dict="$TOP/tests/fuzz/dictionary" -max_len=512 -timeout=30 \
		-artifact_prefix="$OUT/" -print_final_stats=1 "$@" "$corpus" "$OUT/seeds"
}
