# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# clock: instructions
#
# Mainline's hd44780 runs on real panels, so what it shows on the simulated
# ones is evidence for the simulator.

GPIO4='data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;'
GPIO8='data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>,
	<&gpio 32 0>, <&gpio 33 0>, <&gpio 52 0>, <&gpio 53 0>;'
CONTROL='enable-gpios = <&gpio 21 0>; rs-gpios = <&gpio 20 0>;'
SIZE='display-width-chars = <16>; display-height-chars = <2>;'

# mainline PROPERTIES [OTHER NODES]
mainline() {
	add_nodes "${2:-} &{/} { auxdisplay { compatible = \"hit,hd44780\"; $1 }; };"
	modprobe hd44780
}

rows_are() {
	local row=0 text

	for text; do
		same "row $row" "$text" "$(sim_row 0 $row)"
		row=$((row + 1))
	done
}

text_glyph_and_shift() {
	printf '\f\033[LCHITACHI\nMICROCOM' >/dev/lcd
	rows_are HITACHI MICROCOM
	state lines=2 cursor_row=1 cursor_column=8 cursors=1

	printf '\033[LG10e11111f11111100;\033[Lx2y0;\001\033[LL' >/dev/lcd
	rows_are 'I?ACHI' ICROCOM
	has hex '^49 01 41 43 48 49 20' "$(sim_hex 0)"
	same glyphs '0 1 01 0e11111f11111100' "$(sim_glyphs 0)"
	has DDRAM '^48 49 01 41' "$(cat "$SIM/panel0/ddram")"
	has CGRAM '^0e 11 11 1f 11 11 11 00$' "$(cat "$SIM/panel0/cgram")"
	state shift=1 cursor_row=0 cursor_column=2

	printf '\033[Ld' >/dev/lcd
	rows_are '' ''
}

backlight_follows() {
	printf '\033[L-' >/dev/lcd
	state backlight=0
	printf '\033[L+' >/dev/lcd
	state backlight=1
}

gpio_4_bit() {
	sim_panel 0 start=failed-reset bl=12 bl_active=low
	usleep 40000
	mainline "$GPIO4 $CONTROL $SIZE backlight-gpios = <&gpio 12 1>;"
	state bits=4 pending=0
	text_glyph_and_shift
	backlight_follows
	same 'backlight line' out,0 "$(sim_gpio 12)"
	same 'unused line' in "$(sim_gpio 5)"
}

gpio_8_bit() {
	sim_panel 0 data=0,1,2,3,32,33,52,53 rw=16 start=8bit
	mainline "$GPIO8 $CONTROL $SIZE rw-gpios = <&gpio 16 0>;"
	state bits=8 rw_rises=0
	text_glyph_and_shift
}

# The port starts high, which holds the display in a read cycle. Mainline lowers
# the data lines before E, against the display's outputs.
expander() {
	sim_panel 0 wiring=pcf8574 start=8bit
	modprobe gpio-pcf857x
	mainline "data-gpios = <&pcf 4 0>, <&pcf 5 0>, <&pcf 6 0>, <&pcf 7 0>;
		enable-gpios = <&pcf 2 0>; rs-gpios = <&pcf 0 0>; rw-gpios = <&pcf 1 0>;
		backlight-gpios = <&pcf 3 0>; $SIZE" \
		'&i2c1 { #address-cells = <1>; #size-cells = <0>;
			pcf: pcf857x@27 { compatible = "nxp,pcf8574"; reg = <0x27>;
				gpio-controller; #gpio-cells = <2>; }; };'
	state violations=1 broke_contention=1
	sim_control 0 forgive
	text_glyph_and_shift
	backlight_follows
}

four_rows() {
	sim_panel 0 layout=20x4 start=4bit
	mainline "$GPIO4 $CONTROL display-width-chars = <20>; display-height-chars = <4>;
		internal-buffer-width = <20>;"
	printf '\fone\ntwo\nthree\nfour' >/dev/lcd
	rows_are one two three four
}

every_start_state() {
	local start

	mainline "$GPIO4 $CONTROL $SIZE"
	# The first open sends a Clear, which no state but mainline's own would survive.
	: >/dev/lcd
	for start in $(seq 0 17); do
		sim_panel 0 start="$start" seed="$start"
		printf '\033[LI\033[Hstate %s' "$start" >/dev/lcd
		rows_are "state $start" ''
		same violations '' "$(sim_violations)"
	done
}

# Mainline leaves 105 us between a data byte and the next latch. The LM016L at
# 160 kHz needs 120, but a kernel with checkers makes up the difference.
too_slow_a_part() {
	sim_panel 0 part=lm016l khz=80 start=8bit
	mainline "$GPIO4 $CONTROL $SIZE"
	printf '\fHITACHI' >/dev/lcd
	[ "$(sim_row 0 0)" != HITACHI ] || fail 'no strobe was lost'
	has rules busy "$(sim_broken 0)"
	has report '^panel0: busy=.*the first was busy: ' "$(sim_violations)"
	sim_panel 0 none
}

flicker_and_counters() {
	sim_panel 0 start=8bit
	mainline "$GPIO4 $CONTROL $SIZE"
	printf '\fab' >/dev/lcd
	sim_control 0 zero watch
	printf '\fac' >/dev/lcd
	has flicker '^2 2 0 0 ' "$(cat "$SIM/panel0/flicker")"
	same log '0 0 20,0 1 20,0 0 61,0 1 63,' \
		"$(cut -d ' ' -f 2- "$SIM/panel0/changes" | tr '\n' ,)"
	has trace ' 0 d 63$' "$(tail -n 1 "$SIM/panel0/trace")"
	state clears=1 data_writes=2 changes=4 function_periods=0
	[ "$(sim_get 0 first_latch_ns)" -lt "$(sim_get 0 last_latch_ns)" ]
}

# Out of step, mainline leaves only 60 us after a byte: a typical part takes that.
lost_strobe() {
	sim_panel 0 khz=270 start=8bit
	mainline "$GPIO4 $CONTROL $SIZE"
	printf '\f' >/dev/lcd
	sim_control 0 lose_strobe=2
	printf 'ABC' >/dev/lcd
	has hex '^44 24 20' "$(sim_hex 0)"
	state pending=1
	# Mainline's parting message would be garbage too.
	sim_panel 0 none
}

check 'mainline on 4 GPIO lines, after a failed reset' gpio_4_bit
check 'mainline on 8 GPIO lines' gpio_8_bit
check 'mainline on a PCF8574 breaks one rule, at probe' expander
check 'mainline on a 20x4' four_rows
check 'mainline recovers from all 18 interface states' every_start_state
check 'a part too slow for mainline loses strobes' too_slow_a_part
check "the watch sees mainline's form feed flicker" flicker_and_counters
check 'a lost strobe puts mainline out of step' lost_strobe
