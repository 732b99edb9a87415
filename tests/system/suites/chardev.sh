# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.12-debug 6.12-arm64 6.1-armhf
# needs: file-calls
#
# /dev/lcd as a file: openers, reading, waiting, and several displays.

boot_message() {
	attach gpio4 20x2
	shows "$(printf %.20s "Linux-$(uname -r)")|"
	state backlight=1
	same 'the device' a:9c "$(stat -c %t:%T /dev/lcd)"
	has 'read back' "^Linux-" "$(cat /dev/lcd)"
	settle
	shows "$(printf %.20s "Linux-$(uname -r)")|"
	send first
	send ', second'
	shows 'first, second|'
}

reads_back() {
	attach backpack 8x2
	send 'ab\337\ncd\033[LR'
	same 'the rows' '20 61 62 df 20 20 20 20 0a 20 63 64 20 20 20 20 20 0a' \
		"$(od -An -tx1 /dev/lcd | xargs)"
	same 'a byte at a time' "$(od -An -tx1 /dev/lcd)" "$(dd bs=1 2>/dev/null </dev/lcd | od -An -tx1)"
}

several_openers() {
	attach gpio4
	exec 3>/dev/lcd 4>/dev/lcd
	printf 'A\033[L' >&3
	printf '\033[Ly1;B' >&4
	printf 'x5;a' >&3
	printf b >&4
	send c
	shows 'A    a|Bbc'
}

glyph_over_ten_writes() {
	local piece

	attach gpio4
	exec 3>/dev/lcd
	printf '\001' >&3
	for piece in "${ESC}[LG1" 01 02 03 04 05 06 07 08 ';'; do
		printf %s "$piece" >&3
		settle
	done
	same glyphs '0 0 01 0102030405060708' "$(sim_glyphs 0)"
}

several_displays() {
	sim_panel 1 wiring=pcf8574 layout=16x2
	sim_panel 2 wiring=pcf8574 layout=16x2 addr=0x3f
	attach gpio4
	new_device hd44780u 0x27
	new_device hd44780u 0x3f
	printf zero >/dev/lcd
	printf one >/dev/lcd1
	printf two >/dev/lcd2
	same glasses 'zero| one| two|' "$(glass 0) $(glass 1) $(glass 2)"
	echo 0 >/sys/class/misc/lcd1/backlight
	same backlights 101 "$(sim_get 0 backlight)$(sim_get 1 backlight)$(sim_get 2 backlight)"
}

# A slow bus makes it plain which calls wait for the glass.
calls() {
	attach backpack 20x4
	sim_i2c 1 hz=10000
	file-calls "$1"
}

check 'the boot message stays until the first open for writing' boot_message
check 'read gives the visible rows' reads_back
check 'each open file has its own parser and cursor' several_openers
check 'a glyph may be spread over ten writes' glyph_over_ten_writes
check 'several displays' several_displays
check 'write returns before the glass has the text, and fsync after' calls fsync
check 'an O_SYNC write waits for the glass' calls sync
check 'close waits for the glass' calls close
check 'with O_NONBLOCK close does not wait' calls nonblock
check 'a long write is not short' calls long
check 'O_TRUNC, TCGETS and lseek do no harm, and a file can read what it wrote' calls habits
check 'after unbind an open file gets ENODEV' calls unbind
