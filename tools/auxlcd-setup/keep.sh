# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Making the display permanent, and what is offered after that.

# offer FILE LINES
offer() {
	printf '\nThis, in %s, sets the display up at every boot:\n\n' "$1"
	printf '%s\n\n' "$2" | sed 's/^./    &/'
}

# wants_it_written FILE y|n
wants_it_written() {
	if [ -z "$try" ] && agrees "Write it there?" "$2"; then
		outcome="$outcome $1 is as it was." stored=1
		return
	fi
	echo "No file was written. To keep the display after a reboot, run sudo auxlcd-setup again."
	return 1
}

rule_file() {
	echo "/etc/udev/rules.d/61-auxlcd-$bus-00${address#0x}.rules"
}

is_our_rule() {
	grep -qsxF "$MARK I2C $bus:$address" "$1"
}

# A rule from an earlier run would put its size and ROM in place of those in config.txt.
remove_rule() {
	rule=$(rule_file)
	is_our_rule "$rule" || return 0
	mv -f "$rule" "$rule.auxlcd-previous" || cannot_write "$rule"
	echo "That replaces $rule, which is kept as $rule.auxlcd-previous."
}

keep_in_config() {
	key="I2C $bus:$address"
	[ -z "$pins" ] || key="GPIO $instance"
	# shellcheck disable=SC2046 # a list of parameters
	lines=$(fold_overlay "$overlay" $(overlay_parameters))
	offer "$config" "$lines"
	advised=y
	offer_to_comment_out "$key" || advised=n
	point_out_others "$key"
	wants_it_written "$config" $advised || return 0
	write_config "$key" "$lines"
	remove_rule
	outcome="The display is set up in $config."
	echo "$outcome"
	[ "$config" = "$firmware/config.txt" ] ||
		echo "Run sudo dpkg-reconfigure raspi-firmware, which copies it to config.txt."
}

# Bus numbers can change between boots, so the rule matches the adapter's name too. Digits
# and punctuation in that name become wildcards.
udev_rule() {
	printf 'ACTION=="add", SUBSYSTEM=="i2c", KERNEL=="i2c-%s", ' "$bus"
	ischroot 2>/dev/null ||
		printf 'ATTR{name}=="%s", ' "$(sed 's/[^A-Za-z ]\{1,\}/*/g' "$I2C_DEVICES/i2c-$bus/name")"
	printf 'ATTR{new_device}="%s %s"\n' "$name" "$address"
	printf 'ACTION=="add", SUBSYSTEM=="misc", KERNELS=="%s"' "$client"
	for setting in $(attributes); do
		printf ', ATTR{%s}="%s"' "${setting%%=*}" "${setting#*=}"
	done
}

keep_as_rule() {
	name=$(new_device_name) ||
		die "only a device tree node can describe this display" "See $MANUAL/binding.rst."
	client=$bus-00${address#0x}
	rule=$(rule_file) lines=$(udev_rule)
	offer "$rule" "$lines"
	wants_it_written "$rule" y || return 0
	mkdir -p "${rule%/*}" || cannot_write "$rule"
	[ ! -e "$rule" ] || is_our_rule "$rule" || back_up "$rule"
	replace_file "$rule" printf '%s\n' "$MARK I2C $bus:$address" "$lines" || cannot_write "$rule"
	outcome="The display is set up in $rule."
	echo "$outcome"
}

keep_display() {
	if [ -n "$config" ]; then keep_in_config; else keep_as_rule; fi
}

# Offers to start lcd-status.service. That service writes only to /dev/lcd, so it is offered
# only for the first display. Nor is it offered if one of our units is enabled already: it
# would take the display away from lcd-bridge.
offer_status() {
	# shellcheck source=packaging/units.sh
	. "$lib/units.sh"
	[ "$lcd" = /dev/lcd ] && systemd_is_running && is_our_unit lcd-status.service || return 0
	for unit in $UNITS; do
		! systemctl --quiet is-enabled "$unit" 2>/dev/null || return 0
	done
	echo
	agrees "Show this machine's address, load and temperature on it, from now on?" n || return 0
	systemctl enable --now lcd-status ||
		die "the status display did not start" "See: systemctl status lcd-status"
	status_runs=1
}

offer_group() {
	user=${SUDO_USER:-root}
	[ "$user" != root ] && groups=$(id -nG -- "$user" 2>/dev/null) || return 0
	case " $groups " in *" video "*) return 0 ;; esac
	echo
	agrees "Add $user to group video, which may write to the display?" y || return 0
	usermod -a -G video -- "$user" || die "cannot add $user to group video" "Check that it exists."
	echo "That takes effect when $user next logs in."
}

offer_extras() {
	offer_status
	offer_group
}

# instruct SENTENCE COMMAND
instruct() {
	printf '\n%s\n\n    %s\n' "$1" "$2"
}

tell_last_step() {
	if [ -n "$status_runs" ]; then
		instruct "To stop the status display, when you want to show your own text:" \
			"sudo systemctl disable --now lcd-status"
	elif [ -n "$lcd" ]; then
		instruct "Now try:" "echo \"21°C\" > $lcd"
	elif [ -n "$stored" ]; then
		instruct "Now reboot:" "sudo reboot"
	fi
}
