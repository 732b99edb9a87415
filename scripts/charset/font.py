# SPDX-License-Identifier: GPL-2.0-only
"""Make 5x8 glyphs that match the letters of the ROMs.

A glyph is the first of these that exists: a drawing in data/glyphs.txt, a
computed block element, a letter joined to a mark, the glyph of the 6x10 font.
That font's letters have the ROMs' size, 5x7, but its accents lie outside 5x8.
"""

import unicodedata

import ucd
import xfont
from datafile import read_words
from roms import ALIKE, IN_ALL, IN_SOME

Rows = list[int]  # top first, with the dots in bits 4 to 0

WIDTH = 5
HEIGHT = 8
X_HEIGHT = 5
FULL = 0b11111
HIGH, LOW = BASELINES = (6, 7)  # the last row of a capital; only A02 has it low

ALPHABETS = (ucd.span(0x20, 0x7E) | ucd.span(0xA1, 0x17F) | ucd.span(0x218, 0x21B)
             | ucd.span(0x386, 0x3CE) | ucd.span(0x400, 0x45F) | set("Ґґ"))
# Pinyin, Welsh, and the Vietnamese letters that have one mark
VOWELS = {char for vowel in "aeiouwyAEIOUWY" for mark in "\u0300\u0301\u0303\u0304\u0308\u030c"
          if len(char := unicodedata.normalize("NFC", vowel + mark)) == 1}
BLOCKS = ucd.span(0x2580, 0x259F)
# These touch their neighbours, so the baseline must not move them.
CELL_FILLING = ucd.span(0x2500, 0x259F)
# The soft hyphen takes no cell; the rest lose too little as ASCII to deserve a slot.
LEFT_OUT = set("\u00ad‘“”„ˣ˙˜Ⅱ◌Ⱡ")
LIMIT = "\u3000"  # Japanese would use up the slots within a word
DOTLESS = {"i": "ı", "j": "ȷ"}


def read_drawings(name: str) -> list[tuple[str, Rows]]:
    """Read strips of drawings: a line of characters, then their rows side by side."""
    drawings: list[tuple[str, Rows]] = []
    strip: list[tuple[str, Rows]] = []
    for words in read_words(name):
        if all(len(word) == 1 for word in words):
            strip = [(char, []) for char in words]
            drawings += strip
            continue
        if len(words) != len(strip) or any(len(word) != WIDTH for word in words):
            raise SystemExit(f"{name}: a bad row: {' '.join(words)}")
        for (_, rows), word in zip(strip, words):
            rows.append(int(word.replace(".", "0").replace("@", "1"), 2))
    return drawings


def trim(rows: Rows) -> Rows:
    """Drop the empty rows at both ends."""
    inked = [y for y, row in enumerate(rows) if row]
    return rows[inked[0]:inked[-1] + 1]


def block(char: str) -> Rows:
    """Compute a block element."""
    ucs = ord(char)
    if 0x2581 <= ucs <= 0x2588:
        return [0] * (0x2588 - ucs) + [FULL] * (ucs - 0x2580)
    if 0x2589 <= ucs <= 0x258F:
        columns = ((0x2590 - ucs) * WIDTH + 4) // 8
        return [FULL & ~(FULL >> columns)] * HEIGHT
    shades = {"░": [0b10001, 0b00100], "▒": [0b10101, 0b01010], "▓": [0b01110, 0b11011]}
    if char in shades:
        return shades[char] * (HEIGHT // 2)
    if char == "▔":
        return [FULL] + [0] * (HEIGHT - 1)
    if char == "▕":
        return [1] * HEIGHT

    def half(left: str, right: str) -> Rows:
        return [0b11100 * (char in left) | 0b00011 * (char in right)] * (HEIGHT // 2)

    return half("▀▘▙▚▛▜", "▀▐▝▛▜▞▟") + half("▖▙▛▞▟", "▐▗▙▚▜▟")


class Font:
    """The glyphs, and what they are made from."""

    def __init__(self) -> None:
        self.source = xfont.load()
        self.drawn = dict(read_drawings("glyphs.txt"))
        self.marks = dict(read_drawings("marks.txt"))
        self.bodies = {(char, len(rows)): rows for char, rows in read_drawings("bodies.txt")}

        chars = ALPHABETS | VOWELS | BLOCKS | IN_SOME | set(self.drawn)
        chars |= {twin for char in chars for twin in ALIKE.get(char, [])}
        self.chars = {char for char in chars - IN_ALL - LEFT_OUT
                      if char < LIMIT and unicodedata.category(char) != "Cn"}

    def borrow(self, char: str) -> Rows:
        """Cut a glyph of the 6x10 font down to the cell, on the high baseline."""
        rows = self.source.get(char, [])
        top = xfont.BASELINE - HIGH
        if not rows or any(rows[:top] + rows[top + HEIGHT:]) or any(row & 1 for row in rows):
            raise SystemExit(f"glyphs.txt: U+{ord(char):04X} {char} needs a drawing")
        return [row >> 1 for row in rows[top:top + HEIGHT]]

    def body(self, char: str, room: int) -> Rows:
        """Return a letter at most room rows high, to go under a mark."""
        char = ALIKE.get(char, [char])[0]
        char = DOTLESS.get(char, char)
        if char == "o":
            room -= 1  # only its height tells it from the capital
        height = min(room, X_HEIGHT) if char.islower() else room
        if (char, height) in self.bodies:
            return self.bodies[char, height]
        rows = trim(self.glyph(char, HIGH))
        while len(rows) > room:
            repeats = [y for y in range(1, len(rows)) if rows[y] == rows[y - 1]]
            if not repeats:
                raise SystemExit(f"bodies.txt: {char} needs a drawing {room} rows high")
            del rows[repeats[-1]]
        return rows

    def accented(self, base: str, mark: str, baseline: int) -> Rows:
        """Join a letter and a mark."""
        accent = trim(self.marks[mark])
        if unicodedata.combining(mark) != unicodedata.combining("\u0301"):
            # A mark below needs the last row, whatever the baseline.
            return self.glyph(base, HIGH)[:-1] + accent
        height = baseline + 1
        body = self.body(base, height - 2)
        gap = [0] if len(accent) + len(body) < height else []
        rows = accent + gap + body
        return [0] * (height - len(rows)) + rows + [0] * (HEIGHT - height)

    def glyph(self, char: str, baseline: int) -> Rows:
        """Return the eight rows of a character."""
        char = ALIKE.get(char, [char])[0]
        if char in self.drawn:
            rows = self.drawn[char]
        elif char in BLOCKS:
            rows = block(char)
        elif char.isalpha() and (parts := ucd.split(char)):
            return self.accented(*parts, baseline)
        else:
            rows = self.borrow(char)
        if len(rows) != HEIGHT:
            raise SystemExit(f"glyphs.txt: {char} is not {HEIGHT} rows high")
        if baseline == LOW and not rows[-1] and char not in CELL_FILLING:
            return [0] + rows[:-1]
        return list(rows)
