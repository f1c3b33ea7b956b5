"""One row for lamps of several colours: "LED (red, green)", or "2 red, 2 green" in a note."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from feeder_gui.importing.cell_texts.colour_words import LAMP
from feeder_gui.importing.cell_texts.values import colours

OF_ONE_LAMP = re.compile(r"dual|duo|\bbi|\btri|multi|rgb|[双三二]色", re.I)
_ONE_COLOUR = re.compile(r"(?:([1-9]\d?) ?[x×]? )?([^\W\d_]+)")
_BETWEEN = re.compile(r"[,;+] ?| (?:and|und|et|&) |, (?:and )?")
_NAMED_FOR_A_COLOUR = re.compile(r"LED\d{0,2}[_-]([A-Z]{1,6})\d{0,2}|([A-Z]{1,6})[_-]LED\d{0,2}", re.I)
_LETTERS = {"r": "red", "g": "green", "grn": "green", "b": "blue", "y": "yellow", "yel": "yellow", "w": "white"}
_LONGEST_READ = 200


class Lamps(NamedTuple):
    column: int
    name: str  # the cell, with this colour alone
    pieces: int


def lamp_colour(designator: str) -> str:
    """The one that a lamp is named for: "LED_R", "GREEN_LED1". Empty for any other designator."""
    match = _NAMED_FOR_A_COLOUR.fullmatch(designator)
    word = (match[1] or match[2]).casefold() if match else ""
    return _LETTERS.get(word, word if colours(word) else "")


def lamps_in(cells: list[str], columns: list[int], pieces: int) -> list[Lamps]:
    """Empty unless the row is of lamps, and its pieces can be shared out among the colours that one cell lists."""
    words = " ".join(cell[:_LONGEST_READ] for cell in cells)
    if not LAMP.search(words) or OF_ONE_LAMP.search(words):
        return []
    for at in (at for at in columns if at < len(cells)):
        if len(run := list(_listed(cell := cells[at][:_LONGEST_READ]))) < 2:
            continue
        counts = [int(one[1]) if one[1] else max(1, pieces // len(run)) for one in run]
        if sum(counts) == pieces and len({one[2].casefold() for one in run}) == len(run):
            before, after = cell[: run[0].start()], cell[run[-1].end() :]
            return [Lamps(at, before + one[2] + after, count) for one, count in zip(run, counts, strict=True)]
    return []


def _listed(cell: str) -> Iterator[re.Match[str]]:
    """The first colours that follow one another, each with its count if it has one."""
    end = 0
    for one in (one for one in _ONE_COLOUR.finditer(cell) if colours(one[2])):
        if end and not (_BETWEEN.fullmatch(gap := cell[end : one.start()]) or (one[1] and gap == " ")):
            return
        end = one.end()
        yield one
