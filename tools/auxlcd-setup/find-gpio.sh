# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# A display that is wired straight to the header. Nothing can find it, so the user says.

USUAL_PINS='20 21 6 13 19 26'

# are_free_pins PIN...: each is a GPIO of the header, and none comes twice.
are_free_pins() {
	seen=' '
	for pin; do
		is_number "$pin" 0 27 || return 1
		case $seen in *" $pin "*) return 1 ;; esac
		seen="$seen$pin "
	done
}

take_six_pins() {
	case $answer in *[!0-9,\ ]*) return 1 ;; esac
	# shellcheck disable=SC2046 # only digits are left
	set -- $(echo "$answer" | tr , ' ')
	[ $# -eq 6 ] && are_free_pins "$@" && pins=$*
}

# ask_for_pin QUESTION LIKELIEST: ask for one more GPIO, and leave it in $answer. That is
# empty if the user says "none".
ask_for_pin() {
	while :; do
		ask "$1" "$2"
		! is_none || { answer='' && return; }
		# shellcheck disable=SC2086 # numbers
		! are_free_pins $pins $light_pin "$answer" || return 0
		[ -z "$yes" ] || die "GPIO $answer is taken" "Run it again without --yes."
		echo 'Please answer with a GPIO from 0 to 27 that has no other job, or with "none".'
	done
}

# Asks twice, since a mistaken yes would replace the existing display's line in config.txt.
wants_it_again() {
	agrees "There is a display on GPIO already (number $instance). Set it up again?" y &&
		agrees "What you answer next will replace its settings. Is that right?" y
}

# Each display on GPIO needs an instance of its own, or their nodes merge.
choose_instance() {
	for instance in 1 2 3 4; do
		[ -e "$(gpio_device $instance)" ] || return 0
		if wants_it_again; then
			release "$(gpio_device $instance)"
			return
		fi
		kept=1
		[ -e "$(gpio_device $((instance + 1)))" ] ||
			agrees "Is there another one to add, on other pins?" n || break
	done
	return 1
}

# ask_for_light_pin LIKELIEST
ask_for_light_pin() {
	light_pin=''
	ask_for_pin "Which GPIO switches the backlight, if any? In the manual it is 12." "$1"
	light_pin=$answer
}

# Fails if the display is on no GPIOs after all.
ask_for_pins() {
	echo "Give GPIO (BCM) numbers, not places on the header. Enter takes the manual's."
	echo 'Answer "none" if the display is not wired that way after all.'
	until ask "Which GPIOs are RS, E, D4, D5, D6 and D7 on?" "$USUAL_PINS" && take_six_pins; do
		! is_none || return 1
		echo "Please answer with six different numbers from 0 to 27."
	done
	ask_for_light_pin none
}

light_follows_pin() {
	direct backlight off || lost_contact
	if agrees "Did the backlight just go off?" y; then follows=y; else follows=n; fi
	show_again
	[ $follows = y ]
}

# A light that is off, or that stays on, may be on another GPIO than the user said.
check_light_pin() {
	if [ "$light" = lit ]; then
		[ -n "$light_pin" ] && ! light_follows_pin || return 0
	fi
	echo "Then check where the backlight's wire goes. If to no GPIO, answer \"none\"."
	first_pin=$light_pin
	ask_for_light_pin "${light_pin:-none}"
	[ "$light:$light_pin" != "dark:$first_pin" ] || tell_of_darkness
}

try_pins() {
	address='' board='' controller=hd44780 five_volt='' on_bus='' overlay=auxlcd-gpio
	is_readable "those pins" || is_readable_as_ks0073
}

find_on_gpio() {
	[ -z "${only_i2c:-}$unreadable$lost" ] || return 1
	echo
	if [ -z "$config" ]; then
		echo "A display on GPIO pins cannot be set up here; see $MANUAL/binding.rst."
		return 1
	fi
	echo "No ${kept:+other }display was found on I2C, the connection with four wires."
	echo "Say yes next only if yours has ten wires or more: the pins will be driven, and"
	echo "relay boards use the same ones. The display's R/W must be on ground."
	[ -n "$yes" ] || [ ! -e "$(gpio_device 1)/driver" ] || kept=1
	pass_over "If it is wired straight to the GPIO pins, say so next time."
	agrees "Is the display wired straight to the GPIO pins?" n && choose_instance || return 1

	ask_for_pins || { undo_loading; return 1; }
	! find_board || return 0
	[ -n "$shown" ] || die "those pins cannot be used" \
		"If something else has one of them, gpioinfo says what." "$RUN_AGAIN"
	blame_gpio_wires
}
