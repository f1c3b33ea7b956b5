"""Whether a text behaves as a part number: it does not if it stands on rows that describe different parts."""

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial

from feeder_gui.importing.cell_texts.case_names import chip_size, is_standard, package_key
from feeder_gui.importing.cell_texts.one_designator import PASSIVE
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.ratings import DIELECTRIC, is_ratings
from feeder_gui.importing.cell_texts.values import (
    changed_value,
    colours,
    comparable,
    has_value,
    is_one_quantity,
    main_quantity,
    quantities,
)
from feeder_gui.importing.columns.headings import role_of
from feeder_gui.importing.rows.identity import Identity

# On these the value is often what the part is for, such as RESET, and not what it is.
_LABELLED = ("J", "SW", "TP", "D", "BT", "M")

_PROGRAMMED = re.compile(r"programmed|programmiert|programmé|flashed|firmware|\.(?:hex|bin)\b|烧录", re.I)
_FRACTION_OF_A_WATT = re.compile(r"(?<![\d.])1/([1-9]\d?) ?W\b", re.I)
# Each finds words of which a part has only one. The group that matched stands for the word in its various spellings.
_EXCLUSIVE_WORDS = tuple(
    re.compile(rf"(?<![a-z])(?:{words})(?![a-z])", re.I)
    for words in (
        "(male|plug)|(female|receptacle)",
        "(spst)|(spdt)|(dpst)|(dpdt)",
        "(vertical|straight)|(horizontal|right[ _-]angled?)",
        "usb[ _-]?(?:type[ _-]?)?(?:(a)|(b)|(c))",
        "(tant(?:al(?:um)?)?)|(ceramic|mlcc)|(electrolytic)",
        "(zener)|(schottky)",
        "(npn|n[ -]ch(?:annel)?|nmos)|(pnp|p[ -]ch(?:annel)?|pmos)",
        "(ir|infrared)|(uv)",
        "(op[ _-]?amp)|(comparator)",
    )
)
_SHORT_TYPE = re.compile(r"(?=.*\d)(?!\d+V\d*$)[A-Z\d][A-Z\d.-]{2,20}")  # a diode's, and no lamp's rail
_CASE_FAMILY = re.compile(
    r"(?<![a-z])(?:(so|soic|sop)|(msop|vssop)|(h?tssop)|(ssop)|(p?di[pl])|([a-z]?qfn)|([a-z]?qfp)|(sma)|(smb)|(smc))(?![a-z])",
    re.I,
)
_BARE_OHMS = re.compile(r"([1-9]\d{0,2}(?:\.\d\d?)?) res(?:istor)?\b", re.I)
_THERMISTOR = re.compile(r"\b[NP]TC\b|thermistor", re.I)
_SHORT_CELL = 12
_PINS = re.compile(r"(?<![\d.,x*×])0?([1-9]\d?)[ _-]?(?:pins?|pos|way|pol(?:ig)?)(?![a-z])", re.I)
_COLOUR_LETTER = re.compile(
    r"(?<![^\W_])(?:LED)?(?:([RGBYW])|(R)[DT]|(G)R?N|(B)LU?|(Y)(?:EL|LW)|(W)H?T|(O)RG)(?![^\W_])"
)

Facts = frozenset[object]


def contradiction(identities: Sequence[Identity]) -> list[tuple[Identity, str]]:
    """Two of the rows that cannot be one part, each with the cell that shows it. Empty where all agree."""
    if len(identities) < 2:
        return []
    for facts_of, cell_of in _comparisons():
        told = [(one, facts) for one in identities if (facts := facts_of(one))]
        fullest, most = max(told, key=lambda pair: len(pair[1]), default=(identities[0], frozenset()))
        if other := next((one for one, facts in told if not facts <= most), None):
            return [(one, cell_of(one)) for one in identities if one in (fullest, other)]
    return _with_nothing_in_common(identities)


def _with_nothing_in_common(identities: Sequence[Identity]) -> list[tuple[Identity, str]]:
    """A number was pasted into the wrong row. Cells that cannot be compared still show it, if they all differ."""
    first = identities[0]
    other = next((one for one in identities[1:] if _differ_in_all(first, one)), None)
    return [(one, one.plain_name) for one in (first, other)] if other else []


def _differ_in_all(one: Identity, other: Identity) -> bool:
    """One cell alone may be another name for the part."""
    pairs = (
        (one.kind, other.kind),
        (comparable(one.label), comparable(other.label)),
        (package_key(one.package), package_key(other.package)),
    )
    differing = [own != others for own, others in pairs if own and others]
    return (len(differing) > 1 and all(differing)) or _are_drawn_apart(one, other)


def _are_drawn_apart(one: Identity, other: Identity) -> bool:
    """The value may have been pasted with the number. The kind, the footprint and the description were not."""
    pairs = (
        (one.kind, other.kind),
        (package_key(one.package), package_key(other.package)),
        (comparable(one.description), comparable(other.description)),
    )
    return all(own and others and own != others for own, others in pairs)


def _comparisons() -> Iterator[tuple[Callable[[Identity], Facts], Callable[[Identity], str]]]:
    """One row may say less than another, but not something else."""
    yield _size, lambda one: one.value if main_quantity(one.value) else _words(one)
    yield _sizes_beside, _remarks
    yield _sort, lambda one: f"{one.value} as {one.kind}"
    yield _said_beside, _remarks
    yield _passive_kind, lambda one: f"a part marked {one.kind}"
    yield _case, lambda one: one.package
    yield _case_family, lambda one: one.package
    yield _size_after_a_change, lambda one: " ".join(text for _, text in one.details) or _words(one)
    yield lambda one: colours(_words(one)), _words
    yield lambda one: _rating(one, "V"), _words
    yield lambda one: _rating(one, "%"), _words
    yield _precision, _words
    yield lambda one: _rating(one, "A") if one.kind in ("F", "L", "FB") else frozenset(), _words
    yield _power, _words
    yield _zener_voltage, lambda one: one.value
    yield _colour_letter, lambda one: one.value
    yield _pin_grid, _words
    yield _pin_count, _words
    yield from ((partial(_exclusive_word, words), _words_and_case) for words in _EXCLUSIVE_WORDS)
    yield _dielectric, lambda one: _in_order(_dielectric(one))
    yield _firmware, lambda one: _in_order(_firmware(one))
    yield _other_numbers, lambda one: _in_order(_other_numbers(one))
    yield _type_name, lambda one: one.value
    yield _is_in_its_number, lambda one: one.value
    yield lambda one: frozenset(one.second_numbers), lambda one: one.second_numbers[0][1]


def _in_order(facts: Facts) -> str:
    return " ".join(sorted(map(str, facts)))


def _words(identity: Identity) -> str:
    return " ".join(filter(None, (identity.value, *identity.ratings, identity.description)))


def _words_and_case(identity: Identity) -> str:
    return f"{_words(identity)[:300]} {identity.package[:100]}".strip()


def _size(identity: Identity) -> Facts:
    value = re.sub(r"^(?=[Rnuµp]\d{1,2}$)", "0", identity.value)  # "R01" is 0R01
    texts = (value, identity.description, *_short_details(identity))
    found = [main_quantity(text) for text in texts]
    sizes = (one.size for at, one in enumerate(found) if one and (not one.bare or (at == 0 and identity.kind != "SW")))
    return frozenset(list(sizes)[:1]) or _unread_size(identity)


def _short_details(identity: Identity) -> list[str]:
    return [text for _, text in identity.details if len(text) < _SHORT_CELL]


def _remarks(identity: Identity) -> str:
    return " ".join(_short_details(identity))


def _sizes_beside(identity: Identity) -> Facts:
    """A tool may have two columns for the value, of which the designer has changed one."""
    texts = (text for _, text in identity.details if is_one_quantity(text) and has_value(text))
    return frozenset(quantities(text)[0].size for text in texts if identity.kind in (*PASSIVE, ""))


def _said_beside(identity: Identity) -> Facts:
    """A lamp's colour or a regulator's voltage, in a cell of its own. A resistor's voltage may be its rail."""
    texts = _short_details(identity)
    if identity.kind == "U":
        return frozenset(one.size for text in filter(is_ratings, texts) for one in quantities(text) if one.unit == "V")
    return colours(" ".join(texts)) if identity.kind in ("D", "") else frozenset()


def _sort(identity: Identity) -> Facts:
    """Parts that have a resistor's values and cases."""
    if identity.kind in ("TH", "RT", "NTC") or _THERMISTOR.search(identity.value):
        return frozenset(["thermistor"])
    if "ferrite" in identity.value.casefold():
        return frozenset(["ferrite"])
    return frozenset(["resistor"] if identity.kind == "R" and is_one_quantity(identity.value) else ())


def _unread_size(identity: Identity) -> Facts:
    """A resistor's value that is not understood cannot be shown to be the same as another."""
    value = identity.value
    if identity.kind == "R" and not value and (ohms := _BARE_OHMS.match(identity.description)):
        return frozenset([Decimal(ohms[1])])
    figured = identity.kind in PASSIVE and value[:1].isdigit() and not (is_standard(value) or is_ratings(value))
    return frozenset([comparable(value)] if figured and not is_makers_number(value) else ())


def _passive_kind(identity: Identity) -> Facts:
    """A link of 0 ohms may stand in any part's place."""
    kind = "L" if identity.kind == "FB" else identity.kind
    return frozenset({kind} & set(PASSIVE) if _size(identity) != {0} else ())


def _rating(identity: Identity, unit: str) -> Facts:
    """A description that gives no value may only say what the part is for: "3.3V rail"."""
    if identity.kind in ("J", "TP"):
        identity = identity._replace(value="")  # its rail
    if not main_quantity(identity.description) and (identity.value or identity.kind in (*PASSIVE, "J", "TP")):
        identity = identity._replace(description="")
    return frozenset(one.size for one in quantities(_words(identity)) if one.unit == unit)


def _precision(identity: Identity) -> Facts:
    """Nobody leaves so close a tolerance unsaid: the bare value is an ordinary resistor's."""
    if identity.kind != "R" or not (is_one_quantity(identity.value.partition(" ")[0]) or main_quantity(identity.value)):
        return frozenset()
    tolerances = [one.size for one in quantities(_words(identity)) if one.unit == "%"]
    return frozenset([any(0 < size < 1 for size in tolerances)] if tolerances or not identity.description else ())


def _power(identity: Identity) -> Facts:
    """To two figures, as 1/16 W is sold as 63 mW."""
    if identity.kind != "R":
        return frozenset()
    words = _words(identity)
    watts = {Decimal(1) / int(part) for part in _FRACTION_OF_A_WATT.findall(words[:300])}
    watts |= {one.size for one in quantities(words) if one.unit == "W"}
    return frozenset(f"{float(size) * 1.001:.1e}" for size in watts)


def _exclusive_word(words: re.Pattern[str], identity: Identity) -> Facts:
    return frozenset(match.lastindex for match in words.finditer(_words_and_case(identity)))


def _colour_letter(identity: Identity) -> Facts:
    words = _COLOUR_LETTER.finditer(identity.value[:100].upper()) if identity.kind == "D" else ()
    return frozenset(match[match.lastindex or 0] for match in words)


def _pin_count(identity: Identity) -> Facts:
    return frozenset(_PINS.findall(_words(identity)[:300]))


def _zener_voltage(identity: Identity) -> Facts:
    """Written as 3V3. A lamp may be named so for its rail."""
    if identity.kind != "D" or "led" in f"{identity.package} {identity.device} {identity.description}".casefold():
        return frozenset()
    match = re.search(r"(?<![\d.,])(\d\d?)(?:[vV.,](\d)(?!\d)|[vV]\b)", identity.value)
    return frozenset([(match[1], match[2] or "0")] if match else ())


def _dielectric(identity: Identity) -> Facts:
    if identity.kind != "C":
        return frozenset()
    text = " ".join((_words(identity), *_short_details(identity))).upper()
    found = re.findall(rf"(?<![A-Z\d])(?:{DIELECTRIC})(?![A-Z\d])", text)
    return frozenset("C0G" if name[0] in "CN" else name for name in found)


def _firmware(identity: Identity) -> Facts:
    """Chips that come programmed are different parts under one number."""
    texts = (identity.description, *(text for _, text in identity.details))
    return frozenset(text for text in texts if _PROGRAMMED.search(text[:300]))


def _pin_grid(identity: Identity) -> Facts:
    """Headers that are cut from one strip have its number."""
    grid = re.search(r"(?<![\d.,])0?([12]) ?[xX*×] ?0?(\d\d?)(?![\d.,]| ?mm)", _words(identity)[:300])
    return frozenset([grid.groups()] if grid and identity.kind not in ("R", "C", "L", "D", "Q") else ())


def _other_numbers(identity: Identity) -> Facts:
    """Makers' numbers under headings that are not known."""
    return frozenset(text for heading, text in identity.details if not role_of(heading) and is_makers_number(text))


def _case(identity: Identity) -> Facts:
    """Libraries name one case in many ways, but with the same figures: SOT23 and SOT-23-3."""
    figures = [size] if (size := chip_size(identity.package)) else re.findall(r"\d+", identity.package)[:2]
    return frozenset(figures or ([package_key(identity.package)] if identity.package and identity.kind == "J" else ()))


def _is_in_its_number(identity: Identity) -> Facts:
    """Of a value that is a type. The row that was copied and changed has another's number."""
    value = identity.value
    short_type = identity.kind == "D" and _SHORT_TYPE.fullmatch(value) and not main_quantity(value)
    if not (short_type or (is_makers_number(value) and identity.kind not in _LABELLED)):
        return frozenset()
    before = "(?<![a-z])" if short_type else ""  # an S1M is no US1M, but a 74HC00 is an SN74HC00
    return frozenset([bool(re.search(before + re.escape(value), identity.number, re.I))])


def _case_family(identity: Identity) -> Facts:
    return frozenset(match.lastindex for match in _CASE_FAMILY.finditer(identity.package[:100]))


def _size_after_a_change(identity: Identity) -> Facts:
    """As a note gives it: "replace with 22k"."""
    if identity.kind not in PASSIVE:
        return frozenset()
    return frozenset(one.size for _, text in identity.details if (one := changed_value(text))) or _size(identity)


def _type_name(identity: Identity) -> Facts:
    """The words of a value that is no quantity. A value such as LM358 beside the number LM358DR says nothing new."""
    value = identity.value
    typed = bool(re.search(r"[A-Za-z]\d\.?\d", value)) and identity.kind == "D"
    if (
        main_quantity(value)
        or value.casefold() in identity.number.casefold()
        or (identity.kind in _LABELLED and not typed)
    ):
        return frozenset()
    return frozenset(re.findall(r"[^\W_]+", comparable(value)))
