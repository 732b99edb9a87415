# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# needs: kunit
#
# The KUnit suites of tests/kunit. Loading their module runs them all.

RESULTS=/sys/kernel/debug/kunit

# The kernel's log is kept because 6.1 leaves the reason for a failure out of debugfs.
load() {
	[ ! -d /sys/module/auxlcd_kunit ] || return 0
	time -f '# the suites took %e s' insmod /modules/auxlcd-kunit.ko
	dmesg | sed 's/^\[[^]]*\] *//' >/tmp/kunit.log
}

loads_cleanly() {
	load
	same "suites" "$(sort /tests/kunit-suites)" "$(cd $RESULTS && printf '%s\n' auxlcd-*)"
}

passes() {
	load
	sed -n "/Subtest: $1\$/,/ok [0-9].* $1\$/p" /tmp/kunit.log | sed '/^ *ok /d; s/^/  /'
	has "the verdict" "^ok [0-9]+ (- )?$1\$" "$(tail -n 1 "$RESULTS/$1/results")"
}

check "the suites run with no complaint from the kernel" loads_cleanly
while read -r name <&3; do
	check "$name" passes "$name"
done 3</tests/kunit-suites
