# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Completion for lcdctl. It needs nothing from the bash-completion package.

_lcdctl_values() {
	case $1 in
	--device) compgen -G '/dev/lcd*'; compgen -G '/dev/auxlcd/by-label/*' ;;
	--size) echo 8x1 8x2 12x2 16x1 16x2 16x4 20x2 20x4 24x2 24x4 40x1 40x2 40x4 ;;
	--rom) echo a00 a02 cyrillic st7032 raw ;;
	--controller) echo hd44780u hd44780 st7032 ks0078 hdm24416 ws0010 aip31068 us2066 ;;
	--board)
		echo common robot-lcm1602 mjkdz lcdxio lcdproc joy-it textlcd adafruit wide-hk \
			jeelabs elecfreaks mlt adafruit-plate grove grove-rgb-v4 grove-rgb-v5 \
			waveshare waveshare-rgb dfrobot-v1 dfrobot-v1.1 dfrobot-rgb-v1 dfrobot-rgb-v2
		;;
	--expander) echo pcf8574 mcp23008 mcp23017 ;;
	--color) echo white red green blue yellow cyan magenta orange amber pink purple violet teal ;;
	--align) echo left center right ;;
	--encoding) echo UTF-8 UTF-16LE UTF-16BE WINDOWS-1250 WINDOWS-1251 WINDOWS-1252 CP850 ;;
	--gpio | --i2c | --pins | --contrast | --at | --width | --interval | --count) ;;
	*) return 1 ;;
	esac
	return 0
}

_lcdctl_options() {
	echo --help
	case $1 in
	'') echo --version ;;
	print) echo --at --width --align --wrap --encoding --verbatim ;;
	info) echo --json ;;
	cursor) echo --at ;;
	glyph) echo --at --release ;;
	bar) echo --at --width ;;
	marquee) echo --at --width --encoding --interval --count --follow ;;
	test) echo --interval --read ;;
	scan) echo --json && return ;;
	esac
	echo --device --gpio --i2c --size --rom --controller --split-row \
		--backlight-active-low --board --expander --pins --color --five-volt --contrast
}

_lcdctl_operands() {
	case $1 in
	backlight) echo on off && _lcdctl_values --color ;;
	cursor) echo off on blink ;;
	test) echo backlight fill rows rom ;;
	scan) compgen -G '/dev/i2c-*' | sed 's/.*-//' ;;
	esac
}

_lcdctl() {
	local commands='print clear show info backlight contrast cursor glyph bar marquee test scan'
	local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]}
	local command='' words earlier

	# Bash splits --rom=a00 into three words.
	if [[ $word == = ]]; then
		word=''
	elif [[ $option == = ]]; then
		option=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	for earlier in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -n $command || " $commands " != *" $earlier "* ]] || command=$earlier
	done

	if words=$(_lcdctl_values "$option"); then
		:
	elif [[ $word == -* ]]; then
		words=$(_lcdctl_options "$command")
	elif [[ -n $command ]]; then
		words=$(_lcdctl_operands "$command")
	else
		words=$commands
	fi

	# Not compgen -W, which would expand what is in a display's label.
	COMPREPLY=()
	for earlier in $words; do
		[[ $earlier != "$word"* ]] || COMPREPLY+=("$earlier")
	done
}

complete -F _lcdctl lcdctl
