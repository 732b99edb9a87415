# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
mkdir -p "$BUILD/programs"
cc -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -I"$TOP/tests/sim" -o "$BUILD/programs/campaign" \
	"$TOP"/tests/system/programs/campaign/*.c
add_program "$BUILD/programs/campaign"
