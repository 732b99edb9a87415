# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# What make install left, under the real udev.

boot_with clone
check "make install: the module loads by itself, and it and lcdctl show text" shows_text
