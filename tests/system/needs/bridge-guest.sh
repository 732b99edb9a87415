# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# What the suites of lcd-bridge share. A suite sources /tests/bridge.sh.

LINK=/run/lcd-bridge/tty STARTED=''

mkdir -p /dev/pts
[ -e /dev/pts/ptmx ] || mount -t devpts devpts /dev/pts

# start COMMAND...: in the background as $!, until the case ends.
start() {
	"$@" &
	STARTED="$! $STARTED"
	trap stop_all EXIT
}

stop() {
	kill "$1"
	wait "$1" || :
}

# The latest first, so that a client goes before its server.
stop_all() {
	local pid

	for pid in $STARTED; do
		stop "$pid" 2>/dev/null || :
	done
}

# start_bridge [OPTION...]
# shellcheck disable=SC2120 # most take none
start_bridge() {
	start lcd-bridge "$@" $LINK
	BRIDGE=$!
	eventually 5 test -e $LINK
}

# say FORMAT [ARGUMENT...]: as a client that comes and goes, and then wait for the glass.
say() {
	[ -L $LINK ] || fail 'the bridge has gone'
	# shellcheck disable=SC2059 # the point of it
	printf "$@" >$LINK
	usleep 400000
}

# soon COMMAND...: it succeeds within 10 s. Each try costs the host several processes.
soon() {
	local tries=20

	until usleep 500000 && "$@"; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || fail "never came true: $*; the glass shows [$(glass)]"
	done
}

comes_to_show() {
	soon is_showing "$1"
}

row_has() {
	sim_row 0 "$1" | grep -qE "$2"
}

# dots ROW COLUMN: of the glyph in that cell, or nothing.
dots() {
	sim_glyphs 0 | awk -v row="$1" -v column="$2" '$1 == row && $2 == column { print $4 }'
}

# The pictures in the first row: a ROM code, or the dots of a glyph.
pictures() {
	local column=0 code

	for code in $(sim_hex 0 | head -n 1); do
		case $code in 0?) dots 0 $column ;; *) echo "$code" ;; esac
		column=$((column + 1))
	done | xargs
}

# pictures_of FORMAT: those that the driver shows for that UTF-8.
pictures_of() {
	send "\f$1"
	pictures
	send '\f'
}

has_pictures() {
	[ "$(pictures)" = "$1" ]
}

# bridge_count KEY: from its /proc/PID/status.
bridge_count() {
	sed -n "s/^$1:[[:space:]]*//p" "/proc/$BRIDGE/status"
}

never_wakes() {
	local before

	before=$(bridge_count voluntary_ctxt_switches)
	sleep 30
	same "times that the bridge has slept" "$before" "$(bridge_count voluntary_ctxt_switches)"
	same "its state" 'S (sleeping)' "$(bridge_count State)"
}

# leaves_driver_alone COMMAND...: the bus carries nothing, and the driver does not even wake.
leaves_driver_alone() {
	local before

	come_to_rest
	sim_i2c 1 zero
	before=$(counter wakeups)
	"$@"
	same messages 0 "$(sim_i2c_get 1 messages)"
	same "the driver's wake-ups" "$before" "$(counter wakeups)"
}

# A loss of power that no message notices is mended within the repair period.
heals() {
	sim_control 0 unplug plug
	! "$@" || fail "the fault did no harm"
	sleep 1
	soon "$@"
	sim_control 0 forgive
}
