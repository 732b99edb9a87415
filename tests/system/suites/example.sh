# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.1
# needs: lcdctl example bash
#
# The status display in examples/, and lcdctl's completion.

# shellcheck source=../needs/lcdctl-guest.sh
. /tests/lcdctl.sh

# Busybox's shell prefers its own applets, so this replaces ip only in bash.
pretend() {
	cat >/tmp/ip <<-'END'
		#!/bin/sh
		echo '2: eth0    inet 192.0.2.17/24 brd 192.0.2.255 scope global eth0'
		echo '3: wlan0    inet 198.51.100.4/24 brd 198.51.100.255 scope global wlan0'
	END
	chmod +x /tmp/ip
	echo '1.25 0.50 0.10 1/40 99' >/tmp/loadavg
	mount -o bind /tmp/loadavg /proc/loadavg
	# The guest has no such class, and nothing can be added to sysfs.
	mkdir -p /tmp/class/thermal/thermal_zone0
	cp -a /sys/class/misc /tmp/class/
	mount -o bind /tmp/class /sys/class
	echo 48312 >/sys/class/thermal/thermal_zone0/temp
}

follows_the_machine() {
	attach backpack 16x2 "$A00"
	come_to_rest
	pretend
	PATH=/tmp:$PATH setsid bash /usr/local/bin/lcd-status 0.1 &
	trap 'kill -- -$!; wait; umount /proc/loadavg /sys/class' EXIT
	eventually 20 is_showing '192.0.2.17|Load 1.25  48?C'
	codes 1 '4c 6f 61 64 20 31 2e 32 35 20 20 34 38 df 43'

	sim_control 0 watch
	echo 48900 >/tmp/temp
	cp /tmp/temp /sys/class/thermal/thermal_zone0/temp.new
	mv /sys/class/thermal/thermal_zone0/temp.new /sys/class/thermal/thermal_zone0/temp
	eventually 20 is_showing '192.0.2.17|Load 1.25  49?C'
	state changes=1
}

ends_when_offline() {
	attach backpack 16x2 "$A00"
	sim_control 0 unplug
	ends 1 offline timeout 20 lcd-status
}

# Its next print would load the module again.
ends_with_the_driver() {
	attach backpack 16x2 "$A00"
	timeout 20 lcd-status 3 &
	eventually 20 has_load
	eventually 2 rmmod auxlcd
	wait $!
}

# The guest has neither a network nor a sensor.
has_load() {
	glass | grep -qE '^no network\|Load [0-9]+\.[0-9]+$'
}

# completions WORD...: for the last word.
completions() {
	bash -c '. /tests/lcdctl.bash; COMP_WORDS=(lcdctl "$@") COMP_CWORD=$#
		_lcdctl; echo "${COMPREPLY[*]}"' bash "$@"
}

completes() {
	same "commands" 'clear contrast cursor' "$(completions --size 20x4 c)"
	same "options" '--at --align' "$(completions print --a)"
	same "values" 'a00 a02' "$(completions --rom = a)"
	same "operands" 'rows rom' "$(completions test r)"
	same "colours" 'on off orange' "$(completions backlight o)"
	same "buses" '0 1 3' "$(completions scan '')"

	for command in $(completions ''); do
		for option in $(lcdctl "$command" --help | awk '/^  --/ { print $1 }'); do
			says "the options of $command" "$option" "$(completions "$command" --)"
		done
	done
	same "the options of every command" \
		"$(lcdctl --help | sed -n '/^Which/,$s/^  \(-h, \)\?\(--[a-z0-9-]*\).*/\2/p' | sort)" \
		"$(completions -- | tr ' ' '\n' | sort)"
}

# choices OPTION...: the values that lcdctl lists when the last option is given a wrong one.
choices() {
	lcdctl --i2c 1:0x20 "$@" wrong print 2>&1 </dev/null |
		sed -n -e "s/.* must be \(.* or .*\), not 'wrong'/\1/p" \
			-e 's/.* in quotes, \(.*\)\.$/\1/p' |
		sed 's/,//g; s/ or / /' | tr ' ' '\n' | sort | xargs
}

completes_every_value() {
	local option board

	for option in --board --controller --expander --rom --color --align; do
		board=
		[ $option != --color ] || board=--board=adafruit-plate
		# shellcheck disable=SC2086 # no word, or one
		same "the values of $option" "$(choices $board $option)" \
			"$(completions $option '' | tr ' ' '\n' | sort | xargs)"
	done
}

check "the status follows the machine, one cell at a time" follows_the_machine
check "the status ends, with an error, when the display is offline" ends_when_offline
check "the status ends quietly when the driver is unloaded" ends_with_the_driver
check "completion agrees with --help" completes
check "completion has just the values that lcdctl takes" completes_every_value
