# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The kernels that a system suite can run on. The caller has sourced all of ../lib.

# use_kernel NAME|DIRECTORY: set KDIR and IMAGE, and the guest's architecture.
# shellcheck disable=SC2034 # for the caller
use_kernel() {
	use_pc
	MAINLINE_SERIES=''
	case $1 in
	*/*) use_build_directory "$1" ;;
	*-arm64 | *-armhf)
		use_arm_kernel "$1"
		MAINLINE_SERIES=${1%-*}
		;;
	*)
		built=$("$TOP/tests/kernel/build.sh" "$1") || exit 1
		use_build_directory "$built"
		;;
	esac
}

# A kernel that was built with the options of base.config, as far as it has them.
use_build_directory() {
	[ -e "$1/Module.symvers" ] || die "$1 is not the build directory of a kernel with modules"
	KDIR=$(cd "$1" && pwd)
	if grep -qx CONFIG_ARM64=y "$KDIR/.config"; then
		use_arm arm64
		IMAGE=$KDIR/arch/arm64/boot/Image
	else
		IMAGE=$KDIR/arch/x86/boot/bzImage
	fi
}

# Debian's own kernels lack these, so they are built from its source of the same series.
build_mainline_modules() (
	drivers=$(kernel_source "$MAINLINE_SERIES")/drivers
	mkdir -p "$1/mainline" && cd "$1" || return
	cp "$drivers"/auxdisplay/charlcd.[ch] "$drivers"/auxdisplay/hd44780*.[ch] \
		"$drivers/gpio/gpio-pcf857x.c" mainline/ || return
	cat >mainline/Kbuild <<-END
		obj-m := charlcd.o hd44780.o hd44780_common.o gpio-pcf857x.o
		ccflags-y := -DCONFIG_CHARLCD_BL_ON
	END
	kbuild "$KDIR" mainline
)

# Mainline's display driver, the oracle, and what else the suites use of the kernel's own.
add_mainline_modules() {
	if [ -z "$MAINLINE_SERIES" ]; then
		add_for_modprobe "$KDIR"/drivers/auxdisplay/*.ko "$KDIR"/drivers/gpio/*.ko
		return
	fi
	mainline=$CACHE/stock/mainline-${KDIR##*/stock-}
	once "$mainline" build_mainline_modules || die "mainline's modules do not build"
	add_for_modprobe "$mainline"/mainline/*.ko
	add_stock_modules i2c-dev ledtrig-timer
}
