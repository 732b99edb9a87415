# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154,SC2059 # test.sh sets the variables; files are formats
#
# config.txt as people have it.

OURS='# auxlcd-setup: I2C 1:0x27'
NEW='dtoverlay=auxlcd-i2c,rom=a02'

# step FUNCTION ARGUMENT...
step() (
	. "$TOP/packaging/firmware.sh"
	. "$TOP/packaging/overlays.sh"
	. "$TOP/packaging/advice.sh"
	. "$TOP/tools/auxlcd-setup/ask.sh"
	. "$TOP/tools/auxlcd-setup/config.sh"
	. "$TOP/tools/auxlcd-setup/dtbo.sh"
	. "$TOP/tools/auxlcd-setup/typed.sh"
	export LC_ALL=C
	find_config
	"$@"
)

starts_as() {
	new_mock boot/firmware/overlays/
	txt=$ROOT/boot/firmware/config.txt
	printf "$1" >"$txt"
}

# becomes BEFORE AFTER: to the byte, with a backup, and a second run changes neither.
becomes() {
	starts_as "$1"
	for run in first second; do
		step write_config 'I2C 1:0x27' "$NEW"
		printf "$2" | cmp - "$txt" || fail "after the $run run: $(od -c "$txt")"
		printf "$1" | cmp - "$txt.auxlcd-backup"
	done
	same files 'config.txt config.txt.auxlcd-backup overlays' "$(cd "${txt%/*}" && echo *)"
}

# gains BEFORE [WHAT ENDS IT]
gains() {
	becomes "$1" "$1${2:-}\n[all]\n$OURS\n$NEW\n"
}

replaced() {
	later='dtparam=audio=on\n[pi5]\n# auxlcd-setup: I2C 1:0x26\ndtoverlay=auxlcd-i2c,addr=0x26\n'
	becomes "[all]\n$OURS\ndtoverlay=auxlcd-i2c\ndtparam=split_row\ndtparam=mode=message\n$later" \
		"[all]\n$OURS\n$NEW\n$later"
	becomes "a=1\r\n$OURS \r\n dtoverlay=auxlcd-i2c\r\nb=2\r\n" "a=1\r\n$OURS\r\n$NEW\r\nb=2\r\n"
	later='dtoverlay=dwc2\ndtparam=mode=host\n'
	becomes "$OURS\n$later" "$OURS\n$NEW\n$later"
}

second_display() {
	gains '[all]\n# auxlcd-setup: I2C 11:0x27\ndtoverlay=auxlcd-i2c,bus=11\n'
	same "other lines" '    dtoverlay=auxlcd-i2c,bus=11' \
		"$(step point_out_others 'I2C 1:0x27' | grep dtoverlay)"
}

utf16() {
	starts_as '\377\376a\0=\0001\0\n\0'
	refuses 'UTF-16' step write_config 'I2C 1:0x27' "$NEW"
	printf '\377\376a\0=\0001\0\n\0' | cmp - "$txt"
}

link_and_mode() {
	starts_as 'a=1\n'
	mv "$txt" "$ROOT/real.txt"
	ln -s ../../real.txt "$txt"
	chmod 600 "$ROOT/real.txt"
	step write_config 'I2C 1:0x27' "$NEW"
	has "the link's target" "^$NEW" "$(cat "$ROOT/real.txt")"
	same "its mode" 600 "$(stat -c %a "$ROOT/real.txt")"
}

on_debian() {
	starts_as '# See /etc/default/raspi-firmware-custom\n'
	add_files etc/default/
	step write_config 'I2C 1:0x27' "$NEW"
	same "Debian's file" "[all] $OURS $NEW" "$(xargs <"$ROOT/etc/default/raspi-firmware-custom")"
	same config.txt 1 "$(wc -l <"$txt")"
	has "at an uninstall" "^    $NEW\$" "$(step tell_of_leftovers)"
}

long_lines() {
	starts_as ''
	set -- auxlcd-gpio instance=2 pin_rs=10 pin_en=11 pin_d4=12 pin_d5=13 pin_d6=14 pin_d7=15 \
		pin_bl=16 pin_en2=17 display_width=40 display_height=4 rom=cyrillic mode=message
	step write_config 'GPIO 2' "$(step fold_overlay "$@")"
	same "what the firmware reads" "$*" "$(awk -f "$here/firmware.awk" "$txt" | tr , ' ')"
	step write_config 'GPIO 2' dtoverlay=auxlcd-gpio
	same "after a shorter one" auxlcd-gpio "$(awk -f "$here/firmware.awk" "$txt")"
}

clashes() {
	starts_as '#dtoverlay=hd44780-lcd\n'
	silently step point_out_clashes
	starts_as 'include more.txt\r\n'
	write_file boot/firmware/more.txt ' dtoverlay=hd44780-lcd,pin_rs=7'
	has "the clash" '^    dtoverlay=hd44780-lcd,pin_rs=7$' "$(step point_out_clashes)"
}

leftovers() {
	starts_as "$OURS\r\n$NEW\r\n"
	add_files etc/udev/rules.d/61-auxlcd-7-0027.rules usr/local/lib/auxlcd/manifest
	said=$(make -s -C "$TOP" uninstall DESTDIR="$ROOT" PREFIX=/usr/local)
	has "the line" "^    $NEW\$" "$said"
	has "the rule" '/61-auxlcd-7-0027.rules is left' "$said"
}

keeps_the_original() {
	starts_as 'a=1\n'
	for rom in a00 a02 cyrillic; do
		step write_config 'I2C 1:0x27' dtoverlay=auxlcd-i2c,rom=$rom
	done
	same "the backup" a=1 "$(cat "$txt.auxlcd-backup")"
	has "the file before the last change" 'rom=a02$' "$(cat "$txt.auxlcd-previous")"
}

# from_version_1 KEY FIRST LAST: those lines of the file give way, and no others.
from_version_1() {
	starts_as ''
	for end in '' '\r'; do
		sed "s/\$/$end/" "$here/version-1/config.txt" >"$txt"
		same "taken for typed" '' "$(step typed_lines list "$1" <"$txt")"
		step write_config "$1" "$NEW"
		sed "$2,$3c $NEW" "$here/version-1/config.txt" | sed "s/\$/$end/" | diff - "$txt"
	done
}

version_1() {
	from_version_1 'I2C 1:0x27' 9 9
	from_version_1 'I2C 1:0x3f' 13 14
	from_version_1 'I2C 3:0x3c' 18 19
	from_version_1 'I2C 1:0x3e' 23 24
	from_version_1 'GPIO 2' 28 30
}

put_overlays() {
	cp "$OVERLAY_BUILD"/*.dtbo "$ROOT/boot/firmware/overlays/"
}

# typed KEY LINES EXPECTED: the lines once the offer is taken.
typed() {
	starts_as "$2"
	put_overlays
	yes=1 try='' step take_offer "$1"
	same "with $2" "$(printf "$3" | tr '\r' '~')" "$(sed '/^\r*$/,$d' "$txt" | tr '\r' '~')"
}

take_offer() {
	offer_to_comment_out "$1"
	write_config "$1" "$NEW"
}

typed_for_the_same() {
	for line in auxlcd-i2c auxlcd-i2c,board=mjkdz auxlcd-i2c:addr=0X27 auxlcd-i2c,addr=39,bus=1 \
		auxlcd-i2c,board=mlt,addr=0x27 hd44780-i2c-lcd; do
		typed 'I2C 1:0x27' " dtoverlay=$line \r\na=1\r\n" "# dtoverlay=$line \r\na=1\r\n"
	done
	typed 'I2C 1:0x20' 'dtoverlay=auxlcd-i2c,board=adafruit' '#dtoverlay=auxlcd-i2c,board=adafruit'
	typed 'I2C 1:0x27' '\357\273\277dtoverlay=auxlcd-i2c' '\357\273\277#dtoverlay=auxlcd-i2c'
	typed 'I2C 1:0x3e' 'dtoverlay=auxlcd-st7032' '#dtoverlay=auxlcd-st7032'
	typed 'GPIO 1' 'dtoverlay=auxlcd-gpio,pin_bl=12' '#dtoverlay=auxlcd-gpio,pin_bl=12'
	later='dtparam=audio=on\ndtoverlay=dwc2\ndtparam=mode=host'
	typed 'I2C 1:0x3f' "dtoverlay=auxlcd-i2c\ndtparam=addr=0x3f\n$later" \
		"#dtoverlay=auxlcd-i2c\n#dtparam=addr=0x3f\n$later"
}

# finds_overlay FILE SETTING...: where the firmware looks, and not a copy in another folder.
finds_overlay() {
	new_mock "boot/firmware/$1" "boot/firmware/${1%auxlcd-i2c.dtbo}README" \
		boot/firmware/0/auxlcd-i2c.dtbo etc/flash-kernel/dtbs/overlays/auxlcd-i2c.dtbo
	wanted=$ROOT/boot/firmware/$1
	shift
	printf '%s\n' "$@" >"$ROOT/boot/firmware/config.txt"
	same "the overlay" "$wanted" "$(step overlay_file auxlcd-i2c)"
	rm "$wanted"
	same "once it is gone" '' "$(step overlay_file auxlcd-i2c)"
}

finds_overlays() {
	finds_overlay overlays/auxlcd-i2c.dtbo dtparam=audio=on
	finds_overlay current/overlays/auxlcd-i2c.dtbo os_prefix=current/
	finds_overlay a/ov-auxlcd-i2c.dtbo os_prefix=a/ overlay_prefix=ov-
}

# Whatever parameters dts/ gives an overlay. i2c_arm is the Pi's own, though the file has that word.
typed_with_every_parameter() {
	starts_as ''
	put_overlays
	for file in "$OVERLAY_BUILD"/*.dtbo; do
		same "the parameters of $file" "$(fdtget -p "$file" /__overrides__)" \
			"$(step parameters_of "$(basename "$file" .dtbo)")"
	done
	lines=$(fdtget -p "$OVERLAY_BUILD/auxlcd-i2c.dtbo" /__overrides__ | sed 's/^/dtparam=/')
	own='dtparam=i2c_arm=on\ndtparam=rom=a02,spi=on'
	typed 'I2C 1:0x27' "dtoverlay=auxlcd-i2c\n$own\n$lines" \
		"#dtoverlay=auxlcd-i2c\n$own\n$(echo "$lines" | sed 's/^/#/')"
}

# is_at_its_address OVERLAY [PARAMETER]: typed.sh puts it where the overlay itself does.
is_at_its_address() {
	cp "$work/base.dtb" "$work/typed.dtb"
	add_overlay "$work/typed.dtb" "$@"
	address=$(dtc -q -O dts "$work/typed.dtb" | sed -n '/display@/,/}/s/.*reg = <\(.*\)>;/\1/p')
	[ -n "$(echo "dtoverlay=$1,${2:-}" | typed_lines list "I2C 1:$address")" ] ||
		fail "$* is at $address"
}

usual_addresses() {
	dtc -q -@ -o "$work/base.dtb" "$TOP/tests/overlays/base.dts"
	for file in "$OVERLAY_BUILD"/*.dtbo; do
		name=$(basename "$file" .dtbo)
		[ "$name" != auxlcd-gpio ] || continue
		is_at_its_address "$name"
		# The first table of the parameter names every board.
		for board in $(fdtget -t bu "$file" /__overrides__ board 2>/dev/null |
			awk '{ for (i = 1; i <= NF; i++) if ($i > 32) printf "%c", $i }' |
			sed 's/}.*//; s/.*{//; s/=[^,]*//g; s/,/ /g'); do
			is_at_its_address "$name" "board=$board"
		done
	done
	has "the last board tried" . "${board:-}"
}

typed_for_another() {
	for line in auxlcd-i2c,addr=0x3f auxlcd-i2c,bus=3 auxlcd-i2c,board=adafruit auxlcd-gpio \
		'auxlcd-i2c\ndtparam=addr=0x26' auxlcd-i2c,i2c-path=/soc/i2c@0 pcf857x,addr=0x27; do
		typed 'I2C 1:0x27' "dtoverlay=$line" "dtoverlay=$line"
	done
	typed 'GPIO 1' 'dtoverlay=auxlcd-gpio,instance=2' 'dtoverlay=auxlcd-gpio,instance=2'
}

typed_in_an_included_file() {
	starts_as 'include more.txt\r\n'
	write_file boot/firmware/more.txt dtoverlay=auxlcd-i2c,board=mjkdz
	has "the line" '^    dtoverlay=auxlcd-i2c,board=mjkdz$' "$(step point_out_included 'I2C 1:0x27')"
	silently step point_out_included 'I2C 1:0x3f'
}

check "config.txt that ends inside [pi4]" gains 'a=1\n[pi4]\nb=2\n'
check "config.txt with no final newline" gains 'a=1\nb=2' '\n'
check "config.txt with a byte order mark, Latin-1 and backslashes" gains '\357\273\277# \351 \\n &\n'
check "config.txt with CR LF" becomes 'a=1\r\nb=2' "a=1\r\nb=2\r\n\r\n[all]\r\n$OURS\r\n$NEW\r\n"
check "an empty config.txt" becomes '' "[all]\n$OURS\n$NEW\n"
check "config.txt in UTF-16 is refused" utf16
check "config.txt stays a link, and keeps its mode" link_and_mode
check "our lines are replaced where they are, and no others" replaced
check "another display's line stays, and is pointed out" second_display
check "on Debian the line goes to the file that config.txt is made from" on_debian
check "no line is longer than the firmware reads" long_lines
check "a line for the stock driver is pointed out, unless it is a comment" clashes
check "make uninstall names the line and the rule that are left" leftovers
check "the backup of the original config.txt is never overwritten" keeps_the_original
check "the lines of version 1 are recognised and replaced" version_1
check "a typed line for the same display is commented out, however it is spelt" typed_for_the_same
check "an overlay is looked for where the firmware looks" finds_overlays
check "a typed line takes along the dtparam lines that its overlay knows" typed_with_every_parameter
check "a typed line with no address is where its overlay puts it" step usual_addresses
check "a typed line for another display or device stays" typed_for_another
check "a typed line in an included file is pointed out" typed_in_an_included_file
