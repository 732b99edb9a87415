#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Fuzz on one core, then report the lines that the corpus reaches. The corpus is
# kept under BUILD, so each run goes on from the last.
#
# usage: run.sh [SECONDS]
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/fuzz/build.sh"

seconds=${1:-1200}
case $seconds in
*[!0-9]* | 0*) die "usage: $0 [SECONDS]" ;;
esac

# report LIST: line coverage of the files in one of portable.mk's lists.
report() {
	# shellcheck disable=SC2016 # for make to expand
	files=$(make -s -f "$TOP/drivers/auxdisplay/auxlcd/portable.mk" LIST="$1" \
		--eval 'list: ; @echo $(notdir $($(LIST):.o=.c))')
	printf '\n%-14s %6s %6s %8s\n' "$1" lines missed covered
	llvm-cov report "$OUT/cover" -instr-profile="$OUT/cover.profdata" | awk -v files=" $files " '
		function row(name, lines, missed) {
			printf "%-14s %6d %6d %7.1f%%\n", name, lines, missed, 100 - 100 * missed / lines
		}
		{ sub(".*/", "") }
		$1 ~ /\.c$/ && index(files, " " $1 " ") {
			row($1, $8, $9)
			all += $8
			unreached += $9
		}
		END { row("total", all, unreached) }'
}

say "building the fuzzer"
build fuzz
build cover
write_seeds

say "fuzzing for $seconds seconds; the log is $OUT/run.log"
if ! fuzz "$OUT/corpus" -max_total_time="$seconds" 2>"$OUT/run.log"; then
	tail -n 40 "$OUT/run.log" >&2
	die "the fuzzer found a fault; to see it again, run $OUT/fuzz on the file named above"
fi
grep '^Done' "$OUT/run.log"

LLVM_PROFILE_FILE=$OUT/cover.profraw "$OUT/cover" -runs=0 "$OUT/corpus" "$OUT/seeds" \
	2>"$OUT/cover.log" || die "the corpus does not replay; see $OUT/cover.log"
llvm-profdata merge -o "$OUT/cover.profdata" "$OUT/cover.profraw"
report auxlcd_portable
