"""Which entries are one part. They share a reel only when nothing tells them apart.

A needless second feeder costs a slot, and a wrong merge scraps the batch.
"""

import re
from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Sequence
from itertools import chain
from typing import TypeVar

from feeder_gui.importing.asking.topics import KEY_LEGENDS, NO_VALUE, ONE_NUMBER, SLIGHT_DIFFERENCE
from feeder_gui.importing.cell_texts.case_names import package_key
from feeder_gui.importing.cell_texts.one_designator import PASSIVE
from feeder_gui.importing.cell_texts.part_numbers import is_link, is_makers_number
from feeder_gui.importing.cell_texts.values import colours, comparable, has_digit, main_quantity
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.columns.headings import reduced
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.parts.number_checks import contradiction
from feeder_gui.importing.parts.vagueness import is_specific, is_vague
from feeder_gui.importing.rows.belonging.features import SHAPE_REASONS
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.part_names import folded
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_KIND_BY_UNIT = {"F": "C", "H": "L", "Ω": "R"}
_DESCRIPTION, _DEVICE, _FOOTPRINT = "(description)", "(device)", "(footprint)"  # unlike any reduced heading
_WITH_A_QUANTITY = (*PASSIVE, "FB", "F", "RT", "TH", "NTC", "PTC", "RTH", "RV", "RN", "RP", "RA", "U", "Y")
_LEAST_LEGENDS = 6  # a board has a few buttons, each named for its use, and a question would not pay
_POLARISED = ("CE", "EC", "CP", "CT", "TC")  # letters for electrolytic and tantalum capacitors
_REDRAWN = re.compile(r"(?<=\d)[_ -](?:v\d|rev\w|new|old|copy)$", re.I)  # as RES0402_v2: most likely the same case
_SYMBOL_STYLE = re.compile(
    r"^[\w.+-]+:(?=\S)|(?:_small|_us)+$|, (?:small|us|european|american)(?: us)? symbol$|(?<=^[RCL])-(?:EU|US)_?", re.I
)  # KiCad's, Eagle's

Key = TypeVar("Key")
Item = TypeVar("Item")


class Likeness:
    def __init__(self, entries: Sequence[Entry], ledger: Ledger) -> None:
        self._ledger = ledger
        self._firsts: dict[Identity, Place] = {}
        for entry in sorted(entries, key=lambda entry: bool(entry.skip_reason)):
            self._firsts.setdefault(entry.identity, entry.place)
        self._placed = {entry.identity for entry in entries if not entry.skip_reason}
        self.disputed: set[Identity] = set()  # their number stands on unlike parts
        self._keys: dict[Identity, Hashable] = {}
        self._by_number()
        self._by_cells([identity for identity in self._firsts if identity not in self._keys])
        self._by_legends()
        # A tool that has grouped its rows kept two that say the same apart for a reason, which the file does not show.
        grouped = {entry.place.table for entry in entries if len(entry.designators) > 1}
        listed = {entry.identity for entry in entries if entry.designators or entry.place.table.is_ours}
        vague = set(filter(is_vague, self._firsts))
        self._vague = vague | {
            one
            for one, place in self._firsts.items()
            if (place.table in grouped or one not in listed) and not one.number and not is_specific(one)
        }
        self._rows: dict[Hashable, set[Place]] = defaultdict(set)
        for entry in entries if self._vague else ():
            if not entry.skip_reason:
                self._rows[self._keys[entry.identity]].add(entry.place)
        passives = [one for one in self._placed if one.kind in PASSIVE]
        unvalued = vague.intersection(passives)
        # Where most lack a value and several rows say the same, the file has left out what they were grouped by.
        by_part = 2 * len(unvalued) >= len(passives) and any(len(self._rows[self._keys[one]]) > 1 for one in unvalued)
        self._unvalued = set() if by_part else unvalued
        self._unvalued |= {one for one in self._placed & vague if one.kind in ("U", "Q", "Y")}

    def keyed(self, entry: Entry) -> list[tuple[Hashable, Entry]]:
        """The key is equal for the entries of one part. A tool puts all capacitors that have no value on one row."""
        key, names = self._key(entry), entry.designators
        several = not entry.skip_reason and entry.pieces == len(names) > 1 and not entry.place.table.is_ours
        if several and entry.identity in self._unvalued and not self._ask_for_value(entry):
            return [((key, piece.designators), piece) for piece in entry.piece_by_piece()]
        return [(key, entry)]

    def _ask_for_value(self, entry: Entry) -> int:
        said = f"only {quoted(entry.identity.name)} is said" if entry.identity.name else "it has no value"
        return self._ledger.ask(NO_VALUE, entry.place, said)

    def _key(self, entry: Entry) -> Hashable:
        identity = entry.identity
        key = self._keys[identity]
        if not (identity.number or identity.value or identity.name):
            return entry.skip_reason if entry.skip_reason in SHAPE_REASONS else (key, entry.place)
        if entry.skip_reason or len(self._rows[key]) < 2 or identity not in self._vague:
            return key
        return key if self._ask_for_value(entry) else (key, entry.place)

    def _by_number(self) -> None:
        numbered = [identity for identity in self._firsts if identity.number and identity.trusted]
        owners = _grouped((folded(alias), folded(one.number)) for one in numbered for alias in one.aliases)
        # A row that gives only the supplier's number is the part of the row that gives both.
        sole = {alias: numbers[0] for alias, numbers in owners.items() if len(set(numbers)) == 1}
        numbers = {one: folded(one.number) for one in numbered}
        groups = _grouped((own if one.aliases else sole.get(own, own), one) for one, own in numbers.items())
        for number, identities in groups.items():
            if self._is_one_part(identities):
                self._keys |= dict.fromkeys(identities, number)
            else:
                self.disputed.update(identities)

    def _is_one_part(self, identities: list[Identity]) -> bool:
        placed = [identity for identity in identities if identity in self._placed]
        if not (found := contradiction(placed)):
            return True
        for identity, text in found:
            self._ledger.ask(ONE_NUMBER, self._firsts[identity], f"{quoted(identity.number)} is {quoted(text)}")
        return bool(self._ledger.answer(ONE_NUMBER))

    def _by_cells(self, identities: list[Identity]) -> None:
        for firm, alike in _grouped((_firm_key(identity), identity) for identity in identities).items():
            kinds = {kind for identity in alike if (kind := _kind(identity))}
            sole = kinds.pop() if len(kinds) == 1 else ""  # a designator such as PULL_UP names no kind
            for kind, same in _grouped((_kind(identity) or sole, identity) for identity in alike).items():
                merged = self._sharing_a_reel(same)
                for one in same:
                    self._keys[one] = firm, kind, () if one in merged else tuple(sorted(_soft_cells(one).items()))

    def _by_legends(self) -> None:
        """A keyboard's switches have one footprint, and their legends for values."""
        switches = (one for one in self._firsts if one.kind == "SW" and one in self._placed and not one.number)
        unlike = (one for one in switches if one.package and not is_makers_number(one.value))
        for package, alike in _grouped((package_key(one.package), one) for one in unlike).items():
            for one in alike if len({self._keys[one] for one in alike}) >= _LEAST_LEGENDS else ():
                if self._ledger.ask(KEY_LEGENDS, self._firsts[one], quoted(one.name)):
                    self._keys[one] = KEY_LEGENDS, package

    def _sharing_a_reel(self, same: list[Identity]) -> set[Identity]:
        """Those whose cells differ only slightly, if the answer says so."""
        if len(same) > 1 and self.disputed.issuperset(same):
            return set()  # the question about their number asks the same
        placed = [one for one in same if one in self._placed]
        differing = _differing_cells(placed)
        if _are_told_apart(placed, differing):
            same = [one for one in same if not any(map(_is_telling, _soft_cells(one).values()))]
            placed = [one for one in same if one in self._placed]
            differing = _differing_cells(placed)
            if _are_told_apart(placed, differing):
                return set()
        for identity in placed if differing else ():
            told_here = [quoted(text) for text in _texts_under(identity, differing)]
            said = f"{quoted(identity.name)} has {listed(told_here) or 'nothing more'}"
            self._ledger.ask(SLIGHT_DIFFERENCE, self._firsts[identity], said)
        return set(same) if differing and self._ledger.answer(SLIGHT_DIFFERENCE) else set()


def plain_key(identity: Identity) -> Hashable:
    """For comparing two rows by themselves."""
    return folded(identity.number) or _firm_key(identity)


def _grouped(pairs: Iterable[tuple[Key, Item]]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = defaultdict(list)
    for key, item in pairs:
        groups[key].append(item)
    return groups


def _firm_key(identity: Identity) -> tuple[object, ...]:
    ratings = sorted(map(comparable, identity.ratings))
    numbers = [folded(number) for _, number in identity.second_numbers]
    return (
        folded(identity.number),
        _symbol(identity.label),
        package_key(_REDRAWN.sub("", identity.package)),
        *ratings,
        *numbers,
    )


def _further_cells(identity: Identity) -> list[tuple[str, str]]:
    details = [(reduced(heading) or heading, text) for heading, text in identity.details]
    redrawn = match[0].strip("_- ") if (match := _REDRAWN.search(identity.package)) else ""
    return [(_DESCRIPTION, identity.description), (_DEVICE, identity.device), (_FOOTPRINT, redrawn), *details]


def _soft_cells(identity: Identity) -> dict[str, str]:
    """By heading. What repeats the value or the package adds nothing."""
    told: dict[str, str] = {}
    for name, text in _further_cells(identity):
        if text and text != identity.package and _symbol(text) != _symbol(identity.label):
            told[name] = f"{told.get(name, '')} {_symbol(text)}".strip()
    return told


def _differing_cells(identities: list[Identity]) -> dict[str, set[str]]:
    """By heading, what those say that have such a cell."""
    cells = [_soft_cells(identity) for identity in identities] if len(identities) > 1 else []
    told = {name: {one.get(name, "") for one in cells} for name in dict.fromkeys(chain.from_iterable(cells))}
    return {name: texts - {""} for name, texts in told.items() if len(texts) > 1}


def _are_told_apart(identities: list[Identity], differing: dict[str, set[str]]) -> bool:
    """They are not by a blank, by a note, or by the description of what a resistor is for."""
    twofold = {name: texts for name, texts in differing.items() if len(texts) > 1}
    described = _DESCRIPTION in twofold and (_kind(identities[0]) not in PASSIVE or contradiction(identities))
    return bool(described) or _DEVICE in twofold or any(map(_is_telling, chain.from_iterable(twofold.values())))


def _is_telling(text: str) -> bool:
    return has_digit(text) or bool(colours(text)) or is_link(text)


def _texts_under(identity: Identity, names: Container[str]) -> list[str]:
    return [text for name, text in _further_cells(identity) if text and name in names]


def _symbol(text: str) -> str:
    return text if is_link(text) else comparable(_SYMBOL_STYLE.sub("", text))


def _kind(identity: Identity) -> str:
    """Empty where it is unknown, or does not matter: U1 and IC1 are one part if both are an LM358."""
    found, kind = main_quantity(identity.label), identity.kind
    if not found:
        own_letters = len(kind) > 2 and kind not in _WITH_A_QUANTITY  # as in DCTRL1
        return "" if own_letters or (has_digit(identity.label) and kind not in PASSIVE) else kind
    if kind in _WITH_A_QUANTITY or kind in _POLARISED:
        return kind
    # Letters of the designer's own, as in CBYP1, or a word, as in PULL_UP1.
    return _KIND_BY_UNIT.get(found.unit) or (kind[0] if kind[:1] in PASSIVE else kind if len(kind) < 4 else "")
