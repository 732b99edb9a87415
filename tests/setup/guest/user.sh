# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A user who answers auxlcd-setup from the glass of panel $PANEL. Beyond that, they know only
# what they did themselves: $FIVE_VOLT, $PINS, $LIGHT_PIN, $NAME (on the module), and $NOT_THIS
# (an address that is something else). The simulator draws no ROM, so $ROM names the one they see.
# They also know if it has no trimmer ($NO_TRIMMER) or no backlight ($NO_LIGHT), and if it is the
# display on GPIO that is there already ($REDO). With $SURE, they do not try the tests again.
# With $ALWAYS_LIT, the light is wired to the supply, which the simulator does not draw.
#
# The simulator draws no contrast either. These make the mistakes:
#
#   BLIND_UNTIL     they see nothing until those words are said; "never" for too low a supply
#   NO_JUMPER       they see no backlight
#   SLIP_AT, SLIP   the first question with the former words gets the latter as its reply.
#                   "#3 " stands for the third question
#
# /tmp/asked gets a line for each question; see note_question.

PANEL=0 ROM=a00

y_if() {
	if "$@"; then reply=y; else reply=n; fi
}

# pick TEXT: the choice of the last menu that starts with it.
pick() {
	reply=${menu%%") $1"*}
	[ "$reply" != "$menu" ] || fail "no [$1] in $menu"
	reply=${reply##* }
}

look() {
	top=''
	[ -n "${BLIND_UNTIL:-}" ] || read -r top <"$SIM/panel$PANEL/text" || true
}

read_test() {
	local wanted=${1#*\"}

	wanted=${wanted%\"*}
	look
	# A wrong pin map breaks the timing, and leaves the controller in any state.
	[ "$wanted, $top${WRONG_AT_FIRST:-}" = 'Test 1, Test 1' ] || sim_control $PANEL forgive
	if [ "$top" != "$wanted" ]; then
		pick no
	else
		judge_light
	fi
}

judge_light() {
	if is_lit; then
		pick 'yes, and it is lit'
	else
		pick 'yes, but'
	fi
}

is_lit() {
	[ -z "${ALWAYS_LIT:-}" ] || return 0
	[ -z "${NO_JUMPER:-}" ] && [ "$(sim_get $PANEL backlight)" != 0 ]
}

is_dark() {
	! is_lit
}

turn_trimmer() {
	look
	if [ -n "${NO_TRIMMER:-}" ]; then
		pick 'it has no'
	elif [ "${BLIND_UNTIL:-}" = never ]; then
		pick nothing
	elif [ -n "$top" ] && [ "${menu#*") \"$top\""}" != "$menu" ]; then
		pick "\"$top"
	else
		pick blocks
	fi
}

read_ruler() {
	look
	case $top in
	...4*) reply="${top##*.} $(sim_get $PANEL rows)" ;;
	*) reply=none ;;
	esac
}

# Sets $symbols. Where one picture serves for two characters, the table has both.
look_at_corner() {
	if [ "$ROM" = raw ]; then
		symbols='two others'
		grep -q 'e0 e4$' "$SIM/panel$PANEL/hex" || symbols=''
		return
	fi
	symbols=$(awk -v rom="/tests/rom-$ROM.txt" '
		FILENAME == rom { for (i = 2; i <= NF; i++) seen[tolower(substr($1, 1, 1)) (i - 2)] = $i }
		FILENAME != rom { pair = seen[$(NF - 1)] seen[$NF] }
		END { print pair }' "/tests/rom-$ROM.txt" "$SIM/panel$PANEL/hex")
	symbols=${symbols%µ}
}

read_corner() {
	look_at_corner
	[ -z "${BLIND_UNTIL:-}" ] || symbols=''
	case $symbols in
	sp* | *sp | '') sim_control $PANEL forgive && pick 'that corner is empty' ;;
	*) pick "$symbols" ;;
	esac
}

# $promise is what auxlcd-setup said that it would be.
read_greeting() {
	look
	look_at_corner
	# A wrong answer makes it drive the display wrongly.
	[ -z "${SLIP_AT:-}" ] || sim_control $PANEL forgive
	case $top:$promise in
	Hello*:*'"Hello".' | Hello*:*" with $symbols in "*)
		if [ -n "${NO_LIGHT:-}" ]; then pick 'yes, and this display has no'; else judge_light; fi
		;;
	*) pick no ;;
	esac
}

# notice TEST...: whether it is so now. Two questions in a row can be about one change.
notice() {
	y_if "$@"
	noticed=$reply
}

# changed_back TEST...: it was so at the last question, and is no longer.
changed_back() {
	y_if "$@"
	y_if test "$noticed$reply" = yn
}

is_red() {
	[ "$(sim_colour $PANEL)" = ff0000 ]
}

# Sets $reply.
answer() {
	case $1 in
	*" ${NOT_THIS:-no address}"*) reply=n ;;
	'There is a display on GPIO'* | *'replace its settings'*) y_if test -n "${REDO:-}" ;;
	'Is there another one'*) y_if test -z "${REDO:-}" ;;
	'Try again'*) y_if test -z "${SURE:-}" ;;
	'Go on with the light off'*) reply=y ;;
	*'on its back?'* | *'such a screw?'*) y_if test -z "${NO_TRIMMER:-}" ;;
	'Are they really none'*) y_if test "$ROM" = raw ;;
	*'wire go to 5 V'*) y_if test -n "${FIVE_VOLT:-}" ;;
	*'wire go to 3.3 V'*) y_if test -z "${FIVE_VOLT:-}" ;;
	'Write to'* | *'Set it up again?'* | 'Write it there?'* | Add* | Show* | Switch*) reply=y ;;
	*'I2C buses'*) reply=1 ;;
	*'supply 5 V'*) y_if test -n "${FIVE_VOLT:-}" ;;
	*'straight to the GPIO'*) y_if test -n "${PINS+wired}" ;;
	'Which GPIOs are'*) reply=${PINS-none} ;;
	*'switches the backlight'*) reply=${LIGHT_PIN:-none} ;;
	*'second E'*) if [ "$(sim_get $PANEL columns)" = 40 ]; then reply=5; else reply=none; fi ;;
	'Which name'*) pick "${NAME:-none}" ;;
	'Can you read'*) read_test "$1" ;;
	*'as you turn it'*) turn_trimmer ;;
	'Is the backlight on'*) notice is_lit ;;
	*'from on to off'*) changed_back is_lit ;;
	'Has the backlight gone off'* | 'Did the backlight just go off'*) notice is_dark ;;
	*'from off to on'*) changed_back is_dark ;;
	'Is the backlight red'*) notice is_red ;;
	*'from red to white'*) changed_back is_red ;;
	'Has the text faded'*) notice has_faded ;;
	*'from faded to clear'*) changed_back has_faded ;;
	'Is that there'*) read_greeting ;;
	*'last number'*) read_ruler ;;
	*'two symbols'*) read_corner ;;
	*) fail "the user does not understand: $1" ;;
	esac
}

has_faded() {
	local mv

	mv=$(sim_get $PANEL v0_mv)
	# Only an ST7032 has that voltage. Any other takes its instructions for something else.
	[ "$mv" -gt 0 ] || sim_control $PANEL forgive
	[ "$mv" -gt 0 ] && [ "$mv" -lt 3000 ]
}

# slip_once QUESTION
slip_once() {
	[ -n "${SLIP_AT:-}" ] && [ ! -e /tmp/slipped ] || return 0
	case "#$asked $1" in
	*"$SLIP_AT"*)
		reply=$SLIP first_no='' slipped=$asked
		printf '%s\n' "$1" >/tmp/slipped
		;;
	esac
}

# note_question QUESTION: as NUMBER|REPLY|CHOICES|QUESTION|WHAT IS BEING TRIED. The number of
# choices is empty unless it is a menu.
note_question() {
	local choices=''

	[ -z "$menu" ] || { choices=${menu%) *} && choices=${choices##* }; }
	printf '%s\n' "$asked|$reply|$choices|$1|$trying" >>/tmp/asked
	slip_once "$1"
	case $1:$reply in 'Can you read'*:3 | 'Is that there'*:3) : "${first_no:=$asked}" ;; esac
}

# In place of the answer to question number $AT, $THEN runs; it may set $reply.
converse() {
	local line menu='' reply top asked=0 first_no='' slipped=0
	local promise='' trying='' noticed='' symbols

	while IFS= read -r line; do
		printf '%s\n' "$line" >&3
		case ${BLIND_UNTIL:-never}:$line in
		never:*) ;;
		*:*"$BLIND_UNTIL"*) BLIND_UNTIL='' ;;
		esac
		case $line in
		'The display should say'*) promise=$line ;;
		'Trying '*'. The display'*) trying=${line%%. The display*} ;;
		'  1) '*) menu=$line ;;
		'  '[2-9]') '*) menu="$menu $line" ;;
		*'?'*' ['*']')
			asked=$((asked + 1))
			[ $asked -le 40 ] || fail "the user gives up after 40 questions"
			if [ $asked = "${AT:-}" ]; then
				eval "$THEN"
			else
				answer "$line"
				note_question "$line"
			fi
			menu=''
			[ -z "${reply+given}" ] || printf '%s\n' "$reply"
			;;
		esac
	done
	# A slip starts the count again. With no test refused, every question counts.
	echo $((asked - ${first_no:-$slipped})) >/tmp/after-no
}

# guided [OPTION...]: sets $status, and $said to the whole conversation. auxlcd-setup
# is in the foreground, because a background job ignores SIGINT.
guided() {
	[ -p /tmp/answers ] || mkfifo /tmp/questions /tmp/answers
	: >/tmp/asked
	converse </tmp/questions >/tmp/answers 3>/tmp/said &
	status=0
	(
		read -r pid _ </proc/self/stat
		echo "$pid" >/tmp/pid
		exec dash /usr/local/bin/auxlcd-setup "$@"
	) >/tmp/questions 2>&1 </tmp/answers || status=$?
	wait $!
	said=$(cat /tmp/said)
	printf '%s\n' "$said"
}

# succeeds [OPTION...]
succeeds() {
	guided "$@"
	same "the status" 0 "$status"
}

# alone [OPTION...]: with nobody there.
alone() {
	dash /usr/local/bin/auxlcd-setup "$@" </dev/null
}
