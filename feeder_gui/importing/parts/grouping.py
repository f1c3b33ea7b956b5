"""Entries become parts: one part on several rows is added up."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import replace
from typing import Any, NamedTuple

from feeder_gui.files.library.parts_library import library_key
from feeder_gui.importing.cell_texts.values import main_quantity
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.parts.likeness import Likeness
from feeder_gui.importing.parts.naming import names_of
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model import limits
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Part
from feeder_gui.model.part_names import in_board_order
from feeder_gui.model.schema.catalogue import PART_FIELDS
from feeder_gui.model.schema.field import quoted


class FoundPart(NamedTuple):
    part: Part
    given: frozenset[str]  # the fields that the file fills in, which neither the library nor a guess may replace
    through_hole: bool = False


def group_entries(entries: list[Entry], ledger: Ledger) -> list[FoundPart]:
    """In the order of the file. The skipped pieces of a part have its name, and a row for each reason."""
    likeness = Likeness(entries, ledger)
    keyed = [pair for entry in entries for pair in likeness.keyed(entry)]
    alike: dict[Hashable, list[Entry]] = defaultdict(list)
    for key, entry in keyed:
        alike[key].append(entry)
    groups = [sorted(group, key=_naming_order) for group in alike.values()]
    names = dict(zip(alike, names_of(groups, likeness.disputed), strict=True))
    rows: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for key, entry in keyed:
        rows[names[key], _reason(entry)].append(entry)
    if len(rows) > limits.MAX_PARTS:
        raise InputError(f"{entries[0].place.table.label}: {len(rows):,} parts: the limit is {limits.MAX_PARTS:,}")
    return _with_sure_aliases([_part(group, name, ledger) for (name, _), group in rows.items()])


def _naming_order(entry: Entry) -> tuple[bool, bool]:
    """A part is named from a row that is placed, and that has the maker's number beside the supplier's."""
    return bool(entry.skip_reason), not entry.identity.aliases


def _reason(entry: Entry) -> str:
    if not entry.given:
        return entry.skip_reason
    given = dict(entry.given)
    return str(given.get("skip_reason") or "the file says so") if given.get("skip") else entry.skip_reason


def _part(group: list[Entry], name: str, ledger: Ledger) -> FoundPart:
    first, reason = group[0], _reason(group[0])
    identities = list(dict.fromkeys(entry.identity for entry in group))
    counts = [entry.pieces for entry in group]
    designators = [designator for entry in group for designator in entry.designators]
    given, typed = _given(group), first.place.table.is_ours
    numbers = [number for identity in identities for number in identity.label_numbers]
    values: dict[str, Any] = given | {
        "name": name,
        "per_board": None if None in counts else sum(count or 0 for count in counts),
        "description": next(filter(None, ((typed and one.description) or one.summary(name) for one in identities)), ""),
        "value": next(filter(None, (_value(identity, typed) for identity in identities)), ""),
        "package": next(filter(None, (identity.package for identity in identities)), ""),
        "designators": in_board_order(designators) if len(group) > 1 else first.designators,
        "aliases": tuple(dict.fromkeys((*given.get("aliases", ()), *numbers))),
    }
    if first.skip_reason and not values.get("skip"):
        values |= {"skip": True, "skip_reason": values.get("skip_reason") or first.skip_reason}
    _record(group, name, reason, ledger)
    if not reason:
        _remark(group, name, ledger)
    through_hole = not reason and all(entry.through_hole for entry in group)
    return FoundPart(replace(Part(name, None, None), **values), frozenset(values), through_hole)


def _value(identity: Identity, typed: bool) -> str:
    """A column of values may repeat the number, and a description may hold the value of a resistor."""
    if typed or (identity.value and identity.value != identity.number):
        return identity.value
    found = main_quantity(identity.description) if identity.kind in ("R", "C", "L", "Y", "FB") else None
    return found.text if found and not found.bare else ""


def _with_sure_aliases(found: list[FoundPart]) -> list[FoundPart]:
    """A number that two parts have would let a scan of the wrong reel pass."""
    owned = {(library_key(number), one.part.name) for one in found for number in (one.part.name, *one.part.aliases)}
    owners = Counter(number for number, _ in owned)

    def sure(part: Part) -> Part:
        keys = {library_key(alias): alias for alias in part.aliases}
        aliases = tuple(alias for key, alias in keys.items() if owners[key] == 1 and key != library_key(part.name))
        return part if aliases == part.aliases else replace(part, aliases=aliases)

    return [one._replace(part=sure(one.part)) for one in found]


def _given(group: list[Entry]) -> dict[str, Any]:
    firsts: dict[str, tuple[Any, Entry]] = {}
    for entry in group:
        for name, value in entry.given:
            first_value, first = firsts.setdefault(name, (value, entry))
            if name == "aliases":
                firsts[name] = tuple(dict.fromkeys(first_value + value)), first
            elif value != first_value and not _reason(entry):
                field = PART_FIELDS[name]
                raise InputError(
                    f"{entry.place}: {field.heading} is {quoted(value)}, but row {first.place.row} gives "
                    f"{quoted(first_value)} for the same part, {quoted(entry.identity.name)}"
                )
    return {name: value for name, (value, _) in firsts.items()}


def _record(group: list[Entry], name: str, reason: str, ledger: Ledger) -> None:
    for entry in group:
        for place in (entry.place, *entry.joined):
            ledger.record_part(place, name)
            if reason:
                ledger.record(place, Fate.SKIPPED, reason[0].lower() + reason[1:])
            elif place.table is not entry.place.table:
                ledger.record(place, Fate.MATCHED, name)
            else:
                ledger.record(place, Fate.IMPORTED if place == group[0].place else Fate.MERGED, name)


def _remark(group: list[Entry], name: str, ledger: Ledger) -> None:
    first = group[0]
    if not first.identity.number and not first.identity.label:
        ledger.doubt(first.place, "parts without a value", f"{quoted(name)} has no value or part number.")
    for entry in group:
        if entry.pieces is None:
            ledger.doubt(entry.place, "blank quantities", f"{quoted(name)} has no quantity.")
        elif entry.place != first.place and not entry.place.table.has(Role.DESIGNATORS):
            text = f"{quoted(name)} is also in row {first.place.row}. The rows were added up."
            ledger.doubt(entry.place, "parts on several rows", text)
