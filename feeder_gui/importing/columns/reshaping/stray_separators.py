"""Rows of a text file that have too many cells, because a cell without quotes holds the separator."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations
from math import log

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.cell_texts.one_designator import is_usual, letters_of
from feeder_gui.importing.cell_texts.part_numbers import is_link
from feeder_gui.importing.cell_texts.ratings import is_ratings
from feeder_gui.importing.cell_texts.values import has_value
from feeder_gui.importing.columns.column_profile import is_common_listing, is_listing
from feeder_gui.importing.columns.headings import role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row, Sheet
from feeder_gui.model.part_names import tidy

# Beyond these the ways to join a row's cells are too many to try, and the file is no table with a slip in it.
_MOST_STRAYS, _MOST_COLUMNS, _MOST_ROWS = 3, 16, 200
_SAMPLE_ROWS, _LONGEST_LIST = 100, 400
_ONE_PLACE = re.compile(r"[A-Z]{1,3}[1-9]\d{0,2}")
_UNSEEN = 0.2  # the weight of a look that no other cell of the column has. Each that has it counts 1
_LEAST_LEAD = log(2)  # the best way must be twice as likely as the next


def with_strays_joined(sheet: Sheet, start: int) -> Sheet:
    """A row is mended where one way of joining its cells makes it most like the others.

    Beside a reel size none is, since "10,000" may be a count or two of them.
    """
    rows, roles = sheet.rows[start:], [role_of(tidy(cell)) for cell in sheet.rows[start - 1].cells]
    width = len(roles)
    if Role.DESIGNATORS not in roles:
        roles = [Role.DESIGNATORS if _holds_lists(role, at, rows) else role for at, role in enumerate(roles)]
    if Role.REEL_SIZE in roles or Role.DESIGNATORS not in roles:
        return sheet
    counted_first = rows if Role.QUANTITY in roles[: roles.index(Role.DESIGNATORS)] else []
    mended = {row.number: new for row in counted_first if (new := _with_its_list(row, roles, sheet.separator))}
    spilled = [row for row in rows if len(row.cells) > width and any(map(str.strip, row.cells[width:]))]
    if 0 < len(spilled) <= min(_MOST_ROWS, len(rows) / 2) and 1 < width <= _MOST_COLUMNS:
        whole = [row for row in rows if len(row.cells) == width][:_SAMPLE_ROWS]
        looks = [Counter(_look(row.cells[at]) for row in whole) for at in range(width)]
        mended |= {row.number: new for row in spilled if (new := _mended(row, looks, roles, sheet.separator)) != row}
    if not mended:
        return sheet
    return sheet._replace(rows=[mended.get(row.number, row) for row in sheet.rows], rejoined=frozenset(mended))


def _holds_lists(role: str, at: int, rows: list[Row]) -> bool:
    """Under "Parts" or "Ref", only the cells tell."""
    sample = rows[:_SAMPLE_ROWS] if role in (Role.NAME, Role.REFERENCE) else []
    return 3 * sum(bool(is_common_listing(row.cell(at).strip()[:_LONGEST_LIST])) for row in sample) > len(sample) > 0


def _with_its_list(row: Row, roles: Sequence[str], separator: str) -> Row | None:
    """Where the quantity comes first, it shows how many cells the designators have taken, however many they are."""
    at = roles.index(Role.DESIGNATORS)
    if len(row.cells) <= at + 1:
        return None
    count = whole_number(row.cells[roles.index(Role.QUANTITY)].strip()) or 0
    cells, shifts = row.cells, range(_MOST_STRAYS + 1 if Role.VALUE in roles[:at] else 1)
    shift = next((shift for shift in shifts if _starts_a_list(row.cell(at + shift).strip())), 0)
    if count + shift < 2:
        return None
    start, end = at + shift, at + shift + count
    if end > len(cells) or not all(_is_one_place(cell) for cell in cells[start:end]) or _is_one_place(row.cell(end)):
        return None
    value = roles.index(Role.VALUE) if shift else 0
    joined = f"{separator} ".join(cells[value : value + shift + 1])
    return Row(
        row.number,
        [*cells[:value], joined, *cells[value + shift + 1 : start], ", ".join(cells[start:end]), *cells[end:]],
    )


def _starts_a_list(cell: str) -> bool:
    return bool(is_listing(cell[:_LONGEST_LIST])) and not (is_ratings(cell) or is_standard(cell))


def _is_one_place(cell: str) -> bool:
    return bool(_ONE_PLACE.fullmatch(cell.strip())) and not is_standard(cell)


def _mended(row: Row, looks: list[Counter[str]], roles: Sequence[str], separator: str) -> Row:
    if len(row.cells) - len(looks) > _MOST_STRAYS:
        return row
    ways = [cells for cells in _ways(row.cells, len(looks), separator) if _counts(cells, roles, row)]
    scored = sorted(((_likelihood(cells, looks), cells) for cells in ways), reverse=True)
    unclear = not scored or (len(scored) > 1 and scored[0][0] - scored[1][0] < _LEAST_LEAD)
    return row if unclear else Row(row.number, scored[0][1])


def _ways(cells: list[str], width: int, separator: str) -> Iterator[list[str]]:
    """A separator inside a text has text on both sides."""
    joints = [at for at in range(1, len(cells)) if cells[at - 1].strip() and cells[at].strip()]
    for strays in combinations(joints, len(cells) - width):
        joined: list[str] = []
        for at, cell in enumerate(cells):
            joined.append(_joined(joined.pop(), cell, separator) if at in strays else cell)
        yield joined


def _joined(before: str, after: str, separator: str) -> str:
    decimal = before.rpartition(" ")[2].isdecimal() and after[0].isdigit()
    return before + separator + " " * (not decimal) + after


def _counts(cells: list[str], roles: Sequence[str], row: Row) -> bool:
    """The designators and the quantity are what they should be. Only the quantity can show that a list was cut."""
    listing = cells[at := roles.index(Role.DESIGNATORS)]
    quantity = whole_number(cells[roles.index(Role.QUANTITY)].strip()) if Role.QUANTITY in roles else None
    names = re.split(" ?[,;] ?", listing.strip()[:_LONGEST_LIST])
    counted = (quantity is not None or Role.QUANTITY not in roles) if listing in row.cells else quantity == len(names)
    after = "".join(cells[at + 1 : at + 2]).split(",")[0].strip()
    goes_on = is_usual(after) and letters_of(after) == letters_of(names[-1]) and not is_standard(after)
    return counted and all(map(is_listing, names)) and not goes_on


def _likelihood(cells: list[str], looks: list[Counter[str]]) -> float:
    return sum(log(seen[_look(cell)] or _UNSEEN) for cell, seen in zip(cells, looks, strict=True))


def _look(cell: str) -> str:
    cell = cell.strip()[:200]
    if not cell or is_link(cell):
        return "link" if cell else ""
    if is_standard(cell) and " " not in cell:
        return "case"
    if cell.isdecimal() or cell[0].isdigit():
        return "count" if cell.isdecimal() else "figure"
    return "designators" if is_listing(cell) and not has_value(cell) else "words" if " " in cell else "word"
