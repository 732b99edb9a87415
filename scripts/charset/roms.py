# SPDX-License-Identifier: GPL-2.0-only
"""What each character ROM holds.

A line of data/rom-NAME.txt is a code, then a word for it and each of the next
fifteen. The word lists the characters that the glyph can stand for, best first.
"sp" is the space, "--" an empty glyph and "??" one that no code point fits.
"""

from datafile import read_words

NAMES = ("a00", "a02", "cyrillic", "st7032")  # in the order of enum auxlcd_charset
FIRST_CODE = 0x10
ALIKE = {char: group for group in read_words("alike.txt") for char in group}


class Rom:
    """One ROM, in both directions."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.chars: list[str] = []  # what each code reads as, from FIRST_CODE on
        own: dict[str, int] = {}

        for start, *words in read_words(f"rom-{name}.txt"):
            if int(start, 16) != FIRST_CODE + len(self.chars) or len(words) != 16:
                raise SystemExit(f"rom-{name}.txt: row {start} is misplaced or not 16 words long")
            for code, word in enumerate(words, int(start, 16)):
                self.chars.append({"sp": " ", "--": " ", "??": "\ufffd"}.get(word, word[0]))
                # The lowest code wins, which keeps ASCII off its cut-short duplicates.
                for char in {"sp": " ", "--": "", "??": ""}.get(word, word):
                    own.setdefault(char, code)
        if FIRST_CODE + len(self.chars) != 256:
            raise SystemExit(f"rom-{name}.txt: the last row must be F0")

        self.codes = dict(own)
        for char, group in ALIKE.items():
            for twin in group:
                if twin in own:
                    self.codes.setdefault(char, own[twin])


ROMS = [Rom(name) for name in NAMES]
IN_SOME = {char for rom in ROMS for char in rom.codes}
IN_ALL = {char for char in IN_SOME if all(char in rom.codes for rom in ROMS)}
