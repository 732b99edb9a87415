# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# clock: instructions
# needs: lcdctl lcdctl-extras overlays
#
# lcdctl with no driver. The clock is fine enough to check every strobe's timing.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh

PINS=rs=20,e=21,data=6:13:19:26
GPIO="--gpio $PINS,bl=12" BACKPACK='--i2c 1:0x27' ST7032='--i2c 1:0x3e --controller st7032'

# wired OPTIONS [PANEL WORD...]: a panel, which ctl then drives with these options.
wired() {
	options=$1
	shift
	sim_panel 0 "$@"
}

ctl() {
	# shellcheck disable=SC2086 # a list of words
	lcdctl $options "$@"
}

# every_command OPTIONS [PANEL WORD...]
every_command() {
	wired "$@" start=pending7
	fed 'Ж one\ntwo' ctl print
	shows '? one|two'
	same "a drawn letter" 16 "$(dots 0 0 | tr -d '\n' | wc -c)"
	ctl print --wrap The back door is open
	shows 'The back door is|open'
	ctl print --at 2,1 --align right three
	shows '|           three'

	ctl cursor blink --at 4,1
	state blink=1 cursor_column=4 cursor_row=1
	ctl glyph 1 "$HEART"
	shows '|           three'
	fed '\001' ctl print --verbatim
	same "a glyph from the run before" "$HEART" "$(dots 0 0)"
	ctl glyph 2 --at 3,1 ..#
	same "a new glyph" 0400000000000000 "$(dots 1 3)"
	state cursors=0

	ctl bar --at 0,1 --width 4 7 20
	shows '|??'
	same "a bar's tip" 1818181818181818 "$(dots 1 1)"

	ctl clear
	shows '|'
	sim_control 0 watch
	ctl marquee --width 2 --count 1 --interval 0.01 ab
	same "what passed column 0" '61 62 20 61' \
		"$(awk '$2 == 0 && $3 == 0 { print $4 }' "$SIM/panel0/changes" | xargs)"

	ctl test rows
	shows '0abcdefghijklmn0|1abcdefghijklmn1'
	ctl test fill
	shows '????????????????|????????????????'
	ctl test --interval 0
	codes 0 '52 4f 4d 20 b1 e0 e4'

	sim_control 0 zero
	says "info" '"columns": 16,*"rows": 2,*"controller": ' "$(ctl info --json)"
	ends 1 'only the driver remembers the screen' ctl show
	ends 2 'cannot go with --release' ctl glyph 0 --release
	state instructions=0
}

# switches_backlight OPTIONS [PANEL WORD...]
switches_backlight() {
	wired "$@"
	ctl print kept
	state backlight=1
	ctl backlight off
	state backlight=0
	shows 'kept|'
	ctl backlight on
	state backlight=1
	ends 1 'only the driver remembers the backlight' ctl backlight
	ends 1 'no contrast control' ctl contrast 1
}

sets_contrast() {
	wired "$ST7032" part=st7032
	ctl print kept
	state contrast=32 booster=1
	ctl contrast 45
	state contrast=45
	shows 'kept|'
	ends 1 'no backlight control' ctl backlight off
	wired "$ST7032 --five-volt --contrast 50" part=st7032 supply=5000
	ctl print five
	state contrast=50 booster=0
	shows 'five|'
}

# fills ROWS OPTIONS [PANEL WORD...]: the last column of each row is reached.
fills() {
	local rows=$1

	shift
	wired "$@"
	seq "$rows" | ctl print --align right
	same "$options" "$(seq "$rows")" "$(sim_text 0 | sed 's/^ *//')"
	same "rules broken with $options" '' "$(sim_broken 0)"
}

drives_modules() {
	fills 4 "$BACKPACK --size 20x4" wiring=pcf8574 layout=20x4
	fills 1 "$GPIO --size 16x1 --split-row" layout=16x1-split
	fills 4 "$GPIO,e2=5 --size 40x4" layout=40x4 e2=5
	fills 4 "$BACKPACK --size 40x4 --pins rs=0,e=2,e2=1,bl=3,data=4:5:6:7" \
		wiring=pcf8574 layout=40x4 rw=none e2=1
	fills 2 "--gpio rs=20,e=21,rw=16,data=22:23:24:25:6:13:19:26" \
		rw=16 data=22,23,24,25,6,13,19,26
	state bits=8 rw_rises=0
	fills 4 "$GPIO --controller ks0078" part=ks0078 layout=24x4
	fills 4 "$GPIO --controller hdm24416" part=hdm24416 layout=24x4
	fills 2 "$GPIO --controller hd44780" part=lm016l
	fills 2 "$GPIO --controller ws0010" part=ws0010
	ctl --rom cyrillic print Я
	codes 0 b1
	ends 0 'charset is raw*--rom a00' ctl --rom raw print é
	codes 0 65
}

drives_boards() {
	while read -r board wiring; do
		# shellcheck disable=SC2086 # a list of words
		fills 2 "$BACKPACK --board $board" wiring=pcf8574 $wiring
		case $wiring in
		*bl=none*) ends 1 'no backlight control' ctl backlight off ;;
		*) state backlight=1 ;;
		esac
	done <<-END
		common
		robot-lcm1602 bl_active=low
		mjkdz rs=6 rw=5 e=4 data=0,1,2,3 bl=7 bl_active=low
		lcdxio rs=4 rw=5 e=6 data=0,1,2,3 bl=none
		lcdproc rs=4 rw=5 e=6 data=0,1,2,3 bl=7 bl_active=low
		joy-it rs=4 rw=5 e=7 data=0,1,2,3 bl=none
		textlcd rs=4 rw=6 e=5 data=0,1,2,3 bl=7
	END
}

copes_with_adapters() {
	for mode in type=cp2112 type=i801 type=piix4 'type=i2c max_write=5' \
		'max_write=0 hz=1000000' 'hz=0 arbitration=70' nak=20; do
		sim_i2c 1 "$mode"
		sim_panel 0 wiring=pcf8574
		lcdctl --i2c 1:0x27 print "$mode"
		same "a backpack" "$(printf %.16s "$mode" | sed 's/ $//')" "$(sim_row 0 0)"

		# The speed is found out by running into it, and a fault breaks rules by itself.
		case $mode in *hz=* | nak=*) sim_control 0 forgive ;; esac
		same "rules broken with $mode" '' "$(sim_broken 0)"
		fills 2 "$ST7032" part=st7032
	done
	fills 2 '--i2c 0:0x3f' wiring=pcf8574 bus=0 addr=0x3f
	fills 2 '--i2c 3:0x27' wiring=pcf8574 bus=3

	sim_panel 0 part=st7032
	sim_i2c 1 max_write=1
	ends 1 'cannot write to 0x3e on I2C bus 1' lcdctl --i2c 1:0x3e --controller st7032 clear
}

# add_expander SLOT ADDRESS: a panel behind a second GPIO chip.
add_expander() {
	modprobe gpio-pcf857x
	sim_panel "$1" wiring=pcf8574 addr="0x$2"
	add_nodes "&i2c1 { gpio@$2 { compatible = \"nxp,pcf8574\"; reg = <0x$2>; gpio-controller;
		#gpio-cells = <2>; gpio-line-names = \"RS\", \"RW\", \"GPIO21\"; }; };"
}

# header bind|unbind
header() {
	echo gpio >"/sys/bus/platform/drivers/lcdsim-gpio/$1"
}

# As on a Pi 5: the header is not gpiochip0, and has a link from an older number.
finds_lines() {
	header unbind
	add_expander 1 27
	header bind
	ln -s gpiochip1 /dev/gpiochip4
	trap 'rm /dev/gpiochip4' EXIT
	fills 2 "--gpio $PINS"
	fills 2 '--gpio rs=GPIO20,e=GPIO21,data=GPIO6:GPIO13:19:26'
	fills 2 "--gpio chip=gpiochip1,$PINS"

	wired '--gpio chip=pcf8574,rs=RS,rw=RW,e=2,bl=3,data=4:5:6:7' none
	ctl print expander
	shows 'expander|' 1
	sim_control 1 unplug
	ends 1 'cannot make line 2 an output' ctl clear
	sim_panel 1 none

	ends 1 "no GPIO chip 'rp1'*pcf8574 (gpiochip0)*pinctrl-bcm2835 (gpiochip1)" \
		lcdctl --gpio chip=rp1,$PINS clear
	ends 1 "no GPIO line named 'PA7'*gpioinfo" lcdctl --gpio $PINS,bl=PA7 clear
	ends 2 "0 to 53, not '54'" lcdctl --gpio $PINS,bl=54 clear
	ends 2 'line GPIO21 is given for both e and bl' lcdctl --gpio $PINS,bl=GPIO21 clear
}

never_guesses_a_chip() {
	header unbind
	trap 'header bind' EXIT
	ends 1 'there is no /dev/gpiochip' lcdctl --gpio $PINS clear
	add_expander 1 27
	lcdctl --gpio rs=0,rw=1,e=2,data=4:5:6:7 print only
	shows 'only|' 1
	add_expander 2 26
	ends 1 'could be on several GPIO chips*chip=' lcdctl --gpio rs=0,e=2,data=4:5:6:7 clear
	ends 1 "several GPIO chips have a line 'RS'" lcdctl --gpio rs=0,e=2,data=RS:5:6:7 clear
	ends 1 "could be on several" lcdctl --gpio chip=pcf8574,rs=0,e=2,data=4:5:6:7 clear
}

names_holders() {
	attach gpio4 16x2 'boot-message = "driver";'
	ends 1 "line 6 is held by a driver*'data'*leave out --gpio" \
		lcdctl --gpio rs=20,e=4,data=6:13:19:26 clear
	same "a free line" in "$(sim_gpio 4)"
	shows 'driver|'
	rmmod auxlcd

	lcdctl --gpio $PINS marquee --interval 100 first &
	eventually 5 is_showing 'first|'
	ends 1 'held by another lcdctl' lcdctl --gpio $PINS clear
	kill $!
	wait $! || :
}

# System calls are slow, so the link must be slow too for two writes to arrive together.
posted_writes() {
	wired "$GPIO" bl=12
	sim_gpio_control wake_ns=30000
	ctl print 'over a slow link'
	shows 'over a slow link|'
	[ "$(sim_gpio_get wakes)" -gt 0 ] || fail 'the link never slept'
}

# take_turns OPTIONS [PANEL WORD...]: the second starts at each stage of the first.
take_turns() {
	local delay

	wired "$@"
	for delay in 0 0 1 5 20 40 45 50 55 60; do
		ctl print AAAAAAAAAAAAAAAA &
		usleep $((delay * 1000))
		ctl print BBBBBBBBBBBBBBBB
		wait $!
		has "the glass" '^(A{16}|B{16})\|$' "$(glass)"
	done
}

# Another display on the same bus is not held up.
does_not_wait_for_ever() {
	wired "$BACKPACK" wiring=pcf8574
	sim_panel 1 wiring=pcf8574 addr=0x26
	lcdctl --i2c 1:0x27 marquee --interval 100 first &
	eventually 5 is_showing 'first|'
	lcdctl --i2c 1:0x26 print other
	shows 'other|' 1
	ends 1 'held by another lcdctl' ctl clear
	shows 'first|'
	kill $!
	wait $! || :
}

ctrl_c_ends_the_wait() {
	local first

	wired "$BACKPACK" wiring=pcf8574
	lcdctl --i2c 1:0x27 marquee --interval 100 first &
	first=$!
	eventually 5 is_showing 'first|'
	interrupt 'sleep 1' lcdctl --i2c 1:0x27 clear
	kill $first
	wait $first || :
}

names_failures() {
	ends 1 "no answer at 0x27 on I2C bus 1*'lcdctl scan 1'" lcdctl --i2c 1:0x27 clear
	ends 1 'no answer at 0x3e*--controller st7032' lcdctl --i2c 1:0x3e clear
	ends 1 'no I2C bus 7*dtparam=i2c_arm=on' lcdctl --i2c 7:0x27 clear
	ends 1 'no permission to use /dev/i2c-1*group i2c' as_nobody 'lcdctl scan 1'
	ends 1 'no permission*gpiochip*group gpio' as_nobody "lcdctl --gpio $PINS clear"
	ends 1 'no way to read*rw=' lcdctl --gpio $PINS test --read
	mv /dev/i2c-1 /dev/hidden
	trap 'mv /dev/hidden /dev/i2c-1' EXIT
	ends 1 'modprobe i2c-dev' lcdctl scan 1
}

# Each line is PATTERN|OPTIONS.
refuses_mistakes() {
	while IFS='|' read -r pattern options; do
		ends 2 "$pattern" ctl clear
	done <<-END
		needs all of|--gpio rs=20,e=21
		cannot have 'en=21'|--gpio en=21
		gives e twice|--gpio $PINS,e=4
		lacks a value for bl|--gpio $PINS,bl=
		4 pins*or 8, not 3|--gpio data=1:2:3
		--board is for a backpack|$GPIO --board mjkdz
		BUS:ADDRESS*need their 0x|--i2c 1:27
		BUS:ADDRESS|--i2c 1:0x78
		I2C bus must be|--i2c one:0x27
		common, robot-lcm1602*textlcd*or dfrobot-v1.1|$BACKPACK --board blue
		use one|$BACKPACK --board mjkdz --pins rs=0
		--pins, bit 4 is used twice: by D4 and rs|$BACKPACK --pins rs=4,e=2,data=4:5:6:7
		bit 2 is used twice: by e and rw|$BACKPACK --pins rs=0,rw=2,e=2,data=4:5:6:7
		0 to 7, not '8'|$BACKPACK --pins rs=8,e=2,data=4:5:6:7
		4 for data|$BACKPACK --pins rs=0,e=2,data=0:1:2:3:4:5:6:7
		COLUMNSxROWS|$BACKPACK --size 16
		rows must be*1 to 4|$BACKPACK --size 4x20
		more than one hd44780u*e2=|$BACKPACK --size 40x4
		cannot drive 41x2|$BACKPACK --size 41x2
		one row of even width|$BACKPACK --split-row
		--rom must be|$BACKPACK --rom a01
		--controller must be|$BACKPACK --controller hd
		--five-volt needs --controller st7032|$BACKPACK --five-volt
		--gpio is not for an ST7032|$GPIO --controller st7032
		0 to 63|$ST7032 --contrast 64
	END
	same "I2C messages" 0 "$(sim_i2c_get 1 messages)"
	same "E" in "$(sim_gpio 21)"
}

has_moved() {
	[ "$(sim_get 0 data_writes)" -gt 200 ]
}

# With no pause between steps, and a long round, the signal comes during an update.
# stops_cleanly OPTIONS [PANEL WORD...]
stops_cleanly() {
	wired "$@"
	# shellcheck disable=SC2086 # a list of words
	interrupt has_moved lcdctl $options marquee --interval 0 "$(printf 'ab%.0s' $(seq 2000))"
	state pending=0 display=1 backlight=1
	has "a whole frame" '^[ab ]{16}$' "$(sim_text 0 | head -n 1)"
	[ "$options" != "$GPIO" ] || same "E" out,0 "$(sim_gpio 21)"
	# shellcheck disable=SC2086
	interrupt 'is_state backlight 0' lcdctl $options test
	state pending=0 backlight=1
}

tests_lines() {
	wired "--gpio rs=20,e=21,rw=16,data=$1" rw=16 data="$(echo "$1" | tr : ,)"
	says "healthy" '5 V*Data lines: ok' "$(ctl test --read 2>&1)"
	shows '|'
	same "rules broken" '' "$(sim_broken 0)"
	for fault in 'stuck_high=5:D5 stuck high' 'short=4,6:D4 shorted to D6' 'unplug:no answer'; do
		sim_control 0 mend "${fault%:*}"
		ends 1 "data lines: ${fault#*:}" ctl test --read
	done
	sim_control 0 forgive
}

scans() {
	ends 1 'nothing answers*wire*SDA and SCL*shifter*scan 1*ST7032*too weak*1.8 kOhm' \
		lcdctl scan 1
	sim_panel 0 wiring=pcf8574 bus=3 addr=0x3f
	sim_panel 1 wiring=pcf8574 addr=0x20
	sim_panel 2 part=st7032
	says "bus 1" '0x20 answers*--i2c 1:0x20 test*dtoverlay=auxlcd-i2c,addr=0x20,mode=message
*0x3e answers*--controller st7032*dtoverlay=auxlcd-st7032,addr=0x3e,mode=message' \
		"$(lcdctl scan 1)"
	same "bytes written" 0 "$(sim_i2c_get 1 written_bytes)"

	says "without empty messages" '0x20 answers*0x3e cannot be checked*auxlcd-st7032' \
		"$(LD_PRELOAD=/tests/no-quick.so lcdctl scan 1)"
	same "strobes" 0 "$(sim_get 1 strobes)"

	line=$(lcdctl scan 3 | sed -n 's/.*use it: dtoverlay=//p')
	same "the line" auxlcd-i2c,addr=0x3f,bus=3,mode=message "$line"
	# shellcheck disable=SC2046 # a list of words
	dtoverlay $(echo "$line" | tr , ' ')
	load_driver
	lcdctl print pasted
	shows 'pasted|'
	send again
	shows 'again|'
}

# The guest has no bus that the overlays do not know, so bus 1 is given another number.
scans_other_buses() {
	sim_panel 0 wiring=pcf8574
	load_driver
	ln -s i2c-1 /dev/i2c-20
	trap 'rm /dev/i2c-20; echo 0x27 >/sys/bus/i2c/devices/i2c-1/delete_device' EXIT
	lcdctl scan 20 | sed 's/sudo //; s/i2c-20/i2c-1/; s,/20-,/1-,' >/tmp/advice
	eval "$(sed -n 's/^ *use it: //p' /tmp/advice | head -n 1)"
	settle
	eval "$(sed -n 's/^ *then: //p' /tmp/advice | head -n 1)"
	send first
	send next
	shows 'next|'
}

check "every command on GPIO" every_command "$GPIO" bl=12
check "every command on a backpack" every_command "$BACKPACK" wiring=pcf8574
check "every command on an ST7032" every_command "$ST7032" part=st7032
check "backlight on GPIO" switches_backlight "$GPIO" bl=12
check "backlight on GPIO, active low" switches_backlight "$GPIO --backlight-active-low" \
	bl=12 bl_active=low
check "backlight on a backpack" switches_backlight "$BACKPACK" wiring=pcf8574
check "contrast and supply of an ST7032" sets_contrast
check "sizes, buses, controllers and ROMs" drives_modules
check "the named boards" drives_boards
check "adapters with limits and faults" copes_with_adapters
check "lines are found by label and name" finds_lines
check "a chip is never guessed" never_guesses_a_chip
check "lines in use are left alone" names_holders
check "failures are explained" names_failures
check "mistakes are refused before anything is driven" refuses_mistakes
check "Ctrl-C on GPIO" stops_cleanly "$GPIO" bl=12
check "Ctrl-C on a backpack" stops_cleanly "$BACKPACK" wiring=pcf8574
check "test --read on 4 bits" tests_lines 6:13:19:26
check "test --read on 8 bits" tests_lines 22:23:24:25:6:13:19:26
check "GPIO with posted writes, as on a Pi 5" posted_writes
check "two runs on one backpack take turns" take_turns "$BACKPACK" wiring=pcf8574
check "two runs on the same GPIO lines take turns" take_turns "$GPIO" bl=12
check "a run that finds the display held for long gives up" does_not_wait_for_ever
check "Ctrl-C ends the wait for a turn" ctrl_c_ends_the_wait
check "scan writes nothing, and its line works" scans
check "scan's commands for other buses work" scans_other_buses
