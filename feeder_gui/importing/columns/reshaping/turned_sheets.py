"""Sheets that are not laid out with a part on each row: those with a part in each column, and matrices of counts."""

from collections.abc import Iterator
from itertools import pairwise, zip_longest

from feeder_gui.importing.cell_texts.case_names import is_case_alone, is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.cell_texts.part_numbers import is_value_or_number
from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.cell_texts.values import is_one_quantity
from feeder_gui.importing.columns.column_profile import is_common_listing
from feeder_gui.importing.columns.header_row import THREE_KNOWN
from feeder_gui.importing.columns.headings import header_score, role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row, Sheet

_MOST_FIELDS = 25  # rows of a sheet that has a part in each column
_MOST_ROWS = 300  # of a matrix, which is kept by hand
_MOST_COLUMNS = 200
_TITLE_ROWS = 5
_HEADINGS = ["Designators", "Quantity", "Value", "Package"]
_COUNTING = {Role.QUANTITY, Role.DESIGNATORS, Role.REFERENCE}


def with_a_part_to_a_row(sheet: Sheet) -> Sheet:
    """Unchanged, unless it is laid out otherwise. One with hidden or struck-out cells would lose what they say."""
    if len(sheet.rows) > _MOST_ROWS or sheet.struck or sheet.hidden_rows or sheet.hidden_columns:
        return sheet
    rows = [Row(row.number, [cell.strip() for cell in row.cells]) for row in sheet.rows]
    if turned := _transposed(rows):
        return Sheet(sheet.name, turned, hidden=sheet.hidden, guessed_encoding=sheet.guessed_encoding, turned=True)
    headed = any(header_score(row.cells[:_MOST_COLUMNS]) >= THREE_KNOWN for row in rows)
    for at, row in enumerate(() if headed else rows[:_TITLE_ROWS]):
        if len(body := next(_blocks(rows[at:]))[1:]) > 1 and _from_a_matrix(row, body):
            listed = [
                Row(row.number, _HEADINGS),
                *(one for top, *body in _blocks(rows[at:]) for one in _from_a_matrix(top, body)),
            ]
            return Sheet(sheet.name, listed, hidden=sheet.hidden, guessed_encoding=sheet.guessed_encoding)
    return sheet


def _transposed(rows: list[Row]) -> list[Row]:
    """The first column has the headings, of which one counts. The new rows have the numbers of the columns."""
    left = min(next((at for at, cell in enumerate(row.cells) if cell), 0) for row in rows)
    rows = [Row(row.number, row.cells[left:]) for row in rows if any(row.cells[left + 1 :])]
    headings = list(dict.fromkeys(row.cells[0] for row in rows))
    if not 1 < len(rows) <= _MOST_FIELDS or _COUNTING.isdisjoint(map(role_of, headings)):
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
    return [Row(number, list(cells)) for number, cells in enumerate((headings, *columns), left + 1) if any(cells)]


def _blocks(rows: list[Row]) -> Iterator[list[Row]]:
    """Each kind of part may have its cases above it again."""
    starts = [at for at, row in enumerate(rows) if not at or sum(map(_is_a_case, row.cells)) > 1]
    return (rows[start:end] for start, end in pairwise([*starts, len(rows)]))


def _from_a_matrix(top: Row, body: list[Row]) -> list[Row]:
    """Counts, under cases and beside values, or under parts and beside cases or the blocks of the circuit."""
    if len(top.cells) > _MOST_COLUMNS or not _COUNTING.isdisjoint(map(role_of, top.cells)):
        return []
    counted = {
        at: cell for at, cell in enumerate(top.cells) if cell and not says_total(cell) and _holds_counts(body, at)
    }
    side = next((at for at in range(len(top.cells)) if at not in counted and any(row.cell(at) for row in body)), None)
    if side is None or len(counted) < 2:
        return []
    body = [row for row in body if row.cell(side) and not says_total(row.cell(side)) and any(map(row.cell, counted))]
    labels, cases = [row.cell(side) for row in body], {at: cell for at, cell in counted.items() if _is_a_case(cell)}
    if len(cases) > 1 and not any(map(_is_a_case, labels)):
        across = {at: cell for at, cell in counted.items() if at in cases or not role_of(cell)}
        listed = [Row(row.number, _cells(count, row.cell(side), case)) for row, case, count in _filled(body, across)]
    elif _names_parts(list(counted.values())) and not _names_parts(labels) and not _lists_pieces([top, *body]):
        cased = all(map(_is_a_case, labels))
        listed = [
            Row(row.number, _cells(count, name, row.cell(side) * cased)) for row, name, count in _filled(body, counted)
        ]
    else:
        return []
    return listed


def _lists_pieces(rows: list[Row]) -> bool:
    """Then it is an ordinary table, whose first part has been taken for its headings."""
    return any(is_common_listing(cell[:100]) for row in rows for cell in row.cells)


def _cells(count: str, value: str, case: str) -> list[str]:
    case = case.zfill(4) if case.isdecimal() else case
    return [count, "", value, case] if is_common_listing(count) else ["", count, value, case]


def _holds_counts(body: list[Row], column: int) -> bool:
    """Most of its cells do, or list designators. "10k" is a value here."""
    cells = [cell for row in body if (cell := row.cell(column)) and cell != "-"]
    counts = sum(whole_number(cell) is not None and cell[-1] not in "kK" and not is_case_alone(cell) for cell in cells)
    return 2 * (counts + sum(bool(is_common_listing(cell)) for cell in cells)) > len(cells)


def _filled(body: list[Row], across: dict[int, str]) -> Iterator[tuple[Row, str, str]]:
    """A cell that is no count stays, and is asked about as any such quantity is."""
    cells = ((row, label, row.cell(at)) for row in body for at, label in across.items())
    return ((row, label, cell) for row, label, cell in cells if cell.strip("-–0., "))


def _is_a_case(cell: str) -> bool:
    return is_case_alone(cell.zfill(4)) or (is_standard(cell) and " " not in cell)  # Excel drops the 0 of 0603


def _names_parts(labels: list[str]) -> bool:
    named = (is_one_quantity(label) or is_value_or_number(label.upper()) for label in labels)
    return 2 * sum(named) > len(labels)
