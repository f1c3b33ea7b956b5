"""Text whose cells are set apart by spaces, under a line of headings or with none."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from feeder_gui.importing.columns.headings import FAR_SEARCH_ROWS, HEADER_SEARCH_ROWS, is_listed, role_of
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.read.slot_headings import THREE_HEADINGS, any_header_score, heads_a_feeder_list

_WORD = re.compile(r'"[^"]*"(?!\S)|\S+')
_NUMBER = r"-?\d+(?:[.,]\d+)?"
_PLACEMENT = re.compile(rf"\s*(\S+)\s+({_NUMBER})\s+({_NUMBER})\s+({_NUMBER})(?:\s+(.*))?")
_IN_A_SENTENCE = re.compile(r"\d\d|[a-z], |://")
_LONGEST_HEADER = 2_000
_SAMPLE_LINES = 500

Span = tuple[int, int]


def split_aligned(lines: list[str]) -> Iterator[Row]:
    """Nothing where no line holds headings."""
    filled = [(number, line) for number, line in enumerate(lines, 1) if line.strip()]
    tops = [_without_comment_mark(line[:_LONGEST_HEADER].expandtabs()) for _, line in filled[:FAR_SEARCH_ROWS]]
    scores = list(map(_heading_score, tops[:HEADER_SEARCH_ROWS]))
    if max(scores, default=0) < THREE_HEADINGS:
        far = (line if "  " in line and not re.search(r"\d", line) else "" for line in tops[HEADER_SEARCH_ROWS:])
        scores += map(_heading_score, far)
    if not any(scores):
        return
    header = scores.index(max(scores))
    body = [line[:_LONGEST_HEADER].expandtabs() for _, line in filled[header + 1 : header + _SAMPLE_LINES]]
    spans = [part for span in _heading_spans(tops[header]) for part in _parted(span, tops[header], body)]
    spans = _unheaded(spans[0][0], body) + spans
    cuts = _ruled(body[:1], len(spans)) or _gutters(spans, body)
    if not cuts and (cuts := _gutters(joined := _joined(spans, body), body)):
        spans = joined
    headings = [tops[header][start:end].strip() for start, end in spans]
    wordy = _wordy_column(headings)
    counting = next((at for at, heading in enumerate(headings) if role_of(heading) == Role.QUANTITY), None)
    yield from (Row(number, [line]) for number, line in filled[:header])
    yield Row(filled[header][0], headings)
    for number, line in filled[header + 1 :]:
        cells = _split_line(line.expandtabs(), cuts, len(headings), wordy)
        yield Row(number, _with_count(cells, line, len(headings), counting))


def split_at_gaps(lines: list[str]) -> Iterator[Row]:
    """For headings in any language: a column starts where nearly all lines have two blanks before some text."""
    sample = [line[:_LONGEST_HEADER].expandtabs() for line in lines[:_SAMPLE_LINES] if "  " in line.strip()]
    starts = Counter(gap.end() for line in sample for gap in re.finditer(r"\S {2,}(?=\S)", line))
    likely = [start - 1 for start, count in starts.items() if count >= max(len(sample) / 2, 3)]
    cuts = sorted(at for at in likely if sum(_is_blank(line, at) for line in sample) >= 0.9 * len(sample))
    for number, line in enumerate(lines if cuts else (), 1):
        yield Row(number, _split_line(line.expandtabs(), cuts, len(cuts) + 1, len(cuts)) if line.strip() else [])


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
    return any_header_score([line[start:end] for start, end in _heading_spans(line)])


def _without_comment_mark(line: str) -> str:
    return re.sub(r"^\s*#+(?= ?[A-Za-z])", lambda mark: " " * len(mark[0]), line)


def _heading_spans(line: str) -> list[Span]:
    """Words one space apart are one heading if they make a known one ("Mid X"), or if neither is known."""
    phrases = [match.span() for match in re.finditer(r"\S+(?: \S+)*", line)]
    if heads_a_feeder_list([line[start:end] for start, end in phrases]):
        return phrases
    words = [match.span() for match in _WORD.finditer(line)]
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
    starts = sum(not _is_blank(row, at + 1) for row in rows)
    if role_of(first) and role_of(second) and starts and sum(_is_blank(row, at) for row in rows) >= 0.95 * len(rows):
        return [(span[0], at), (at + 1, span[1])]
    return [span]


def _joined(spans: list[Span], lines: list[str]) -> list[Span]:
    """Two known words may be one heading, as in "Digi-Key PN": the cells under it then run through the space."""
    rows = [line for line in lines if len(line.split()) > 2]
    joined = spans[:1]
    for start, end in spans[1:]:
        if start - joined[-1][1] == 1 and sum(not _is_blank(row, start - 1) for row in rows) > 0.1 * len(rows):
            joined[-1] = (joined[-1][0], end)
        else:
            joined.append((start, end))
    return joined


def _unheaded(start: int, lines: list[str]) -> list[Span]:
    """A first column, such as the designators, may have nothing over it."""
    filled = sum(
        bool(line[:start].strip()) and _is_blank(line, start - 1) and not _is_blank(line, start) for line in lines
    )
    return [(0, 0)] if start > 2 and filled > len(lines) / 2 else []


def _ruled(lines: list[str], width: int) -> list[int]:
    """The gaps in a line of dashes under the headings."""
    rules = [list(re.finditer(r"\S+", line)) for line in lines if not line.strip("-= ")]
    return [dashes.start() - 1 for dashes in rules[0][1:]] if rules and len(rules[0]) == width else []


def _gutters(spans: list[Span], lines: list[str]) -> list[int]:
    """For each heading after the first, the blank column before it. Empty where the rows do not line up."""
    rows = [line for line in lines if len(line.split()) > len(spans) / 2 and not line.startswith("#")]
    rows = [row for row in rows if not (len(row.split()) > 2 * len(spans) and _is_sentence(row))] or rows
    cuts = [_gutter(range(previous + 1, end), start - 1, rows) for (previous, _), (start, end) in pairwise(spans)]
    fitting = sum(all(_is_blank(row, at) for at in cuts) for row in rows)
    return cuts if fitting >= 0.8 * len(rows) and cuts == sorted(set(cuts)) else []


def _gutter(places: range, usual: int, rows: list[str]) -> int:
    """The nearest to the usual place: numbers are set flush right, and some tools set the headings a little off."""
    nearest = sorted(places, key=lambda at: abs(at - usual))
    return next((at for at in nearest if sum(_is_blank(row, at) for row in rows) >= 0.9 * len(rows)), usual)


def _is_blank(line: str, at: int) -> bool:
    return line[at : at + 1] in " "


def _wordy_column(headings: list[str]) -> int:
    """The column that takes the spare words of a line that does not line up."""
    roles = [role_of(heading) for heading in headings]
    wordy = (Role.DESCRIPTION, Role.VALUE, Role.LABEL, Role.NAME)
    return next((roles.index(role) for role in wordy if role in roles), len(roles) - 1)


def _split_line(line: str, cuts: list[int], width: int, wordy: int) -> list[str]:
    if line.lstrip().startswith(("##", "# ")):
        return [line]
    cuts = _pushed_at_a_space(line, cuts)
    if cuts and all(_is_blank(line, at) for at in cuts):
        return [_unquoted(line[start:end]) for start, end in pairwise([0, *cuts, len(line)])]
    if len(cuts) > 1 and _is_sentence(line):
        return [line]
    for cells in (gapped := re.split(r" {2,}", line.strip()), _pushed(line, cuts), words := _WORD.findall(line)):
        if len(cells) == width:
            return [_unquoted(cell) for cell in cells]
    if (spare := len(words) - width) > 0:
        words[wordy : wordy + spare + 1] = [" ".join(words[wordy : wordy + spare + 1])]
        return [_unquoted(word) for word in words]
    return gapped if len(gapped) > 2 and gapped[0][0].isalpha() else [line]


def _with_count(cells: list[str], line: str, width: int, counting: int | None) -> list[str]:
    """Where a wide cell has pushed words into the quantity's column, the gaps may still put a count there."""
    if counting is None or (len(cells) > counting and not re.search(r"[^\W\d]", cells[counting])):
        return cells
    gapped = re.split(r" {2,}", line.strip(), maxsplit=width - 1)
    return gapped if len(gapped) == width and gapped[counting].isdecimal() else cells


def _is_sentence(line: str) -> bool:
    """A row has gaps between its cells, where a sentence has them only after a stop."""
    return not re.search(r"[^\s.!?:] {2,}\S", line) and not re.search(r"\d", line.split()[0])


def _pushed(line: str, cuts: list[int]) -> list[str]:
    """A cell that is too wide for its column pushes the later ones along. Empty if they are elsewhere."""
    ends, push = [0], 0
    for cut in cuts:
        end = cut + push
        if push and not _starts_after(line, end) and cut > ends[-1] and _starts_after(line, cut):
            end = cut  # some tools get back in line where there is room
        elif not _is_blank(line, end):
            end = (line + " ").index(" ", end)
        if end > cut and line[end:].strip() and not _starts_after(line, end):
            return []
        ends.append(end)
        push = end - cut
    return [line[start:end] for start, end in pairwise([*ends, len(line)])] if cuts else []


def _pushed_at_a_space(line: str, cuts: list[int]) -> list[int]:
    """A wide cell may have a space just where its column ends. It shows in the later cells, which all start late."""
    for at, (cut, following) in enumerate(pairwise(cuts)):
        later = cuts[at + 1 :]
        if _is_blank(line, cut - 1) or not _starts_after(line, cut) or _starts_after(line, following):
            continue
        for push in range(2, following - cut):
            if not _is_blank(line, cut + push - 1) and all(_starts_after(line, c + push) for c in (cut, *later)):
                return [*cuts[:at], *(c + push for c in (cut, *later))]
    return cuts


def _starts_after(line: str, at: int) -> bool:
    return _is_blank(line, at) and not _is_blank(line, at + 1)


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell
