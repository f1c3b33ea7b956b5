"""Which part a row is about."""

import re
from typing import NamedTuple

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.values import has_value, is_one_quantity

_PLACEHOLDER = re.compile(
    r"[-–—~?*_./\\ 0]*|n/?a|n\.a\.|none|null|nan|tb[dac]|any|generic|order|unknown|x+"
    r"|#[\w/]+[!?]|#n/?[av]|#н/д|err:\d+|=?value|comment|val\*+|无",
    re.I,
)
_ROUNDED_BY_EXCEL = re.compile(r"\d(?:[.,]\d+)?[Ee]\+\d\d")
_WORDS = re.compile(r"x\d{1,3}|(?!.*(?:\d{3}|[A-Za-z]-?\d))(?:.* )?[a-z]{3,} .*|[A-Z][a-z]+ [a-z]+ \d\d?")
_MAKERS_NUMBER = re.compile(r"(?=.*\d.*\d)(?=.*[A-Z])[A-Z0-9][A-Za-z0-9./+#,()-]{4,}")
DIELECTRIC = "C[0O]G|NP[0O]|[XYZ][5-8][P-V]"
# Words that are each a figure with its unit, or a dielectric: "X7R 10% 16V".
_RATING = rf"(?:{DIELECTRIC}|±?\d[\d.,/]* ?(?:%|[kmunpµ]?[VWAFH]|ppm))"
_RATINGS = re.compile(rf"{_RATING}(?:[ ,;/]+{_RATING})+|{DIELECTRIC}|±?[\d.,]+ ?%")
_SIDE_RATING = re.compile(rf"(?<![\w.])(?:{DIELECTRIC}|1/\d+ ?W|±?\d[\d.,]* ?(?:%|[km]?[VvWA]|ppm))(?!\w)")
_MATERIAL = re.compile(r"\b(?:tantal\w*|ceramic|electrolytic|polymer|film|wire ?wound)\b", re.I)
_MOST_QUALIFYING_WORDS = 4
_MAKER_AND_NUMBER = re.compile(r"[^\W\d]{2}[^\d]{0,40} (\S{6,60})")
_LINK = re.compile(r"://|^www\.|\.(?:com|pdf|html?)\b", re.I)


class Identity(NamedTuple):
    number: str = ""
    value: str = ""
    device: str = ""
    package: str = ""
    description: str = ""
    ratings: tuple[str, ...] = ()
    details: tuple[tuple[str, str], ...] = ()  # every other cell that can describe the part, under its heading
    aliases: tuple[str, ...] = ()  # its other numbers
    second_numbers: tuple[tuple[str, str], ...] = ()  # those of them that are not a supplier's, likewise
    kind: str = ""  # by the designator: C, R, L and so on
    trusted: bool = True  # false where the number alone may not tell two parts apart

    @property
    def label(self) -> str:
        """What stands for the part where it has no number."""
        if own := self.value or self.device or self.description:
            return own
        told = [text for heading, text in self.details if not is_link(text) and heading != "Library"]
        linked = (page_name(text) for _, text in self.details if not told and not self.package)
        return next(filter(is_makers_number, told), told[0] if told else next(linked, ""))

    @property
    def name(self) -> str:
        return self.number or self.plain_name

    @property
    def plain_name(self) -> str:
        package = "" if self.package.casefold() in self.label.casefold() else self.package
        return " ".join(filter(None, (self.label, package)))

    @property
    def label_numbers(self) -> tuple[str, ...]:
        """What else its reel's label may carry. A label has the number without its maker's name before it."""
        match = _MAKER_AND_NUMBER.fullmatch(self.number)
        return (match[1], *self.aliases) if match and is_makers_number(match[1]) else self.aliases

    def summary(self, name: str) -> str:
        """For the description column: what the name does not say already."""
        told = " ".join(filter(None, [self.description, *(one for one in self.ratings if one not in self.description)]))
        name, folded = name.casefold(), told.casefold()
        value = "" if self.value.casefold() in name or self.value.casefold() in folded else self.value
        return ", ".join(filter(None, (value, "" if not self.number and folded in name else told)))


def is_placeholder(cell: str) -> bool:
    """What people put into a cell for which they have nothing."""
    return len(cell) < 20 and bool(_PLACEHOLDER.fullmatch(cell))


def is_rounded_by_excel(number: str) -> bool:
    return bool(_ROUNDED_BY_EXCEL.fullmatch(number))


def is_link(cell: str) -> bool:
    return bool(_LINK.search(cell[:300]))


def without_ratings(text: str) -> str:
    return _SIDE_RATING.sub("", text[:300])


def is_ratings(text: str) -> bool:
    """It holds some, and nothing else: "25V X7R"."""
    return has_digit(text) and not any(map(str.isalnum, without_ratings(text)))


def qualifies(text: str) -> bool:
    """A few words with a rating or a material, and no value: "25V low ESR", "thin film"."""
    said = without_ratings(text) != text[:300] or _MATERIAL.search(text[:100])
    return bool(said) and len(text.split()) <= _MOST_QUALIFYING_WORDS and not has_value(text)


def page_name(link: str) -> str:
    """A shop's page is mostly named for the part. Where no piece of the name is a part number, all of it must do."""
    path = re.sub(r"^\w+://(?:www\.)?|\.html?\b|[?#].*", "", link.strip()[:300])
    pieces = re.split("[/_]", path.rstrip("/"))[1:]
    return next(filter(is_makers_number, pieces), path if pieces else "")


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def can_be_number(cell: str) -> bool:
    """Y and N have no digit, one digit alone is a flag or a count, and "see note 1" is words."""
    unfit = is_link(cell) or is_placeholder(cell) or is_rounded_by_excel(cell) or _WORDS.fullmatch(cell[:100])
    return len(cell) > 1 and has_digit(cell) and not unfit and not _RATINGS.fullmatch(cell[:60])


def is_makers_number(cell: str) -> bool:
    """By its look alone: capitals and digits that are neither a value nor a case."""
    looks = _MAKERS_NUMBER.fullmatch(cell[:100]) and can_be_number(cell)
    return bool(looks) and not is_one_quantity(cell) and not is_standard(cell)
