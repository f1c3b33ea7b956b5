"""Lists that are no table, with a part on each line: "2x 10k 0603", "R1, R2: 10k" or "10k 0603 --- 2 pcs"."""

import re
from itertools import pairwise

from feeder_gui.importing.cell_texts.section_titles import is_title
from feeder_gui.importing.cell_texts.values import has_value
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of
from feeder_gui.importing.read.lists.list_marks import NO_PART, with_plain_marks
from feeder_gui.importing.read.lists.paragraphs import MOST_LINES, filled_runs, unwrapped
from feeder_gui.importing.read.lists.typed_line import (
    BRACKETED,
    FIRST,
    LAST,
    LONGEST_LINE,
    NAME_WORDS,
    NOT_GIVEN,
    cells_of,
    ends_with_designators,
    has_designators_in_brackets,
    segments_of,
    starts_with_designators,
)
from feeder_gui.importing.read.raw_sheet import Row

HEADINGS = ("Designators", "Quantity", "Value", "Package")
_PART_NUMBER = re.compile(r"(?<![\w-])(?=[\w/-]*[A-Z])(?=[\w/-]*\d{3})[A-Z\d][A-Z\d/-]{5,}")
_LONG_LIST = re.compile(r"\b[A-Z]{1,5}\d{1,4}(?:(?:, ?| )[A-Z]{1,5}\d{1,4}\b){30,}+")


def listed_rows(lines: list[str]) -> list[Row]:
    """Under `HEADINGS`. Any other line is a note, in one cell."""
    lines, long_lists = _shortened(lines)
    lines = unwrapped(with_plain_marks(lines))
    rows = _rows(lines, "")
    if habit := _habit([lines[row.number - 1] for row in rows]):
        rows = _rows(lines, habit)
    return [_with_whole_list(row, long_lists) for row in _with_strays(rows, lines)]


def _shortened(lines: list[str]) -> tuple[list[str], dict[int, tuple[str, str]]]:
    """Only so much of a line is read, so the ends of a long list of designators stand in for it. Both are kept."""
    shortened, long_lists = list(lines), {}
    for at, line in enumerate(lines):
        if len(line) > LONGEST_LINE / 2 and (listing := _LONG_LIST.search(line)):
            names = re.split("[, ]+", listing[0])
            long_lists[at + 1] = (stand_in := ", ".join((*names[:2], names[-1]))), listing[0]
            shortened[at] = line.replace(listing[0], stand_in, 1)
    return shortened, long_lists


def _with_whole_list(row: Row, long_lists: dict[int, tuple[str, str]]) -> Row:
    """The list may have moved up from a later line of the part's paragraph."""
    listing = row.cells[0]
    for number in range(row.number, row.number + MOST_LINES):
        if number in long_lists and long_lists[number][0] in listing:
            listing = listing.replace(*long_lists.pop(number), 1)
    return row.with_cell(0, listing)


def _habit(lines: list[str]) -> str:
    tests = {FIRST: starts_with_designators, BRACKETED: has_designators_in_brackets, LAST: ends_with_designators}
    habit, count = max(((habit, sum(map(test, lines))) for habit, test in tests.items()), key=lambda pair: pair[1])
    return habit if count > len(lines) / 3 else ""


def _with_strays(rows: list[Row], lines: list[str]) -> list[Row]:
    """Among the counted lines, one that names a component is a part with no count, unless it goes on from the last."""
    counted = [row.number for row in rows if is_counted(row)] or [0]
    following = _under_a_part(set(counted), lines)
    close = _close_to(counted, lines)

    def is_stray(row: Row) -> bool:
        if row.number in close and not any(row.cells[:2]) and _is_a_short_name(lines[row.number - 1]):
            return True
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


def _close_to(counted: list[int], lines: list[str]) -> set[int]:
    """Where most parts have one line each, the numbers of the lines in their paragraphs."""
    if 3 * sum(after == before + 1 for before, after in pairwise(counted)) < len(counted):
        return set()
    runs = ({at + 1 for at in run} for run in filled_runs(lines))
    return {number for run in runs if 3 * len(run.intersection(counted)) > len(run) for number in run}


def _is_a_short_name(line: str) -> bool:
    plain = line[0].isalnum() and line.rstrip()[-1] not in ":.!?" and 1 < len(line.split()) <= NAME_WORDS
    return plain and not is_title(line) and (has_value(line) or _is_component(line.split()[-1]))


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
    titles = {row.number for row in rows if NO_PART.search(lines[row.number - 1][:LONGEST_LINE])}
    parts = short - titles
    return [Row(row.number, ["", NOT_GIVEN, *row.cells[2:]]) if row.number in parts else row for row in rows]


def _is_component(text: str) -> bool:
    return kind_of("", text) is not PartKind.UNKNOWN


def is_counted(row: Row) -> bool:
    return bool(row.cells[0]) or row.cells[1].isdecimal()
