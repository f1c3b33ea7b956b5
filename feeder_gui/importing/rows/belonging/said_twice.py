"""Rows that count again what the list has counted already, with no designators to show it."""

from collections.abc import Mapping
from itertools import groupby

from feeder_gui.importing.asking.topics import (
    LISTED_TWICE,
    PASTED_TWICE,
    SUMMARY,
)
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.values import has_value, main_quantity
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.rows.belonging.features import ACCESSORY
from feeder_gui.importing.rows.entry import COUNTED_ABOVE, Entry
from feeder_gui.importing.rows.part_row import Section
from feeder_gui.model.schema.field import quoted

_LEAST_REPEATED = 2  # values. One may be a spare, or a piece that has no designator


def without_pasted_rows(entries: list[Entry], sections: Mapping[int, Section], ledger: Ledger) -> list[Entry]:
    """A row that repeats the one above, or a third of the rows coming again. A lone repeat is a part's second use."""
    if any(entry.designators or entry.position for entry in entries) or all(entry.pieces == 1 for entry in entries):
        return entries
    cells = {row.number: tuple(row.cells) for row in entries[0].place.table.body}
    firsts: dict[tuple[object, ...], int] = {}
    firsts_of = [firsts.setdefault((sections[e.place.row].start, cells[e.place.row]), e.place.row) for e in entries]
    again = {at: first for at, first in enumerate(firsts_of) if first != entries[at].place.row}
    if 3 * len(again) < len(entries):
        again = {at: first for at, first in again.items() if first == entries[at - 1].place.row}
    doubted = (
        (entries[at], first) for at, first in again.items() if entries[at].pieces and not entries[at].skip_reason
    )
    once = {
        e.place
        for e, row in doubted
        if ledger.ask(PASTED_TWICE, e.place, f"{quoted(e.identity.name)} repeats row {row}")
    }
    for place in once:
        ledger.record(place, Fate.LEFT_OUT, "repeats an earlier row")
    ledger.set_aside |= once
    return [entry for entry in entries if entry.place not in once]


def without_second_listing(entries: list[Entry], ledger: Ledger) -> list[Entry]:
    """A typed list may count its parts for buying, and then give their values again by designator, or the reverse."""
    if not (entries and entries[0].place.table.free_list):
        return entries
    placed = (entry for entry in entries if not entry.skip_reason and (entry.designators or entry.quantity))
    valued = [(entry, value.size) for entry in placed if (value := main_quantity(entry.identity.label))]
    runs = [list(run) for _, run in groupby(valued, lambda pair: bool(pair[0].designators))]
    if len(runs) != 2:
        return entries
    earlier, later = ({size for _, size in run} for run in runs)
    if len(earlier & later) < max(_LEAST_REPEATED, len(later) / 2):
        return entries
    again = (entry for entry, size in runs[1] if size in earlier)
    once = {entry for entry in again if not ledger.ask(LISTED_TWICE, entry.place, quoted(entry.identity.name))}
    return [entry._replace(skip_reason=COUNTED_ABOVE) if entry in once else entry for entry in entries]


def without_summary(entries: list[Entry], sections: Mapping[int, Section], ledger: Ledger) -> list[Entry]:
    """The last section may count the same pieces again, by kind or by case. It then gives no values."""
    start = sections[entries[-1].place.row].start if entries else 0
    above, last = ([e for e in entries if (e.place.row > start) == later] for later in (False, True))
    if len(last) < 2 or any(
        has_value(e.identity.label) or is_makers_number(e.identity.name) or e.designators for e in last
    ):
        return entries
    if not sum(entry.quantity or 0 for entry in last) == sum(entry.pieces or 0 for entry in above) > len(last):
        return entries
    off = {entry.place for entry in last if not ledger.ask(SUMMARY, entry.place, quoted(entry.identity.name))}
    return [entry._replace(skip_reason=ACCESSORY) if entry.place in off else entry for entry in entries]
