#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Check that the committed character tables are what the generator gives.
#
# usage: test.sh [--if-possible]    with that, nothing is installed
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"

NEEDS='python3 xfonts-base pcf2bdf unicode-data'
# shellcheck disable=SC2086 # a list of packages
if [ "${1:-}" != --if-possible ]; then
	need_packages $NEEDS
elif [ "$(dpkg-query -W -f '${Status}\n' $NEEDS 2>/dev/null | grep -c 'ok installed')" -ne 4 ] ||
	! grep -qsx VERSION_CODENAME=bookworm /etc/os-release; then
	echo "skipped - generating the tables again: that takes Debian 12's $NEEDS"
	exit
fi
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

# Versions of zlib may compress the same picture differently.
same_picture() {
	/usr/bin/python3 - "$1" "$2" <<-'END'
		import sys, zlib
		def picture(path):
		    head, _, tail = open(path, "rb").read().partition(b"IDAT")
		    return head[:-4], zlib.decompressobj().decompress(tail)
		if picture(sys.argv[1]) != picture(sys.argv[2]):
		    sys.exit("the pictures differ")
	END
}

check "the generator runs" /usr/bin/python3 -B "$TOP/scripts/charset/generate.py" "$out"
for table in rom font plain unicode; do
	file=drivers/auxdisplay/auxlcd/charset/$table-tables.h
	check "$table-tables.h is up to date" diff -u "$TOP/$file" "$out/$file"
done
file=Documentation/auxlcd/images/glyphs.png
check "glyphs.png is up to date" same_picture "$TOP/$file" "$out/$file"
all_passed
