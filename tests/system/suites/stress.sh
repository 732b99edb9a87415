# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.12-debug
# needs: crowd pestered bad-pointers flood
#
# Hard use of /dev/lcd on two CPUs, under the kernel's checkers.
# Time is real here, so the limits on it are in stress-flood.sh.

# shellcheck source=/dev/null
. /tests/leaks.sh

no_row_is_mixed() {
	same CPUs 2 "$(nproc)"
	attach "$1" 20x4 "$A00"
	send '\f'
	crowd $((2 * SCALE)) >/tmp/calls
	echo "# $(cat /tmp/calls)"
	echo 20x4 >"$SYS/geometry"
	come_to_rest
	has 'the glass' '^(A{16}|E{16})\|(B{16}|F{16})\|(C{16}|G{16})\|(D{16}|H{16})$' "$(glass)"
	same 'the glass against read()' "$(cat /dev/lcd)" "$(sim_text 0)"
}

is_usable() {
	send '\033[LIstill\nhere'
	shows 'still|here'
	same status ok "$(cat "$SYS/status")"
}

signals_shorten_nothing() {
	attach "$1"
	come_to_rest
	pestered $((6 * SCALE))
	is_usable
}

bad_pointers() {
	attach gpio4
	come_to_rest
	send '\fbefore'
	bad-pointers
	shows 'before after|'
}

survives_a_flood() {
	attach "$1" 16x2 "$A00"
	come_to_rest
	flood "$2" $((200 * SCALE))
	is_usable
	flood "$2" endless
	is_usable
}

for bus in gpio4 backpack; do
	check "$bus: eight writers, readers and stores mix no row" no_row_is_mixed $bus
	check "$bus: signals shorten no wait" signals_shorten_nothing $bus
done
check 'a bad pointer is EFAULT, and writes nothing' bad_pointers
check 'a flood of random bytes' survives_a_flood backpack random
check 'a flood of ESC[LI' survives_a_flood gpio4 reinit
check_for_leaks
