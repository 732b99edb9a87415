# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Ending with no new display: the likeliest cause, and what to do about it.

lost_contact() {
	die "the display stopped answering" "Check for a loose wire." "$RUN_AGAIN"
}

if_not_a_display() {
	echo "If $1 is some other device, answer no when asked about it."
}

blame_supply() {
	die "the display shows nothing, so its supply is probably too low" \
		"Most displays need 5 V. On 3.3 V they light up, but never show anything." \
		"With the power off, check that its VCC (or VDD) wire goes to 5 V." \
		"$(if [ -n "$pins" ]; then
			echo "Check too that its pin 3 goes to the middle leg of the trimmer."
		else
			echo "On a Raspberry Pi, SDA and SCL then need a level shifter."
			echo "Never give 5 V to a display that is made for 3.3 V only."
			if_not_a_display "$address"
		fi)" "The wiring is in $MANUAL/wiring.rst." "$RUN_AGAIN"
}

blame_gpio_wires() {
	die "the display on the GPIO pins showed no test" \
		"Check each wire against the numbers that you gave, and that R/W is on ground." \
		"The wiring is in $MANUAL/wiring.rst." "$RUN_AGAIN"
}

# blame_board ADDRESS
blame_board() {
	die "something answers at $1, but it showed none of the tests" \
		"Check the solder joints between the display and any small board on its back." \
		"$(if_not_a_display "$1")" "More causes are in $MANUAL/troubleshooting.rst." "$RUN_AGAIN"
}

# pass_over ADVICE: the user has chosen not to look somewhere. That may have been a mistake,
# so keep ADVICE for the message that says that nothing was found.
pass_over() {
	passed_over="$passed_over
$1"
}

blame_bus() {
	[ -n "$bus" ] || die "no display was found: the I2C pins are switched off" \
		"Put dtparam=i2c_arm=on in $firmware/config.txt, and reboot." "$RUN_AGAIN"
	die "no display was found: nothing answers on I2C bus $bus" \
		"With the power off, check:" \
		"  - the four wires, GND, VCC, SDA and SCL, at both ends;" \
		"  - that SDA and SCL are not swapped. On a Raspberry Pi, SDA is pin 3 and SCL pin 5;" \
		"  - that a level shifter has both its supplies: 3.3 V on LV, and 5 V on HV." \
		"If the display is on another bus, add --bus and its number.$passed_over" \
		"The wiring is in $MANUAL/wiring.rst." "$RUN_AGAIN"
}

give_up() {
	[ -z "$unreadable" ] || blame_board "$unreadable"
	[ -z "$lost" ] || lost_contact
	if [ -n "$kept" ]; then
		printf '\nNothing was changed.\n'
		exit 0
	fi
	[ -z "$declined" ] ||
		die "no display was found: you chose not to try $declined, which answers" \
			"If that is the display, answer yes next time." "$RUN_AGAIN"
	[ -z "$taken" ] || die "no display was found: another driver has $taken" \
		"If that is the display, take out the line or rule that gives it to that driver," \
		"and reboot." "$RUN_AGAIN"
	blame_bus
}
