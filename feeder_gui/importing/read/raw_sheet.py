"""Cells as they stand in a file, before anything is known of their meaning."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from feeder_gui.importing.read.tints import Tint, Tints
from feeder_gui.model.errors import InputError
from feeder_gui.model.progress import Progress
from feeder_gui.model.schema.field import quoted

MAX_LINES = 1_048_576  # as many as Excel has, empty ones included
MAX_ROWS = 200_000
MAX_COLUMNS = 1_000
MAX_CELLS = 5_000_000
MAX_LINE_CHARACTERS = 1_000_000
MAX_SHEETS = 200

Address = tuple[int, int]  # a row's number, and an index into its cells
_NONE: Mapping[Address, Any] = MappingProxyType({})


class Row(NamedTuple):
    number: int  # as an editor or Excel shows it
    cells: list[str]

    def cell(self, column: int) -> str:
        """Empty past the row's end."""
        return self.cells[column] if column < len(self.cells) else ""

    def with_cell(self, column: int, cell: str) -> "Row":
        return Row(self.number, [*self.cells[:column], cell, *self.cells[column + 1 :]])


class Legend(NamedTuple):
    """A note, with the colours that it shows."""

    row: int
    text: str
    tints: frozenset[Tint]
    sheet: str = ""  # where it is on another than the parts

    @property
    def where(self) -> str:
        return f"row {self.row} of {quoted(self.sheet)}" if self.sheet else f"row {self.row}"


class Sheet(NamedTuple):
    """Each cell is the text that it shows. Hidden and struck-out cells are there too: the later fields say which."""

    name: str  # empty for a text file
    rows: list[Row]  # without the empty ones
    separator: str = ""  # of a text file, where an unquoted one can shift the cells
    hidden: bool = False
    guessed_encoding: str = ""
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    struck: Mapping[Address, str] = _NONE  # what is left of a cell without its struck-out text
    merged: Mapping[Address, Address] = _NONE  # from each empty cell that a merged one covers, to that one
    uncalculated: Mapping[Address, str] = _NONE  # the formulas of cells that are empty for want of a result
    numbers: Mapping[Address, str] = _NONE  # the plain value of a number that may be misread as shown: 5,000 or 0.125
    comments: Mapping[int, str] = MappingProxyType({})  # those on a row's cells, by its number
    rejoined: frozenset[int] = frozenset()  # rows in which a separator was taken for part of a cell
    beside: bool = False  # it is one of several tables that stand side by side
    turned: bool = False  # the file has a part in each column, and `rows` are those columns
    tints: Mapping[int, Mapping[int, Tints]] = MappingProxyType({})  # by row and column, of empty cells too
    legends: tuple[Legend, ...] = ()  # those that stood beside the table, and were taken out of its rows

    def legend(self, row: int, text: str) -> Legend:
        """Of a row that is a note."""
        return Legend(row, text, frozenset(tint.whole for cell in self.tints.get(row, {}).values() for tint in cell))

    def plain(self, row: Row, column: int) -> str:
        """The cell to read a count or a measure from. A name is read as it is shown."""
        return self.numbers.get((row.number, column)) or row.cell(column)


def filled_rows(rows: Iterable[Row], progress: Progress) -> list[Row]:
    """Drops empty rows, and refuses a table that is too large while it is still being read."""
    kept: list[Row] = []
    cells = 0
    for count, row in enumerate(rows):
        if count % 1000 == 0:
            progress(0)
        if not "".join(row.cells).strip():
            continue
        kept.append(row)
        cells += len(row.cells)
        if len(kept) > MAX_ROWS:
            raise InputError(f"too many rows: the limit is {MAX_ROWS:,}")
        if cells > MAX_CELLS:
            raise InputError(f"too many cells: the limit is {MAX_CELLS:,}")
        if any(row.cells[MAX_COLUMNS:]):
            raise InputError(f"row {row.number}: too many columns: the limit is {MAX_COLUMNS:,}")
    return kept
