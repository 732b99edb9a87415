# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The KUnit module, and the names of the suites that it should run.
add_module "$KDIR" tests/kunit
sed -n 's/^\t\.name = "\(auxlcd-.*\)",$/\1/p' "$TOP"/tests/kunit/*-test.c >"$ROOT/tests/kunit-suites"
