# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# The greeting, which proves every answer before anything is kept.

# greet COMMAND...: shows the greeting. COMMAND is lcdctl with the options for this display.
# The symbols in the corner prove the size and the ROM.
greet() {
	text='Hello!'
	[ "$columns" -lt 16 ] || text='Hello, world!'
	[ "$columns" -lt 16 ] || [ "$rows" -lt 2 ] || text="$text\\nauxlcd works"
	"$@" print --verbatim -- "$(printf '\f%b%b%s' "$text" "$(to_corner)" "$(greeting_symbols)")"
}

# With --yes, nobody has looked at the ROM.
greeting_symbols() {
	[ -n "$yes" ] || [ "$columns" -lt 8 ] || rom_symbols "$rom"
}

# A display that stays dark may only lack its jumper.
stays_dark() {
	if [ -z "$was_dark" ]; then
		was_dark=1
		return 1
	fi
	tell_of_darkness
	agrees "Go on with the light off?" y ||
		die "the backlight does not come on" "Check that jumper, or those wires." "$RUN_AGAIN"
}

greeting_is_right() {
	symbols=$(greeting_symbols)
	printf '\nThe display should say "Hello"%s.\n' \
		"${symbols:+, with $symbols in its bottom right corner}"
	choose "Is that there, and lit?" 1 "yes, and it is lit" "yes, but the backlight is off" \
		"no" "yes, and this display has no backlight"
	case $answer in
	2) stays_dark ;;
	3) return 1 ;;
	esac
}

go_back() {
	take_out
	printf '\nThen an earlier answer may be wrong. Nothing has been kept: back to the first test.\n'
	! find_board || return 0
	[ -n "$shown" ] || lost_contact
	[ -z "$pins" ] || blame_gpio_wires
	blame_board "$address"
}

prove_display() {
	for round in 1 2 3; do
		[ $round = 1 ] || go_back
		measure_glass || continue
		load_display
		! greeting_is_right || return 0
	done
	die "the display shows a short test, but not the rest" \
		"Check for a loose wire, and that its supply is steady." \
		"More causes are in $MANUAL/troubleshooting.rst." "$RUN_AGAIN"
}
