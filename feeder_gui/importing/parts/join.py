"""A BOM and a placement file, joined by designator: one says what a piece is, the other where it goes."""

from collections import defaultdict
from collections.abc import Iterator

from feeder_gui.importing.asking.topics import FILES_DIFFER, LIKELY_MARK, ONLY_IN_BOM, ONLY_PLACED
from feeder_gui.importing.cell_texts.case_names import package_key
from feeder_gui.importing.cell_texts.one_designator import without_copy_number
from feeder_gui.importing.cell_texts.values import has_digit, main_quantity
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.rows.entry import NOT_FITTED, NOT_IN_BOM, NOT_PLACED, Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import counted, listed

_MOST_OF_A_BOARD = 0.9  # of the BOM's designators. A placement file with fewer, and no word of sides, is one side's


def join(bom: list[Entry], placements: list[Entry], ledger: Ledger) -> list[Entry]:
    return list(_Join(bom, _without_copy_numbers(placements, bom), ledger).entries())


def _without_copy_numbers(placements: list[Entry], bom: list[Entry]) -> list[Entry]:
    """A panel's copies of R1 may be R1_2 or Board_2-R1. It takes several such names: one may be a part of its own."""
    listed_names = {name.upper() for entry in bom for name in entry.designators}
    unlisted = {name for entry in placements for name in entry.designators if name.upper() not in listed_names}
    stems = {name: stem for name in unlisted if (stem := without_copy_number(name)).upper() in listed_names}
    if 2 * len(set(stems.values())) <= len({stems.get(name, name) for e in placements for name in e.designators}):
        return placements
    return [e._replace(designators=tuple(stems.get(name, name) for name in e.designators)) for e in placements]


class _Join:
    def __init__(self, bom: list[Entry], placements: list[Entry], ledger: Ledger) -> None:
        self._bom, self._placements, self._ledger = bom, placements, ledger
        self._by_name: dict[str, list[Entry]] = defaultdict(list)
        for placement in placements:
            for name in placement.designators:
                self._by_name[name.upper()].append(placement if placement.pieces == 1 else placement.only([name]))
        self._in_bom = {name.upper() for entry in bom for name in entry.designators}
        self._file = placements[0].place.table.label
        if not (common := self._in_bom & self._by_name.keys()):
            files = f"{bom[0].place.table.label} and {self._file}"
            raise InputError(f"{files} have no designator in common, so they cannot be joined")
        sides = {placement.side for placement in placements}
        self._one_side = len(sides) == 1 and ("" not in sides or len(common) < _MOST_OF_A_BOARD * len(self._in_bom))
        self._sideless = sides == {""}
        self._left_out: list[str] = []

    def entries(self) -> Iterator[Entry]:
        for entry in self._bom:
            yield from self._placed(entry)
            yield from self._unplaced(entry)
        for name, placements in self._by_name.items():
            yield from map(self._unlisted, placements) if name not in self._in_bom else ()
        yield from (entry for entry in self._placements if not entry.designators)
        if names := self._left_out:
            lacking = f"{self._file} has one side, and lacks {counted(len(names), 'designator')} of the BOM"
            self._ledger.warn(f"{lacking}: {listed(names, 8)}. They were left out.")

    def _placed(self, entry: Entry) -> Iterator[Entry]:
        """The pieces of a BOM row, parted by side and by what they turn out to be.

        The placement file alone counts them, so that a panel is not counted in both files.
        """
        names = dict.fromkeys(name.upper() for name in entry.designators)
        found = [placement for name in names for placement in self._by_name.get(name, ())]
        cases = {package_key(placement.identity.package) for placement in found} - {""}
        groups: dict[tuple[str, str, Identity], list[Entry]] = defaultdict(list)
        for placement in found:
            identity = self._identity(entry, placement, len(cases) > 1)
            groups[placement.side or entry.side, self._skip_reason(entry, placement), identity].append(placement)
        for (side, reason, identity), group in groups.items():
            yield entry.only([placement.designators[0] for placement in group])._replace(
                identity=identity,
                side=side,
                skip_reason=reason,
                through_hole=entry.through_hole or group[0].through_hole,
                joined=(*entry.joined, *(place for one in group for place in (one.place, *one.joined))),
            )

    def _identity(self, entry: Entry, placement: Entry, several_cases: bool) -> Identity:
        own, theirs = entry.identity, placement.identity
        if _differ(own.value, theirs.value) and not entry.skip_reason:
            said = f"{placement.designators[0]} is {quoted(theirs.value)}, but {quoted(own.value)} in the BOM"
            if self._ledger.ask(FILES_DIFFER, placement.place, said):
                return theirs
        package = (theirs.package or own.package) if several_cases else (own.package or theirs.package)
        vague = not own.number and not has_digit(own.value) and main_quantity(theirs.value)
        return own._replace(package=package, value=theirs.value if vague or not own.name else own.value)

    def _skip_reason(self, entry: Entry, placement: Entry) -> str:
        if entry.skip_reason or not placement.skip_reason:
            return entry.skip_reason
        if placement.skip_reason == NOT_FITTED:
            said = f"{placement.designators[0]} is marked not fitted here, but not in row {entry.place.row} of the BOM"
            return "" if self._ledger.ask(LIKELY_MARK, placement.place, said) else NOT_FITTED
        return "" if entry.identity.number else placement.skip_reason

    def _unplaced(self, entry: Entry) -> Iterator[Entry]:
        """Where the placement file has one side, the rest of the BOM is the other side's, and no part of this job."""
        missing = [name for name in entry.designators if name.upper() not in self._by_name]
        if not missing:
            yield from () if entry.designators else [entry._replace(skip_reason=entry.skip_reason or NOT_PLACED)]
            return
        doubtful = not (entry.skip_reason or entry.through_hole) and (self._sideless or not self._one_side)
        if doubtful and self._ledger.ask(ONLY_IN_BOM, entry.place, f"no position is given for {listed(missing, 4)}"):
            yield entry.only(missing)
        elif self._one_side:
            self._left_out += missing
            for place in (entry.place, *entry.joined):
                self._ledger.record(place, Fate.LEFT_OUT, "not on the placement file's side")
        else:
            yield entry.only(missing)._replace(skip_reason=entry.skip_reason or NOT_PLACED)

    def _unlisted(self, placement: Entry) -> Entry:
        said = f"{placement.designators[0]} is not in the BOM"
        if placement.skip_reason or self._ledger.ask(ONLY_PLACED, placement.place, said):
            return placement
        return placement._replace(skip_reason=NOT_IN_BOM)


def _differ(one: str, other: str) -> bool:
    sizes = main_quantity(one), main_quantity(other)
    return sizes[0] is not None and sizes[1] is not None and sizes[0].size != sizes[1].size
