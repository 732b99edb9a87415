# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.12-debug
# needs: crowd pestered bad-pointers flood
#
# Hard use of /dev/lcd on two CPUs, under the kernel's checkers.
# The limits on time are loose here; stress-flood.sh has tight ones.

# shellcheck source=/dev/null
. /tests/leaks.sh

# Repairs disturb the modes for a moment, so they stop before the glass is judged.
come_to_rest() {
	echo 0 >"$SYS/repair_ms"
	settle
}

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
	local signals

	attach "$1"
	come_to_rest
	signals=$(pestered $((6 * SCALE)))
	[ "$signals" -ge 3 ] || fail "only $signals signals came"
	is_usable
}

bad_pointers() {
	attach gpio4
	send '\fbefore'
	bad-pointers
	shows 'before after|'
}

survives_a_flood() {
	local times

	attach "$1" 16x2 "$A00"
	come_to_rest
	flood "$2" $((200 * SCALE))
	is_usable
	times=$(flood "$2" endless)
	at_most "another writer's update, in us" 20000000 "${times% *}"
	at_most 'dying, in us' 20000000 "${times#* }"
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
