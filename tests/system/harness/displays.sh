# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A simulated panel in slot 0 with a matching node, on each kind of bus.

# shellcheck disable=SC2034 # for the suites
SYS=/sys/class/misc/lcd A00='character-rom = "a00";'

gpio_list() {
	printf '<&%s %s 0>' "$1" "$2"
	local chip=$1

	shift 2
	[ $# -eq 0 ] || printf ", <&$chip %s 0>" "$@"
}

# pins_of BUS LAYOUT: the panel's wiring, as words for sim_panel.
pins_of() {
	case $1 in
	gpio4) echo bl=12 ;;
	gpio8) echo bl=12 data=22,23,24,25,6,13,19,26 ;;
	busy4 | busy8) echo "$(pins_of "gpio${1#busy}") rw=16" ;;
	backpack | expander) echo wiring=pcf8574 ;;
	backpack400) echo wiring=pcf8574 bus=0 ;;
	usb) echo wiring=pcf8574 bus=3 ;;
	mcp23008 | mcp23017) echo "wiring=$1" ;;
	st7032 | aip31068 | us2066) echo "part=$1" ;;
	*-400) echo "$(pins_of "${1%-400}") bus=0" ;;
	esac
	case $1-${2:-} in
	gpio?-40x4 | busy?-40x4) echo e2=5 ;;
	*-40x4) echo rw=none e2=1 ;;
	esac
}

# node_of BUS LAYOUT [PROPERTIES]: the compatible is $COMPATIBLE, or the bus's usual one.
node_of() {
	local size=${2%%-*} data='6 13 19 26' enables=21 bus='&i2c1' body

	body="display-width-chars = <${size%x*}>; display-height-chars = <${size#*x}>; ${3:-}"
	case $2 in *-split) body="$body split-row;" ;; esac
	case $1 in *400) bus='&i2c0' ;; usb) bus='&i2c3' ;; *8) data="22 23 24 25 $data" ;; esac
	case $1 in busy?) body="$body rw-gpios = <&gpio 16 0>; use-busy-flag;" ;; esac
	[ "$2" != 40x4 ] || enables='21 5'

	# shellcheck disable=SC2086 # lists of lines
	case $1 in
	gpio? | busy?)
		echo "&{/} { auxdisplay { compatible = \"${COMPATIBLE:-hit,hd44780u}\"; $body
			data-gpios = $(gpio_list gpio $data);
			enable-gpios = $(gpio_list gpio $enables);
			rs-gpios = <&gpio 20 0>; backlight-gpios = <&gpio 12 0>; }; };"
		;;
	expander)
		echo "&i2c1 { pcf: gpio@27 { compatible = \"nxp,pcf8574\"; reg = <0x27>;
			gpio-controller; #gpio-cells = <2>; }; };
			&{/} { auxdisplay { compatible = \"${COMPATIBLE:-hit,hd44780}\"; $body
			data-gpios = $(gpio_list pcf 4 5 6 7); enable-gpios = <&pcf 2 0>;
			rs-gpios = <&pcf 0 0>; rw-gpios = <&pcf 1 0>;
			backlight-gpios = <&pcf 3 0>; }; };"
		;;
	st7032*)
		echo "$bus { lcd@3e { compatible = \"sitronix,st7032\"; reg = <0x3e>; $body }; };"
		;;
	aip31068*)
		echo "$bus { lcd@3e { compatible = \"icore,aip31068\"; reg = <0x3e>; $body }; };"
		;;
	us2066*)
		echo "$bus { lcd@3c { compatible = \"wisechip,us2066\"; reg = <0x3c>; $body }; };"
		;;
	mcp*)
		echo "$bus { lcd@20 { compatible = \"${COMPATIBLE:-hit,hd44780u}\"; reg = <0x20>;
			expander = \"${1%-400}\"; $body }; };"
		;;
	*)
		[ "$2" != 40x4 ] || body="$body enable-bits = <2 1>;"
		echo "$bus { lcd@27 { compatible = \"${COMPATIBLE:-hit,hd44780u}\"; reg = <0x27>;
			$body }; };"
		;;
	esac
}

# wire_up BUS [LAYOUT [PROPERTIES [PANEL WORD...]]]: the panel and its node, with no driver.
#
# BUS is gpio4, gpio8, busy4, busy8 (with the busy flag), backpack (100 kHz),
# backpack400, usb (a backpack on an adapter of undeclared speed), expander
# (mainline's node over nxp,pcf8574), or the name of another chip on I2C, as
# mcp23008, mcp23017, st7032, aip31068 or us2066, with -400 added for 400 kHz.
wire_up() {
	local bus=$1 layout=${2:-16x2} properties=${3:-}

	shift $(($# < 3 ? $# : 3))
	[ "$bus" != expander ] || modprobe gpio-pcf857x
	# shellcheck disable=SC2046 # a list of words
	sim_panel 0 layout="$layout" $(pins_of "$bus" "$layout") "$@"
	add_nodes "$(node_of "$bus" "$layout" "$properties")"
}

# attach BUS [LAYOUT [PROPERTIES [PANEL WORD...]]]: the same, and the driver has started it.
attach() {
	wire_up "$@"
	load_driver
	settle /dev/lcd
}

# attach_mainline SLOT [LAYOUT]: mainline's driver, on GPIO and a part that it cannot outrun.
#
# It waits 20 of the 40 ms after power-on. Its wait for Clear counts ticks, and is cut short
# when they come in a burst. And it trusts udelay(), which an emulated second CPU calibrates badly.
attach_mainline() {
	sim_panel "$1" layout="${2:-16x2}" bl=12 khz=10000
	add_nodes "$(COMPATIBLE=hit,hd44780 node_of gpio4 "${2:-16x2}")"
	usleep 40000
	taskset 1 modprobe hd44780
}

# detach_mainline SLOT: the rules that it broke go with its panel.
detach_mainline() {
	rmmod hd44780
	sim_panel "$1" none
}

# settle [DEVICE]: wait for the glass, without clearing the boot message.
settle() {
	eventually 5 test -e "${1:-/dev/lcd}"
	dd if=/dev/null conv=fsync 2>/dev/null 1<"${1:-/dev/lcd}"
}

# A repair disturbs the modes for a moment, and in real time one can come due at any point.
come_to_rest() {
	echo 0 >"$SYS/repair_ms"
	settle
}

# send FORMAT [ARGUMENT...]: printf to /dev/lcd.
send() {
	# shellcheck disable=SC2059 # the point of it
	printf "$@" >/dev/lcd
}

# glass [SLOT]: the rows without trailing spaces, as "one|two".
glass() {
	sim_text "${1:-0}" | sed 's/ *$//' | tr '\n' '|' | sed 's/|$//'
}

shows() {
	same "the glass" "$1" "$(glass "${2:-0}")"
}

is_showing() {
	[ "$(glass "${2:-0}")" = "$1" ]
}

# codes ROW EXPECTED: the row's codes without trailing spaces, as "48 69".
codes() {
	same "row $1" "$2" "$(sim_hex 0 | sed -n "$(($1 + 1))s/\( *20\)* *\$//p")"
}

# state KEY=VALUE...: of the panel.
state() {
	local pair

	for pair; do
		same "${pair%%=*}" "${pair#*=}" "$(sim_get 0 "${pair%%=*}")"
	done
}

is_state() {
	[ "$(sim_get 0 "$1")" = "$2" ]
}

# colour RRGGBB: of the panel's light.
colour() {
	same 'the light' "$1" "$(sim_colour 0)"
}

is_colour() {
	[ "$(sim_colour 0)" = "$1" ]
}
