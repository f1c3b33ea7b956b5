"""Cells that stand in another's column, where the row itself shows it."""

import re
from collections.abc import Sequence

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.columns.column_profile import is_common_listing, is_listing
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row

_PLAIN_COUNT = re.compile(r"0|[1-9]\d{0,2}")


def in_their_columns(rows: list[Row], headings: Sequence[str], roles: Sequence[str], separator: str) -> list[Row]:
    if separator == "\t" and len(roles) > 2 and roles[-1] == Role.QUANTITY:
        rows = [_with_count_last(row, len(roles)) for row in rows]
    if Role.DESIGNATORS in roles and Role.QUANTITY in roles:
        listing, counting = roles.index(Role.DESIGNATORS), roles.index(Role.QUANTITY)
        rows = [_slid_back(row, listing, counting) for row in rows]
    if Role.DESIGNATORS in roles and any(headings):
        start = end = roles.index(Role.DESIGNATORS) + 1
        while end < len(roles) and not headings[end] and roles[end] in ("", Role.UNUSED):
            end += 1
        rows = [_with_whole_list(row, start, end) for row in rows] if end > start else rows
    return rows


def _slid_back(row: Row, listing: int, counting: int) -> Row:
    """A row that lacks its first cell, or has one more, has designators and their count equally far from home."""
    if _PLAIN_COUNT.fullmatch(row.cell(counting).strip()) and not is_standard(row.cell(listing)):
        return row
    for shift in (shift for shift in (-1, 1) if min(listing, counting) + shift >= 0):
        names = re.split("[,; ]+", row.cell(listing + shift)[:2000].strip(",; "))
        if row.cell(counting + shift).strip() == str(len(names)) and all(
            map(is_listing if len(names) > 1 else is_common_listing, names)
        ):
            return Row(row.number, row.cells[1:] if shift > 0 else ["", *row.cells])
    return row


def _with_count_last(row: Row, width: int) -> Row:
    """In text that is lined up with tabs, an empty cell leaves no trace. Three figures would be a value or a case."""
    if not 1 < len(row.cells) < width or len(last := row.cells[-1].strip()) > 2 or not whole_number(last):
        return row
    return Row(row.number, [*row.cells[:-1], *[""] * (width - len(row.cells)), last])


def _with_whole_list(row: Row, start: int, end: int) -> Row:
    """A list that was cut into columns at a fixed width goes on after a comma, under no heading."""
    cells = row.cells.copy()
    for at in range(start, min(end, len(cells))):
        so_far, more = cells[start - 1].strip(), cells[at].strip()
        if not (so_far.endswith(",") or more.startswith(",")) or not _lists(more.strip(", ")):
            break
        cells[start - 1], cells[at] = f"{so_far} {more}", ""
    return Row(row.number, cells)


def _lists(cell: str) -> bool:
    return any(is_listing(name.strip()) for name in cell[:200].split(",")[:2])
