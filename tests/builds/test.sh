#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver builds with no warning: against Debian's headers, inside a kernel
# tree, with and without what is optional, and for a Raspberry Pi's processors.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/stock.sh"

unset MAKEFLAGS MFLAGS BUILD KDIR ARCH CROSS_COMPILE
DRIVER=drivers/auxdisplay/auxlcd
REQUIRED='AUXDISPLAY=y GPIOLIB=y I2C=y'
OPTIONAL='PWM=y NEW_LEDS=y LEDS_CLASS=y OF=y DEBUG_FS=y PM=y SUSPEND=y SYSFS=y PRINTK=y'

# -Werror does not reach kernel-doc, modpost or Kconfig.
strict_make() {
	make -s -j"$JOBS" W=1 KCFLAGS=-Werror "$@" >"$work/log" 2>&1 || fail "$(cat "$work/log")"
	if grep -i warning "$work/log" | grep -vE "${EXPECTED:-^$}"; then
		fail "the build has warnings"
	fi
}

# The parts of the checkout that make modules uses, so that the real one stays clean.
new_checkout() {
	rm -rf "$work/checkout"
	mkdir "$work/checkout"
	(cd "$TOP" && cp -R --parents Makefile packaging $DRIVER "$work/checkout")
	cd "$work/checkout"
	make -s clean
}

# out_of_tree RELEASE: against a copy of Debian's headers, which renumbered() then changes.
out_of_tree() {
	headers=$(stock_headers "$1")
	rm -rf "$work/headers"
	cp -a "${headers%/usr/src/*}" "$work/headers"
	sed -i "s|${headers%/usr/src/*}|$work/headers|" "$work/headers/usr/src/stock-$1/Makefile"

	new_checkout
	find . | sort >"$work/clean"
	strict_make modules KDIR="$work/headers/usr/src/stock-$1"
	has vermagic "^$(echo "$1" | sed 's/[.+]/\\&/g') " \
		"$(/sbin/modinfo -F vermagic $DRIVER/auxlcd.ko)"
	has "the headers that were used" "$work/headers/.*/pwm\.h" "$(cat $DRIVER/.pwm.o.cmd)"
}

# renumbered RELEASE MAJOR MINOR PATCH: a vendor's headers may be newer or older than their
# number. Kbuild compiles again whatever the number touches.
renumbered() {
	kdir=$work/headers/usr/src/stock-$1
	sed -i -E -e "s/^(#define LINUX_VERSION_CODE) .*/\1 $(($2 << 16 | $3 << 8 | $4))/" \
		-e "s/^(#define LINUX_VERSION_MAJOR) .*/\1 $2/" \
		-e "s/^(#define LINUX_VERSION_PATCHLEVEL) .*/\1 $3/" \
		-e "s/^(#define LINUX_VERSION_SUBLEVEL) .*/\1 $4/" \
		"$kdir/include/generated/uapi/linux/version.h"
	sed -i -E -e "s/^VERSION = .*/VERSION = $2/" -e "s/^PATCHLEVEL = .*/PATCHLEVEL = $3/" \
		-e "s/^SUBLEVEL = .*/SUBLEVEL = $4/" "$work"/headers/usr/src/*-common/Makefile

	cd "$work/checkout"
	strict_make modules KDIR="$kdir"
}

cleans_up() {
	cd "$work/checkout"
	[ -e $DRIVER/module.o ] || fail "nothing was built"
	make -s clean
	same "after make clean" "$(cat "$work/clean")" "$(find . | sort)"
}

# debian_headers SERIES MAJOR MINOR PATCH: with their own number, and then with that one.
debian_headers() {
	release=$(stock_release "$1")
	check "make modules has no warning at W=1 on Debian's $release" out_of_tree "$release"
	check "nor with $1's headers numbered $2.$3.$4" renumbered "$release" "$2" "$3" "$4"
	check "make clean leaves nothing of the build for $1" cleans_up
}

# new_tree SERIES: the kernel's source with the driver added as the manual
# says. All that does not change is a link into the cache.
new_tree() {
	source=$(kernel_source "$1")
	tree=$work/linux-$1
	mkdir -p "$tree/drivers"
	cp -R "$source/drivers/auxdisplay" "$tree/drivers/"
	cp "$source/Makefile" "$tree/"
	for path in "$source"/* "$source"/drivers/*; do
		[ -e "$tree${path#"$source"}" ] || ln -s "$path" "$tree${path#"$source"}"
	done
	cp -R "$work/checkout/$DRIVER" "$tree/$DRIVER"
	sed -i "/^endif # AUXDISPLAY/i source \"$DRIVER/Kconfig\"" "$tree/drivers/auxdisplay/Kconfig"
	# shellcheck disable=SC2016 # for make
	echo 'obj-$(CONFIG_AUXLCD) += auxlcd/' >>"$tree/drivers/auxdisplay/Makefile"
}

# configure SERIES ARCH TRIPLET OPTION...: those options and no others. Sets
# $out, and the variables that make a cross build.
configure() {
	tree=$work/linux-$1 out=$work/$2 arch=$2 cross=$3-
	shift 3
	printf 'CONFIG_%s\n' "$@" >"$work/wanted"
	make -s -j"$JOBS" -C "$tree" O="$out" ARCH="$arch" CROSS_COMPILE="$cross" \
		KCONFIG_ALLCONFIG="$work/wanted" allnoconfig
	same "options that Kconfig refused" '' "$(grep -vxFf "$out/.config" "$work/wanted")"
	make -s -j"$JOBS" -C "$out" ARCH="$arch" CROSS_COMPILE="$cross" modules_prepare
}

# From the folder above, so that the line added to its Makefile counts.
build_in_tree() {
	strict_make -C "$out" ARCH="$arch" CROSS_COMPILE="$cross" drivers/auxdisplay/
}

undefined_in() {
	"${cross}nm" -u "$1" | awk 'NF == 2 { print $2 }' | sort -u
}

# The kernel has no libgcc, and exports its own versions of only a few helpers.
needs_no_libgcc() {
	"${cross}nm" --defined-only "$("${cross}gcc" -print-libgcc-file-name)" 2>/dev/null |
		awk 'NF == 3 { print $3 }' >"$work/libgcc"
	has libgcc '^__divdi3$|^__divti3$' "$(cat "$work/libgcc")"
	has "symbols of $1" '^misc_register$' "$(undefined_in "$1")"
	for symbol in $(undefined_in "$1" | grep -xFf "$work/libgcc"); do
		grep -rqF "EXPORT_SYMBOL($symbol)" "$tree/arch/$arch/kernel" "$tree/arch/$arch/lib" ||
			fail "the module needs $symbol from libgcc"
	done
}

# shellcheck disable=SC2086 # lists of options
module_in_tree() {
	configure 6.12 arm64 aarch64-linux-gnu $REQUIRED $OPTIONAL MODULES=y AUXLCD=m
	build_in_tree
	needs_no_libgcc "$out/$DRIVER/auxlcd.o"
}

# shellcheck disable=SC2086 # lists of options
built_in() {
	configure 6.12 arm64 aarch64-linux-gnu $REQUIRED AUXLCD=y
	same "optional parts" '' "$(grep -E '^CONFIG_(PWM|NEW_LEDS|DEBUG_FS)=' "$out/.config")"
	build_in_tree
	"${cross}ld" -r --whole-archive -o "$work/all.o" "$out/drivers/auxdisplay/built-in.a"
	has "built in" '^misc_register$' "$(undefined_in "$work/all.o")"
	same "calls into what is absent" '' \
		"$(undefined_in "$work/all.o" | grep -E '^(devm_)?(pwm|led|debugfs|auxlcd)_')"
}

# kconfig_gives HD44780 AUXLCD: what AUXLCD becomes when those are asked for.
kconfig_gives() {
	# shellcheck disable=SC2086 # a list of options
	printf 'CONFIG_%s\n' $REQUIRED MODULES=y "HD44780=$1" "AUXLCD=$2" >"$work/wanted"
	make -s -C "$work/linux-6.12" O="$work/arm64" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		KCONFIG_ALLCONFIG="$work/wanted" allnoconfig
	sed -n 's/^CONFIG_\(HD44780\|AUXLCD\)=//p' "$work/arm64/.config" | xargs
}

never_both_built_in() {
	same "both built in" 'y m' "$(kconfig_gives y y)"
	same "the stock driver as a module" 'm y' "$(kconfig_gives m y)"
}

# A Pi Zero's ARMv6 cannot divide, and a kernel built for size calls libgcc even for a
# constant divisor.
# shellcheck disable=SC2086 # lists of options
arm_module() {
	configure 6.1 arm arm-linux-gnueabi MMU=y ARCH_MULTIPLATFORM=y ARCH_MULTI_V6=y ARCH_BCM=y \
		ARCH_BCM2835=y AEABI=y CC_OPTIMIZE_FOR_SIZE=y $REQUIRED $OPTIONAL MODULES=y AUXLCD=m
	new_checkout
	# With no kernel built, modpost knows none of its symbols.
	EXPECTED='Module.symvers|undefined!$|unresolved symbol' strict_make modules \
		KDIR="$out" ARCH=arm CROSS_COMPILE=$cross KBUILD_MODPOST_WARN=1
	has machine ARM "$(readelf -h $DRIVER/auxlcd.ko | grep Machine)"
	needs_no_libgcc $DRIVER/auxlcd.ko
}

need_stock_tools flex bison bc kmod perl gcc-aarch64-linux-gnu gcc-arm-linux-gnueabi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM

new_checkout
for series in 6.1 6.12; do
	new_tree $series
done
cd "$work"

debian_headers 6.1 7 1 0
debian_headers 6.12 6 1 0
check "a module in a 6.12 tree, for arm64, with no libgcc helper" module_in_tree
check "built into a 6.12 tree, with no PWM, LED or debugfs support" built_in
check "Kconfig does not let auxlcd and HD44780 both be built in" never_both_built_in
check "make modules cross-builds for ARMv6 on 6.1, with no libgcc helper" arm_module
all_passed
