"""Package names, as far as telling parts apart needs them."""

import re
from functools import lru_cache

_SIZES = "01005|0201|0402|0603|0805|1005|1206|1210|1608|1812|2010|2012|2512|3216"
# Not where further letters and digits follow, as they do in a part number such as RC0402FR-07.
_CHIP = re.compile(rf"(?<!\d)({_SIZES})(?!\d|(?!metric|x\d\d)[a-z][a-z0-9])", re.I)
_FAMILY = re.compile(
    r"(?<![a-z])(?:(?:[a-z]{0,3}sop|so[tdn]?|soic|[a-z]{0,2}[qd]f[np]|[a-z]{0,2}[bl]ga|p?di[lp]|plcc|to|do|sc)[ _-]?\d"
    r"|sm[abc]\b|d2?pak|(?:mini)?melf)|\d[ -]?(?:[a-z]{0,2}qf[np]|soic|[a-z]{0,2}sop)",
    re.I,
)
_PLAIN_CHIP = re.compile(
    rf"(?:[crl]|cap|res|ind|sm[dt]?)?[ _-]*({_SIZES})(?:[ _]\(?\d{{4}} ?metric\)?|[crlk]|[_-](?:cap|res))?", re.I
)
_CASE_ALONE = re.compile(
    rf"(?:[crlfd]|fb|led|cap|res|ind|sm[dt])?[ _-]?(?:{_SIZES})|(?:so[td]?|soic|to|do)[ _-]?\d{{1,3}}(?:-\d)?", re.I
)
_PAD_SHAPE = re.compile(r"[_-](?:pad[\d.x]+mm|hand_?solder(?:ing|ed)?|long_?pads|no_?silk\w*)", re.I)
_DENSITY = re.compile(r"^([A-Z]{3,7}\d[\dP]+X[\dX-]+)[LMN]$")  # IPC-7351 has three sizes of pad for each case


def is_standard(package: str) -> bool:
    """A case that many different parts come in."""
    return bool(_CHIP.search(package[:100]) or _FAMILY.search(package[:100]))


def is_case_alone(text: str) -> bool:
    """It says no more than the case, or the kind of part and its case: "SOD123", "LED0603"."""
    return len(text) < 12 and bool(_CASE_ALONE.fullmatch(text))


def is_case_and_kind(text: str) -> bool:
    """Its only figures are the size of its case: "0603 LED"."""
    return bool(chip_size(text)) and not re.search(r"\d", without_chip_sizes(text))


def chip_size(package: str) -> str:
    match = _CHIP.search(package[:100])
    return match[1] if match else ""


def without_chip_sizes(text: str) -> str:
    return _CHIP.sub("", text)


@lru_cache(maxsize=4096)
def package_key(package: str) -> str:
    """Equal for the footprints of one case: C0603, 0603 and C_0603_1608Metric_HandSolder."""
    package = _DENSITY.sub(r"\1", _PAD_SHAPE.sub("", package))
    if chip := _PLAIN_CHIP.fullmatch(package.zfill(4) if package.isdecimal() else package):  # Excel drops the 0
        return chip[1]
    return re.sub(r"(?<!\d)[\s_-]+|[\s_-]+(?!\d)", "", package.casefold())
