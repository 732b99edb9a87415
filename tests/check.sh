#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make check: all that needs only a C compiler. It installs nothing.
set -eu
cd "$(dirname "$0")"

logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

# run FOLDER [OPTION]: a script that ends badly counts even if it names no case.
run() {
	"$1/test.sh" ${2:+"$2"} >"$logs/$1" 2>&1 || grep -q '^not ok' "$logs/$1" ||
		echo "not ok - tests/$1/test.sh did not run to its end" >>"$logs/$1"
}

run unit &
run sim
run font --if-possible
wait

count() {
	cat "$logs"/* | grep -c "^$1"
}

grep -hv '^ok' "$logs"/* || true
echo "skipped - all that needs a kernel; make test runs that"
echo "$(count ok) passed, $(count 'not ok') failed"
! grep -q '^not ok' "$logs"/*
