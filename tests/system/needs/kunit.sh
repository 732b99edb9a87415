# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The driver with its KUnit cases, and the names of the suites that it should run.
copy=$BUILD/modules/kunit-$(basename "$KDIR")
rm -rf "$copy"
mkdir -p "$BUILD/modules"
cp -R "$TOP/drivers/auxdisplay/auxlcd" "$copy"
make -s -j"$JOBS" -C "$KDIR" M="$copy" CONFIG_AUXLCD=m CONFIG_AUXLCD_KUNIT_TEST=y KCFLAGS=-Werror \
	modules >&2 || die "the KUnit cases do not build against $KDIR"
cp "$copy/auxlcd.ko" "$ROOT/modules/auxlcd-kunit.ko"
sed -n 's/^\t\.name = "\(auxlcd-.*\)",$/\1/p' "$copy"/tests/*-test.c >"$ROOT/tests/kunit-suites"
