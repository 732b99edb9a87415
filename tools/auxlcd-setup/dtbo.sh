# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the variables are listed in auxlcd-setup
#
# The compiled overlays on the firmware's partition. The package does not depend on fdtget.

# overlay_file NAME: print the path of that overlay, if it is where the firmware looks.
overlay_file() {
	overlay_places "$firmware" | grep -F "$firmware/" | while IFS= read -r place; do
		[ ! -f "$place$1.dtbo" ] || printf '%s\n' "$place$1.dtbo"
	done | head -n 1
}

# parameters_of NAME: the properties of that overlay's node __overrides__, one to a line.
# The Devicetree Specification has the format, under "Flattened Devicetree (DTB) Format".
parameters_of() {
	od -An -v -tu1 "$(overlay_file "$1")" 2>/dev/null | awk '
		function half(at) {
			return byte[at] * 256 + byte[at + 1]
		}
		function word(at) {
			return half(at) * 65536 + half(at + 2)
		}
		function string(at,   text) {
			while (byte[at])
				text = text sprintf("%c", byte[at++])
			return text
		}
		function padded(count) {
			return int((count + 3) / 4) * 4
		}
		{ for (field = 1; field <= NF; field++) byte[size++] = $field + 0 }
		END {
			BEGIN_NODE = 1; END_NODE = 2; PROPERTY = 3; FINISH = 9
			names = word(12)
			for (at = word(8); at < size && word(at) != FINISH; at += 4) {
				if (word(at) == BEGIN_NODE) {
					node = string(at + 4)
					at += padded(length(node) + 1)
					depth++
				} else if (word(at) == END_NODE) {
					depth--
				} else if (word(at) == PROPERTY) {
					if (depth == 2 && node == "__overrides__")
						print string(names + word(at + 8))
					at += 8 + padded(word(at + 4))
				}
			}
		}'
}
