"""Whether a text can be a part number, and what stands in such a column instead."""

import re
from itertools import filterfalse

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.ratings import RATINGS
from feeder_gui.importing.cell_texts.values import has_digit, has_value, is_one_quantity

_PLACEHOLDER = re.compile(
    r"[-–—~?*_./\\ 0]*|n/?a|n\.a\.|none|null|nan|tb[dac]|any|generic|order|unknown|x+"
    r"|#[\w/]+[!?]|#n/?[av]|#н/д|err:\d+|=?value|comment|val\*+|无",
    re.I,
)
_ROUNDED_BY_EXCEL = re.compile(r"\d(?:[.,]\d+)?[Ee]\+\d\d")
_WORDS = re.compile(r"x\d{1,3}|(?!.*(?:\d{3}|[A-Za-z]-?\d))(?:.* )?[a-z]{3,} .*|[A-Z][a-z]+ [a-z]+ \d\d?")
_MAKERS_NUMBER = re.compile(r"(?=.*\d.*\d)(?=.*[A-Z])[A-Z0-9][A-Za-z0-9./+#,()-]{4,}")
_LINK = re.compile(r"://|^www\.|\.(?:com|pdf|html?)\b", re.I)


def is_placeholder(cell: str) -> bool:
    """What people put into a cell for which they have nothing."""
    return len(cell) < 20 and bool(_PLACEHOLDER.fullmatch(cell))


def is_rounded_by_excel(number: str) -> bool:
    return bool(_ROUNDED_BY_EXCEL.fullmatch(number))


def is_link(cell: str) -> bool:
    return bool(_LINK.search(cell[:300]))


def without_links(cell: str) -> str:
    """The words around them."""
    return " ".join(filterfalse(is_link, re.split(r"\s|[;,](?=http)", cell))).strip(" ;,:-") if is_link(cell) else cell


def page_name(link: str) -> str:
    """A shop's page is mostly named for the part. Where no piece of the name is a part number, all of it must do."""
    path = re.sub(r"^\w+://(?:www\.)?|\.html?\b|[?#].*", "", link.strip()[:300])
    pieces = re.split("[/_]", path.rstrip("/"))[1:]
    return next(filter(is_makers_number, pieces), path if pieces else "")


def can_be_number(cell: str) -> bool:
    """Y and N have no digit, one digit alone is a flag or a count, and "see note 1" is words."""
    unfit = is_link(cell) or is_placeholder(cell) or is_rounded_by_excel(cell) or _WORDS.fullmatch(cell[:100])
    return len(cell) > 1 and has_digit(cell) and not unfit and not RATINGS.fullmatch(cell[:60])


def is_makers_number(cell: str) -> bool:
    """By its look alone: capitals and digits that are neither a value nor a case."""
    looks = _MAKERS_NUMBER.fullmatch(cell[:100]) and can_be_number(cell)
    return bool(looks) and not is_one_quantity(cell) and not is_standard(cell)


def is_value_or_number(cell: str) -> bool:
    return has_value(cell) or is_makers_number(cell)


def says_mixed(cell: str) -> bool:
    """KiCad's "-- mixed values --", in any language, for pieces that differ."""
    return cell.startswith("-- ") and cell.endswith(" --")
