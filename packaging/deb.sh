#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make deb: pack what stage.sh lays out as $BUILD/auxlcd_VERSION_ARCH.deb.
set -eu
umask 022
cd "$(dirname "$0")/.."

templates=$PWD/packaging/debian
version=$(cat VERSION)
arch=$(dpkg-architecture -q DEB_HOST_ARCH)
root=$BUILD/deb/debian/auxlcd
doc=$root/usr/share/doc/auxlcd
maintainer=$(sed -n 's/^Maintainer: //p' "$templates/control")

: "${SOURCE_DATE_EPOCH:=$(git log -1 --format=%ct 2>/dev/null || date +%s)}"
export SOURCE_DATE_EPOCH

rm -rf "$BUILD/deb"
packaging/stage.sh "$root" /usr
"${STRIP:-strip}" --remove-section=.comment --remove-section=.note "$root/usr/bin/lcdctl" \
	"$root/usr/bin/lcd-bridge"
gzip -9n "$root"/usr/share/man/man1/*
install -m 644 "$templates/copyright" "$doc"
gzip -9n >"$doc/changelog.gz" <<END
auxlcd ($version) unstable; urgency=medium

  * See Documentation/auxlcd/changes.rst, beside this file.

 -- $maintainer  $(date -uRd "@$SOURCE_DATE_EPOCH")
END

mkdir "$root/DEBIAN"
install -m 755 "$templates/preinst" "$templates/postinst" "$templates/prerm" "$root/DEBIAN"
# The package's own files are gone when postrm runs.
sed -e '/^# @INITRAMFS@$/ { r packaging/initramfs.sh' -e 'd; }' "$templates/postrm" >"$root/DEBIAN/postrm"
chmod 755 "$root/DEBIAN/postrm"

cd "$BUILD/deb"
cp "$templates/control" debian/
gzip -dc "$doc/changelog.gz" >debian/changelog
dpkg-shlibdeps "$root/usr/bin/lcdctl" "$root/usr/bin/lcd-bridge"
dpkg-gencontrol -P"$root"
(cd "$root" && find usr -type f | LC_ALL=C sort | xargs md5sum >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build "$root" "$BUILD/auxlcd_${version}_$arch.deb" >/dev/null
echo "The package is built. Install it with:"
echo
echo "    sudo apt install --no-install-recommends $BUILD/auxlcd_${version}_$arch.deb"
