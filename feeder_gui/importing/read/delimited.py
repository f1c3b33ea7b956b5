"""Text whose cells are set apart by commas, semicolons, tabs or bars."""

import csv
import re
from collections.abc import Iterator

from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.model.errors import InputError

SEPARATORS = ("\t", ";", ",", "|", "!")  # of two that fit alike the first wins, as commas are also decimal marks
_MOST_LINES_IN_A_ROW = 200
_MOST_LINES_READ_AGAIN = 500_000


def split_delimited(lines: list[str], separator: str) -> Iterator[Row]:
    """Standard CSV where a row is that, and a forgiving reading of the line where it is not."""
    feed = _Feed(lines)
    reader = csv.reader(feed, delimiter=separator, strict=True, skipinitialspace=True)
    read_again = width = 0
    while (start := feed.start_row()) < len(lines):
        try:
            cells = next(reader)
        except csv.Error:
            cells = None
        if cells is None or _swallowed_rows(lines[start : feed.position], separator, len(cells)):
            read_again += feed.position - start
            if read_again > _MOST_LINES_READ_AGAIN:
                raise InputError(f"row {start + 1}: too many quotes are opened and never closed")
            feed.position = start + 1
            cells = _split_loosely(lines[start], separator)
        if len(cells) == 1 and lines[start].startswith('"') and '""' in lines[start]:
            # Excel quotes a whole line that it took for one cell.
            inner = _split_loosely(cells[0], separator)
            cells = inner + [""] * (width - len(inner)) if width / 2 < len(inner) <= width else cells
        width = len(cells) if len(cells) > 1 else width
        yield Row(start + 1, cells)


def ends_inside_quotes(line: str, separator: str) -> bool:
    last = line.rpartition('"')[0].rstrip(" ")
    return line.count('"') % 2 == 1 and (not last or last.endswith(separator))


class _Feed:
    """Lines for the CSV reader, which can be wound back."""

    def __init__(self, lines: list[str]) -> None:
        self._lines = lines
        self._end = self.position = 0

    def start_row(self) -> int:
        self._end = min(len(self._lines), self.position + _MOST_LINES_IN_A_ROW)
        return self.position

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> str:
        if self.position >= self._end:
            raise StopIteration
        self.position += 1
        return self._lines[self.position - 1] + "\n"


def _swallowed_rows(lines: list[str], separator: str, width: int) -> bool:
    """A stray quote makes one cell of several rows. Those lines are each as wide as a row."""
    return len(lines) > 1 and width > 1 and all(line.count(separator) >= width - 1 for line in lines)


def _split_loosely(line: str, separator: str) -> list[str]:
    """Only a quote before a separator closes a cell, so an inch mark stays in it: "1.8" LCD, blue"."""
    closing = re.compile(f'" *(?:{re.escape(separator)}|$)')
    cells, at, closable = [], 0, True
    while at <= len(line):
        while line.startswith(" ", at):
            at += 1
        if closable and line.startswith('"', at):
            if end := closing.search(line, at + 1):
                cells.append(line[at + 1 : end.start()].replace('""', '"'))
                at = end.end() + (not end[0].endswith(separator))
                continue
            closable = False
        stop = line.find(separator, at)
        stop = len(line) if stop < 0 else stop
        cells.append(line[at:stop])
        at = stop + 1
    return cells
