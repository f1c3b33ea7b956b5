"""Text that was lined up in an editor, with as many tabs as it took. Each cell is given a single one."""

import re
from bisect import bisect_right
from collections import Counter

from feeder_gui.importing.columns.headings import HEADER_SEARCH_ROWS
from feeder_gui.importing.read.slot_headings import any_header_score

_CELL = re.compile(r"[^\t ][^\t]*")
_MOST_CELLS = 100
_SIZES = (8, 4)


def with_one_tab_each(lines: list[str], sample: list[str]) -> list[str]:
    tabbed = [line.rstrip() for line in sample if "\t" in line.strip()]
    tabs = Counter(line.count("\t") for line in sample if "\t" in line.strip())
    if not any("\t\t" in line for line in tabbed) or max(tabs.values()) > 0.9 * len(tabbed):
        return lines
    headings = max(tabbed[:HEADER_SEARCH_ROWS], key=lambda line: any_header_score(_CELL.findall(line)[:_MOST_CELLS]))
    if "\t\t" not in headings.strip() and max(line.count("\t") for line in tabbed) <= headings.count("\t"):
        return lines  # only the empty cells at the ends of rows are missing
    width = len(_CELL.findall(headings))
    if 3 * sum(len(_CELL.findall(line)) > width for line in tabbed) >= len(tabbed):
        return lines  # the gaps between the headings are columns
    for size in _SIZES:
        starts = list(_cells(headings, size))
        fitting = (
            len(cells) == len(starts) or cells.keys() <= set(starts)
            for cells in (_cells(line, size) for line in tabbed)
        )
        if sum(fitting) >= 0.9 * len(tabbed):
            return [_under(starts, _cells(line, size)) if "\t" in line else line for line in lines]
    ragged = max(tabs.values()) <= 0.8 * len(tabbed) and "\t\t" in tabbed[0].strip()
    return [re.sub(r"\t[\t ]*", "\t", line) for line in lines] if ragged else lines


def _cells(line: str, size: int) -> dict[int, str]:
    """By the tab stop at which each starts."""
    cells, at = {}, 0
    for cell in line.split("\t"):
        if cell.strip():
            cells[at] = cell
        at += size * (len(cell) // size + 1)
    return cells


def _under(starts: list[int], cells: dict[int, str]) -> str:
    """With a cell for each heading, it does not matter where a wide one has pushed the others."""
    if len(cells) == len(starts):
        return "\t".join(cells.values())
    row: list[str] = []
    for start, cell in cells.items():
        row += [""] * (bisect_right(starts, start) - 1 - len(row))
        row.append(cell)
    return "\t".join(row)
