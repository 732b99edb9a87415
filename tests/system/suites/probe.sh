# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: GPIO|pin map|choice|no answer|new_device|mainline|overflow
# needs: software-node
#
# What binds, and what is refused with which words.

PINS='enable-gpios = <&gpio 21 0>; rs-gpios = <&gpio 20 0>;'
DATA='data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>'
SIZE='display-width-chars = <16>; display-height-chars = <2>;'

# refused NODE PATTERN: and the panels saw nothing of it.
refused() {
	dmesg -c >/dev/null
	add_nodes "$1"
	[ ! -e /dev/lcd ] || fail "bound: $1"
	has 'the log' "auxlcd.*$2" "$(dmesg)"
	same strobes 00 "$(sim_get 0 strobes)$(sim_get 1 strobes)"
	remove_nodes
}

on_gpio() {
	echo "&{/} { lcd { compatible = \"hit,hd44780\"; $1 }; };"
}

two_panels() {
	sim_panel 0
	sim_panel 1 wiring=pcf8574
	load_driver
}

bad_sizes() {
	local bus

	two_panels
	for bus in gpio4 backpack; do
		refused "$(node_of $bus 16x0)" 'display-height-chars is 0'
		refused "$(node_of $bus 16x5)" 'display-height-chars is 5'
		refused "$(node_of $bus 0x2)" 'display-width-chars is 0'
		refused "$(node_of $bus 41x2)" 'display-width-chars is 41'
		refused "$(node_of $bus 24x4)" 'display-width-chars.*24x4.*second enable'
	done
	refused "$(node_of gpio4 20x4 'internal-buffer-width = <21>;')" internal-buffer-width
	refused "$(node_of gpio4 16x2-split)" split-row
	refused "$(on_gpio "$PINS $DATA; display-width-chars = <16>;")" 'display-height-chars is missing'
	refused "$(on_gpio "$PINS $DATA; display-width-chars = <40>; display-height-chars = <4>;")" \
		'second enable.*enable-gpios'
}

bad_lines() {
	two_panels
	refused "$(on_gpio "$SIZE $PINS $DATA, <&gpio 5 0>;")" 'data-gpios has 5'
	refused "$(on_gpio "$SIZE $PINS")" 'data-gpios has 0'
	refused "$(on_gpio "$SIZE $DATA; rs-gpios = <&gpio 20 0>;")" 'enable-gpios has 0'
	refused "$(on_gpio "$SIZE $DATA; enable-gpios = <&gpio 21 0>;")" 'rs-gpios has 0'
	refused "$(node_of gpio4 16x2 'rw-gpios = <&gpio 6 0>;')" 'data-gpios.*used twice'
	refused "$(node_of gpio4 16x2 'use-busy-flag;')" 'use-busy-flag needs rw-gpios'
}

bad_bits() {
	two_panels
	refused "$(node_of backpack 16x2 'rs-bit = <4>;')" 'bit 4 is used twice.*data-bits.*rs-bit'
	refused "$(node_of backpack 16x2 'rs-bit = <3>;')" 'bit 3 .*rs-bit.*backlight-bit'
	refused "$(node_of backpack 16x2 'rw-bit = <2>;')" 'bit 2 .*enable-bits.*rw-bit'
	refused "$(node_of backpack 16x2 'data-bits = <4 5 6 6>;')" 'bit 6 .*data-bits'
	refused "$(node_of backpack 16x2 'data-bits = <3 4 5 6 7>;')" 'data-bits has 5'
	refused "$(node_of backpack 16x2 'backlight-bit = <8>;')" 'backlight-bit has bit 8'
	refused "$(node_of backpack 16x2 'use-busy-flag;')" use-busy-flag
}

bad_choices() {
	two_panels
	refused "$(node_of gpio4 16x2 'character-rom = "a01";')" 'character-rom.*a01'
	refused "$(node_of gpio4 16x2 'write-mode = "line";')" 'write-mode.*line'
	refused "$(node_of gpio4 16x2 'on-shutdown = "off";')" 'on-shutdown.*off'
	refused "$(node_of gpio4 16x2 'overflow = "fold";')" 'overflow.*fold'
	refused "$(node_of gpio4 16x2 'repair-ms = <86400001>;')" 'repair-ms is 86400001'
	refused "$(node_of gpio4 16x2 'repair-ms;')" 'repair-ms must be one number'
	refused "$(node_of mcp23017 16x2 'backlight-color = <0x1000000>;')" 'backlight-color is'
	refused "$(node_of mcp23017 16x2 'backlight-color = "ff8000";')" 'backlight-color must'
	refused "$(node_of mcp23017 16x2 'backlight-color = "red";')" 'backlight-color is'
	refused "$(node_of st7032 16x2 'default-contrast = <64>;')" 'default-contrast is 64'
	refused "$(node_of st7032 16x2 'sitronix,follower-ratio = <8>;')" follower-ratio
}

no_answer() {
	sim_panel 0
	sim_panel 1 wiring=pcf8574 addr=0x20
	load_driver
	refused "$(node_of backpack 16x2)" 'no answer on i2c-1 at 0x27.*0x3f'
	refused "$(node_of st7032-400 16x2)" 'no answer on i2c-0 at 0x3e'
	new_device hd44780u 0x3f
	has 'the log' 'no answer on i2c-1 at 0x3f.*0x27' "$(dmesg)"
}

without_a_node() {
	sim_panel 0 wiring=pcf8574 addr=0x3f layout=20x4
	load_driver
	new_device hd44780u 0x3f
	same defaults '16x2 a00 hd44780u' "$(cat "$SYS/geometry" "$SYS/charset" "$SYS/controller" | xargs)"
	echo 20x4 >"$SYS/geometry"
	send '21°C\n2\n3\n4'
	shows '21?C|2|3|4'
	codes 0 '32 31 df 43'
}

own_pin_map() {
	attach backpack 16x2 'rs-bit = <7>; rw-bit = <0>; enable-bits = <5>; data-bits = <6 1 4 2>;
		backlight-bit = <3>; backlight-active-low;' rs=7 rw=0 e=5 data=6,1,4,2 bl=3 bl_active=low
	send 'any\nmap'
	shows 'any|map'
	state backlight=1
	send '\033[L-'
	state backlight=0
}

bad_combinations() {
	local bus properties complaint

	two_panels
	while IFS='|' read -r bus properties complaint; do
		refused "$(node_of "$bus" 16x2 "$properties")" "$complaint" </dev/null
	done <<-END
		backpack|expander = "mcp23s08";|expander cannot be
		backpack|backlight-chip = "pca9633";|backlight-chip is not for
		backpack|wisechip,rotated;|wisechip,rotated is for another
		gpio4|expander = "mcp23008";|expander
		gpio4|backlight-chip = "pca9633";|backlight-chip
		gpio4|backlight-color = <0xff>;|backlight-color is only for
		backpack|backlight-color = <0>;|backlight-color needs a board whose
		st7032|backlight-color = <0xff>;|backlight-color needs a board whose
		aip31068|backlight-chip = "sn3193"; backlight-color = <0xff>;|backlight-color needs a
		mcp23008|rs-bit = <8>;|rs-bit has bit 8
		mcp23008|rs-bit = <2>;|enable-bits and rs-bit
		mcp23008|linux,keycodes = <1 2 3 4 5>;|linux,keycodes needs a board with keys
		mcp23008|rs-gpios = <&gpio 20 0>;|rs-gpios is only for
		mcp23017|enable-bits = <5>;|enable-bits has bit 5, which is not on the same port
		mcp23017|backlight-bit = <3>;|keys and backlight-bit
		aip31068|expander = "mcp23008";|expander is not for
		aip31068|rs-bit = <0>;|rs-bit is only for a backpack
		aip31068|backlight-address = <0x62>;|backlight-address needs backlight-chip
		aip31068|backlight-chip = "pca9685";|backlight-chip cannot be
		aip31068|backlight-chip = "sn3193"; backlight-address = <0x3e>;|backlight-address cannot
		aip31068|backlight-chip = "sn3193"; backlight-colors = <2>;|backlight-colors must
		us2066|sitronix,five-volt;|sitronix,five-volt is for another
		us2066|default-contrast = <256>;|default-contrast is 256
	END
}

mainline_node_is_mainline() {
	attach expander 20x4
	same defaults 'raw 0 hd44780' "$(cat "$SYS/charset" "$SYS/repair_ms" "$SYS/controller" | xargs)"
	send 'a\nb\nc\nd'
	shows 'a|b|c|d'
	sim_i2c 1 zero
	send '\033[Ha'
	same 'messages for no change' 0 "$(sim_i2c_get 1 messages)"
}

overflow_at_boot() {
	attach gpio4 8x2 'overflow = "wrap"; boot-message = "Starting up";'
	shows 'Starting| up'
	remove_nodes
	attach gpio4 8x2 'overflow = "scroll";'
	shows "$(printf %.8s "Linux-$(uname -r)")|"
	send 'one\ntwo and three'
	shows 'two and|three'
}

# repairs_at_boot COMPATIBLE REPAIR-MS GLASS: what is left of a damaged cell after 11 seconds.
repairs_at_boot() {
	COMPATIBLE=$1 attach backpack 16x2 "repair-ms = <$2>;"
	send text
	sim_control 0 flip_ddram=0,0x20
	sleep 11
	shows "$3"
}

buffer_width_places_rows() {
	sim_panel 0 layout=20x4
	add_nodes "$(node_of gpio4 16x4 'internal-buffer-width = <20>;')"
	load_driver
	send 'a\nb\nc\nd'
	shows 'a|b|c|d'
}

software_node() {
	sim_panel 0
	load_driver
	insmod /modules/software-node.ko
	send 'no\nfirmware'
	shows 'no|firmware'
	echo gpio >/sys/bus/platform/drivers/lcdsim-gpio/unbind
	# Newer kernels leave the driver bound, and fail its calls.
	if [ -e /dev/lcd ]; then
		send lost
		same 'with no GPIO chip' offline "$(cat "$SYS/status")"
	fi
	rmmod software-node
	echo gpio >/sys/bus/platform/drivers/lcdsim-gpio/bind
}

beside_mainline() {
	attach_mainline 1
	wire_up backpack
	load_driver
	printf ours >/dev/lcd1
	shows 'ours|'
	detach_mainline 1
}

check 'a bad size names its property' bad_sizes
check 'bad GPIO lines name their property' bad_lines
check 'a bad pin map names its property' bad_bits
check 'a bad choice names its property' bad_choices
check 'a wrong combination names its property' bad_combinations
check 'no answer names the bus, the address and the other one' no_answer
check 'new_device gives a 16x2 with ROM a00, which sysfs can change' without_a_node
check 'any pin map works' own_pin_map
check "mainline's node over the expander gets mainline's defaults" mainline_node_is_mainline
check "overflow applies to boot-message, and not to the kernel's release" overflow_at_boot
check 'repair-ms switches the repair on' repairs_at_boot hit,hd44780 2000 'text|'
check 'repair-ms of 0 switches the repair off' repairs_at_boot hit,hd44780u 0 'Text|'
check 'internal-buffer-width places rows 3 and 4' buffer_width_places_rows
check 'a software node serves, and its GPIO chip may go away' software_node
check "while mainline's driver has /dev/lcd, ours is /dev/lcd1" beside_mainline
