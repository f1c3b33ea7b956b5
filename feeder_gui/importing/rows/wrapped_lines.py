"""Lines that go on with the row above them, and are no rows of their own."""

from itertools import zip_longest

from feeder_gui.importing.cell_texts.not_fitted import is_mark
from feeder_gui.importing.cell_texts.values import has_value
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.identity import has_digit, is_makers_number, without_ratings
from feeder_gui.importing.rows.row_cells import Cells

_IN_WORDS = (Role.DESCRIPTION, Role.VALUE, Role.DEVICE, Role.RATING, Role.NOTE, "")
_LONGEST_CELL = 1000  # a longer one has had all the lines that could matter


def adds_to(cells: Cells, above: Row, row: Row) -> bool:
    """It counts nothing, is set in from the left, and holds ratings, a mark, or the number that the row lacks."""
    filled = [(at, cell.strip()) for at, cell in enumerate(row.cells) if cell.strip()]
    start = next(at for at, cell in enumerate(above.cells) if cell.strip())
    if not 0 < len(filled) < 3 or filled[0][0] <= start or filled[-1][0] >= len(cells.table.roles):
        return False
    return all(_goes_on(cells.table.roles[at], above.cell(at).strip(), cell) for at, cell in filled)


def _goes_on(role: str, before: str, cell: str) -> bool:
    if role == Role.NUMBER:
        return not before and is_makers_number(cell)
    rated = has_digit(cell) and without_ratings(cell) != cell and not (has_value(cell) and has_value(before))
    return role in _IN_WORDS and len(before) < _LONGEST_CELL and (rated or (is_mark(cell) and bool(before)))


def joined(row: Row, more: Row) -> Row:
    pairs = zip_longest(row.cells, more.cells, fillvalue="")
    return Row(row.number, [f"{one} {other}".strip() for one, other in pairs])
