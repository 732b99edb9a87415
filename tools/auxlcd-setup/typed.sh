# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Lines that somebody typed in config.txt for the display that is being set up. At boot they
# would merge with ours, into a display that does not work.

# typed_lines list|comment KEY <FILE: finds the typed lines for the display KEY. "list"
# prints them; "comment" prints the whole file, with a # before each of them. A dtparam line
# counts as part of the overlay before it if all its parameters are that overlay's. $known
# says which those are, as words of the form OVERLAY:PARAMETER.
typed_lines() {
	ACTION=$1 KEY=$2 MARK=$MARK HEADER=${bus_choice:-} KNOWN=" ${known:-}" awk '
		function setting(name, otherwise,   count, word) {
			for (count = split(parameters, word, ","); count; count--)
				if (index(word[count], name "=") == 1)
					return substr(word[count], length(name) + 2)
			return otherwise
		}
		# tests/setup/config.sh compares these with the overlays.
		function usual_address() {
			if (overlay ~ /st7032|aip31068/)
				return "0x3e"
			if (overlay ~ /us2066/)
				return "0x3c"
			return setting("board") ~ /^(adafruit|wide-hk|jeelabs|elecfreaks|mlt)/ ? \
				"0x20" : "0x27"
		}
		function place(   address, path) {
			if (overlay == "auxlcd-gpio")
				return "GPIO " setting("instance", 1)
			if (overlay !~ /^(auxlcd-|hd44780-i2c-lcd$)/)
				return ""
			address = tolower(setting("addr", usual_address()))
			if (!sub(/^0x0*/, "0x", address))
				address = sprintf("0x%02x", address)
			path = setting("i2c-path")
			if (path != "" && "i2c-path=" path != ENVIRON["HEADER"])
				return ""
			return "I2C " setting("bus", 1) ":" address
		}
		function is_for_overlay(list,   count, word) {
			for (count = split(list, word, ","); count; count--) {
				sub(/=.*/, "", word[count])
				if (!index(ENVIRON["KNOWN"], " " overlay ":" word[count] " "))
					return 0
			}
			return 1
		}
		function end_overlay(   number) {
			if (first && !is_ours && place() == ENVIRON["KEY"])
				for (number = first; number <= NR; number++)
					if (owner[number] == first)
						typed[number] = 1
		}
		NR == 1 && sub(/^\357\273\277/, "") { before[1] = "\357\273\277" }
		{ line[NR] = $0; gsub(/^[ \t]+|[ \t\r]+$/, ""); bare[NR] = $0 }
		sub(/^dtoverlay=/, "") {
			end_overlay()
			first = owner[NR] = NR
			is_ours = /^auxlcd-/ && index(bare[NR - 1], ENVIRON["MARK"]) == 1
			sub(/:/, ",")
			overlay = parameters = $0
			sub(/,.*/, "", overlay)
			next
		}
		sub(/^dtparam=/, "") {
			if (is_for_overlay($0))
				owner[NR] = first
			parameters = parameters "," $0
		}
		END {
			end_overlay()
			for (number = 1; number <= NR; number++)
				if (ENVIRON["ACTION"] == "comment")
					print before[number] (number in typed ? "#" : "") line[number]
				else if (number in typed)
					print "    " bare[number]
		}'
}

# find_typed FILE KEY: sets $typed to the typed lines for the display KEY, and $known to the
# parameters of the overlays that those lines load.
find_typed() {
	known='' typed=''
	grep -qs dtoverlay= "$1" || return 0
	typed=$(config_lines "$1" | typed_lines list "$2")
	[ -n "$typed" ] || return 0
	known=$(printf '%s\n' "$typed" | sed 's/^ *dtoverlay=\([a-z0-9-]*\).*/\1/' |
		while read -r name; do
			parameters_of "$name" | sed "s/^/$name:/"
		done | tr '\n' ' ')
	typed=$(config_lines "$1" | typed_lines list "$2")
}

# An included file is never changed.
point_out_included() {
	grep -qs include "$config" || return 0
	config_lines "$config" | sed -n 's/^include[[:space:]]\{1,\}//p' |
		while IFS= read -r included || [ -n "$included" ]; do
			find_typed "$firmware/$included" "$1"
			[ -z "$typed" ] || printf '%s has this for the same display:\n\n%s\n\n%s\n\n' \
				"$firmware/$included" "$typed" \
				"Put a # before it there, or the display may not work after a reboot."
		done
}

# offer_to_comment_out KEY: sets $comment_out. Fails if a typed line is to stay in $config.
offer_to_comment_out() {
	comment_out=''
	point_out_included "$1"
	find_typed "$config" "$1"
	[ -n "$typed" ] || return 0
	printf 'The file already has this for the same display:\n\n%s\n\n' "$typed"
	echo "With both, the display may not work after a reboot."
	[ -z "$try" ] && agrees "Switch the old one off, by putting a # before it?" y && comment_out=1
}
