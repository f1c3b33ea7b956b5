"""The list tables of a reStructuredText page, in which a row is a bullet and its cells are bullets within it."""

import re
from collections.abc import Iterator

from feeder_gui.importing.read.raw_sheet import MAX_SHEETS, Row, Sheet, filled_rows
from feeder_gui.importing.read.text_sheet import text_lines
from feeder_gui.model.limits import check_limit
from feeder_gui.model.progress import Progress

_START = ".. list-table::"
_LONGEST_CELL = 32_767  # as in Excel
_CELL = re.compile(r"\s+(\* +)?-(?: +(.*))?")
_LINK = re.compile(r"`([^`<]{1,300}?) ?<[^`>]{1,1000}>`_+")


def rst_sheets(text: str, progress: Progress) -> Iterator[Sheet]:
    check_limit(text.count(_START), MAX_SHEETS, "tables")
    lines = text_lines(text) if _START in text else []
    for start in (at for at, line in enumerate(lines, 1) if line.lstrip().startswith(_START)):
        if rows := filled_rows(_rows(lines, start), progress):
            yield Sheet("", rows)


def _rows(lines: list[str], start: int) -> Iterator[Row]:
    """The table ends at the first line that is not indented more than its start."""
    row, margin = None, _indent(lines[start - 1])
    for at in range(start, len(lines)):
        if not (line := lines[at].rstrip()):
            continue
        if _indent(line) <= margin:
            break
        if (cell := _CELL.fullmatch(line)) and cell[1]:
            yield from [row] if row else []
            row = Row(at + 1, [])
        if row and cell:
            row.cells.append(_LINK.sub(r"\1", cell[2] or ""))
        elif row and len(row.cells[-1]) < _LONGEST_CELL:
            row.cells[-1] += f" {line.strip()}"
    yield from [row] if row else []


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
