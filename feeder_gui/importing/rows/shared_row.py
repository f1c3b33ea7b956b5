"""One row for several parts: "C1, C2" beside "2.2uF, 100nF", or "U1,U7" beside "ICL7660,LM393"."""

import re
from collections.abc import Sequence

from feeder_gui.importing.cell_texts.values import colours, main_quantity, starts_with_quantity
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.identity import is_makers_number
from feeder_gui.importing.rows.row_cells import Cells

_MOST_PIECES = 9  # a longer row is of one part, with its second source


def parted(cells: Cells, row: Row, designators: Sequence[str]) -> tuple[str, list[Row]]:
    """The cell that lists several parts, and a row for each designator. Both are empty for a row of one part."""
    if not 1 < len(designators) <= _MOST_PIECES:
        return "", []
    for at in (*cells.columns[Role.VALUE], *cells.columns[Role.DEVICE]) or cells.columns[Role.DESCRIPTION]:
        cell = row.cell(at)[:200]
        for between, are_unlike in _LISTS:
            if 1 < len(names := _pieces(between, cell)) <= len(designators) and are_unlike(names):
                in_step = len(names) == len(designators) and all(name.count("(") == name.count(")") for name in names)
                return cell, _in_turn(row, between, len(names)) if in_step else _each_apart(row, at, designators)
    return "", []


def _are_unlike_values(values: list[str]) -> bool:
    """Not "600R/100MHz", which is of one part."""
    found = [one for value in values if starts_with_quantity(value) and (one := main_quantity(value))]
    whole = len(found) == len(values) and not any(one.bare for one in found)
    return whole and len({one.size for one in found}) > 1 and len({one.unit for one in found} - {""}) < 2


def _are_unlike_types(types: list[str]) -> bool:
    return all(map(is_makers_number, types)) and len(set(types)) > 1


def _are_unlike_colours(names: list[str]) -> bool:
    return all(map(colours, names)) and len(set(map(colours, names))) > 1


_LISTS = (
    (re.compile(r", |,(?<!\d,)|[;/&\n]| and "), _are_unlike_values),
    # A slash is within many a number, and stands between two types that will both do, or one lamp's two colours.
    (re.compile("[,;]"), _are_unlike_types),
    (re.compile("[,;&]| and "), _are_unlike_colours),
)


def _in_turn(row: Row, between: re.Pattern[str], count: int) -> list[Row]:
    split = [pieces if len(pieces := _pieces(between, cell)) == count else [cell] * count for cell in row.cells]
    return [Row(row.number, list(own)) for own in zip(*split, strict=True)]


def _each_apart(row: Row, at: int, designators: Sequence[str]) -> list[Row]:
    """Nothing says which piece is which part."""
    before, after = row.cells[:at], row.cells[at + 1 :]
    return [Row(row.number, [*before, f"{row.cells[at]} ({name})", *after]) for name in designators]


def _pieces(between: re.Pattern[str], cell: str) -> list[str]:
    return [piece.strip() for piece in between.split(cell)]
