# SPDX-License-Identifier: GPL-2.0-only
"""Draw every glyph of the font as a PNG picture."""

import struct
import zlib

import xfont
from font import BASELINES, HEIGHT, WIDTH, Font, Rows

GLASS, OFF, ON, LABEL = range(4)
PALETTE = bytes.fromhex("dfe9c4 d0dcb0 101c10 60704c")
DOT = 4  # pixels, with the gap to the next dot
CELL_X = (WIDTH + 1) * DOT
CELL_Y = (HEIGHT + 1) * DOT
TILE_X = len(BASELINES) * CELL_X + 10
TILE_Y = CELL_Y + xfont.HEIGHT + 6
PER_ROW = 24
MARGIN = 12
# The ROMs' own dots are not on record here, so the 6x10 font stands in for their ASCII.
SAMPLES = ("Привет Łódź İyileşiyorum", "Žluťoučký kůň Ωραία μέρα", "Ґедзь їжак Știință őű 5€")


class Canvas:
    """A picture with the four colours of PALETTE."""

    def __init__(self, width: int, height: int) -> None:
        self.lines = [bytearray([GLASS]) * width for _ in range(height)]

    def cell(self, left: int, top: int, rows: Rows) -> None:
        """Draw one cell of a display."""
        for y, row in enumerate(rows):
            for x in range(WIDTH):
                colour = ON if row >> (WIDTH - 1 - x) & 1 else OFF
                for line in self.lines[top + y * DOT:top + (y + 1) * DOT - 1]:
                    line[left + x * DOT:left + (x + 1) * DOT - 1] = [colour] * (DOT - 1)

    def label(self, left: int, top: int, glyphs: list[Rows]) -> None:
        """Draw glyphs of the 6x10 font, a pixel to a dot."""
        for i, rows in enumerate(glyphs):
            for y, row in enumerate(rows):
                for x in range(6):
                    if row >> (5 - x) & 1:
                        self.lines[top + y][left + 6 * i + x] = LABEL

    def png(self) -> bytes:
        """Return the picture as a PNG file."""
        size = struct.pack(">IIBBBBB", len(self.lines[0]), len(self.lines), 8, 3, 0, 0, 0)
        pixels = zlib.compress(b"".join(b"\0" + line for line in self.lines), 9)
        return b"\x89PNG\r\n\x1a\n" + b"".join(
            struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
            for chunk in (b"IHDR" + size, b"PLTE" + PALETTE, b"IDAT" + pixels, b"IEND"))


def draw(font: Font) -> bytes:
    """Show each glyph on both baselines above its code point, then some words."""
    words_top = 2 * MARGIN + -(-len(font.chars) // PER_ROW) * TILE_Y
    width = 2 * MARGIN + PER_ROW * TILE_X
    canvas = Canvas(width, words_top + len(SAMPLES) * CELL_Y + MARGIN)

    for i, char in enumerate(sorted(font.chars)):
        left, top = MARGIN + i % PER_ROW * TILE_X, MARGIN + i // PER_ROW * TILE_Y
        for n, baseline in enumerate(BASELINES):
            canvas.cell(left + n * CELL_X, top, font.glyph(char, baseline))
        canvas.label(left, top + CELL_Y - 3, [font.source[digit] for digit in f"{ord(char):04X}"])

    for y, sample in enumerate(SAMPLES):
        for n, baseline in enumerate(BASELINES):
            for x, char in enumerate(sample):
                canvas.cell(MARGIN + n * width // 2 + x * CELL_X, words_top + y * CELL_Y,
                            font.glyph(char, baseline))
    return canvas.png()
