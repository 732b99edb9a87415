# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's LCDd and its client for an ARM guest, with the drivers where Debian has them.
lcdproc=$CACHE/stock/lcdproc-$GUEST_ARCH
once "$lcdproc" unpack lcdproc || die "could not fetch lcdproc for $GUEST_ARCH"
add_program "$lcdproc/usr/sbin/LCDd"
add_program "$lcdproc/usr/bin/lcdproc"
cp "$lcdproc/etc/lcdproc.conf" "$ROOT/etc/"
for driver in MtxOrb linux_input rawserial; do
	driver=/usr/lib/${CROSS%-}/lcdproc/$driver.so
	add_program "$lcdproc$driver" "$driver"
done
echo '127.0.0.1 localhost' >"$ROOT/etc/hosts"
