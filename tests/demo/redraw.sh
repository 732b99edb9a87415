#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Redraw the picture of the glass that heads the README, from a run of the demo.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"

need_packages python3 xfonts-base pcf2bdf unicode-data
text=$(printf '21°C  Łódź  5 €\nПривет, Linux!')
cells=$(DEMO_TEXT=$text DEMO_CELLS=1 "$TOP/tests/demo/run.sh")
picture=$(echo "$cells" | /usr/bin/python3 -B "$TOP/scripts/charset/glass.py")
echo "$picture" >"$TOP/Documentation/auxlcd/images/glass.svg"
