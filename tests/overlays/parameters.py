#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Check the overlays' parameters against parameters.txt, the manual and the driver's boards.

usage: parameters.py BUILD BASE.dtb MANUAL OUT

BUILD holds dtparams, board-table and the overlays. Each merged tree is left in OUT.
"""

import difflib
import pathlib
import re
import struct
import subprocess
import sys

import libfdt

OVERLAYS = ("gpio", "i2c", "st7032", "aip31068", "us2066")
STRINGS = re.compile(r"compatible|status|label|character-rom|boot-message|write-mode|on-shutdown"
                     r"|overflow|expander|backlight-chip|.*-names")
CELLS_PER_PHANDLE = {"gpios": 3, "pwms": 4, "pinctrl-0": 1}
BOARD = re.compile(r"expander|(rs|enable|data)-bits?|backlight-.*")
REFUSED = {"refused": ""}

build, base, manual, out = map(pathlib.Path, sys.argv[1:])


def properties(fdt, node):
    offset = fdt.first_property_offset(node, libfdt.QUIET_NOTFOUND)
    while offset >= 0:
        yield fdt.get_property_by_offset(offset)
        offset = fdt.next_property_offset(offset, libfdt.QUIET_NOTFOUND)


def nodes(fdt, parent=0, path=""):
    node = fdt.first_subnode(parent, libfdt.QUIET_NOTFOUND)
    while node >= 0:
        yield node, f"{path}/{fdt.get_name(node)}"
        yield from nodes(fdt, node, f"{path}/{fdt.get_name(node)}")
        node = fdt.next_subnode(node, libfdt.QUIET_NOTFOUND)


def spell(fdt, prop):
    """A value as parameters.txt writes it, with node names for phandles."""
    if STRINGS.fullmatch(prop.name):
        return prop.decode().rstrip("\0").replace("\0", " ").replace("\n", "\\n")
    words = [cell for cell, in struct.iter_unpack(">I", prop)]
    for suffix, step in CELLS_PER_PHANDLE.items():
        if prop.name.endswith(suffix):
            words[::step] = [fdt.get_name(fdt.node_offset_by_phandle(p)) for p in words[::step]]
    return " ".join(map(str, words))


def describe(dtb):
    fdt = libfdt.Fdt(dtb.read_bytes())
    facts = {}
    for node, path in nodes(fdt):
        if path in ("/aliases", "/__symbols__"):
            continue
        prefix = path + " "
        if "display" in path:
            facts["path"], prefix = path, ""
        for prop in properties(fdt, node):
            if prop.name != "phandle":
                facts[prefix + prop.name] = spell(fdt, prop)
    return facts


def merge(overlay, parameters):
    """Describe the base tree with the overlay applied."""
    plain = out / "plain.dtbo"
    dtb = out / (re.sub(r"\W", "_", "_".join([overlay, *sorted(parameters)])) + ".dtb")
    status = subprocess.run([build / "dtparams", build / f"auxlcd-{overlay}.dtbo", plain,
                             *parameters], stderr=subprocess.DEVNULL).returncode
    if status == 1:
        return REFUSED
    if status or subprocess.run(["fdtoverlay", "-i", base, "-o", dtb, plain]).returncode:
        return {"merge": "failed"}
    return describe(dtb)


def read_cases():
    cases = []
    for line in pathlib.Path(__file__).with_suffix(".txt").read_text().splitlines():
        if line.startswith("\t"):
            name, _, value = line.partition("=")
            cases[-1][2][name.strip()] = value.strip()
        elif line and not line.startswith("#"):
            overlays, _, words = line.partition(":")
            cases.append((overlays.split(), words.split(), {}))
    return [(each, words, changes) for overlays, words, changes in cases for each in overlays]


def report(name, wanted, got):
    lines = list(difflib.unified_diff(sorted(wanted), sorted(got), "wanted", "got",
                                      n=0, lineterm=""))
    for line in lines:
        print("#", line)
    print("not ok" if lines else "ok", "-", name)
    return not lines


def check_cases(cases):
    defaults = dict.fromkeys(OVERLAYS, describe(base))
    for overlay, words, changes in cases:
        wanted = REFUSED if changes == REFUSED else defaults[overlay] | changes
        if not words:
            defaults[overlay] = wanted
        parameters = [word for word in words if word != "then"]
        got = merge(overlay, parameters)
        if got == wanted and len(words) > 1 and "then" not in words:
            got = merge(overlay, parameters[::-1])
        yield report(" ".join([f"auxlcd-{overlay}", *words, *(REFUSED & changes.keys())]),
                     map(" = ".join, wanted.items()), map(" = ".join, got.items()))


def documented(overlay):
    """The parameters in the manual's tables, after comments that name the overlay."""
    names, applies = set(), False
    for line in manual.read_text().splitlines():
        if line.startswith(".. parameters of:"):
            applies = overlay in line.split()
        elif applies and (row := re.match(r"``([\w-]+)(=\S+)?``  ", line)):
            names.add(row[1])
    return names


def overrides(overlay):
    fdt = libfdt.Fdt((build / f"auxlcd-{overlay}.dtbo").read_bytes())
    return {prop.name: bytes(prop) for prop in properties(fdt, fdt.path_offset("/__overrides__"))}


def check_coverage(cases):
    for overlay in OVERLAYS:
        offered = overrides(overlay).keys()
        tried = {word.partition("=")[0] for each, words, changes in cases for word in words
                 if each == overlay and changes != REFUSED} - {"then"}
        yield report(f"auxlcd-{overlay}: every parameter has a case", offered, tried)
        yield report(f"auxlcd-{overlay}: the manual lists just its parameters",
                     offered, documented(overlay))


def driver_boards():
    lines = subprocess.check_output([build / "board-table"], text=True).splitlines()
    return {name: dict(fact.split("=") for fact in facts)
            for name, *facts in (line.split("\t") for line in lines)}


def overlay_boards(overlay):
    """Every name in any of the parameter's look-up tables."""
    tables = overrides(overlay).get("board", b"")
    return {name.decode() for name in re.findall(rb"[{,]([\w.-]+)=", tables)}


def board_of(node, boards):
    """What a node says of its board. What it leaves out is as on its expander's first board."""
    board = {name: value for name, value in node.items() if BOARD.fullmatch(name)}
    board["part"] = node.get("compatible", "").partition(",")[2]
    if "data-bits" not in board:
        return board

    expander = board.setdefault("expander", "pcf8574")
    usual = next(each for each in boards.values() if each.get("expander") == expander)
    taken = " ".join(board[name] for name in ("rs-bit", "enable-bits", "data-bits")).split()
    return {name: value for name, value in usual.items()
            if name != "backlight-bit" or value not in taken} | board


def check_boards():
    """R/W is not compared: no overlay names it, since a bit with no job stays low."""
    boards = driver_boards()
    offers = [(overlay, name) for overlay in OVERLAYS for name in sorted(overlay_boards(overlay))]
    yield report("the overlays have just the driver's boards", boards, [name for _, name in offers])
    for overlay, name in offers:
        got = board_of(merge(overlay, [f"board={name}"]), boards)
        yield report(f"auxlcd-{overlay} board={name} is the driver's board of that name",
                     map(" = ".join, boards.get(name, {}).items()), map(" = ".join, got.items()))


if __name__ == "__main__":
    table = read_cases()
    sys.exit(not all([*check_cases(table), *check_coverage(table), *check_boards()]))
