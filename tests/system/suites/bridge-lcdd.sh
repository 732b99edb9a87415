# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.12-arm64
# clock: instructions
# needs: bridge lcdproc-arm plate-modules
#
# Debian's LCDd through lcd-bridge, with the configuration that we ship. Debian's
# kernel has what ours lack: a loopback interface, input devices and inotify.

# shellcheck source=/dev/null
. /tests/binding.sh
# shellcheck source=../needs/bridge-guest.sh
. /tests/bridge.sh

ifconfig lo up
insmod /modules/evdev.ko

listens() {
	netstat -ltn 2>/dev/null | grep -q 127.0.0.1:13666
}

# start_lcdd [SED OPTION...]
start_lcdd() {
	sed -e '' "$@" "${CONF:-/examples/LCDd.conf}" >/etc/LCDd.conf
	start LCDd -f -c /etc/LCDd.conf
	LCDD=$!
	soon listens
}

# served [LAYOUT]
served() {
	attach backpack "${1:-16x2}" "$A00"
	start_bridge
	start_lcdd -e "s/^Size=16x2/Size=${1:-16x2}/"
}

# client TYPE SETTING...: one screen, with a widget for each pair. A setting is a format.
client() {
	local number=0

	{
		printf 'hello\nscreen_add s\nscreen_set s -priority foreground\n'
		while [ $# -gt 0 ]; do
			number=$((number + 1))
			# shellcheck disable=SC2059 # for Latin-1
			printf "widget_add s w$number $1\\nwidget_set s w$number $2\\n"
			shift 2
		done
	} >/tmp/commands
	# shellcheck disable=SC2016 # for that shell
	start nc 127.0.0.1 13666 -e sh -c 'cat /tmp/commands; exec cat >/dev/null'
}

text() {
	served
	echo "$1" >"$SYS/write_mode"
	client string '1 1 "21\260C K\344se caf\351"' string '1 2 "a\033[2Jb"'
	comes_to_show '21?C K?se caf?|a [2Jb'
	has 'the first row' '^32 31 df 43 20 4b e1 73 65 20 63 61 66 0' "$(sim_hex 0)"
	has 'the é' '^[0-9a-f]{16}$' "$(dots 0 13)"
	leaves_driver_alone sleep 2
}

# russian SET TEXT TYPE SETTING...: that client's first row looks like TEXT.
russian() {
	local wanted

	wanted=$(pictures_of "$2")
	start_bridge --encoding="$1"
	start_lcdd
	shift 2
	client "$@"
	soon has_pictures "$wanted"
}

# LCDd passes on 80 to 9F and FF, and loses FE, which is ю.
cp1251() {
	attach backpack 16x2 'character-rom = "cyrillic";'
	russian CP1251 '██ Моя –  г ████' title '"\314\356\377 \226 \376\343"' \
		string '1 2 "\377\344"' hbar '4 2 8'
	has 'яд, and a bar of one cell and a tip' '^c7 e3 20 ff 0' "$(sim_hex 0 | tail -n 1)"
}

iso8859_5() {
	attach backpack 16x2 'character-rom = "cyrillic";'
	russian ISO-8859-5 'Я пою, Чья █' string '1 1 "\317 \337\336\356, \307\354\357"' \
		hbar '12 1 5'
}

bars() {
	served
	client hbar '1 1 13'
	comes_to_show '???|'
	has 'whole cells' '^ff ff 0' "$(sim_hex 0)"
	same 'three dots' 1c1c1c1c1c1c1c1c "$(dots 0 2)"
	stop $!

	client vbar '1 2 11'
	comes_to_show '?|?'
	codes 1 ff
	same 'three rows' 00000000001f1f1f "$(dots 0 0)"
}

# The command is the manual's.
big_clock() {
	local clock='    ? ??.??? ??|    ??? .  ?  ?'

	served
	date -s '2029-01-01 12:47:00'
	start lcdproc -f -c /examples/lcdproc.conf
	comes_to_show "$clock"
	same 'the stroke of the 1' 1c1c1c1c1c1c1c1c "$(dots 0 4)"
	heals is_showing "$clock"
}

# On four rows the digits use all eight glyphs.
tall_digits() {
	served 20x4
	client num '1 8' num '5 0'
	comes_to_show '??? ???|??? ? ?|? ? ? ?|??  ??'
	same 'different glyphs' 8 "$(sim_glyphs 0 | cut -d ' ' -f 4 | sort -u | wc -l)"
	same 'the waist of the 8' 000000001b1b1b1b "$(dots 1 1)"
}

press() {
	sim_control 0 "press=$1,100"
	usleep 600000
}

# The guest has no udev, so the keys' name is made here.
menu() {
	sim_panel 0 wiring=mcp23017
	load_driver
	new_device lcd-adafruit-plate 0x20
	settle
	mkdir -p /dev/auxlcd
	ln -s /dev/input/event0 /dev/auxlcd/keys
	same 'the keys' 'auxlcd keys' "$(cat /sys/class/input/event0/device/name)"
	start_bridge
	start_lcdd
	client string '1 1 page'
	comes_to_show 'page|'

	press left
	has 'the menu' '>Options' "$(glass)"
	press select
	has 'its first page' '>Heartbeat' "$(glass)"
	press down
	has 'the next entry' '>Backlight' "$(glass)"
	same light ffffff "$(sim_colour 0)"
	# The box goes from on through "as the client likes" to off.
	press select
	press select
	same 'the light, switched off in the menu' 000000 "$(sim_colour 0)"
	press right
	same 'the light, switched on again' ffffff "$(sim_colour 0)"
	press up
	has 'the first entry' '>Heartbeat' "$(glass)"
	press left
	has 'the menu again' '>Options' "$(glass)"
	press left
	shows 'page|'
}

restarts() {
	served
	client string '1 1 first'
	comes_to_show 'first|'
	kill -KILL "$LCDD"
	wait "$LCDD" || :
	never_wakes

	start_lcdd
	client string '1 2 second'
	comes_to_show '|second'
	find_binding
	unbind
	sleep 1
	bind
	comes_to_show '|second'
}

quiet_unbind() {
	attach backpack
	find_binding
	start_bridge
	say quiet
	never_wakes
	unbind
	bind
	comes_to_show 'quiet|'
	never_wakes
}

# The limit that the manual names: rawserial's count of milliseconds stops at 32 bits here.
rawserial_stalls() {
	attach backpack
	echo wrap >"$SYS/overflow"
	date -s '2029-01-01 12:00:00'
	CONF=/examples/LCDd-rawserial.conf start_lcdd
	sleep 2
	shows '|'
	stop "$LCDD"

	date -s '1970-01-02 12:00:00'
	CONF=/examples/LCDd-rawserial.conf start_lcdd
	client string '1 1 "no bridge"'
	comes_to_show 'no bridge|'
}

for mode in stream message; do
	check "text and accents in $mode mode, and then no traffic" text $mode
done
check 'Russian in CP1251, among a title and a bar' cp1251
check 'Russian in ISO-8859-5 loses nothing' iso8859_5
check 'bars' bars
check "lcdproc's big clock, and a fault heals" big_clock
check 'big digits on four rows' tall_digits
check "the plate's keys drive the menu" menu
check 'the bridge outlives LCDd, and LCDd an unbind' restarts
check 'the screen is back after an unbind, with no word from the client' quiet_unbind
check 'on arm64, rawserial writes only in the first weeks of 1970' rawserial_stalls
