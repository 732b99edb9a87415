# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# Boot what the scratch system installed, and run the suites in guest/ on it.

# Debian's layout, and the real programs where busybox's would behave differently.
new_guest() {
	new_root
	mkdir -p "$ROOT/usr/lib" "$ROOT/usr/sbin" "$ROOT/run" "$ROOT/installs"
	mv "$ROOT/bin" "$ROOT/usr/"
	for dir in bin lib sbin; do
		ln -s "usr/$dir" "$ROOT/$dir"
	done
	add_program /bin/dash /bin/sh
	for program in /usr/bin/find /usr/bin/sort /bin/kmod /sbin/modprobe /sbin/depmod; do
		add_program $program
	done
	ln -s ../bin/modprobe "$ROOT/sbin/"
	add_lcdctl
	rm "$ROOT/bin/lcdctl" # only its libraries are wanted
	add_module "$KDIR" tests/sim
	cp "$installs/deb.tar" "$installs/clone.tar" "$ROOT/installs/"
	cp "$here/guest/init" "$ROOT/"
	cp "$TOP"/tests/system/harness/*.sh "$ROOT/tests/"
	cp "$TOP/tests/sim/guest.sh" "$ROOT/tests/sim.sh"
	echo >"$ROOT/tests/only"
	echo 1 >"$ROOT/tests/scale"
}

# boot_guest SUITES IMAGE [QEMU OPTION...]
boot_guest() {
	for suite in $1; do
		cat "$here/guest/$suite.sh"
	done >"$ROOT/tests/suite.sh"
	image=$2
	shift 2
	boot_to_end "$image" '' "$@"
}

# unpacked PACKAGE: print where it is.
unpacked() {
	version=$(apt-cache show --no-all-versions "$1" | sed -n 's/^Version: //p')
	once "$CACHE/stock/$1-$version" unpack "$1" && echo "$CACHE/stock/$1-$version"
}

add_udev() {
	tmpfiles=$(unpacked systemd-standalone-tmpfiles)
	add_program "$tmpfiles/bin/systemd-tmpfiles"
	udev=$(unpacked udev)
	add_program "$udev/bin/udevadm"
	ln -s udevadm "$ROOT/bin/systemd-udevd"
	mkdir -p "$ROOT/lib/udev/rules.d"
	cp "$udev/lib/udev/rules.d/80-drivers.rules" "$ROOT/lib/udev/rules.d/"
}

# on_stock RELEASE
on_stock() {
	KDIR=$(stock_headers "$1")
	new_guest
	add_udev
	add_module "$KDIR" tests/install/guest/labelled
	if [ "$1" = "$OLD" ]; then
		boot_guest 'boot udev clone' "$(old_kernel)"
	else
		copy_stock_modules "$1" i2c-dev evdev loop fat vfat nls_cp437 nls_ascii
		boot_guest 'boot udev keys node fat setup' "$(stock_image "$1")"
	fi
}

# Debian's kernels have neither a device tree nor the stock driver.
on_device_tree() {
	KDIR=$("$TOP/tests/kernel/build.sh" 6.1)
	new_guest
	add_program "$(command -v dtc)"
	add_module "$KDIR" tests/system/modules/overlay-loader
	add_module "$KDIR" drivers/auxdisplay/auxlcd
	cp "$KDIR"/drivers/auxdisplay/*.ko "$ROOT/modules/"
	cp -R "$TOP/packaging" "$ROOT/"
	dtc -q -@ -o "$work/pi.dtb" "$TOP/tests/system/pi.dts"
	boot_guest stock-driver "$KDIR/arch/x86/boot/bzImage" -dtb "$work/pi.dtb"
}

is_wanted() {
	[ "$part" = guests ] || [ "$part" = "guest-$1" ]
}

[ -e "$installs/clone.tar" ] || die "there is nothing to boot: run the part called scratch first"
need_kernels
ROOT=$work/guest
! is_wanted 6.1 || guest "$OLD" on_stock "$OLD"
! is_wanted 6.12 || guest "$NEW" on_stock "$NEW"
! is_wanted stock-driver || guest "6.1 with a device tree" on_device_tree
