# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Showing patterns, and asking what is on the glass.

attempt=0

# draw FORMAT [OPTION...]: the bytes go to the glass as they are.
draw() {
	# shellcheck disable=SC2059 # the patterns below
	pattern=$(printf "$1")
	shift
	direct --rom raw "$@" print --verbatim -- "$pattern"
}

lost_contact() {
	die "the display stopped answering" "Check for a loose wire."
}

# is_readable NAME [SIZE]. Each try has a number, since a wrong one leaves the last text there.
is_readable() {
	attempt=$((attempt + 1))
	printf '\nTrying %s. The display should show "Test %s".\n' "$1" $attempt
	draw "Test $attempt" ${2:+--size "$2"} || return 1
	speaks_i2c || echo "If it is blank or all blocks, turn its contrast trimmer from end to end."
	choose "Can you read \"Test $attempt\"?" 1 \
		"yes, and it is lit" "yes, but the backlight is off" "no"
	case $answer in
	1) tell_from_twin lit ;;
	2) tell_from_twin dark ;;
	*) return 1 ;;
	esac
}

# An HD44780's start on four wires slows a KS0073 down too much to follow it.
is_readable_as_ks0073() {
	controller=ks0078 five_volt=''
	is_readable "a KS0073" 20x4
}

# Some boards show the same text, and differ in their light or contrast.
tell_from_twin() {
	case ${board:-$controller}:$1 in
	common:dark)
		board=robot-lcm1602
		direct backlight on || lost_contact
		agrees "Is the backlight on now?" y || { board=common && tell_of_darkness; }
		;;
	lcdxio:lit)
		board=lcdproc
		direct backlight off || lost_contact
		agrees "Has the backlight gone off?" y || board=lcdxio
		;;
	waveshare-rgb:*)
		direct backlight red || lost_contact
		agrees "Is the backlight red now?" y || board=dfrobot-v1
		;;
	st7032:*)
		direct contrast 0 || lost_contact
		! agrees "Has the text faded?" y || return 0
		controller=aip31068 five_volt=''
		tell_from_twin "$1"
		;;
	aip31068:dark) ask_for_module ;;
	us2066:*) ;;
	*:dark) tell_of_darkness ;;
	esac
}

tell_of_darkness() {
	echo "If it has a backlight, check the jumper on a backpack, or pins 15 and 16."
}

# A Pi 5's adapter cannot look for the light chips of these.
ask_for_module() {
	choose "Which name is on the module?" 4 "Grove LCD RGB Backlight V5" \
		"Waveshare LCD1602, or DFRobot V1.1, in one color" "DFRobot RGB V2" "none of these"
	case $answer in
	1) board=grove-rgb-v5 ;;
	2) board=waveshare ;;
	3) board=dfrobot-rgb-v2 ;;
	esac
}

# The ruler counts through both of the controller's lines. A row that is two halves
# inside ends with the second line's cells, and so with a number above 40.
RULER='...4...8..12..16..20..24..28..32..36..40\n..44..48..52..56..60..64..68..72..76..80'

take_size() {
	case $answer in *[!0-9xX,\ ]*) return 1 ;; esac
	# shellcheck disable=SC2046 # only digits are left
	set -- $(echo "$answer" | tr xX, '   ')
	[ $# -eq 2 ] || return 1
	if [ "$2" = 1 ] && is_number "$1" 44 60; then
		settle_layout $((($1 - 40) * 2)) 1 split
	else
		is_size "$1x$2" && settle_layout "$1" "$2"
	fi
}

ask_for_size() {
	draw "$RULER" --size 40x2 || lost_contact
	printf '\nThe display now shows a ruler. Answer with two numbers, such as 20 4.\n'
	until ask "What is the last number on the top row, and how many rows has the glass?" \
		"16 2" && take_size; do
		echo "Please answer with two numbers: that from the ruler, and 1 to 4 for the rows."
	done
}

# settle_layout COLUMNS ROWS [split]: also lists the $controllers that can have that size.
settle_layout() {
	columns=$1 rows=$2 split=${3:-} controllers='hd44780u hd44780'
	if speaks_i2c; then
		controllers=$controller
	elif [ "$rows" -le 2 ] || [ "$columns" -lt 20 ]; then
		return 0
	elif [ "$columns" -eq 20 ]; then
		controllers='hd44780u ks0078 hd44780'
	elif [ "$columns" -le 24 ]; then
		controllers='ks0078 hdm24416'
	else
		controllers=two
	fi
}

# use_controller NAME | two
use_controller() {
	controller=$1 second_enable=''
	[ "$1" = two ] || return 0
	controller=hd44780u
	if [ -n "$pins" ]; then
		ask_for_pin "Which GPIO is the second E on?"
		second_enable=$answer
	elif [ "$board" = common ]; then
		second_enable=1 # in place of R/W
	else
		die "a ${columns}x$rows has a second E, and the board $board has no bit for it" \
			"See pin_en2 in the manual's overlays.rst."
	fi
}

# The codes E0 and E4 differ in every ROM. They stand in the last cells, to prove the size too.
ask_for_rom() {
	draw "\\033[$rows;$((columns > 1 ? columns - 1 : 1))H\\340\\344" \
		--size "${columns}x$rows" ${split:+--split-row} || return 1
	case $controller in st7032 | us2066) likeliest=4 ;; *) likeliest=1 ;; esac
	echo
	choose "Which two symbols are in the bottom right corner?" $likeliest \
		"αμ  Greek alpha and mu" "àä  two letters a, with marks" "Дф  Russian letters" \
		"á¢  an a with a mark, and a cent sign" "two others" "that corner is empty"
	case $answer in
	1) rom=a00 ;;
	2) rom=a02 ;;
	3) rom=cyrillic ;;
	4) rom=st7032 ;;
	5) rom=raw ;;
	*) return 1 ;;
	esac
}

# Most 16x1 displays are split, so a given size of one row may be.
given_layouts() {
	case $given_size in
	16x1) echo split whole ;;
	*[02468]x1) echo whole split ;;
	*) echo whole ;;
	esac
}

fits() {
	for name in $controllers; do
		use_controller "$name"
		! ask_for_rom || return 0
	done
	speaks_i2c || use_controller hd44780
	return 1
}

measure_glass() {
	# A KS0073 has one size, and would not show the ruler as others do.
	if [ "$controller" = ks0078 ]; then
		settle_layout 20 4
		! fits || return 0
	fi
	if [ -n "$given_size" ]; then
		for layout in $(given_layouts); do
			settle_layout "$columns" "$rows" "${layout#whole}"
			! fits || return 0
		done
		die "the display is not a $given_size" "Leave out --size, to have it measured."
	fi
	until ask_for_size && fits; do
		[ -z "$yes" ] || lost_contact
		echo "So that is not its size. Once more:"
	done
}
