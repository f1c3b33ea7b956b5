"""Why a whole row is skipped, other than by a mark in one of its cells."""

import re

from feeder_gui.importing.asking.topics import (
    HIDDEN_ROWS,
    LIKELY_MARK,
    MAYBE_A_PAD,
    NO_COUNT,
    ROUGH_COUNT,
    SECTION_TIMES,
    UNCLEAR_MARK,
    UNCOUNTED,
    UNDESIGNATED,
)
from feeder_gui.importing.cell_texts.counts import likeliest_count
from feeder_gui.importing.cell_texts.not_fitted import clear_mark, is_doubtful, is_mark
from feeder_gui.importing.cell_texts.one_designator import is_usual, letters_of
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.reshaping.owners_view import is_struck
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of
from feeder_gui.importing.read.lists.typed_line import NOT_GIVEN
from feeder_gui.importing.rows.belonging.component_signs import has_case
from feeder_gui.importing.rows.belonging.features import ACCESSORY, TEST_PAD, is_accessory
from feeder_gui.importing.rows.entry import HIDDEN, NO_DESIGNATOR, NO_QUANTITY, NOT_FITTED, STRUCK, Entry
from feeder_gui.importing.rows.part_row import PartRow
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.traits import Traits
from feeder_gui.model.errors import InputError
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.field import quoted

_TIMES = re.compile(r"(?<!\w)(?<!\d )(?:[x×] ?([2-9]|[1-9]\d)|([2-9]|[1-9]\d) ?[x×](?! ?\d))(?!\w)")
# "Per channel (4 off)"
_FOR_EACH = re.compile(r"(?:per|each|je|pro|par|por)\b\D*?(?<!\w)([2-9]|[1-9]\d)(?![\w%.])", re.I)
_OR = re.compile(r"\(?(?:or|oder|alternatively):? ", re.I)  # the row above, that is
_LOOSE = ("M", "MOT", "FAN", "BAT", "BT", "CBL", "W", "LBL", "HS", "LS", "SPK", "PSU", "MECH", "MP")
_DASHES = ("-", "–", "—", "--")
_PROSE = re.compile(r"[a-zа-я]{3} \w|\w [^\W\d_][a-zа-я]{3}")


class SkipJudge:
    def __init__(self, cells: Cells, listed: bool, ledger: Ledger) -> None:
        self._cells, self._table, self._ask = cells, cells.table, ledger.ask
        self._listed = listed  # the table's parts have designators
        self._mostly_listed = self._table.free_list and _lists_most(self._table)
        self._has_packages = any(
            c.fill >= 0.8 for c in self._table.sample if self._table.roles[c.index] == Role.PACKAGE
        )

    def reason(self, entry: Entry, part_row: PartRow, traits: Traits) -> str:
        """Empty for a row that is placed."""
        if is_struck(self._table.sheet, part_row.row, self._table.roles) and not self._stays(entry, part_row):
            return STRUCK
        return traits.feature or self._as_unfitted(entry, part_row) or self._as_no_part(entry, part_row, traits)

    def _stays(self, entry: Entry, part_row: PartRow) -> bool:
        """Where the designators are left standing, it may be only the choice of part that was dropped."""
        struck, number = self._table.sheet.struck, part_row.row.number
        standing = entry.designators and all((number, at) not in struck for at in self._cells.columns[Role.DESIGNATORS])
        evidence = f"{_what(entry)} is struck out, but its designators are not"
        return bool(standing and self._ask(LIKELY_MARK, entry.place, evidence))

    def undesignated(self, entry: Entry, part_row: PartRow) -> Entry:
        """A row without designators, skipped or with its count."""
        row, section = part_row.row, part_row.section
        if not entry.identity.name and not dict(entry.given).get("skip"):
            if self._table.is_ours:
                raise InputError(f"{entry.place}: the row has a quantity, but names no part")
            return entry._replace(skip_reason=entry.skip_reason or NO_DESIGNATOR)
        formula = self._cells.formula(row, Role.QUANTITY)
        if entry.skip_reason or (self._table.is_ours and not formula):
            return entry
        if self._listed and not entry.given:
            # A second source has no quantity, where the others have one.
            counted = entry.position or self._cells.first(row, Role.QUANTITY) or not self._table.counts_each_row
            placed = counted and self._ask(UNDESIGNATED, entry.place, f"{_what(entry)} has no designator")
            return entry._replace(pieces=entry.pieces or 1) if placed else entry._replace(skip_reason=NO_DESIGNATOR)
        if any(entry.position) and not self._table.has(Role.QUANTITY):
            return entry._replace(pieces=1)
        if self._table.uncounted and (entry.pieces is None or self._table.one_each):
            off = self._ask(UNCOUNTED, entry.place, _what(entry))
            return entry._replace(pieces=1, skip_reason=NO_QUANTITY if off else "")
        if entry.pieces is not None:
            times = _TIMES.search(section.heading) or _FOR_EACH.match(section.heading)
            again = times and self._ask(SECTION_TIMES, entry.place, f"the section is headed {quoted(section.heading)}")
            return entry._replace(pieces=entry.pieces * int(times[1] or times[2])) if times and again else entry
        cell = self._cells.first(row, Role.QUANTITY)
        if pieces := likeliest_count(cell):
            off = self._ask(ROUGH_COUNT, entry.place, f"{quoted(cell)} of {_what(entry)} was counted as {pieces:,}")
            return entry._replace(pieces=pieces, skip_reason=NO_QUANTITY if off else "")
        said = f"the formula {quoted(formula)}, never calculated" if formula else quoted(cell) if cell else "blank"
        evidence = f"the quantity of {_what(entry)} is {'missing' if cell == NOT_GIVEN else said}"
        placed = self._ask(NO_COUNT, entry.place, evidence)
        return entry._replace(pieces=1) if placed else entry._replace(skip_reason=NO_QUANTITY)

    def _as_unfitted(self, entry: Entry, part_row: PartRow) -> str:
        row, section, place = part_row.row, part_row.section, entry.place
        if section.not_fitted:
            return NOT_FITTED
        if row.number in self._table.sheet.hidden_rows and self._ask(HIDDEN_ROWS, place, f"{_what(entry)} is hidden"):
            return HIDDEN
        if section.doubtful and self._ask(UNCLEAR_MARK, place, f"the section is headed {quoted(section.heading)}"):
            return NOT_FITTED
        comment = tidy(self._table.sheet.comments.get(row.number, ""))
        doubted = comment and (clear_mark(comment) or is_doubtful(comment) or is_mark(comment.rpartition(": ")[2]))
        if doubted and self._ask(UNCLEAR_MARK, place, f"a comment on {_what(entry)} says {quoted(comment)}"):
            return NOT_FITTED
        if not entry.designators and _OR.match(entry.identity.name) and self._ask(UNCLEAR_MARK, place, _what(entry)):
            return NOT_FITTED
        commented = part_row.designators.startswith("//")
        if commented and not self._ask(LIKELY_MARK, place, f"{quoted(part_row.designators)} is commented out"):
            return NOT_FITTED
        marked = len(entry.designators) == 1 and is_mark(part_row.designators) and not entry.position
        if marked and not self._ask(LIKELY_MARK, place, f"{_what(entry)} is at {quoted(part_row.designators)}"):
            return NOT_FITTED
        dashed = entry.designators and self._table.counts_each_row and self._cells.first(row, Role.QUANTITY) in _DASHES
        if dashed and self._ask(UNCLEAR_MARK, place, f"the quantity of {_what(entry)} is a dash"):
            return NOT_FITTED
        formula = self._cells.formula(row, Role.FITTED, Role.NOT_FITTED)
        unfitted = formula and self._ask(UNCLEAR_MARK, place, f"the formula {quoted(formula)} was never calculated")
        return NOT_FITTED if unfitted else ""

    def _as_no_part(self, entry: Entry, part_row: PartRow, traits: Traits) -> str:
        listing, place = part_row.designators, entry.place
        if traits.maybe_pad:
            return "" if self._ask(MAYBE_A_PAD, place, f"{entry.designators[0]} is {_what(entry)}") else TEST_PAD
        if self._table.is_ours:
            return ""
        kind = entry.identity.kind
        of_a_kind = entry.identity.number and kind_of("", entry.identity.package) is not PartKind.UNKNOWN
        shown = (of_a_kind and " " not in listing) or any(map(is_usual, entry.designators[1:]))
        label = "" if shown else listing
        drawn = kind == "J" and entry.identity.package  # a screw terminal may go by "screw" alone
        if kind in ("PCB", "PWB") or (
            (not kind or (traits.maybe_no_part and not drawn)) and is_accessory(entry, label)
        ):
            return ACCESSORY
        return ""

    def is_taken_on_trust(self, entry: Entry) -> bool:
        """It is placed, though it has no position and nobody has been asked whether it belongs."""
        asked = (self._listed or self._table.uncounted) and not entry.designators
        return not (entry.skip_reason or entry.position or self._table.is_ours or asked)

    def _stands_out(self, entry: Entry) -> bool:
        """It lacks the footprint that the other rows have, or has more pieces than names."""
        return (self._has_packages and not entry.identity.package) or (entry.quantity or 0) > len(entry.designators)

    def doubt(self, entry: Entry, part_row: PartRow, traits: Traits) -> str:
        """What suggests that the row is no part. Empty where nothing does."""
        listing, names = part_row.designators, entry.designators
        if (self._table.uncounted and not names) or not self._table.names_parts:
            return ""  # each row is asked about already, or its BOM says what it is
        if self._table.is_ours or traits.maybe_pad or not (names or (entry.identity.name and not self._listed)):
            return ""  # it is meant as it stands, or is asked about for another reason
        if names and not entry.position and not any(map(is_usual, names)):
            quantity = self._cells.first(part_row.row, Role.QUANTITY)
            if entry.quantity is None and not is_placeholder(quantity):
                return f"{quoted(quantity)} is no quantity and {quoted(listing)} no designator"
            if self._listed and _PROSE.search(listing) and not has_case(entry.identity.package):
                return f"{quoted(listing)} is no designator"
            if self._listed and traits.maybe_off_board and self._stands_out(entry):
                return f"{quoted(listing)} is no designator"
        if len(names) == 1 and listing[:1] + listing[-1:] == "()":
            return f"{_what(entry)} is at {quoted(listing)}"  # as what is plugged into that part is
        if self._mostly_listed and not names and traits.maybe_off_board:
            return f"{_what(entry)} has no designator"
        unshaped = self._has_packages and not (entry.identity.package or entry.position) and _is_loose(entry)
        if not (traits.maybe_no_part or unshaped) or (traits.mark and not traits.mark.topic):
            return ""
        said = (
            quoted(entry.identity.label) if names and entry.identity.number and entry.identity.label else _what(entry)
        )
        return f"{names[0]} is {said}" if names else said


def _is_loose(entry: Entry) -> bool:
    """Its letter is one that is also given to what is wired or screwed on."""
    return bool(entry.designators) and letters_of(entry.designators[0]) in _LOOSE


def _lists_most(table: Table) -> bool:
    """Of the lines that are parts."""
    parts = [row for row in table.body if any(row.cells[:2])]
    return 2 * sum(bool(row.cells[0]) for row in parts) > len(parts)


def _what(entry: Entry) -> str:
    return quoted(entry.identity.name) if entry.identity.name else "unnamed"
