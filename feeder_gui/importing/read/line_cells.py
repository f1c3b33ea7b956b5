"""One line of a table that is lined up with spaces, split into its cells though some are too wide for their columns."""

import re
from itertools import pairwise
from typing import NamedTuple

from feeder_gui.importing.cell_texts.sides import side_in_cell

WORD = re.compile(r'"[^"]*"(?!\S)|\S+')
PHRASE = re.compile(r"\S+(?: \S+)*")
_FIGURE = re.compile(r"-?\d[\d.,]*(?:mm|mil)?")


class Ruling(NamedTuple):
    cuts: list[int]  # for each column after the first, the blank before it. Empty where the rows do not line up
    width: int
    wordy: int  # the column that takes the spare words of a line that does not line up
    counting: int | None = None  # the quantity's column
    starts: tuple[int, ...] = ()  # of the headings, where two blanks always part the cells
    figures: tuple[int, ...] = ()  # the columns of a placement's coordinates and angle
    sides: tuple[int, ...] = ()


def line_cells(line: str, ruling: Ruling) -> list[str]:
    if line.lstrip().startswith(("##", "# ")):
        return [line]
    cells = _by_ruling(line, ruling)
    if _is_a_placement(cells, ruling):
        return cells
    # The headings may be set too narrow, or the line typed in by hand. Its figures and side then show the way.
    others = (re.split(r" {2,}", line.strip()), _by_words(WORD.findall(line), ruling.width, ruling.wordy))
    fitting = (list(map(_unquoted, other)) for other in others if len(other) == ruling.width)
    return next((other for other in fitting if _is_a_placement(other, ruling)), cells)


def _is_a_placement(cells: list[str], ruling: Ruling) -> bool:
    """Its cells are what their columns hold. Any will do in a file of another kind."""
    if not ruling.figures:
        return True
    if len(cells) != ruling.width or ("" in cells and any("  " in cell for cell in cells)):
        return False
    return all(_FIGURE.fullmatch(cells[at]) for at in ruling.figures) and all(
        side_in_cell(cells[at]) for at in ruling.sides
    )


def _by_ruling(line: str, ruling: Ruling) -> list[str]:
    if ruling.starts and not _is_in_line(line, ruling) and (cells := by_phrases(line, ruling.starts)):
        tight = [_unquoted(cell) for cell in _pushed(line, ruling.cuts)]  # some tools leave one blank after a wide cell
        return tight if tight and all(tight) and not all(cells) else cells
    return _with_count(_split_line(line, ruling.cuts, ruling.width, ruling.wordy), line, ruling.width, ruling.counting)


def _is_in_line(line: str, ruling: Ruling) -> bool:
    """A cut at a single blank is within a wide cell, unless every cell starts under its heading."""
    if not ruling.cuts or not all(is_blank(line, at) for at in ruling.cuts):
        return False
    if all(is_blank(line, at - 1) or is_blank(line, at + 1) for at in ruling.cuts):
        return True
    return all(phrase.start() in ruling.starts for phrase in PHRASE.finditer(line[: ruling.starts[-1] + 1]))


def by_phrases(line: str, starts: tuple[int, ...]) -> list[str]:
    """Each goes to the column that starts where it does, pushed along by wide cells. Empty if one fits none."""
    cells, column, push = [""] * len(starts), -1, 0
    for phrase in PHRASE.finditer(line[:2000]):
        later = range(column + 1, len(starts))
        fitting = (at for shift in (push, 0) for at in later if starts[at] + shift == phrase.start())
        if (column := next(fitting, -1)) < 0:
            return []
        cells[column] = _unquoted(phrase[0])
        push = phrase.start() - starts[column]
        if column + 1 < len(starts):
            push = max(push, phrase.end() + 2 - starts[column + 1])
    return cells if any(cells[1:]) and not is_sentence(line) else []


def _split_line(line: str, cuts: list[int], width: int, wordy: int) -> list[str]:
    cuts = _pushed_at_a_space(line, cuts)
    if cuts and all(is_blank(line, at) for at in cuts):
        return [_unquoted(line[start:end]) for start, end in pairwise([0, *cuts, len(line)])]
    if len(cuts) > 1 and is_sentence(line):
        return [line]
    for cells in (gapped := re.split(r" {2,}", line.strip()), _pushed(line, cuts), words := WORD.findall(line)):
        if len(cells) == width:
            return [_unquoted(cell) for cell in cells]
    if len(words) > width:
        return [_unquoted(word) for word in _by_words(words, width, wordy)]
    return gapped if len(gapped) > 2 and gapped[0][0].isalpha() else [line]


def _by_words(words: list[str], width: int, wordy: int) -> list[str]:
    spare = len(words) - width
    return (
        [*words[:wordy], " ".join(words[wordy : wordy + spare + 1]), *words[wordy + spare + 1 :]]
        if spare > 0
        else words
    )


def _with_count(cells: list[str], line: str, width: int, counting: int | None) -> list[str]:
    """Where a wide cell has pushed words into the quantity's column, the gaps may still put a count there."""
    if counting is None:
        return cells
    gapped = re.split(r" {2,}", line.strip(), maxsplit=width - 1)
    run_together = len(cells[0].split()) > len(" ".join(gapped[: counting + 1]).split())  # up to some later figure
    if len(cells) > counting and not (run_together or re.search(r"[^\W\d]", cells[counting])):
        return cells
    return gapped if len(gapped) == width and gapped[counting].isdecimal() else cells


def is_sentence(line: str) -> bool:
    """A row has gaps between its cells, where a sentence has them only after a stop."""
    return not re.search(r"[^\s.!?:] {2,}\S", line) and not re.search(r"\d", line.split()[0])


def _pushed(line: str, cuts: list[int]) -> list[str]:
    """A cell that is too wide for its column pushes the later ones along. Empty if they are elsewhere."""
    ends, push = [0], 0
    for cut in cuts:
        end = cut + push
        if push and not starts_after(line, end) and cut > ends[-1] and starts_after(line, cut):
            end = cut  # some tools get back in line where there is room
        elif not is_blank(line, end):
            end = (line + " ").index(" ", end)
        if end > cut and line[end:].strip() and not starts_after(line, end):
            return []
        ends.append(end)
        push = end - cut
    return [line[start:end] for start, end in pairwise([*ends, len(line)])] if cuts else []


def _pushed_at_a_space(line: str, cuts: list[int]) -> list[int]:
    """A wide cell may have a space just where its column ends. It shows in the later cells, which all start late."""
    for at, (cut, following) in enumerate(pairwise(cuts)):
        later = cuts[at + 1 :]
        if is_blank(line, cut - 1) or not starts_after(line, cut) or starts_after(line, following):
            continue
        for push in range(2, following - cut):
            if not is_blank(line, cut + push - 1) and all(starts_after(line, c + push) for c in (cut, *later)):
                return [*cuts[:at], *(c + push for c in (cut, *later))]
    return cuts


def starts_after(line: str, at: int) -> bool:
    return is_blank(line, at) and not is_blank(line, at + 1)


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def is_blank(line: str, at: int) -> bool:
    return line[at : at + 1] in " "
