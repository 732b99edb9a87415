# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# clock: instructions
# only on 6.12-debug: half|unbind|second
# needs: file-calls
#
# Message mode where it takes the kernel: open's flags, seeks, timers and open files.
# writers-test.c has the text logic.

# shellcheck source=/dev/null
. /tests/binding.sh

start() {
	attach "${1:-gpio4}" "${2:-16x2}" "$A00 write-mode = \"message\";"
	come_to_rest
}

# glance ROW EXPECTED: without starting a program, which takes time.
glance() {
	local first second

	{
		read -r first
		read -r second
	} <"$SIM/panel0/text"
	[ "$1" -eq 0 ] || first=$second
	same "row $1" "$2" "$first"
}

empty_message() {
	start
	echo 'Old song' >/dev/lcd
	true >>/dev/lcd
	true <>/dev/lcd
	exec 3>/dev/lcd
	sleep 1
	shows 'Old song|'
	exec 3>&-
	usleep 150000
	glance 0 'Old song'
	usleep 100000
	shows '|'

	echo stream >"$SYS/write_mode"
	echo stays >/dev/lcd
	true >/dev/lcd
	sleep 1
	shows 'stays|'
}

empty_then_text() {
	start
	echo 'Old song' >/dev/lcd
	sim_control 0 zero
	true >/dev/lcd
	usleep 100000
	echo 'Old song' >/dev/lcd
	sleep 1
	state data_writes=0 clears=0
}

boot_message_stays() {
	local greeting

	start
	greeting=$(glass)
	exec 3>/dev/lcd 4>>/dev/lcd
	sleep 1
	shows "$greeting"
	echo log >&4
	settle
	shows 'log|'
}

slow_script() {
	local pause

	start backpack
	printf 'T 22\nIP 192.0.2.1\n' >/dev/lcd
	sim_control 0 zero
	for pause in 40000 100000 900000; do
		{
			echo 'T 22'
			usleep $pause
			echo 'IP 192.0.2.1'
		} >/dev/lcd
	done
	shows 'T 22|IP 192.0.2.1'
	state data_writes=0 instructions=0
}

old_rows_go() {
	start
	printf 'one\ntwo' >/dev/lcd
	exec 3>/dev/lcd
	echo new >&3
	usleep 900000
	glance 0 new
	glance 1 two
	usleep 100000
	glance 1 ''
}

# Each message would keep the row for a second, if the time began anew.
old_rows_go_among_messages() {
	local fd

	start
	printf 'one\ntwo' >/dev/lcd
	exec 3>/dev/lcd 4>/dev/lcd 5>/dev/lcd
	for fd in 3 4 5; do
		echo $fd >&$fd
		usleep 340000
	done
	glance 1 ''
}

clear_as_old_rows_go() {
	start
	printf 'one\ntwo' >/dev/lcd
	exec 3>/dev/lcd
	echo new >&3
	usleep 900000
	printf '\f' >/dev/lcd
	usleep 150000
	glance 0 new
}

old_rows_end_early() {
	start
	printf 'one\ntwo' >/dev/lcd
	exec 3>/dev/lcd
	echo new >&3
	settle
	shows 'new|two'
	dd if=/dev/null conv=fsync,notrunc >&3 2>/dev/null
	shows 'new|'
}

two_logs() {
	start
	exec 3>>/dev/lcd 4>>/dev/lcd
	echo one >&3
	echo two >&4
	settle
	shows 'one|two'
	echo three >&3
	settle
	shows 'two|three'
}

seeks() {
	start gpio4 20x4
	file-calls rewind
	shows 'T 23|||'
}

half_characters() {
	start
	exec 3>/dev/lcd 4>>/dev/lcd
	printf '21\337' >&3
	printf '\033[2Hx\341' >&4
	usleep 50000
	codes 0 '32 31 df'
	codes 1 '78 e1'
	printf 'C\nb\n\303' >&3
	printf 'ALARM\nzone 2' >/dev/lcd
	exec 3>&- 4>&-
	shows 'ALARM|zone 2'
}

# The next commit must not look at a file that has been freed, and no timer may outlive the display.
unbind_in_a_message() {
	start
	find_binding
	printf 'one\ntwo' >/dev/lcd
	exec 3>/dev/lcd 4>>/dev/lcd 5>>/dev/lcd
	printf 'new\303' >&3
	printf '\303' >&4
	printf '\303' >&5
	exec 4>&-
	settle
	echo keep >"$SYS/on_shutdown"
	unbind
	exec 3>&- 5>&-
	rmmod auxlcd
	sleep 2
	glance 1 ''
}

# A read gives the new message alone, while the glass still has a row of the old one.
read_changes_nothing() {
	start
	printf 'one\ntwo' >/dev/lcd
	exec 3>/dev/lcd
	echo new >&3
	settle
	same 'the text that is read' new "$(xargs </dev/lcd)"
	settle
	shows 'new|two'
}

check 'a truncating file that sends nothing clears, when it closes' empty_message
check 'text that follows an empty message does not blink' empty_then_text
check 'the boot message stays until somebody writes' boot_message_stays
check 'a slow script sends nothing for rows that stay' slow_script
check 'rows that a message does not reach go within a second' old_rows_go
check 'later messages do not renew that second' old_rows_go_among_messages
check 'the end of that second does not cut the hold of a clear short' clear_as_old_rows_go
check "the writer's fsync ends it, and a reader's does not" old_rows_end_early
check 'two files that append lose no line' two_logs
check 'a seek to 0 begins a message, on a file that cannot be read' seeks
check 'half characters show as codes, and spare newer text' half_characters
check 'unbind in the middle of messages and characters' unbind_in_a_message
check 'a read leaves the glass as it is' read_changes_nothing
