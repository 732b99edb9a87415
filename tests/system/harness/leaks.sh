# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A last case for suites that run under kmemleak. A suite sources /tests/leaks.sh.

KMEMLEAK=/sys/kernel/debug/kmemleak

# kmemleak reports an object that is five seconds old and did not change between two scans.
nothing_leaked() {
	echo scan >$KMEMLEAK
	sleep 5
	echo scan >$KMEMLEAK
	same kmemleak '' "$(head -n 60 $KMEMLEAK)"
}

check_for_leaks() {
	[ ! -e $KMEMLEAK ] || check 'kmemleak finds nothing' nothing_leaked
}
