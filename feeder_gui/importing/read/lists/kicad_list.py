"""The list that KiCad wrote until 2013. It gives every piece twice: by reference, and then by value."""

import re
from itertools import groupby

from feeder_gui.importing.cell_texts.one_designator import is_usual
from feeder_gui.importing.read.raw_sheet import Row, Sheet, filled_rows
from feeder_gui.importing.read.text_sheet import text_lines
from feeder_gui.model.progress import Progress

_SIGN = re.compile(r".{0,20}?eeschema\s\(.*?[\r\n]\s*#[^\r\n]*\s*[\r\n]\|\s", re.I | re.S)
_WHERE_DRAWN = re.compile(r"\s(?:\((?:Sheet|Loc)\s|Loc\s/).*")


def is_kicad_list(text: str) -> bool:
    return bool(_SIGN.match(text[:1000]))


def kicad_sheet(text: str, progress: Progress) -> Sheet:
    """Of the first listing. Its titles are in the user's language, so the cells show which of the two it is."""
    lines = [(number, line) for number, line in enumerate(text_lines(text), 1) if line.strip()]
    listings = (list(own) for listed, own in groupby(lines, key=lambda pair: pair[1][0] == "|") if listed)
    rows = [Row(number, line[1:].split(";")) for number, line in next(listings, [])]
    words = [_WHERE_DRAWN.sub("", row.cells[0][:500]).split() or [""] for row in rows]
    by_value = sum(is_usual(own[-1]) for own in words) > sum(is_usual(own[0]) for own in words)
    pieces = (
        Row(row.number, [own.pop(-1 if by_value else 0), " ".join(own), *row.cells[1:]])
        for row, own in zip(rows, words, strict=True)
    )
    fields = [f"Field {number}" for number in range(1, len(rows[0].cells) if rows else 0)]
    return Sheet("", filled_rows([Row(lines[1][0], ["Designator", "Value", *fields]), *pieces], progress))
