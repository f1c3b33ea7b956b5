"""Values as quantities: 100nF, 0.1uF and 100n are equal, and 10m and 10M are not."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

_LONGEST_READ = 300
_POWERS = {"p": -12, "n": -9, "u": -6, "m": -3, "r": 0, "e": 0, "k": 3, "meg": 6, "g": 9}
_UNITS = {"f": "F", "h": "H", "r": "Ω", "e": "Ω", "ω": "Ω", "ohm": "Ω", "ohms": "Ω", "hz": "Hz"}
_CYRILLIC = {"мк": "u", "Гн": "H", "Гц": "Hz", "Ом": "Ω", "Вт": "W", "п": "p", "н": "n", "к": "k", "К": "k"}
_CYRILLIC |= {"м": "m", "М": "M", "Ф": "F", "В": "V"}
_CYRILLIC_UNIT = re.compile(r"(?<=\d) ?(?:мк|[пнкКмМ])?(?:Гн|Гц|Ом|Вт|Ф|В)?(?!\w)")
_BESIDE_AN_IDEOGRAPH = re.compile(r"(?<=[A-Za-zΩ%])(?=[\u3040-\u9fff])|(?<=[\u3040-\u9fff])(?=\d)")  # no space is set
_UNIT_IN_ONE_SIGN = re.compile("[\u3380-\u33df\uff10-\uff5a]")  # and full-width figures, from East Asian keyboards
# A number with three decimals after a comma may as well be thousands, so it is left as text.
_QUANTITY = re.compile(
    r"(?<![^\W_])(?<!\d[.,/])(?!0\d)(?P<whole>\d{1,7}|(?=\.\d))(?:(?:\.|(?<=\b0),|,(?!\d{3}))(?P<part>\d{1,6}))?"
    r"(?:(?P<mark>[pnumkre])(?P<tail>\d{1,2})|[ _]?(?P<prefix>meg|[pnumkg])?)"
    r" ?(?P<unit>ohms?|hz|[fhrωvwa%]|(?<=\d)e)?(?![^\W_]|[.,]\d)",
    re.I,
)
_COLOURS = re.compile(
    r"(?<![a-z])(?:red|green|blue|yellow|white|orange|amber|rot|grün|blau|gelb|weiß|rouge|vert|bleu|jaune|blanc"
    r"|rojo|verde|azul|amarillo|blanco|rosso|giallo|blu|bianco|vermelho|amarelo|branco)(?![a-z])"
    r"|\b(?:красн|зел[её]н|син(?=[ия])|ж[её]лт|бел(?=[ыа]))|[红绿蓝黄赤緑青]|[적녹청황백]색",
    re.I,
)
_CHANGED_TO = re.compile(
    r"\b(?:changed?|replaced?|use|now|should be|instead(?! of)|ersetz\w+|ge?änder\w+)\b(.*)|(?:->|→)(.*)", re.I
)
MAIN_UNITS = ("", "F", "H", "Ω")  # those that the kind of part implies, and that are often left off


class Quantity(NamedTuple):
    size: Decimal
    unit: str
    text: str
    bare: bool  # only digits, which may as well be a count or a code


@lru_cache(maxsize=8192)
def quantities(text: str) -> tuple[Quantity, ...]:
    return tuple(map(_quantity, _QUANTITY.finditer(_plain(text[:_LONGEST_READ]))))


def main_quantity(text: str) -> Quantity | None:
    """The resistance, capacitance, inductance or frequency that a text gives."""
    found = [one for one in quantities(text) if one.unit in (*MAIN_UNITS, "Hz")]
    if found and len(found[0].text) == len(text):
        return found[0]
    return next((one for one in found if not one.bare), None)


@lru_cache(maxsize=4096)
def changed_value(remark: str) -> Quantity | None:
    """The one that it asks for: "replace with 22k", "10k -> 22k"."""
    match = _CHANGED_TO.search(remark[:_LONGEST_READ])
    found = main_quantity(re.split(r" (?:to|with|by|durch) ", match[1] or match[2] or "")[-1]) if match else None
    return found if found and not found.bare else None


def is_one_quantity(text: str) -> bool:
    return starts_with_quantity(text) and len(quantities(text)[0].text) == len(text) and bool(main_quantity(text))


def starts_with_quantity(text: str) -> bool:
    match = _QUANTITY.match(_plain(text[:_LONGEST_READ]))
    return bool(match and not _quantity(match).bare)


@lru_cache(maxsize=8192)
def comparable(text: str) -> str:
    """Equal for two spellings of one text. Only case, spacing and the way of writing quantities are forgiven."""
    text = re.sub(r"(?<=[^\W\d]),(?=\d)", ", ", text)  # no decimal mark, as in "15u,100V"
    text = _QUANTITY.sub(_canonical, _plain(text)) if len(text) <= _LONGEST_READ else text
    return " ".join(re.split(r"[\s,;/\\_]+", text.casefold())).strip()


def colours(text: str) -> frozenset[str]:
    return frozenset(colour.casefold() for colour in _COLOURS.findall(text[:_LONGEST_READ]))


def _plain(text: str) -> str:
    if text.isascii():
        return text
    text = _UNIT_IN_ONE_SIGN.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), text)
    text = _BESIDE_AN_IDEOGRAPH.sub(" ", re.sub(r"(?<=[\dkKmM])欧姆?", "Ω", text))
    text = _CYRILLIC_UNIT.sub(lambda unit: re.sub("|".join(_CYRILLIC), lambda word: _CYRILLIC[word[0]], unit[0]), text)
    return re.sub("Â?[µμ]", "u", text).replace("\u2126", "Ω").replace("±", "")


def _quantity(match: re.Match[str]) -> Quantity:
    prefix, unit = match["mark"] or match["prefix"] or "", (match["unit"] or "").casefold()
    mega = prefix == "M" or (prefix == "m" and unit == "hz")
    power = 6 if mega else _POWERS.get(prefix.casefold(), 0)
    size = Decimal(f"{match['whole'] or 0}.{match['part'] or ''}{match['tail'] or ''}0").scaleb(power).normalize()
    unit = "Ω" if prefix.casefold() in ("r", "e") else _UNITS.get(unit, unit.upper())
    return Quantity(size, unit, match[0].strip(" _"), not (prefix or unit))


def _canonical(match: re.Match[str]) -> str:
    found = _quantity(match)
    spaces = " " if match[0].endswith((" ", "_")) else ""
    return f"{found.size:f}{'' if found.unit in MAIN_UNITS else found.unit}{spaces}"


def has_value(text: str) -> bool:
    """A bare figure is none."""
    return (found := main_quantity(text)) is not None and not found.bare


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))
