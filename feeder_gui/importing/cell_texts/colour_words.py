"""The words with which a legend speaks of how cells look."""

import re

_WORDS = {
    "red": "red|rot(?:e[nr]?)?|rouges?|roj[oa]s?|ross[oaie]|vermelh[oa]s?|красн\\w+",
    "orange": "oranges?|naranjas?",
    "yellow": "yellow|gelb(?:e[nr]?)?|jaunes?|amarill[oa]s?|giall[oaie]|amarel[oa]s?|ж[её]лт\\w+",
    "green": "green|grün(?:e[nr]?)?|verte?s?|verd[ei]s?|зел[её]н\\w+",
    "blue": "blue?|blau(?:e[nr]?)?|bleue?s?|azul(?:es)?|син[иея]\\w+",
    "purple": "purple|violett?e?|lila",
    "pink": "pink|rosa",
    "grey": "gr[ae]y(?:ed)?|(?:ausge)?grau(?:e[nr]?|t)?|gris(?:[ée]e?s?)?|grigi[oae]?|cinza|сер[ыоа]\\w+",
}
_SIGNS = {"red": "红紅赤", "orange": "橙", "yellow": "黄黃", "green": "绿綠緑", "blue": "蓝藍青", "grey": "灰"}
_NAMES = {
    name: re.compile(rf"\b(?:{words})\b(?! leds?)" + (f"|[{_SIGNS[name]}][色字底]" if name in _SIGNS else ""), re.I)
    for name, words in _WORDS.items()
}
_ANY_COLOUR = re.compile(r"\b(?:colou?r(?:ed|ing)?|highlight(?:ed|ing)?|shad(?:ed|ing)|farbig|markiert)\b", re.I)
LAMP = re.compile(r"(?<![a-z])leds?(?![a-z])", re.I)  # whose row names its own colour
_TYPE_STYLE = re.compile(r"\b(?:bold|italics?)\b", re.I)


def colours_named(text: str) -> set[str]:
    return {name for name, pattern in _NAMES.items() if pattern.search(text)}


def says_coloured(text: str) -> bool:
    """Without saying how."""
    return bool(_ANY_COLOUR.search(text))


def speaks_of_looks(text: str) -> bool:
    return says_coloured(text) or bool(_TYPE_STYLE.search(text) or colours_named(text))
