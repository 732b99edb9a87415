# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The event device and the multicolour LED class, from the guest's own Debian kernel.
copy_stock_modules "${IMAGE##*/vmlinuz-}" evdev led-class-multicolor
