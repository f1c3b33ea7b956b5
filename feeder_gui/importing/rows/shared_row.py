"""One row for several parts: "C1, C2" beside "2.2uF, 100nF" or "BC847/BC857", or three of "LED (2 red, 1 green)"."""

import re
from collections.abc import Sequence
from itertools import starmap
from typing import NamedTuple

from feeder_gui.importing.cell_texts.case_names import is_standard, package_key
from feeder_gui.importing.cell_texts.one_designator import PASSIVE, kind_of
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number, says_mixed
from feeder_gui.importing.cell_texts.ratings import is_ratings
from feeder_gui.importing.cell_texts.values import (
    colours,
    has_digit,
    is_one_quantity,
    main_quantity,
    starts_with_quantity,
)
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.lamp_colours import OF_ONE_LAMP, lamps_in
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.row_listing import by_kind

_LONGEST_READ = 200
_MOST_PIECES = 9  # a longer row is of one part, with its second source
_COMMAS, _SLASHES = re.compile(r", |,(?<!\d,)|,(?!\d)|[;&\n]| and "), re.compile("/")
_TELLING, _TELLING_LESS = (Role.VALUE, Role.NUMBER, Role.RATING), (Role.PACKAGE, Role.SUPPLIER_NUMBER)
_VARIOUS = re.compile(
    r"(?:various|assorted|different|mixed|verschiedene) (?:colou?rs|values|farben|werte)"
    r"|^(?:various|see (?:the )?schematics?)$",
    re.I,
)
_COUNTED = re.compile(r"([1-9]\d?) ?[x×] ?(.+)")
_BREAKDOWN = re.compile(r"(.+?) ?[(:]((?: ?\d{1,3} ?[x×]? [^\d(),;+][^(),;+]{0,30}?(?:[,;+]| and|\)?$))+)")


class RowShare(NamedTuple):
    row: Row
    designators: tuple[str, ...]
    quantity: int | None


def parted(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    """The cell that lists several parts, and a share for each. Both are empty for a row of one part."""
    if len(whole.designators) < 2:
        cell, shares = _dealt_out(cells, whole)
        return (cell, shares) if shares else max(_by_colours(cells, whole), _by_a_note(cells, whole))
    cell, shares = _parted(cells, whole)
    for at in (*cells.columns[Role.NUMBER], *cells.columns[Role.SUPPLIER_NUMBER]):
        # One number would put them on one reel again, where nothing but their designators tells them apart.
        if (
            len({share.row.cell(at) for share in shares}) == 1
            and _differ_only_by_name(shares)
            and at < len(whole.row.cells)
        ):
            shares = [share._replace(row=_with(share.row, at, "")) for share in shares]
    return cell, shares


def _differ_only_by_name(shares: list[RowShare]) -> bool:
    return all(any(cell.endswith(f" ({share.designators[0]})") for cell in share.row.cells) for share in shares)


def _parted(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    if (at := _mixed(cells, whole)) is not None:
        return whole.row.cell(at), _each_apart(whole, at)
    cell, shares = _dealt_out(cells, whole)
    if shares:
        return cell, shares
    if (at := _lumped(cells, whole)) is not None:
        return whole.row.cell(at), _each_apart(_without_other_lists(cells, whole, at), at)
    return _by_colours(cells, whole)


def _by_colours(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    if (pieces := len(whole.designators) or whole.quantity or 0) < 2:
        return "", []
    worded = [at for role in (*NAMING_ROLES, Role.RATING, Role.NOTE, "") for at in cells.columns[role]]
    if not (lamps := lamps_in(whole.row.cells, worded, pieces)):
        return "", []
    at = lamps[0].column
    if whole.designators and len(lamps) < pieces:
        return whole.row.cell(at), _each_apart(whole, at)
    names: list[tuple[str, ...]] = [(name,) for name in whole.designators] or [()] * len(lamps)
    shares = (RowShare(_with(whole.row, at, one.name), own, one.pieces) for one, own in zip(lamps, names, strict=True))
    return whole.row.cell(at), list(shares)


def _by_a_note(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    """It counts out the row's quantity by value: "4x 100nF, 2x 1uF"."""
    for at in () if whole.designators else cells.columns[Role.NOTE]:
        counted = [_COUNTED.fullmatch(piece) for piece in _pieces(_COMMAS, whole.row.cell(at))]
        kinds = [(int(one[1]), one[2]) for one in counted if one]
        if (
            len(kinds) == len(counted)
            and sum(count for count, _ in kinds) == whole.quantity
            and _are_unlike_values([value for _, value in kinds])
        ):
            return whole.row.cell(at), [RowShare(_with(whole.row, at, value), (), count) for count, value in kinds]
    return "", []


def _dealt_out(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    if (len(whole.designators) or whole.quantity or 0) < 2 or len(whole.designators) > _MOST_PIECES:
        return "", []
    number = cells.first(whole.row, Role.NUMBER)
    numbers = (number, cells.first(whole.row, Role.SUPPLIER_NUMBER))
    separators = (_COMMAS,) if any(has_digit(one) and "/" not in one for one in numbers) else (_COMMAS, _SLASHES)
    naming = [*cells.columns[Role.VALUE], *cells.columns[Role.DEVICE]] or cells.columns[Role.DESCRIPTION]
    for at in naming or cells.columns[Role.NUMBER]:
        if shares := _by_list(whole, at, separators) if whole.designators else _by_counts(whole, at):
            return whole.row.cell(at), shares
    # Several numbers are second sources, unless nothing else says what the part is and each designator has one.
    if whole.designators and not any(has_digit(whole.row.cell(at)) for at in naming):
        for at in cells.columns[Role.NUMBER][:1]:
            fitting = [one for one in separators if len(_pieces(one, whole.row.cell(at))) == len(whole.designators)]
            return number, _by_list(whole, at, fitting)
    return "", []


def _mixed(cells: Cells, whole: RowShare) -> int | None:
    """The column that shows that the pieces differ: KiCad's "-- mixed values --" or footprints, or "100n-10u"."""
    numbered = is_makers_number(cells.first(whole.row, Role.NUMBER))  # so only its pads or its shop differ
    for at in (at for role in _TELLING + _TELLING_LESS * (not numbered) for at in cells.columns[role]):
        if says_mixed(whole.row.cell(at)):
            return at
    for at in () if numbered else (*cells.columns[Role.VALUE], *cells.columns[Role.DESCRIPTION]):
        if _VARIOUS.search(whole.row.cell(at)[:_LONGEST_READ]):
            return at
    for at in cells.columns[Role.VALUE][:1]:
        ends = whole.row.cell(at).split("-") if whole.row.cell(at).count("-") == 1 else []
        if ends and all(map(is_one_quantity, ends)) and _are_unlike_values(ends):
            return at
    for at in cells.columns[Role.PACKAGE][: not numbered]:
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
        if len(names := whole.row.cell(at)[:_LONGEST_READ].split(", ")) < 2:
            continue
        names = [name for name in names if not (is_standard(name) or is_ratings(name))]
        values = [name for name in names if is_one_quantity(name)]
        kinds = set(map(kind_of, whole.designators)) & {"R", "C", "L", "U", "J", "D", "Q"}
        if _are_unlike_values(values) or (len(names) >= len(kinds) > 1 and kinds & {"R", "C"}):
            return at
    for at in cells.columns[Role.DESCRIPTION][:1]:
        lamps = whole.row.cell(at)[:_LONGEST_READ].split(", ")
        if len(lamps) <= len(whole.designators) and all(" " in one for one in lamps) and _are_unlike_colours(lamps):
            return at
    return _lumped_without_values(cells, whole)


def _lumped_without_values(cells: Cells, whole: RowShare) -> int | None:
    """Where resistors or capacitors have no value of their own, their library names or descriptions tell."""
    value, passive = cells.first(whole.row, Role.VALUE), kind_of(whole.designators[0]) in PASSIVE
    if not passive or main_quantity(value) or cells.telling(whole.row, Role.NUMBER) or is_makers_number(value):
        return None
    described = cells.first(whole.row, Role.DESCRIPTION)[:1000].split(", ")
    names = cells.first(whole.row, Role.DEVICE)[:_LONGEST_READ].split(", ")
    several = 1 < len(names) <= len(whole.designators) and all(has_digit(name) and " " not in name for name in names)
    if not (_are_unlike_values(list(filter(is_one_quantity, described))) or (several and len(described) > 1)):
        return None
    columns = (at for role in (Role.VALUE, Role.DEVICE, Role.DESCRIPTION) for at in cells.columns[role])
    return next(filter(whole.row.cell, columns), None)


def _without_other_lists(cells: Cells, whole: RowShare, at: int) -> RowShare:
    """A header among them would make every piece look through-hole."""
    for role in (Role.DEVICE, Role.PACKAGE, Role.DESCRIPTION):
        for column in (column for column in cells.columns[role] if column != at and ", " in whole.row.cell(column)):
            whole = whole._replace(row=_with(whole.row, column, ""))
    return whole


def _each_apart(whole: RowShare, at: int) -> list[RowShare]:
    """Nothing says which piece is which part."""
    cell = whole.row.cell(at)[:_LONGEST_READ]
    return [RowShare(_with(whole.row, at, f"{cell} ({name})"), (name,), 1) for name in whole.designators]


def _by_list(whole: RowShare, at: int, separators: Sequence[re.Pattern[str]]) -> list[RowShare]:
    """A slash often stands between two that will both do, so it counts only with a designator for each."""
    cell, pieces = whole.row.cell(at), len(whole.designators)
    for between in separators:
        if len(names := _pieces(between, cell)) < 2:
            continue
        twins = names[0][:2] == names[1][:2] or (len(names[0]) == len(names[1]) and names[0][2:] == names[1][2:])
        within_a_number = between is _SLASHES and " / " not in cell and not twins
        types = _are_unlike_types(names) and not within_a_number
        if not (types or _are_unlike_values(names) or _are_unlike_colours(names)):
            continue
        if len(names) == pieces and all(name.count("(") == name.count(")") for name in names):
            rows = _in_turn(whole.row, between, at)
            return [RowShare(row, (name,), 1) for row, name in zip(rows, whole.designators, strict=True)]
        if len(names) <= pieces and between is _COMMAS:
            return _each_apart(whole, at)
    return []


def _by_counts(whole: RowShare, at: int) -> list[RowShare]:
    """Without designators. A quantity that cannot be shared out among the values is that of each."""
    if not _are_unlike_values(values := _pieces(_COMMAS, whole.row.cell(at))):
        return _by_breakdown(whole, at)
    each, spare = divmod(whole.quantity or 0, len(values))
    return [RowShare(row, (), whole.quantity if spare else each) for row in _in_turn(whole.row, _COMMAS, at)]


def _by_breakdown(whole: RowShare, at: int) -> list[RowShare]:
    if not (match := _BREAKDOWN.fullmatch(whole.row.cell(at)[:_LONGEST_READ])):
        return []
    kinds = re.findall(r"(\d+) ?[x×]? (.+?)(?:[,;+]| and|\)?$)", match[2])
    if len(kinds) < 2 or sum(int(count) for count, _ in kinds) != whole.quantity:
        return []
    if not _are_unlike_colours(words := [kind for _, kind in kinds]) and not all(map(is_makers_number, words)):
        return []  # "2 for the inputs, 1 spare" are of one part
    return [RowShare(_with(whole.row, at, f"{match[1]} {kind}"), (), int(count)) for count, kind in kinds]


def _are_unlike_values(values: list[str]) -> bool:
    """Not "600R/100MHz", which is of one part."""
    found = [one for value in values if starts_with_quantity(value) and (one := main_quantity(value))]
    whole = (
        len(found) == len(values) and "±" not in [value[:1] for value in values] and not any(one.bare for one in found)
    )
    return whole and len({one.size for one in found}) > 1 and len({one.unit for one in found} - {""}) < 2


def _are_unlike_types(types: list[str]) -> bool:
    return all(map(is_makers_number, types)) and len(set(types)) > 1


def _are_unlike_colours(names: list[str]) -> bool:
    return all(map(colours, names)) and not any(map(OF_ONE_LAMP.search, names)) and len(set(map(colours, names))) > 1


def _in_turn(row: Row, between: re.Pattern[str], at: int) -> list[Row]:
    """Other cells that list as many numbers, values or cases are dealt out with the one at `at`."""
    count = len(_pieces(between, row.cells[at]))

    def dealt(column: int, cell: str) -> list[str]:
        pieces = _pieces(between, cell)
        alike = any(all(map(test, pieces)) for test in (is_makers_number, starts_with_quantity, is_standard))
        return pieces if len(pieces) == count and (alike or column == at) else [cell] * count

    return [Row(row.number, list(own)) for own in zip(*starmap(dealt, enumerate(row.cells)), strict=True)]


def _with(row: Row, at: int, cell: str) -> Row:
    return Row(row.number, [*row.cells[:at], cell, *row.cells[at + 1 :]])


def _pieces(between: re.Pattern[str], cell: str) -> list[str]:
    return [piece.strip() for piece in between.split(cell[:_LONGEST_READ])]
