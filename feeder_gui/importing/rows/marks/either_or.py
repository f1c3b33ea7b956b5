"""A note may leave a choice between places: "Fit either R5 or R6"."""

import re
from collections.abc import Iterable

from feeder_gui.importing.asking.topics import LONGEST_LABEL, Topic
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.model.schema.field import quoted

_GROUP = r"\(?([A-Z]{1,4}\d{1,4}(?:(?:, ?|[/+&]| [&+] | and | und )[A-Z]{1,4}\d{1,4}){0,9})\)?"
_CHOICE = re.compile(rf"(?<![\w/-]){_GROUP},? (?i:or|xor|oder|ou|или) {_GROUP}(?![\w-]|,? (?i:or) )")
_EXCLUSIVE = re.compile(
    r"\b(?:either|only|not both|xor|fit|populate|mount|install|solder|stuff"
    r"|entweder|nur|bestück\w+|soit|monter|либо)\b",
    re.I,
)
_MOST_CHOICES = 3  # each is a question of its own


def choice_in(note: str) -> tuple[list[str], list[str]] | None:
    """The two sets of designators, of which one is fitted."""
    if not (match := _CHOICE.search(note[:500])) or not (_EXCLUSIVE.search(note[:500]) or match[0] == note.strip(". ")):
        return None
    first, second = (re.findall(r"[A-Z]+\d+", group) for group in match.groups())
    return first, second


def not_chosen(entries: list[Entry], notes: Iterable[tuple[Place, str]], ledger: Ledger) -> set[str]:
    """The designators that the answers take off. Until then both are planned, since a spare reel stops no line."""
    placed = {name for entry in entries if not entry.skip_reason for name in entry.designators}
    topics: dict[str, Topic] = {}
    off: set[str] = set()
    for place, note in notes:
        if not (choice := choice_in(note)) or not placed.issuperset(choice[0] + choice[1]):
            continue
        first, second = sorted(choice)
        labels = ("Both", *(f"Only {', '.join(names)}"[:LONGEST_LABEL] for names in (first, second)))
        key = f"either {' '.join(first + second)}"
        if key in topics or len(topics) < _MOST_CHOICES:
            topic = topics.setdefault(key, Topic(key, "Both were taken as fitted. Which is placed?", labels))
            off.update(((), second, first)[ledger.ask(topic, place, f"it says {quoted(note)}")])
    return off
