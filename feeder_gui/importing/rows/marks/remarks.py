"""Remarks that take some pieces off: "R3 not fitted" beside R1-R3, "R2 (DNP)" in the list, or a footnote."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from feeder_gui.importing.asking.topics import (
    LIKELY_MARK,
    MARKED_IN_A_REMARK,
    NAMED_IN_A_REMARK,
    PARTLY_FITTED,
    UNCLEAR_MARK,
    VALUE_EACH,
)
from feeder_gui.importing.cell_texts.designators import read_designators
from feeder_gui.importing.cell_texts.not_fitted import (
    clear_mark,
    is_conditional,
    is_doubtful,
    is_mark,
    is_sure,
    says_fitted,
    short_mark,
    speaks_of_a_mark,
)
from feeder_gui.importing.cell_texts.one_designator import is_usual
from feeder_gui.importing.cell_texts.part_numbers import says_mixed
from feeder_gui.importing.cell_texts.values import colours, has_digit, main_quantity, quantities
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import NOT_FITTED, Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.importing.rows.marks.either_or import choice_in, leaves_a_choice
from feeder_gui.importing.rows.marks.row_marks import Mark
from feeder_gui.importing.rows.traits import Traits
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted, quoted_note

_MARKED_DESIGNATOR = re.compile(r"([^\s,;()]{1,60}) ?\(([^()]{1,30})\)")
_STARRED_DESIGNATOR = re.compile(r"(?<![^\s,;])([^\s,;*]{1,60}\d)(\*{1,3})(?![^\s,;])")
_STARRED_VALUE = re.compile(r"(?<=[^*])\*{1,3}$|^\*{1,3}(?=[^*]+$)")
_PLAIN_WORDS = 6  # as in "Note: R5 and R6 are not fitted". A longer note may be an example or a condition
_SOME_PIECES = re.compile(r"(?:^|\(\+?)([1-9]\d?) ?[x×]? ([^()\d]{2,20})\)?$")
_EXCEPT = re.compile(r"\b(?:except|but not|außer|sauf|excepto|кроме)\b", re.I)
_DEMANDS = re.compile(r"\b(?:must|should|needs?|requires?|is|are|muss)\b|[:=]|%", re.I)  # and not "C1 on the 5V rail"
_ONLY = re.compile(r"\b(?:only|nur|seulement|solo|только)\b", re.I)


def by_marks(entry: Entry, traits: Traits, listing: str, ledger: Ledger) -> Iterator[Entry]:
    """The row's pieces, parted into those that are fitted and those that are not."""
    if entry.skip_reason:
        yield entry._replace(skip_reason=NOT_FITTED) if traits.mark and not traits.mark.topic else entry
    elif traits.mark and (fewer := _pieces_marked(entry, traits.mark.cell)):
        evidence = f"{traits.mark.evidence}, so the count is {fewer:,} less than {entry.pieces:,}"
        kept = ledger.ask(PARTLY_FITTED, entry.place, evidence)
        yield entry if kept else entry._replace(pieces=(entry.pieces or 0) - fewer, quantity=None, confirmed=False)
    elif traits.mark and _holds(traits.mark, entry.place, ledger):
        yield from _marked(entry, traits.mark.cell)
    elif listing.isalnum():
        yield entry
    else:
        off = _marked_in_list(entry, listing, ledger)
        remarks = () if traits.mark else [remark for remark in traits.remarks if not leaves_a_choice(remark)]
        own = {name: told for remark in remarks for name, told in _told_apart(entry, remark, ledger)}
        off = off.union(*(_remarked(entry, remark, ledger) for remark in remarks if not own))
        for share in _as_told(entry, own) if own and not ledger.answer(VALUE_EACH) else [entry]:
            yield from share.unfitting(off)


def starred(entry: Entry, listing: str) -> Iterator[tuple[str, str]]:
    """The designators that point to a footnote, each after its stars. Those beside a value hold for the whole row."""
    if stars := _STARRED_VALUE.search(entry.identity.value[:200]):
        yield from ((stars[0], name) for name in entry.designators)
    for text, marks in _STARRED_DESIGNATOR.findall(listing) if "*" in listing else ():
        yield from ((marks, name) for name in named_in(text))


def by_notes(
    entries: list[Entry], notes: list[tuple[Place, str]], stars: Collection[tuple[str, str]], ledger: Ledger
) -> list[Entry]:
    rows = {name: entry.place for entry in entries if not entry.skip_reason for name in entry.designators}
    pointing: dict[str, set[str]] = defaultdict(set)
    for marks, name in stars:
        pointing[marks].add(name)
    off: set[str] = set()
    tables = [entry.place.table for entry in entries[:1]]
    elsewhere = [(one.where, one.text) for table in tables for one in (*table.notes, *table.sheet.legends)]
    for where, text in (*((f"row {place.row}", text) for place, text in notes), *elsewhere):
        own = pointing.pop(text[: len(text) - len(text.lstrip("*"))], set())
        marked = speaks_of_a_mark(text)
        if not (marked or is_doubtful(text.lstrip("* ")) or choice_in(text)):
            continue
        plain = marked and not is_conditional(text) and len(re.findall(r"\b[^\W\d]{2,}\b", text)) <= _PLAIN_WORDS
        topic, named = MARKED_IN_A_REMARK if plain else NAMED_IN_A_REMARK, named_in(text) | own
        for name in sorted(rows.keys() & named):
            evidence = f"a note in {where} says {quoted_note(text)}"
            if ledger.ask(topic, rows[name], evidence) == (topic is NAMED_IN_A_REMARK):
                off.add(name)
    return [piece for entry in entries for piece in entry.unfitting(off)] if off else entries


def _holds(mark: Mark, place: Place, ledger: Ledger) -> bool:
    return not mark.topic or ledger.ask(mark.topic, place, mark.evidence) == (mark.topic is UNCLEAR_MARK)


def _pieces_marked(entry: Entry, cell: str) -> int:
    """Of a mark that holds for some of the pieces and names none: "1 DNP", "Fitted, Not Fitted". Otherwise 0."""
    is_value = cell == entry.identity.value and not says_mixed(cell)  # "10 DNP" is ten ohms
    if is_value or (entry.pieces or 0) < 2 or not named_in(cell).isdisjoint(entry.designators):
        return 0
    if (some := _SOME_PIECES.search(cell)) and is_mark(some[2]):
        return int(some[1]) if int(some[1]) < (entry.pieces or 0) else 0
    return int(says_mixed(cell) or (", " in cell and any(map(says_fitted, cell.split(", ")))))


def _marked(entry: Entry, cell: str) -> Iterator[Entry]:
    """In "fit R1, R2 DNP" or "R1 DNP; R2 is 1%", the mark is for the clause that it stands in."""
    clauses = re.split(r"[;.] |, (?=[^\W\d]+ )", cell)
    marked = [clause for clause in clauses if clear_mark(clause) or short_mark(clause)]
    named = (named_in(" ".join(marked)) or named_in(cell)) & set(entry.designators)
    named = set(entry.designators) - named if named and _EXCEPT.search(cell) else named
    yield from entry.unfitting(named) if named else [entry._replace(skip_reason=NOT_FITTED)]


def _marked_in_list(entry: Entry, listing: str, ledger: Ledger) -> set[str]:
    bracketed = _MARKED_DESIGNATOR.findall(listing) if "(" in listing else []
    off = {name for text, mark in bracketed if clear_mark(mark) or is_mark(mark) for name in named_in(text) or [text]}
    for text, remark in bracketed:
        if (
            text not in off
            and is_doubtful(remark)
            and ledger.ask(UNCLEAR_MARK, entry.place, f"{text} is {quoted(remark)}")
        ):
            off |= named_in(text) or {text}
    if not bracketed and _has_mark(listing):
        for_all = re.search(r"(?: [-–—]|:) [^,;\d]*$", listing)  # as in "Q6, Q7 - DNP"
        clauses = [clause for clause in re.split("[,;]", listing) if _has_mark(clause) and not for_all]
        off = named_in(" ".join(clauses)) or set(entry.designators)
        if len(entry.designators) > 1 and ledger.ask(LIKELY_MARK, entry.place, f"the list is {quoted(listing)}"):
            return set()
    return off


def _has_mark(listing: str) -> bool:
    """A short mark counts beside a designator. Alone, NC may be the name of a pad."""
    words = re.split(r"[\s,;]+", listing) if " " in listing else []
    return bool(clear_mark(listing)) or (any(map(is_sure, words)) and any(map(is_usual, words)))


def _told_apart(entry: Entry, remark: str, ledger: Ledger) -> Iterator[tuple[str, str]]:
    """The designators to which a remark gives a value or colour of their own: "R2 is 4k7", "D1 red, D2 green"."""
    if is_conditional(remark) or len(entry.designators) < 2:
        return
    usual = main_quantity(entry.identity.label)
    for clause in re.split(r"[;.] |(?<=[^\d\s]{2}), |(?<=\d[^\d\s]), |(?<=\d[^\d\s]\d), ", remark[:300]):
        named, value = named_in(clause) & set(entry.designators), main_quantity(clause)
        other = value.text if value and usual and not value.bare and value.size != usual.size else ""
        rated = [one.text for one in quantities(clause) if one.unit in ("%", "V", "W") and _DEMANDS.search(clause)]
        told = other or " ".join([*sorted(colours(clause) - colours(entry.identity.label)), *rated])
        if (
            told
            and 0 < len(named) < len(entry.designators)
            and len(clause.split()) <= len(named) + _PLAIN_WORDS // 2 + bool(rated)
        ):
            ledger.ask(VALUE_EACH, entry.place, f"a remark says {quoted(remark)}")
            yield from ((name, other or f"{entry.identity.label} {told}") for name in named)


def _as_told(entry: Entry, values: Mapping[str, str]) -> Iterator[Entry]:
    """The row's numbers are those of the part that it names, and not of the others."""
    for value in dict.fromkeys(values.get(name, "") for name in entry.designators):
        names = [name for name in entry.designators if values.get(name, "") == value]
        identity = Identity(value=value, package=entry.identity.package, kind=entry.identity.kind)
        yield entry.only(names)._replace(identity=identity if value else entry.identity, quantity=None)


def _remarked(entry: Entry, remark: str, ledger: Ledger) -> set[str]:
    """A remark that singles out some of the row's pieces does so for a reason, in whatever language."""
    own = set(entry.designators)
    named = named_in(remark) & own
    if not named or named == own:
        return set()
    if _ONLY.search(remark):
        return own - named if ledger.ask(UNCLEAR_MARK, entry.place, f"a remark says {quoted(remark)}") else set()
    return named if ledger.ask(NAMED_IN_A_REMARK, entry.place, f"a remark says {quoted(remark)}") else set()


def named_in(note: str) -> set[str]:
    try:
        names = read_designators(re.sub(r"[()\[\]=]|:(?!\w)|\d{5,}|[^\x00-\u2027]|(?<=[A-Za-z]):", " ", note))
    except InputError:
        return set()
    return {name for name in names if is_usual(name) or has_digit(name[-1:])}
