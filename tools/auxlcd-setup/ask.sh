# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are listed in auxlcd-setup
#
# Asking questions. For safety, an answer is either only compared with known words, or checked
# to be a number before it goes into a command or a file.

# die CAUSE [CURE...]
die() {
	printf 'auxlcd-setup: ' >&2
	printf '%s\n' "$@" >&2
	exit 1
}

# is_number TEXT LEAST MOST: a leading zero is refused, since other programs would read the
# number as octal.
is_number() {
	case $1 in
	'' | *[!0-9]* | 0?* | ?????*) return 1 ;;
	esac
	[ "$1" -ge "$2" ] && [ "$1" -le "$3" ]
}

is_size() {
	case $1 in
	*x*) is_number "${1%%x*}" 1 40 && is_number "${1#*x}" 1 4 ;;
	*) return 1 ;;
	esac
}

is_none() {
	case $answer in [Nn] | [Nn][Oo] | [Nn][Oo][Nn][Ee]) return 0 ;; esac
	return 1
}

# ask QUESTION LIKELIEST: sets $answer, with no blanks around it.
ask() {
	printf '%s [%s]\n> ' "$1" "$2"
	if [ -n "$yes" ]; then
		answer=$2
		echo "$answer"
		return
	fi
	if ! read -r answer && [ -z "$answer" ]; then
		echo
		die "the input ended before that was answered" \
			"Run it on a terminal, or give --yes to take the likeliest answers."
	fi
	answer=${answer%"${answer##*[![:space:]]}"}
	answer=${answer:-$2}
	[ -t 0 ] || printf '%s\n' "$answer"
}

# agrees QUESTION y|n
agrees() {
	while :; do
		ask "$1 (y/n)" "$2"
		case $answer in
		[Yy] | [Yy][Ee][Ss]) return 0 ;;
		[Nn] | [Nn][Oo]) return 1 ;;
		esac
		echo "Please answer y or n."
	done
}

# agrees_twice FIRST y|n SECOND [BEFORE BETWEEN]: asks two questions that should get the
# same answer, and both once more if they do not. Succeeds if the answer to FIRST is yes.
# This is for questions where no later step would reveal a wrong answer. The command BEFORE
# runs before the first question, and BETWEEN before the second.
agrees_twice() {
	for last_chance in '' 1; do
		${4:-}
		if agrees "$1" "$2"; then first=y; else first=n; fi
		${5:-}
		if agrees "$3" "$first"; then second=y; else second=n; fi
		if [ "$first" = "$second" ] || [ -n "$last_chance" ]; then break; fi
		echo "Those two answers do not fit together. Once more:"
	done
	[ "$first" = y ]
}

# take_words CHOICE...: turns $answer into a choice's number, or fails. The user may type
# the number, or the choice's text up to a comma; y and n count as "yes" and "no".
take_words() {
	case $answer in
	[Yy] | [Yy][Ee][Ss]) answer=yes ;;
	[Nn] | [Nn][Oo]) answer=no ;;
	esac
	number=0
	for choice; do
		number=$((number + 1))
		case $choice in "$answer" | "$answer, "*) answer=$number && break ;; esac
	done
	is_number "$answer" 1 $#
}

# choose QUESTION LIKELIEST CHOICE...: sets $answer to a choice's number, from 1.
choose() {
	question=$1 likeliest=$2 count=0
	shift 2
	for choice; do
		count=$((count + 1))
		printf '  %s) %s\n' $count "$choice"
	done
	until ask "$question" "$likeliest" && take_words "$@"; do
		echo "Please answer with a number from 1 to $count."
	done
}
