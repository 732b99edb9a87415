# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
add_program "$SYSROOT/bin/bash"
