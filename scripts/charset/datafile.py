# SPDX-License-Identifier: GPL-2.0-only
"""Read the text files in data/."""

import re
from pathlib import Path


def read_words(name: str) -> list[list[str]]:
    r"""Return the words of each line, with \uXXXX expanded and comment lines left out."""
    text = (Path(__file__).parent / "data" / name).read_text(encoding="utf-8")
    return [
        [re.sub(r"\\u([0-9a-f]{4})", lambda m: chr(int(m[1], 16)), word) for word in line.split()]
        for line in text.splitlines()
        if line.strip() and not line.startswith("#")
    ]
