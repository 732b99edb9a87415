# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# needs: kunit
#
# The KUnit suites of tests/kunit. Loading their module runs them all.

RESULTS=/sys/kernel/debug/kunit

load() {
	[ -d /sys/module/auxlcd_kunit ] || insmod /modules/auxlcd-kunit.ko
}

loads_cleanly() {
	load
	same "suites" "$(sort /tests/kunit-suites)" "$(cd $RESULTS && printf '%s\n' auxlcd-*)"
}

passes() {
	local results=$RESULTS/$1/results

	load
	grep -vE '^ *ok ' "$results" | sed 's/^# //'
	has "the verdict" "^ok [0-9]+ (- )?$1\$" "$(tail -n 1 "$results")"
}

check "the suites run with no complaint from the kernel" loads_cleanly
while read -r name <&3; do
	check "$name" passes "$name"
done 3</tests/kunit-suites
