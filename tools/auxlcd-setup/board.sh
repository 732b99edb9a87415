# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Which board it is: showing a test in each board's way, until the user can read one.

attempt=0

show_test() {
	draw "Test $attempt" ${test_size:+--size "$test_size"}
}

show_again() {
	show_test || lost_contact
}

# Sets $light.
reads_test() {
	choose "Can you read \"Test $attempt\"?" 1 \
		"yes, and it is lit" "yes, but the backlight is off" "no"
	if [ "$answer" = 1 ]; then light=lit; else light=dark; fi
	[ "$answer" != 3 ]
}

# The ST7032 and the US2066 are set up differently for 5 V. The ST7032's voltage booster,
# for one, must then stay off: it is rated for 3.5 V.
ask_for_supply() {
	five_volt=''
	case $controller in
	st7032 | us2066) ! agrees "Is the display's supply 5 V, and not 3.3 V?" n || five_volt=1 ;;
	esac
}

# Asks about the supply again. A display that is set up for the wrong voltage can be
# readable, and yet be slowly damaged.
confirm_supply() {
	echo "This kind of display can be harmed if it is set up for the wrong supply."
	while :; do
		if [ -n "$five_volt" ]; then volts=5 other=''; else volts=3.3 other=1; fi
		! agrees "Does its VDD (or VCC) wire go to $volts V?" y || return 0
		five_volt=$other
	done
}

# The supply is blamed when the user has seen nothing twice.
ask_about_trimmer() {
	choose "What do you see as you turn it?" 2 "\"Test $attempt\"" \
		"blocks or other characters, but no \"Test $attempt\"" "nothing at all" \
		"it has no trimmer"
	[ "$answer" = 3 ] || return 0
	[ -z "$saw_nothing" ] || blame_supply
	saw_nothing=1
	echo "To be sure, turn it all the way to each end once more. Some take many turns."
	ask_about_trimmer
}

# Ask the user to turn the contrast trimmer, and succeed if the test can then be read.
# Whatever the board, a display with enough supply shows blocks at one end of the trimmer.
# After a wrong answer here we would try every board in vain, and then blame the wrong
# cause. So this is asked for each of the first two tests that cannot be read.
reads_after_trimming() {
	echo
	case $((trimmed += 1)) in
	1)
		echo "The contrast may be off. It is set by a trimmer: a small screw, often in a"
		echo "blue box on the back. Turn it slowly from end to end, and look closely:"
		echo "the light may be off."
		;;
	2) echo "Before going on, turn the trimmer from end to end with this test too." ;;
	*) return 1 ;;
	esac
	ask_about_trimmer
	case $answer in
	1) reads_test && return ;;
	2) echo "So it has power. Leave the trimmer where the blocks just begin to fade." ;;
	esac
	return 1
}

# After the first no, the usual causes are ruled out before any other board is tried.
reads_at_second_look() {
	speaks_i2c || { reads_after_trimming; return; }
	[ -z "$kind" ] || return 1
	# A trimmer means that it has a backpack. Ask about that before trying any
	# backpack's wiring: that test reads from the device, and a read hangs an AiP31068
	# until its power is switched off.
	if agrees_twice "Is there a small board with a tiny screw (a trimmer) on its back?" n \
		"To be sure, look at it from all sides. Do you see such a screw?"; then
		kind=backpack
		return 1
	fi
	kind=plain
	ask_for_supply
	show_again
	echo "Look once more, closely and from the side: the light may be off."
	reads_test
}

# is_readable WHAT [SIZE]. Each try has a number, since a wrong one leaves the last text there.
is_readable() {
	attempt=$((attempt + 1)) test_size=${2:-}
	show_test || return 1
	shown=1
	printf '\nTrying %s. The display should show "Test %s".\n' "$1" $attempt
	reads_test || reads_at_second_look || return 1
	if [ -n "$pins" ]; then check_light_pin; else tell_from_twin; fi
}

# A KS0073 needs a try of its own, with the controller setting ks0078, which covers both
# chips. On a 4-bit bus, the usual start-up sequence puts it in a low-power mode, in which
# it is too slow for an HD44780's timing.
is_readable_as_ks0073() {
	controller=ks0078 five_volt=''
	is_readable "a rarer kind of display, the KS0073" 20x4
}

# use_candidate BOARD:CONTROLLER:SPEAKS_I2C:OVERLAY
use_candidate() {
	board=${1%%:*} overlay=${1##*:} five_volt=''
	set -- "${1#*:}"
	controller=${1%%:*}
	case $1 in
	*:true:*) on_bus=1 ;;
	*) on_bus='' controller=hd44780 ;;
	esac
}

# use_plain CONTROLLER: selects the candidate that has this controller and no board name.
use_plain() {
	for plain in $candidates; do
		case $plain in ":$1:"*) use_candidate "$plain" ;; esac
	done
}

board_in_words() {
	if speaks_i2c; then
		echo "it as the kind of display called \"${board:-$controller}\""
	elif [ "$board" = common ]; then
		echo "the most usual wiring"
	else
		echo "the wiring of the board called \"$board\""
	fi
}

# Modules with the same controller differ only in their light, so one no serves for all.
is_ruled_out() {
	if speaks_i2c; then
		case $refused in *" $controller "*) ;; *) [ "$kind" = backpack ] ;; esac
	else
		[ "$kind" = plain ]
	fi
}

try_candidates() {
	refused=' '
	for candidate in $candidates; do
		use_candidate "$candidate"
		is_ruled_out && continue
		ask_for_supply
		! is_readable "$(board_in_words)" || return 0
		[ -z "$shown" ] || refused="$refused$controller "
	done
	[ "$kind" != plain ] || [ "$trimmed" -gt 0 ] || blame_supply
	case $candidates in common:*) ;; *) return 1 ;; esac
	use_candidate "${candidates%% *}"
	is_readable_as_ks0073
}

# Finds which board is at $address or on $pins. Sets $shown if any test could be sent.
find_board() {
	while :; do
		shown='' trimmed=0 saw_nothing='' kind='' second_enable='' split=''
		if [ -n "$pins" ]; then try_pins; else try_candidates; fi && return
		[ -n "$shown" ] || return 1
		printf '\nThat was the last test.\n'
		agrees "Try again, in case of a slip?" y || return 1
		[ -z "$pins" ] || ask_for_pins || return 1
	done
}
