"""A note may leave a choice between places: "Fit either R5 or R6"."""

import re
from collections.abc import Sequence

from feeder_gui.importing.asking.topics import LONGEST_LABEL, UNCLEAR_MARK, Topic
from feeder_gui.importing.cell_texts.not_fitted import speaks_of_a_mark
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import NOT_FITTED, Entry, with_rows_skipped
from feeder_gui.model.schema.field import quoted_note

_GROUP = r"\(?([A-Z]{1,4}\d{1,4}(?:(?:, ?|[/+&]| [&+] | and | und )[A-Z]{1,4}\d{1,4}){0,9})\)?"
_CHOICE = re.compile(rf"(?<![\w/-]){_GROUP},? (?i:or|xor|oder|ou|или) {_GROUP}(?![\w-]|,? (?i:or) )")
_EXCLUSIVE = re.compile(
    r"\b(?:either|only|not both|xor|fit|populate|mount|install|solder|stuff"
    r"|entweder|nur|bestück\w+|soit|monter|либо)\b",
    re.I,
)
_ONE = r"([A-Z]{1,4}\d{1,4})"
_PAIR = re.compile(rf"(?<![\w/-]){_ONE} ?(?:and|und|et|[&/,]) ?{_ONE}(?![\w-]|,? (?:and )?[A-Z]+\d)")
_NOT_BOTH = re.compile(
    r"\bone of\b|\b(?:not|never)\b.{0,20}\b(?:both|together)\b|mutually exclusive|are alternat|nicht beide", re.I
)
_INSTEAD = re.compile(
    rf"(?i:alternat\w+ (?:to|for|zu)|instead of|exclusive with|not (?:together )?with|anstatt) {_GROUP}"
)
_MOST_CHOICES = 3  # each is a question of its own

Notes = list[tuple[Place, str]]


def choice_in(note: str, own: Sequence[str] = ()) -> tuple[list[str], list[str]] | None:
    """The two sets of designators, of which one is fitted. `own` are those of the row that the note stands in."""
    note = note[:500]
    match = _CHOICE.search(note)
    match = match if match and (_EXCLUSIVE.search(note) or match[0] == note.strip(". ")) else None
    if match := match or (_PAIR.search(note) if _NOT_BOTH.search(note) else None):
        return _names(match[1]), _names(match[2])
    return (list(own), _names(match[1])) if own and (match := _INSTEAD.search(note)) else None


def leaves_a_choice(remark: str) -> bool:
    return bool(choice_in(remark, own=["any"]))


def _names(group: str) -> list[str]:
    return re.findall(r"[A-Z]+\d+", group)


def by_choices(entries: list[Entry], notes: Notes, remarks: Notes, ledger: Ledger) -> tuple[list[Entry], Notes]:
    """With the notes that are still to be read. `notes` stand in rows of their own, and `remarks` in those of parts."""
    if not any(leaves_a_choice(text) for _, text in (*notes, *remarks)):
        return entries, notes
    choices = _Choices(entries, ledger)
    others = [(place, text) for place, text in remarks if leaves_a_choice(text) and not choices.settle(place, text)]
    off = {place for place, text in others if ledger.ask(UNCLEAR_MARK, place, f"a remark says {quoted_note(text)}")}
    notes = [(place, text) for place, text in notes if not choices.settle(place, text) or speaks_of_a_mark(text)]
    entries = with_rows_skipped(entries, off, NOT_FITTED)
    return [share for entry in entries for share in entry.unfitting(choices.off)], notes


class _Choices:
    """Until one is answered both sides are planned, since a spare reel stops no line."""

    def __init__(self, entries: list[Entry], ledger: Ledger) -> None:
        self._ledger = ledger
        self._rows = {entry.place: entry.designators for entry in entries}
        self._placed = {name for entry in entries if not entry.skip_reason for name in entry.designators}
        self._known = {name for entry in entries for name in entry.designators}
        self._topics: dict[str, Topic] = {}
        self.off: set[str] = set()

    def settle(self, place: Place, note: str) -> bool:
        """False for a note that leaves no choice between places of this table, or one too many."""
        if not (choice := choice_in(note, self._rows.get(place, ()))):
            return False
        first, second = sorted(choice)
        if not self._known.issuperset(first + second) or not set(first).isdisjoint(second):
            return False
        if self._placed.isdisjoint(first) or self._placed.isdisjoint(second):
            return True  # the file has chosen
        if (key := f"either {' '.join(first + second)}") not in self._topics and len(self._topics) == _MOST_CHOICES:
            return False
        labels = ("Both", *(f"Only {', '.join(names)}"[:LONGEST_LABEL] for names in (first, second)))
        topic = self._topics.setdefault(key, Topic(key, "Both were taken as fitted. Which is placed?", labels))
        self.off.update(((), second, first)[self._ledger.ask(topic, place, f"it says {quoted_note(note)}")])
        return True
