# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the user's variables
#
# Getting each question of a run wrong in turn.

: >/tmp/tried
: >/tmp/covered

# wrong_replies QUESTION RIGHT CHOICES: sets $wrong to them, with commas between, and with the
# one that is furthest from the truth first.
wrong_replies() {
	case $1:$2 in
	*'(y/n)'*:y) wrong=n ;;
	*'(y/n)'*:n) wrong=y ;;
	'Can you read'*:3) wrong=1,2 ;;
	*'I2C buses'*) wrong=0 ;;
	*'last number'*) wrong='20 4,none,16 1,40 4' ;;
	'Which GPIOs are'*) wrong='21 20 6 13 19 26,none' ;;
	*'switches the backlight'*) wrong=none,12,16 ;;
	*'second E'*) wrong=4,none ;;
	*)
		[ -n "$3" ] || fail "there is no wrong answer to: $1"
		wrong=$(seq -s , "$3" -1 1)
		;;
	esac
}

# is_new KEY: and it no longer is.
is_new() {
	case $tried in *"<$1>"*) return 1 ;; esac
	tried="$tried<$1>"
	printf '<%s>' "$1" >>/tmp/tried
}

# is_worth_a_run QUESTION RIGHT WRONG WHAT-IS-BEING-TRIED: each wrong reply to a question gets
# a run, and so does each right one. A test counts as another question for each board, and with
# other options. A wrong supply can do harm, so it gets a run in every case. With TEST_SCALE
# above 1, every wrong reply does.
is_worth_a_run() {
	local question=${1%% \[*} worth=$((SCALE > 1)) board=''

	case $question in
	'Can you read'*) question='Can you read' board="$4 $OPTIONS" ;;
	*'supply 5 V'*) worth=1 ;;
	*' 0x'*) question=${question%% 0x*}${question#* 0x??} ;;
	esac
	! is_new "$question, wrong: $3" || worth=1
	! is_new "$question, right: $2 $board" || worth=1
	[ $worth = 1 ]
}

# slip QUESTION REPLY CASE...: the first question that has those words gets that reply.
slip() {
	SLIP_AT=$1 SLIP=$2
	shift 2
	"$@"
	[ -e /tmp/slipped ] || fail "nobody asked: $SLIP_AT"
}

# run_with_slip NUMBER QUESTION REPLY CASE...: a failure is shown, and the other slips go on.
run_with_slip() {
	local number=$1 question=$2 reply=$3 result

	shift 3
	remove_nodes || true
	sim_reset
	set +e
	(
		set -e
		slip "#$number $question" "$reply" "$@"
		same "broken rules" '' "$(sim_violations)"
	) >/tmp/slip-output 2>&1 </dev/null
	result=$?
	set -e
	printf '%s\n' "$question" >>/tmp/covered
	[ $result -ne 0 ] || return 0
	echo "With the reply [$reply] to question $number, $question"
	cat /tmp/slip-output
	: >"$FAILURE_MARK"
	sim_control 0 forgive || true
}

# with_slips CASE...: the case with right answers, which finds its questions, and then again
# with one of them wrong.
with_slips() {
	local number right choices question trying wrong reply tried

	("$@")
	same "broken rules" '' "$(sim_violations)"
	mv /tmp/asked /tmp/right-answers
	read -r tried </tmp/tried || true
	while IFS='|' read -r number right choices question trying; do
		wrong_replies "$question" "$right" "$choices"
		while reply=${wrong%%,*} && [ -n "$reply" ]; do
			wrong=${wrong#"$reply"} wrong=${wrong#,}
			if [ "$reply" != "$right" ] &&
				is_worth_a_run "$question" "$right" "$reply" "$trying"; then
				run_with_slip "$number" "$question" "$reply" "$@"
			fi
		done
	done </tmp/right-answers
}

# Every string of auxlcd-setup's that has a question mark after a word.
questions_in_source() {
	cat /usr/local/bin/auxlcd-setup /usr/local/lib/auxlcd/steps/*.sh | grep -v '^[[:space:]]*#' |
		sed 's/\\"/@/g' | grep -oE '"[A-Z][^"]*[^$ ]\?( [^"]*)?"' | tr -d '"' | tr @ '"'
}

every_question_had_a_slip() {
	local question pattern missed=''

	same "questions with no question mark" '' "$(grep -hE \
		'\b(ask|ask_for_pin|agrees|agrees_twice|choose|wants_it_written) "[A-Z][^?]*$' \
		/usr/local/lib/auxlcd/steps/*.sh)"
	questions_in_source >/tmp/in-source
	has "the questions" '^Can you read "Test .attempt"\?$' "$(cat /tmp/in-source)"
	same "questions that cannot be told apart" '' "$(sort /tmp/in-source | uniq -d)"
	while read -r question; do
		pattern=$(printf '%s\n' "$question" | sed 's/\$[a-z_]*/[^ ]*/g')
		grep -q "^$pattern" /tmp/covered || missed="${missed}[$question] "
	done </tmp/in-source
	same "questions that no case gets wrong" '' "$missed"
	echo "# $(wc -l </tmp/in-source) questions, $(wc -l </tmp/covered) runs with a slip"
}
