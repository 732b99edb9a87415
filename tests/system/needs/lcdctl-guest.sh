# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# What lcdctl's suites share, in the guest.

# On the console, lcdctl test would wait for Enter.
exec </dev/null

# says WHAT PATTERN TEXT: the shell pattern is in the text, and may span lines.
says() {
	# shellcheck disable=SC2254 # it is a pattern
	case $3 in
	*$2*) ;;
	*) fail "$1: no [$2] in [$3]" ;;
	esac
}

# ends STATUS PATTERN COMMAND...: it exits so, with that on standard error.
ends() {
	local expected=$1 pattern=$2 status=0 message

	shift 2
	message=$("$@" 2>&1 >/tmp/stdout) || status=$?
	says "$*" "$pattern" "$message"
	same "the status of $*" "$expected" "$status"
}

# quietly COMMAND...: it succeeds with no warning.
quietly() {
	"$@" 2>/tmp/stderr
	[ ! -s /tmp/stderr ] || fail "$*: $(cat /tmp/stderr)"
}

# fed FORMAT COMMAND...: with printf's output on standard input.
fed() {
	local format=$1

	shift
	# shellcheck disable=SC2059 # the point of it
	printf "$format" | "$@"
}

# as_nobody COMMAND
as_nobody() {
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	su nobody -c "$1"
}

# on_terminal COMMAND: standard input is typed at it.
on_terminal() {
	[ -d /dev/pts ] || { mkdir /dev/pts && mount -t devpts devpts /dev/pts; }
	script -qec "$1" /dev/null
}

# interrupt CONDITION COMMAND...: send SIGINT once the condition holds, and see it end by that.
# The command runs in the foreground, because a background job ignores SIGINT.
interrupt() {
	local condition=$1 status=0

	shift
	rm -f /tmp/pid
	(
		trap 'kill -INT "$(cat /tmp/pid)"' EXIT
		eventually 10 eval "test -s /tmp/pid && $condition"
	) &
	sh -c 'echo $$ >/tmp/pid; exec "$@"' sh "$@" || status=$?
	wait $!
	same "the status after Ctrl-C" 130 "$status"
}

# dots ROW COLUMN: the bitmap of a cell that shows a glyph.
dots() {
	awk -v row="$1" -v column="$2" '$1 == row && $2 == column { print $4 }' "$SIM/panel0/glyphs"
}

# shellcheck disable=SC2034 # for the suites
HEART=000a1f1f0e040000
