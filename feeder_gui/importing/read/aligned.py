"""Text whose cells are set apart by spaces, under a line of headings or with none."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise, takewhile

from feeder_gui.importing.columns.headings import FAR_SEARCH_ROWS, HEADER_SEARCH_ROWS, is_listed, role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.line_cells import (
    PHRASE,
    WORD,
    Ruling,
    by_phrases,
    is_blank,
    is_sentence,
    line_cells,
    starts_after,
)
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.read.slot_headings import THREE_HEADINGS, any_header_score, heads_a_feeder_list

_NUMBER = r"-?\d+(?:[.,]\d+)?"
_PLACEMENT = re.compile(rf"\s*(\S+)\s+({_NUMBER})\s+({_NUMBER})\s+({_NUMBER})(?:\s+(.*))?")
_IN_A_SENTENCE = re.compile(r"\d\d|[a-z], |://| = |^\w+: \w+\d")
_FURTHER_FIGURE = re.compile(r"rot|angle|(?:pad|ref)[ -]?[xy]", re.I)
_FIGURE, _MOST_FIGURES = re.compile(r"(?<!\S)-?\d[\d.]+(?!\S)"), 3
_LONGEST_HEADER = 2_000
_SAMPLE_LINES = 500
_LEAST_IN_LINE = 5  # rows. Fewer may line up by chance

Span = tuple[int, int]


def split_aligned(lines: list[str]) -> Iterator[Row]:
    """Nothing where no line holds headings."""
    filled = [(number, line) for number, line in enumerate(lines, 1) if line.strip()]
    if found := _headings_and_ruling([line for _, line in filled[: FAR_SEARCH_ROWS + _SAMPLE_LINES]]):
        header, headings, ruling = found
        yield from (Row(number, [line]) for number, line in filled[:header])
        yield Row(filled[header][0], headings)
        yield from (Row(number, line_cells(line.expandtabs(), ruling)) for number, line in filled[header + 1 :])


def _headings_and_ruling(lines: list[str]) -> tuple[int, list[str], Ruling] | None:
    """With the index of the headings' line."""
    tops = [_without_comment_mark(line[:_LONGEST_HEADER].expandtabs()) for line in lines[:FAR_SEARCH_ROWS]]
    scores = list(map(_heading_score, tops[:HEADER_SEARCH_ROWS]))
    if max(scores, default=0) < THREE_HEADINGS:
        far = (line if "  " in line and not re.search(r"\d", line) else "" for line in tops[HEADER_SEARCH_ROWS:])
        scores += map(_heading_score, far)
    if not any(scores):
        return None
    header = scores.index(max(scores))
    body = [line[:_LONGEST_HEADER].expandtabs() for line in lines[header + 1 : header + _SAMPLE_LINES]]
    spans = [part for span in _heading_spans(tops[header]) for part in _parted(span, tops[header], body)]
    spans = _unheaded(spans[0][0], body) + spans
    placed = sum(role_of(tops[header][start:end]) == Role.POSITION for start, end in spans) > 1
    if not (placed or _ruled(body[:1], len(spans))):  # the headings of placement files are all known
        spans = _joined(spans, body)
    headings = [tops[header][start:end].strip() for start, end in spans]
    counting = next((at for at, heading in enumerate(headings) if role_of(heading) == Role.QUANTITY), None)
    cuts = _ruled(body[:1], len(spans)) or _gutters(spans, body)
    starts = tuple(start for start, _ in spans) if _has_wide_gaps(spans, body) else ()
    ruling = Ruling(cuts, len(spans), _wordy_column(headings), counting, starts)
    return header, headings, _for_placements(ruling, headings) if placed else ruling


def _for_placements(ruling: Ruling, headings: list[str]) -> Ruling:
    roles = list(map(role_of, headings))
    figures = (at for at, role in enumerate(roles) if role == Role.POSITION or _FURTHER_FIGURE.match(headings[at]))
    return ruling._replace(
        figures=tuple(figures), sides=tuple(at for at, role in enumerate(roles) if role == Role.SIDE)
    )


def split_at_gaps(lines: list[str]) -> Iterator[Row]:
    """For headings in any language: a column starts where nearly all lines have two blanks before some text."""
    sample = [line[:_LONGEST_HEADER].expandtabs() for line in lines[:_SAMPLE_LINES] if "  " in line.strip()]
    starts = Counter(gap.end() for line in sample for gap in re.finditer(r"\S {2,}(?=\S)", line))
    likely = [start - 1 for start, count in starts.items() if count >= max(len(sample) / 2, 3)]
    cuts = sorted(at for at in likely if sum(is_blank(line, at) for line in sample) >= 0.9 * len(sample))
    for number, line in enumerate(lines if cuts else (), 1):
        yield Row(number, line_cells(line.expandtabs(), Ruling(cuts, len(cuts) + 1, len(cuts))) if line.strip() else [])


def split_bare_placements(lines: list[str]) -> Iterator[Row]:
    """Eagle writes `C1 x y angle value package` and Allegro `C1 x y angle [m] symbol`, both without headings.

    The cells are designator, x, y, angle, mirror, value and package.
    """
    for number, line in enumerate(lines, 1):
        if match := _PLACEMENT.fullmatch(line):
            words = (match[5] or "").split()
            mirror = words.pop(0) if len(words) == 2 and words[0] == "m" else ""
            yield Row(number, [*match.groups()[:4], mirror, " ".join(words[:-1]), "".join(words[-1:])])
        else:
            yield Row(number, [line])


def _heading_score(line: str) -> int:
    if "  " not in line.strip() and _IN_A_SENTENCE.search(line):
        return 0  # words such as "part" and "value" turn up in any text
    if len(_FIGURE.findall(line)) > _MOST_FIGURES:
        return 0  # and "mount" and "reel" in a shop's description
    return any_header_score([line[start:end] for start, end in _heading_spans(line)])


def _without_comment_mark(line: str) -> str:
    return re.sub(r"^\s*#+(?= ?[A-Za-z])", lambda mark: " " * len(mark[0]), line)


def _heading_spans(line: str) -> list[Span]:
    """Words one space apart are one heading if they make a known one ("Mid X"), or if neither is known."""
    phrases = [match.span() for match in PHRASE.finditer(line)]
    if heads_a_feeder_list([line[start:end] for start, end in phrases]):
        return phrases
    words = [match.span() for match in WORD.finditer(line)]
    spans: list[Span] = []
    at, last_known = 0, True
    while at < len(words):
        start = words[at][0]
        ends = [end for _, end in words[at : at + 4] if "  " not in line[start:end]]
        length = max((n for n, end in enumerate(ends, 1) if is_listed(line[start:end])), default=1)
        end = ends[length - 1] if ends else words[at][1]
        known = bool(role_of(line[start:end]))
        if spans and start - spans[-1][1] == 1 and (line[start] in "([" or not (known or last_known)):
            spans[-1] = (spans[-1][0], end)
        else:
            spans.append((start, end))
            last_known = known
        at += length
    return spans


def _parted(span: Span, header: str, lines: list[str]) -> list[Span]:
    """ "Part Value" is one heading or two: the rows show which."""
    first, _, second = header[span[0] : span[1]].partition(" ")
    at = span[0] + len(first)
    rows = [line for line in lines if len(line.split()) > 2]
    starts = sum(not is_blank(row, at + 1) for row in rows)
    if role_of(first) and role_of(second) and starts and sum(is_blank(row, at) for row in rows) >= 0.95 * len(rows):
        return [(span[0], at), (at + 1, span[1])]
    return [span]


def _joined(spans: list[Span], lines: list[str]) -> list[Span]:
    """Two known words may be one heading, as in "Digi-Key PN": no cell then starts under the second."""
    rows = [line for line in lines if len(line.split()) > 2]
    close = [start for (_, end), (start, _) in pairwise(spans) if start - end == 1]
    unused = [start for start in close if sum(starts_after(row, start - 1) for row in rows) < 0.5 * len(rows)]
    if len(close) < len(spans) - 1 and _has_wide_gaps(joined := _without_gaps_before(unused, spans), rows):
        return joined
    crossed = [start for start in close if sum(not is_blank(row, start - 1) for row in rows) > 0.1 * len(rows)]
    joined = _without_gaps_before(crossed, spans)
    return joined if not _gutters(spans, lines) and _gutters(joined, lines) else spans


def _without_gaps_before(starts: list[int], spans: list[Span]) -> list[Span]:
    joined = spans[:1]
    for start, end in spans[1:]:
        joined += [(joined.pop()[0] if start in starts else start, end)]
    return joined


def _has_wide_gaps(spans: list[Span], lines: list[str]) -> bool:
    """Two blanks or more part the cells, which start under their headings unless a wide one has pushed them."""
    rows = [line for line in lines if len(line.split()) > 2]
    if len(spans) < 2 or any(start - end < 2 for (_, end), (start, _) in pairwise(spans)):
        return False
    before = [not is_blank(row, start - 2) for start, _ in spans[1:] for row in rows if starts_after(row, start - 1)]
    if len(before) >= len(rows) > 0 and sum(before) <= 0.03 * len(before):
        return True
    starts = tuple(start for start, _ in spans)
    return sum(bool(by_phrases(row, starts)) for row in rows) > 0.7 * len(rows)


def _unheaded(start: int, lines: list[str]) -> list[Span]:
    """A first column, such as the designators, may have nothing over it."""
    filled = sum(
        bool(line[:start].strip()) and is_blank(line, start - 1) and not is_blank(line, start) for line in lines
    )
    return [(0, 0)] if start > 2 and filled > len(lines) / 2 else []


def _ruled(lines: list[str], width: int) -> list[int]:
    """The gaps in a line of dashes under the headings."""
    rules = [list(re.finditer(r"\S+", line)) for line in lines if not line.strip("-= ")]
    return [dashes.start() - 1 for dashes in rules[0][1:]] if rules and len(rules[0]) == width else []


def _gutters(spans: list[Span], lines: list[str]) -> list[int]:
    """For each heading after the first, the blank column before it. Empty where the rows do not line up."""
    rows = [line for line in lines if len(line.split()) > len(spans) / 2 and not line.startswith("#")]
    rows = [row for row in rows if not (len(row.split()) > 2 * len(spans) and is_sentence(row))] or rows
    cuts = [_gutter(range(previous + 1, end), start - 1, rows) for (previous, _), (start, end) in pairwise(spans)]
    fitting = sum(all(is_blank(row, at) for at in cuts) for row in rows)
    if fitting >= 0.8 * len(rows) and cuts == sorted(set(cuts)):
        return cuts
    # Lines that were added by hand under a tool's table need not keep to its columns.
    usual = [start - 1 for start, _ in spans[1:]]
    leading = takewhile(lambda row: all(is_blank(row, at) for at in usual), rows)
    return usual if len(list(leading)) > max(_LEAST_IN_LINE, len(rows) / 2) else []


def _gutter(places: range, usual: int, rows: list[str]) -> int:
    """The nearest to the usual place: numbers are set flush right, and some tools set the headings a little off."""
    if 2 * sum(starts_after(row, usual) and is_blank(row, usual - 1) for row in rows) > len(rows):
        return usual  # the others have been pushed along
    nearest = sorted(places, key=lambda at: abs(at - usual))
    return next((at for at in nearest if sum(is_blank(row, at) for row in rows) >= 0.9 * len(rows)), usual)


def _wordy_column(headings: list[str]) -> int:
    """The column that takes the spare words of a line that does not line up."""
    roles = [role_of(heading) for heading in headings]
    wordy = (Role.DESCRIPTION, Role.VALUE, Role.LABEL, Role.NAME)
    return next((roles.index(role) for role in wordy if role in roles), len(roles) - 1)
