# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# The size and the ROM: showing patterns, and asking what is on the glass.

# draw FORMAT [OPTION...]: the bytes go to the glass as they are.
draw() {
	# shellcheck disable=SC2059 # the patterns below
	pattern=$(printf "$1")
	shift
	direct --rom raw "$@" print --verbatim -- "$pattern"
}

# The ruler counts from 1 to 80, through both of the controller's lines. Some displays with
# one row are split: the right half of the row is the controller's second line. On those,
# the last number that shows is above 40.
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

# Fails if the user sees no ruler.
ask_for_size() {
	draw "$RULER" --size 40x2 || lost_contact
	printf '\nThe display should now show a ruler: ...4...8..12 and so on.\n'
	echo 'Answer with two numbers, such as 20 4, or with "none" if there is no ruler.'
	while ask "What is the last number on the top row, and how many rows are there?" "16 2"; do
		! is_none || return 1
		! take_size || return 0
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
		ask_for_pin "Which GPIO is the second E on?" 5
		second_enable=$answer
		[ -n "$second_enable" ]
	elif [ "$board" = common ]; then
		second_enable=1 # in place of R/W
	else
		echo "A ${columns}x$rows needs a second E wire, which the board \"$board\" lacks."
		echo "If it is that size, see pin_en2 in $MANUAL/overlays.rst."
		return 1
	fi
}

# rom_symbols ROM: those with the codes E0 and E4, which differ in every ROM.
rom_symbols() {
	case $1 in
	a00) echo αμ ;;
	a02) echo àä ;;
	cyrillic) echo Дф ;;
	st7032) echo á¢ ;;
	esac
}

# The escape, for printf, that goes to the last two cells.
to_corner() {
	printf '\\033[%s;%sH' "$rows" $((columns > 1 ? columns - 1 : 1))
}

# The symbols stand in the corner, to prove the size too.
ask_for_rom() {
	draw "$(to_corner)\\340\\344" --size "${columns}x$rows" ${split:+--split-row} || return 1
	case $controller in st7032 | us2066) likeliest=4 ;; *) likeliest=1 ;; esac
	echo
	choose "Which two symbols are in the bottom right corner?" $likeliest \
		"$(rom_symbols a00)  Greek alpha and mu" "$(rom_symbols a02)  two letters a, with marks" \
		"$(rom_symbols cyrillic)  Russian letters" \
		"$(rom_symbols st7032)  an a with a mark, and a cent sign" \
		"two others" "that corner is empty"
	case $answer in
	1) rom=a00 ;;
	2) rom=a02 ;;
	3) rom=cyrillic ;;
	4) rom=st7032 ;;
	5)
		rom=raw
		echo "Then only English letters, digits and punctuation will show as they should."
		agrees "Are they really none of those four pairs?" y || ask_for_rom
		;;
	*)
		echo "Then the size is not ${columns}x$rows, or the display must be driven another way."
		return 1
		;;
	esac
}

# Prints the layouts to try for the size from --size, likeliest first. A single row may be
# split into two halves inside, as it is on most 16x1 displays.
given_layouts() {
	case $given_size in
	16x1) echo split whole ;;
	*[02468]x1) echo whole split ;;
	*) echo whole ;;
	esac
}

fits() {
	for name in $controllers; do
		[ "$name" = "${controllers%% *}" ] || echo "Trying another way. Please look again."
		use_controller "$name" || break
		! ask_for_rom || return 0
	done
	speaks_i2c || use_controller hd44780
	return 1
}

insist_on_given_size() {
	[ "${given_size:-${columns}x$rows}" = "${columns}x$rows" ] ||
		die "the display is not a $given_size, but a ${columns}x$rows" \
			"Give that size, or leave out --size." "$RUN_AGAIN"
}

# Fails if the user sees no ruler.
measure_glass() {
	# $controller is ks0078 here only if the test for a KS0073 could be read. That chip
	# is always 20x4, and would not show the ruler as others do.
	if [ "$controller" = ks0078 ]; then
		settle_layout 20 4
		! fits || return 0
	fi
	if [ -n "$given_size" ]; then
		columns=${given_size%x*} rows=${given_size#*x}
		for layout in $(given_layouts); do
			settle_layout "$columns" "$rows" "${layout#whole}"
			! fits || return 0
		done
		echo "An earlier answer may be wrong too, so the size is measured."
	fi
	while ask_for_size; do
		! fits || { insist_on_given_size && return; }
		[ -z "$yes" ] || lost_contact
		echo "So the size must be another. Count the rows again, the empty ones too."
	done
	return 1
}
