# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: limit|61|SMBus|one byte|full screen
#
# I2C adapters as they are.

TEXT='The quick brown fox \njumps over the lazy \ndog, 0123456789 time\ns over, and no more.'

# works BUS NUMBER LONGEST [ADAPTER WORD...]
works() {
	local bus=$1 number=$2 longest=$3

	shift 3
	[ $# -eq 0 ] || sim_i2c "$number" "$@"
	attach "$bus" 20x4
	send "$TEXT"
	shows 'The quick brown fox|jumps over the lazy|dog, 0123456789 time|s over, and no more.'
	at_most 'the longest message' "$longest" "$(sim_i2c_get "$number" longest_bytes)"
	has counters '^errors 0$' "$(cat /sys/kernel/debug/auxlcd/lcd)"
}

slowest_part() {
	sim_i2c "$2" hz="$3"
	COMPATIBLE=hit,hd44780 attach "$1" 16x2 '' part=lm016l start=pending0
	send 'LM016L\nat 160 kHz'
	shows 'LM016L|at 160 kHz'
}

batches() {
	attach backpack 20x4
	echo 0 >"$SYS/repair_ms"
	send '\f'
	sim_i2c 1 zero
	send "$TEXT"
	at_most messages 8 "$(sim_i2c_get 1 messages)"
	at_most 'the longest hold on the bus' 6000000 "$(sim_i2c_get 1 longest_ns)"
}

for target in backpack st7032; do
	check "$target: a declared limit of 10 bytes" works $target 1 10 max_write=10
	check "$target: the CP2112's undeclared 61" works $target 1 61 type=cp2112
	check "$target: SMBus with I2C blocks" works $target 1 33 type=i801
	check "$target: SMBus with words at most" works $target 1 3 type=piix4
	check "$target: 100 kHz that is really 160" works $target 1 61 hz=160000
	check "$target: 100 kHz that is really 40" works $target 1 61 hz=40000
done
check 'backpack: one byte at a time' works backpack 1 1 max_write=1
check 'backpack: 400 kHz' works backpack400 0 61
check 'backpack: 400 kHz that is really 440' works backpack400 0 61 hz=440000
check 'backpack: an undeclared 400 kHz' works usb 3 61 hz=400000
check 'backpack: an undeclared 50 kHz' works usb 3 61 hz=50000
check 'st7032: 400 kHz' works st7032-400 0 61
check 'an LM016L at 100 kHz that is really 160' slowest_part backpack 1 160000
check 'an LM016L at 400 kHz' slowest_part backpack400 0 400000
check 'a full screen takes few messages, none longer than 6 ms' batches
