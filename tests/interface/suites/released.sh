# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.1
# needs: released
#
# The lines of released.txt that take a running driver. Other suites judge what each thing
# does; here most do not fit the panel's wiring, so its broken rules go with the panel.

# shellcheck source=../each.sh
. /tests/each.sh

RELEASED=/tests/released.txt

start_afresh() {
	remove_nodes
	sim_reset
}

# binds COMPATIBLE BUS...
binds() {
	local bus compatible=$1

	shift
	for bus; do
		start_afresh
		COMPATIBLE=$compatible attach "$bus"
	done
	start_afresh
}

# Only a display on GPIO has a line test, only an ST7032 icons, and only the plate a colour.
attach_fullest() {
	attach busy4 16x2 'label = "front"; pwms = <&pwm 0 255000 0>, <&pwm 1 25500 0>;
		pwm-names = "backlight", "contrast";'
	sim_panel 1 part=st7032
	sim_panel 2 wiring=pcf8574
	sim_panel 3 wiring=mcp23017
}

# has_attribute NAME MODE [VALUE...]
has_attribute() {
	local file=$SYS/$1 value

	[ -e "$file" ] || file=${SYS}1/$1
	[ -e "$file" ] || file=${SYS}2/$1
	same mode "$2" "$(stat -c %a "$file")"
	shift 2
	for value; do
		echo "$value" >"$file"
		same "$file" "$value" "$(cat "$file")"
	done
}

attributes() {
	attach_fullest
	new_device st7032 0x3e
	new_device lcd-adafruit-plate 0x20
	each attribute has_attribute
}

# node_with BUS LAYOUT PROPERTIES: a property replaces an earlier one of its name.
node_with() {
	local node rest=$3 property

	node=$(node_of "$1" "$2" MORE)
	while property=${rest%%;*} && [ -n "$property" ]; do
		rest=${rest#*;} property=${property# }
		node=$(echo "$node" | sed "s/[[:space:]]${property%% *} =[^;]*;//")
		node="${node%MORE*} $property; MORE${node#*MORE}"
	done
	echo "${node%MORE*}${node#*MORE}"
}

# outcome BUS LAYOUT PROPERTIES: all that can be seen of such a display.
outcome() {
	start_afresh
	# shellcheck disable=SC2046 # a list of words
	sim_panel 0 layout="$2" $(pins_of "$1" "$2")
	add_nodes "$(node_with "$@")"
	settle
	sim_text 0
	send '\f0123456789\nb\nc\nd'
	sim_text 0
	find "$SYS/" -maxdepth 1 -type f -print0 | sort -z | xargs -0 grep ''
	grep -E '^(backlight|contrast|booster|gain|bias|regulator|scan|segments|vsl_gpio)=' \
		"$SIM/panel0/state"
	grep ^GPIO5= "$SIM/gpio"
	cat "$SIM/pwm"
}

# matters BUS LAYOUT PROPERTY; [OTHERS]
matters() {
	local bus=$1 layout=$2 words

	shift 2
	words=$*
	outcome "$bus" "$layout" "${words#*;}" >/tmp/without
	outcome "$bus" "$layout" "${words#*;} ${words%%;*};" >/tmp/with
	! cmp -s /tmp/without /tmp/with || fail 'it is ignored'
}

properties() {
	load_driver
	# If any two displays differed, so would those with and without a property.
	for bus in gpio4 backpack st7032 us2066; do
		outcome $bus 16x2 'unheard-of;' >/tmp/with
		outcome $bus 16x2 '' | diff /tmp/with -
	done
	each property matters
	start_afresh
}

# lights CHIP ADDRESS COLORS
lights() {
	local leds=''

	start_afresh
	[ "$3" = 3 ] || leds=leds=mono
	attach aip31068 16x2 "backlight-chip = \"$1\"; backlight-address = <$2>;
		backlight-colors = <$3>;" light="$1" light_addr="$2" $leds
	colour ffffff
	same "colours" "$3" "$([ -e "$SYS/color" ] && echo 3 || echo 1)"
	start_afresh
}

# takes_board NAME PANEL-WORD...
takes_board() {
	local board=$1

	shift
	sim_panel 0 part=aip31068 "$@"
	lcdctl print --i2c 1:0x3e --board "$board" text
	shows 'text|'
	[ $# -eq 0 ] || colour ffffff
}

# means_colour WORD RRGGBB
means_colour() {
	lcdctl backlight "$1"
	colour "$2"
}

colours() {
	attach aip31068 16x2 'backlight-chip = "pca9633"; backlight-colors = <3>;' light=pca9633
	each color means_colour
}

runs() {
	lcdctl "$@" >/dev/null
}

commands() {
	attach_fullest
	each lcdctl runs
	start_afresh
}

check 'compatibles' each compatible binds
check 'sysfs attributes, their modes and named values' attributes
check 'device tree properties and their named values' properties
check 'light chips' each light lights
check "lcdctl's boards with an AiP31068" each board takes_board
check "lcdctl's colours" colours
check "lcdctl's commands, options and named values" commands
