"""Whether a row says that its part is not fitted."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from feeder_gui.importing.asking.topics import LIKELY_MARK, UNCLEAR_MARK, Topic
from feeder_gui.importing.cell_texts.not_fitted import (
    answer,
    clear_mark,
    is_conditional,
    is_datasheet_word,
    is_doubtful,
    is_faint,
    is_mark,
    is_strange,
    is_sure,
    says_fitted,
    short_mark,
)
from feeder_gui.importing.cell_texts.one_designator import PASSIVE, USUAL
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder, without_links
from feeder_gui.importing.cell_texts.values import colours, has_digit, has_value, main_quantity
from feeder_gui.importing.columns.column_profile import Column
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.headings import reduced, role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.leftovers.variants import is_in_variant
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of
from feeder_gui.importing.rows.marks.either_or import leaves_a_choice
from feeder_gui.model.schema.field import quoted

# Undecided, or initials that start with a "no". An NTC is a part.
_MAYBE_NONE = re.compile(r"(?i:tb[dca]|opt|off)|(?!NTC|NPO)D?N[A-Z]{1,2}").fullmatch
_OPTIONAL = re.compile(r"op[tcz]ion(?:al|nel|ale)\??", re.I)
_LONG_NUMBER = re.compile(r"[A-Z]{2}[A-Z\d.-]{8,}").fullmatch  # whose maker may end it in NP or NC
_REMARKING = ("", Role.NOTE)
_FEW_WORDS = 4  # beside a mark. With more, the mark may be about something else

_FEW_NOTES = 4  # different ones in a column. With more it describes the parts, and does not mark some


class Mark(NamedTuple):
    cell: str  # which may name only some of the row's designators
    evidence: str
    topic: Topic | None = None  # where it is not certain


class MarkReader:
    def __init__(self, table: Table) -> None:
        self._table = table
        # Beside a variant that says DNP for what it lacks, a blank is no mark.
        columns = [
            c for c in table.sample if table.roles[c.index] == Role.FITTED or (table.variant and c.share(is_mark))
        ]
        said = {answer(cell) or says_fitted(cell) for column in columns for cell in column.tally}
        self._only_ticks = said == {True}
        self._mostly_ticked = any(table.sample[column].fill > 0.5 for column in table.columns(Role.FITTED))
        self._values = table.columns(Role.VALUE)
        self._numbers = table.columns(Role.NUMBER) + table.columns(Role.SUPPLIER_NUMBER)
        self._strange = {
            note for column in table.sample if table.roles[column.index] == Role.NOTE for note in _marking_notes(column)
        }

    def read(self, cells: dict[int, str], kind: str) -> Mark | None:
        """`cells` are by column. A certain mark outranks a likely one, and that an unclear one."""
        marks = [mark for column, cell in cells.items() for mark in self._marks(column, cell, kind)]
        marks += self._word_for_a_value(cells) if kind in ("R", "C") else ()
        marks += self._not_applicable(cells) if kind in PASSIVE else ()
        return min(marks, key=lambda mark: (None, LIKELY_MARK, UNCLEAR_MARK).index(mark.topic), default=None)

    def _word_for_a_value(self, cells: dict[int, str]) -> Iterator[Mark]:
        """Where a resistor's value should be, a word that is not understood is most likely "empty"."""
        told = (cell for column, cell in cells.items() if self._table.roles[column] != Role.PACKAGE)
        if not any(map(has_digit, told)):
            for column in self._values:
                if (cell := cells[column]).isalpha() and (_is_unknown(cell) or _MAYBE_NONE(cell)):
                    yield Mark(cell, f"{quoted(self._table.column_name(column))} says {quoted(cell)}", UNCLEAR_MARK)

    def _not_applicable(self, cells: dict[int, str]) -> Iterator[Mark]:
        """With no number either, nobody could buy the part."""
        if not any(has_digit(cells[column]) for column in self._numbers):
            for column in self._values[:1]:
                if cells[column].upper() in ("NA", "N/A", "N.A.") and not any(map(has_value, cells.values())):
                    yield Mark(cells[column], f"the value is {quoted(cells[column])}", LIKELY_MARK)

    def _marks(self, column: int, cell: str, kind: str) -> Iterator[Mark]:
        role = self._table.roles[column]
        if (column, cell.casefold()) in self._table.unfitted:
            topics: list[Topic | None] = [None]
        elif role in (Role.FITTED, Role.NOT_FITTED):
            topics = self._in_own_column(cell, role == Role.FITTED)
        elif role == Role.VARIANT and self._table.variant and not is_in_variant(cell, self._table.variant):
            topics = [None]
        elif not (cell := without_links(cell)):
            topics = []
        else:
            topics = self._in_any_column(column, cell, kind)
        for topic in topics:
            said = f"says {quoted(cell)}" if cell else "is blank, where other rows are ticked"
            yield Mark(cell, f"{quoted(self._table.column_name(column))} {said}", topic)

    def _in_own_column(self, cell: str, means_fitted: bool) -> list[Topic | None]:
        if (said := answer(cell)) is not None:
            return [] if said == means_fitted else [None]
        if clear_mark(cell) or (short_mark(cell) and not is_placeholder(cell)):
            return [UNCLEAR_MARK if is_conditional(cell) else None]
        if is_placeholder(cell) and means_fitted and self._only_ticks:
            return [None if self._table.variant else LIKELY_MARK if self._mostly_ticked else UNCLEAR_MARK]
        if is_placeholder(cell) or says_fitted(cell):
            return []
        if not means_fitted and re.fullmatch(rf"(?:{USUAL}[\s,;]*)+", cell[:100]):
            return [None]
        return [UNCLEAR_MARK]

    def _in_any_column(self, column: int, cell: str, kind: str) -> list[Topic | None]:
        role, heading = self._table.roles[column], self._table.headings[column]
        if mark := clear_mark(cell):
            words = re.findall(r"(?<!\S)[^\W\d_]{2,}(?![^\s,.;:])", cell.replace(mark, " "))
            if is_conditional(cell) or re.search("^alt|altern|subst", reduced(heading)):
                return [UNCLEAR_MARK]
            if is_datasheet_word(mark) and words and role == Role.DESCRIPTION and kind not in PASSIVE:
                return [UNCLEAR_MARK]
            # In a supplier's column it may only mean that this supplier does not place it.
            unsure = role == Role.SUPPLIER_NUMBER or len(words) > _FEW_WORDS or self._stands_aside(column)
            return [LIKELY_MARK if unsure else None]
        if role in _REMARKING and answer(cell) and _OPTIONAL.fullmatch(heading):
            return [UNCLEAR_MARK]
        if role == Role.UNUSED:
            return [UNCLEAR_MARK] if is_sure(cell) else []
        if mark := self._short_mark(column, cell, kind):
            passive = kind in PASSIVE or main_quantity(cell) or role in _REMARKING
            return [None if is_sure(mark) and passive else UNCLEAR_MARK if is_faint(mark) else LIKELY_MARK]
        bracketed = role == Role.VALUE and cell[0] + cell[-1] in ("()", "[]") and main_quantity(cell[1:-1])
        remarks = role in (*_REMARKING, Role.VALUE) and role_of(heading) != Role.DETAIL
        remarks = remarks or (role == Role.DESCRIPTION and cell.count(" ") < 2 and not has_digit(cell))
        remarks = remarks or (role == Role.PACKAGE and not heading)  # a typed list has its remarks wherever they fit
        return [UNCLEAR_MARK] if bracketed or (remarks and (_is_in_doubt(cell, role) or cell in self._strange)) else []

    def _stands_aside(self, column: int) -> bool:
        """One cell beyond an empty column may be the legend of a colour."""
        headings, sample = self._table.headings, self._table.sample
        unheaded = column > 0 and any(headings) and not any(headings[column - 1 :]) and len(sample) > column
        return unheaded and not sample[column - 1].fill and sample[column].tally.total() < 2

    def _short_mark(self, column: int, cell: str, kind: str) -> str:
        role = self._table.roles[column]
        if self._table.is_ours and not self._table.has(Role.DESIGNATORS) and role not in _REMARKING:
            return ""  # whoever typed the table meant a part, whatever it is called
        in_words = role == Role.VALUE or (role == Role.DESCRIPTION and not self._table.has(Role.VALUE))
        if in_words and (mark := _mark_within(cell, kind)):
            return mark
        if role == Role.DESCRIPTION and kind in PASSIVE and not has_value(cell):
            return short_mark(cell.partition(" ")[0], kind)  # where the value would stand
        naming = role in (Role.VALUE, Role.DEVICE) or (
            role == Role.NUMBER and kind in PASSIVE and not _LONG_NUMBER(cell)
        )
        remark = role in _REMARKING and re.match(rf"\S{{2,4}}?[ (:]+{USUAL}|{USUAL}\b", cell)
        known = role_of(self._table.headings[column]) == Role.DETAIL
        return short_mark(cell, kind) if naming or remark or (is_mark(cell) and not known) else ""


def _is_in_doubt(remark: str, role: str) -> bool:
    """A choice between two places has a question of its own."""
    return is_doubtful(remark) and not (role in _REMARKING and leaves_a_choice(remark))


def _mark_within(description: str, kind: str) -> str:
    """Among its first words, where the value would be. Without its dots, NC is as likely to be normally closed."""
    words = (word for word in description.split()[1:4] if word.startswith(("N.", "DN")) and is_sure(word))
    return next(filter(None, (short_mark(word, kind) for word in words)), "")


def _marking_notes(column: Column) -> list[str]:
    """The few notes that some rows have, where they are not understood."""
    notes = column.tally if len(column.tally) <= _FEW_NOTES and column.fill < 0.7 else ()
    return list(filter(_is_unknown, notes))


def _is_unknown(text: str) -> bool:
    return is_strange(text) and not colours(text) and kind_of("", text) is PartKind.UNKNOWN
