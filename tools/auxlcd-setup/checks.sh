# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# All that can be found wrong without the user, before the first question.

explain_missing_module() {
	# shellcheck source=packaging/kernels.sh
	. "$lib/kernels.sh"
	# shellcheck source=packaging/advice.sh
	. "$lib/advice.sh"
	if [ -n "$(modinfo auxlcd 2>/dev/null)" ]; then
		die "the driver is installed, but does not load" "For the cause, run: sudo dmesg | tail"
	elif is_too_wide; then
		die "the driver cannot be built here" "$(headers_advice)"
	elif lacks_headers; then
		die "the driver is not built" "$(tell_of_headers "$lib/setup")"
	fi
	die "the driver is not built for Linux $RUNNING; its build may have been interrupted" \
		"Build it, which takes a few minutes, with: sudo $lib/setup enable" "$RUN_AGAIN"
}

check_overlays() {
	[ -n "$(overlay_file auxlcd-i2c)" ] ||
		die "auxlcd's overlay files, which the Pi reads as it starts, are not in $firmware" \
			"Put them there with: sudo $lib/setup overlays" "$RUN_AGAIN"
}

# There must be room for a copy.
check_config() {
	file=$(readlink -f "$config") || cannot_write "$config"
	[ -e "$file" ] || return 0
	refuse_unless_text "$file"
	temporary=$file.new
	rm -f "$temporary" 2>/dev/null || true
	{ cat "$file" >"$temporary"; } 2>/dev/null || cannot_write "$file"
	rm "$temporary"
	temporary=''
}

check_machine() {
	set -- "$I2C_DEVICES"/i2c-*
	[ -n "$config" ] || [ -e "$1" ] ||
		die "no display was found: this machine has no I2C bus that is switched on" \
			"For a display on GPIO pins, see $MANUAL/binding.rst."
	lcdctl --version >/dev/null ||
		die "the program lcdctl does not run" "Install auxlcd again."
	[ -d /sys/module/auxlcd ] || modprobe auxlcd || explain_missing_module
	if [ -z "$config" ]; then
		[ -e "/dev/${1##*/}" ] || modprobe i2c-dev ||
			die "there is no /dev/${1##*/}" "Check that this kernel has the module i2c-dev."
	elif [ -z "$try" ]; then
		check_overlays
		check_config
	fi
}
