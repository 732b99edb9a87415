#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Put one-operator faults into a copy of the portable layers, one at a time, and print
# those that make check does not notice. Each takes about two seconds, on one core.
#
# usage: run.sh SEED COUNT [REGEX]    REGEX keeps only some faults, by "FILE LINE COLUMN"
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/compiler.sh"

DRIVER=drivers/auxdisplay/auxlcd
CPU_SECONDS=5

seed=${1:-} count=${2:-} only=${3:-}
echo "$# $seed $count" | grep -qxE '[23] [0-9]{1,16} [1-9][0-9]{0,8}' ||
	die "usage: $0 SEED COUNT [REGEX]"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
mkdir "$work/tree"
tar -C "$TOP" -cf - $DRIVER tools/include tests/fuzz tests/sim tests/unit tests/mutate |
	tar -C "$work/tree" -xf -
TOP=$work/tree BUILD=$work
. "$TOP/tests/unit/build.sh"
cd "$TOP/$DRIVER"

# In the seed's order: sort hashes each line together with the first 16 bytes of its source.
faults() {
	printf '%16s' "$seed" >"$work/seed"
	find text charset controller bus -name '*.[ch]' ! -name '*-tables.h' \
		-exec awk -f "$TOP/tests/mutate/sites.awk" {} + |
		grep -E -e "$only" | LC_ALL=C sort -R --random-source="$work/seed" | grep .
}

# passes COMMAND...: a program that never ends counts as one that fails.
passes() {
	# shellcheck disable=SC3045 # dash, bash and BusyBox all have -t
	(ulimit -t $CPU_SECONDS && ASAN_OPTIONS=symbolize=0 "$@")
} >/dev/null 2>&1

# What unit/test.sh runs, but only as far as the first failure
survives() {
	passes "$OUT/unit" --stop-at-failure && build_programs "$OUT/mutate" && passes fuzz_blindly
} >/dev/null 2>&1

# put_in FILE LINE COLUMN OLD NEW
put_in() {
	cp -p "$1" "$work/original"
	awk -v line="$2" -v column="$3" -v old="$4" -v new="$5" 'NR == line {
		$0 = substr($0, 1, column - 1) new substr($0, column + length(old))
	} 1' "$work/original" >"$1"
	touch "$work/mutated"
}

# restore FILE: its objects are copied back, which saves compiling them again.
restore() (
	cp -p "$work/original" "$1"
	cd "$OUT"
	find . -name '*.o' -newer "$work/mutated" | while read -r object; do
		cp -p "$work/sound/$object" "$object"
	done
	rm -f unit mutate
)

faults >"$work/faults" || die "no fault matches '$only'"
say "drawing $count of $(wc -l <"$work/faults") faults"
build_programs
write_seeds
survives || die "the tests fail with no fault put in; see make check"
cp -pR "$OUT" "$work/sound"

tried=0 noticed=0
while [ $tried -lt "$count" ] && read -r file line column old new; do
	put_in "$file" "$line" "$column" "$old" "$new"
	if build_programs "$OUT/unit" >/dev/null 2>&1; then
		tried=$((tried + 1))
		if survives; then
			printf '%s:%s:%s: %s became %s: %s\n' "$file" "$line" "$column" "$old" \
				"${new:-nothing}" "$(sed -n "${line}s/^[[:space:]]*//p" "$file")"
		else
			noticed=$((noticed + 1))
		fi
	fi </dev/null
	restore "$file"
done <"$work/faults"
echo "noticed $noticed of $tried"
