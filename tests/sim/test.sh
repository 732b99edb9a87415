#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Test the model in user space, under ASan and UBSan.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

compile() {
	cc -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all "$@"
}

compile -c "$here"/model/*.c "$here/test/host.c"
status=0
for program in instructions rules parts faults; do
	compile -o $program "$here/test/$program.c" ./*.o
	./$program || status=1
done
exit $status
