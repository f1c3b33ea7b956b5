"""One row for several parts: "C1, C2" beside "2.2uF, 100nF" or "BC847/BC857", or three of "LED (2 red, 1 green)"."""

import re
from collections.abc import Sequence
from itertools import starmap

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.values import (
    has_digit,
    starts_with_quantity,
)
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.sharing.lamp_colours import lamps_in
from feeder_gui.importing.rows.sharing.mixed_rows import by_a_sign, by_lumps
from feeder_gui.importing.rows.sharing.row_share import LONGEST_READ, RowShare, each_apart
from feeder_gui.importing.rows.sharing.unlike_names import are_unlike_colours, are_unlike_types, are_unlike_values

_MOST_PIECES = 9  # a longer row is of one part, with its second source
_COMMAS, _SLASHES = re.compile(r", |,(?<!\d,)|,(?!\d)|[;&\n]| and "), re.compile("/")
_COUNTED = re.compile(r"([1-9]\d?) ?[x×] ?(.+)")
_BREAKDOWN = re.compile(r"(.+?) ?[(:]((?: ?\d{1,3} ?[x×]? [^\d(),;+][^(),;+]{0,30}?(?:[,;+]| and|\)?$))+)")


def parted(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    """The cell that lists several parts, and a share for each. Both are empty for a row of one part."""
    found = (find(cells, whole) for find in (by_a_sign, _dealt_out, by_lumps, _by_colours, _by_a_note))
    cell, shares = next(((cell, shares) for cell, shares in found if shares), ("", []))
    return cell, _without_their_one_number(cells, shares) if whole.designators else shares


def _without_their_one_number(cells: Cells, shares: list[RowShare]) -> list[RowShare]:
    """It would put them on one reel again, where nothing but their designators tells them apart."""
    if not all(any(cell.endswith(f" ({share.designators[0]})") for cell in share.row.cells) for share in shares):
        return shares
    for at in (*cells.columns[Role.NUMBER], *cells.columns[Role.SUPPLIER_NUMBER]):
        if len(numbers := {share.row.cell(at) for share in shares}) == 1 and any(numbers):
            shares = [share._replace(row=share.row.with_cell(at, "")) for share in shares]
    return shares


def _by_colours(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    if (pieces := len(whole.designators) or whole.quantity or 0) < 2:
        return "", []
    worded = [at for role in (*NAMING_ROLES, Role.RATING, Role.NOTE, "") for at in cells.columns[role]]
    if not (lamps := lamps_in(whole.row.cells, worded, pieces)):
        return "", []
    at = lamps[0].column
    if whole.designators and len(lamps) < pieces:
        return whole.row.cell(at), each_apart(whole, at)
    names: list[tuple[str, ...]] = [(name,) for name in whole.designators] or [()] * len(lamps)
    shares = (
        RowShare(whole.row.with_cell(at, one.name), own, one.pieces) for one, own in zip(lamps, names, strict=True)
    )
    return whole.row.cell(at), list(shares)


def _by_a_note(cells: Cells, whole: RowShare) -> tuple[str, list[RowShare]]:
    """It counts out the row's quantity by value: "4x 100nF, 2x 1uF"."""
    for at in () if whole.designators else cells.columns[Role.NOTE]:
        counted = [_COUNTED.fullmatch(piece) for piece in _pieces(_COMMAS, whole.row.cell(at))]
        kinds = [(int(one[1]), one[2]) for one in counted if one]
        adds_up = len(kinds) == len(counted) and sum(count for count, _ in kinds) == whole.quantity
        if adds_up and are_unlike_values([value for _, value in kinds]):
            return whole.row.cell(at), [RowShare(whole.row.with_cell(at, value), (), count) for count, value in kinds]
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


def _by_list(whole: RowShare, at: int, separators: Sequence[re.Pattern[str]]) -> list[RowShare]:
    """A slash often stands between two that will both do, so it counts only with a designator for each."""
    cell, pieces = whole.row.cell(at), len(whole.designators)
    for between in separators:
        if len(names := _pieces(between, cell)) < 2:
            continue
        twins = names[0][:2] == names[1][:2] or (len(names[0]) == len(names[1]) and names[0][2:] == names[1][2:])
        within_a_number = between is _SLASHES and " / " not in cell and not twins
        types = are_unlike_types(names) and not within_a_number
        if not (types or are_unlike_values(names) or are_unlike_colours(names)):
            continue
        if len(names) == pieces and all(name.count("(") == name.count(")") for name in names):
            rows = _in_turn(whole.row, between, at)
            return [RowShare(row, (name,), 1) for row, name in zip(rows, whole.designators, strict=True)]
        if len(names) <= pieces and between is _COMMAS:
            return each_apart(whole, at)
    return []


def _by_counts(whole: RowShare, at: int) -> list[RowShare]:
    """Without designators. A quantity that cannot be shared out among the values is that of each."""
    if not are_unlike_values(values := _pieces(_COMMAS, whole.row.cell(at))):
        return _by_breakdown(whole, at)
    each, spare = divmod(whole.quantity or 0, len(values))
    return [RowShare(row, (), whole.quantity if spare else each) for row in _in_turn(whole.row, _COMMAS, at)]


def _by_breakdown(whole: RowShare, at: int) -> list[RowShare]:
    if not (match := _BREAKDOWN.fullmatch(whole.row.cell(at)[:LONGEST_READ])):
        return []
    kinds = re.findall(r"(\d+) ?[x×]? (.+?)(?:[,;+]| and|\)?$)", match[2])
    if len(kinds) < 2 or sum(int(count) for count, _ in kinds) != whole.quantity:
        return []
    if not are_unlike_colours(words := [kind for _, kind in kinds]) and not all(map(is_makers_number, words)):
        return []  # "2 for the inputs, 1 spare" are of one part
    return [RowShare(whole.row.with_cell(at, f"{match[1]} {kind}"), (), int(count)) for count, kind in kinds]


def _in_turn(row: Row, between: re.Pattern[str], at: int) -> list[Row]:
    """Other cells that list as many numbers, values or cases are dealt out with the one at `at`."""
    count = len(_pieces(between, row.cells[at]))

    def dealt(column: int, cell: str) -> list[str]:
        pieces = _pieces(between, cell)
        alike = any(all(map(test, pieces)) for test in (is_makers_number, starts_with_quantity, is_standard))
        return pieces if len(pieces) == count and (alike or column == at) else [cell] * count

    return [Row(row.number, list(own)) for own in zip(*starmap(dealt, enumerate(row.cells)), strict=True)]


def _pieces(between: re.Pattern[str], cell: str) -> list[str]:
    return [piece.strip() for piece in between.split(cell[:LONGEST_READ])]
