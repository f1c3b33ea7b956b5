"""Columns of reel data, whose unit decides what they are: a reel of 7 inches holds more than 7 pieces."""

import re
from collections.abc import Sequence

from feeder_gui.importing.cell_texts.counts import PIECES
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder
from feeder_gui.importing.columns.column_profile import Column
from feeder_gui.importing.columns.count_columns import is_typed_for_us
from feeder_gui.importing.columns.roles import COPIED_FIELDS, Role
from feeder_gui.model.schema.catalogue import PART_FIELDS

_LENGTH = re.compile(
    r'(?<![a-z])(?:mm|cm|inch(?:es)?|zoll|pouces?|dia(?:meter)?|мм)(?![a-z])|[(\[\d] ?in\b|["″”Ø⌀]', re.I
)
_IN_PIECES = re.compile(rf"(?<![a-z])(?:{PIECES}|qty|quantity|parts|per reel)(?![a-z])", re.I)
_A_SHARE = re.compile("%|‰|ppm", re.I)
_DIAMETERS = {7, 13, 15, 178, 180, 330}  # in inches and in millimetres
_TAPES = {8, 12, 16, 24, 32, 44, 56, 72}
_ANYWHERE = (Role.REEL_SIZE, Role.TAPE, "attrition_percent", "loss_per_reel", "aliases")
_LEAST_PIECES_LOST = 10  # no machine drops a tenth of every part, and a feeder takes more than that to thread


def settle_reel_columns(columns: Sequence[Column]) -> None:
    for column in columns:
        foreign = column.role == Role.REEL_SIZE and column.heading != PART_FIELDS["reel_size"].heading
        if foreign and column.fill > 0.5 and column.share(str.isalpha) > 0.9:
            column.role = ""  # a unit of sale
    ours = is_typed_for_us(columns)
    own = {PART_FIELDS[name].heading.casefold(): name for name in COPIED_FIELDS} if ours else {}
    cad = not ours and any(column.role in (Role.DESIGNATORS, Role.REFERENCE, Role.QUANTITY) for column in columns)
    for column in columns:
        if column.role != Role.UNUSED or not column.hidden:
            column.role = own.get(column.heading.casefold(), column.role)
        column.role = _by_unit(column, ours or not cad)
        if column.role in COPIED_FIELDS and cad and not (column.role in _ANYWHERE and _is_readable(column)):
            column.role = ""  # in a CAD file, "Width" is not a feeder's
    sizes = [column for column in columns if column.role == Role.REEL_SIZE]
    for column in sizes:
        if _all_in(column, _DIAMETERS) and (cad or len(sizes) > 1 or not ours):
            column.role = Role.UNUSED


def other_reading(column: Column) -> tuple[str, str, str, str] | None:
    """Where the cells suggest another unit than the heading does: both units in words, the role, and what is odd."""
    if column.role == Role.REEL_SIZE and _all_in(column, _DIAMETERS):
        return "Pieces", "A diameter", Role.UNUSED, "like a reel's diameter"
    if column.role == "width" and _all_in(column, _TAPES):
        return "Slots", "Millimetres of tape", Role.TAPE, "like tape widths"
    percent = _A_SHARE.search(column.heading) or column.share(lambda cell: "%" in cell)
    if column.role == "attrition_percent" and not percent and column.tally and _least(column) >= _LEAST_PIECES_LOST:
        return "Per cent", "Pieces per reel", "loss_per_reel", "high for a percentage"
    return None


def _by_unit(column: Column, ours: bool) -> str:
    a_length = _LENGTH.search(column.heading) or column.share(_LENGTH.search) > 0.5
    if column.role == Role.REEL_SIZE and a_length:
        return Role.UNUSED
    if column.role == "width" and a_length:
        return Role.TAPE if ours or column.share(lambda cell: _millimetres(cell) in _TAPES) == 1 else ""
    if column.role == "attrition_percent" and not _A_SHARE.search(column.heading):
        counted = _IN_PIECES.search(column.heading) or column.share(_IN_PIECES.search) > 0.5
        return "loss_per_reel" if counted or _least(column) > 100 else column.role
    return column.role


def _millimetres(cell: str) -> int | None:
    match = re.fullmatch(r"(\d{1,3})(?:[.,]0+)? ?(?:mm)?", cell, re.I)
    return int(match[1]) if match else None


def _is_readable(column: Column) -> bool:
    return column.role == "aliases" or column.share(lambda cell: cell[0].isdigit() or is_placeholder(cell)) == 1


def _all_in(column: Column, sizes: set[int]) -> bool:
    return bool(column.tally) and {count for count in column.counts if count} <= sizes and any(column.counts)


def _least(column: Column) -> int:
    return min((count or 0 for count, cell in zip(column.counts, column.cells, strict=True) if cell), default=0)
