"""A page may hold several tables, one under another or side by side, each with its own headings."""

import re
from itertools import pairwise

from feeder_gui.importing.cell_texts.section_titles import MOST_TITLE_WORDS
from feeder_gui.importing.columns.header_row import THREE_KNOWN, body_start, is_data, lists_parts
from feeder_gui.importing.columns.headings import HEADER_SEARCH_ROWS, header_score, reduced, role_of
from feeder_gui.importing.columns.roles import COUNTING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, Row, Sheet

_MOST_TABLES = 20
_RULE = re.compile(r"[-=+:| ]*---[-=+:| ]*")
_DIGIT = re.compile(r"\d{2}|(?<![^\W\d][ _])\d")  # but not the 1 of "Supplier 1"
_NAMING = {Role.NUMBER, Role.VALUE, Role.NAME, Role.DESCRIPTION}


def tables_in(sheet: Sheet) -> list[Sheet]:
    """Headings that are only repeated, as on each page of a printed list, start no table."""
    starts: list[int] = []
    filled = False  # whether the table so far has a row of data
    for at, row in enumerate(sheet.rows):
        if not _is_header(sheet.rows, at):
            filled = filled or (bool(starts) and _is_filled(row))
        elif not filled:
            starts = starts or ([0, at] if _are_unheaded_parts(sheet.rows[:at]) else [at])
        elif not _same_columns(row, sheet.rows[starts[-1]]) and len(starts) < _MOST_TABLES:
            starts.append(at)
            filled = False
    if len(starts) < 2:
        return _side_by_side(sheet)
    cuts = [0, *(at - bool(_title(sheet.rows[at - 1])) for at in starts[1:]), len(sheet.rows)]
    first, *later = (sheet._replace(rows=sheet.rows[start:end]) for start, end in pairwise(cuts))
    return [first, *(one._replace(name=_title(one.rows[0]) or f"From row {one.rows[0].number}") for one in later)]


def _are_unheaded_parts(above: list[Row]) -> bool:
    """Or under headings that are not known."""
    headed = (header_score(row.cells[:MAX_COLUMNS]) >= THREE_KNOWN for row in above[:HEADER_SEARCH_ROWS])
    return lists_parts(above) and not any(headed)


def _side_by_side(sheet: Sheet) -> list[Sheet]:
    """Headings come again further right, and count again. Each cell keeps its column, and so its look."""
    start = body_start(sheet.rows)
    names = [reduced(cell[:80]) for cell in sheet.rows[start - 1].cells[:MAX_COLUMNS]] if start else []
    first = next((at for at, name in enumerate(names) if name), 0)
    opening = _kinds(names[first : first + 2])
    lefts = [at for at in range(first, len(names) - 1) if _kinds(names[at : at + 2]) == opening]
    lefts = max(lefts, _after_gaps(names, sheet.rows[start:]), key=len)
    blocks = list(pairwise([*lefts, MAX_COLUMNS]))
    counting = (not COUNTING_ROLES.isdisjoint(map(role_of, names[left:right])) for left, right in blocks)
    if not 1 < len(blocks) <= _MOST_TABLES or not all(counting):
        return [sheet]
    return [_block(sheet, left, right) for left, right in blocks]


def _kinds(names: list[str]) -> list[str]:
    """Beside a quantity, "Value" in one table is what "Part" is in the next."""
    roles = list(map(role_of, names))
    counted = Role.QUANTITY in roles
    return [Role.NAME if counted and role in _NAMING else name for role, name in zip(roles, names, strict=True)]


def _after_gaps(names: list[str], body: list[Row]) -> list[int]:
    """Tables with other headings stand an empty column apart, and each has a quantity and a name of its own."""
    empty = [at for at, name in enumerate(names) if not name and not any(row.cell(at).strip() for row in body[:300])]
    lefts = [at for at, name in enumerate(names) if name and (not at or at - 1 in empty)]
    roles = [set(map(role_of, names[left:right])) for left, right in pairwise([*lefts, MAX_COLUMNS])]
    whole = all(Role.QUANTITY in own and not _NAMING.isdisjoint(own) and Role.DESIGNATORS not in own for own in roles)
    return lefts if whole else []


def _block(sheet: Sheet, left: int, right: int) -> Sheet:
    rows = (Row(row.number, [""] * left + row.cells[left:right]) for row in sheet.rows)
    name = f"{sheet.name} from column {left + 1}" if sheet.name else f"From column {left + 1}"
    return sheet._replace(
        name=name, rows=[row for row in rows if "".join(row.cells).strip()], separator="", beside=True
    )


def _is_header(rows: list[Row], at: int) -> bool:
    cells = rows[at].cells[:MAX_COLUMNS]
    if _DIGIT.search("|".join(cells)) or not _is_filled(rows[at]) or is_data(rows[at]):
        return False
    underlined = at + 1 < len(rows) and _RULE.fullmatch("".join(rows[at + 1].cells)[:2000])
    return bool(underlined) or header_score(cells) >= THREE_KNOWN


def _is_filled(row: Row) -> bool:
    return sum(any(map(str.isalnum, cell[:50])) for cell in row.cells[:MAX_COLUMNS]) > 1


def _same_columns(one: Row, other: Row) -> bool:
    first, second = ([role_of(cell) or reduced(cell[:80]) for cell in row.cells] for row in (one, other))
    return all(a == b or not (a and b) for a, b in zip(first, second, strict=False))


def _title(row: Row) -> str:
    text = " ".join(row.cells).strip("#*: ")
    return text if sum(map(bool, row.cells)) == 1 and len(text.split()) <= MOST_TITLE_WORDS else ""
