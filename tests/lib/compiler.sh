# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Sets CC, and CHECKS to its sanitizers if they work here. They are often not
# installed, and do not start in the small address space of a Raspberry Pi's kernel.

CC=${CC:-cc}

# builds_and_runs FLAG...
builds_and_runs() (
	program=$(mktemp)
	trap 'rm -f "$program"' EXIT
	echo 'int main(void) { return 0; }' | $CC "$@" -x c -o "$program" - && "$program"
) >/dev/null 2>&1

builds_and_runs || die "$CC cannot build a C program: install gcc and libc6-dev, or set CC"
CHECKS='-fsanitize=address,undefined -fno-sanitize-recover=all'
# shellcheck disable=SC2086 # a list of flags
builds_and_runs $CHECKS || CHECKS=
