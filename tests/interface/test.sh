#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# All that released.txt lists is still there, in what the tree builds.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/guest.sh"
. "$TOP/tests/overlays/build.sh"
. "$TOP/tests/interface/each.sh"

RELEASED=$TOP/tests/interface/released.txt
unset MAKEFLAGS MFLAGS DESTDIR PREFIX
export BUILD

# A name that is left only in .PHONY is accepted, and does nothing.
has_recipe() {
	recipe=$(make -sn -C "$TOP" MAKE=true "$1")
	[ -n "$recipe" ]
}

has_alias() {
	/sbin/modinfo -F alias "$driver/auxlcd.ko" | grep -qxF -e "$1"
}

# takes_parameter OVERLAY PARAMETER [VALUE...]
takes_parameter() {
	overlay=$work/$1.dtbo parameter=$2
	shift 2
	[ $# -gt 0 ] || set -- 1
	for value; do
		"$OVERLAY_BUILD/dtparams" "$overlay" "$work/plain.dtbo" "$parameter=$value"
	done
}

in_binding() {
	grep -qx "  $1:" "$TOP"/Documentation/devicetree/bindings/auxdisplay/*.yaml
}

takes_options() {
	"$work/usr/local/bin/$program" "$@" >/dev/null
}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Built afresh, since an overlay whose source has gone would stay in the build directory.
make -s -C "$TOP/dts" O="$work"

check 'released: make targets' each make has_recipe
check 'released: overlays, their parameters and named values' each overlay takes_parameter
check 'released: properties in the binding' each binding in_binding

need_packages make gcc libgpiod-dev pkg-config
make -s -j"$JOBS" -C "$TOP" install DESTDIR="$work" >/dev/null
for program in auxlcd-setup lcd-bridge; do
	check "released: $program's options" each $program takes_options
done

kdir=$("$TOP/tests/kernel/build.sh" 6.1)
driver=$(build_module "$kdir" drivers/auxdisplay/auxlcd)
check 'released: module aliases' each alias has_alias

"$TOP/tests/system/run.sh" ../interface/released || FAILED=1
all_passed
