# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# needs: kunit
#
# The driver's KUnit suites. Loading a module that has them runs them all.

RESULTS=/sys/kernel/debug/kunit

# The kernel's log is kept because 6.1 leaves the reason for a failure out of debugfs.
load() {
	[ ! -d /tmp/results ] || return 0
	time -f '# the suites took %e s' insmod /modules/auxlcd-kunit.ko
	mkdir /tmp/results
	for suite in "$RESULTS"/auxlcd-*; do
		cat "$suite/results" >"/tmp/results/${suite##*/}"
	done
	dmesg | sed 's/^\[[^]]*\] *//' >/tmp/kunit.log
}

loads_cleanly() {
	load
	same "suites" "$(sort /tests/kunit-suites)" "$(cd /tmp/results && printf '%s\n' auxlcd-*)"
}

passes() {
	load
	sed -n "/Subtest: $1\$/,/ok [0-9].* $1\$/p" /tmp/kunit.log | sed '/^ *ok /d; s/^/  /'
	has "the verdict" "^ok [0-9]+ (- )?$1\$" "$(tail -n 1 "/tmp/results/$1")"
}

check "the suites run with no complaint from the kernel" loads_cleanly
while read -r name <&3; do
	check "$name" passes "$name"
done 3</tests/kunit-suites
