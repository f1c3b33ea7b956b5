"""One row for several parts, each cell listing them in the same order: "C1, C2" beside "2.2uF, 100nF"."""

import re

from feeder_gui.importing.cell_texts.values import is_one_quantity, quantities
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.row_cells import Cells

_BETWEEN = re.compile(r", |[;/&\n]| and ")


def parted(cells: Cells, row: Row, designators: int) -> list[Row]:
    """A row for each designator, where the value lists as many different ones. Otherwise empty."""
    if not 1 < designators < 10 or len(values := _pieces(cells.first(row, Role.VALUE)[:200])) != designators:
        return []
    found = [quantities(value)[0] for value in values if is_one_quantity(value)]
    if len(found) < designators or any(one.bare for one in found) or len({one.size for one in found}) < 2:
        return []
    if len({one.unit for one in found} - {""}) > 1:
        return []  # as "600R/100MHz" is of one part
    split = [pieces if len(pieces := _pieces(cell)) == designators else [cell] * designators for cell in row.cells]
    return [Row(row.number, list(own)) for own in zip(*split, strict=True)]


def _pieces(cell: str) -> list[str]:
    return [piece.strip() for piece in _BETWEEN.split(cell)]
