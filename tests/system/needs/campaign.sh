# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
add_test_program campaign "$TOP"/tests/system/programs/campaign/*.c
