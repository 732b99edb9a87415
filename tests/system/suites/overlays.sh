# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# needs: overlays
#
# The overlays' parameters, loaded at run time and judged by the glass.

# start PANEL OVERLAY: the simulator's words, then those for dtoverlay.
start() {
	# shellcheck disable=SC2086 # lists of words
	sim_panel 0 $1 && dtoverlay $2
	load_driver
	settle
	come_to_rest
}

# fill PANEL DEVICE: every cell of the glass takes its own part of the text.
fill() {
	local text

	text=$(awk -v columns="$(sim_get "$1" columns)" -v rows="$(sim_get "$1" rows)" \
		-v panel="$1" 'BEGIN {
			for (cell = 0; cell < rows * columns; cell++)
				printf "%c%s", 33 + (cell + panel) % 59,
					(cell + 1) % columns ? "" : "\n"
		}')
	printf '\f%s' "$text" >"/dev/$2"
	same "panel $1" "$text" "$(sim_text "$1")"
}

works() {
	start "$1" "$2"
	fill 0 lcd
}

switches_backlight() {
	works "$1" "$2"
	same "backlight at first" 1 "$(sim_get 0 backlight)"
	echo 0 >"$SYS/backlight"
	same "backlight" 0 "$(sim_get 0 backlight)"
}

has_no_backlight() {
	works "$1" "$2"
	[ ! -e "$SYS/backlight" ] || fail "there is a backlight attribute"
}

has_colours() {
	switches_backlight "$1" "$2"
	echo ff00ff >"$SYS/color"
	send '\033[L+'
	colour ff00ff
}

controller() {
	works "$2" "$3 controller=$1"
	has controller "$1\$" "$(cat "$SYS/controller")"
}

busy_flag() {
	works rw=16 "auxlcd-gpio pin_rw=16 $1"
	has reads "$2" "$(sim_get 0 reads)"
}

# rom OVERLAY TEXT CODES
rom() {
	start '' "$1"
	send '\f%s' "$2"
	codes 0 "$3"
}

settings() {
	start wiring=pcf8574 'auxlcd-i2c,boot_message=one\ntwo,on_shutdown=keep,label=front'
	shows 'one|two'
	same on_shutdown keep "$(cat "$SYS/on_shutdown")"
	same label front "$(tr -d '\0' <"$SYS/device/of_node/label")"
}

# ATTRIBUTE|VALUE|PANEL|OVERLAY: the overlay's line gives it that value, which is not its default.
LASTING='geometry|20x4|layout=20x4|auxlcd-gpio,display_width=20,display_height=4
charset|a02||auxlcd-gpio,rom=a02
overflow|wrap||auxlcd-gpio,overflow=wrap
write_mode|message||auxlcd-gpio,mode=message
repair_ms|2000||auxlcd-gpio,repair_ms=2000
on_shutdown|keep||auxlcd-gpio,on_shutdown=keep
backlight_timeout_ms|9000|wiring=pcf8574|auxlcd-i2c,backlight_timeout_ms=9000
backlight_timeout_ms|9000|part=us2066|auxlcd-us2066,backlight_timeout_ms=9000
color|ff8000|wiring=mcp23017|auxlcd-i2c,board=adafruit-plate,color=0xff8000
color|ff8000|part=aip31068 light=pca9633|auxlcd-aip31068,board=grove-rgb-v4,color=0xff8000
contrast|20|part=st7032|auxlcd-st7032,contrast=20'

# ATTRIBUTE|why it needs no property
PASSING='backlight|programs switch it as they run, and it starts on so that the boot message is seen
visible|it is to an OLED what backlight is to an LCD
icons|they are part of what a program shows, as the text is
line_test|writing it runs a test, and sets nothing'

# The files of each display are listed too, in case the source declares one in another way.
settings_last() {
	local attribute value panel overlay

	cp /overlays/writable /tmp/writable
	load_driver
	while IFS='|' read -r attribute value panel overlay; do
		# shellcheck disable=SC2086 # a list of words
		sim_panel 0 $panel
		dtoverlay "$overlay"
		settle
		same "$attribute with $overlay" "$value" "$(cat "$SYS/$attribute")"
		find "$SYS/" -maxdepth 1 -type f -perm -200 ! -name uevent | sed 's,.*/,,' >>/tmp/writable
		remove_nodes
	done <<-END
		$LASTING
	END
	same 'the writable attributes' \
		"$(printf '%s\n' "$LASTING" "$PASSING" | sed -n 's/|..*//p' | sort -u | xargs)" \
		"$(sort -u /tmp/writable | xargs)"
}

backlight_timeout() {
	works wiring=pcf8574 'auxlcd-i2c backlight_timeout_ms=200'
	eventually 5 is_state backlight 0
}

backlight_gpio() {
	works 'wiring=pcf8574 data=0,1,2,3 rs=4 rw=5 e=7 bl=none' \
		'auxlcd-i2c board=joy-it backlight_gpio=17'
	same "the pin at first" out,1 "$(sim_gpio 17)"
	echo 0 >"$SYS/backlight"
	same "the pin" out,0 "$(sim_gpio 17)"
}

# two_backpacks BUS ADDRESS: where the second one is.
two_backpacks() {
	sim_panel 1 wiring=pcf8574 layout=20x4 "bus=$1" "addr=$2"
	start wiring=pcf8574 auxlcd-i2c
	dtoverlay auxlcd-i2c "bus=$1" "addr=$2" display_width=20 display_height=4
	settle /dev/lcd1
	fill 1 lcd1
	fill 0 lcd
}

two_on_gpio() {
	sim_panel 1 rs=7 e=8 data=25,24,23,18
	start '' auxlcd-gpio
	dtoverlay auxlcd-gpio instance=2 pin_rs=7 pin_en=8 pin_d4=25 pin_d5=24 pin_d6=23 pin_d7=18
	settle /dev/lcd1
	fill 1 lcd1
	fill 0 lcd
}

# st7032 PANEL PARAMETERS KEY=VALUE...
st7032() {
	works "part=st7032 $1" "auxlcd-st7032 $2"
	shift 2
	state "$@"
}

st7032_reset() {
	works 'part=st7032 reset=4' 'auxlcd-st7032 pin_reset=4'
	same XRESET out,1 "$(sim_gpio 4)"
}

# pwm_is CHANNEL PERIOD DUTY INVERTED
pwm_is() {
	same "PWM $1" "$2 $3 $4 1" \
		"$(for key in period duty inverted enabled; do sim_pwm "$1" $key; done | xargs)"
}

# pwm PANEL OVERLAY CHANNEL PERIOD DUTY INVERTED
pwm() {
	works "$1" "$2"
	shift 2
	pwm_is "$@"
}

both_pwms() {
	works data=6,5,19,26 'auxlcd-gpio pin_d5=5 contrast_pwm=12 backlight_pwm=13 contrast=51'
	pwm_is 0 40000 8000 1
	pwm_is 1 1000000 1000000 0
}

a_pwm_each() {
	sim_panel 1 wiring=pcf8574 addr=0x26
	start wiring=pcf8574 'auxlcd-i2c contrast_pwm=12'
	dtoverlay auxlcd-i2c addr=0x26 contrast_pwm=13 contrast=102
	settle /dev/lcd1
	fill 1 lcd1
	pwm_is 0 40000 32000 1
	pwm_is 1 40000 16000 1
}

PACK=wiring=pcf8574
LOW="$PACK data=0,1,2,3"
WIDE='display_width=40 display_height=4'

check "GPIO with every pin moved" switches_backlight 'data=25,24,23,18 rs=7 e=8 bl=15' \
	'auxlcd-gpio pin_d4=25 pin_d5=24 pin_d6=23 pin_d7=18 pin_rs=7 pin_en=8 pin_bl=15'
check "GPIO with an active-low backlight" switches_backlight 'bl=15 bl_active=low' \
	'auxlcd-gpio backlight_active_low pin_bl=15'
check "GPIO, 8 bits" has_no_backlight data=2,3,4,5,7,13,19,26 \
	'auxlcd-gpio pin_d4=7 pin_d0=2 pin_d1=3 pin_d2=4 pin_d3=5'
check "GPIO, 40x4" works 'layout=40x4 e=17 e2=16' "auxlcd-gpio pin_en2=16 pin_en=17 $WIDE"
check "GPIO with R/W is not read" busy_flag '' '^0$'
check "GPIO with busy_flag is read" busy_flag busy_flag '^[1-9]'
check "a split 16x1" works layout=16x1-split 'auxlcd-gpio display_height=1 split_row'

check "board=common" switches_backlight $PACK auxlcd-i2c,board=common
check "board=robot-lcm1602" switches_backlight "$PACK bl_active=low" \
	auxlcd-i2c,board=robot-lcm1602
check "board=mjkdz" switches_backlight "$LOW rs=6 rw=5 e=4 bl=7 bl_active=low" \
	auxlcd-i2c,board=mjkdz
check "board=lcdxio" has_no_backlight "$LOW rs=4 rw=5 e=6 bl=none" auxlcd-i2c,board=lcdxio
check "board=lcdproc" switches_backlight "$LOW rs=4 rw=5 e=6 bl=7 bl_active=low" \
	auxlcd-i2c,board=lcdproc
check "board=joy-it" has_no_backlight "$LOW rs=4 rw=5 e=7 bl=none" auxlcd-i2c,board=joy-it
check "board=textlcd" switches_backlight "$LOW rs=4 rw=6 e=5 bl=7" auxlcd-i2c,board=textlcd
check "board=textlcd, 40x4" works "$LOW layout=40x4 rs=4 rw=none e=5 e2=6 bl=7" \
	"auxlcd-i2c board=textlcd pin_en2=6 $WIDE"
check "a backpack with every pin moved" switches_backlight \
	"$PACK data=3,2,1,0 rs=7 rw=6 e=5 bl=4" \
	'auxlcd-i2c pin_d4=3 pin_d5=2 pin_d6=1 pin_d7=0 pin_rs=7 pin_rw=6 pin_en=5 pin_bl=4'
check "a backpack, 40x4" works "$PACK layout=40x4 rw=none e2=1" "auxlcd-i2c pin_en2=1 $WIDE"
check "a backpack with its backlight on a GPIO" backlight_gpio
check "a backpack by i2c-path" works "$PACK bus=3" 'auxlcd-i2c i2c-path=/i2c-3'
check "two displays on GPIO" two_on_gpio
check "two backpacks on one bus" two_backpacks 1 0x3f
check "two backpacks at one address" two_backpacks 0 0x27

check "controller=hd44780" controller hd44780 part=lm016l auxlcd-gpio
check "controller=ks0078" controller ks0078 "$PACK part=ks0078 layout=24x4" auxlcd-i2c
check "controller=ks0078 for a KS0073" controller ks0078 'part=ks0073 layout=20x4-ext' \
	'auxlcd-gpio display_width=20'
check "controller=hdm24416" controller hdm24416 'part=hdm24416 layout=24x4' auxlcd-gpio
check "controller=ws0010" controller ws0010 part=ws0010 auxlcd-gpio

check "rom=a02" rom auxlcd-gpio,rom=a02 é e9
check "rom=cyrillic" rom auxlcd-gpio,rom=cyrillic Ж a3
check "rom=raw" rom auxlcd-gpio,rom=raw é 'c3 a9'
check "boot_message, on_shutdown and label" settings
check "each lasting setting has a property and a parameter" settings_last
check "backlight_timeout_ms" backlight_timeout

check "ST7032 at 5 V" st7032 supply=5000 five_volt contrast=36 booster=0 gain=1 bias=5
check "ST7032, tuned, at 400 kHz" st7032 'bus=0 layout=8x2' \
	'bus=0 display_width=8 contrast=20 follower_ratio=5 quarter_bias' \
	contrast=20 booster=1 gain=5 bias=4
check "ST7032 with a reset line" st7032_reset
check "ST7032 with a backlight pin" switches_backlight 'part=st7032 bl=17' \
	'auxlcd-st7032 pin_bl=17'

MCP='wiring=mcp23008'
check "board=adafruit" switches_backlight $MCP auxlcd-i2c,board=adafruit
check "board=adafruit at 0x21" works "$MCP addr=0x21" auxlcd-i2c,addr=0x21,board=adafruit
check "board=wide-hk" switches_backlight "$MCP rs=4 rw=5 e=7 data=0,1,2,3 bl=6" \
	auxlcd-i2c,board=wide-hk
check "board=jeelabs" switches_backlight "$MCP rs=4 e=6 data=0,1,2,3" auxlcd-i2c,board=jeelabs
check "board=elecfreaks" switches_backlight "$MCP rs=7 e=6 data=5,4,3,2 bl=1" \
	auxlcd-i2c,board=elecfreaks
check "board=mlt" switches_backlight "$MCP e=3 data=4,5,6,7 bl=0" auxlcd-i2c,board=mlt
check "board=adafruit-plate" has_colours wiring=mcp23017 auxlcd-i2c,board=adafruit-plate

AIP='part=aip31068' RGB="$AIP light=pca9633 light_addr=0x60"
check "auxlcd-aip31068" has_no_backlight $AIP auxlcd-aip31068
check "board=grove-rgb-v4" has_colours "$AIP light=pca9633" auxlcd-aip31068,board=grove-rgb-v4
check "board=grove-rgb-v5" has_colours "$AIP light=sgm31323" auxlcd-aip31068,board=grove-rgb-v5
check "board=waveshare-rgb" has_colours "$RGB" auxlcd-aip31068,board=waveshare-rgb
check "board=dfrobot-rgb-v1" has_colours "$RGB" auxlcd-aip31068,board=dfrobot-rgb-v1
check "board=dfrobot-rgb-v2" has_colours "$AIP light=dfrobot" auxlcd-aip31068,board=dfrobot-rgb-v2
check "board=dfrobot-v1" switches_backlight "$RGB leds=mono" auxlcd-aip31068,board=dfrobot-v1
for board in waveshare dfrobot-v1.1; do
	check "board=$board" switches_backlight "$AIP light=sn3193 leds=mono" \
		auxlcd-aip31068,board=$board
done
check "auxlcd-us2066" works 'part=us2066 layout=20x4 supply=5000 reset=17' \
	'auxlcd-us2066 display_width=20 display_height=4 five_volt pin_reset=17'

check "backlight by PWM" pwm '' 'auxlcd-gpio backlight_pwm=18' 0 1000000 1000000 0
check "an active-low backlight by PWM" pwm part=st7032 \
	'auxlcd-st7032 backlight_pwm=19 backlight_active_low' 1 1000000 1000000 1
check "contrast by PWM" pwm $PACK 'auxlcd-i2c contrast_pwm=13' 1 40000 32000 1
check "backlight and contrast by PWM" both_pwms
check "two displays with a PWM each" a_pwm_each
