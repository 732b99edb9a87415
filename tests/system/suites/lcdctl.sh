# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.12-arm64 6.1-armhf
# needs: lcdctl lcdctl-extras
#
# lcdctl through the driver.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh

prints() {
	attach gpio4 16x2 "$A00"
	quietly lcdctl print Hello, '%s%n' world
	shows 'Hello, %s%n worl|'
	fed 'one\n\nthree\n' lcdctl print
	shows 'one|'
	lcdctl print --at 3,1 -5 -- --x
	shows 'one|   -5 --x'
	lcdctl print --at 0,1 ab
	shows 'one|ab -5 --x'
	lcdctl print --at 0,1 --width 4 c
	shows 'one|c   5 --x'
	lcdctl print --at 2,1 --align left ''
	shows 'one|c'
	fed 'a\nbcd' lcdctl print --align center
	shows '       a|      bcd'
	lcdctl clear
	shows '|'
}

starts_afresh() {
	local left

	attach gpio4 16x2 "$A00"
	for left in '\fHITACHI\nMICROCO\033[LSM' '\033[L<' '\033[LL'; do
		send "$left"
		lcdctl print 'door open'
		shows 'door open|'
		send "$left"
		lcdctl clear
		printf shut >>/dev/lcd
		shows 'shut|'
	done
}

# A file that was opened with O_TRUNC and sent nothing would clear, 200 ms later.
clears_nothing() {
	attach gpio4 16x2 "$A00"
	lcdctl print kept
	lcdctl print --at 9,1 ''
	lcdctl print --at 9,1 --verbatim ''
	lcdctl backlight on
	lcdctl cursor off
	lcdctl glyph 1 "$HEART"
	lcdctl glyph 1 --release
	lcdctl info
	lcdctl show
	ends 2 '' lcdctl print --align nowhere text
	fed '' lcdctl marquee --follow --at 0,1
	sleep 1
	shows 'kept|'
}

aligns_by_cells() {
	attach gpio4 8x2 "$A00"
	fed '21°C a\314\210\nガ🇩🇪🇫🇷👨‍👩‍👧x' lcdctl print --align right
	codes 0 '20 20 32 31 df 43 20 e1'
	codes 1 '20 20 b6 de 3f 3f 3f 78'
}

# Each line is OPTIONS:FORMAT:GLASS. \302\240 is a no-break space, and \342\200\203 an em space.
wraps() {
	attach gpio4 20x4 "$A00"
	while IFS=: read -r options text wanted; do
		# shellcheck disable=SC2086 # a list of words
		fed "$text" lcdctl print --wrap $options
		same "$options $text" "$wanted" "$(glass)"
	done <<-'END'
		:The back door has been open for an hour:The back door has|been open for an|hour|
		--width 5:12345 ab cd 12345\nx:12345|ab cd|12345|x
		--width 5:a b c d e f g h i j kk ll:a b c|d e f|g h i|j kk
		--width 5:a 12345 b 1234567:a|12345|b 123|4567
		--width 5: a  b      c\tdefg       \n    xy: a  b|c|defg|xy
		--width 5:\357\273\277ab cde\r\n\r\nf\r\n:ab|cde||f
		--width 1:ab  ℃ d:a|b|?|C
		--width 5:ab 5\302\240km a\342\200\203bcde:ab|5 km|a|bcde
		--width 5:a\314\210b cd 21℃ x:?b cd|21?C|x|
		--width 5:1234ガ12カ\343\202\231 ab 1⅕:1234|??12|?? ab|1 1/5
		--width 6 --align right:ab   cdefg h:    ab| cdefg|     h|
		--at 14,1 --align center:ab cdefg:    ab| cdefg          ab|     h        cdefg|
	END
	echo raw >"$SYS/charset"
	fed 'ab 5\302\240km' lcdctl print --wrap --width 5
	shows 'ab|5 km||'
}

ignores_overflow() {
	attach gpio4 8x2 "$A00"
	for overflow in wrap scroll; do
		echo $overflow >"$SYS/overflow"
		fed 'abcdefghij\n0123456789\nmore\n' lcdctl print
		shows 'abcdefgh|01234567'
		lcdctl print --at 6,1 xyz
		lcdctl bar --at 7,1 100
		lcdctl marquee --at 0,1 --width 3 --count 1 --interval 0 long
		shows 'abcdefgh|lon345x?'
		lcdctl marquee --at 0,1 --count 1 --interval 0 0123456789
		shows 'abcdefgh|01234567'
	done
}

reads_as() {
	send '\f'
	quietly fed "$@"
	codes 0 'e1 df'
	codes 1 62
}

decodes() {
	attach gpio4 16x2 "$A00"
	reads_as 'ä°\nb\n' lcdctl print
	reads_as 'ä°\rb\r' env LC_ALL=tr_TR.ISO-8859-9 lcdctl print
	reads_as '\357\273\277ä°\r\nb\r\n\032' lcdctl print
	reads_as '\377\376\344\0\260\0\r\0\n\0b\0' lcdctl print
	reads_as '\376\377\0\344\0\260\0\n\0b' lcdctl print
	reads_as '\377\376\0\0\344\0\0\0\260\0\0\0\n\0\0\0b\0\0\0' lcdctl print
	reads_as '\344\260\r\nb' lcdctl print --encoding windows-1252
	reads_as '\344\0\260\0\n\0b\0' lcdctl print --encoding UTF-16LE
	fed '\337' lcdctl print --encoding WINDOWS-1251
	says "Cyrillic" '|Я ' "$(lcdctl show)"

	ends 0 'ambiguous: byte 1 (0xe4)*--encoding' fed '\344\260\r\nb' lcdctl print
	codes 0 'e1 df'
	ends 1 'ambiguous*--encoding UTF-16LE' fed 'a\0b\0' lcdctl print
	ends 1 'byte 5 (0xc3)*UTF-8*--encoding' fed 'ää\303' lcdctl print
	ends 1 'byte 2 (0x81)*WINDOWS-1252' fed 'a\201' lcdctl print
	ends 2 "'klingon' is not known*iconv -l" lcdctl print --encoding klingon x
	ends 1 'more than 1 MiB*head' lcdctl print </dev/zero
	codes 0 'e1 df'
}

keeps_controls_inert() {
	attach gpio4 16x2 "$A00"
	fed 'a\033[L-\f\b\0\tb\302\233c' lcdctl print
	shows 'a??? bc|'
	state backlight=1
	fed 'x\033[L-\n21\337C' lcdctl print --verbatim
	codes 0 78
	codes 1 '32 31 df 43'
	state backlight=0
	lcdctl print --verbatim --at 2,0 y
	shows 'x y|21?C'
}

# Each line is printf's format for a text that is "ok" once its escapes have gone.
drops_escapes() {
	attach gpio4 16x2 "$A00"
	while read -r text; do
		quietly fed "$text" lcdctl print --align right
		same "$text" '              ok|' "$(glass)"
	done <<-'END'
		\033[32mok\033[0m
		\033[38;2;1;2;3mo\033[38:5:9mk\n\033[m\017
		\033(B\033[mo\033)0\0337k\0338\033c
		\033]0;tïtle\007ok
		\033]8;;file:///%1000s\033\\ok\033]8;;\033\\
		\033P1$r0m\033\\o\033_Gi=1\033\\k
		\033]P0a0b0c0o\033]Rk
		o\033[2J\033[2;1H\033[?25h\033[L-\033[Lx3y1;\033[LG01f;\033%%@k
		ok\033[3
		\033]0;%509sïok
		\377\376\033\0[\0001\0m\0o\0k\0
	END
	state backlight=1 cursors=0
	lcdctl marquee --at 0,1 --count 1 --interval 0 "${ESC}[1mbold${ESC}[0m"
	lcdctl glyph 0 --at 4,1 "${ESC}[31m#${ESC}[0m.#"
	shows '              ok|bold?'
	same "the glyph" 1400000000000000 "$(dots 1 4)"
}

explains_raw_charset() {
	attach gpio4
	ends 0 "charset is raw*rom=a00*$SYS/charset" lcdctl print --align right 'Łódź “ä” 日'
	shows '      Lodz "a" ?|'
	fed '5\302\240km\342\200\221ТАкСо' lcdctl print
	shows '5 km-TAKCo|'
	quietly lcdctl print plain
}

shows_screen() {
	attach gpio4 8x2 "$A00 boot-message = \"boot\";"
	lcdctl show
	lcdctl info
	lcdctl backlight off
	shows 'boot|'
	send '\f21°Cア\n\001é'
	same "the frame" "$(printf '+--------+\n|21°Cｱ   |\n|₁é      |\n+--------+')" \
		"$(lcdctl show)"
	echo raw >"$SYS/charset"
	send '\fa\337\002'
	says "raw" '|a�₂     |' "$(lcdctl show)"
}

informs() {
	attach backpack 20x4 "$A00 label = \"a \\\"b\\\"\\t\";"
	says "plain" 'columns *20*rows *4*charset *a00*status *ok' "$(lcdctl info)"
	ln -sf /dev/lcd /tmp/link
	same "JSON" '{ "device": "/tmp/link", "columns": 20, "rows": 4, "charset": "a00",
"controller": "hd44780u", "label": "a \"b\"\u0009", "status": "ok", "backlight": 1,
"max_backlight": 1, "backlight_timeout_ms": 0, "overflow": "clip", "write_mode": "stream",
"repair_ms": 10000, "on_shutdown": "message" }' "$(lcdctl --device /tmp/link info --json | tr -s ' \n' ' ' |
		sed 's/ $//; s/ \("controller\|"max_backlight\|"repair_ms\)/\n\1/g')"
}

picks_second_display() {
	attach gpio4
	sim_panel 1 wiring=pcf8574
	new_device hd44780u 0x27
	lcdctl print first
	lcdctl print --device /dev/lcd1 second
	lcdctl --device=/dev/lcd1 backlight off
	shows 'first|'
	shows 'second|' 1
	same "backlights" '1 0' "$(sim_get 0 backlight) $(sim_get 1 backlight)"
}

switches_backlight() {
	attach backpack
	lcdctl backlight off
	state backlight=0
	same "the level" 0 "$(lcdctl backlight)"
	lcdctl backlight on
	state backlight=1
	ends 2 "from 0 to 1, not '2'" lcdctl backlight 2
	ends 1 'no contrast control*trimmer' lcdctl contrast 5
}

dims() {
	attach backpack 16x2 'pwms = <&pwm 0 255000 0>; pwm-names = "backlight";'
	lcdctl backlight 100
	lcdctl backlight off
	same "the level when off" 0 "$(lcdctl backlight)"
	lcdctl backlight on
	same "the level when on again" 100 "$(lcdctl backlight)"
	duty=$(sim_pwm 0 duty)
	lcdctl test --interval 0 backlight
	same "the duty after a test" "$duty" "$(sim_pwm 0 duty)"
	lcdctl backlight 255
	same "the full duty" 255000 "$(sim_pwm 0 duty)"
}

sets_contrast() {
	attach st7032
	lcdctl contrast 40
	state contrast=40
	same "the level" 40 "$(lcdctl contrast)"
	ends 2 "from 0 to 63, not '64'" lcdctl contrast 64
	ends 1 'no backlight control*pin_bl' lcdctl backlight on
	says "the test" 'no pin' "$(lcdctl test backlight)"
}

sets_cursor() {
	attach gpio4
	lcdctl cursor on --at 5,1
	state cursor=1 blink=0 cursor_column=5 cursor_row=1
	lcdctl cursor blink
	lcdctl cursor --at 2,0
	state cursor=0 blink=1 cursor_column=2 cursor_row=0
	lcdctl cursor off
	state cursors=0
}

defines_glyphs() {
	attach gpio4 16x2 "$A00"
	lcdctl glyph 0 --at 0,0 "$HEART"
	lcdctl glyph 1 --at 1,0 0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04
	lcdctl glyph 2 --at 2,0 ..... .#.#. '#####' XXXXX _@@@ '  *'
	fed '\357\273\277\r\n # #\r\n#####\r\n#####  \r\n ###\r\n  #\r\n' lcdctl glyph 7 --at 3,0
	codes 0 '00 01 02 07'
	for column in 0 1 2 3; do
		same "glyph $column" "$HEART" "$(dots 0 $column)"
	done
	lcdctl glyph 1 1f
	same "redefined" 1f00000000000000 "$(dots 0 1)"
	lcdctl glyph 7 --release
	lcdctl print Ж
	codes 0 07
}

draws_bars() {
	attach gpio4 16x2 "$1"
	lcdctl print abcdefghijklmnop
	for tip in 11:10 12:18 13:1c 14:1e; do
		lcdctl bar --at 2,0 --width 4 "${tip%:*}" 20
		row=${tip#*:}
		same "the tip at ${tip%:*}" "$row$row$row$row$row$row$row$row" "$(dots 0 4)"
	done
	shows 'ab??? ghijklmnop|'
	has "the whole cells" "^61 62 $2 $2 " "$(sim_hex 0)"
	[ "$2" = ff ] || same "a whole cell" 1f1f1f1f1f1f1f1f "$(dots 0 2)"
	lcdctl bar --at 0,1 49.9
	codes 1 "$2 $2 $2 $2 $2 $2 $2 $2"
	lcdctl bar 0
	codes 0 ''
}

bars_leave_slots_free() {
	attach gpio4 16x2 "$A00"
	lcdctl bar 3
	lcdctl print БГДЖЗИЛП
	same "glyphs" 8 "$(sim_glyphs 0 | wc -l)"
}

scrolls() {
	attach gpio4 8x2 "$A00"
	lcdctl print 'x'
	sim_control 0 watch
	fed 'a\nb' lcdctl marquee --at 2,0 --width 4 --interval 0 --count 2
	shows 'x a b|'
	same "what passed column 2" '61 20 62 20 61 20 62 20 61' \
		"$(awk '$2 == 0 && $3 == 2 { print $4 }' "$SIM/panel0/changes" | xargs)"
}

has_moved() {
	[ "$(sim_get 0 changes)" -gt 40 ]
}

shares_with_marquee() {
	attach backpack 8x2 "$A00"
	lcdctl clear
	sim_control 0 watch
	interrupt 'has_moved && lcdctl print --at 0,1 other && usleep 100000' \
		lcdctl marquee --interval 0.01 0123456789
	same "the other row" other "$(sim_row 0 1)"
	same "its changes" '1 1 1 1 1 0 0 0' "$(sed -n 2p "$SIM/panel0/flicker" | xargs)"
	send '\fusable'
	shows 'usable|'
}

tests() {
	attach backpack 8x2 "$A00"
	send '\033[Ld\033[L<\033[Ln'
	says "fill" 'all 16 cells*trimmer*5 V*pin map' "$(lcdctl test fill)"
	codes 1 'ff ff ff ff ff ff ff ff'
	says "rows" '|0abcdef0|*|1abcdef1|' "$(lcdctl test rows)"
	shows '0abcdef0|1abcdef1'
	says "all" 'Backlight*Fill*Rows*ｱαμ   a00 (as set*±àä   a02*ЯДф   cyrillic*ｱá¢   st7032' \
		"$(lcdctl test --interval 0)"
	codes 0 '52 4f 4d 20 b1 e0 e4'
	says "on a terminal" 'Fill*Press Enter*Rows' "$(fed '\n' on_terminal 'lcdctl test fill rows')"
	shows '0abcdef0|1abcdef1'
}

test_restores_backlight() {
	attach backpack
	lcdctl print same
	interrupt 'is_state backlight 0' lcdctl test
	state backlight=1
	shows 'same|'
}

tests_lines() {
	attach busy4
	lcdctl print kept
	says "healthy" '5 V*Data lines: ok' "$(lcdctl test --read 2>&1)"
	shows 'kept|'
	reads=$(sim_get 0 reads)
	ends 1 '' fed '\004' on_terminal 'lcdctl test --read'
	says "declined" '5 V*press Enter*not tested' "$(cat /tmp/stdout)"
	state reads="$reads"
	sim_control 0 stuck_low=6
	ends 1 'D6 stuck low*solder' lcdctl test --read
	sim_control 0 mend
	rmmod auxlcd
	sim_control 0 forgive
}

names_absence() {
	ends 1 'no /dev/lcd: the auxlcd driver is not loaded*dtoverlay=*--i2c' lcdctl print x
	load_driver
	ends 1 'no /dev/lcd, although*dmesg' lcdctl print x
	send x
	ends 1 'ordinary file*Remove it' lcdctl print x
	rm /dev/lcd
	ends 1 '/tmp is not a display' lcdctl --device /tmp --size 16x2 clear
}

uses_stock_driver() {
	attach_mainline 0
	ends 1 'not a display of the auxlcd driver*stock*--size' lcdctl print x
	lcdctl --size 16x2 print --align right stock
	shows '           stock|'
	ends 1 'cannot be read back' lcdctl --size 16x2 show
	ends 1 'is busy*one program' lcdctl --size 16x2 clear 3>/dev/lcd
	detach_mainline 0
}

names_refusals() {
	attach backpack
	ends 1 'no permission to use /dev/lcd*group video' as_nobody 'lcdctl print x'
	ends 1 "no permission to use $SYS/backlight" as_nobody 'lcdctl backlight off'
	ends 1 'may not read*this one is on I2C' lcdctl test --read
	ends 1 'cannot write to standard output' sh -c 'lcdctl info >/dev/full'
	ends 1 'held by the driver auxlcd*leave out --i2c' lcdctl --i2c 1:0x27 clear
	says "scan" '0x27 is held by the driver auxlcd' "$(lcdctl scan 1)"
	(
		eventually 5 is_showing 'x|'
		echo 1-0027 >/sys/bus/i2c/drivers/auxlcd/unbind
	) &
	ends 1 'has gone*unbound' lcdctl marquee --width 1 --interval 0.2 xxxxxxxxxxxx
	wait $!
}

names_offline() {
	local cause='/dev/lcd is offline: it does not answer at 0x27 on I2C bus 1*wiring and power'

	attach backpack
	sim_control 0 unplug
	ends 1 "$cause" lcdctl print kept
	ends 1 "$cause" lcdctl backlight off
	ends 1 "$cause" lcdctl show
	ends 0 "$cause" lcdctl info --json
	says "the status" '"status": "offline"' "$(cat /tmp/stdout)"
	sim_control 0 plug
	eventually 10 grep -q ok "$SYS/status"
	shows 'kept|'
	state backlight=0
	sim_control 0 forgive
}

# Each line is PATTERN|ARGUMENTS.
refuses_mistakes() {
	attach gpio4 16x2 'boot-message = "untouched";'
	while IFS='|' read -r pattern arguments; do
		# shellcheck disable=SC2086 # a list of words
		ends 2 "$pattern" lcdctl $arguments </dev/null
	done <<-'END'
		no command|
		unknown command 'paint'|paint
		unknown option '-x'*Put --|print -x
		unknown option '-hello'|print -hello
		unknown option '--ali'|print --ali left
		--at needs a value|print --at
		--json is not an option of print|print --json
		too many*Usage|clear all
		too few*bar VALUE|bar
		only one of|--device /dev/lcd --i2c 1:0x27 clear
		--board needs --gpio or --i2c|--board mjkdz clear
		--size is the driver's*geometry|--size 20x4 clear
		COLUMN,ROW|print --at 3 x
		column must be*0 to 15, not '16'|print --at 16,0 x
		row must be*0 to 1, not '-1'|print --at 0,-1 x
		--width must be*1 to 6|print --at 10,0 --width 7 x
		left, center or right|print --align top x
		--align cannot go with --verbatim|print --verbatim --align left x
		--wrap cannot go with --verbatim|print --verbatim --wrap x
		0 to 100, not '101'|bar 101
		0 to 5, not 'nan'|bar nan 5
		maximum must be|bar 0 0
		--count must be|marquee --count 0 x
		--interval must be|marquee --interval 1s x
		cursor needs|cursor
		off, on or blink, not 'big'|cursor big
		slot must be*0 to 7|glyph 8 00
		row 2 of the glyph is 20|glyph 0 0020
		at most 8 rows|glyph 0 000000000000000000
		wider than 5|glyph 0 ######
		neither hex nor a picture|glyph 0 1f1
		no rows|glyph 0
		and no rows|glyph 0 --release 00
		backlight, fill, rows or rom|test all
	END
	shows 'untouched|'
}

# in_message_mode CASE...: for a case whose node has $A00.
in_message_mode() {
	A00="$A00 write-mode = \"message\";"
	"$@"
	same "the mode" message "$(cat "$SYS/write_mode")"
}

# Here a careless writer would clear the top row, or scroll it away.
keeps_other_rows() {
	attach backpack 8x2 "$A00"
	send 'top\nbottom\n\n'
	sim_control 0 watch
	fed '12345678\nmore\n' lcdctl print --at 0,1
	lcdctl print --verbatim --at 0,1 v
	lcdctl glyph 0 --at 7,1 "$HEART"
	lcdctl cursor on --at 1,1
	state cursor=1 cursor_column=1 cursor_row=1
	lcdctl cursor off
	lcdctl backlight off
	lcdctl backlight on
	lcdctl test --interval 0 backlight
	shows 'top|v234567?'
	lcdctl bar --at 0,1 100
	fed 'a long title\n' lcdctl marquee --follow --at 0,1 --interval 0
	says "show" '|top     |*|a long t|' "$(lcdctl show)"
	same "changes in the top row" '0 0 0 0 0 0 0 0' "$(sed -n 1p "$SIM/panel0/flicker" | xargs)"

	lcdctl clear
	shows '|'
	lcdctl print --verbatim --at 0,1 one
	printf two >>/dev/lcd
	shows '|onetwo'
	lcdctl print Hello
	echo world >/dev/lcd
	shows 'world|'
}

check "print takes arguments or input, and places them" prints
check "print and clear end a ticker, right-to-left text and a shift" starts_afresh
check "print aligns by cells" aligns_by_cells
check "print --wrap breaks at spaces" wraps
check "print, bar and marquee ignore overflow" ignores_overflow
check "print decodes any encoding and line end" decodes
check "controls are inert unless verbatim" keeps_controls_inert
check "escape sequences are dropped whole" drops_escapes
check "a raw charset gets ASCII and a cure" explains_raw_charset
check "show frames the screen, and keeps the boot message" shows_screen
check "info is plain or JSON" informs
check "--device picks a second display" picks_second_display
check "backlight switches" switches_backlight
check "backlight dims" dims
check "contrast is set and read" sets_contrast
check "cursor is shown and moved" sets_cursor
check "glyph takes hex and pictures" defines_glyphs
check "bar has dot resolution with a ROM" draws_bars "$A00" ff
check "bar has dot resolution with none" draws_bars '' 07
check "bar keeps no glyph slot" bars_leave_slots_free
check "marquee goes round" scrolls
check "marquee shares the screen, and stops at Ctrl-C" shares_with_marquee
check "test shows its patterns" tests
check "test restores the backlight at Ctrl-C" test_restores_backlight
check "test --read names a bad line" tests_lines
check "a missing device is explained" names_absence
check "the stock driver is recognised" uses_stock_driver
check "refusals are explained" names_refusals
check "an offline display is explained" names_offline
check "mistakes are refused before anything is written" refuses_mistakes
check "message mode: print" in_message_mode prints
check "message mode: overflow" in_message_mode ignores_overflow
check "message mode: glyph" in_message_mode defines_glyphs
check "message mode: marquee" in_message_mode shares_with_marquee
check "message mode: test" in_message_mode tests
check "message mode: no command disturbs another row" in_message_mode keeps_other_rows
check "message mode: no command clears by accident" in_message_mode clears_nothing
