"""What a heading among the rows says of the parts under it: "Resistors 0805", "Capacitors, 100 V", "Main board"."""

import re
from functools import lru_cache
from typing import NamedTuple

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.ratings import is_ratings
from feeder_gui.importing.cell_texts.values import has_value, quantities

MOST_TITLE_WORDS = 5  # more make a sentence

_KINDS = re.compile(
    r"\b(?:resistors|capacitors|caps|inductors|diodes|leds|transistors|widerstände|kondensatoren|r[ée]sistances"
    r"|condensateurs|resist[eê]n[cz]ias|condensador[ei]s?|condensatori|resistores|capacitores|резисторы|конденсаторы)\b",
    re.I,
)
# Of parts that have the values of others.
_SORTS = re.compile(
    r"\b(?:tantal(?:um)?s?|ceramics?|electrolytics?|film|polyester|elkos?|trim(?:mer|pot)s?|pot(?:entiometer)?s"
    r"|ferrites?|beads|thermistors|arrays|networks|zeners?)\b",
    re.I,
)
_TOTAL = re.compile(
    r"(?:(?:\w{1,20} ){1,2}sub-?total|(?:grand |sub[ -]?|sous[ -])?(?:totals?|totaux)"
    r"|sum|somme|(?:gesamt|zwischen)?summe|gesamt|insgesamt"
    r"|合计|总计|小计|总数|合計|総計|totale|subtotale|suma|итого|всего|합계|총계|소계)(?:[ :：(][^\d]{0,30}\d*)?",
    re.I,
)
_CHARGE = re.compile(
    r"(?:shipping|postage|delivery|freight|vat|(?:sales )?tax(?:es)?|gst|discount|versand(?:kosten)?|porto|mwst\.?"
    r"|rabatt|frais de port|livraison|tva|env[ií]o|iva|spedizione|frete|доставка|ндс|运费|邮费|送料|消費税|배송비)"
    r"(?: (?:costs?|fees?|(?:and|&) handling))?[ :：(]*[\d.,]* ?%?\)?",
    re.I,
)
_ANY_PARTS = re.compile(r"\b(?:parts|components|passives|bauteile|composants|componentes)\b", re.I)
_BOARD = re.compile(
    r"(?!o(?:n|ff)\b|circuit|bare|print).*\S ?(?:board|pcb|platine|плата)"
    r"|(?:board|pcb|version|variant|rev(?:ision)?) (?:[A-D\d]|\d\.\d)",
    re.I,
)
heads_boards = re.compile(r"(?:board|pcb|platine|carte|placa|плата)(?: name)?", re.I).fullmatch  # as a column's heading


class Described(NamedTuple):
    package: str = ""
    ratings: tuple[str, ...] = ()
    words: str = ""  # beside the kind of part, as "Ceramic" is


@lru_cache(maxsize=256)
def described_by(title: str) -> Described:
    """A voltage describes the parts only beside their kind: "5V supply" says what they are for."""
    words = re.split(r"[\s,;:()\[\]*#=]+", title)
    package, of_a_kind = next(filter(is_standard, words), ""), bool(_KINDS.search(title) or _SORTS.search(title))
    figures = [one.text for one in quantities(title) if one.unit == "%" or (one.unit in ("V", "W") and of_a_kind)]
    others = re.findall(r"\b1/\d+ ?W\b", title)
    others += [word for word in words if word.isalpha() and len(word) > 2 and not _KINDS.fullmatch(word)]
    if not of_a_kind and is_ratings(title) and len(title.split()) > 1:  # as "50V X7R"
        return Described(package, tuple(figures), title)
    return Described(package, tuple(figures), " ".join(others) if of_a_kind else "")


def is_title(text: str) -> bool:
    """It names parts in the plural, and gives no value."""
    plural = _KINDS.search(text[:100]) or _ANY_PARTS.search(text[:100])
    return bool(plural) and len(text.split()) <= MOST_TITLE_WORDS and not has_value(text)


def says_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell[:200]))


def says_charge(cell: str) -> bool:
    """What an order costs beside its parts."""
    return bool(_CHARGE.fullmatch(cell[:60]))


def names_a_board(title: str) -> bool:
    return bool(_BOARD.fullmatch(title.strip("-=*#: ")[:100]))
