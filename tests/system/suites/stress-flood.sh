# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.1
# needs: flood
#
# What a flood costs, on an exact clock: 0.4 MB against 4, or 10 against 100 with TEST_SCALE=25.

is_usable() {
	send '\033[LIstill\nhere'
	shows 'still|here||'
}

# pour KIND KILOBYTES: sets $took.
pour() {
	local waited fall

	flood "$1" "$2" >/tmp/figures
	read -r took waited fall </tmp/figures
	echo "# $2 kB in $took us, then fsync in $waited us; free memory fell by $fall kB at most"
	at_most 'fsync, in us' 300000 "$waited"
	at_most 'memory, in kB' 1024 "$fall"
	is_usable
}

is_linear() {
	local took small

	attach backpack 20x4 "$A00"
	pour "$1" $((400 * SCALE))
	small=$took
	pour "$1" $((4000 * SCALE))
	at_most 'ten times the bytes, in us' $((small * 12)) "$took"
}

# yields BUS KIND
yields() {
	local times

	attach "$1" 20x4 "$A00"
	times=$(flood "$2" endless)
	echo "# another writer's update took ${times% *} us, and killing the flood ${times#* } us"
	at_most "another writer's update, in us" 200000 "${times% *}"
	at_most 'dying, in us' 20000 "${times#* }"
	is_usable
}

check 'random bytes take linear time and constant memory' is_linear random
check 'ESC[LI takes linear time and constant memory' is_linear reinit
check 'endless random bytes starve nobody, and can be killed' yields gpio4 random
check 'endless random bytes starve nobody on a backpack' yields backpack random
check 'endless ESC[LI starves nobody, and can be killed' yields gpio4 reinit
