# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# clock: instructions
# needs: lcdctl lcdctl-extras
#
# lcdctl and the boards with an MCP230xx, an AiP31068 or a US2066.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh

# drives OPTIONS PANEL-WORD...
drives() {
	local options=$1

	shift
	sim_panel 0 "$@"
	# shellcheck disable=SC2086 # a list of words
	fed 'Ж one\ntwo' lcdctl $options print
	shows '? one|two'
	same "a drawn letter" 16 "$(dots 0 0 | tr -d '\n' | wc -c)"
}

every_backpack() {
	local board pins

	while read -r board pins; do
		# shellcheck disable=SC2086 # a list of words
		drives "--i2c 1:0x20 $board" $pins </dev/null
		state backlight=1 iocon=0x00
		# shellcheck disable=SC2086 # a list of words
		lcdctl --i2c 1:0x20 $board backlight off
		state backlight=0
		shows '? one|two'
		same "broken rules" '' "$(sim_violations)"
	done <<-END
		--board=adafruit wiring=mcp23008 registers=garbage
		--board=wide-hk wiring=mcp23008 rs=4 rw=5 e=7 data=0,1,2,3 bl=6
		--board=jeelabs wiring=mcp23008 rs=4 e=6 data=0,1,2,3 bl=7
		--board=elecfreaks wiring=mcp23008 rs=7 e=6 data=5,4,3,2 bl=1
		--board=mlt wiring=mcp23008 rs=1 e=3 data=4,5,6,7 bl=0
		--board=adafruit-plate wiring=mcp23017 registers=banked
	END
	drives '--i2c 1:0x20 --expander mcp23017 --pins rs=9,e=10,data=11:12:13:14,bl=2' \
		wiring=mcp23017 rs=9 rw=none e=10 data=11,12,13,14 bl=2 rgb=none keys=none
	state backlight=1
}

every_light() {
	local board light

	while read -r board light; do
		# shellcheck disable=SC2086 # a list of words
		drives "--i2c 1:0x3e --board $board" part=aip31068 $light </dev/null
		same "$board" ffffff "$(sim_colour 0)"
		case $board in
		*rgb*) lcdctl --i2c 1:0x3e --board "$board" backlight cyan && light=00ffff ;;
		*) lcdctl --i2c 1:0x3e --board "$board" backlight 128 && light=808080 ;;
		esac
		same "$board" "$light" "$(sim_colour 0)"
		same "broken rules" '' "$(sim_violations)"
	done <<-END
		grove-rgb-v4 light=pca9633
		grove-rgb-v5 light=sgm31323
		waveshare-rgb light=pca9633 light_addr=0x60
		waveshare light=sn3193 leds=mono
		dfrobot-rgb-v1 light=pca9633 light_addr=0x60
		dfrobot-rgb-v2 light=dfrobot
		dfrobot-v1 light=pca9633 light_addr=0x60 leds=mono
		dfrobot-v1.1 light=sn3193 leds=mono
	END
}

wrong_version() {
	sim_panel 0 part=aip31068 light=sgm31323
	ends 0 'light does not answer at 0x62*grove-rgb-v5' \
		lcdctl --i2c 1:0x3e --board grove-rgb-v4 print text
	shows 'text|'
}

oled() {
	sim_panel 0 part=us2066 layout=20x4 set=81
	lcdctl --i2c 1:0x3c --controller us2066 --size 20x4 --contrast 200 print --at 0,3 '≤5'
	codes 3 'fa 35'
	state contrast=200 distortions= rom=c
	lcdctl --i2c 1:0x3c --controller us2066 --size 20x4 contrast 100
	codes 3 'fa 35'
	state contrast=100 rom=c
}

colors_through_the_driver() {
	local color

	sim_panel 0 part=aip31068 light=pca9633
	load_driver
	new_device lcd-grove-rgb-v4 0x3e
	settle
	lcdctl backlight off
	lcdctl backlight '#12AB00'
	same "by number" 12ab00 "$(sim_colour 0)"
	says info '"color": "12ab00"' "$(lcdctl info --json)"
	lcdctl backlight Blue
	same "by name" 0000ff "$(sim_colour 0)"
	for color in ff8000 00FF80 008000 000256 0000ff; do
		lcdctl backlight $color
		same "as sysfs gives it" "$(echo $color | tr F f)" "$(sim_colour 0)"
	done
	lcdctl backlight 000255
	same "a level of six digits" 0000ff "$(sim_colour 0)"
	for color in 256 ff800 0xff8000 ''; do
		ends 2 "on, off, a color or a level from 0 to 255, not '$color'*rrggbb*#rrggbb*teal" \
			lcdctl backlight "$color"
	done
	ends 2 "not '#12'*rrggbb*red" lcdctl backlight '#12'
	ends 2 "not 'mauve'" lcdctl backlight mauve
	same "after mistakes" 0000ff "$(sim_colour 0)"
}

mistakes() {
	sim_panel 0 wiring=mcp23017
	lcdctl --i2c 1:0x20 --board adafruit-plate --color amber print text
	same "the plate's nearest" ffff00 "$(sim_colour 0)"
	lcdctl --i2c 1:0x20 --board adafruit-plate backlight 000080
	same "digits that are no level of the plate's" 0000ff "$(sim_colour 0)"
	lcdctl --i2c 1:0x20 --board adafruit-plate --color 00ff00 clear
	same "--color as sysfs gives it" 00ff00 "$(sim_colour 0)"
	ends 1 'has no colors' lcdctl --i2c 1:0x20 --board adafruit backlight red
	ends 2 '--color needs a --board' lcdctl --i2c 1:0x20 --color red clear
	ends 2 'has an AIP31068' lcdctl --i2c 1:0x3e --board grove --controller ws0010 clear
	ends 2 '--board is not for an ST7032' \
		lcdctl --i2c 1:0x3e --board grove --controller st7032 clear
	ends 2 'names the expander too' lcdctl --i2c 1:0x20 --board mlt --expander mcp23008 clear
	ends 2 '--pins, e has bit 10, which is not on the same port as rs' \
		lcdctl --i2c 1:0x20 --expander mcp23017 --pins rs=1,e=10,data=3:4:5:6 clear
}

# finds EXPECTED PANEL-WORD...: the options of each candidate, in order.
finds() {
	local expected=$1

	shift
	sim_panel 0 "$@"
	same "candidates for $*" "$expected" "$(lcdctl scan 1 2>&1 |
		sed -n 's/.*try it: lcdctl --i2c [^ ]* *\(--[a-z]* \)\?\(.*\)test/\2;/p' | xargs)"
	same "bytes written" 0 "$(sim_i2c_get 1 written_bytes)"
	same "reads of 0x3e" 0 "$(sim_i2c_count 1 0x3e reads)"
	same "broken rules" '' "$(sim_violations)"
}

scans() {
	finds 'adafruit ;' wiring=mcp23008
	finds 'adafruit ;' wiring=mcp23008 float=noise
	finds 'adafruit-plate ;' wiring=mcp23017 float=noise
	finds 'adafruit-plate ;' wiring=mcp23017 registers=plain
	finds '; adafruit ; adafruit-plate ;' wiring=pcf8574
	finds '; adafruit ; adafruit-plate ;' wiring=mcp23008 registers=seqop
	finds 'grove-rgb-v5 ; st7032 ; aip31068 ; ;' part=aip31068 light=sgm31323
	finds 'waveshare ; dfrobot-v1.1 ; st7032 ; aip31068 ; ;' part=aip31068 light=sn3193
	finds 'st7032 ; aip31068 ; ;' part=st7032
	finds 'us2066 ; ;' part=us2066 addr=0x3d
	finds '; us2066 ;' wiring=pcf8574 addr=0x3c
	sim_i2c 1 type=piix4
	finds 'adafruit-plate ;' wiring=mcp23017
}

scans_with_no_empty_message() {
	export LD_PRELOAD=/tests/no-quick.so
	finds 'grove-rgb-v4 ; st7032 ; aip31068 ;' part=aip31068 light=pca9633
	finds 'st7032 ; aip31068 ;' part=aip31068 light=sgm31323
}

# json_of MEMBER: its values in a scan of bus 1, read line by line as the manual promises.
json_of() {
	lcdctl scan --json 1 | sed -n "s/.*\"$1\": \([^,}]*\).*/\1/p" | xargs
}

scans_as_json() {
	same "an empty bus" '{"bus":1,"addresses":[]}' "$(lcdctl scan --json 1 | tr -d ' \n')"
	sim_panel 0 wiring=mcp23017
	sim_panel 1 wiring=pcf8574
	load_driver
	new_device hd44780u 0x27
	same "two addresses" '{
  "bus": 1,
  "addresses": [
    {"address": "0x20", "state": "answers", "driver": null, "light": null, "candidates": [
      {"board": "adafruit-plate", "controller": "hd44780u", "expander": "mcp23017", '\
'"speaks_i2c": false, "overlay": "auxlcd-i2c"}
    ]},
    {"address": "0x27", "state": "held", "driver": "auxlcd", "light": null, "candidates": [
    ]}
  ]
}' "$(lcdctl scan --json 1)"
	same "bytes written" 0 "$(sim_i2c_count 1 0x20 written_bytes)"
	# As behind a multiplexer, the address is taken, but this bus shows no driver for it.
	mount -t tmpfs none /sys/bus/i2c/devices
	members="$(json_of state), $(json_of driver)"
	umount /sys/bus/i2c/devices
	same "held from another bus" 'answers held, null null' "$members"
}

json_candidates() {
	sim_panel 0 part=aip31068 light=sgm31323
	same boards 'grove-rgb-v5 null null common robot-lcm1602 mjkdz lcdxio lcdproc joy-it textlcd' \
		"$(json_of board)"
	has controllers '^aip31068 st7032 aip31068( hd44780u){7}$' "$(json_of controller)"
	has "speaking I2C" '^true true true( false){7}$' "$(json_of speaks_i2c)"
	has overlays '^auxlcd-aip31068 auxlcd-st7032 auxlcd-aip31068( auxlcd-i2c){7}$' \
		"$(json_of overlay)"
	same "candidates that a comma follows" 9 "$(lcdctl scan --json 1 | grep -c '"},$')"
	same light 0x30 "$(json_of light)"
	export LD_PRELOAD=/tests/no-quick.so
	same "with no empty message" unchecked "$(json_of state)"
}

check "every MCP230xx board, and a map of one's own" every_backpack
check "every AiP31068 module and its light" every_light
check "a light that does not answer is named, and the text shows" wrong_version
check "a US2066" oled
check "colours through the driver" colors_through_the_driver
check "colours on the plate, and wrong options" mistakes
check "scan tells the chips apart, and writes nothing" scans
check "scan never reads a write-only chip, even with no empty message" scans_with_no_empty_message
check "scan --json: an empty bus, a free address and a held one" scans_as_json
check "scan --json lists every candidate, the likeliest first" json_candidates
