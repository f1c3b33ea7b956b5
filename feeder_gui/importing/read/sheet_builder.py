"""Collects a sheet cell by cell, for every format that has more than plain text, and holds each to the same limits."""

from typing import NamedTuple

from feeder_gui.importing.read.formulas import Calculator
from feeder_gui.importing.read.number_formats import is_day, plain_number, shown_number
from feeder_gui.importing.read.raw_sheet import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_LINES,
    MAX_ROWS,
    MAX_SHEETS,
    Address,
    Row,
    Sheet,
)
from feeder_gui.importing.read.tints import Tints
from feeder_gui.model.errors import InputError
from feeder_gui.model.limits import MAX_FILE_BYTES, check_limit
from feeder_gui.model.progress import Progress

_DAYS_TO_1904 = 1462
_LONGEST_COMMENT = 500
_MOST_SPANNED_CELLS = 2_000_000
_MOST_TINTED_CELLS = 100_000  # nobody colours more by hand


class Cell(NamedTuple):
    text: str
    unstruck: str | None = None  # what is left of the text, where some is struck out
    value: float | None = None
    number_format: str = ""
    formula: str = ""  # only where it has no result


def number_cell(value: float, number_format: str, from_1904: bool = False) -> Cell:
    """Workbooks from old Macs count their days from 1904."""
    if from_1904 and is_day(value + _DAYS_TO_1904, number_format):
        value += _DAYS_TO_1904
    return Cell(shown_number(value, number_format), value=value, number_format=number_format)


def runs_cell(runs: list[tuple[str, bool]]) -> Cell:
    """From pieces of text, each with whether it is struck out."""
    text = "".join(piece for piece, _ in runs)
    if not any(struck and piece.strip() for piece, struck in runs):
        return Cell(text)
    left = "".join(piece for piece, struck in runs if not struck)
    return Cell(text, left.strip() if any(map(str.isalnum, left)) else "")  # commas alone are nothing


class Budget:
    """What all the sheets of one file may come to. A few bytes can repeat a cell, or a long text, a million times."""

    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self._sheets = self._cells = self._characters = self._spanned = 0

    def count_sheet(self) -> None:
        self._sheets += 1
        check_limit(self._sheets, MAX_SHEETS, "sheets")

    def count_cells(self, cells: int, characters: int = 0) -> None:
        self._cells, self._characters = self._cells + cells, self._characters + characters
        if self._cells > MAX_CELLS:
            raise InputError(f"too many cells: the limit is {MAX_CELLS:,}")
        if self._characters > MAX_FILE_BYTES:
            raise InputError(f"too much text in its cells: the limit is {MAX_FILE_BYTES:,} characters")

    def count_spanned(self, cells: int) -> None:
        self._spanned += cells
        if self._spanned > _MOST_SPANNED_CELLS:
            raise InputError(f"too many merged or hidden cells: the limit is {_MOST_SPANNED_CELLS:,}")


class SheetBuilder:
    """Rows count from 1 and columns from 0, as in an `Address`."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._rows: dict[int, list[str]] = {}
        self._values: dict[Address, float] = {}
        self._numbers: dict[Address, str] = {}
        self._struck: dict[Address, str] = {}
        self._formulas: dict[Address, Cell] = {}
        self._merges: list[tuple[range, range]] = []
        self._hidden_rows: list[range] = []
        self._hidden_columns: set[int] = set()
        self._comments: dict[int, str] = {}
        self._tints: dict[int, dict[int, Tints]] = {}
        self._tinted = 0

    def put(self, row: int, column: int, cell: Cell) -> None:
        if not cell.formula and not cell.text.strip():
            return
        if column >= MAX_COLUMNS:
            raise InputError(f"row {row}: too many columns: the limit is {MAX_COLUMNS:,}")
        cells = self._rows.get(row) or self._new_row(row)
        missing = max(column + 1 - len(cells), 0)
        self._budget.count_cells(missing or 1, len(cell.text))
        cells += [""] * missing
        cells[column] = cell.text
        if cell.formula:
            self._formulas[row, column] = cell
        elif cell.unstruck is not None:
            self._struck[row, column] = cell.unstruck
        if cell.value is not None:
            self._values[row, column] = cell.value
            if (plain := plain_number(cell.value, cell.number_format)) != cell.text:
                self._numbers[row, column] = plain

    def tint(self, row: int, column: int, tints: Tints) -> None:
        if tints and self._tinted < _MOST_TINTED_CELLS:
            self._tinted += 1
            self._tints.setdefault(row, {})[column] = tints

    def merge(self, rows: range, columns: range) -> None:
        self._merges.append((rows, columns))

    def comment(self, row: int, text: str) -> None:
        self._comments[row] = f"{self._comments.get(row, '')} {text[:_LONGEST_COMMENT]}".strip()[:_LONGEST_COMMENT]

    def hide_rows(self, rows: range) -> None:
        self._hidden_rows.append(rows)

    def hide_columns(self, columns: range) -> None:
        self._hidden_columns.update(range(max(columns.start, 0), min(columns.stop, MAX_COLUMNS)))

    def sheet(self, name: str, hidden: bool = False) -> Sheet:
        uncalculated = self._calculate()
        merged = self._covered_cells()
        rows = [Row(number, cells) for number, cells in sorted(self._rows.items()) if any(cells)]
        width = max((len(row.cells) for row in rows), default=0)
        return Sheet(
            name,
            rows,
            hidden=hidden,
            hidden_rows=frozenset(row for span in self._hidden_rows for row in self._filled(span)),
            hidden_columns=frozenset(column for column in self._hidden_columns if column < width),
            struck=self._struck,
            merged=merged,
            uncalculated=uncalculated,
            numbers=self._numbers,
            comments=self._comments,
            tints=self._tints if self._tinted < _MOST_TINTED_CELLS else {},
        )

    def _new_row(self, row: int) -> list[str]:
        if not 1 <= row <= MAX_LINES:
            raise InputError(f"sheet too large: the limit is {MAX_LINES:,} rows")
        if len(self._rows) == MAX_ROWS:
            raise InputError(f"too many rows: the limit is {MAX_ROWS:,}")
        if len(self._rows) % 1000 == 0:
            self._budget.progress(0)
        return self._rows.setdefault(row, [])

    def _filled(self, span: range) -> list[int]:
        """A span may reach to the end of the sheet."""
        rows = range(span.start, min(span.stop, MAX_LINES + 1))
        self._budget.count_spanned(min(len(rows), len(self._rows)))
        if len(rows) > len(self._rows):
            return [row for row in self._rows if row in rows]
        return [row for row in rows if row in self._rows]

    def _calculate(self) -> dict[Address, str]:
        """Fills in the formulas that can be worked out, and gives the others."""
        formulas = {address: cell.formula for address, cell in self._formulas.items()}
        calculator = Calculator(self._rows, self._values, formulas)
        results = {address: calculator.result(address) for address in formulas}
        for address, value in results.items():
            if value is not None:
                cell = number_cell(value, self._formulas[address].number_format)
                self.put(*address, cell._replace(unstruck=self._formulas[address].unstruck))
        return {address: formulas[address] for address, value in results.items() if value is None}

    def _covered_cells(self) -> dict[Address, Address]:
        """What a covered cell still holds cannot be seen, so it is dropped."""
        covered = {}
        width = max(map(len, self._rows.values()), default=0)
        for rows, columns in self._merges:
            anchor, spanned = (rows.start, columns.start), range(columns.start, min(columns.stop, width))
            shows = any(self._rows.get(rows.start, [])[columns.start : columns.start + 1])
            for row in self._filled(rows) if shows else ():
                self._budget.count_spanned(len(spanned))
                for column in (column for column in spanned if (row, column) != anchor):
                    covered[row, column] = anchor
                    self._clear(row, column)
        return covered

    def _clear(self, row: int, column: int) -> None:
        if column < len(self._rows[row]):
            self._rows[row][column] = ""
        self._struck.pop((row, column), None)
        self._numbers.pop((row, column), None)
