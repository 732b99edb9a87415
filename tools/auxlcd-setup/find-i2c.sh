# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Finding the bus, the address and the board.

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
		echo "Switching the header's I2C on, until the next boot."
		dtparam i2c_arm=on && soon find_header_bus ||
			echo "It did not come on. Put dtparam=i2c_arm=on in $config and reboot." >&2
	fi
	bus=${bus:-$header}
	# Some trees have the alias but not the label.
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
	for adapter; do
		printf '  %s: %s\n' "${adapter##*-}" "$(cat "$adapter/name")"
	done
	until ask "Which of these I2C buses is the display on?" "$bus" &&
		is_number "$answer" 0 9999 && [ -e "$I2C_DEVICES/i2c-$answer" ]; do
		echo "Please answer with one of those numbers."
	done
	bus=$answer
}

# lcdctl's scan, with a line "ADDRESS STATE CANDIDATE..." for each address, likeliest
# first. STATE is free, unsure or a driver; a candidate is BOARD:CONTROLLER.
scan() {
	lcdctl scan "$bus" | awk '
		/^0x/ { at = $1; state[at] = / held / ? $NF : / cannot / ? "unsure" : "free" }
		/ have their light/ { state[at] = "free" }
		/^  If / { chip = / the module / ? "aip31068" : "hd44780" }
		/ try it: / {
			found[at] = found[at] " " ($6 == "--controller" ? ":" $7 : \
				($6 == "--board" ? $7 : "common") ":" chip)
		}
		sub(/^ *other boards with that chip:/, "") {
			gsub(/,|$/, ":hd44780")
			found[at] = found[at] $0
		}
		END {
			for (at in state) {
				rank = state[at] == "unsure" ? 4 : at == "0x27" ? 1 : at == "0x3f" ? 2 : 3
				print rank, at, state[at] found[at]
			}
		}' | sort | cut -d ' ' -f 2-
}

# try_candidates CANDIDATE...
try_candidates() {
	for candidate; do
		board=${candidate%:*} controller=${candidate#*:} five_volt=''
		case $controller in
		st7032 | us2066)
			# The ST7032's booster is rated for 3.5 V.
			! agrees "Is the display's supply 5 V, and not 3.3 V?" n || five_volt=1
			;;
		esac
		! is_readable "${board:-$controller}" || return 0
	done
	[ "${1:-}" = common:hd44780 ] && board=common && is_readable_as_ks0073
}

# try_address ADDRESS STATE CANDIDATE...
try_address() {
	address=$1 state=$2
	shift 2
	echo
	case $state in
	free)
		echo "Something answers at $address. Relay boards and sensors use such addresses too,"
		echo "and writing to one could switch it."
		agrees "Write to $address, to see if it is the display?" y || return 1
		;;
	unsure)
		echo "This adapter cannot look for a display at $address, such as a Grove or an ST7032."
		agrees "Write to $address, to see if it is the display?" n || return 1
		;;
	auxlcd)
		agrees "The display at $address is in use by auxlcd. Set it up again?" y || return 1
		release "$(device_path)"
		# shellcheck disable=SC2046 # names from lcdctl
		set -- $(scan | sed -n "s/^$address [^ ]*//p")
		;;
	*)
		echo "$address is left alone: the driver $state has it."
		return 1
		;;
	esac
	try_candidates "$@" || { undo_loading && return 1; }
}

find_on_i2c() {
	[ -z "$bus" ] || only_i2c=1
	if [ -n "$config" ]; then
		use_header_bus
	elif [ -z "$bus" ]; then
		ask_for_bus
	fi
	[ -n "$bus" ] || return 1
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

give_up() {
	die "no display was found" \
		"Check its supply (most need 5 V), each wire, and the contrast trimmer." \
		"For another I2C bus, give --bus. The manual is in $prefix/share/doc/auxlcd:" \
		"see wiring.rst and troubleshooting.rst."
}
