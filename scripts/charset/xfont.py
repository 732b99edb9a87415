# SPDX-License-Identifier: GPL-2.0-only
"""Read the public-domain 6x10 font of Debian's xfonts-base."""

import re
import subprocess

PATH = "/usr/share/fonts/X11/misc/6x10.pcf.gz"
HEIGHT = 10
BASELINE = 7  # capitals fill rows 1 to 7


def load() -> dict[str, list[int]]:
    """Return each character's ten rows, top first, with the dots in bits 5 to 0."""
    bdf = subprocess.run(["pcf2bdf", PATH], check=True, stdout=subprocess.PIPE, text=True).stdout
    font = {}
    for ucs, bitmap in re.findall(r"^ENCODING (\d+)$.*?^BITMAP$(.*?)^ENDCHAR", bdf, re.M | re.S):
        rows = [int(row, 16) >> 2 for row in bitmap.split()]
        if len(rows) != HEIGHT:
            raise SystemExit(f"{PATH}: character {ucs} is not {HEIGHT} rows high")
        font[chr(int(ucs))] = rows
    return font
