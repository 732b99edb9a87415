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
	# Never unbind the stock driver: if a program has its device open, the kernel would
	# crash at the next write.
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

# The entry of dtoverlay's list for this display, if it is the last. Taking out any other
# would take out every later one too, and load those devices afresh under other names.
removable_overlay() {
	if [ -z "$pins" ]; then
		place="addr=$address${bus_choice:+ $bus_choice} (controller|display_|pin_|split|five|rom)"
	elif [ "$instance" = 1 ]; then
		place='auxlcd-gpio +[^i ]'
	else
		place="auxlcd-gpio +instance=$instance "
	fi
	dtoverlay -l 2>/dev/null | tail -n 1 | grep -E '^[0-9]+: +auxlcd-' | grep -E " $place"
}

# Removes the device, and sets $removed to what is needed to add it again: the arguments for
# dtoverlay, or the name for new_device.
remove_device() {
	if [ -e "$device/of_node" ]; then
		entry=$(removable_overlay) && dtoverlay -r "${entry%%:*}" && removed=${entry#*:}
	else
		removed=$(cat "$device/name") && tell "$I2C_DEVICES/i2c-$bus/delete_device" "$address"
	fi
}

# Removes the device that this run has added, if the user has not yet confirmed that it
# works.
take_out() {
	[ -z "$half_bound" ] || remove_device || tell "$device/driver/unbind" "${device##*/}" || true
	half_bound=''
}

# Restores the device that was there before this run, if this run has removed or unbound it.
put_back() {
	# shellcheck disable=SC2086 # lists of words
	case $replaced in
	'') ;;
	*auxlcd-*) (set -f && dtoverlay $replaced) ;;
	*) tell "$I2C_DEVICES/i2c-$bus/new_device" "$replaced $address" ;;
	esac
	# shellcheck disable=SC2086 # a list of settings
	[ -z "$released" ] ||
		{ probe "$released" && soon find_node "$released" && set_attributes $settings; }
	released='' replaced=''
}

undo_loading() {
	take_out
	put_back
}

# Signals wait, so that $half_bound is right whenever one ends the program.
add_device() {
	trap 'stopped=1' HUP INT TERM
	# shellcheck disable=SC2046 # a list of parameters
	if [ -n "$config" ] &&
		(trap '' HUP INT TERM && dtoverlay "$overlay" $(overlay_parameters)); then
		half_bound=overlay
	elif name=$(new_device_name) && tell "$I2C_DEVICES/i2c-$bus/new_device" "$name $address"; then
		half_bound=new_device
	fi
	trap stop HUP INT TERM
	[ -z "${stopped:-}" ] || stop
	[ -n "$half_bound" ]
}

start_device() {
	# shellcheck disable=SC2046 # a list of settings
	soon find_node "$device" && set_attributes $(attributes) && soon test -c "$lcd" &&
		greet lcdctl --device "$lcd"
}

# Shows the greeting: through the driver, if that can have the new settings before a reboot.
load_display() {
	[ -n "$config" ] || new_device_name >/dev/null ||
		die "only a device tree node can describe this display" "See $MANUAL/binding.rst."
	device=$(device_path)
	if [ -e "$device" ] && remove_device; then
		replaced=${replaced:-$removed}
	fi

	if [ -e "$device" ] || ! add_device; then
		[ -e "$device" ] || refuse_if_needed_now
		greet direct --rom "$rom" --size "${columns}x$rows" ${split:+--split-row} || lost_contact
	else
		start_device || die "the driver did not take the display" \
			"Check the wires; sudo dmesg | tail gives the cause. After an upgrade, reboot first."
	fi
}

refuse_if_needed_now() {
	[ -n "$config" ] || die "cannot add the display at $address" "See: sudo dmesg | tail"
	[ -z "$try" ] || die "the display cannot be loaded without a reboot" "Leave out --try."
}

reuse_device() {
	[ -e "$device" ] || return 1
	probe "$device" || true
	start_device || return 1
	echo "Until the next boot, Linux keeps the board and pins that it had for this display."
	echo "If you have changed those, it will look wrong until then."
}

# The user has seen the greeting, so the display stays.
settle_display() {
	echo
	is_loaded=$half_bound half_bound='' released='' replaced=''
	if [ -z "$is_loaded" ] && ! reuse_device; then
		lcd=''
		refuse_if_needed_now
		echo "The display cannot be used before a reboot. What follows sets it up for then."
		return
	fi
	outcome="The display works as $lcd until the next boot."
	echo "The display works, as $lcd."
}
