"""Designators that share a cell with the part's name, as in "R5+R6 Resistor" or "Resistor 10k (R5, R6)"."""

import re
from dataclasses import replace

from feeder_gui.importing.columns.column_profile import Column, is_common_listing, profile
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.headings import role_of
from feeder_gui.importing.columns.role_finder import guess_roles
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, Row
from feeder_gui.model.part_names import tidy

_HEADING = "Designators"
_LIST = r"[A-Z]{1,3}[1-9]\d{0,2}(?:(?: ?[,;+&/–-] ?| | and )[A-Z]{1,3}\d{1,3}|[,/–-]\d{1,3})*"
_FIRST = re.compile(rf"(?P<listing>{_LIST})(?: ?[:=–-])? +(?P<name>[^\W_].*)")
_LAST = re.compile(rf"(?P<name>.*?\S) *[(\[](?P<listing>{_LIST})[)\]]")
_LEAST_SHARE = 0.6  # of the column's cells. The others may be parts that have no designator
_LONGEST_CELL = 400


def with_own_designators(table: Table) -> Table:
    """They get a column after the last. A table that needs none is given back as it is."""
    width = len(table.headings)
    if table.corrected or table.is_ours or not table.start or width >= MAX_COLUMNS or table.has(Role.POSITION):
        return table
    headed = {role_of(table.headings[at]) for role in NAMING_ROLES for at in table.columns(role)} - {"", Role.NOTE}
    if table.lists_designators and headed:
        return table
    texts = (column for column in table.sample if table.roles[column.index] in (Role.DESIGNATORS, *NAMING_ROLES))
    if not (column := next(filter(_holds_both, texts), None)):
        return table
    body = [_parted(row, column.index, width) for row in table.sheet.rows[table.start :]]
    sheet = table.sheet._replace(rows=[*table.sheet.rows[: table.start - 1], _header(table), *body])
    sample = profile(sheet, headings := (*table.headings, _HEADING), body)
    parted = replace(table, sheet=sheet, headings=headings, roles=guess_roles(sample), sample=sample)
    return parted if parted.names_parts and parted.columns(Role.DESIGNATORS) == [width] else table


def _split(cell: str) -> re.Match[str] | None:
    return None if len(cell) > _LONGEST_CELL else _FIRST.fullmatch(cell := tidy(cell)) or _LAST.fullmatch(cell)


def _holds_both(column: Column) -> bool:
    """Types such as "BC547 NPN" look the same, but have not a board's letters, or come twice."""
    listings = [found["listing"] for cell in column.cells if (found := _split(cell))]
    common = list(filter(is_common_listing, listings))
    enough = max(3, _LEAST_SHARE * column.tally.total())
    return len(listings) >= enough and 2 * len(common) > len(listings) and len(set(common)) > 0.8 * len(common)


def _header(table: Table) -> Row:
    return Row(table.heading_place.row, [*table.headings, _HEADING])


def _parted(row: Row, column: int, width: int) -> Row:
    if not (found := _split(row.cell(column))):
        return row if len(row.cells) <= width else Row(row.number, [*row.cells[:width], "", *row.cells[width:]])
    cells = (row.cells + [""] * width)[:width]
    cells[column] = found["name"]
    return Row(row.number, [*cells, found["listing"], *row.cells[width:]])
