"""What a single designator shows: the kind of part, its package, and its copy on a panel."""

import re
from functools import lru_cache

# One designator as most tools write it. Others, such as POWER or 5V, are taken too, but prove nothing about a column.
LETTER = "A-Za-zА-Я"
_SHEET = r"(?:\d\d?\.)?"  # as in 2.R1
USUAL = rf"{_SHEET}[{LETTER}][{LETTER}_$]{{0,7}}\d{{1,5}}(?:[A-Za-z]|[_.-][A-Za-z0-9]{{1,8}})?"
_USUAL = re.compile(USUAL)
_LETTERS = re.compile(f"{_SHEET}([{LETTER}]+)")
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХ", "ABEKMHOPCTX")  # Cyrillic, typed for the Latin letters
IN_A_BLOCK = r"[A-Z]{1,2} ((?:[RCLDQUJS]|IC|SW|LED)\d{1,3})"  # "A C1" is C1 of the block A
BLOCK_AND_NAME = re.compile(IN_A_BLOCK)
# The name of a project, a sheet or a block may come first: "PSU-C1", "/amp/C1", "2C1". "R1-C2" is a channel of R1.
PREFIXED = re.compile(r"(?:(?![RCLDQU]\d+\W[^\W_]+$).{1,50}[-./:\\]|/|\d\d?)((?:[RCLDQUJY]|IC|SW|LED|FB)\d{1,4})")
_COPY_NUMBER = re.compile(r"(?<=\w)(?:[_.#:-]\d{1,3}|\(\d{1,3}\)|_[A-P])$|^(?:[A-Za-z]+_?)?\d{1,3}[_:-](?=[A-Za-z])")
LONGEST = 60
PASSIVE = ("R", "C", "L")
# Letters that different tools and countries give to one kind of part.
_KINDS = {
    letters: kind
    for kind, others in {
        "U": "IC DA DD VR",
        "D": "LED VD HL CR ZD LD DS",
        "Q": "VT TR",
        "J": "CN CON P X XP XS PL SV JP USB H HDR",
        "SW": "S SB BTN KEY",
        "Y": "XTAL ZQ",
    }.items()
    for letters in others.split()
}


def package_of(designator: str) -> str:
    return re.sub(r"(?<=\d)(?:[.:/_-]?[A-Ha-h]|[.:]\d|G\$\d)$", "", designator)


def without_copy_number(designator: str) -> str:
    """A panel's R1_2, R1_B or Board_2-R1 is a copy of R1."""
    return _COPY_NUMBER.sub("", designator[:LONGEST], 1)


def is_usual(designator: str) -> bool:
    return bool(_USUAL.fullmatch(designator))


def letters_of(designator: str) -> str:
    """The letters that tell the kind of part: "C" for C12."""
    letters = _LETTERS.match(designator)
    return letters[1].upper().translate(_LOOKALIKES) if letters else ""


def kind_of(designator: str) -> str:
    """Empty for a word such as VBAT, which says nothing of the part."""
    if " " in designator and (in_a_block := BLOCK_AND_NAME.fullmatch(designator)):
        designator = in_a_block[1]
    elif not designator.isalnum() or designator[:1].isdigit():
        designator = designator.partition("(")[0]
        designator = prefixed[1] if (prefixed := PREFIXED.fullmatch(designator)) else designator
    return _kind(designator.rstrip("0123456789")) if is_usual(designator) else ""


@lru_cache(maxsize=1024)
def _kind(stem: str) -> str:
    return _KINDS.get(letters := letters_of(stem), letters)
