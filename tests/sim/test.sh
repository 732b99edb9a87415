#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Test the model in user space, under ASan and UBSan where they work.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
. "$here/../lib/host.sh"
. "$here/../lib/compiler.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

compile() {
	# shellcheck disable=SC2086 # a list of flags
	$CC -g -Wall -Wextra $CHECKS "$@"
}

compile -c "$here"/model/*.c "$here/test/host.c" "$here/test/bus.c"
status=0
for program in instructions rules parts faults expanders keys lights oled; do
	compile -o $program "$here/test/$program.c" ./*.o
	./$program || status=1
done
exit $status
