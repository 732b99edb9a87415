# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Reading and changing config.txt. The caller has sourced firmware.sh.

MARK='# auxlcd-setup:'
# The firmware cuts a line at 98 characters, and older firmware at 80 with its end.
LONGEST_LINE=78

find_config() {
	config=''
	firmware=$(firmware_dir) && tree_takes_overlays || return 0
	config=$(config_file "$firmware")
}

# fold_overlay NAME PARAMETER...: prints the dtoverlay line. Parameters that do not fit go
# on dtparam lines, which the firmware applies to the overlay before them.
fold_overlay() {
	line=dtoverlay=$1
	shift
	for parameter; do
		if [ $((${#line} + 1 + ${#parameter})) -le $LONGEST_LINE ]; then
			line=$line,$parameter
		else
			echo "$line"
			line=dtparam=$parameter
		fi
	done
	echo "$line"
}

point_out_clashes() {
	[ -n "$config" ] && grep -qs -e hd44780 -e include "$firmware"/*.txt || return 0
	clashes=$(config_values "$firmware" dtoverlay | sed -n 's/^hd44780/    dtoverlay=&/p')
	[ -n "$clashes" ] || return 0
	printf '\n%s has a line for the stock driver:\n\n%s\n\n' "$config" "$clashes"
	echo "If it is for the same display, the two clash: put a # before it, and reboot."
}

# with_lines KEY LINES <OLD >NEW: copies config.txt, with LINES in place of the block that
# we wrote for KEY, or at the end if there is none. That block is the line "$MARK KEY", and
# the lines straight after it that match the patterns below. All other lines stay byte for
# byte. The patterns must match what every earlier release wrote; see tests/setup/version-1.
with_lines() {
	MARKED="$MARK $1" NEW=$2 awk '
		function put(lines) {
			gsub(/\n/, cr "\n", lines)
			print lines cr
		}
		NR == 1 && /\r$/ { cr = "\r" }
		{ text = $0; gsub(/^[ \t]+|[ \t\r]+$/, "", text) }
		text == ENVIRON["MARKED"] {
			if (!done++)
				put(text "\n" ENVIRON["NEW"])
			ours = "^dtoverlay=auxlcd-"
			next
		}
		ours && text ~ ours {
			ours = "^dtparam=(pin_(rs|en|d[4-7]|bl)|display_|split_row|five_volt|" \
				"(rom|mode|controller|addr|bus|i2c-path)=)"
			next
		}
		{ ours = ""; print }
		END {
			if (!done)
				put((text == "" ? "" : "\n") "[all]\n" ENVIRON["MARKED"] "\n" ENVIRON["NEW"])
		}'
}

cannot_write() {
	die "cannot write $1" "Check that its partition is neither full nor read-only: df ${1%/*}"
}

# replace_file FILE COMMAND...: FILE becomes the command's output, all at once or not at all.
replace_file() {
	target=$1 temporary=$1.new
	shift
	rm -f "$temporary" 2>/dev/null
	{ "$@" >"$temporary" && sync "$temporary"; } 2>/dev/null || return 1
	# Not every program notices that the disk is full.
	"$@" | cmp -s - "$temporary" || return 1
	# FAT has no modes, and may refuse them.
	[ ! -e "$target" ] || chmod "$(stat -c %a "$target")" "$temporary" 2>/dev/null || true
	mv -f "$temporary" "$target" || return 1
	temporary=''
	sync "${target%/*}" || true
}

# changed_config FILE KEY LINES
changed_config() {
	{
		[ ! -e "$1" ] || cat "$1"
		# If the last line has no line end, awk will add only LF. In a file with
		# CR LF line ends, add the CR here.
		[ -z "$(tail -c 1 "$1" 2>/dev/null | tr -d '\r')" ] ||
			head -n 1 "$1" | tr -dc '\r' | head -c 1
	} | with_lines "$2" "$3" |
		if [ -n "${comment_out:-}" ]; then typed_lines comment "$2"; else cat; fi
}

# back_up FILE: the first copy is the original, and is never replaced.
back_up() {
	backup=$1.auxlcd-backup
	[ ! -e "$backup" ] || backup=$1.auxlcd-previous
	replace_file "$backup" cat "$1" || cannot_write "$1"
	echo "The old file is kept as $backup."
}

refuse_unless_text() {
	[ "$(tr -dc '\0' <"$1" | wc -c)" -eq 0 ] ||
		die "$1 is not plain text, and the firmware cannot read it" \
			"If it was saved as UTF-16 or \"Unicode\", save it as UTF-8."
}

# write_config KEY LINES
write_config() {
	file=$(readlink -f "$config") || cannot_write "$config"
	[ ! -e "$file" ] || refuse_unless_text "$file"
	# The "echo ." stops the shell from stripping the final newlines.
	changed=$(changed_config "$file" "$1" "$2" && echo .) || cannot_write "$file"
	changed=${changed%.}
	if [ -e "$file" ]; then
		if printf %s "$changed" | cmp -s - "$file"; then
			echo "$file has that already."
			return
		fi
		back_up "$file"
	fi
	replace_file "$file" printf %s "$changed" || cannot_write "$file"
}

# point_out_others KEY: the overlay lines of auxlcd that write_config would leave.
point_out_others() {
	grep -qs dtoverlay=auxlcd "$config" || return 0
	others=$(changed_config "$config" "$1" '' | config_lines | sed -n 's/^dtoverlay=auxlcd/    &/p')
	[ -z "$others" ] || printf '%s\n\n%s\n\n' \
		"The file also has this. Delete it unless it is for another display:" "$others"
}
