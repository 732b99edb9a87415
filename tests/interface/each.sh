# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Reading released.txt, on the host and in the guest. The caller sets RELEASED to its path.

# each KIND COMMAND: run it with the words of every line of that kind, and name all that fail.
each() {
	local words lost=0 lines=0

	while read -r words; do
		[ -n "$words" ] || continue
		lines=$((lines + 1))
		# Not in a condition, where the shell would ignore -e.
		set +e
		(
			set -ef
			# shellcheck disable=SC2086 # a list of words
			set -- "$2" $words
			set +f
			"$@"
		) </dev/null
		# shellcheck disable=SC2181 # see above
		[ $? -eq 0 ] || { echo "lost: $1 $words" && lost=$((lost + 1)); }
		set -e
	done <<-END
		$(sed -n "s/^$1 //p" "$RELEASED")
	END
	[ $lines -gt 0 ] || fail "$RELEASED has no $1"
	[ $lost -eq 0 ] || fail "$lost of $lines are lost"
}
