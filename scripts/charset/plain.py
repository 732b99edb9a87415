# SPDX-License-Identifier: GPL-2.0-only
"""Choose the stand-in for each character that a ROM may lack."""

import unicodedata

import ucd
from datafile import read_words
from roms import ALIKE, IN_ALL, ROMS

# Latin, Greek and Cyrillic; more Latin, with Vietnamese; katakana.
DECOMPOSED = ucd.span(0xC0, 0x4FF) | ucd.span(0x1E00, 0x1EFF) | ucd.span(0x30A1, 0x30FA)


def stand_ins() -> dict[str, str]:
    """Return one step towards ASCII for each character that needs and has one."""
    steps = {char: plain for plain, *chars in read_words("plain.txt") for char in chars}

    for char, plain in list(steps.items()):
        if char.islower() and len(char.upper()) == 1:
            steps.setdefault(char.upper(), plain.upper())
    for char in DECOMPOSED:
        if (parts := ucd.split(char)) and parts[0].isalpha():
            steps.setdefault(char, parts[0])
    for char, group in ALIKE.items():
        if group[0] in steps:
            steps.setdefault(char, steps[group[0]])

    for char in steps:
        path = [char]
        while path[-1] in steps and path[-1] not in IN_ALL:
            path.append(steps[path[-1]])
            if path[-1] in path[:-1]:
                raise SystemExit(f"plain.txt: a loop: {' '.join(path)}")
    return {char: plain for char, plain in steps.items() if char not in IN_ALL}


def same_letter(char: str, plain: str) -> bool:
    """Tell whether a step loses only an accent or a stroke."""
    if (parts := ucd.split(char)) and parts[0] == plain or char + plain in ("ıi", "УY"):
        return True
    return char.isalpha() and unicodedata.name(char).startswith(unicodedata.name(plain) + " WITH ")


def check(steps: dict[str, str], chars: set[str]) -> None:
    """Refuse a table in which one of chars would end as a question mark."""
    for rom in ROMS:
        for char in sorted(chars):
            plain = char
            while plain not in rom.codes:
                if plain not in steps:
                    raise SystemExit(f"plain.txt: nothing stands in for {char} on {rom.name}")
                plain = steps[plain]
