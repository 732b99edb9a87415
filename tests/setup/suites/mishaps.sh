# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2119,SC2154 # the user's variables; optional arguments
# kernels: 6.1
# clock: instructions
# needs: setup
# cmdline: norandmaps
#
# auxlcd-setup's options, a second run, and all that can go wrong.

# shellcheck source=../guest/user.sh
. /tests/user.sh
# shellcheck source=../guest/machine.sh
. /tests/machine.sh

backpack_on_pi() {
	on_pi
	sim_panel 0 wiring=pcf8574 "$@"
}

unattended() {
	backpack_on_pi layout=20x4
	sim_panel 1 wiring=pcf8574 addr=0x20
	alone --yes --size 20x4
	same "written to 0x20" 0 "$(sim_i2c_count 1 0x20 written_bytes)"
	same backup "$STOCK" "$(cat $CONFIG.auxlcd-backup)"
	restart
	works
	has "a second run" 'has that already' "$(alone --yes --size=20x4)"
	works
}

only_tries() {
	backpack_on_pi layout=16x1-split bus=0
	mkdir -p /run/systemd/system
	succeeds --try --bus 0 --size 16x1
	has "the line" 'dtoverlay=auxlcd-i2c,addr=0x27,bus=0,' "$said"
	works
	unchanged
	same "other programs" '' "$(grep -E '^(systemctl|usermod)' /tmp/calls)"
}

in_an_image() {
	backpack_on_pi layout=20x4
	touch /tmp/chroot
	refuses 'With --yes' alone
	alone --yes --size 20x4
	same "messages on the bus" 0 "$(sim_i2c_get 1 messages)"
	restart
	works
}

asks_before_writing() {
	backpack_on_pi
	NOT_THIS=0x27 guided
	same "the status" 1 $status
	has advice 'you chose not to try 0x27' "$said"
	same "bytes written" 0 "$(sim_i2c_get 1 written_bytes)"
	sim_panel 0
	refuses 'no display was found' alone --yes
	same "GPIO 21" in "$(sim_gpio 21)"
	unchanged
}

replaces_its_line() {
	backpack_on_pi layout=20x4
	alone --yes
	restart
	ROM=a02 succeeds
	works
	same "overlay lines" 1 "$(grep -c ^dtoverlay $CONFIG)"
	restart
	works
	same charset a02 "$(cat "$SYS/charset")"
}

# replaces_the_board MACHINE RESTART
replaces_the_board() {
	$1
	sim_panel 0 wiring=pcf8574 bl_active=low
	alone --yes
	succeeds
	light_switches
	$2
	light_switches
}

without_dtoverlay() {
	backpack_on_pi layout=20x4
	touch /tmp/no-dtoverlay
	succeeds
	works
	restart
	works
}

extras() {
	backpack_on_pi
	echo dtoverlay=hd44780-i2c-lcd >>$CONFIG
	mkdir -p /run/systemd/system
	echo 'ann:x:1000:1000::/:/bin/sh' >/etc/passwd
	echo 'ann:x:1000:' >/etc/group
	export SUDO_USER=ann
	succeeds
	has "the clash" '^    dtoverlay=hd44780-i2c-lcd$' "$(sed '/?/q' /tmp/said)"
	same calls 'systemctl enable --now lcd-status|usermod -a -G video -- ann|' \
		"$(grep -E '^(systemctl enable|usermod)' /tmp/calls | tr '\n' '|')"
	same "the last line" '    sudo systemctl disable --now lcd-status' "$(echo "$said" | tail -n 1)"
}

spares_the_bridge() {
	backpack_on_pi
	mkdir -p /run/systemd/system
	touch /run/systemd/enabled-lcd-bridge.service
	succeeds
	same "units that were enabled" '' "$(grep '^systemctl enable' /tmp/calls)"
}

# ends_at_each STATUS PATTERN COMMAND: the sixth question is that about config.txt.
ends_at_each() {
	for AT in 1 2 3 4 5 6; do
		backpack_on_pi
		THEN=$3 guided
		same "the status at question $AT" "$1" $status
		has "at question $AT" "$2" "$said"
		unchanged
		if [ "$AT" -lt 6 ]; then no_display; else works; fi
	done
}

wire_comes_off() {
	for AT in 1 2 3 4; do
		backpack_on_pi
		# shellcheck disable=SC2016 # for the user
		THEN='answer "$line"; sim_control 0 unplug' guided
		same "the status at question $AT" 1 $status
		has "at question $AT" 'Check (for a loose wire|the wires)' "$said"
		no_display
		unchanged
	done
}

stopped_while_loading() {
	backpack_on_pi
	# shellcheck disable=SC2016 # for the stand-in
	echo 'kill -INT "$(cat /tmp/pid)"' >/tmp/after-dtoverlay
	guided
	same "the status" 130 $status
	no_display
	unchanged
}

# gives_a_display_back MACHINE QUESTION...: the fifth is about the greeting.
gives_a_display_back() {
	$1
	shift
	sim_panel 0 wiring=pcf8574 layout=16x1-split
	succeeds
	for question; do
		AT=$question THEN=$CTRL_C guided
		same "the status" 130 $status
		works
	done
}

declines_to_redo() {
	backpack_on_pi
	alone --yes
	cp $CONFIG /tmp/before
	echo mine >/dev/lcd
	NOT_THIS=0x27 succeeds
	same "the last words" 'Nothing was changed.' "$(tail -n 1 /tmp/said)"
	shows 'mine|'
	cmp /tmp/before $CONFIG
}

# As behind a multiplexer, the address is taken, but this bus shows no driver for it.
held_from_another_bus() {
	backpack_on_pi
	new_device hd44780u 0x27
	mount -t tmpfs none /sys/bus/i2c/devices/1-0027/
	guided
	umount /sys/bus/i2c/devices/1-0027/
	has "the reason" '^0x27 is left alone: a driver has it.$' "$said"
	has "the cause" 'another driver has 0x27' "$said"
	unchanged
}

# An overlay "rtc", for a device that is no display.
make_rtc() {
	echo '/dts-v1/; /plugin/; &i2c1 { #address-cells = <1>; #size-cells = <0>;
		rtc@68 { compatible = "test,rtc"; reg = <0x68>; }; };' |
		dtc -q -@ -I dts -O dtb -o /overlays/rtc.dtbo
}

# A device that is made afresh gets another inode.
inode_of() {
	stat -L -c %i "/sys/bus/i2c/devices/1-00$1"
}

stand_in_is_faithful() {
	on_pi
	make_rtc
	same "an empty list" 'No overlays loaded' "$(dtoverlay -l)"
	dtparam i2c_arm=on
	dtoverlay auxlcd-i2c addr=0x21
	dtoverlay auxlcd-i2c addr=0x22
	dtoverlay auxlcd-st7032 five_volt rom=a00
	dtoverlay rtc
	earlier=$(inode_of 21) later=$(inode_of 68)
	dtoverlay -r auxlcd-i2c
	same "the list" 'Overlays (in load order):
0:  dtparam  i2c_arm=on
1:  auxlcd-i2c  addr=0x21
2:  auxlcd-st7032  five_volt=true rom=a00
3:  rtc' "$(dtoverlay -l)"
	same "an earlier device" "$earlier" "$(inode_of 21)"
	[ "$later" != "$(inode_of 68)" ] || fail "a later device was not loaded afresh"
	touch /tmp/no-dtoverlay
	refuses "^\* Failed to apply overlay '4_rtc' \(kernel\)$" dtoverlay rtc
}

leaves_others_alone() {
	backpack_on_pi bl_active=low
	sim_panel 1 wiring=pcf8574 addr=0x20
	make_rtc
	alone --yes
	dtoverlay auxlcd-i2c addr=0x20 mode=message
	dtoverlay rtc
	echo other >/dev/lcd1
	before=$(inode_of 20 && inode_of 68)
	succeeds
	same "the other devices" "$before" "$(inode_of 20 && inode_of 68)"
	same "the other display" other "$(sim_row 1 0)"
	has advice 'look wrong until then' "$said"
	works
	restart
	light_switches
}

has_a_typed_line() {
	backpack_on_pi
	echo dtoverlay=auxlcd-i2c,board=mjkdz >>$CONFIG
	WRONG_AT_FIRST=1
	restart
	SLIP_AT='Switch the old' SLIP=n AT=7 THEN="reply=''" succeeds
	same "after a no" auxlcd-i2c,board=mjkdz "$(sed -n 's/^dtoverlay=//p' $CONFIG)"
	succeeds
	has config.txt '^#dtoverlay=auxlcd-i2c,board=mjkdz$' "$(cat $CONFIG)"
	sim_control 0 forgive
	restart
	works
	light_switches
}

# rule_of_version_1 MACHINE RESTART FILES
rule_of_version_1() {
	$1
	sim_panel 0 wiring=pcf8574
	mkdir -p $RULES
	sed 1,2d /tests/version-1/61-auxlcd-1-0027.rules >$RULES/61-auxlcd-1-0027.rules
	alone --yes
	same files "$3" "$(ls $RULES)"
	$2
	works
}

# stops_at_once CAUSE
stops_at_once() {
	refuses "$1" alone
	same "questions" 0 "$(alone 2>&1 | grep -c '^> ')"
	same "bytes written" 0 "$(sim_i2c_get 1 written_bytes)"
}

checks_first() {
	backpack_on_pi
	rm /boot/firmware/overlays/*
	stops_at_once 'sudo /usr/local/lib/auxlcd/setup overlays'
	backpack_on_pi
	mount -o remount,ro /boot/firmware
	stops_at_once 'neither full nor read-only'
	backpack_on_pi
	printf '\377\376a\0' >$CONFIG
	stops_at_once UTF-16
}

has_no_module() {
	backpack_on_pi
	rmmod auxlcd
	mkdir -p /tmp/bin /lib/modules/6.6-rpi-v8
	printf '#!/bin/sh\necho $%s\n' RELEASE >/tmp/bin/uname
	printf '#!/bin/sh\necho $%s\n' ARCHITECTURE >/tmp/bin/dpkg
	chmod +x /tmp/bin/*
	export PATH="/tmp/bin:$PATH" RELEASE=6.6-rpi-v8 ARCHITECTURE=armhf
	stops_at_once '32-bit system runs a 64-bit kernel'
	ARCHITECTURE=arm64
	stops_at_once 'apt install .* linux-headers-6.6-rpi-v8'
	mkdir /lib/modules/6.6-rpi-v8/build
	touch /lib/modules/6.6-rpi-v8/build/Makefile
	stops_at_once 'few minutes, with: sudo /usr/local/lib/auxlcd/setup enable'
	printf '#!/bin/sh\necho name: auxlcd\n' >/tmp/bin/modinfo
	chmod +x /tmp/bin/modinfo
	stops_at_once 'installed, but does not load'
}

cannot_write() {
	backpack_on_pi
	mount -o remount,ro /boot/firmware
	refuses 'neither full nor read-only' alone --yes
	unchanged
	mount -o remount,rw /boot/firmware
	cat /dev/zero >/boot/firmware/filler || true
	refuses 'neither full nor read-only' alone --yes
	unchanged 'config.txt filler'
	# Room for the backup, but not for the new file.
	truncate -s 8192 /boot/firmware/filler
	refuses 'config.txt is as it was' alone --yes
	unchanged 'config.txt config.txt.auxlcd-backup filler'
	works
}

# shellcheck disable=SC2016 # they must stay as they are
odd_answers() {
	on_pi
	sim_panel 0
	for answer in y '20 21 6 13 19 26' none 1 '16 2' 1 1 y; do
		printf '%s\n' '$(touch /tmp/ran)' '*' '20 21 6 13 19 26,init=x' '1\ninit=x' 010 \
			'20 20 6 13 19 26' '99999999999999999999 2'
		printf ' %s \r\n' "$answer"
	done | dash /usr/local/bin/auxlcd-setup
	[ ! -e /tmp/ran ] || fail "an answer was run"
	same "what was added" '[all]|# auxlcd-setup: GPIO 1|dtoverlay=auxlcd-gpio,rom=a00,mode=message|' \
		"$(sed 1,4d $CONFIG | tr '\n' '|')"
}

bad_options() {
	backpack_on_pi
	for option in --size=16 --size=41x2 --size=16x2,x --size --bus=-1 --bus= --frob; do
		refuses '^usage: ' alone "$option"
	done
	refuses 'no I2C bus 9' alone --bus 9
	guided --size 20x4
	has "a wrong size" 'is not a 20x4, but a 16x2' "$said"
	no_display
	unchanged
}

# shellcheck disable=SC2016 # for the user
CTRL_C='unset reply; kill -INT "$(cat /tmp/pid)"'
check "--yes takes the likeliest address, and can be repeated" unattended
check "--try, --bus and --size" only_tries
check "in a chroot, --yes writes the line and touches no bus" in_an_image
check "no address is written to, and no GPIO driven, without leave" asks_before_writing
check "a second run replaces its line" replaces_its_line
check "a second run replaces its overlay at once" replaces_the_board on_pi restart
check "a second run replaces its device and its rule" replaces_the_board on_pc restart_by_rule
check "where dtoverlay fails, new_device serves until the next boot" without_dtoverlay
check "a clashing line, the status display and group video" extras
check 'the status display is not offered if the bridge is enabled' spares_the_bridge
check "Ctrl-C at each question" ends_at_each 130 Stopped "$CTRL_C"
check "the end of input at each question" ends_at_each 1 'input ended' 'unset reply; exec >&-'
check "a wire comes off at each step" wire_comes_off
check "Ctrl-C while the overlay loads takes it out again" stopped_while_loading
check "Ctrl-C in a second run gives the display back as it was" gives_a_display_back on_pc 4 5
check "Ctrl-C at a second run's greeting gives the overlay back" gives_a_display_back on_pi 5
check "declining to set a display up again changes nothing" declines_to_redo
check "an address that is held from another bus is left alone" held_from_another_bus
check "the stand-in lists and removes overlays as dtoverlay does" stand_in_is_faithful
check "a second run leaves later overlays alone" leaves_others_alone
check "a typed line for the same address is switched off, if the user agrees" has_a_typed_line
check "a rule of version 1 is replaced" rule_of_version_1 on_pc restart_by_rule \
	61-auxlcd-1-0027.rules
check "a rule of version 1 gives way to config.txt" rule_of_version_1 on_pi restart \
	61-auxlcd-1-0027.rules.auxlcd-previous
check "the boot partition is checked before the first question" checks_first
check "a missing module is explained before the first question" has_no_module
check "a read-only or full partition" cannot_write
check "odd answers are asked again, and reach no shell or file" odd_answers
check "wrong options" bad_options
