# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2119,SC2154 # the user's variables; optional arguments
# kernels: 6.1
# clock: instructions
# needs: setup
# cmdline: norandmaps
#
# auxlcd-setup and a user who makes mistakes. Each run ends with the right display, or with
# the true cause within five questions of the first no.

# shellcheck source=../guest/user.sh
. /tests/user.sh
# shellcheck source=../guest/machine.sh
. /tests/machine.sh
# shellcheck source=../guest/slips.sh
. /tests/slips.sh

OPTIONS=''

has_stopped() {
	same "the status" 1 "$status"
	has "what to do next" 'run this again: sudo auxlcd-setup$' "$said"
	no_display
	unchanged
}

# Where the slip is a refusal, it is itself the true cause of what follows, and must be named.
slip_is_the_cause() {
	local question cause

	[ -e /tmp/slipped ] || return 1
	read -r question </tmp/slipped
	case $question:$SLIP in
	*'all the same'*:n) cause='If it is at 0x3e, answer yes' ;;
	'Write to'*:n) cause='you chose not to try 0x' ;;
	*'straight to the GPIO'*:n | 'Which GPIOs'*:none)
		cause='GPIO pins, say so next time|Nothing was changed'
		;;
	*'up again?'*:n | *'its settings'*:n | *'another one'*:n) cause='Nothing was changed' ;;
	'Go on with'*:n) cause='does not come on Check that jumper' ;;
	'Switch the old'*:n) cause='With both, the display may not work' ;;
	'Write it there'*:n) cause='No file was written. To keep the display' ;;
	*) return 1 ;;
	esac
	has "the cause" "$cause" "$(tr '\n' ' ' </tmp/said)"
	at_most "questions after the slip" 5 "$(cat /tmp/after-no)"
	sim_control 0 forgive
	case $said in
	*'auxlcd-setup: '*) has_stopped ;;
	*) same "the status" 0 "$status" ;;
	esac
}

# ends_as LINE: config.txt gets that line, and the display works at once. The slowest timing
# suits every display, so a slip may lead to it.
ends_as() {
	local written

	# shellcheck disable=SC2086 # a list of options
	guided $OPTIONS
	! slip_is_the_cause || return 0
	same "the status" 0 "$status"
	written=$(awk -f /tests/firmware.awk $CONFIG)
	case ${SLIP:-}:$written in
	?*:*,controller=hd44780,*) written=${written%,controller=*}${written#*,controller=hd44780} ;;
	esac
	same config.txt "$1,rom=$ROM,mode=message" "$written"
	works "$PANEL" "${LCD:-/dev/lcd}"
	[ -n "${NO_LIGHT:-}" ] || state backlight=1
}

# ends_well LINE [PANEL-WORD...]
ends_well() {
	local line=$1

	shift
	on_pi
	sim_panel 0 "$@"
	ends_as "$line"
}

# ends_with CAUSE: the panels are in place.
ends_with() {
	# shellcheck disable=SC2086 # a list of options
	guided $OPTIONS
	! slip_is_the_cause || return 0
	has_stopped
	has "the cause" "$1" "$(sed -n '/^auxlcd-setup: /,$p' /tmp/said | tr '\n' ' ')"
	at_most "questions after the first no" 5 "$(cat /tmp/after-no)"
}

# as VARIABLE=VALUE... CASE...: with those facts about the user.
as() {
	while [ "${1%%=*}" != "$1" ]; do
		export "${1?}"
		shift
	done
	"$@"
}

# low_supply PANEL-WORD...
low_supply() {
	BLIND_UNTIL=never
	on_pi
	sim_panel 0 "$@"
	ends_with 'supply is probably too low.*5 V'
	state hung=0
}

broken_wire() {
	PINS='' SURE=1
	on_pi
	sim_panel 0 e=22
	ends_with 'showed no test Check each wire'
}

nothing_answers() {
	on_pi
	ends_with 'nothing answers.*four wires.*swapped.*3.3 V on LV, and 5 V on HV'
	same "rare or idle advice" '' "$(grep -E 'ST7032|AiP31068|US2066|trimmer' /tmp/said)"
	[ -s "$(grep -o '/usr/local/share/.*\.rst' /tmp/said)" ] || fail "the manual is not there"
}

says_y() {
	slip 'Can you read' y ends_well $COMMON $P
	same "tests and complaints" 1 "$(grep -cE '^(Can you read|Please answer)' /tmp/said)"
	same jargon '' "$(grep -E 'glass|Trying common|ROM|adapter|device tree' /tmp/said)"
}

common() {
	ends_well $COMMON $P
	case ${SLIP_AT:-}:${SLIP:-} in
	*'two symbols'*:6)
		has "the reason" '^Then the size is not 16x2, or ' "$said"
		has "the other way" ,controller=hd44780, "$(cat $CONFIG)"
		;;
	esac
}

has_no_jumper() {
	NO_JUMPER=1
	ends_well $COMMON $P
	[ -e /tmp/slipped ] || has advice 'check the jumper' "$said"
}

# native CONTROLLER ADDRESS MILLIVOLTS
native() {
	ROM=st7032 NO_TRIMMER=1 NO_LIGHT=1
	[ "$3" != 5000 ] || FIVE_VOLT=1
	ends_well "auxlcd-$1,addr=$2${FIVE_VOLT:+,five_volt}" part="$1" supply="$3"
}

# module BOARD PANEL-WORD...
module() {
	local board=$1

	shift
	NO_TRIMMER=1
	ends_well "auxlcd-aip31068,board=$board,addr=0x3e" part=aip31068 "$@"
}

hidden_light() {
	export NAME=Grove LD_PRELOAD=/tests/no-quick.so
	module grove-rgb-v5 light=sgm31323
}

beside_a_relay_board() {
	NOT_THIS=0x27 SURE=1
	on_pi
	sim_panel 0 $P addr=0x3f
	sim_panel 1 $P
	ends_as auxlcd-i2c,addr=0x3f
	sim_control 1 forgive
}

again_on_i2c() {
	on_pi
	sim_panel 0 $P
	dtoverlay auxlcd-i2c addr=0x27 rom=a02
	ends_as $COMMON
}

again_on_gpio() {
	PINS='' REDO=1 NO_LIGHT=1
	on_pi
	sim_panel 0
	dtoverlay auxlcd-gpio rom=a02
	ends_as auxlcd-gpio
}

second_on_gpio() {
	PINS='' PANEL=1 LCD=/dev/lcd1 NO_LIGHT=1
	on_pi
	sim_panel 0 rs=7 e=8 data=25,24,23,18
	sim_panel 1
	dtoverlay auxlcd-gpio pin_rs=7 pin_en=8 pin_d4=25 pin_d5=24 pin_d6=23 pin_d7=18 mode=message
	ends_as auxlcd-gpio,instance=2
	works
}

with_no_firmware() {
	on_pc
	sim_panel 0 $P
	guided
	! slip_is_the_cause || return 0
	same "the status" 0 "$status"
	has "the rule" '"hd44780u? 0x27"' "$(cat $RULES/61-auxlcd-1-0027.rules)"
	works
}

with_all_that_is_offered() {
	STOCK="$STOCK
dtoverlay=auxlcd-i2c,board=mjkdz"
	on_pi
	sim_panel 0 $P
	can_offer_extras
	ends_as $COMMON
}

P=wiring=pcf8574 COMMON=auxlcd-i2c,addr=0x27
ROBOT="auxlcd-i2c,board=robot-lcm1602,addr=0x27 $P bl_active=low"
MJKDZ="auxlcd-i2c,board=mjkdz,addr=0x3f $P addr=0x3f rs=6 rw=5 e=4 data=0,1,2,3 bl=7 bl_active=low"
LCDPROC="auxlcd-i2c,board=lcdproc,addr=0x27 $P rs=4 rw=5 e=6 data=0,1,2,3 bl=7 bl_active=low"
WAVESHARE='light=pca9633 light_addr=0x60'
# shellcheck disable=SC2086 # a line, and a panel's words
{
	check "the contrast is off until it is mentioned" as BLIND_UNTIL=trimmer ends_well $COMMON $P
	check "the contrast is found only at the second test" as BLIND_UNTIL='"Test 2"' \
		ends_well $COMMON $P
	check "the contrast is off, on a rarer board" as BLIND_UNTIL=trimmer ends_well $MJKDZ
	check "a 5 V display on 3.3 V, on GPIO" as PINS= low_supply
	check "a 5 V display on 3.3 V, with a backpack at 0x3e" low_supply $P addr=0x3e
	check "y is taken for yes, and the words are plain" says_y
	check "a slip: the wrong supply for a US2066, which shows nothing of it" \
		slip 'wire go to' n native us2066 0x3c 3300
	check "a slip: going back once a module's light is on" slip 'last number' none hidden_light
	check "a slip: with --size, an empty corner" as OPTIONS=--size=16x2 \
		slip 'two symbols' 6 native st7032 0x3e 3300
	check "a slip: with --size, yes to a display on 3.3 V" as OPTIONS=--size=16x2 \
		slip 'Can you read' 1 low_supply $P

	check "slips: the common backpack" with_slips common
	check "slips: a light that works backwards" with_slips ends_well $ROBOT
	check "slips: a rarer board" with_slips ends_well $MJKDZ
	check "slips: a board that has a twin" with_slips ends_well $LCDPROC
	check "slips: with --size" as OPTIONS=--size=16x2 with_slips ends_well $MJKDZ
	check "slips: a backpack at 0x3e" with_slips ends_well auxlcd-i2c,addr=0x3e $P addr=0x3e
	check "slips: an unknown ROM" as ROM=raw with_slips ends_well $COMMON $P
	check "slips: the backlight's jumper is missing" with_slips has_no_jumper
	check "slips: an ST7032" with_slips native st7032 0x3e 3300
	check "slips: an ST7032 on 5 V" with_slips native st7032 0x3e 5000
	check "slips: a US2066" with_slips native us2066 0x3c 3300
	check "slips: a module with a colored light" with_slips module waveshare-rgb $WAVESHARE
	check "slips: a module whose light the adapter cannot look for" with_slips hidden_light
	check "slips: on GPIO, a 40x4 with a switched light" as PINS= LIGHT_PIN=12 with_slips \
		ends_well auxlcd-gpio,pin_bl=12,pin_en2=5,display_width=40,display_height=4 \
		bl=12 layout=40x4 e2=5
	check "slips: a second display on GPIO" with_slips second_on_gpio
	check "slips: setting up again on GPIO" with_slips again_on_gpio
	check "slips: setting up again on I2C" with_slips again_on_i2c
	check "slips: beside a relay board" with_slips beside_a_relay_board
	check "slips: with no firmware, and several buses" with_slips with_no_firmware
	check "slips: a typed line, the status display and group video" with_slips \
		with_all_that_is_offered
	check "slips: a 5 V display on 3.3 V, with a backpack" with_slips low_supply $P
	check "slips: a 5 V display on 3.3 V, with no trimmer" as NO_TRIMMER=1 with_slips \
		low_supply part=aip31068 $WAVESHARE
	check "slips: a broken wire on GPIO" with_slips broken_wire
	check "slips: nothing answers" with_slips nothing_answers
	check "slips: every question in the source has had one" every_question_had_a_slip
}
