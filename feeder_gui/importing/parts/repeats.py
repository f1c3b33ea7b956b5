"""Designators that a file gives more than once."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from feeder_gui.importing.asking.topics import (
    COUNTED_TWICE,
    IN_A_RANGE,
    LIKELY_MARK,
    LISTED_AGAIN,
    SAME_SPOT,
    TWICE_IN_A_CELL,
    TWO_CLAIMS,
)
from feeder_gui.importing.cell_texts.one_designator import is_usual, without_copy_number
from feeder_gui.importing.cell_texts.values import has_digit
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.parts.likeness import plain_key
from feeder_gui.importing.rows.entry import NOT_FITTED, SECOND_CHOICE, Entry
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_NEW, _AGAIN, _ONCE, _CLAIMED = range(4)
_LATER_ROW, _BOTH = 1, 2  # among the answers to TWO_CLAIMS


def without_repeats(entries: list[Entry], ledger: Ledger) -> list[Entry]:
    entries = _taken_off_again(_out_of_ranges(entries, ledger), ledger)
    step = -1 if ledger.answer(TWO_CLAIMS) == _LATER_ROW else 1
    repeats = _Repeats(ledger, is_a_panel=boards_in(entries) > 1)
    return [kept for pieces in [list(repeats.sift(entry)) for entry in entries[::step]][::step] for kept in pieces]


def boards_in(entries: list[Entry]) -> int:
    """How many boards the files hold: more than one where they repeat nearly every designator, as a panel's do."""
    names = Counter(name for entry in entries if not entry.skip_reason for name in entry.designators)
    boards, designators = max(Counter(names.values()).items(), key=lambda pair: pair[1], default=(1, 0))
    return boards if designators > 0.8 * len(names) else 1


def numbered_boards_in(entries: list[Entry]) -> int:
    """Likewise, where each board's designators may have its number: R1_1 and R1_2."""
    bare = [entry._replace(designators=tuple(map(without_copy_number, entry.designators))) for entry in entries]
    return max(boards_in(entries), boards_in(bare))


def _out_of_ranges(entries: list[Entry], ledger: Ledger) -> list[Entry]:
    """Whoever writes C1-C5, and then C4 or a shorter range on a row of its own, means that row for C4."""
    ranges = sorted((entry for entry in entries if entry.spanned and _is_plain(entry)), key=lambda e: len(e.spanned))
    spans = {name: entry for entry in ranges for name in entry.spanned}  # the widest that takes it in
    lost: dict[Place, set[str]] = defaultdict(set)
    for entry in entries if spans else ():
        if entry.skip_reason not in ("", NOT_FITTED):
            continue
        own = set(entry.spanned)
        for name in spans.keys() & entry.designators:
            if len((span := spans[name]).spanned) <= len(own) and name in own:
                continue
            alike = not entry.skip_reason and plain_key(span.identity) == plain_key(entry.identity)
            if alike or span.place == entry.place or (span.side, span.board) != (entry.side, entry.board):
                continue
            there = f"{quoted(span.identity.name)} {_where(span.place, entry.place)}"
            first = next(one for one in entry.designators if one in spans)
            if not ledger.ask(IN_A_RANGE, entry.place, f"{first} is also inside the range of {there}"):
                lost[span.place].add(name)
            elif not entry.skip_reason:
                lost[entry.place].add(name)
    return [kept for entry in entries for kept in _without(entry, lost.get(entry.place, set()))] if lost else entries


def _taken_off_again(entries: list[Entry], ledger: Ledger) -> list[Entry]:
    """A list of what is not fitted may repeat designators from above. With another part, it is only a second choice."""
    unfitted = {
        (entry.board, name): entry for entry in entries if entry.skip_reason == NOT_FITTED for name in entry.designators
    }
    kept: list[Entry] = []
    for entry in entries:
        off = set()
        for name in entry.designators if unfitted and _is_plain(entry) and not entry.position else ():
            other = unfitted.get((entry.board, name))
            if other and other.place != entry.place and is_usual(name) and not other.identity.name:
                evidence = f"{name} is also listed {_where(other.place, entry.place)}, with what is left off"
                off |= set() if ledger.ask(LIKELY_MARK, entry.place, evidence) else {name}
        kept += _without(entry, off, NOT_FITTED)
    return kept


def _is_plain(entry: Entry) -> bool:
    """Placed, and counted by its designators."""
    return not entry.skip_reason and entry.pieces == len(entry.designators) and not entry.place.table.is_ours


def _without(entry: Entry, lost: set[str], reason: str = SECOND_CHOICE) -> Iterator[Entry]:
    if not _is_plain(entry) or lost.isdisjoint(entry.designators):
        yield entry
        return
    if kept := [name for name in entry.designators if name not in lost]:
        yield entry.only(kept)
    yield entry.only([name for name in entry.designators if name in lost])._replace(skip_reason=reason)


class _Repeats:
    def __init__(self, ledger: Ledger, *, is_a_panel: bool) -> None:
        self._ledger, self._is_a_panel = ledger, is_a_panel
        self._firsts: dict[int, dict[str, Entry]] = defaultdict(dict)  # by board
        self._spots: set[tuple[object, ...]] = set()

    def sift(self, entry: Entry) -> Iterator[Entry]:
        if not _is_plain(entry):
            yield entry
            return
        meant = entry.confirmed or (not entry.quantity and self._is_a_panel)
        verdicts = [(name, self._verdict(name, entry, meant)) for name in entry.designators]
        if all(verdict in (_NEW, _AGAIN) for _, verdict in verdicts):
            yield entry
            return
        claimed = [name for name, verdict in verdicts if verdict == _CLAIMED]
        both = bool(claimed) and self._ask(entry, claimed) == _BOTH
        if once := [name for name, verdict in verdicts if verdict == _ONCE]:
            where = _where(self._firsts[entry.board][once[0].upper()].place, entry.place)
            self._ledger.doubt(entry.place, "repeated designators", f"{once[0]} is also {where}. It counts once.")
        if counted := [
            name for name, verdict in verdicts if verdict in (_NEW, _AGAIN) or (both and verdict == _CLAIMED)
        ]:
            yield entry.only(counted)
        if claimed and not both:
            yield entry.only(claimed)._replace(skip_reason=SECOND_CHOICE)
        if not counted and not claimed:
            for place in (entry.place, *entry.joined):
                self._ledger.record(place, Fate.LEFT_OUT, "repeats an earlier row")

    def _verdict(self, designator: str, entry: Entry, meant: bool) -> int:
        """One at another position, as on a panel, is another piece. So is one that has no number yet."""
        name = designator.upper()
        earlier, spot = self._firsts[entry.board].get(name), (name, entry.board, entry.side, entry.position)
        elsewhere = spot not in self._spots
        self._firsts[entry.board].setdefault(name, entry)
        self._spots.add(spot)
        if earlier is None or name.endswith(("?", "*")):
            return _NEW
        if elsewhere:
            return _AGAIN
        if earlier is entry and meant:
            slip = not self._is_a_panel and is_usual(designator) and _repeats_few(entry)
            once = slip and self._ledger.ask(COUNTED_TWICE, entry.place, f"it lists {designator} again")
            return _ONCE if once else _AGAIN
        if earlier is entry and not entry.quantity:
            return _AGAIN if self._ledger.ask(TWICE_IN_A_CELL, entry.place, f"it lists {designator} again") else _ONCE
        if earlier.identity == entry.identity or plain_key(earlier.identity) == plain_key(entry.identity):
            if entry.position and earlier.place.table == entry.place.table and earlier is not entry:
                evidence = f"{designator} is also in row {earlier.place.row}, at the same position"
                return _AGAIN if self._ledger.ask(SAME_SPOT, entry.place, evidence) else _ONCE
            unnumbered = not has_digit(name) and abs(entry.place.row - earlier.place.row) == 1 and not entry.position
            again = unnumbered and self._ledger.ask(LISTED_AGAIN, entry.place, "it repeats the row above")
            return _AGAIN if again else _ONCE
        if not set(earlier.identity.aliases).isdisjoint(entry.identity.aliases) and _same_pieces(earlier, entry):
            return _ONCE  # a second source, under the same stock number
        return _CLAIMED if has_digit(name) else _AGAIN

    def _ask(self, entry: Entry, claimed: list[str]) -> int:
        earlier = self._firsts[entry.board][claimed[0].upper()]
        there = f"{quoted(earlier.identity.name)} {_where(earlier.place, entry.place)}"
        evidence = f"{quoted(entry.identity.name)} has {listed(claimed, 6)}, and so has {there}"
        return self._ledger.ask(TWO_CLAIMS, entry.place, evidence)


def _repeats_few(entry: Entry) -> bool:
    """A row that repeats each of its designators means it, as for a fuse's two clips."""
    return 2 * len(set(entry.designators)) > len(entry.designators)


def _same_pieces(one: Entry, other: Entry) -> bool:
    alike = (one.identity.value, one.identity.description) == (other.identity.value, other.identity.description)
    return alike and one.designators == other.designators


def _where(earlier: Place, here: Place) -> str:
    if earlier == here:
        return "earlier in this row"
    return f"in row {earlier.row}" if earlier.table == here.table else f"in {earlier}"
