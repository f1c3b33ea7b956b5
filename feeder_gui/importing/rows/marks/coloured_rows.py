"""A legend may take pieces off by their colour: "Red = do not fit", or "DNP" in a cell that is coloured as they are."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from feeder_gui.importing.asking.topics import LIKELY_MARK, UNCLEAR_MARK, UNNAMED_IN_A_NOTE
from feeder_gui.importing.cell_texts.colour_words import colours_named, says_coloured, speaks_of_looks
from feeder_gui.importing.cell_texts.not_fitted import is_conditional, is_doubtful, speaks_of_a_mark
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.read.raw_sheet import Legend
from feeder_gui.importing.read.tints import Tint
from feeder_gui.importing.rows.entry import NOT_FITTED, Entry
from feeder_gui.importing.rows.marks.remarks import named_in
from feeder_gui.model.schema.field import quoted, quoted_note
from feeder_gui.model.words import listed

_THE_OTHERS = re.compile(r"\b(?:others?|rest|only|remaining)\b", re.I)
_MOST_WORDS = 12  # of a legend. A longer note may say anything of the rows that it names
_MOST_ROWS = 0.6  # a colour that more have is the table's own
_STRIPED, _LEAST_STRIPES = 0.8, 5  # of the rows differ from the one above, where the colour only guides the eye
_TELLING = (Role.DESIGNATORS, Role.QUANTITY, Role.PACKAGE, *NAMING_ROLES)  # links and prices have colours of their own


class _Piece(NamedTuple):
    entry: Entry
    designator: str  # empty for all of a row that has none
    tints: set[Tint]


def by_colours(
    entries: list[Entry], notes: Sequence[tuple[Place, str]], lone_mark: Place | None, ledger: Ledger
) -> list[Entry]:
    """`lone_mark` is the place of a mark that heads no rows, and so can only explain a colour."""
    if not entries:
        return entries
    table = entries[0].place.table
    legends = [*(table.sheet.legend(place.row, text) for place, text in notes), *table.sheet.legends, *table.notes]
    if not (marks := [one for one in legends if speaks_of_a_mark(one.text) or is_doubtful(one.text)]):
        return entries
    pieces = list(_pieces(entries, table)) if table.sheet.tints else []
    marking, designators = _marking(pieces), {name for entry in entries for name in entry.designators}
    off: dict[Place, set[str]] = defaultdict(set)
    for legend in (legend for legend in marks if designators.isdisjoint(named_in(legend.text))):
        if marking and (tints := _tints_meant(marking, legend, legends)):
            for piece in _taken_off([piece for piece in pieces if piece.tints & tints], tints, legend, ledger):
                off[piece.entry.place].add(piece.designator)
        elif not legend.sheet and speaks_of_a_mark(legend.text):
            place = Place(table, legend.row)
            if place == lone_mark or speaks_of_looks(legend.text):
                ledger.ask(UNNAMED_IN_A_NOTE, place, f"a note says {quoted_note(legend.text)}")
    return [kept for entry in entries for kept in _without(entry, off.get(entry.place, set()))] if off else entries


def _taken_off(pieces: list[_Piece], tints: set[Tint], legend: Legend, ledger: Ledger) -> Iterator[_Piece]:
    text = legend.text
    plain = len(text.split()) <= _MOST_WORDS and not (is_conditional(text) or _THE_OTHERS.search(text))
    topic = LIKELY_MARK if plain and speaks_of_a_mark(text) else UNCLEAR_MARK
    colour = min(tints).names[0]
    said = f"the legend in {legend.where} says {quoted_note(text)}, and "
    for entry, group in groupby((one for one in pieces if not one.entry.skip_reason), lambda piece: piece.entry):
        own = list(group)
        what = listed([piece.designator for piece in own], 4) or quoted(entry.identity.name)
        if ledger.ask(topic, entry.place, f"{said}{what} {'are' if own[1:] else 'is'} {colour}") == (
            topic is UNCLEAR_MARK
        ):
            yield from own
        said = ""


def _without(entry: Entry, names: set[str]) -> Iterable[Entry]:
    whole = "" in names and not entry.designators
    return [entry._replace(skip_reason=entry.skip_reason or NOT_FITTED)] if whole else entry.unfitting(names)


def _pieces(entries: list[Entry], table: Table) -> Iterator[_Piece]:
    telling, listing = [at for role in _TELLING for at in table.columns(role)], table.columns(Role.DESIGNATORS)
    for entry in entries:
        cells = table.sheet.tints.get(entry.place.row, {})
        whole = {tint for at in telling for tint in cells.get(at, ()) if not tint.words}
        some = [(tint.whole, named_in(tint.words)) for at in listing for tint in cells.get(at, ()) if tint.words]
        for name in entry.designators or ("",):
            yield _Piece(entry, name, whole | {tint for tint, names in some if name in names})


def _marking(pieces: list[_Piece]) -> set[Tint]:
    """Those that set some pieces apart, and are neither the table's own colour nor its stripes."""
    rows = {piece.entry.place: piece.tints for piece in pieces}
    having = Counter(tint for own in rows.values() for tint in own)
    changes = Counter(tint for above, own in pairwise(rows.values()) for tint in above ^ own)
    striped = {tint for tint, count in changes.items() if count >= max(_LEAST_STRIPES, _STRIPED * len(rows))}
    return {tint for piece in pieces for tint in piece.tints if having[tint] <= _MOST_ROWS * len(rows)} - striped


def _tints_meant(marking: set[Tint], legend: Legend, legends: list[Legend]) -> set[Tint]:
    """Those that it names or shows, in any shade that no other line of the legend has for itself."""
    text, shown = legend.text, marking & legend.tints
    marking = shown | (marking - {tint for other in legends if other != legend for tint in other.tints})
    clauses = [clause for clause in re.split("[,;，；]", text) if speaks_of_a_mark(clause) or is_doubtful(clause)]
    if names := colours_named(" ".join(clauses)) or colours_named(text):
        return {tint for tint in marking if names.intersection(tint.names)}
    if shown and (len(text.split()) <= _MOST_WORDS or says_coloured(text)):
        return {
            tint
            for tint in marking
            if any((tint.of_text, tint.names[0]) == (one.of_text, one.names[0]) for one in shown)
        }
    return marking if says_coloured(text) else set()
