# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Giving the display to the driver now, and taking that back if it goes wrong.

# soon COMMAND...: it succeeds within two seconds.
soon() {
	tries=20
	until "$@"; do
		[ $((tries -= 1)) -gt 0 ] || return 1
		sleep 0.1
	done
}

# tell FILE TEXT: a write to sysfs that may be refused.
tell() {
	{ echo "$2" >"$1"; } 2>/dev/null
}

# release DEVICE: lcdctl cannot have what a driver holds.
release() {
	[ -e "$1/driver" ] || return 0
	# An open file does not pin the stock driver, which would crash at the next write.
	[ "$(basename "$(readlink "$1/driver")")" = auxlcd ] ||
		die "another driver has that display" "Reboot, so that auxlcd gets it."
	released=$1 settings=''
	for attribute in geometry charset write_mode; do
		settings="$settings $attribute=$(cat "$1"/misc/*/$attribute)"
	done
	tell "$1/driver/unbind" "${1##*/}" || die "auxlcd does not let go of the display" "See dmesg."
}

# find_node DEVICE: sets $sys to its folder of attributes, and $lcd to its file.
find_node() {
	set -- "$1"/misc/*
	[ -e "$1" ] && sys=$1 lcd=/dev/${1##*/}
}

# set_attributes NAME=VALUE...
set_attributes() {
	for setting; do
		tell "$sys/${setting%%=*}" "${setting#*=}" || return 1
	done
}

probe() {
	tell "$1/subsystem/drivers_probe" "${1##*/}"
}

undo_loading() {
	case $half_bound in
	overlay) dtoverlay -r "$(overlay_name)" ;;
	new_device) tell "$I2C_DEVICES/i2c-$bus/delete_device" "$address" ;;
	esac
	# shellcheck disable=SC2086 # a list of settings
	[ -z "$released" ] || { probe "$released" && find_node "$released" && set_attributes $settings; }
	half_bound='' released=''
}

# Signals wait, so that $half_bound is right whenever one ends the program.
add_device() {
	trap 'stopped=1' HUP INT TERM
	# shellcheck disable=SC2046 # a list of parameters
	if [ -n "$config" ] &&
		(trap '' HUP INT TERM && dtoverlay "$(overlay_name)" $(overlay_parameters)); then
		half_bound=overlay
	elif name=$(new_device_name) && tell "$I2C_DEVICES/i2c-$bus/new_device" "$name $address"; then
		half_bound=new_device
	fi
	trap stop HUP INT TERM
	[ -z "${stopped:-}" ] || stop
	[ -n "$half_bound" ]
}

greet() {
	if [ "$columns" -ge 16 ]; then
		printf 'Hello, world!\nauxlcd is ready\n'
	else
		printf 'Hello!\n'
	fi | lcdctl --device "$lcd" print
}

start_device() {
	# shellcheck disable=SC2046 # a list of settings
	soon find_node "$device" && set_attributes $(attributes) && soon test -c "$lcd" && greet
}

# The number of the overlay that an earlier run loaded for this display, if there is one.
earlier_overlay() {
	if [ -z "$pins" ]; then
		place="addr=$address${bus_choice:+ $bus_choice} (controller|display_|pin_|split|five|rom)"
	elif [ "$instance" = 1 ]; then
		place='auxlcd-gpio +[^i ]'
	else
		place="auxlcd-gpio +instance=$instance "
	fi
	dtoverlay -l 2>/dev/null | grep -E '^[0-9]+: +auxlcd-' | grep -E " $place" | sed -n '$s/:.*//p'
}

remove_device() {
	if [ ! -e "$device/of_node" ]; then
		tell "$I2C_DEVICES/i2c-$bus/delete_device" "$address"
	else
		number=$(earlier_overlay)
		[ -z "$number" ] || dtoverlay -r "$number"
	fi
}

# A node that Linux booted with cannot be replaced while it runs.
reuse_device() {
	echo "The device tree already has this display: a new board or pins need a reboot."
	probe "$device" || true
	released=''
	start_device
}

load_display() {
	echo
	[ -n "$config" ] || new_device_name >/dev/null ||
		die "only a device tree node can describe this display" "See the manual's binding.rst."
	[ -d /sys/module/auxlcd ] || modprobe auxlcd ||
		die "the module auxlcd does not load" "Check that dkms status lists it for $(uname -r)."
	device=$(device_path)
	[ ! -e "$device" ] || remove_device || true

	if [ -e "$device" ]; then
		reuse_device || lcd=''
	elif released='' && add_device; then
		start_device || die "the driver did not take the display" \
			"Check the wires; sudo dmesg | tail gives the cause. After an upgrade, reboot first."
		half_bound=''
	else
		lcd=''
	fi
	if [ -z "$lcd" ]; then
		[ -n "$config" ] || die "cannot add the display at $address" "See: sudo dmesg | tail"
		[ -z "$try" ] || die "the display cannot be loaded without a reboot" "Leave out --try."
		echo "The display cannot be loaded now. It will be at the next boot, by what follows."
		return
	fi
	outcome="The display works as $lcd until the next boot."
	printf 'The display is %s, and should say "Hello". Try:\n\n    echo "21°C" > %s\n' "$lcd" "$lcd"
}
