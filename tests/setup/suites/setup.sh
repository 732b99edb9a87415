# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=/dev/null
# kernels: 6.1
# clock: instructions
# needs: setup
# cmdline: norandmaps
# timeout: 1200
#
# The three suites that run auxlcd-setup, in one boot.
#
# Nearly all their time goes in starting processes. With norandmaps, which they all ask for,
# a program is always at the same address, and QEMU need not translate it again.
(. /tests/suites/displays.sh)
(. /tests/suites/mishaps.sh)
(. /tests/suites/people.sh)
