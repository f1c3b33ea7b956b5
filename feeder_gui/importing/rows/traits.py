"""What a row says of its part: which it is, and whether the machine places it."""

import re
from typing import NamedTuple

from feeder_gui.importing.cell_texts.case_names import chip_size, is_case_alone, is_case_and_kind, is_standard
from feeder_gui.importing.cell_texts.not_fitted import answer, clear_mark, is_mark, is_sure
from feeder_gui.importing.cell_texts.one_designator import PASSIVE, is_usual, kind_of
from feeder_gui.importing.cell_texts.part_numbers import (
    can_be_number,
    is_link,
    is_makers_number,
    is_placeholder,
    is_rounded_by_excel,
    says_mixed,
)
from feeder_gui.importing.cell_texts.section_titles import described_by
from feeder_gui.importing.cell_texts.values import (
    colours,
    has_digit,
    has_value,
    is_one_quantity,
    main_quantity,
    quantities,
)
from feeder_gui.importing.columns.column_profile import is_coordinate
from feeder_gui.importing.columns.headings import reduced, role_of
from feeder_gui.importing.columns.roles import COPIED_FIELDS, Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.belonging.component_signs import may_be_no_part, may_be_off_board, names_accessory
from feeder_gui.importing.rows.belonging.features import feature_reason, looks_through_hole, may_be_pad
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.importing.rows.marks.either_or import leaves_a_choice
from feeder_gui.importing.rows.marks.row_marks import Mark, MarkReader
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.sharing.lamp_colours import lamp_colour
from feeder_gui.model.footprints.case_parser import without_library
from feeder_gui.model.limits import MAX_TEXT_LENGTH
from feeder_gui.model.part_names import tidy

_PER_PIECE = (Role.DESIGNATORS, Role.POSITION, Role.SIDE, Role.MIRROR, Role.QUANTITY, Role.UNUSED, *COPIED_FIELDS)
_LONGEST_READ = 300
_NAMES_A_PIECE = re.compile(r"(?<![^\W_])[A-Z]{1,4}\d{1,4}(?![^\W_])")
# A designator has less, or its channel after "_".
_TYPE_NUMBER = re.compile(r"(?:[A-Z]{2}\d{4}|\d[A-Z]{1,4}\d{2})[^_]*$")
_UNIT = re.compile(r"[pnuµμm][FH]?|[kKM]?(?:R|Ω|[oO]hms?)|[kKM]|[kM]Hz")  # in a column of its own, beside a bare figure
_SHOPS_NUMBER = re.compile(r"\S+-ND")  # known by its look, under any heading
_PROPERTY = re.compile(r"(?:^|; )(?:resistance|capacitance|inductance|part #) ([^;]+)")  # among Fritzing's
_DRAWING = re.compile(r"^(?:Res|Cap)[A-Za-z ]*\d$")  # Altium's Res2 and Cap Pol1 are no values
_PASSIVE_IN_A_BLOCK = re.compile(r"\w+_([RCL])\d+")  # only with a value, since LED_R1 is a red lamp
_ASIDE = re.compile(r"\(([^()]{1,30}[:=][^()]{1,30})\)$")  # "100k (R4: 47k)"
_LETTER = re.compile(r"[^\W\d_]")


class Traits(NamedTuple):
    identity: Identity
    feature: str  # the reason, for a row that is no part
    maybe_pad: bool
    maybe_no_part: bool
    maybe_off_board: bool
    names_accessory: bool
    through_hole: bool
    mark: Mark | None
    remarks: tuple[str, ...]  # cells that may name some of the row's designators
    rounded: str  # a part number that Excel has rounded


class TraitReader:
    def __init__(self, cells: Cells) -> None:
        self._table, self._columns = cells.table, cells.columns
        roles = list(enumerate(self._table.roles))
        self._telling = [column for column, role in roles if role not in _PER_PIECE]
        # A mark may stand in any column, unless the column was turned off.
        self._spare = [column for column, role in roles if role == Role.UNUSED and column not in self._table.settled]
        # Bare figures all the way down are prices or stock, unless a column of units makes values of them.
        sample = self._table.sample if not any(c.share(_UNIT.fullmatch) > 0.5 for c in self._table.sample) else ()
        self._figures = {c.index for c in sample if len(c.tally) > 5 and c.share(is_coordinate) == 1}
        self._marks = MarkReader(self._table)
        self._known: dict[tuple[object, ...], Traits] = {}

    def read(self, row: Row, designator: str) -> tuple[Traits, bool]:
        """With whether these traits are new. The rows of a placement file repeat few of them."""
        cells = row.cells + [""] * (len(self._table.roles) - len(row.cells))
        spare = " | ".join([cells[column][:_LONGEST_READ] for column in self._spare])
        lettered = _LETTER.search(spare)
        marked = spare if lettered and (clear_mark(spare) or any(map(is_sure, spare.split(" | ")))) else ""
        reeled = any(has_digit(cells[column]) for column in self._columns[Role.REEL_SIZE])
        key = (
            designator.rstrip("0123456789") if is_usual(designator) and not _names_its_part(designator) else designator,
            reeled,
            marked,
            *[cells[c] for c in self._telling],
        )
        if new := key not in self._known:
            columns = self._telling + (self._spare if marked else [])
            self._known[key] = self._traits({c: tidy(cells[c][:MAX_TEXT_LENGTH]) for c in columns}, designator, reeled)
        return self._known[key], new

    def _traits(self, cells: dict[int, str], designator: str, reeled: bool) -> Traits:
        remarking = [column for role in (Role.NOTE, "", Role.DESCRIPTION) for column in self._columns[role]]
        bracketed = (found[1] for column in self._columns[Role.VALUE] if (found := _ASIDE.search(cells[column])))
        remarks = tuple(filter(_NAMES_A_PIECE.search, (*(cells[column] for column in remarking), *bracketed)))
        mark = self._marks.read({column: cell[:_LONGEST_READ] for column, cell in cells.items()}, kind_of(designator))
        identity = self._identity(cells, designator, mark.cell if mark and not mark.topic else "")
        drawn = not reeled  # whoever gave a reel size meant a part, whatever it is called
        footprint, mounting = (next(iter(self._told(cells, role)), "") for role in (Role.PACKAGE, Role.SURFACE_MOUNT))
        mounting = mounting or next((cells[column] for column in self._columns[Role.SURFACE_MOUNT]), "")
        return Traits(
            identity,
            feature_reason(identity, designator) if drawn else "",
            drawn and may_be_pad(identity, designator),
            drawn and may_be_no_part(identity, designator, footprint.removesuffix(identity.package)),
            drawn and may_be_off_board(identity, designator),
            drawn and names_accessory(identity, designator),
            looks_through_hole(identity, designator, footprint, mounting),
            mark,
            remarks,
            next((cells[c] for c in self._columns[Role.NUMBER] if is_rounded_by_excel(cells[c])), ""),
        )

    def _told(self, cells: dict[int, str], role: str) -> list[str]:
        return [cells[column] for column in self._columns[role] if _tells(cells[column], role)]

    def _identity(self, cells: dict[int, str], designator: str, mark: str) -> Identity:
        """Each cell goes to one field, and those that no field takes become details."""
        kind = kind_of(designator)
        left = {column: cell for column, cell in cells.items() if self._describes(column, cell, mark)}
        numbers = self._take_numbers(left)
        first, number = next(iter(numbers.items()), (0, ""))
        value = self._take_value(left, kind)
        if not value and designator and not self._table.is_ours and is_one_quantity(number) and has_value(number):
            number, value = "", number
        if main_quantity(value) and (passive := _PASSIVE_IN_A_BLOCK.fullmatch(designator)) and kind not in PASSIVE:
            kind = passive[1]
        device, package, description = (
            self._take(left, role) for role in (Role.DEVICE, Role.PACKAGE, Role.DESCRIPTION)
        )
        if not (value or number) and _names_its_part(designator):
            value = designator
        value = value or next(
            (found[1] for cell in (description, *left.values()) if (found := _PROPERTY.search(cell))), ""
        )
        if value and not self._table.has(Role.PACKAGE):
            package = device  # such as RES_0603: all that tells two sizes of one value apart
        ratings = tuple(left.pop(column) for column in self._columns[Role.RATING] if column in left)
        if not number and (colour := lamp_colour(designator)) and not any(map(colours, (value, description, *ratings))):
            ratings += (colour,)
        if not (number or value or device or description):
            self._take(left, Role.SURFACE_MOUNT)  # "SMD" is no name
        others = {column: cell for column, cell in numbers.items() if column != first and can_be_number(cell)}
        makers = [column for column in others if self._is_second_number(column, first)]
        return Identity(
            number, value, device, without_library(package), description, ratings,
            tuple((self._table.column_name(column), cell) for column, cell in left.items()),
            tuple(cell for column, cell in others.items() if not self._is_second_source(column, first)),
            tuple((self._table.column_name(column), others[column]) for column in makers),
            kind, not number or self._is_trusted(number, first),
        )  # fmt: skip

    def _is_trusted(self, number: str, column: int) -> bool:
        """A shop's own code may hold a value, as "SMD-0603 10K" does."""
        headed = (
            role_of(self._table.headings[column]) or column in self._table.settled or _SHOPS_NUMBER.fullmatch(number)
        )
        of_a_shop = self._table.roles[column] == Role.SUPPLIER_NUMBER and is_standard(number)
        describes = (" " in number and main_quantity(number) and not of_a_shop) or is_case_alone(number)
        describes = describes or (" " in number and not of_a_shop and is_case_and_kind(number))
        a_value = is_one_quantity(number) and (has_value(number) or len(number) < 4)  # under "MPN/Value"
        return bool(headed) and has_digit(number) and not (describes or a_value)

    def _describes(self, column: int, cell: str, mark: str) -> bool:
        role = self._table.roles[column]
        if role in (Role.FITTED, Role.NOT_FITTED, Role.VARIANT, Role.UNUSED):
            return False
        if role == Role.NUMBER and self._table.is_ours and not self._table.has(Role.VALUE):
            return bool(cell)
        if role in (Role.PACKAGE, Role.SUPPLIER_NUMBER) and says_mixed(cell):
            return False
        if role in ("", Role.NOTE) and " " in cell and leaves_a_choice(cell):
            return False
        if role == Role.SUPPLIER_NUMBER and clear_mark(cell) and is_mark(cell):
            return False  # whether the supplier places it or not, it is the same part
        return _tells(cell, role) and (
            role == Role.VALUE or not (cell == mark and (role in ("", Role.NOTE) or is_mark(cell)))
        )

    def _take_numbers(self, left: dict[int, str]) -> dict[int, str]:
        """In a list of designators a number has a digit. Elsewhere the column may hold names, which need none."""
        naming = self._table.is_ours or not self._table.has(Role.DESIGNATORS)
        found = {}
        for role in (Role.NUMBER, Role.SUPPLIER_NUMBER):
            for column in (column for column in self._columns[role] if column in left):
                cell = left[column]
                a_name = naming and role == Role.NUMBER and not (is_link(cell) or is_rounded_by_excel(cell))
                if can_be_number(cell) or (a_name and (self._table.is_ours or answer(cell) is None)):
                    found[column] = left.pop(column)
        return found

    def _take_value(self, left: dict[int, str], kind: str) -> str:
        """Where the value's column says "Cap", and another column "100n", that is the value."""
        columns = [column for column in self._columns[Role.VALUE] if column in left and not is_link(left[column])]
        if kind in PASSIVE and not any(has_digit(_DRAWING.sub("", left[column])) for column in columns):
            others = (column for column in left if self._table.roles[column] in ("", Role.NOTE, Role.DEVICE))
            columns += [column for column in others if is_one_quantity(left[column]) and column not in self._figures]
        best = min(columns, key=lambda column: _value_order(left[column], kind), default=None)
        value = "" if best is None else left.pop(best)
        units = (column for column in left if self._table.roles[column] == "" and _UNIT.fullmatch(left[column]))
        unit = next(units, None) if re.fullmatch(r"[\d.,]+", value) else None
        return value if unit is None else value + left.pop(unit)

    def _take(self, left: dict[int, str], role: str) -> str:
        return next((left.pop(column) for column in self._columns[role] if column in left), "")

    def _is_second_source(self, column: int, first: int) -> bool:
        """A heading that comes twice is another maker's part, whose label must not pass for this one's."""
        return reduced(self._table.headings[column]) == reduced(self._table.headings[first])

    def _is_second_number(self, column: int, first: int) -> bool:
        return self._table.roles[column] == Role.NUMBER and not self._is_second_source(column, first)


def under_heading(heading: str, identity: Identity) -> Identity:
    """What the row says itself outranks its section's heading. A chip may follow the resistors with none of its own."""
    if not heading or (identity.number and identity.trusted) or not any(said := described_by(heading)):
        return identity
    label = identity.number or identity.label  # in a list of names and counts, values stand as the number
    if identity.number and not main_quantity(label):
        return identity
    if not (identity.kind in ("R", "C", "L", "D") or main_quantity(label) or colours(label)):
        return identity if chip_size(said.package) else identity._replace(package=identity.package or said.package)
    units = {one.unit for text in (label, *identity.ratings) for one in quantities(text)}
    ratings = (rating for rating in said.ratings if quantities(rating)[0].unit not in units)
    return identity._replace(
        package=identity.package or ("" if is_standard(label) else said.package),
        ratings=(*identity.ratings, *ratings),
        details=(*identity.details, ("Section", said.words)) if said.words and label else identity.details,
    )


def _value_order(cell: str, kind: str) -> tuple[bool, bool]:
    """A library may give a diode's capacitance as its value, beside its type."""
    return not has_digit(_DRAWING.sub("", cell)), kind in ("D", "Q", "U") and is_one_quantity(cell)


def _names_its_part(designator: str) -> bool:
    """Designers who leave the value blank may put it into the name: "MCP1700-3.3V", "10K", "RED"."""
    typed = is_makers_number(designator) and _TYPE_NUMBER.search(designator) and "," not in designator
    return bool(typed or is_one_quantity(designator) or (designator.isalpha() and colours(designator)))


def _tells(cell: str, role: str) -> bool:
    """As a value, 0 is a resistor."""
    return not is_placeholder(cell) or (role == Role.VALUE and "0" in cell)
