"""Lines that go on with the row above them, and are no rows of their own."""

import re
from itertools import starmap, zip_longest

from feeder_gui.importing.asking.topics import MARK_BETWEEN
from feeder_gui.importing.cell_texts.designators import read_designators
from feeder_gui.importing.cell_texts.not_fitted import clear_mark, is_mark
from feeder_gui.importing.cell_texts.one_designator import is_usual
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.ratings import is_ratings, qualifies
from feeder_gui.importing.cell_texts.section_titles import is_title, says_total
from feeder_gui.importing.cell_texts.values import has_digit, has_value, quantities
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.part_row import PartRow
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted

_IN_WORDS = (Role.DESCRIPTION, Role.VALUE, Role.DEVICE, Role.RATING, Role.NOTE, "")
_ABOUT_THE_ROW = ("", Role.NOTE, Role.UNUSED)
_ONE_NAME = re.compile(r"[A-Z][A-Z\d_+]{1,15}")
_SUPPLY = re.compile(r"[-+±]?[\d.,]+ ?[Vv]")
_LONGEST_CELL = 1000  # a longer one has had all the lines that could matter


class WrappedRow:
    """A part's row, which is offered each later line until the next part's comes."""

    def __init__(self, cells: Cells, ledger: Ledger, first: PartRow) -> None:
        self._cells, self._table, self._ledger = cells, cells.table, ledger
        self._first, self._row, self._lists = first, first.row, [first.designators]

    def whole(self) -> PartRow:
        if not self._first.continued:
            return self._first
        return self._first._replace(row=self._row, designators=",".join(self._lists))

    def takes(self, line: Row, listing: str, filled: int) -> bool:
        if self._lists_more(line, filled):
            self._lists.append(listing)
            if filled > 1 and self._adds_words(words := self._description(line)):
                self._join(words)
        elif not listing and self._ends_text(line):
            self._join(line)
        elif not listing and self._adjoins(news := self._without_repeats(line)):
            self._join(news)
        else:
            return False
        self._first.continued.append(line.number)
        return True

    def _lists_more(self, line: Row, filled: int) -> bool:
        """OrCAD and PADS wrap a long list of designators onto lines of its own, and a printed list its other cells."""
        if self._table.is_placement or not self._lists[0] or (filled > 1 and not self._is_overflow(line)):
            return False
        listing = self._cells.first(line, Role.DESIGNATORS)
        if not is_usual(re.split(r"[\s,;~…-]|\.\.", listing)[0]) or clear_mark(listing):
            a_name = filled == 1 and _ONE_NAME.fullmatch(listing) and not is_mark(listing)
            return (
                bool(a_name) and line.number == self._last + 1 and self._cells.quantity(self._row) == self._listed() + 1
            )
        return bool(self._first.continued) or self._is_cut or (self._cells.quantity(self._row) or 0) > self._listed()

    def _is_overflow(self, line: Row) -> bool:
        if self._cells.first(line, Role.QUANTITY) or self._cells.quantity(self._row) is None:
            return False
        named = any(self._cells.first(line, role) for role in (Role.NUMBER, Role.VALUE, Role.DEVICE, Role.PACKAGE))
        return self._is_cut or (not named and is_ratings(self._cells.first(line, Role.DESCRIPTION)))

    def _ends_text(self, line: Row) -> bool:
        """A form with fixed lines carries a long name on to the next, and gives the quantity on the last."""
        if self._table.free_list or not (self._lists[0] and (quantity := self._cells.quantity(line))):
            return False
        if self._cells.first(self._row, Role.QUANTITY) or self._cells.first(line, Role.NUMBER):
            return False
        return quantity == self._listed() and not any(map(says_total, line.cells[:3]))

    def _adjoins(self, line: Row) -> bool:
        if line.number != self._last + 1 or self._table.is_ours or not self._adds_words(line):
            return False
        mark = next(filter(is_mark, map(str.strip, line.cells)), "")
        return not mark or not self._ledger.ask(
            MARK_BETWEEN, Place(self._table, line.number), f"it says {quoted(mark)}"
        )

    def _adds_words(self, line: Row) -> bool:
        """It counts nothing, and holds ratings, a mark, or the number that the row lacks."""
        filled = [(at, cell.strip()) for at, cell in enumerate(line.cells) if cell.strip()]
        start = next((at for at, cell in enumerate(self._row.cells) if cell.strip()), 0)
        if not 0 < len(filled) < 3 or filled[-1][0] >= len(self._table.roles):
            return False
        if self._table.free_list and not (has_digit(filled[0][1]) or is_mark(filled[0][1])):
            return False  # a heading, such as "Electrolytic"
        if filled[0][0] < start or (filled[0][0] == start and not self._rates_the_first_cell(filled)):
            return False
        cells = [(self._table.roles[at], self._row.cell(at).strip(), cell) for at, cell in filled]
        in_a_form = len(cells) == 1 and self._lists[0] and self._table.sheet.name
        return all(starmap(_goes_on, cells)) or bool(in_a_form and _gives_type(*cells[0]))

    def _rates_the_first_cell(self, filled: list[tuple[int, str]]) -> bool:
        """A section's heading stands there too. It may name a supply, and then the table starts with one."""
        at, cell = filled[0]
        if len(filled) > 1 or not is_ratings(cell) or is_ratings(" ".join(self._table.body[0].cells)):
            return False
        above = " ".join(self._row.cells)[:_LONGEST_CELL]
        units = {one.unit for one in quantities(above)}
        return bool(self._row.cell(at).strip()) and (not _SUPPLY.fullmatch(cell) or ("F" in units and "V" not in units))

    def _without_repeats(self, line: Row) -> Row:
        """A column of notes may say the same on every line."""
        cells = enumerate(zip(self._table.roles, line.cells, strict=False))
        own = ["" if role in _ABOUT_THE_ROW and cell == self._row.cell(at) else cell for at, (role, cell) in cells]
        return Row(line.number, own + line.cells[len(own) :])

    def _description(self, line: Row) -> Row:
        roles = zip(self._table.roles, line.cells, strict=False)
        return Row(line.number, [cell if role == Role.DESCRIPTION else "" for role, cell in roles])

    def _join(self, line: Row) -> None:
        pairs = zip_longest(self._row.cells, line.cells, fillvalue="")
        self._row = Row(self._row.number, [f"{one} {other}".strip() for one, other in pairs])

    @property
    def _last(self) -> int:
        return self._first.continued[-1] if self._first.continued else self._row.number

    @property
    def _is_cut(self) -> bool:
        return self._lists[-1].endswith((",", ";"))

    def _listed(self) -> int:
        try:
            return len(read_designators(",".join(self._lists)))
        except InputError as error:
            raise InputError(f"{Place(self._table, self._row.number)}: {error}") from None


def _goes_on(role: str, before: str, cell: str) -> bool:
    if role == Role.NUMBER:
        return not before and is_makers_number(cell)
    if role not in _IN_WORDS or len(before) >= _LONGEST_CELL:
        return False
    qualified = has_value(before) and qualifies(cell) and not is_title(cell)
    return is_ratings(cell) or qualified or (is_mark(cell) and bool(before))


def _gives_type(role: str, before: str, cell: str) -> bool:
    """A form's narrow column has the kind of part on one line, and its number or value on the next."""
    if role not in NAMING_ROLES or not 0 < len(before) < _LONGEST_CELL or has_value(before) or is_title(cell):
        return False
    tells = has_value(cell) or any(map(is_makers_number, cell.split()[:3]))
    return tells and not any(map(is_makers_number, before.split()))
