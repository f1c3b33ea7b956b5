"""Sheets that are not laid out with a part on each row: those with a part in each column, and matrices of counts."""

from itertools import zip_longest

from feeder_gui.importing.columns.headings import header_score, role_of
from feeder_gui.importing.columns.reshaping.count_matrix import matrix_as_list
from feeder_gui.importing.columns.roles import COUNTING_ROLES
from feeder_gui.importing.read.raw_sheet import Row, Sheet

_MOST_FIELDS = 25  # rows of a sheet that has a part in each column
_MOST_ROWS = 300  # of a matrix, which is kept by hand


def with_a_part_to_a_row(sheet: Sheet) -> Sheet:
    """Unchanged, unless it is laid out otherwise. One with hidden or struck-out cells would lose what they say."""
    if len(sheet.rows) > _MOST_ROWS or sheet.struck or sheet.hidden_rows or sheet.hidden_columns:
        return sheet
    rows = [Row(row.number, [cell.strip() for cell in row.cells]) for row in sheet.rows]
    if turned := _transposed(rows):
        return _with_rows(sheet, turned)._replace(turned=True)
    if listed := matrix_as_list(rows):
        return _with_rows(sheet, listed)
    return sheet


def _with_rows(sheet: Sheet, rows: list[Row]) -> Sheet:
    """Without all that goes by a cell's address."""
    return Sheet(sheet.name, rows, hidden=sheet.hidden, guessed_encoding=sheet.guessed_encoding, legends=sheet.legends)


def _transposed(rows: list[Row]) -> list[Row]:
    """The first column has the headings, of which one counts. The new rows have the numbers of the columns."""
    left = min(next((at for at, cell in enumerate(row.cells) if cell), 0) for row in rows)
    notes = [row.cells[left] for row in rows if not any(row.cells[left + 1 :])]
    rows = [Row(row.number, row.cells[left:]) for row in rows if any(row.cells[left + 1 :])]
    headings = list(dict.fromkeys(row.cells[0] for row in rows))
    if not 1 < len(rows) <= _MOST_FIELDS or COUNTING_ROLES.isdisjoint(map(role_of, headings)):
        return []
    known, across = sum(bool(role_of(heading)) for heading in headings), max(header_score(row.cells) for row in rows)
    if (
        2 * known <= len(headings)
        or header_score(headings) <= across
        or min(sum(map(bool, row.cells)) for row in rows[:2]) < 3
    ):
        return []
    blocks = [rows[at : at + len(headings)] for at in range(0, len(rows), len(headings))]  # a long one may be cut up
    if any([row.cells[0] for row in block] != headings for block in blocks):
        return []
    columns = (cells for block in blocks for cells in zip_longest(*(row.cells[1:] for row in block), fillvalue=""))
    lines = (headings, *columns, *([note] for note in notes))
    return [Row(number, list(cells)) for number, cells in enumerate(lines, left + 1) if any(cells)]
