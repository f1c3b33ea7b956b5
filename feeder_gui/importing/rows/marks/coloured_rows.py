"""A legend may take rows off by their colour: "Red = do not fit", or "DNP" in a cell that is coloured as they are."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from feeder_gui.importing.asking.topics import LIKELY_MARK, UNCLEAR_MARK, UNNAMED_IN_A_NOTE
from feeder_gui.importing.cell_texts.not_fitted import is_conditional, is_doubtful, speaks_of_a_mark
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.read.tints import Tint
from feeder_gui.importing.rows.entry import NOT_FITTED, Entry
from feeder_gui.importing.rows.marks.remarks import named_in, without_pieces
from feeder_gui.model.schema.field import quoted

_WORDS = {
    "red": "red|rot(?:e[nr]?)?|rouges?|roj[oa]s?|ross[oaie]|vermelh[oa]s?|красн\\w+",
    "orange": "oranges?|naranjas?",
    "yellow": "yellow|gelb(?:e[nr]?)?|jaunes?|amarill[oa]s?|giall[oaie]|amarel[oa]s?|ж[её]лт\\w+",
    "green": "green|grün(?:e[nr]?)?|verte?s?|verd[ei]s?|зел[её]н\\w+",
    "blue": "blue?|blau(?:e[nr]?)?|bleue?s?|azul(?:es)?|син[иея]\\w+",
    "purple": "purple|violett?e?|lila",
    "pink": "pink|rosa",
    "grey": "gr[ae]y(?:ed)?|(?:ausge)?grau(?:e[nr]?|t)?|gris(?:[ée]e?s?)?|grigi[oae]?|cinza|сер[ыоа]\\w+",
}
_SIGNS = {"red": "红紅赤", "orange": "橙", "yellow": "黄黃", "green": "绿綠緑", "blue": "蓝藍青", "grey": "灰"}
_NAMES = {
    name: re.compile(rf"\b(?:{words})\b(?! leds?)" + (f"|[{_SIGNS[name]}][色字底]" if name in _SIGNS else ""), re.I)
    for name, words in _WORDS.items()
}
_ANY_COLOUR = re.compile(r"\b(?:colou?r(?:ed|ing)?|highlight(?:ed|ing)?|shad(?:ed|ing)|farbig|markiert)\b", re.I)
_TYPE_STYLE = re.compile(r"\b(?:bold|italics?)\b", re.I)
_THE_OTHERS = re.compile(r"\b(?:others?|rest|only|remaining)\b", re.I)
_MOST_WORDS = 12  # of a legend. A longer note may say anything of the rows that it names
_MOST_ROWS = 0.6  # a colour that more have is the table's own
_STRIPED = 0.8  # of the rows differ from the one above, where the colour only guides the eye
_LEAST_STRIPES = 5
_TELLING = (Role.DESIGNATORS, *NAMING_ROLES)


class _Piece(NamedTuple):
    entry: Entry
    designator: str  # empty for all of a row that has none
    tints: set[Tint]


def by_colours(
    entries: list[Entry], notes: Sequence[tuple[Place, str]], legend: Place | None, ledger: Ledger
) -> list[Entry]:
    """`legend` is the place of a mark that heads no rows, and so can only explain a colour."""
    off: dict[Place, set[str]] = defaultdict(set)
    designators = {name for entry in entries for name in entry.designators} if notes else set()
    legends = [(place, text) for place, text in notes if speaks_of_a_mark(text) or is_doubtful(text)]
    pieces = list(_pieces(entries)) if legends and legends[0][0].table.sheet.tints else []
    marking = _marking(pieces)
    for place, text in legends:
        if not designators.isdisjoint(named_in(text)):
            continue
        marked, tints = speaks_of_a_mark(text), _tints_meant(marking, place, text) if marking else set()
        plain = marked and len(text.split()) <= _MOST_WORDS and not (is_conditional(text) or _THE_OTHERS.search(text))
        topic, meant = (
            LIKELY_MARK if plain else UNCLEAR_MARK,
            [one for one in pieces if one.tints & tints] if tints else [],
        )
        for entry, name, _ in (piece for piece in meant if not piece.entry.skip_reason):
            evidence = f"{name or quoted(entry.identity.name)} is coloured, and row {place.row} says {quoted(text)}"
            if ledger.ask(topic, entry.place, evidence) == (topic is UNCLEAR_MARK):
                off[entry.place].add(name)
        if not meant and (place == legend or (marked and _speaks_of_looks(text))):
            ledger.ask(UNNAMED_IN_A_NOTE, place, f"a note says {quoted(text)}")
    return [kept for entry in entries for kept in _without(entry, off.get(entry.place, set()))] if off else entries


def _without(entry: Entry, names: set[str]) -> Iterable[Entry]:
    whole = "" in names and not entry.designators
    return [entry._replace(skip_reason=entry.skip_reason or NOT_FITTED)] if whole else without_pieces(entry, names)


def _speaks_of_looks(text: str) -> bool:
    return any(pattern.search(text) for pattern in (_ANY_COLOUR, _TYPE_STYLE, *_NAMES.values()))


def _pieces(entries: list[Entry]) -> Iterator[_Piece]:
    """Links are blue and prices red for reasons of their own, so only the cells that name the part count."""
    for entry in entries:
        table = entry.place.table
        cells = table.sheet.tints.get(entry.place.row, {})
        whole = {t for role in _TELLING for at in table.columns(role) for t in cells.get(at, ()) if not t.words}
        some = [(t, named_in(t.words)) for at in table.columns(Role.DESIGNATORS) for t in cells.get(at, ()) if t.words]
        for name in entry.designators or ("",):
            yield _Piece(entry, name, whole | {tint._replace(words="") for tint, names in some if name in names})


def _marking(pieces: list[_Piece]) -> set[Tint]:
    """Those that set some pieces apart, and are neither the table's own colour nor its stripes."""
    rows = {piece.entry.place: piece.tints for piece in pieces}
    changes = Counter(tint for above, own in pairwise(rows.values()) for tint in above ^ own)
    striped = {tint for tint, count in changes.items() if count >= max(_LEAST_STRIPES, _STRIPED * len(rows))}
    in_rows = Counter(tint for own in rows.values() for tint in own)
    return {tint for piece in pieces for tint in piece.tints if in_rows[tint] <= _MOST_ROWS * len(rows)} - striped


def _tints_meant(marking: set[Tint], note: Place, text: str) -> set[Tint]:
    """Those that it names in the clause with the mark, or else those that it shows."""
    own = {tint._replace(words="") for cell in note.table.sheet.tints.get(note.row, {}).values() for tint in cell}
    clauses = [clause for clause in re.split("[,;，；]", text) if speaks_of_a_mark(clause) or is_doubtful(clause)]
    if names := _colours_in(" ".join(clauses)) or _colours_in(text):
        named = {tint for tint in marking if tint.names & names}
        return named & own or named
    if shown := marking & own:
        return shown if len(text.split()) <= _MOST_WORDS or _ANY_COLOUR.search(text) else set()
    return marking if _ANY_COLOUR.search(text) else set()


def _colours_in(text: str) -> set[str]:
    return {name for name, pattern in _NAMES.items() if pattern.search(text)}
