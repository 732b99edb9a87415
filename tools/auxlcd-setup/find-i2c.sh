# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Finding the bus and the address.

# The buses that the overlays' parameter "bus" knows; see dts/i2c-bus.dtsi.
choose_bus_parameter() {
	case $bus in
	[0-6] | 10 | 11) bus_choice=bus=$bus ;;
	*) config='' ;;
	esac
}

# Sets $header to the number of the header's bus, if that is on.
find_header_bus() {
	node=$(bus_parameter)
	node=${node#*=}
	[ -n "$node" ] || [ ! -e "$TREE/__symbols__/i2c_arm" ] ||
		node=$(tr -d '\0' <"$TREE/__symbols__/i2c_arm")
	for adapter in "$I2C_DEVICES"/i2c-*; do
		[ "$(readlink -f "$adapter/of_node")" = "$TREE$node" ] || continue
		header=${adapter##*-}
		return 0
	done
	return 1
}

use_header_bus() {
	header=''
	if ! find_header_bus && [ "${bus:-1}" = 1 ]; then
		echo "Switching the I2C pins on, until the next boot."
		dtparam i2c_arm=on && soon find_header_bus ||
			echo "They did not come on. Put dtparam=i2c_arm=on in $config and reboot." >&2
	fi
	bus=${bus:-$header}
	# Fall back to bus 1. Some device trees have the alias i2c1, but not the label
	# i2c_arm by which find_header_bus knows the header's bus.
	[ -n "$bus" ] || [ ! -e "$I2C_DEVICES/i2c-1" ] || bus=1
	if [ "$bus" = "$header" ]; then
		bus_choice=$(bus_parameter)
		bus_choice=${bus_choice#,}
	elif [ -e "$TREE/aliases/i2c$bus" ]; then
		choose_bus_parameter
	else
		config=''
	fi
}

ask_for_bus() {
	set -- "$I2C_DEVICES"/i2c-*
	[ -e "$1" ] || return 0
	bus=${1##*-}
	[ $# -gt 1 ] || return 0
	[ ! -e "$I2C_DEVICES/i2c-1" ] || bus=1
	bus=${chosen_bus:-$bus}
	for adapter; do
		printf '  %s: %s\n' "${adapter##*-}" "$(cat "$adapter/name")"
	done
	until ask "Which of these I2C buses is the display on?" "$bus" &&
		is_number "$answer" 0 9999 && [ -e "$I2C_DEVICES/i2c-$answer" ]; do
		echo "Please answer with one of those numbers."
	done
	bus=$answer chosen_bus=$answer
}

# lcdctl's scan, with a line "ADDRESS STATE DRIVER CANDIDATE..." for each address, likeliest
# first. DRIVER is - if none is known. A candidate is BOARD:CONTROLLER:SPEAKS_I2C:OVERLAY.
scan() {
	lcdctl scan --json "$bus" | awk '
		function member(name,   value) {
			match($0, "\"" name "\": (\"[^\"]*\"|[a-z]+)")
			value = substr($0, RSTART + length(name) + 4, RLENGTH - length(name) - 4)
			if (value == "null")
				return ""
			gsub(/"/, "", value)
			gsub(/[^A-Za-z0-9._-]/, "_", value)
			return value
		}
		/"address":/ {
			at = member("address")
			state = member("light") != "" ? "answers" : member("state")
			rank = state == "unchecked" ? 4 : at == "0x27" ? 1 : at == "0x3f" ? 2 : 3
			driver = member("driver")
			found[at] = rank " " at " " state " " (driver == "" ? "-" : driver)
		}
		/"controller":/ {
			found[at] = found[at] " " member("board") ":" member("controller") ":" \
				member("speaks_i2c") ":" member("overlay")
		}
		END { for (at in found) print found[at] }' | sort | cut -d ' ' -f 2-
}

# try_address ADDRESS STATE DRIVER CANDIDATE...
try_address() {
	address=$1 state=$2 driver=$3
	shift 3
	candidates=$*
	echo
	case $state:$driver in
	answers:*)
		echo "Something answers at $address. Relay boards and sensors use such addresses too,"
		echo "and writing to one could switch it."
		agrees "Write to $address, to see if it is the display?" y ||
			{ declined=${declined:-$address} && return 1; }
		;;
	unchecked:*)
		echo "This machine cannot tell if anything is at $address, where a Grove display would be."
		agrees "Write to $address all the same, to see if it is the display?" n || {
			pass_over "If it is at $address, answer yes about that next time."
			return 1
		}
		;;
	held:auxlcd)
		agrees "The display at $address is in use by auxlcd. Set it up again?" y ||
			{ kept=1 && return 1; }
		release "$(device_path)"
		found=$(scan | sed -n "s/^$address //p")
		state=${found%% *} candidates=${found#* - }
		;;
	*)
		if [ "$driver" = - ]; then holder='a driver'; else holder="the driver $driver"; fi
		echo "$address is left alone: $holder has it."
		taken=${taken:-$address}
		return 1
		;;
	esac
	! find_board || return 0
	undo_loading
	if [ -n "$shown" ]; then
		unreadable=$address
	elif [ "$state" != unchecked ]; then
		lost=1
	fi
	return 1
}

search_bus() {
	[ -e "$I2C_DEVICES/i2c-$bus" ] ||
		die "there is no I2C bus $bus" "ls $I2C_DEVICES lists those that are on."
	[ -e "/dev/i2c-$bus" ] || { modprobe i2c-dev && soon test -e "/dev/i2c-$bus"; } ||
		die "there is no /dev/i2c-$bus" "Check that this kernel has the module i2c-dev."

	echo "Looking on I2C bus $bus."
	for place in $(scan | tr ' ' ,); do
		# shellcheck disable=SC2046 # names from lcdctl
		! try_address $(echo "$place" | tr , ' ') || return 0
	done
	return 1
}

# If no display was found on a bus that the user chose from the list, asks for another.
# Succeeds if the user names one.
chooses_another_bus() {
	[ -n "$chosen_bus" ] && [ -z "$unreadable$lost$kept" ] || return 1
	searched=$bus
	printf '\nNo display was found on bus %s. Choose another, or the same to stop.\n' "$bus"
	ask_for_bus
	[ "$bus" != "$searched" ] && declined='' taken=''
}

find_on_i2c() {
	[ -z "$bus" ] || only_i2c=1
	if [ -n "$config" ]; then
		use_header_bus
	elif [ -z "$bus" ]; then
		ask_for_bus
	fi
	[ -n "$bus" ] || return 1
	until search_bus; do
		chooses_another_bus || return 1
	done
}
