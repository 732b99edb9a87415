# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2119,SC2154 # the user's variables; optional arguments
# kernels: 6.1
# clock: instructions
# needs: setup
# cmdline: norandmaps
#
# auxlcd-setup and each kind of display: it is set up, and works after a fresh start.

# shellcheck source=../guest/user.sh
. /tests/user.sh
# shellcheck source=../guest/machine.sh
. /tests/machine.sh

# sets_up PANEL-WORD...
sets_up() {
	on_pi
	sim_panel 0 "$@"
	succeeds
	has greeting '^Hello' "$(sim_row 0 0)"
	restart
	works
	# A display that is set up as a larger one shows that text just as well.
	has "the size" "^$(sim_get 0 columns)x$(sim_get 0 rows)(-split)?\$" "$(cat "$SYS/geometry")"
}

common() {
	on_pi
	sim_panel 0 wiring=pcf8574 layout="$1"
	sim_i2c_remove 1
	succeeds
	at_most answers 4 "$(sed '/should say "Hello"/q' /tmp/said | grep -c '?.* \[.*\]$')"
	same "what is asked next" 'Is that there, and lit?|Write it there?|' \
		"$(sed -n '/should say "Hello"/,$s/? .*\]$/?/p' /tmp/said | tr '\n' '|')"
	same "the last line" '    echo "21°C" > /dev/lcd' "$(echo "$said" | tail -n 1)"
	works
	restart
	works
	light_switches
}

# backpack BOARD PANEL-WORD...
backpack() {
	local board=$1

	shift
	case $* in *bl=none*) ALWAYS_LIT=1 ;; esac
	sets_up "$@"
	has config.txt "board=$board," "$(cat $CONFIG)"
	[ -n "${ALWAYS_LIT:-}" ] || light_switches
}

# module COLOR PANEL-WORD...: the light's color, once red is asked for if it has colors.
module() {
	local color=$1

	shift
	sets_up part=aip31068 "$@"
	[ ! -e "$SYS/color" ] || echo ff0000 >"$SYS/color"
	same "the light" "$color" "$(sim_colour 0)"
}

with_no_empty_message() {
	export LD_PRELOAD=/tests/no-quick.so
	NAME=Grove
	module ff0000 light=sgm31323
}

grove() {
	sets_up part=aip31068
	same controller aip31068 "$(cat "$SYS/controller")"
}

# rom NAME TEXT CODES LAYOUT
rom() {
	ROM=$1
	sets_up wiring=pcf8574 addr=0x3f layout="$4"
	echo "$2" >/dev/lcd
	codes 0 "$3"
}

native() {
	ROM=st7032 NO_LIGHT=1
	case $* in *supply=5000*) FIVE_VOLT=1 ;; esac
	sets_up "$@"
	echo ¢ >/dev/lcd
	codes 0 e4
}

# The common map takes the second E for R/W.
two_enables() {
	WRONG_AT_FIRST=1
	sets_up wiring=pcf8574 layout=40x4 rw=none e2=1
}

usual_pins() {
	PINS='' LIGHT_PIN=12
	sets_up bl=12 layout="$1" "${2:-e2=none}"
	light_switches
}

without_firmware() {
	on_pc
	sim_panel 0 "$@"
	ROM=a02
	succeeds
	works
	restart_by_rule
	works
	echo é >/dev/lcd
	codes 0 e9
	same "dtoverlay and dtparam" '' "$(grep ^dt /tmp/calls)"
}

# The host boots this config.txt; see second-boot.sh.
three_displays() {
	on_pi
	sim_panel 0 wiring=pcf8574 layout=20x4
	ROM=cyrillic succeeds
	sim_panel 1 layout=16x1-split rs=7 e=8 data=25,24,23,18
	NOT_THIS=0x27 PANEL=1 PINS='7, 8, 25, 24, 23, 18' succeeds
	sim_panel 2 layout=8x2
	NOT_THIS=0x27 PANEL=2 PINS='' succeeds
	works 0 /dev/lcd
	works 1 /dev/lcd1
	works 2 /dev/lcd2
	sed 's/^/# config.txt: /' $CONFIG
}

P=wiring=pcf8574 M=wiring=mcp23008
check "the common 16x2 takes five answers, with I2C off at first" common 16x2
check "the common 20x4 takes five answers" common 20x4
check "board robot-lcm1602" backpack robot-lcm1602 $P bl_active=low
check "board mjkdz" backpack mjkdz $P addr=0x20 rs=6 rw=5 e=4 data=0,1,2,3 bl=7 bl_active=low
check "board lcdxio" backpack lcdxio $P rs=4 rw=5 e=6 data=0,1,2,3 bl=none
check "board lcdproc" backpack lcdproc $P rs=4 rw=5 e=6 data=0,1,2,3 bl=7 bl_active=low
check "board joy-it, 16x4" backpack joy-it $P rs=4 rw=5 e=7 data=0,1,2,3 bl=none layout=16x4
check "board textlcd, 40x2" backpack textlcd $P rs=4 rw=6 e=5 data=0,1,2,3 bl=7 layout=40x2
check "board adafruit, 20x2" backpack adafruit $M layout=20x2
check "board wide-hk" backpack wide-hk $M rs=4 rw=5 e=7 data=0,1,2,3 bl=6
check "board jeelabs" backpack jeelabs $M rs=4 e=6 data=0,1,2,3 bl=7
check "board elecfreaks" backpack elecfreaks $M rs=7 e=6 data=5,4,3,2 bl=1
check "board mlt" backpack mlt $M rs=1 e=3 data=4,5,6,7 bl=0
check "board adafruit-plate" backpack adafruit-plate wiring=mcp23017
check "module grove" grove
check "module grove-rgb-v4" module ff0000 light=pca9633
check "module grove-rgb-v5" module ff0000 light=sgm31323
check "modules waveshare-rgb and dfrobot-rgb-v1" module ff0000 light=pca9633 light_addr=0x60
check "modules waveshare and dfrobot-v1.1" module ffffff light=sn3193 leds=mono
check "module dfrobot-rgb-v2" module ff0000 light=dfrobot
check "module dfrobot-v1" module ffffff light=pca9633 light_addr=0x60 leds=mono
check "a module whose light the adapter cannot look for" with_no_empty_message
check "an ST7032, 8x2" native part=st7032 layout=8x2
check "an ST7032 on 5 V" native part=st7032 supply=5000
check "a US2066 on 5 V, 20x4" native part=us2066 layout=20x4 supply=5000
check "ROM A00, 8x1" rom a00 ° df 8x1
check "ROM A02, a split 16x1" rom a02 é e9 16x1-split
check "the Cyrillic ROM, a whole 16x1" rom cyrillic Щ e2 16x1
check "a slow LM016L" sets_up part=lm016l $P
check "a KS0078's 24x4" sets_up $P part=ks0078 layout=24x4
check "a KS0073's 20x4" sets_up $P part=ks0073 layout=20x4-ext
check "Hantronix's 24x4" sets_up $P part=hdm24416 layout=24x4
check "a 40x4 on a backpack" two_enables
check "a 40x4 on the usual GPIOs" usual_pins 40x4 e2=5
check "with no firmware, a split 16x1" without_firmware $M layout=16x1-split
check "three displays, of which two are on GPIO" three_displays
