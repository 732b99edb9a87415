# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.1 6.12-debug
# only on 6.12-debug: on (busy4|usb|st7032|mcp23017)$|dfrobot|40x4 on gpio4|ks0073 .* on backpack400
# needs: campaign
#
# Seeded faults amid random writes: 560, or 10,080 with TEST_SCALE=18.
# Most displays get a short period, so that many faults fall in or just before a repair.

# shellcheck source=/dev/null
. /tests/binding.sh

FAULTS=16 seed=0

# heals BUS LAYOUT PART PERIOD
heals() {
	local round adapter='' result harmful=0 slowest=0

	case $1 in
	*400) adapter=$SIM/i2c0 ;;
	usb) adapter=$SIM/i2c3 ;;
	gpio? | busy?) ;;
	*) adapter=$SIM/i2c1 ;;
	esac
	attach_part "$1" "$2" "$3"
	find_binding

	# Binding afresh brings back a busy flag that was given up while the power was off.
	for round in $(seq "$SCALE"); do
		[ "$round" -eq 1 ] || { unbind && bind; }
		echo "$4" >"$SYS/repair_ms"
		result=$(campaign $((seed + round)) $FAULTS ${adapter:+"$adapter"})
		harmful=$((harmful + ${result% *}))
		[ "${result#* }" -le "$slowest" ] || slowest=${result#* }
	done

	[ $harmful -ge $((FAULTS * SCALE / 8)) ] || fail "only $harmful faults did any harm"
	echo "# $((FAULTS * SCALE)) healed, $harmful seen on the way; the slowest in $slowest of $4 ms"
	echo $((FAULTS * SCALE)) >>/tmp/healed
}

while read -r bus layout part period; do
	seed=$((seed + 1000))
	check "$part $layout on $bus" heals "$bus" "$layout" "$part" "$period" </dev/null
done <<END
gpio4 20x4 hd44780u 1000
gpio8 16x2 hd44780u 1000
busy4 16x2 hd44780u 1000
busy8 20x4 hd44780u 1000
gpio4 40x4 hd44780u 1000
gpio4 16x1-split hd44780u 1000
backpack 20x4 hd44780u 10000
backpack 40x4 hd44780u 2000
backpack400 16x1-split hd44780u 1000
usb 16x1 hd44780u 1000
expander 20x4 hd44780u 3000
gpio4 16x2 lm016l 1000
backpack 16x2 lm016l 1000
gpio4 24x4 ks0078 1000
gpio8 24x4 ks0078 1000
backpack 24x4 ks0078 2000
gpio4 20x4-ext ks0073 1000
backpack400 20x4-ext ks0073 1000
gpio8 24x4 hdm24416 1000
backpack 24x4 hdm24416 2000
gpio4 16x2 ws0010 2000
gpio8 20x4 ws0010 2000
backpack 20x2 ws0010 2000
st7032 16x2 st7032 1000
st7032-400 8x2 st7032 1000
mcp23008 20x4 hd44780u 2000
mcp23008-400 16x2 hd44780u 1000
mcp23017 16x2 hd44780u 2000
mcp23017-400 20x4 hd44780u 1000
aip31068 16x2 pca9633 1000
aip31068 16x2 sn3193 1000
aip31068-400 16x2 sgm31323 1000
aip31068-400 16x2 dfrobot 1000
us2066 20x4 us2066 1000
us2066-400 16x2 us2066 1000
END
[ ! -e /tmp/healed ] || awk '{ sum += $1 } END { print "# " sum " faults healed in all" }' /tmp/healed
