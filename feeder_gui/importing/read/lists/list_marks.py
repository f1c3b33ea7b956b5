"""What only the whole of a typed list can show: which figures number its items, point to footnotes, or count."""

import re
from itertools import pairwise
from statistics import median

from feeder_gui.importing.read.lists.typed_line import (
    LONGEST_LINE,
    NOT_GIVEN,
    cells_of,
    starts_with_designators,
    with_figure_first,
    without_bullet,
)

_ITEM_NUMBER, _LEAST_ITEMS = re.compile(r"(\d{1,3})(?: [-–])?[ \t]+"), 5
_LEAST_COUNTS = 4
_NAME_AND_LINK = re.compile(r"(?!#|http)(?:\S++ ++){1,12}https?://\S++\s*")
_AFTER_DOTS = re.compile(r"(?<=[^\s.])\s*\.{4,}\s*0*(?P<count>[1-9]\d{0,3})(?:\s+\.{4,}.*)?\s*$")
# Of two digits at most, since a line with no count may end in a value: "Resistor 470", "100nF (104)".
_COUNT_LAST = re.compile(
    r"(?<=[^\s.=:–—-])(?:(?<![A-Za-z])[x×])?[\s.=:–—-]*\s(?:[x×] ?)?([(\[])?(?P<count>[1-9]\d?)(?(1)[)\]])"
    r"(?: [-–] [$€£][\d.,]+)?\s*$"
)
_COUNT_FIRST = re.compile(r"\W*\d{1,2}(?: ?[x×])?\s")
_USUAL_COUNT = 10  # of the middle part. Values and pins run higher
NO_PART = re.compile(r"^\s*(?:#|//)|:\s*$|^\W*$")


def with_plain_marks(lines: list[str]) -> list[str]:
    """Every line keeps its number."""
    lines = _with_counts_first(_with_parents_as_headings(_without_footnotes(_without_item_numbers(lines))))
    return _with_figures_for_words(_with_bullets_for_links(lines))


def _with_figures_for_words(lines: list[str]) -> list[str]:
    """Where most lines start with a word such as "Two", each is a count, whatever follows."""
    figured = list(map(with_figure_first, lines))
    changed = sum(one != other for one, other in zip(lines, figured, strict=True))
    return figured if changed >= max(_LEAST_COUNTS, sum(bool(line.strip()) for line in lines) / 2) else lines


def _with_bullets_for_links(lines: list[str]) -> list[str]:
    """Where most lines end in a shop's link, each of those is a part, counted or not."""
    linked = {at for at, line in enumerate(lines) if _NAME_AND_LINK.fullmatch(line[:LONGEST_LINE])}
    if len(linked) < max(_LEAST_ITEMS, sum(bool(line.strip()) for line in lines) / 2):
        return lines
    return [f"- {line}" if at in linked and cells_of(line)[:2] == ["", ""] else line for at, line in enumerate(lines)]


def _with_parents_as_headings(lines: list[str]) -> list[str]:
    """A bullet with no count, over deeper ones that have theirs."""

    def is_parent(line: str, below: str) -> bool:
        deeper = len(below) - len(below.lstrip()) > len(line) - len(line.lstrip())
        bullets = all(without_bullet(one) != one.strip() for one in (line, below))
        return deeper and bullets and cells_of(line)[1] == NOT_GIVEN and bool(_COUNT_FIRST.match(below))

    return [f"# {without_bullet(line)}" if is_parent(line, below) else line for line, below in pairwise([*lines, ""])]


def _without_item_numbers(lines: list[str]) -> list[str]:
    """Counts never rise by one from each line to the next."""
    found = [_ITEM_NUMBER.match(line) for line in lines]
    steps = [after - before for before, after in pairwise(int(match[1]) for match in found if match)]
    if len(steps) < _LEAST_ITEMS or steps.count(1) < 0.9 * len(steps):
        return lines
    return [f"- {line[match.end() :]}" if match else line for line, match in zip(lines, found, strict=True)]


def _with_counts_first(lines: list[str]) -> list[str]:
    """Where nearly every line ends in a small figure, that is its count, even after a value: "Resistor 470 x 2"."""
    found = {
        at: _AFTER_DOTS.search(line) or _COUNT_LAST.search(line)
        for at, line in enumerate(lines)
        if _may_be_a_part(line)
    }
    counts = [int(match["count"]) for match in found.values() if match]
    if len(counts) < max(_LEAST_COUNTS, 0.8 * len(found)) or min(counts) > 2 or median(counts) > _USUAL_COUNT:
        return lines
    if 3 * sum(starts_with_designators(lines[at]) or bool(_COUNT_FIRST.match(lines[at])) for at in found) > len(found):
        return lines
    counted = {
        at: f"{match['count']} pcs {without_bullet(lines[at][: match.start()])}" for at, match in found.items() if match
    }
    return [counted.get(at, line) for at, line in enumerate(lines)]


def _may_be_a_part(line: str) -> bool:
    return len(line) < LONGEST_LINE and not NO_PART.search(line)


def _without_footnotes(lines: list[str]) -> list[str]:
    """A figure in brackets at a line's start is a count, unless another line points to it."""
    pointers = {mark for line in lines for mark in re.findall(r"(?<=\S )\[\d\d?\]", line[:LONGEST_LINE])}
    return [f"# {line}" if line.startswith(tuple(pointers)) else line for line in lines] if pointers else lines
