"""What became of each row, and what the user should know about it."""

from collections import Counter
from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from feeder_gui.importing.asking.topics import BOARDS, Topic
from feeder_gui.importing.columns.headed_table import Place

_MOST_OF_A_KIND = 12
OUT_OF_LINE = "does not fit the columns"  # of a row that starts with a designator, and so is asked about


class Fate(StrEnum):
    IMPORTED = "imported"
    MERGED = "merged"
    MATCHED = "matched"  # a placement, with its row of the BOM
    SKIPPED = "skipped"
    LEFT_OUT = "left out"


PLACED = (Fate.IMPORTED, Fate.MERGED, Fate.MATCHED)


class Outcome(NamedTuple):
    fate: Fate
    detail: str  # the part, or the reason

    def __str__(self) -> str:
        return f"{_LEADS[self.fate]} {self.detail}"


class Remark(NamedTuple):
    text: str
    place: Place | None = None

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" if self.place else self.text


_LEADS = {
    Fate.IMPORTED: "Imported as",
    Fate.MERGED: "Merged into",
    Fate.MATCHED: "Matched with",
    Fate.SKIPPED: "Skipped:",
    Fate.LEFT_OUT: "Left out:",
}


class Ledger:
    def __init__(self, choices: Mapping[str, str] | None = None) -> None:
        self.choices = dict(choices or {})  # the answers given so far, by the topic's key
        self.asked: dict[str, tuple[Topic, dict[Place, str]]] = {}
        # A BOM row has several outcomes where its pieces part ways, as between the two sides.
        self.outcomes: dict[Place, list[Outcome]] = {}
        self.names: dict[Place, tuple[str, ...]] = {}  # of the parts that hold a row's pieces, placed or skipped
        self.set_aside: set[Place] = set()
        self.doubtful: dict[Place, str] = {}
        self._remarks: list[Remark] = []
        self._kinds: Counter[str] = Counter()

    def record(self, place: Place, fate: Fate, detail: str) -> None:
        outcomes = self.outcomes.setdefault(place, [])
        if (outcome := Outcome(fate, detail)) not in outcomes:
            outcomes.append(outcome)

    def leave_unread(self, place: Place, reason: str) -> None:
        """The row is of no concern to this import, so what it made unclear is forgotten."""
        self.record(place, Fate.LEFT_OUT, reason)
        self.set_aside.add(place)
        for key in [key for key, (_, evidence) in self.asked.items() if key != BOARDS and place in evidence]:
            del self.asked[key][1][place]
            if not self.asked[key][1]:
                del self.asked[key]

    def record_part(self, place: Place, name: str) -> None:
        if name not in (names := self.names.get(place, ())):
            self.names[place] = (*names, name)

    def answer(self, topic: Topic) -> int:
        """Which of the topic's answers holds: 0, the assumed one, unless another was chosen."""
        label = self.choices.get(topic.key)
        return topic.answers.index(label) if label in topic.answers else 0

    def ask(self, topic: Topic, place: Place, evidence: str) -> int:
        self.asked.setdefault(topic.key, (topic, {}))[1].setdefault(place, evidence)
        return self.answer(topic)

    def warn(self, text: str) -> None:
        self._remarks.append(Remark(text))

    def doubt(self, place: Place, kind: str, text: str) -> None:
        """`kind` names such rows, so that all but the first few can be counted in one remark."""
        self.doubtful.setdefault(place, text)
        self._kinds[kind] += 1
        if self._kinds[kind] <= _MOST_OF_A_KIND:
            self._remarks.append(Remark(text, place))

    def remarks(self) -> tuple[Remark, ...]:
        spare = {kind: count - _MOST_OF_A_KIND for kind, count in self._kinds.items()}
        more = (Remark(f"Also {kind}: {count:,} more.") for kind, count in spare.items() if count > 0)
        return (*self._remarks, *more)

    def story(self, place: Place) -> str:
        """What became of the row. That it is only partly placed comes first, since a narrow column cuts the end off."""
        outcomes = sorted(self.outcomes.get(place, ()), key=lambda outcome: list(Fate).index(outcome.fate))
        partly = outcomes and outcomes[0].fate in PLACED and outcomes[-1].fate not in PLACED
        return (f"Partly {outcomes[-1].fate}. " if partly else "") + "; ".join(map(str, outcomes))

    def tally(self, *, with_placements: bool = True) -> Counter[Fate]:
        """Each row counts once, under the best that became of it."""
        order = list(Fate)
        rows = (own for place, own in self.outcomes.items() if with_placements or place.table.is_bom)
        return Counter(min((fate for fate, _ in outcomes), key=order.index) for outcomes in rows)
