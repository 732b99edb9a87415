# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the suites share in the guest, without auxlcd-setup itself.
install -D -t "$ROOT/tests" "$TOP"/tests/setup/guest/*.sh
