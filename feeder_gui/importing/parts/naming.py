"""A name tells its part from every other, and is what an operator would look for on a reel."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence, Set

from feeder_gui.files.library.parts_library import library_key
from feeder_gui.importing.cell_texts.case_names import is_case_alone, without_chip_sizes
from feeder_gui.importing.cell_texts.counts import is_price
from feeder_gui.importing.cell_texts.one_designator import PASSIVE
from feeder_gui.importing.cell_texts.part_numbers import is_link, is_makers_number
from feeder_gui.importing.cell_texts.values import has_digit, has_value, main_quantity
from feeder_gui.importing.rows.entry import NOT_FITTED, Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.words import listed

_LONGEST_NAME, _LONGEST_ADDITION = 200, 60
_TYPE = re.compile(r"(?!CMP-)\d?[A-Z]{1,4}-?\d{2}.*")  # and no library's own name for a drawing
_WHOLE_NUMBER = re.compile(r"(?!CMP-|.*[A-Z]{6}|.*\dX\d)(?=.*\d.*\d)[A-Z][A-Z\d.-]{8,30}")
_KINDS = {"C": "capacitor", "L": "inductor", "R": "resistor", "FB": "ferrite"}


def names_of(groups: Sequence[Sequence[Entry]], disputed: Set[Identity]) -> list[str]:
    """One for each group of entries. Where two would be the same, each gains what tells it from the other."""
    names = [_own_name(group, disputed)[:_LONGEST_NAME].strip() for group in groups]
    namesakes: dict[str, list[int]] = defaultdict(list)
    for at, name in enumerate(names):
        namesakes[library_key(name)].append(at)
    for rows in namesakes.values():
        placed = [at for at in rows if not all(entry.skip_reason for entry in groups[at])]
        # A part keeps its plain name beside one that is only skipped.
        renamed = rows if len(placed) > 1 else [at for at in rows if at not in placed] if placed else []
        for at, addition in zip(rows, _additions([groups[at] for at in rows]), strict=True) if renamed else ():
            if addition and at in renamed:
                names[at] += f" ({addition[:_LONGEST_ADDITION].strip()})"
    return _numbered(names, groups)


def _own_name(group: Sequence[Entry], disputed: Set[Identity]) -> str:
    identity = group[0].identity
    if identity.number and identity.label not in ("", identity.number) and identity in disputed:
        return f"{identity.plain_name} ({identity.number}?)"  # it is some other part's too
    if group[0].place.table.is_ours or group[0].skip_reason == NOT_FITTED or not identity.name:
        return identity.name or listed([name for entry in group for name in entry.designators])
    return _with_what_it_lacks(identity)


def _with_what_it_lacks(identity: Identity) -> str:
    """A name such as "OpAmp" or "Res3 0603" finds no reel, where another cell has the number or the value."""
    if has_digit(identity.number):
        return identity.name
    label = identity.number or identity.label
    figured = any(word[0].isdigit() or is_makers_number(word) for word in label.split()[:8])
    from_a_library = not (identity.number or identity.value or has_value(label))  # whose items may be numbered
    value = main_quantity(identity.description) if identity.kind in PASSIVE else None
    if value and not value.bare and (from_a_library or not (figured or main_quantity(label))):
        return f"{value.text} {identity.name}"
    typed = identity.kind in ("D", "Q", "U") and bool(_TYPE.fullmatch(identity.device))
    typed = typed or (identity.kind not in PASSIVE and _is_new_number(identity.device, identity.name))
    texts = [identity.device] * typed + [text for _, text in identity.details]
    number = next((text for text in texts if is_makers_number(text) and not is_price(text)), "")
    vague = not has_digit(without_chip_sizes(label)) or is_case_alone(label)
    return f"{identity.name} {number}" if vague and number not in identity.name else identity.name


def _is_new_number(device: str, name: str) -> bool:
    """A library's own name for a part is made of the words that the row has anyway."""
    words = re.findall(r"[A-Z]{3,}", name.upper())
    return bool(_WHOLE_NUMBER.fullmatch(device)) and not any(word[:4] in device for word in words)


def _additions(groups: list[Sequence[Entry]]) -> list[str]:
    """The first kind of text that differs between all of them. One of them may lack it."""
    for texts in zip(*(_distinctions(group) for group in groups), strict=True):
        if len({library_key(text[:_LONGEST_ADDITION]) for text in texts}) == len(groups):
            return list(texts)
    return [listed(group[0].designators, 2) or f"row {group[0].place.row}" for group in groups]


def _distinctions(group: Sequence[Entry]) -> Iterator[str]:
    identity = group[0].identity
    yield " ".join(identity.ratings)
    yield identity.value
    yield identity.description
    yield identity.device
    yield identity.package
    yield _KINDS.get(identity.kind, "")
    yield " ".join(text for _, text in (*identity.second_numbers, *identity.details) if not is_link(text))


def _numbered(names: list[str], groups: Sequence[Sequence[Entry]]) -> list[str]:
    """The last resort, for placed parts alone: skipped rows of one name are listed together."""
    taken: Counter[str] = Counter()
    for at, group in enumerate(groups):
        if not all(entry.skip_reason for entry in group):
            while taken[key := library_key(names[at])]:
                taken[key] += 1
                names[at] = f"{names[at]} ({taken[key]})"
            taken[key] = 1
    return names
