#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Generate the driver's character tables and the sheet of glyphs.

Needs Debian's xfonts-base, pcf2bdf and unicode-data. The results are committed,
so building the driver needs none of them.
"""

import argparse
from pathlib import Path

import sheet
import tables
from font import Font

DRIVER = "drivers/auxdisplay/auxlcd/charset"


def main() -> None:
    """Write every generated file."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("top", nargs="?", type=Path, default=Path(__file__).resolve().parents[2],
                        help="the tree to write into (default: this checkout)")
    top = parser.parse_args().top

    try:
        font = Font()
        files = {
            f"{DRIVER}/rom-tables.h": tables.rom_tables().encode(),
            f"{DRIVER}/font-tables.h": tables.font_tables(font).encode(),
            f"{DRIVER}/plain-tables.h": tables.plain_tables(font).encode(),
            f"{DRIVER}/unicode-tables.h": tables.unicode_tables(font).encode(),
            "Documentation/auxlcd/images/glyphs.png": sheet.draw(font),
        }
    except FileNotFoundError as error:
        raise SystemExit(f"{error}; install xfonts-base, pcf2bdf and unicode-data") from None

    for name, content in files.items():
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_bytes(content)


if __name__ == "__main__":
    main()
