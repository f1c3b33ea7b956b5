"""One line of a list that is no table, as its designators, count, name and package."""

import re

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import PIECES
from feeder_gui.importing.cell_texts.designators import AND_WORDS, RANGE_WORDS
from feeder_gui.importing.cell_texts.section_titles import described_by, is_title, says_total
from feeder_gui.importing.cell_texts.values import has_value, starts_with_quantity
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of

LONGEST_LINE, NAME_WORDS = 600, 6
_MOST_IN_A_LINE = 40  # parts
NOT_GIVEN = "not given"
_MARKUP = re.compile(r"\*\*|`|\]\([^()]{0,500}\)|\[(?=[^\[\]]{0,200}\]\()|(?::\s*)?https?://\S+")
_NARROW = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}  # the full-width forms of ASCII
_BULLET = re.compile(r"^(?:(?:[-*+•·>]|\d{1,3}[.)]|\[[ xX]?\]) |[-•](?=\w))+")
# With a small number, as a chip's name seldom has: LM358 and SS14 are no designators.
_OTHER_LETTERS = "[FKPSTXY]|IC|FB|SW|LED|TP|CN|CON|JP|V[DTR]|D[AD]|R[NV]|BT|BAT(?=\\d\\b)|XTAL|ZD"
_FEW_DIGITS, _MORE_DIGITS = r"\d{1,2}", r"\d{1,3}"  # the second for a cell that holds nothing else
_NO_CASE = r"(?!0\d{3}|1005|12(?:06|10)|1608|2012|2512)"
_ONE = rf"(?:[RCLDQUJ]{_NO_CASE}\d{{1,4}}|(?:{_OTHER_LETTERS}){_FEW_DIGITS})\b(?!\.\w)\**"
_LATER = rf"(?:{_OTHER_LETTERS})\d{{3}}\b(?=,|:| -|$)"  # as LED100 is
_JOINER = rf"(?: ?(?:[,&+~–/…-]|\.{{2,3}}) ?| = (?=[A-Z]+\d+ =)| (?:{AND_WORDS}|{RANGE_WORDS}) | )"
# With no comma between, a long number beside a short one is a shop's: "C4 C1588".
_LONG_NEXT = r"\D{1,12}\d{4}"
_AS_LONG = rf"(?:(?=,)|(?<=\d{{4}})(?={_LONG_NEXT})|(?<!\d{{4}})(?!{_LONG_NEXT}))"
_LIST = rf"(?P<listed>{_ONE}(?:{_AS_LONG}{_JOINER}{_ONE}|, ?{_LATER}|[,/-]\d{{1,3}}(?![\w.]))*+)"
# Where the other lines show the place of the designators, any letters will do. After a space they must be the same.
_ANY_LIST = r"((?P<kind>[A-Z]{1,5})(?:\d{1,2}\b|\d{3}(?=, ?(?P=kind)\d))(?:(?:, ?[A-Z]{1,5}|[ -](?P=kind))\d{1,3}\b)*+)"
_GAP = r"[ :=–—-]"
_LISTINGS = (
    re.compile(rf"^{_LIST}(?:,(?= [^\W\d]{{3}}))?{_GAP}+(?=\S)"),
    re.compile(r"^([A-Z]{1,5}\d{1,2}) ?[:=] (?!\d{1,2}$)"),
    re.compile(rf"[(\[]{_LIST}[)\]]"),
    re.compile(rf"(?:(?:[:=–—,]| -) ?| (?={_ONE},)){_LIST}$"),
)
_WORDS_FIRST = re.compile(
    r"^([A-Z]{2,6}(?:, ?[A-Z]{2,6}){0,9}) [-–] (?=\S)|^([RCL][a-z/]{1,14}) ?= ?(?=[\d.]+ ?[pnuµmkKMR])"
)
_LIST_ALONE, _WIDE_GAP = re.compile(rf"{_LIST.replace(_FEW_DIGITS, _MORE_DIGITS)},?"), re.compile(r"\s*(?:\t|  )\s*")
FIRST, LAST, BRACKETED = "first", "last", "bracketed"  # where most lines of a list have their designators
_BEFORE_THE_END = r"(?<=\S)(?: ?[:=–—]| -)? [(\[]?"
_USUAL_LAST = re.compile(rf"{_BEFORE_THE_END}{_LIST}[)\]]?$")
_BY_HABIT = {
    "": _LISTINGS,
    FIRST: (_LISTINGS[0], re.compile(rf"^{_ANY_LIST}(?: ?[:=]| [-–])? (?=\S)"), *_LISTINGS[1:], _WORDS_FIRST),
    BRACKETED: (re.compile(rf" [(\[](?:{_LIST}|{_ANY_LIST})[)\]]$"), *_LISTINGS),
    LAST: (re.compile(rf"{_BEFORE_THE_END}(?:{_LIST}|{_ANY_LIST})[)\]]?$"), *_LISTINGS),
}
_ONE_ALONE = re.compile(r"[RCLDQUJ][1-9]\d? *")
_LIST_LAST = re.compile(rf" {_LIST}$")
_NAMES_FIRST = re.compile(r" {0,4}(?![A-Z][a-z]+\s)((?:\d{0,2}[A-Z][\w$+-]{1,9}+,?)++)(?<!,)(?:\t|  )\s*(?=\S)")
_EACH = re.compile(r"([1-9]\d{0,2})x? (?:of )?each:? (?:of )?(.+)", re.I)
_TIMES_FIRST = re.compile(r"[1-9]\d? ?[x×] (?=[\d.]* ?[^\W\d])")
_HEADED = re.compile(rf"([^\d:]{{3,20}}(?:\(\w{{1,10}}\))?): (?={_TIMES_FIRST.pattern})")  # "Resistors (0603): 4x 10k"
_NEXT_COLUMN = re.compile(rf"(?<=\S)(?:\t| {{2}})\s*(?={_ONE}[:=]? {{1,4}}[^\s,])")
_PRICE = re.compile(r" (?:@ )?[$€£][\d.,]+(?: (?:each|ea))?(?: = [$€£][\d.,]+)?$")
_NUMBER_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
_NEXT_COUNT = re.compile(r"(?: ?[,;]| \+| and) (?=[1-9]\d? ?[x×] \w)")  # as in "8 x 100R, 2 x 10k"
_COUNT = r"(?P<count>[1-9]\d{0,3}|0)"
_UNIT = rf"(?:[x×]|{PIECES})\.?"
_COUNTS = tuple(
    re.compile(pattern, re.I)
    for pattern in (
        rf"^{_COUNT}(?:{_UNIT}{_GAP}+| {_UNIT} )(?:of )?",
        rf"^{_COUNT}[x×](?=[a-z]|[\d.]+(?!mm)[pnuµmkr])",
        rf"^{_COUNT} ?\* ?(?![\d.]+ ?(?:[*x(]|mm|p(?:in)?s?\b|$))",
        rf" \* ?{_COUNT}(?:$|(?= \())",
        rf"(?:^|(?<=\] ))(?-i:[x×]) ?{_COUNT} ",
        rf"^[(\[](?:[x×] ?)?{_COUNT}[x×]?[)\]]{_GAP}+",
        rf"(?:^|[(\[, ])(?:qty|quantity)[.:= ]+{_COUNT}\b[)\]]?",
        rf"[(\[, ]{_COUNT} ?(?:{PIECES})(?![\w/])\.?[)\]]?",
        rf"(?:[(\[]|(?<!(?<![\w-])\d) |(?<=[)\]\u3000-\uffff]))[x×] ?{_COUNT}(?:[)\]]|$|(?= [(–-]| for ))",
        rf"[(\[ ]{_COUNT}[x×](?:[)\]]|$)|: (?P<remarked>[1-9]\d{{0,2}})[x×](?= \()",
        r"(?::| -+) (?P<count>[1-9]\d?)(?:$|(?= \([^\d()][^()]*\)$))| \((?P<bracketed>[1-9]\d?)\)$",
        r"^(?P<count>[1-9]\d?)(?: ?[:–-])? (?!(?:[pnuµmk]?(?:[fhvwa]|ohms?|hz|Ω)|[kmr]|[mc]m|dbm?|mah|awg"
        r"|inch|bits?|pins?|way|pos)\b)",
    )
)


def without_bullet(line: str) -> str:
    return _BULLET.sub("", line[:LONGEST_LINE].strip())


def with_figure_first(line: str) -> str:
    """In place of a word such as "Two"."""
    word, _, rest = without_bullet(line).partition(" ")
    return f"{_NUMBER_WORDS.index(word.casefold()) + 1}x {rest}" if rest and word.casefold() in _NUMBER_WORDS else line


def starts_with_designators(line: str) -> bool:
    return bool(_LISTINGS[0].match(without_bullet(line)))


def ends_with_designators(line: str) -> bool:
    text = line[:LONGEST_LINE].strip()
    return bool(_USUAL_LAST.search(text)) and not starts_with_designators(text.lstrip("0123456789x"))


def has_designators_in_brackets(line: str) -> bool:
    return bool(_LISTINGS[2].search(line[:LONGEST_LINE])) and not starts_with_designators(line)


def segments_of(line: str) -> list[str]:
    """A line may hold several parts: "R1 10k, R2 4k7", "2 each of 1k, 10k"."""
    text = without_bullet(line)
    if (each := _EACH.fullmatch(text)) and len(values := re.split(", | and ", each[2])) > 1:
        return [f"{each[1]}x {value}" for value in values] if all(map(starts_with_quantity, values)) else [line]
    if headed := _HEADED.match(text):
        said = described_by(headed[1])
        return [
            f"{one} {said.words} {said.package}" for one in _NEXT_COUNT.split(text[headed.end() :], _MOST_IN_A_LINE)
        ]
    if len(counted := _NEXT_COUNT.split(text, _MOST_IN_A_LINE)) > 1 and _TIMES_FIRST.match(text):
        return counted
    if len(columns := _NEXT_COLUMN.split(text)) in range(2, _MOST_IN_A_LINE) and all(map(_LISTINGS[0].match, columns)):
        return columns
    segments: list[str] = []
    for piece in re.split("(?<=[,;]) ", text) if _LISTINGS[0].match(text) else ():
        described = segments and _LISTINGS[0].match(segments[-1]) and re.match(_ONE, piece)
        segments += [piece] if described or not segments else [f"{segments.pop()} {piece}"]
    return [one.rstrip(",;") for one in segments] if len(segments) > 1 and _LISTINGS[0].match(segments[-1]) else [line]


def cells_of(line: str, *, follows: bool = False, habit: str = "") -> list[str]:
    """A short line with a figure that `follows` a part is one too, though it has no count.

    In a list with a `habit`, designators of any letters may stand where the others do.
    """
    listings, led = _BY_HABIT[habit], habit == FIRST
    line = _MARKUP.sub("", line[:LONGEST_LINE].translate(_NARROW))
    if in_cells := _in_cells(_WIDE_GAP.split(line.strip().removeprefix("| "))):
        return in_cells
    if led and _ONE_ALONE.fullmatch(line):
        return [line.strip(), "", "", ""]
    if led and (named := _NAMES_FIRST.match(line)) and not _LISTINGS[0].match(line):
        return [named[1], "", text := " ".join(line[named.end() :].split()).removeprefix("- "), _package(text)]
    indented, line = line[:1].isspace(), " ".join(line.split())
    text = _BULLET.sub("", line := _PRICE.sub("", line))
    if len(text.split()) <= NAME_WORDS and (figured := with_figure_first(text)) != text:
        text = figured if _names_a_part(text.partition(" ")[2]) else text
    if line.startswith("#") or (line.endswith(":") and not _COUNTS[0].match(text)) or not re.search(r"\w", text):
        return ["", "", text.strip("#: "), ""]
    if says_total(first := text.partition(" ")[0].rstrip(":")) and len(first) > len("sum"):
        return ["", "", text, ""]
    most_words = NAME_WORDS if indented or text.endswith(".") else 2 * NAME_WORDS
    short = len(text.split()) <= most_words and re.search(r"\d", text) and not is_title(text)
    in_the_list = text != line or (follows and short)
    listed, text = _taken(listings, text)
    count, text = _taken(_COUNTS[:-2] if listed else _COUNTS, text)  # in "R1: 10 1%" the bare figure is the value
    if listed and not count and habit in (LAST, BRACKETED) and (bare := _COUNTS[-1].match(text)):
        count, text = _taken(_COUNTS[-1:], text) if int(bare[1]) == listed.count(",") + 1 else ("", text)
    if count and not listed:
        listed, text = _taken((*listings, _LIST_LAST), text)
    if not (listed or count or in_the_list):
        return ["", "", text, ""]
    return [listed, count or ("" if listed else NOT_GIVEN), text, _package(text)]


def _names_a_part(text: str) -> bool:
    return has_value(text) or kind_of("", text, text.removesuffix("s")) is not PartKind.UNKNOWN


def _in_cells(cells: list[str]) -> list[str]:
    """Of a line whose gaps part it as a table's would, where one cell lists designators. Otherwise empty."""
    at = next((at for at, cell in enumerate(cells) if _LIST_ALONE.fullmatch(cell)), None)
    if at is None or (len(cells) < 3 and at != 1 and not (len(cells) == 1 and "," in cells[0])):
        return []
    listing, pieces = cells[at], len(re.findall(r"\d+", cells[at]))
    counts = [n for n, cell in enumerate(cells) if re.fullmatch(r"[1-9]\d{0,2}", cell)]
    counts.sort(key=lambda n: (int(cells[n]) != pieces, abs(n - at)))
    # A figure that does not count them is a value, unless it stands just before a list that may go on below.
    counting = next((n for n in counts[:1] if int(cells[n]) == pieces or (n == at - 1 and pieces > 3)), None)
    numbering = 0 if counting and 0 in counts else None
    text = " ".join(cell for n, cell in enumerate(cells) if n not in (at, counting, numbering) and cell != "-")
    count, text = _taken(_COUNTS[:1], text) if counting is None else (cells[counting], text)
    return [listing, count, text, _package(text)]


def _package(text: str) -> str:
    return next(filter(is_standard, re.split(r"[ ,;()]+", text)), "")


def _taken(patterns: tuple[re.Pattern[str], ...], text: str) -> tuple[str, str]:
    """What the first pattern that fits has found, and the text without it."""
    for pattern in patterns:
        if match := pattern.search(text):
            rest = f"{text[: match.start()].rstrip()} {text[match.end() :].lstrip()}"
            return match[1] or match[2], rest.strip(" :=–—-,")
    return "", text
