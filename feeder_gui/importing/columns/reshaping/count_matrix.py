"""Sheets that are a matrix of counts, with values against cases, or parts against the blocks of a circuit."""

from collections.abc import Iterator
from itertools import pairwise

from feeder_gui.importing.cell_texts.case_names import is_case_alone, is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.cell_texts.part_numbers import is_value_or_number
from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.cell_texts.values import is_one_quantity
from feeder_gui.importing.columns.column_profile import is_common_listing
from feeder_gui.importing.columns.count_columns import shows_a_part
from feeder_gui.importing.columns.header_row import THREE_KNOWN
from feeder_gui.importing.columns.headings import header_score, role_of
from feeder_gui.importing.columns.roles import COUNTING_ROLES
from feeder_gui.importing.read.lists.free_lists import HEADINGS
from feeder_gui.importing.read.raw_sheet import Row

_MOST_COLUMNS, _TITLE_ROWS = 200, 5
_NOTHING = "-–0., "


def matrix_as_list(rows: list[Row]) -> list[Row]:
    """With a row for each count, under headings. Empty for a sheet that is no matrix."""
    if any(len(row.cells) > _MOST_COLUMNS or header_score(row.cells) >= THREE_KNOWN for row in rows):
        return []
    for at, top in enumerate(rows[:_TITLE_ROWS]):
        blocks = list(_blocks(rows[at:]))
        if len(blocks[0]) > 2 and _from_a_matrix(top, blocks[0][1:], least=2):
            return [*rows[:at], Row(top.number, list(HEADINGS)), *(row for block in blocks for row in _listed(block))]
    return []


def _listed(block: list[Row]) -> list[Row]:
    """A row that the matrix does not take in stays, as a part whose count is asked for, or as a note."""
    top, *body = block
    counts = _from_a_matrix(top, body, least=1)
    taken = {row.number for row in counts}
    texts = ((row, " ".join(filter(None, row.cells))) for row in body if row.number not in taken and not _is_idle(row))
    others = [Row(row.number, ["", "?" if shows_a_part(text) else "", text, ""]) for row, text in texts]
    return sorted([*counts, *others], key=lambda row: row.number)


def _is_idle(row: Row) -> bool:
    """It adds up the others, or counts none."""
    cells = list(filter(None, row.cells))
    return any(map(says_total, cells)) or 0 < sum(not cell.strip(_NOTHING) for cell in cells) == len(cells) - 1


def _blocks(rows: list[Row]) -> Iterator[list[Row]]:
    """Each kind of part may have its cases above it again."""
    starts = [at for at, row in enumerate(rows) if not at or _heads_with_cases(row)]
    return (rows[start:end] for start, end in pairwise([*starts, len(rows)]))


def _heads_with_cases(row: Row) -> bool:
    cases = list(map(_is_a_case, filter(None, row.cells)))
    return sum(cases) > 1 or cases == [False, True]


def _from_a_matrix(top: Row, body: list[Row], least: int) -> list[Row]:
    """`least` is the number of columns that it takes."""
    if not COUNTING_ROLES.isdisjoint(map(role_of, top.cells)):
        return []
    counted = {
        at: cell for at, cell in enumerate(top.cells) if cell and not says_total(cell) and _holds_counts(body, at)
    }
    side = next((at for at in range(len(top.cells)) if at not in counted and any(row.cell(at) for row in body)), None)
    if side is None or len(counted) < least:
        return []
    body = [row for row in body if row.cell(side) and not says_total(row.cell(side)) and any(map(row.cell, counted))]
    labels, cases = [row.cell(side) for row in body], {at: cell for at, cell in counted.items() if _is_a_case(cell)}
    if len(cases) >= least and not any(map(_is_a_case, labels)):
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
    return ((row, label, cell) for row, label, cell in cells if cell.strip(_NOTHING))


def _is_a_case(cell: str) -> bool:
    return is_case_alone(cell.zfill(4)) or (is_standard(cell) and " " not in cell)  # Excel drops the 0 of 0603


def _names_parts(labels: list[str]) -> bool:
    named = (is_one_quantity(label) or is_value_or_number(label.upper()) for label in labels)
    return 2 * sum(named) > len(labels)
