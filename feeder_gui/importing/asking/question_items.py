"""Which of a question's rows can be answered apart: those between which no answer moves a piece."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.model.question import Action, RowChange

MOST_ITEMS = 200  # nobody would answer more of them one by one


class Share(NamedTuple):
    places: tuple[Place, ...]  # those that raised the doubt
    names: tuple[str, ...]  # of the rows that an answer changes
    affected: tuple[Place, ...]  # every row with pieces in those


def shares_of(places: Iterable[Place], ledgers: Sequence[Ledger], changes: Sequence[RowChange]) -> list[Share]:
    """`ledgers` are those of each answer's reading. Empty unless there are several, which cover all that is counted."""
    links = _links(ledgers, changes)
    asked, affected = links.grouped(places), links.grouped(dict.fromkeys(p for one in ledgers for p in one.names))
    changed: dict[object, list[RowChange]] = defaultdict(list)
    for change in changes:
        changed[links.root(change.part)].append(change)
    if any(root not in asked and not all(map(_only_renames, own)) for root, own in changed.items()):
        return []
    shares = [
        Share(tuple(own), tuple(dict.fromkeys(change.part for change in changed[root])), tuple(affected[root]))
        for root, own in asked.items()
        if root in changed
    ]
    return shares if 1 < len(shares) <= MOST_ITEMS else []


def _only_renames(change: RowChange) -> bool:
    """A part gains a word in its name when a namesake comes to be placed. It does as well without."""
    return change.action is Action.MOVE and {name for name, _ in change.values} <= {"name", "description", "aliases"}


def _links(ledgers: Sequence[Ledger], changes: Sequence[RowChange]) -> "_Links":
    links = _Links()
    for ledger in ledgers:
        for place, names in ledger.names.items():
            for name in names:
                links.join(place, name)
    holders: dict[str, str] = {}
    for change in changes:
        links.join(change.part, dict(change.values).get("name", change.part))
        for designator in change.designators if change.action is not Action.COUNT else ():
            links.join(change.part, holders.setdefault(designator, change.part))
    return links


class _Links:
    """Disjoint sets of rows and names."""

    def __init__(self) -> None:
        self._parents: dict[object, object] = {}

    def root(self, member: object) -> object:
        while (parent := self._parents.get(member)) is not None:
            self._parents[member] = member = self._parents.get(parent, parent)
        return member

    def join(self, one: object, other: object) -> None:
        if (first := self.root(one)) != (second := self.root(other)):
            self._parents[first] = second

    def grouped(self, places: Iterable[Place]) -> dict[object, list[Place]]:
        groups: dict[object, list[Place]] = defaultdict(list)
        for place in places:
            groups[self.root(place)].append(place)
        return groups
