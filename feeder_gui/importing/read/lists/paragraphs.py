"""Typed lists that give a part more than one line. What belongs to the first line is moved there."""

import re
from itertools import groupby

from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.ratings import is_ratings
from feeder_gui.importing.read.lists.typed_line import LONGEST_LINE, cells_of, starts_with_designators

_CUT_LIST = re.compile(r"(?<!\w)[A-Z]{1,3}\d{1,3}, *$")
_DESIGNATOR_FIRST = re.compile(r"\s*[A-Z]{1,3}\d{1,3}(?:[,:]|\s*$|\s{2})")
_DESIGNATORS_ALONE = re.compile(r"[A-Z]{1,3}[1-9]\d{0,2}(?:(?:[,-] ?| )[A-Z]{1,3}[1-9]\d{0,2})*+,?")
_COUNT_ALONE = re.compile(r"[x×] ?([1-9]\d{0,2})|([1-9]\d{0,2}) ?(?:[x×]|pcs)")
_MOST, MOST_LINES = 0.7, 4
_LEAST_PARAGRAPHS = 3  # one or two are as likely to be a heading with its list


def unwrapped(lines: list[str]) -> list[str]:
    """Every line keeps its number."""
    lines = _with_ends_joined([line[:LONGEST_LINE] for line in lines])
    for find in (_paragraphs, _blocks):
        parts = {(start, end): _in_one_line(lines[start:end]) for start, end in find(lines)}
        if (folded := sum(map(bool, parts.values()))) >= _LEAST_PARAGRAPHS:
            for (start, end), part in parts.items():
                # Among so many parts, one that is not understood is a part too, and is asked about.
                alike = [f"- {lines[start].strip()}", *lines[start + 1 : end]] if folded > _MOST * len(parts) else []
                lines[start:end] = part or alike or lines[start:end]
            break
    return lines


def _with_ends_joined(lines: list[str]) -> list[str]:
    """A list of designators goes on after a comma, and ratings on an indented line."""
    last = 0
    for at, line in enumerate(lines[1:], 1):
        listing = _CUT_LIST.search(lines[last]) and _DESIGNATOR_FIRST.match(line)
        rated = line[:1].isspace() and is_ratings(line)
        if (listing or (rated and lines[last].strip())) and len(lines[last]) < LONGEST_LINE:
            lines[last], lines[at] = f"{lines[last].rstrip()} {line.strip()}", ""
        else:
            last = at
    return lines


def _paragraphs(lines: list[str]) -> list[tuple[int, int]]:
    """The bounds of each line with those straight under it that are set further in."""
    bounds: list[tuple[int, int]] = []
    indents = [len(line.expandtabs()) - len(line.expandtabs().lstrip()) for line in lines]
    for at in (at for at, line in enumerate(lines) if line.strip()):
        goes_on = bounds and bounds[-1][1] == at and indents[at] > indents[bounds[-1][0]]
        bounds.append((bounds.pop()[0] if goes_on else at, at + 1))
    return [(start, end) for start, end in bounds if end - start > 1]


def filled_runs(lines: list[str]) -> list[list[int]]:
    """The indexes of each run of lines that no empty one breaks."""
    return [list(own) for filled, own in groupby(range(len(lines)), lambda at: bool(lines[at].strip())) if filled]


def _blocks(lines: list[str]) -> list[tuple[int, int]]:
    """The bounds of a few lines between empty ones, of which one at most lists designators."""
    short = (run for run in filled_runs(lines) if 1 < len(run) <= MOST_LINES)
    return [(run[0], run[-1] + 1) for run in short if sum(_lists_pieces(lines[at].strip()) for at in run) < 2]


def _lists_pieces(line: str) -> bool:
    return starts_with_designators(line) or bool(_DESIGNATORS_ALONE.fullmatch(line) and not is_makers_number(line))


def _in_one_line(paragraph: list[str]) -> list[str]:
    """The later lines become notes. Empty where they have parts of their own, or add neither count nor designators."""
    head, *later = map(str.strip, paragraph)
    adding = next((line for line in later if _COUNT_ALONE.fullmatch(line) or _DESIGNATORS_ALONE.fullmatch(line)), "")
    listed, count, name, _ = cells_of(head)
    if _DESIGNATORS_ALONE.fullmatch(head) and not (adding and is_makers_number(head)):
        head, adding = f"{head.rstrip(',')}: {later[0]}", later[0]
    elif (times := _COUNT_ALONE.fullmatch(adding)) and not (listed or count.isdecimal()):
        head = f"{times[1] or times[2]}x {name}"
    elif adding and not (times or listed or head.endswith(":")):
        head = f"{count}x " * count.isdecimal() + f"{name.rstrip(',')} ({adding.rstrip(',')})"
    else:
        return []
    return [head, *("" if line == adding else f"# {line}" for line in later)]
