"""Rows that a tool has made of unlike pieces, with nothing to say which piece is which."""

import re

from feeder_gui.importing.cell_texts.case_names import is_standard, package_key
from feeder_gui.importing.cell_texts.one_designator import PASSIVE, kind_of
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number, says_mixed
from feeder_gui.importing.cell_texts.ratings import is_ratings
from feeder_gui.importing.cell_texts.values import (
    has_digit,
    is_one_quantity,
    main_quantity,
)
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.row_listing import by_kind
from feeder_gui.importing.rows.sharing.row_share import LONGEST_READ, RowShare, each_apart
from feeder_gui.importing.rows.sharing.unlike_names import are_unlike_colours, are_unlike_values

_TELLING, _TELLING_LESS = (Role.VALUE, Role.NUMBER, Role.RATING), (Role.PACKAGE, Role.SUPPLIER_NUMBER)
_VARIOUS = re.compile(
    r"(?:various|assorted|different|mixed|verschiedene) (?:colou?rs|values|farben|werte)"
    r"|^(?:various|see (?:the )?schematics?)$",
    re.I,
)


def by_a_sign(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    at = _mixed(cells, whole) if len(whole.designators) > 1 else None
    return ("", []) if at is None else (whole.row.cell(at), each_apart(whole, at))


def by_lumps(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    at = _lumped(cells, whole) if len(whole.designators) > 1 else None
    return ("", []) if at is None else (whole.row.cell(at), each_apart(_without_other_lists(cells, whole, at), at))


def _mixed(cells: Cells, whole: RowShare) -> int | None:
    """The column that shows that the pieces differ: KiCad's "-- mixed values --" or footprints, or "100n-10u"."""
    numbered = is_makers_number(cells.first(whole.row, Role.NUMBER))  # so only its pads or its shop differ
    for at in (at for role in _TELLING + _TELLING_LESS * (not numbered) for at in cells.columns[role]):
        if says_mixed(whole.row.cell(at)):
            return at
    for at in () if numbered else (*cells.columns[Role.VALUE], *cells.columns[Role.DESCRIPTION]):
        if _VARIOUS.search(whole.row.cell(at)[:LONGEST_READ]):
            return at
    for at in cells.columns[Role.VALUE][:1]:
        ends = whole.row.cell(at).split("-") if whole.row.cell(at).count("-") == 1 else []
        if ends and all(map(is_one_quantity, ends)) and are_unlike_values(ends):
            return at
    for at in () if numbered else cells.columns[Role.PACKAGE][:1]:
        footprints = [name.partition(":")[2] for name in whole.row.cell(at)[:1000].split(",")]
        if all(footprints) and len(set(map(package_key, footprints))) > len(by_kind(whole.designators)):
            return at
        cases = whole.row.cell(at).split(", ", len(whole.designators))  # one for each piece, as Altium may list them
        if (
            len(cases) == len(whole.designators) > 2
            and len(set(map(package_key, cases))) > 1
            and " " not in "".join(cases)
        ):
            return at
    return _unnamed_kinds(cells, whole)


def _unnamed_kinds(cells: Cells, whole: RowShare) -> int | None:
    """A tool that groups by value puts all that have none on one row, though a chip and a switch are among them."""
    kinds = set(map(kind_of, whole.designators)) & {"U", "J", "D", "Q", "SW", "Y", "R", "C", "L"}
    if len(kinds) < 2 or cells.columns[Role.PACKAGE] or any(cells.telling(whole.row, role) for role in NAMING_ROLES):
        return None
    return next((at for at in cells.columns[Role.VALUE] if at < len(whole.row.cells)), None)


def _lumped(cells: Cells, whole: RowShare) -> int | None:
    """Altium groups by any one column, and lists what differs in the others: "100nF, [NoParam], 10K, 1K"."""
    for at in (*cells.columns[Role.VALUE], *cells.columns[Role.DEVICE]):
        if len(names := whole.row.cell(at)[:LONGEST_READ].split(", ")) < 2:
            continue
        names = [name for name in names if not (is_standard(name) or is_ratings(name))]
        values = [name for name in names if is_one_quantity(name)]
        kinds = set(map(kind_of, whole.designators)) & {"R", "C", "L", "U", "J", "D", "Q"}
        if are_unlike_values(values) or (len(names) >= len(kinds) > 1 and kinds & {"R", "C"}):
            return at
    for at in cells.columns[Role.DESCRIPTION][:1]:
        lamps = whole.row.cell(at)[:LONGEST_READ].split(", ")
        if len(lamps) <= len(whole.designators) and all(" " in one for one in lamps) and are_unlike_colours(lamps):
            return at
    return _lumped_without_values(cells, whole)


def _lumped_without_values(cells: Cells, whole: RowShare) -> int | None:
    """Where resistors or capacitors have no value of their own, their library names or descriptions tell."""
    value, passive = cells.first(whole.row, Role.VALUE), kind_of(whole.designators[0]) in PASSIVE
    if not passive or main_quantity(value) or cells.telling(whole.row, Role.NUMBER) or is_makers_number(value):
        return None
    described = cells.first(whole.row, Role.DESCRIPTION)[:1000].split(", ")
    names = cells.first(whole.row, Role.DEVICE)[:LONGEST_READ].split(", ")
    several = 1 < len(names) <= len(whole.designators) and all(has_digit(name) and " " not in name for name in names)
    if not (are_unlike_values(list(filter(is_one_quantity, described))) or (several and len(described) > 1)):
        return None
    columns = (at for role in (Role.VALUE, Role.DEVICE, Role.DESCRIPTION) for at in cells.columns[role])
    return next(filter(whole.row.cell, columns), None)


def _without_other_lists(cells: Cells, whole: RowShare, at: int) -> RowShare:
    """A header among them would make every piece look through-hole."""
    for role in (Role.DEVICE, Role.PACKAGE, Role.DESCRIPTION):
        for column in (column for column in cells.columns[role] if column != at and ", " in whole.row.cell(column)):
            whole = whole._replace(row=whole.row.with_cell(column, ""))
    return whole
