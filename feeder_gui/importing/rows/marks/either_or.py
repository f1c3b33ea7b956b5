"""A note may leave a choice between places: "Fit either R5 or R6"."""

import re
from collections.abc import Iterable, Sequence

from feeder_gui.importing.asking.topics import LONGEST_LABEL, Topic
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import Entry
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


def not_chosen(entries: list[Entry], notes: Iterable[tuple[Place, str]], ledger: Ledger) -> set[str]:
    """The designators that the answers take off. Until then both are planned, since a spare reel stops no line."""
    placed = {name for entry in entries if not entry.skip_reason for name in entry.designators}
    rows = {entry.place: entry.designators for entry in entries}
    topics: dict[str, Topic] = {}
    off: set[str] = set()
    for place, note in notes:
        choice = choice_in(note, rows.get(place, ()))
        if not choice or not placed.issuperset(choice[0] + choice[1]) or not set(choice[0]).isdisjoint(choice[1]):
            continue
        first, second = sorted(choice)
        labels = ("Both", *(f"Only {', '.join(names)}"[:LONGEST_LABEL] for names in (first, second)))
        key = f"either {' '.join(first + second)}"
        if key in topics or len(topics) < _MOST_CHOICES:
            topic = topics.setdefault(key, Topic(key, "Both were taken as fitted. Which is placed?", labels))
            off.update(((), second, first)[ledger.ask(topic, place, f"it says {quoted_note(note)}")])
    return off
