# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# clock: instructions
# needs: lcdd bridge lcd4linux
#
# lcd-bridge, with printf and Debian's lcd4linux as its clients. \376 starts a command.

# shellcheck source=/dev/null
. /tests/binding.sh
# shellcheck source=../needs/bridge-guest.sh
. /tests/bridge.sh

HEART='\000\012\037\037\016\004\000\000'

# bridged [BUS [LAYOUT]]
bridged() {
	attach "${1:-backpack}" "${2:-16x2}" "$A00"
	start_bridge
}

text() {
	bridged
	echo "$1" >"$SYS/write_mode"
	echo "$2" >"$SYS/overflow"
	say 'one\376G\003\002two'
	shows 'one|  two'
	say '\376HO\376M\376M\376ME\376L\376L-\376G\020\002!'
	shows 'One-E|  two          !'
	say '\376Xabc\bd\rA\nB'
	shows 'Abd|B'
	say '\f'
	shows '|'
}

# waits_for_a_client WRITE-MODE
waits_for_a_client() {
	local greeting

	attach backpack 16x2 "$A00 write-mode = \"$1\";"
	greeting=$(glass)
	start_bridge
	sleep 1
	stop "$BRIDGE"
	sleep 1
	shows "$greeting"
}

starts_afresh() {
	local left count=0

	bridged
	say first
	for left in '\033[LSM' '\033[L<' '\033[LL'; do
		send "$left"
		say "\376Xframe $((count += 1))"
		shows "frame $count|"
	done
}

edges() {
	bridged
	say '\376G\017\001wraps\376G\017\002up'
	shows '              wr|aps           up'
	say '!'
	shows 'aps           up|!'
	say '\376X\376R\376G\017\002round'
	shows 'und|              ro'
	say '\376X\376D\376G\017\001clipped\376G\001\003below\376G\377\377far'
	shows '              cl|'
}

glyphs() {
	local glyph

	bridged
	for glyph in 0 1 2 3 4 5 6 7; do
		say "\\376N\\00$glyph\\376\\033\\012\\015\\0\\0\\0\\00$glyph\\00$glyph"
	done
	for glyph in 0 1 2 3 4 5 6 7; do
		same "glyph $glyph" "1e1b0a0d0000000$glyph" "$(dots 0 $glyph)"
	done
	say "\\376N\\010$HEART\\376N\\001$HEART"
	same 'glyph 0' 1e1b0a0d00000000 "$(dots 0 0)"
	same 'glyph 1' 000a1f1f0e040000 "$(dots 0 1)"
}

cursors() {
	bridged
	say 'text\376J\376G\003\002'
	state cursor=1 blink=0 cursor_row=1 cursor_column=2
	say '\376K\376S\376H'
	state cursor=0 blink=1 cursor_row=0 cursor_column=0
	say '\376T'
	state cursors=0
}

# What the driver shows for the same text in UTF-8 is tested in text.sh.
accents() {
	local wanted

	attach backpack 16x2
	echo "$1" >"$SYS/charset"
	send '\fäéÑß°½ →←█ \\-.'
	wanted=$(pictures)
	send '\f'
	start_bridge
	say '\344\351\321\337\260\275\240\176\177\377\205\\\255.'
	same "the first row" "$wanted" "$(pictures)"
	has "the ä" "^$2 " "$wanted"
}

# Each row is a quarter of the bytes from 80 on, and a dot. FE would start a command.
one_cell_each() {
	local rom rows

	bridged gpio4 40x4
	rows=$(awk 'BEGIN {
		for (byte = 128; byte < 256; byte++)
			printf "\\%o%s", byte == 254 ? 32 : byte, byte % 32 == 31 ? ".\\n" : ""
	}')
	for rom in a00 a02 cyrillic st7032; do
		echo $rom >"$SYS/charset"
		say "\\376R\\376X$rows"
		same "$rom: the last columns" '. . . .' "$(sim_text 0 | cut -c 33- | xargs)"
	done
}

# Each line is SET|the client's bytes|the same in UTF-8.
encodings() {
	local set bytes text wanted

	attach backpack 20x2 'character-rom = "cyrillic";'
	while IFS='|' read -r set bytes text; do
		wanted=$(pictures_of "$text")
		start_bridge --encoding "$set"
		say "$bytes"
		same "$text" "$wanted" "$(pictures)"
		stop "$BRIDGE"
	done <<-'END'
		ISO-8859-2|\243\363d\274\233\205\176\350\377|Łódź  →č█
		CP1251|\250\230\205\231\271\226\033\200\255.|Ё?…™№– Ђ-.
		CP1251|\377 \350 \361\350\355\377\377 \377\377 \344\377\377\377|я и синяя ██ д███
		CP1251|CPU \377 \260|CPU █ °
		ISO-8859-5|\357\356 \377 \377\325\337|яю █ џеп
		MACINTOSH|\336n|fn
	END

	echo raw >"$SYS/charset"
	start_bridge --encoding CP1251 2>/tmp/stderr
	say '\337\377'
	codes 0 'df ff'
	has 'the warning' 'no effect.*raw' "$(cat /tmp/stderr)"
}

raw_display() {
	bridged
	say '\337\377\176'
	echo raw >"$SYS/charset"
	say '\033'
	codes 0 'df ff 7e'
}

switched_light() {
	bridged
	say 'lit\376F'
	state backlight=0
	say '\376B\000'
	state backlight=1
	say '\376\231\000'
	state backlight=0
	say '\376\231\001\376P\100'
	state backlight=1
	shows 'lit|'
}

dimmed_light() {
	sim_panel 0 part=aip31068 light=pca9633
	load_driver
	new_device lcd-grove-rgb-v4 0x3e
	settle
	start_bridge
	say '\376\231\100'
	same light 404040 "$(sim_colour 0)"
	say '\376F'
	same light 000000 "$(sim_colour 0)"
	say '\376B\000'
	same light 404040 "$(sim_colour 0)"
}

contrast() {
	local before

	bridged st7032
	before=$(sim_get 0 contrast)
	say 'no light\376F'
	state contrast="$before"
	say '\376P\100'
	state contrast=16
	say '\376\221\377'
	state contrast=63
}

# answer FORMAT COUNT
answer() {
	exec 3<>$LINK
	# shellcheck disable=SC2059 # the point of it
	printf "$1" >&3
	timeout 2 dd bs=1 count="$2" <&3 2>/dev/null | od -An -tx1 | xargs
	exec 3>&-
}

queries() {
	bridged backpack 20x4
	same answers '09 10 00 00' "$(answer '\3767\3766\3765' 4)"
	echo 16x2 >"$SYS/geometry"
	usleep 300000
	same 'the type of a 16x2' 34 "$(answer '\3767' 1)"
}

split() {
	local byte

	bridged
	exec 3>$LINK
	for byte in 376 116 002 001 002 003 004 005 006 007 010 376 107 002 002 002; do
		# shellcheck disable=SC2059 # an octal byte
		printf "\\$byte" >&3
		usleep 300000
	done
	shows '| ?'
	same glyph 0102030405060708 "$(dots 1 1)"
}

strays() {
	bridged
	say 'a\033[2J\033[L-\033c\233H\376G\001\002\376z\376|1234\376o123\376V\376W\001\376Vb'
	shows 'a [2J [L- c H|b'
	state backlight=1 display=1
}

frames() {
	local frame

	for frame in 1 2 3 4 5 6 7; do
		say "\\376\\231\\377\\376P\\200\\376V\\376K\\376N\\00$frame$HEART\\376Hsame\\376G\\00$frame\\001"
	done
}

unchanged() {
	bridged st7032
	frames
	shows 'same|'
	leaves_driver_alone frames
}

steady() {
	bridged
	echo "$1" >"$SYS/write_mode"
	say 'count 1'
	sim_control 0 watch
	printf '\376X' >$LINK
	usleep 100000
	say 'count 2'
	shows 'count 2|'
	state changes=1
}

flooded() {
	bridged
	start sh -c "while :; do printf '\\376Hflood'; usleep 2000; done >$LINK"
	usleep 200000
	shows 'flood|'
}

idle() {
	bridged
	send 'left alone'
	never_wakes
	shows 'left alone|'
	exec 3>$LINK
	say 'open'
	never_wakes
	exec 3>&-
	usleep 100000
	never_wakes
}

next_client() {
	bridged
	say 'first\3765\376N\001'
	say '\376Xsecond'
	shows 'second|'
	same 'its answer' 34 "$(answer '\3767' 1)"
}

offline() {
	bridged
	say before
	sim_control 0 unplug
	say '\376Xmeanwhile\376F'
	same status offline "$(cat "$SYS/status")"
	sim_control 0 plug
	comes_to_show 'meanwhile|'
	eventually 5 is_state backlight 0
	sim_control 0 forgive
	say '\376Xafter'
	shows 'after|'
}

unbound() {
	bridged
	find_binding
	say "\\376N\\003$HEART\\003kept\\376F"
	unbind
	say ' and more'
	bind
	comes_to_show '?kept and more|'
	same glyph 000a1f1f0e040000 "$(dots 0 0)"
	eventually 1 is_state backlight 0
	never_wakes
}

no_link() {
	[ ! -L $LINK ] || fail "the link is still there"
}

ending() {
	bridged
	printf 'last words' >$LINK
	kill "-$1" "$BRIDGE"
	wait "$BRIDGE"
	no_link
	shows 'last words|'
}

killed() {
	bridged
	kill -KILL "$BRIDGE"
	wait "$BRIDGE" || :
	start_bridge
	say again
	shows 'again|'
	refuses 'File exists' lcd-bridge $LINK
	say ' and on'
	shows 'again and on|'
}

# The number of a killed bridge's pty goes to whoever next asks for one.
number_reused() {
	bridged
	kill -KILL "$BRIDGE"
	wait "$BRIDGE" || :
	sleep 2
	exec 3<>/dev/ptmx
	start_bridge
	usleep 100000
	same 'the link' /dev/pts/1 "$(readlink $LINK)"
}

permissions() {
	attach backpack
	chown 0:44 /dev/lcd
	chmod 660 /dev/lcd
	chmod 777 "${LINK%/*}"
	start su member -c "exec lcd-bridge $LINK" 2>/tmp/said
	eventually 5 test -e $LINK
	same 'the pty' '660 video' "$(stat -L -c '%a %G' $LINK)"
	refuses 'Permission denied' su nobody -c "echo nobody >$LINK"
	say 'text\376F'
	say '\376B\000'
	shows 'text|'
	same warnings 'lcd-bridge: cannot set the backlight of /dev/lcd: Permission denied' \
		"$(cat /tmp/said)"
	stop $!

	start_bridge
	same "root's pty" '660 video' "$(stat -L -c '%a %G' $LINK)"
	su member -c "printf member >$LINK"
	comes_to_show 'member|'
}

bad_starts() {
	refuses '^usage' lcd-bridge
	refuses '^usage' lcd-bridge --size 16x2 $LINK
	refuses '/dev/lcd: No such file' lcd-bridge $LINK
	attach backpack
	echo precious >/tmp/file
	refuses 'no auxlcd display' lcd-bridge --device /tmp/file $LINK
	refuses 'no auxlcd display' lcd-bridge --device /dev/null $LINK
	refuses 'link /tmp/file: File exists' lcd-bridge /tmp/file
	refuses 'link /dev/lcd: File exists' lcd-bridge /dev/lcd
	refuses 'link /none/tty: No such file' lcd-bridge /none/tty
	same 'the file' precious "$(cat /tmp/file)"
	no_link
}

second_display() {
	attach gpio4
	sim_panel 1 wiring=pcf8574
	new_device hd44780u 0x27
	settle /dev/lcd1
	send '\ffirst'
	start_bridge --device /dev/lcd1
	say second
	shows 'first|'
	shows 'second|' 1
}

# start_lcd4linux [SED OPTION...]: with the configuration that we ship, edited so.
start_lcd4linux() {
	sed -e '' "$@" /examples/lcd4linux.conf >/etc/lcd4linux.conf
	chmod 600 /etc/lcd4linux.conf
	start lcd4linux -F -q
}

shows_status() {
	row_has 0 '^Mon 01 12:3[4-9]:[0-9]{2}$' && row_has 1 '^CPU'
}

lcd4linux_as_shipped() {
	bridged backpack "$1"
	date -s '2029-01-01 12:34:00'
	start_lcd4linux
	soon shows_status
	heals shows_status
}

# It finds the size by asking. 54 % of 60 dots are six cells and two dots.
lcd4linux_draws() {
	bridged backpack 20x4
	start_lcd4linux -e /Model/d -e 's/proc_stat.*/54/' -e s/Row2/Row4/ -e s/Col5/Col9/ \
		-e "s/strftime.*/'$(printf '21\260C')'/"
	soon row_has 3 '^CPU +\?{7}$'
	codes 0 '32 31 df 43'
	has 'the bar' '( ff){6} 0. ' "$(sim_hex 0 | tail -n 1)"
	same 'its end' 1818181818181818 "$(dots 3 14)"
	leaves_driver_alone sleep 3

	stop $!
	shows '|||'
	start_lcd4linux
	soon row_has 1 '^CPU'
}

# As the manual has it. This kernel has no sockets, so the text is LCDd's greeting.
no_bridge() {
	attach backpack
	echo wrap >"$SYS/overflow"
	echo "$1" >"$SYS/write_mode"
	sed 's/^ServerScreen=.*/ServerScreen=blank\nHello="no bridge"\nHello="to the last cell"/' \
		/examples/LCDd-rawserial.conf >/tmp/LCDd.conf
	start env LD_PRELOAD=/lib/no-sockets.so LCDd -f -c /tmp/LCDd.conf
	comes_to_show 'no bridge|to the last cell'
	sim_control 0 watch
	sleep 2
	state changes=0
}

for mode in stream message; do
	for overflow in clip scroll; do
		check "text and positions in $mode mode, with overflow $overflow" text $mode $overflow
	done
	check "a clear and a redraw do not blink in $mode mode" steady $mode
	check "LCDd's rawserial needs no bridge in $mode mode" no_bridge $mode
done
for mode in stream message; do
	check "$mode mode: the boot message stays until a client writes" waits_for_a_client $mode
done
check "each frame ends another writer's ticker, direction and shift" starts_afresh
check 'wrapping, scrolling and clipping' edges
check 'the eight glyphs, whatever bytes their rows are' glyphs
check 'both cursors' cursors
check 'accents and symbols on a00' accents a00 e1
check 'accents and symbols on a02' accents a02 e4
check 'accents and symbols on cyrillic' accents cyrillic '[0-9a-f]{16}'
check 'accents and symbols on st7032' accents st7032 84
check 'every byte of Latin-1 takes one cell on every ROM' one_cell_each
check '--encoding names the character set' encodings
check 'a raw display gets ROM codes' raw_display
check 'a light that is on or off' switched_light
check 'a light that dims' dimmed_light
check 'contrast' contrast
check 'the queries are answered' queries
check 'commands that come a byte at a time' split
check 'escapes and unknown commands do nothing' strays
check 'repeated settings reach neither the bus nor the driver' unchanged
check 'a client that never pauses is shown' flooded
check 'an idle bridge never wakes' idle
check 'a client leaves no half command and no answer to the next' next_client
check 'it outlives an offline display' offline
check 'it outlives an unbind' unbound
for signal in TERM HUP; do
	check "SIG$signal shows the last bytes and removes the link" ending $signal
done
check "a killed bridge's link is replaced, and a live one's is not" killed
check "a killed bridge's link is replaced when its pty is another's" number_reused
check 'only group video can write to the pty' permissions
check 'a bad start names the cause and harms nothing' bad_starts
check '--device chooses the display' second_display
check 'lcd4linux runs as shipped on a 16x2, and a fault heals' lcd4linux_as_shipped 16x2
check 'lcd4linux asks for the size, draws a bar and an accent, and restarts' lcd4linux_draws
