#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Raspberry Pi's dtoverlay and dtparam, with their list and their way of removing.
#
# usage: dtoverlay NAME [PARAMETER...] | -l | -r [NUMBER | NAME] | -R [NUMBER | NAME]
#        dtparam PARAMETER...
#
# Entry N is the line in $STATE/N, and the overlay $STATE/N.dtbo.
STATE=/tmp/overlays LOADER=/sys/kernel/debug/overlays
echo "${0##*/} $*" >>/tmp/calls
[ -d $STATE ] || mkdir $STATE
count=0
while [ -e $STATE/$count ]; do count=$((count + 1)); done

error() {
	echo "* $1" >&2
	exit 1
}

# The simulated bus is switched on and off by its driver, and not by its node.
switch_i2c() {
	# shellcheck source=../../sim/guest.sh
	. /tests/sim.sh
	if [ "$1" = on ]; then sim_i2c_add; else sim_i2c_remove 1; fi
}

# push ENTRY FILE
push() {
	case $1 in
	'dtparam  i2c_arm=on') switch_i2c on ;;
	dtparam*) ;;
	*)
		if [ -e /tmp/no-dtoverlay ] || ! dd if="$2" of=$LOADER/apply bs=64k 2>/dev/null; then
			error "Failed to apply overlay '${count}_${1%% *}' (kernel)"
		fi
		mv "$2" $STATE/$count.dtbo
		;;
	esac
	echo "$1" >$STATE/$count
	count=$((count + 1))
}

pop() {
	count=$((count - 1))
	read -r entry <$STATE/$count
	case $entry in
	'dtparam  i2c_arm=on') switch_i2c off ;;
	dtparam*) ;;
	*) echo >$LOADER/remove_last || error "Failed to remove '${count}_${entry%% *}'" ;;
	esac
	mv $STATE/$count $STATE/$count.old
}

# add NAME PARAMETER...
add() {
	name=$1 listed=''
	shift
	for parameter; do
		case $parameter in *=*) ;; *) parameter=$parameter=true ;; esac
		listed="$listed $parameter"
	done
	[ "$name" = dtparam ] || dtparams -n "/overlays/$name.dtbo" $STATE/new "$@" || exit 1
	push "$name${listed:+ $listed}" $STATE/new
	# shellcheck source=/dev/null
	[ ! -e /tmp/after-dtoverlay ] || . /tmp/after-dtoverlay
}

list() {
	if [ $count = 0 ]; then echo 'No overlays loaded'; else echo 'Overlays (in load order):'; fi
	number=0
	while [ $number -lt $count ] && read -r entry <$STATE/$number; do
		echo "$number:  $entry"
		number=$((number + 1))
	done
}

# remove -r|-R NUMBER|NAME: every later entry goes too, and with -r comes back.
remove() {
	[ $count -gt 0 ] || error 'No overlays loaded'
	case $2 in
	*[!0-9]*)
		first=$(list | awk -v name="$2" '$2 == name { last = $1 + 0 } END { print last }')
		[ -n "$first" ] || error "Overlay '$2' is not loaded"
		;;
	*) first=$2 ;;
	esac
	[ "$first" -lt $count ] || error "Overlay index ($first) too large"
	end=$count
	while [ $count -gt "$first" ]; do pop; done
	while [ "$1" = -r ] && [ $((count + 1)) -lt $end ]; do
		read -r entry <$STATE/$((count + 1)).old
		push "$entry" $STATE/$((count + 1)).dtbo
	done
}

case ${0##*/}:$1 in
*:-l) list ;;
*:-r) remove -r "${2:-$((count - 1))}" ;;
*:-R) remove -R "${2:-0}" ;;
dtparam:*) add dtparam "$@" ;;
*) add "$@" ;;
esac
