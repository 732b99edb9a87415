# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# The overlays go where the firmware looks, and leave again.

F=boot/firmware

# overlays add | remove
overlays() (
	. "$TOP/packaging/firmware.sh"
	. "$TOP/packaging/overlays.sh"
	"$1_overlays" "$work/ours"
)

files() {
	(cd "$ROOT" && find . -type f "$@" | sed 's|^\./||' | LC_ALL=C sort | xargs)
}

copies() {
	files -exec cmp -s "$work/ours/auxlcd-i2c.dtbo" {} \; -print | sed 's/auxlcd-i2c.dtbo//g'
}

# goes_to PLACE...: and nowhere else.
goes_to() {
	before=$(files)
	overlays add
	same "the places" "$*" "$(copies)"
	overlays remove
	same "after removal" "$before" "$(files)"
}

plain_layouts() {
	new_mock $F/overlays/README
	config_txt '#os_prefix=no/' arm_boost=1
	write_file boot/config.txt 'It has moved'
	goes_to $F/overlays/

	# Debian has no overlays of its own, and no folder for them.
	new_mock
	config_txt upstream_kernel=1
	goes_to $F/overlays/

	new_mock boot/vmlinuz etc/flash-kernel/db
	goes_to ''
}

os_prefix() {
	new_mock $F/a/overlays/README
	config_txt os_prefix=a/
	goes_to $F/a/overlays/

	new_mock $F/a/overlays/other.dtbo
	config_txt os_prefix=a/
	goes_to $F/overlays/

	new_mock $F/test-overlays/README $F/overlays/README
	config_txt os_prefix=absent/ '[pi5]' os_prefix=test-
	goes_to $F/overlays/ $F/test-overlays/

	new_mock $F/upstream/overlays/README
	config_txt upstream_kernel=1
	goes_to $F/upstream/overlays/
}

overlay_prefix() {
	new_mock
	config_txt overlay_prefix=mine/
	goes_to $F/mine/

	new_mock $F/a/ov-README
	config_txt os_prefix=a/ overlay_prefix=ov-
	goes_to $F/a/ov-

	new_mock
	config_txt overlay_prefix=../../outside/
	goes_to $F/overlays/
}

other_files() {
	new_mock $F/a/overlays/README $F/b/overlays/README
	printf 'arm_boost=1\r\ninclude extra.txt' >"$ROOT/$F/config.txt"
	printf 'os_prefix=a/\r\n' >"$ROOT/$F/extra.txt"
	write_file $F/tryboot.txt os_prefix=b/
	goes_to $F/a/overlays/ $F/b/overlays/
}

ubuntu() {
	new_mock etc/flash-kernel/dtbs/ "$@"
	config_txt '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
}

ubuntu_places() {
	ubuntu $F/current/overlays/README
	goes_to $F/current/overlays/ etc/flash-kernel/dtbs/overlays/

	ubuntu $F/current/overlays/README $F/new/overlays/README $F/old/overlays/README
	goes_to $F/current/overlays/ $F/new/overlays/ $F/old/overlays/ etc/flash-kernel/dtbs/overlays/
}

# A kernel update fills new/ afresh, and after a good boot the folders move up.
ubuntu_update() {
	ubuntu $F/current/overlays/README
	overlays add
	add_files $F/new/overlays/README
	find "$ROOT/etc/flash-kernel/dtbs" -name '*.dtbo' -exec cp {} "$ROOT/$F/new/overlays/" \;
	mv "$ROOT/$F/current" "$ROOT/$F/old"
	mv "$ROOT/$F/new" "$ROOT/$F/current"
	has "after the update" "$F/current/overlays/" "$(copies)"
	overlays remove
	same "after removal" '' "$(files -name '*auxlcd*')"
}

strays() {
	new_mock $F/a/overlays/README $F/overlays/auxlcd-i2c.dtbo.bak $F/mine/auxlcd-i2c.dtbo \
		$F/overlays/my-auxlcd-i2c.dtbo
	config_txt os_prefix=a/
	overlays add
	config_txt arm_boost=1
	overlays remove
	same "what is left" "$F/mine/auxlcd-i2c.dtbo $F/overlays/my-auxlcd-i2c.dtbo" \
		"$(files -name '*auxlcd*')"
}

cannot_write() {
	new_mock $F/overlays
	config_txt arm_boost=1
	refuses 'cannot write .*/overlays/auxlcd-i2c.dtbo' overlays add

	new_mock
	on_pi bcm2711
	has "removal" 'not mounted' "$(overlays remove 2>&1)"
}

mkdir -p "$work/ours"
echo ours >"$work/ours/auxlcd-i2c.dtbo"
check "overlays: Raspberry Pi OS and Debian get them, another board does not" plain_layouts
check "overlays: os_prefix counts only with a README, as for the firmware" os_prefix
check "overlays: overlay_prefix, as a folder or the start of a name" overlay_prefix
check "overlays: settings in an included file and in tryboot.txt, with any line ends" other_files
check "overlays: Ubuntu's current/, new/ and old/, and flash-kernel's own folder" ubuntu_places
check "overlays: they outlast a kernel update on Ubuntu, and are then all removed" ubuntu_update
check "overlays: removal finds old places and backups, and spares the user's files" strays
check "overlays: a partition that is not writable or not mounted is reported" cannot_write
