# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# kernels: 6.1
# needs: overlays lcdctl
#
# No hint of lcdctl's or of the driver's names a parameter that the display's overlay lacks.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh

# Many parameters are plain words too. Those count only before "=" or after "parameter".
parameters_in() {
	grep -oE 'parameters? [a-z0-9_-]+|[a-z0-9_-]+=|[a-z0-9]+_[a-z0-9_]+' "$1" |
		sed 's/.* //; s/=//' | sort -u | grep -xF -f /tmp/parameters || :
}

# offers OVERLAY FILE: the overlay has each parameter that the file names.
offers() {
	same "what $1 lacks of [$(cat "$2")]" '' \
		"$(parameters_in "$2" | grep -vxF -f "/overlays/$1.parameters" || :)"
}

# hints OVERLAY PANEL NAMED: ask for all that a display may lack. The hints name just NAMED.
hints() {
	local command

	# shellcheck disable=SC2086 # a list of words
	sim_panel 0 $2
	dtoverlay "$1"
	load_driver
	settle
	for command in 'backlight on' 'backlight red' 'backlight 300' 'contrast 1' 'test --read' \
		'test --interval 0' 'print é' 'bar 1' 'print --size 8x2 x'; do
		# shellcheck disable=SC2086 # a list of words
		lcdctl $command || :
	done >/tmp/said 2>&1
	dmesg | grep auxlcd >>/tmp/said || :
	offers "${1%%,*}" /tmp/said
	same 'the parameters named' "$3" "$(parameters_in /tmp/said | xargs)"
}

# scanned PANEL-WORD...: each line that scan offers for config.txt.
scanned() {
	local line

	sim_panel 0 bus=0 "$@"
	lcdctl scan 0 | sed -n 's/.*use it: dtoverlay=//p' >/tmp/lines
	[ -s /tmp/lines ] || fail 'scan offers no line'
	while read -r line; do
		echo "$line" >/tmp/said
		offers "${line%%,*}" /tmp/said
	done </tmp/lines
}

scans() {
	scanned wiring=pcf8574
	scanned wiring=mcp23017
	scanned part=st7032
	scanned part=aip31068 light=pca9633
	scanned part=us2066
}

too_large() {
	load_driver
	dtoverlay "auxlcd-$1" display_width=40 display_height=4
	has 'the log' "the $1 cannot drive 40x4" "$(dmesg)"
	ends 2 'cannot drive 40x4' lcdctl --i2c 1:0x3e --controller "$1" --size 40x4 clear
}

cat /overlays/*.parameters >/tmp/parameters

while IFS='|' read -r overlay panel named; do
	check "$overlay" hints "$overlay" "$panel" "$named" </dev/null
done <<-END
	auxlcd-gpio,rom=raw||backlight_pwm busy_flag contrast_pwm pin_bl pin_rw rom split_row
	auxlcd-gpio,pin_bl=12|bl=12|busy_flag contrast_pwm pin_rw rom split_row
	auxlcd-gpio,controller=ws0010|part=ws0010|busy_flag pin_rw rom split_row
	auxlcd-i2c|wiring=pcf8574|board contrast_pwm rom split_row
	auxlcd-st7032|part=st7032|backlight_pwm pin_bl rom split_row
	auxlcd-st7032,pin_bl=12|part=st7032 bl=12|rom split_row
	auxlcd-aip31068|part=aip31068|board rom split_row
	auxlcd-aip31068,board=waveshare|part=aip31068|board rom split_row
	auxlcd-us2066|part=us2066|rom split_row
END
check 'the lines that scan offers' scans
for part in st7032 aip31068; do
	check "$part: a size that is too large asks for no second enable" too_large $part
done
