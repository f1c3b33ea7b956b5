"""What stands beside a value to tell two such parts apart: "25V X7R", "thin film"."""

import re

from feeder_gui.importing.cell_texts.values import has_digit, has_value

DIELECTRIC = "C[0O]G|NP[0O]|[XYZ][5-8][P-V]"
# Words that are each a figure with its unit, or a dielectric: "X7R 10% 16V".
_RATING = rf"(?:{DIELECTRIC}|±?\d[\d.,/]* ?(?:%|[kmunpµ]?[VWAFH]|ppm))"
RATINGS = re.compile(rf"{_RATING}(?:[ ,;/]+{_RATING})+|{DIELECTRIC}|±?[\d.,]+ ?%")
_SIDE_RATING = re.compile(rf"(?<![\w.])(?:{DIELECTRIC}|1/\d+ ?W|±?\d[\d.,]* ?(?:%|[km]?[VvWA]|ppm))(?!\w)")
_MATERIAL = re.compile(r"\b(?:tantal\w*|ceramic|electrolytic|polymer|film|wire ?wound)\b", re.I)
_MOST_QUALIFYING_WORDS = 4


def without_ratings(text: str) -> str:
    return _SIDE_RATING.sub("", text[:300])


def is_ratings(text: str) -> bool:
    """It holds some, and nothing else: "25V X7R"."""
    return has_digit(text) and not any(map(str.isalnum, without_ratings(text)))


def qualifies(text: str) -> bool:
    """A few words with a rating or a material, and no value: "25V low ESR", "thin film"."""
    said = without_ratings(text) != text[:300] or _MATERIAL.search(text[:100])
    return bool(said) and len(text.split()) <= _MOST_QUALIFYING_WORDS and not has_value(text)
