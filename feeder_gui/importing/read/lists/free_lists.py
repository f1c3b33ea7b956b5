"""Lists that are no table, with a part on each line: "2x 10k 0603", "R1, R2: 10k" or "10k 0603 --- 2 pcs"."""

import re
from itertools import pairwise
from statistics import median

from feeder_gui.importing.packages.part_kinds import PartKind, kind_of
from feeder_gui.importing.read.lists.paragraphs import unwrapped
from feeder_gui.importing.read.lists.typed_line import (
    FIRST,
    LAST,
    LONGEST_LINE,
    NAME_WORDS,
    NOT_GIVEN,
    cells_of,
    ends_with_designators,
    segments_of,
    starts_with_designators,
    without_bullet,
)
from feeder_gui.importing.read.raw_sheet import Row

HEADINGS = ("Designators", "Quantity", "Value", "Package")
_PART_NUMBER = re.compile(r"(?<![\w-])(?=[\w/-]*[A-Z])(?=[\w/-]*\d{3})[A-Z\d][A-Z\d/-]{5,}")
_ITEM_NUMBER, _LEAST_ITEMS = re.compile(r"(\d{1,3})(?: [-–])?[ \t]+"), 5
_LONG_LIST, _STAND_INS = re.compile(r"\b[A-Z]{1,5}\d{1,4}(?:(?:, ?| )[A-Z]{1,5}\d{1,4}\b){30,}+"), 3
_COUNT_LAST = re.compile(
    r"(?<=[^\s.=:–—-])(?:(?<![A-Za-z])[x×])?[\s.=:–—-]*\s(?:[x×] ?)?[(\[]?([1-9]\d{0,2})[)\]]?(?: [-–] [$€£][\d.,]+)?\s*$"
)
_COUNT_FIRST = re.compile(r"\W*\d{1,2}(?: ?[x×])?\s")
_USUAL_COUNT = 10  # of the middle part. Values and pins run higher
_NO_PART = re.compile(r"^\s*(?:#|//)|:\s*$|^\W*$")


def listed_rows(lines: list[str]) -> list[Row]:
    """Under `HEADINGS`. Any other line is a note, in one cell."""
    lines, long_lists = _shortened(lines)
    lines = unwrapped(_with_counts_first(_without_footnotes(_without_item_numbers(lines))))
    rows = _rows(lines, "")
    if habit := _habit([lines[row.number - 1] for row in rows]):
        rows = _rows(lines, habit)
    return [
        Row(number, [long_lists.get(cells[0], cells[0]), *cells[1:]]) for number, cells in _with_strays(rows, lines)
    ]


def _shortened(lines: list[str]) -> tuple[list[str], dict[str, str]]:
    """Only so much of a line is read, so the start of a long list of designators stands in for all of it."""
    whole: dict[str, str] = {}

    def start(listing: re.Match[str]) -> str:
        short = ", ".join(re.split("[, ]+", listing[0], maxsplit=_STAND_INS)[:_STAND_INS])
        return short if whole.setdefault(short, listing[0]) == listing[0] else listing[0]

    return [_LONG_LIST.sub(start, line) if len(line) > LONGEST_LINE / 2 else line for line in lines], whole


def _habit(lines: list[str]) -> str:
    first, last = (sum(map(test, lines)) for test in (starts_with_designators, ends_with_designators))
    return "" if max(first, last) <= len(lines) / 3 else FIRST if first >= last else LAST


def _without_item_numbers(lines: list[str]) -> list[str]:
    """Counts never rise by one from each line to the next."""
    found = [_ITEM_NUMBER.match(line) for line in lines]
    steps = [after - before for before, after in pairwise(int(match[1]) for match in found if match)]
    if len(steps) < _LEAST_ITEMS or steps.count(1) < 0.9 * len(steps):
        return lines
    return [f"- {line[match.end() :]}" if match else line for line, match in zip(lines, found, strict=True)]


def _with_counts_first(lines: list[str]) -> list[str]:
    """Where nearly every line ends in a small figure, that is its count, even after a value: "Resistor 470 x 2"."""
    found = {at: _COUNT_LAST.search(line) for at, line in enumerate(lines) if _may_be_a_part(line)}
    counts = [int(match[1]) for match in found.values() if match]
    if len(counts) < max(_LEAST_ITEMS, 0.8 * len(found)) or 1 not in counts or median(counts) > _USUAL_COUNT:
        return lines
    if 3 * sum(starts_with_designators(lines[at]) or bool(_COUNT_FIRST.match(lines[at])) for at in found) > len(found):
        return lines
    counted = {
        at: f"{match[1]} pcs {without_bullet(lines[at][: match.start()])}" for at, match in found.items() if match
    }
    return [counted.get(at, line) for at, line in enumerate(lines)]


def _may_be_a_part(line: str) -> bool:
    return len(line) < LONGEST_LINE and not _NO_PART.search(line)


def _without_footnotes(lines: list[str]) -> list[str]:
    """A figure in brackets at a line's start is a count, unless another line points to it."""
    pointers = {mark for line in lines for mark in re.findall(r"(?<=\S )\[\d\d?\]", line[:LONGEST_LINE])}
    return [f"# {line}" if line.startswith(tuple(pointers)) else line for line in lines] if pointers else lines


def _with_strays(rows: list[Row], lines: list[str]) -> list[Row]:
    """Among the counted lines, one that names a component is a part with no count, unless it goes on from the last."""
    counted = [row.number for row in rows if is_counted(row)] or [0]
    following = _under_a_part(set(counted), lines)

    def is_stray(row: Row) -> bool:
        if not counted[0] - 1 <= row.number <= counted[-1] + 2 or any(row.cells[:2]) or not counted[0]:
            return False
        if row.number < counted[0]:  # a title has no part number at its start
            return bool(_PART_NUMBER.match(lines[row.number - 1])) and " " in row.cells[2]
        line = lines[row.number - 1]
        apart = not (row.number in following or line.startswith(("#", " ", "\t")) or line.rstrip().endswith(":"))
        words = (text := row.cells[2]).split()
        described = 3 < len(words) <= 2 * NAME_WORDS and text[-1] not in ".!?" and _is_component(" ".join(words[:3]))
        return apart and len(words) > 1 and (described or bool(_PART_NUMBER.search(text)))

    return [Row(row.number, ["", NOT_GIVEN, *row.cells[2:]]) if is_stray(row) else row for row in rows]


def _under_a_part(counted: set[int], lines: list[str]) -> set[int]:
    """The numbers of the lines that follow a counted one in its paragraph."""
    numbers: set[int] = set()
    for number, line in enumerate(lines, 1):
        if line.strip() and (number - 1 in counted or number - 1 in numbers):
            numbers.add(number)
    return numbers


def _rows(lines: list[str], habit: str) -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(lines, 1):
        follows = bool(rows) and rows[-1].number == number - 1 and any(rows[-1].cells[:2])
        found = (cells_of(segment, follows=follows, habit=habit) for segment in segments_of(line))
        rows += [Row(number, cells) for cells in found if any(cells)]
    return rows


def bare_rows(rows: list[Row], lines: list[str]) -> list[Row]:
    """The `listed_rows` of a list with neither counts nor bullets, in which every short line is a part."""
    short = {row.number for row in rows if len(row.cells[2].split()) <= 2 * NAME_WORDS and not any(row.cells[:2])}
    titles = {row.number for row in rows if _NO_PART.search(lines[row.number - 1][:LONGEST_LINE])}
    parts = short - titles
    return [Row(row.number, ["", NOT_GIVEN, *row.cells[2:]]) if row.number in parts else row for row in rows]


def _is_component(text: str) -> bool:
    return kind_of("", text) is not PartKind.UNKNOWN


def is_counted(row: Row) -> bool:
    return bool(row.cells[0]) or row.cells[1].isdecimal()
