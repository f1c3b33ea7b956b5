"""Small tables under a list of parts that are about something else: prices by the batch, or revisions."""

import re
from collections.abc import Iterator

from feeder_gui.importing.cell_texts.counts import is_price
from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.cell_texts.values import has_digit
from feeder_gui.importing.columns.column_profile import is_common_listing
from feeder_gui.importing.columns.headings import role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row

_FIGURE = re.compile(r"[-+]?[\d.,' ]+%?")
_DATE = re.compile(r"(?:19|20)\d\d[-./][01]?\d[-./][0-3]?\d|[0-3]?\d[-./][0-3]?\d[-./](?:19|20)\d\d")
_MOST_ROWS = 30


def rows_of_other_tables(body: list[Row]) -> frozenset[int]:
    """Their numbers. Each follows a gap or a title, with headings over rows of figures alone or of dated entries."""
    later = (block for block in _blocks(body) if block[0] is not body[0] and 1 < len(block) <= _MOST_ROWS)
    return frozenset(row.number for block in later if _is_another_table(block) for row in block)


def _blocks(rows: list[Row]) -> Iterator[list[Row]]:
    start = 0
    for at, row in enumerate(rows):
        if at + 1 == len(rows) or rows[at + 1].number > row.number + 1 or sum(map(bool, rows[at + 1].cells)) == 1:
            yield rows[start : at + 1]
            start = at + 1


def _is_another_table(block: list[Row]) -> bool:
    lines = [[cell for cell in (cell[:200].strip() for cell in row.cells) if cell] for row in block]
    headings, *rows = lines[1:] if len(lines[0]) == 1 else lines  # under a title
    if len(headings) < 2 or not rows or any(map(has_digit, headings)):
        return False
    costed = all(len(cells) > 3 and _is_figures(cells[1:]) and not has_digit(cells[0]) for cells in rows)
    return (costed and role_of(headings[0]) == Role.UNUSED) or all(map(_is_figures, rows)) or all(map(_is_dated, rows))


def _is_figures(cells: list[str]) -> bool:
    """A resistor and its count may be two bare figures too, but never with a price's decimals."""
    figures = all(_FIGURE.fullmatch(cell) or is_price(cell) or says_total(cell) for cell in cells)
    return figures and not all(map(str.isdecimal, cells))


def _is_dated(cells: list[str]) -> bool:
    """An order has a date too, but further to the right."""
    return any(map(_DATE.fullmatch, cells[:2])) and len(cells) < 6 and not any(map(is_common_listing, cells[:2]))
