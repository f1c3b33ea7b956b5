"""Sheets that are not laid out with a part on each row: those with a part in each column, and matrices of counts."""

from collections.abc import Iterator
from itertools import zip_longest

from feeder_gui.importing.cell_texts.case_names import is_case_alone, is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder, is_value_or_number
from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.cell_texts.values import is_one_quantity
from feeder_gui.importing.columns.headings import header_score, role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row, Sheet

_MOST_FIELDS = 25  # rows of a sheet that has a part in each column
_MOST_ROWS = 300  # of a matrix, which is kept by hand
_TITLE_ROWS = 5
_COUNTING = {Role.QUANTITY, Role.DESIGNATORS, Role.REFERENCE}


def with_a_part_to_a_row(sheet: Sheet) -> Sheet:
    """Unchanged, unless it is laid out otherwise. One with hidden or struck-out cells would lose what they say."""
    if len(sheet.rows) > _MOST_ROWS or sheet.struck or sheet.hidden_rows or sheet.hidden_columns:
        return sheet
    rows = [Row(row.number, [cell.strip() for cell in row.cells]) for row in sheet.rows]
    if turned := _transposed(rows):
        return Sheet(sheet.name, turned, hidden=sheet.hidden, guessed_encoding=sheet.guessed_encoding, turned=True)
    for at, row in enumerate(rows[:_TITLE_ROWS]):
        if listed := _from_a_matrix(row, rows[at + 1 :]):
            return Sheet(sheet.name, listed, hidden=sheet.hidden, guessed_encoding=sheet.guessed_encoding)
    return sheet


def _transposed(rows: list[Row]) -> list[Row]:
    """The first column has the headings, of which one counts. The new rows have the numbers of the columns."""
    rows = [row for row in rows if any(row.cells[1:])]
    headings = [row.cells[0] for row in rows]
    if not 1 < len(rows) <= _MOST_FIELDS or _COUNTING.isdisjoint(map(role_of, headings)):
        return []
    known, across = sum(bool(role_of(heading)) for heading in headings), max(header_score(row.cells) for row in rows)
    if (
        2 * known <= len(rows)
        or header_score(headings) <= across
        or min(sum(map(bool, row.cells)) for row in rows[:2]) < 3
    ):
        return []
    columns = zip_longest(*(row.cells for row in rows), fillvalue="")
    return [Row(number, list(cells)) for number, cells in enumerate(columns, 1) if any(cells)]


def _from_a_matrix(top: Row, body: list[Row]) -> list[Row]:
    """Counts, under cases and beside values, or under parts and beside cases or the blocks of the circuit."""
    across = {at: cell for at, cell in enumerate(top.cells) if at and cell and not says_total(cell)}
    body = [row for row in body if row.cells[0] and not says_total(row.cells[0]) and any(row.cells[1:])]
    cells = [row.cell(at) for row in body for at in across]
    if len(across) < 2 or len(body) < 2 or not all(map(_is_a_count, cells)):
        return []
    if all(map(_is_a_case, across.values())) and not any(_is_a_case(row.cells[0]) for row in body):
        listed = [Row(row.number, [count, row.cells[0], case]) for row, case, count in _filled(body, across)]
    elif _names_parts(list(across.values())) and not _names_parts([row.cells[0] for row in body]):
        cased = all(_is_a_case(row.cells[0]) for row in body)
        listed = [Row(row.number, [count, name, row.cells[0] * cased]) for row, name, count in _filled(body, across)]
    else:
        return []
    return [Row(top.number, ["Quantity", "Value", "Package"]), *listed] if listed else []


def _filled(body: list[Row], across: dict[int, str]) -> Iterator[tuple[Row, str, str]]:
    return ((row, label, row.cell(at)) for row in body for at, label in across.items() if whole_number(row.cell(at)))


def _is_a_count(cell: str) -> bool:
    return is_placeholder(cell) or (whole_number(cell) is not None and cell[-1] not in "kK")


def _is_a_case(cell: str) -> bool:
    return is_case_alone(cell.zfill(4)) or (is_standard(cell) and " " not in cell)  # Excel drops the 0 of 0603


def _names_parts(labels: list[str]) -> bool:
    named = (is_one_quantity(label) or is_value_or_number(label.upper()) for label in labels)
    return 2 * sum(named) > len(labels) and not any(role_of(label) in _COUNTING for label in labels)
