"""A table's rows as entries."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from feeder_gui.importing.asking.topics import DATE_FOR_A_VALUE, VALUE_EACH
from feeder_gui.importing.cell_texts.not_fitted import answer
from feeder_gui.importing.cell_texts.sides import ANGLE, BOTTOM, TOP, side_in_cell, side_in_title
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import COPIED_FIELDS, NAMING_ROLES, Role
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.belonging.boards import one_board
from feeder_gui.importing.rows.belonging.doubted_rows import DoubtedRows
from feeder_gui.importing.rows.belonging.features import ACCESSORY
from feeder_gui.importing.rows.belonging.said_twice import without_pasted_rows, without_second_listing, without_summary
from feeder_gui.importing.rows.belonging.skip_reasons import SkipJudge
from feeder_gui.importing.rows.body import Body
from feeder_gui.importing.rows.count_checks import checked_counts
from feeder_gui.importing.rows.entry import NOT_FITTED, Entry
from feeder_gui.importing.rows.marks.coloured_rows import by_colours
from feeder_gui.importing.rows.marks.either_or import by_choices
from feeder_gui.importing.rows.marks.other_value import by_value_notes, with_value_chosen, with_value_or_number
from feeder_gui.importing.rows.marks.remarks import by_marks, by_notes, starred
from feeder_gui.importing.rows.part_row import PartRow, Section
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.row_listing import ListingReader, by_kind, spanned
from feeder_gui.importing.rows.row_quantity import QuantityReader
from feeder_gui.importing.rows.sharing.row_share import RowShare
from feeder_gui.importing.rows.sharing.shared_row import parted
from feeder_gui.importing.rows.traits import TraitReader, Traits, under_heading
from feeder_gui.model import limits
from feeder_gui.model.errors import InputError
from feeder_gui.model.progress import Progress
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_DATE = re.compile(
    r"(?:19|20)\d\d-[01]\d-[0-3]\d|[0-3]?\d[. -] ?(?:Jan|Feb|M[aä]r|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])"
)
_SAMPLE_ROWS = 1000
_LISTED = 1 / 3  # of the rows with a quantity. Packing and second sources can outnumber the parts, but not by more


def read_entries(table: Table, ledger: Ledger, progress: Progress) -> list[Entry]:
    _refuse_too_many_parts(table, progress)
    return _Reader(table, ledger).read(progress)


class _TooManyParts(InputError):
    pass


def _refuse_too_many_parts(table: Table, progress: Progress) -> None:
    """A long file is tried on the first row of each part, so that the refusal does not wait for all the others."""
    if len(table.body) <= limits.MAX_PARTS:
        return
    naming = [column for role in (*NAMING_ROLES, Role.PACKAGE) for column in table.columns(role)]
    firsts: dict[tuple[str, ...], Row] = {}
    for row in table.body:
        firsts.setdefault(tuple([row.cells[column] for column in naming if column < len(row.cells)]), row)
    if limits.MAX_PARTS < len(firsts) < len(table.body):
        sheet = table.sheet._replace(rows=[*table.sheet.rows[: table.start], *firsts.values()])
        try:
            _Reader(replace(table, sheet=sheet), Ledger()).read(progress)
        except _TooManyParts:
            raise
        except InputError:
            pass  # the whole table gives it again, with its rows in their places


class _Reader:
    def __init__(self, table: Table, ledger: Ledger) -> None:
        self._table, self._ledger, self._cells = table, ledger, Cells(table)
        self._traits = TraitReader(self._cells)
        self._copied = [name for name in COPIED_FIELDS if table.has(name)]
        self._formula_roles = (*NAMING_ROLES, *self._copied)
        self._title_side = (
            table.side
            or side_in_title(table.sheet.name)
            or (side_in_title(table.path.name) if table.is_placement else "")
        )
        sample = table.body[:_SAMPLE_ROWS]
        counted = [row for row in sample if self._cells.first(row, Role.QUANTITY)] or sample
        listings = [cell for row in counted if (cell := self._cells.first(row, Role.DESIGNATORS))]
        designated = bool(listings) and len(listings) >= _LISTED * len(counted) and not table.free_list
        self._skips = SkipJudge(self._cells, designated, ledger)
        self._doubted = DoubtedRows(ledger)
        self._listings = ListingReader(table, listings, designated, ledger)
        self._lists_its_side = any(side_in_title(table.headings[at]) for at in table.columns(Role.DESIGNATORS))
        self._quantities = QuantityReader(self._cells, sample, ledger)
        self._names: set[str] = set()
        self._remarks: list[tuple[Place, str]] = []
        self._stars: list[tuple[str, str]] = []
        self._sections: dict[int, Section] = {}

    def read(self, progress: Progress) -> list[Entry]:
        entries: list[Entry] = []
        body = Body(self._cells, self._ledger)
        for count, part_row in enumerate(body.rows()):
            if count % 200 == 0:
                progress(count / len(self._table.sheet.rows))
            self._sections[part_row.row.number] = part_row.section
            entries += self._entries(part_row)
        for check in (without_pasted_rows, without_summary):
            entries = check(entries, self._sections, self._ledger)
        entries = without_second_listing(entries, self._ledger)
        entries = self._doubted.settled(one_board(entries, self._sections, self._ledger))
        entries = by_value_notes(entries, body.notes, self._ledger)
        entries = by_colours(entries, body.notes, body.lone_mark, self._ledger)
        entries, notes = by_choices(entries, body.notes, self._remarks, self._ledger)
        return checked_counts(by_notes(entries, notes, self._stars, self._ledger), self._table, self._ledger)

    def _entries(self, part_row: PartRow) -> Iterator[Entry]:
        row, listing, section = part_row.row, part_row.designators, part_row.section
        place = Place(self._table, row.number)
        quantity, marked_quantity = self._quantities.read(row)
        listing, quantity = self._listings.without_count(listing, quantity)
        if self._table.side and not (quantity or (listing and self._lists_its_side)):
            self._ledger.record(place, Fate.LEFT_OUT, f"not on the {self._table.side} side")
            return
        designators = self._listings.read(place, listing, quantity)
        for row, names, pieces in self._shares(part_row.row, place, designators, quantity):
            traits = self._read_traits(row, place, names)
            entry = Entry(
                place, under_heading(section.heading, traits.identity), names, quantity if names else pieces, "",
                traits.through_hole if section.through_hole is None else section.through_hole,
                self._side(row) or section.side or self._title_side,
                self._cells.position(row), self._given(row),
                tuple(Place(self._table, number) for number in part_row.continued),
                quantity=pieces,
                spanned=spanned(names, listing),
            )  # fmt: skip
            reason = NOT_FITTED if marked_quantity else self._skips.reason(entry, part_row, traits)
            doubt = "" if reason else self._skips.doubt(entry, part_row, traits)
            entry = self._counted(entry._replace(skip_reason=reason) if reason else entry, part_row)
            self._doubted.add(entry, 0 if self._table.is_ours else section.start, doubt)
            if traits.names_accessory or entry.skip_reason == ACCESSORY:
                self._doubted.add_accessory(entry)
            if traits.maybe_off_board and self._skips.is_taken_on_trust(entry):
                self._doubted.add_loose(entry)
            self._remarks += [(place, remark) for remark in traits.remarks]
            self._stars += starred(entry, listing)
            entry = with_value_or_number(with_value_chosen(entry, self._ledger), self._ledger)
            yield from by_marks(entry, traits, listing, self._ledger)

    def _counted(self, entry: Entry, part_row: PartRow) -> Entry:
        if entry.designators:
            return self._listings.counted(entry, part_row.designators)
        return self._skips.undesignated(entry, part_row)

    def _shares(self, row: Row, place: Place, designators: tuple[str, ...], quantity: int | None) -> list[RowShare]:
        cell, shares = ("", []) if self._table.is_ours else parted(self._cells, RowShare(row, designators, quantity))
        if shares and not self._ledger.ask(
            VALUE_EACH, place, f"{listed(designators) or 'the pieces'} are {quoted(cell)}"
        ):
            return shares
        kinds = by_kind(designators)
        return [RowShare(row, names, quantity if len(kinds) == 1 else len(names)) for names in kinds]

    def _read_traits(self, row: Row, place: Place, designators: tuple[str, ...]) -> Traits:
        traits, new = self._traits.read(row, designators[0][:20] if designators else "")
        if new:
            self._names.add(traits.identity.name.casefold())
            if len(self._names) > limits.MAX_PARTS:
                raise _TooManyParts(f"{place}: too many parts: the limit is {limits.MAX_PARTS:,}")
            if traits.rounded:
                text = f"Excel has rounded the part number to {traits.rounded}: type it again."
                self._ledger.doubt(place, "rounded part numbers", text)
        if _DATE.fullmatch(value := traits.identity.value):
            self._ledger.ask(DATE_FOR_A_VALUE, place, f"the value is {quoted(value)}")
        if formula := self._cells.formula(row, *self._formula_roles):
            self._ledger.doubt(place, "formulas", f"the formula {quoted(formula)} was never calculated.")
        return traits

    def _side(self, row: Row) -> str:
        if self._cells.columns[Role.MIRROR]:
            cell = self._cells.first(row, Role.MIRROR)
            if angle := re.fullmatch(ANGLE, cell):
                return BOTTOM if "M" in angle[0] else TOP
            mirrored = cell.casefold() in ("m", "mirror", "mirrored") or answer(cell)
            return BOTTOM if mirrored else TOP if not cell or mirrored is False else ""
        return side_in_cell(self._cells.first(row, Role.SIDE)[:40])

    def _given(self, row: Row) -> tuple[tuple[str, Any], ...]:
        values = ((name, self._cells.field_value(row, name)) for name in self._copied)
        return tuple((name, value) for name, value in values if value is not None)
