# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# The cases that need neither root nor DKMS.

# The scratch system builds with the usual flags.
top_make() {
	make -s -j"$JOBS" -C "$TOP" BUILD="$work/build" CFLAGS=-O0 "$@"
}

contents() {
	(cd "$1" && find . | sort && find . -type f -exec cksum {} + | sort)
}

# whole_manual DOC: each picture and file that an installed page refers to is there.
whole_manual() (
	cd "$1/Documentation/auxlcd" || fail "the manual is not installed"
	# shellcheck disable=SC2016 # the backquotes are the manual's
	named=$(sed -nE -e 's/^\.\. (image|figure|literalinclude):: //p' \
		-e 's,.*``(Documentation/[^`]*)``.*,../../\1,p' ./*.rst)
	has 'what the manual refers to' 'images/.*\.svg' "$named"
	for file in $named; do
		[ -s "$file" ] || fail "the installed manual lacks $file"
	done
)

# round_trip BOOT PREFIX CONFIG
round_trip() {
	dest="$work/dest dir"
	rm -rf "$dest"
	mkdir -p "$dest$1/overlays" "$dest/usr/src"
	echo dtparam=audio=on >"$dest$1/config.txt"
	echo stock >"$dest$1/overlays/hd44780-lcd.dtbo"
	before=$(contents "$dest")

	(umask 077 && top_make install DESTDIR="$dest" PREFIX="$2")
	for file in "$2/bin/lcdctl" "$2/share/man/man1/lcdctl.1" \
		"$2/bin/lcd-bridge" "$2/share/man/man1/lcd-bridge.1" \
		"$2/share/man/man1/auxlcd-setup.1" \
		"$2/share/bash-completion/completions/lcdctl" "$2/share/doc/auxlcd/examples" \
		"$3/udev/rules.d/60-auxlcd.rules" "$3/modprobe.d/auxlcd-blacklist.conf" \
		"$3/tmpfiles.d/auxlcd.conf" "$2/lib/auxlcd/lcd-status" \
		"/usr/src/auxlcd-$(cat "$TOP/VERSION")/dkms.conf"; do
		[ -s "$dest$file" ] || fail "there is no $file"
	done
	whole_manual "$dest$2/share/doc/auxlcd"
	for overlay in auxlcd-gpio auxlcd-i2c; do
		cmp "$work/build/overlays/$overlay.dtbo" "$dest$1/overlays/$overlay.dtbo"
	done
	has "the udev rule" "\"$2/lib/auxlcd/node " "$(cat "$dest$3/udev/rules.d/60-auxlcd.rules")"
	has version "$(cat "$TOP/VERSION")" "$("$dest$2/bin/lcdctl" --version)"
	has auxlcd-setup '^usage: ' "$("$dest$2/bin/auxlcd-setup" --help)"
	same "unreadable files" '' "$(find "$dest" ! -perm -004)"
	same config.txt dtparam=audio=on "$(cat "$dest$1/config.txt")"

	installed=$(contents "$dest")
	top_make install DESTDIR="$dest" PREFIX="$2"
	same "after a second install" "$installed" "$(contents "$dest")"
	refuses 'another PREFIX' top_make uninstall DESTDIR="$dest" PREFIX=/elsewhere
	top_make uninstall DESTDIR="$dest" PREFIX="$2"
	same "after make uninstall" "$before" "$(contents "$dest")"
	has "a second uninstall" 'not installed' "$(top_make uninstall DESTDIR="$dest" PREFIX="$2")"
}

# As systemd does at the first boot of an image, which enables all that no preset names.
units_are_off() {
	dest=$work/units
	top_make install DESTDIR="$dest" PREFIX=/opt/lcd
	systemctl --root="$dest" preset-all
	same "the units" 'disabled disabled' \
		"$(systemctl --root="$dest" is-enabled lcd-status lcd-bridge | xargs)"
	units=$(cat "$dest"/usr/local/lib/systemd/system/*)
	has lcd-bridge '^ExecStart=/opt/lcd/bin/lcd-bridge ' "$units"
	has lcd-status '^Environment=PATH=.*:/opt/lcd/lib/auxlcd:/opt/lcd/bin:' "$units"
}

own_files_stay() {
	new_mock etc/modprobe.d/auxlcd.conf etc/tmpfiles.d/auxlcd.conf usr/local/bin/lcd-status \
		etc/systemd/system/lcd-status.service usr/src/
	before=$(contents "$ROOT")
	has "make install" '^warning: .*/tmpfiles.d/auxlcd.conf is your own' \
		"$(top_make install DESTDIR="$ROOT" 2>&1)"
	same "files that changed" '' "$(echo "$before" | grep -vxF "$(contents "$ROOT")")"
	top_make uninstall DESTDIR="$ROOT"
	same "after make uninstall" "$before" "$(contents "$ROOT")"
}

says_little() {
	new_mock
	said=$(cd "$TOP" && make install DESTDIR="$ROOT" BUILD="$work/build" CFLAGS=-O0 2>&1)
	at_most "lines in [$said]" 5 "$(echo "$said" | wc -l)"
	refuses 'error: .*no-such-flag' \
		make -C "$TOP" install DESTDIR="$ROOT" BUILD="$work/fresh" CFLAGS=-fno-such-flag
}

bad_places() {
	for prefix in relative '/with space' /usr/../opt /usr/. /usr/lib/..; do
		refuses 'PREFIX must be' top_make install DESTDIR="$work/refused" PREFIX="$prefix"
	done
	[ ! -e "$work/refused" ] || fail "something was installed"
	refuses 'KDIR=/nowhere holds no kernel headers' top_make modules KDIR=/nowhere
}

need_packages gcc make libc6-dev libgpiod-dev pkg-config device-tree-compiler systemd
check "DESTDIR: install and uninstall, with /boot/firmware" round_trip /boot/firmware /usr/local /etc
check "DESTDIR: install and uninstall, with /boot and PREFIX=/usr" round_trip /boot /usr /usr/lib
check "the units are installed where systemd looks, and stay disabled" units_are_off
check "installing and uninstalling leave the user's own files alone" own_files_stay
check "make install prints a few lines, and the compiler's error if it fails" says_little
check "a bad PREFIX or KDIR is refused" bad_places
