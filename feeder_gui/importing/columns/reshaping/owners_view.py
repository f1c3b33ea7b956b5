"""Rows as their owner reads them: a merged cell or a ditto holds for each row, and struck-out text is gone."""

import re
from collections.abc import Sequence

from feeder_gui.importing.cell_texts.one_designator import kind_of
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import Row, Sheet

_DITTOS = frozenset({'"', "''", '-"-', "〃", "”", "ditto", "Ditto", "idem", "Idem", "同上", "То же", "то же", "상동"})
_COUNTING = (Role.QUANTITY, Role.DESIGNATORS)  # these would count twice if they were copied down


def rows_as_seen(sheet: Sheet, rows: list[Row], roles: Sequence[str]) -> list[Row]:
    """A row that is struck out as a whole keeps its text, so that it can be listed as skipped."""
    rows = _without_dittos(rows, roles)
    if not sheet.merged and not sheet.struck:
        return rows
    seen = {row.number: Row(row.number, row.cells + [""] * (len(roles) - len(row.cells))) for row in rows}
    whole = {row.number for row in rows if is_struck(sheet, row, roles)}
    for (number, column), left in sheet.struck.items():
        if number in seen and number not in whole and column < len(roles):
            seen[number].cells[column] = left
    listing = [column for column, role in enumerate(roles) if role == Role.DESIGNATORS]
    for (number, column), (top, left_column) in sheet.merged.items():
        if number not in seen or top not in seen or column != left_column or column >= len(roles):
            continue
        if roles[column] not in _COUNTING:
            seen[number].cells[column] = seen[top].cells[column]
        elif roles[column] == Role.QUANTITY and any(seen[number].cells[at].strip() for at in listing):
            seen[top].cells[column] = ""  # it is the sum of several rows' designators
    return list(seen.values())


def _without_dittos(rows: list[Row], roles: Sequence[str]) -> list[Row]:
    """Under another kind of part, a lone quote is what some tools write for an empty cell."""
    if Role.DESIGNATORS not in roles or all(_DITTOS.isdisjoint(row.cells) for row in rows):
        return rows
    seen, listing = rows[:1], roles.index(Role.DESIGNATORS)
    for row in rows[1:]:
        kinds = {kind_of(re.split(r"[\s,;]", one.cell(listing).strip()[:20])[0]) for one in (seen[-1], row)}
        above = (seen[-1].cells if len(kinds - {""}) < 2 else []) + [""] * len(row.cells)
        seen.append(Row(row.number, [above[at] if cell in _DITTOS else cell for at, cell in enumerate(row.cells)]))
    return seen


def is_struck(sheet: Sheet, row: Row, roles: Sequence[str]) -> bool:
    """All that names the part is struck out, or all of its designators are."""
    if not sheet.struck:
        return False
    for telling in (NAMING_ROLES, (Role.DESIGNATORS,)):
        filled = [at for at, (cell, role) in enumerate(zip(row.cells, roles, strict=False)) if role in telling and cell]
        if filled and all(sheet.struck.get((row.number, at)) == "" for at in filled):
            return True
    return False
