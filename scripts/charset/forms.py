# SPDX-License-Identifier: GPL-2.0-only
"""Find other spellings for the characters that neither the font nor a ROM has."""

import unicodedata

import ucd
from datafile import read_words
from roms import ALIKE, IN_SOME

MAX_PARTS = 4  # what struct ligature can hold
FULL_WIDTH = ucd.span(0xFF01, 0xFF5E)  # blocks.h narrows these
KANA = ucd.span(0x3040, 0x30FF)  # not in every ROM, and their marks take cells


def join_marks(text: str, shown: set[str]) -> str:
    """Do as the driver does with decomposed text: a mark counts if the whole can be shown."""
    joined = ""
    for char in text:
        if not unicodedata.combining(char):
            joined += char
        elif not joined[-1:].isalpha():
            return ""  # a stroke through a sign, or a mark by itself
        elif (whole := unicodedata.normalize("NFC", joined[-1] + char)) in shown:
            joined = joined[:-1] + whole
    return joined


def spellings(font_chars: set[str]) -> dict[str, str]:
    """Return the compatibility form of each character that has one which can be shown."""
    shown = font_chars | IN_SOME
    forms = {char: form for form, *chars in read_words("variants.txt") for char in chars}
    if clashes := set(forms) & shown | set(forms.values()) - font_chars:
        raise SystemExit(f"variants.txt: {' '.join(sorted(clashes))} is on the wrong side")

    # A stand-in that was chosen keeps its character in one cell.
    chosen = {char for _, *chars in read_words("plain.txt") for char in chars}
    for char in ucd.span(0xA0, 0x1FFFF) - shown - chosen - FULL_WIDTH - ucd.zero_width():
        decomposed = unicodedata.normalize("NFKD", char)
        form = join_marks(decomposed, shown)
        form = "".join(ALIKE[part][0] if part in "\u2044\u2215\u2212" else part for part in form)
        if (0 < len(form) <= (MAX_PARTS if char < "\U00010000" else 1)
                and set(form) <= shown - KANA and not set(decomposed) & KANA):
            forms[char] = form
    return forms
