"""A note or a cell's comment may give a part another value than its row does: "replace with 22k"."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from feeder_gui.importing.asking.topics import OTHER_VALUE, VALUE_OR_NUMBER
from feeder_gui.importing.cell_texts.not_fitted import is_conditional
from feeder_gui.importing.cell_texts.one_designator import PASSIVE
from feeder_gui.importing.cell_texts.values import Quantity, changed_value, is_one_quantity, main_quantity, quantities
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.importing.rows.marks.remarks import named_in
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.field import quoted

_UNITS = {"R": "Ω", "C": "F", "L": "H"}
_NO_VALUE = re.compile(r"0?\.(?:05|1|2|25|3|5) ?(?:pF|nH)|\d R", re.I)  # a tolerance, or the resistors of an array
_NEAR = Decimal("0.05")  # the nearest value that is sold is meant


def by_value_notes(entries: list[Entry], notes: list[tuple[Place, str]], ledger: Ledger) -> list[Entry]:
    """Of a note under the table, which names the pieces that it changes."""
    changes = {
        name: (f"a note in row {place.row} says {quoted(text)}", other)
        for place, text in notes
        if (other := changed_value(text)) and not is_conditional(text) and place.row not in place.table.aside
        for name in named_in(text)
    }
    return [share for entry in entries for share in _changed(entry, changes, ledger)] if changes else entries


def _changed(entry: Entry, changes: Mapping[str, tuple[str, Quantity]], ledger: Ledger) -> Iterator[Entry]:
    own, kept = main_quantity(entry.identity.label), list(entry.designators)
    plain = entry.identity.kind in PASSIVE and not entry.skip_reason and entry.pieces == len(kept)
    for name in sorted(changes.keys() & kept) if own and plain else ():
        evidence, other = changes[name]
        if own and own.size != other.size and ledger.ask(OTHER_VALUE, entry.place, evidence):
            kept.remove(name)
            yield _with_value(entry.only([name]), other)._replace(quantity=None)
    if len(kept) == len(entry.designators):
        yield entry
    elif kept:
        yield entry.only(kept)._replace(quantity=None)


def _with_value(entry: Entry, value: Quantity) -> Entry:
    """The row's numbers are those of its own value, and do not go with another."""
    return entry._replace(identity=Identity(value=value.text, package=entry.identity.package, kind=entry.identity.kind))


def with_value_or_number(entry: Entry, ledger: Ledger) -> Entry:
    """A library's part keeps its number and description when the designer types another value."""
    identity = entry.identity
    if identity.kind not in PASSIVE or entry.skip_reason or not (identity.number and is_one_quantity(identity.value)):
        return entry
    own, unit = main_quantity(identity.value), _UNITS[identity.kind]
    described = [one for one in quantities(identity.description) if one.unit in (unit, "") and not one.bare]
    other = next((one for one in described if one.unit and not _NO_VALUE.fullmatch(one.text)), None)
    if not (own and other) or own.bare or any(abs(one.size - own.size) <= _NEAR * own.size for one in described):
        return entry
    evidence = (
        f"the value is {quoted(identity.value)}, but {quoted(identity.number)} is described as {quoted(other.text)}"
    )
    return _with_value(entry, own) if ledger.ask(VALUE_OR_NUMBER, entry.place, evidence) else entry


def with_value_chosen(entry: Entry, ledger: Ledger) -> Entry:
    identity, comment = entry.identity, entry.place.table.sheet.comments.get(entry.place.row, "")
    if identity.kind not in PASSIVE or entry.skip_reason or not (identity.details or comment):
        return entry
    for remark in (tidy(comment), *(text for _, text in identity.details)):
        if not (other := changed_value(remark)) or is_conditional(remark):
            continue
        own = main_quantity(identity.value)
        evidence = f"{quoted(identity.plain_name)} has the remark {quoted(remark)}"
        if own and own.size != other.size and ledger.ask(OTHER_VALUE, entry.place, evidence):
            return _with_value(entry, other)
    return entry
