"""A row's cells, by role."""

import re
from decimal import Decimal
from typing import Any

from feeder_gui.importing.cell_texts.counts import whole_number, without_exponent, without_unit
from feeder_gui.importing.cell_texts.one_designator import is_usual, letters_of
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder
from feeder_gui.importing.columns.column_profile import is_common_listing
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import ROLE_LABELS, Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.model.errors import InputError
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.catalogue import PART_FIELDS
from feeder_gui.model.schema.field import Field, Kind
from feeder_gui.model.schema.number_text import read_decimal

_FAR_APART, _WORDS = re.compile(r" {3,}|(?<=\d)  (?=[A-Z][a-z]{3})"), re.compile(r"[A-Za-z]{3}")
_BELOW_PER_CENT = re.compile("‰|ppm", re.I)
_IN_THOUSANDS = re.compile(r"[(\[](?:k ?(?:pcs)?|x ?1[,. ]?000|thousands?)[)\]]|\bkpcs\b", re.I)


class Cells:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.columns = {role: table.columns(role) for role in ROLE_LABELS}
        self._width = len(table.sheet.rows[table.start - 1].cells) if table.start and table.sheet.separator else 0

    def all(self, row: Row, role: str) -> list[str]:
        if not (columns := self.columns[role]):
            return []
        return [tidy(row.cells[column]) for column in columns if column < len(row.cells)]

    def listing(self, row: Row) -> str:
        """The designators. Protel sets a description far to the right of them, in the same cell."""
        cell = self.first(row, Role.DESIGNATORS)
        if " " not in cell or len(self.columns[Role.DESIGNATORS]) > 1:
            return cell
        near, *far = _FAR_APART.split(row.cells[self.columns[Role.DESIGNATORS][0]].strip(), maxsplit=1)
        if not far or not (is_usual(last := near.split()[-1]) or _WORDS.match(far[0])):
            return cell
        goes_on = is_common_listing(tidy(far[0])) or (letters_of(far[0]) == letters_of(last) and is_usual(last))
        return cell if goes_on else tidy(near)

    def position(self, row: Row) -> tuple[str, ...]:
        return tuple([row.cells[column].strip() for column in self.columns[Role.POSITION] if column < len(row.cells)])

    def first(self, row: Row, role: str) -> str:
        for column in self.columns[role]:
            if column < len(row.cells) and (cell := tidy(row.cells[column])):
                return cell
        return ""

    def telling(self, row: Row, role: str) -> str:
        """The first cell that is more than a placeholder. As a value, 0 is a resistor."""
        cells = self.all(row, role)
        return next((c for c in cells if not is_placeholder(c) or (role == Role.VALUE and "0" in c)), "")

    def has_spilled(self, row: Row) -> bool:
        """A separator inside a cell without quotes pushes the later cells into the wrong columns."""
        return len(row.cells) > self._width > 0 and bool("".join(row.cells[self._width :]).strip())

    def plain(self, row: Row, role: str) -> str:
        """The first filled cell, as a number is to be read from it."""
        for column in self.columns[role]:
            if cell := tidy(self.table.sheet.plain(row, column)):
                return cell
        return ""

    def quantity(self, row: Row) -> int | None:
        return whole_number(self.plain(row, Role.QUANTITY))

    def formula(self, row: Row, *roles: str) -> str:
        """One that stands in place of a value, because it was never calculated."""
        if not (formulas := self.table.sheet.uncalculated):
            return ""
        found = (formulas.get((row.number, column), "") for role in roles for column in self.columns[role])
        return next(filter(None, found), "")

    def field_value(self, row: Row, name: str) -> Any:
        """A part field's value, or None for a blank cell."""
        field = PART_FIELDS[name]
        cell = self.plain(row, name) if field.kind in (Kind.WHOLE, Kind.DECIMAL) else self.first(row, name)
        if not cell or (
            field.kind is not Kind.TEXT and "0" not in cell and "x" not in cell.lower() and is_placeholder(cell)
        ):
            return None
        column = self.columns[name][0]
        try:
            return field.read(_bare(cell, field, self.table.headings[column]))
        except InputError as error:
            raise InputError(f"{Place(self.table, row.number)}: {self.table.column_name(column)} {error}") from None


def _bare(cell: str, field: Field, heading: str) -> str:
    """The number without its unit, which may also stand in the heading."""
    if field.kind is Kind.DECIMAL:
        small = _BELOW_PER_CENT.search(heading) if re.fullmatch(r"\d{1,9}(?:[.,]\d{1,9})?", cell) else None
        if small:
            return f"{Decimal(cell.replace(',', '.')).scaleb(-1 if small[0] == '‰' else -4):.6f}"
        return without_exponent(cell)
    if field.kind is not Kind.WHOLE:
        return cell
    if field.name == Role.TAPE:
        return re.sub(r"(?i)(?<=\d) ?mm$", "", cell)
    thousands = _IN_THOUSANDS.search(heading) and read_decimal(cell) is not None and len(cell) < 4
    return without_unit(cell + "k" * bool(thousands)) or cell
