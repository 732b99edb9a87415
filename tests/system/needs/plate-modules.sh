# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The event device and the multicolour LED class, from the guest's own Debian kernel.
release=${IMAGE##*/vmlinuz-}
classes=$CACHE/stock/classes-$release
once "$classes" unpack "linux-image-$release" --wildcards --transform 's,.*/,,' \
	'*/evdev.ko*' '*/led-class-multicolor.ko*' || die "could not fetch linux-image-$release"
for module in "$classes"/*.ko.xz; do
	xz -dc "$module" >"$ROOT/modules/$(basename "$module" .xz)"
done
