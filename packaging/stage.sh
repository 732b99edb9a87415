#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Lay out under an empty DIR every file that make install and the package share.
# The programs and the overlays are already built, under $BUILD.
#
# usage: stage.sh DIR PREFIX
set -eu
umask 022
cd "$(dirname "$0")/.."

stage=$1 prefix=$2
version=$(cat VERSION)
sources=/usr/src/auxlcd-$version
lib=$prefix/lib/auxlcd
doc=$prefix/share/doc/auxlcd

# udev, modprobe and an initramfs all read /usr/lib and /etc, but may not look under PREFIX.
# The systemd units never go to /etc, where they would overwrite the copies that users have made.
case $prefix in
/usr) config=/usr/lib systemd=/usr/lib/systemd ;;
*) config=/etc systemd=/usr/local/lib/systemd ;;
esac

# put FILE DEST, and put_all DIR FILE...: scripts stay executable.
put() {
	if [ -x "$1" ]; then mode=755; else mode=644; fi
	install -D -m $mode "$1" "$stage$2"
}

put_all() {
	dir=$1
	shift
	for file; do
		put "$file" "$dir/${file##*/}"
	done
}

driver=drivers/auxdisplay/auxlcd
find $driver -path $driver/tests -prune -o ! -name '*.mod.c' \
	\( -name '*.[ch]' -o -name '*.mk' -o -name Makefile -o -name Kconfig \) -printf '%P\n' |
	while read -r source; do
		put "$driver/$source" "$sources/$source"
	done
put packaging/dkms.conf "$sources/dkms.conf"
sed -i "s/@VERSION@/$version/" "$stage$sources/dkms.conf"

put "$BUILD/lcdctl/lcdctl" "$prefix/bin/lcdctl"
put tools/lcdctl/lcdctl.1 "$prefix/share/man/man1/lcdctl.1"
put tools/lcdctl/lcdctl.bash "$prefix/share/bash-completion/completions/lcdctl"
put "$BUILD/lcd-bridge/lcd-bridge" "$prefix/bin/lcd-bridge"
put tools/lcd-bridge/lcd-bridge.1 "$prefix/share/man/man1/lcd-bridge.1"

put tools/auxlcd-setup/auxlcd-setup "$prefix/bin/auxlcd-setup"
put tools/auxlcd-setup/auxlcd-setup.1 "$prefix/share/man/man1/auxlcd-setup.1"
put_all "$lib/steps" tools/auxlcd-setup/*.sh

put packaging/udev.rules "$config/udev/rules.d/60-auxlcd.rules"
sed -i "s|@LIB@|$lib|" "$stage$config/udev/rules.d/60-auxlcd.rules"
put packaging/tmpfiles.conf "$config/tmpfiles.d/auxlcd.conf"
put packaging/modprobe.conf "$config/modprobe.d/auxlcd-blacklist.conf"

put_all "$systemd/system" examples/*.service
sed -i -e "s|:/usr/local/lib/auxlcd:|:$lib:$prefix/bin:|" \
	-e "s|^ExecStart=lcd-bridge|ExecStart=$prefix/bin/lcd-bridge|" "$stage$systemd"/system/*
put packaging/systemd.preset "$systemd/system-preset/90-auxlcd.preset"

put_all "$lib" VERSION packaging/setup packaging/node packaging/advice.sh packaging/firmware.sh \
	packaging/initramfs.sh packaging/kernels.sh packaging/modules.sh packaging/overlays.sh \
	packaging/steps.sh packaging/units.sh examples/lcd-status
put_all "$lib/overlays" "$BUILD"/overlays/*.dtbo

# The folders stay, since the pages refer to pictures and other files by their paths.
find Documentation -type f | while read -r page; do
	put "$page" "$doc/$page"
done
put_all "$doc/examples" examples/*
