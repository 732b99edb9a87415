# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Taking a display from the stock hd44780 module, and giving it back. Compiling
# here would take too long, so dkms and the initramfs tools are mocks.
#
# The stock driver can cut its wait for Clear short. So the timing rules that it
# breaks are forgiven, and its text is read from a panel that is too fast to mind.
# auxlcd gets the slowest panel, as the stock driver left it, and no forgiveness.

MODULES=/lib/modules/$(uname -r)
DPKG=/var/lib/dpkg/info/auxlcd

insmod /modules/overlay-loader.ko
mkdir -p "$MODULES/build" /boot/firmware/overlays
touch "$MODULES/build/Makefile"
cp /modules/hd44780*.ko /modules/charlcd.ko "$MODULES"
/bin/depmod 2>/dev/null
echo dtoverlay=hd44780-lcd >/boot/firmware/config.txt

cat >/bin/dkms <<END
#!/bin/sh
case \$1 in
status) ls $MODULES/auxlcd.ko 2>/dev/null ;;
install) cp /modules/auxlcd.ko $MODULES && depmod 2>/dev/null ;;
remove) rm $MODULES/auxlcd.ko && depmod 2>/dev/null ;;
esac
exit 0
END
printf '#!/bin/sh\ncat "$@"\n' >/bin/lsinitramfs
cat >/bin/update-initramfs <<'END'
#!/bin/sh
cat /etc/modprobe.d/* /lib/modprobe.d/* 2>/dev/null | grep -c '^blacklist' >>/tmp/rebuilt
exit 0
END
mkdir -p /usr/local/bin
cat >/usr/local/bin/modprobe <<'END'
#!/bin/sh -e
. /tests/sim.sh
[ "$*" != '-q hd44780' ] || sim_violations >/tmp/broken
/bin/modprobe "$@"
[ "$*" != '-r hd44780' ] || sim_control 0 forgive
END
chmod +x /bin/dkms /bin/lsinitramfs /bin/update-initramfs /usr/local/bin/modprobe
echo video:x:44: >/etc/group

install_deb() {
	put_files deb
	$DPKG.postinst configure
}

uninstall_deb() {
	$DPKG.prerm remove
	cp $DPKG.postrm /tmp/postrm
	remove_files deb
	/tmp/postrm remove
}

install_clone() {
	put_files clone
	/usr/local/lib/auxlcd/setup enable
}

uninstall_clone() {
	PREFIX=/usr/local /packaging/install.sh uninstall
}

driver() {
	basename "$(readlink /sys/bus/platform/devices/auxdisplay/driver)"
}

# What udev does for a device at boot
autoload() {
	/bin/modprobe -b "$(cat /sys/bus/platform/devices/auxdisplay/modalias)"
}

shows() {
	printf '\f%s' "$1" >/dev/lcd
	same glass "$1" "$(sim_row 0 0)"
}

# stock_shows TEXT, on standard output
stock_shows() {
	sim_panel 0 khz=5000
	usleep 100000
	printf '%s[LI%s' "$ESC" "$1"
	same glass "$1" "$(sim_row 0 0)"
}

stop_stock() {
	rmmod hd44780
	sim_control 0 forgive
}

# start_stock MODULE: the initramfs holds that module.
start_stock() {
	echo "lib/modules/$1.ko.xz" >"/boot/initrd.img-$(uname -r)"
	: >/tmp/rebuilt
	rm -f /tmp/broken /dev/lcd
	sim_panel 0
	add_nodes '&{/} { auxdisplay {
		compatible = "hit,hd44780";
		data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
		enable-gpios = <&gpio 21 0>;
		rs-gpios = <&gpio 20 0>;
		display-width-chars = <16>;
		display-height-chars = <2>;
	}; };'
	autoload
	same "the driver at first" hd44780 "$(driver)"
}

round_trip() {
	start_stock hd44780
	has "the next step" '/boot/firmware/config.txt' "$("install_$1")"
	same "the driver after install" auxlcd "$(driver)"
	shows ours
	[ -s /boot/firmware/overlays/auxlcd-i2c.dtbo ] || fail "there is no overlay"

	rmmod auxlcd
	[ -c /dev/lcd ] || fail "/dev/lcd went with the module"
	autoload
	[ ! -d /sys/module/hd44780 ] || fail "the stock module loads by itself"
	same "the driver at the next boot" auxlcd "$(driver)"

	"uninstall_$1"
	same "the driver after uninstall" hd44780 "$(driver)"
	[ -e /tmp/broken ] || fail "auxlcd's timing was not looked at"
	same "rules that auxlcd broke" '' "$(cat /tmp/broken)"
	[ -c /dev/lcd ] || fail "the stock driver has no node"
	stock_shows stock >/dev/lcd
	stop_stock
	autoload
	same "the driver at the next boot" hd44780 "$(driver)"
	stop_stock
	same "blacklists in each new initramfs" '1 0' "$(xargs </tmp/rebuilt)"
	same overlays '' "$(ls /boot/firmware/overlays)"
	same config.txt dtoverlay=hd44780-lcd "$(cat /boot/firmware/config.txt)"
}

in_use() {
	start_stock ext4
	exec 3>/dev/lcd
	has "the message" 'hd44780 module is in use' "$(install_deb)"
	stock_shows still >&3
	uninstall_deb
	exec 3>&-
	stop_stock
	same "new initramfs images" '' "$(cat /tmp/rebuilt)"
}

check "package: takes the display from hd44780, and gives it back" round_trip deb
check "make install: takes the display from hd44780, and gives it back" round_trip clone
check "a stock driver in use, and an initramfs with neither, are left alone" in_use
