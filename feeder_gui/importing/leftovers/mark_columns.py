"""Unread columns that mark some of the rows, as one for "fitted" does in a language that is not known."""

import re
from collections import Counter
from collections.abc import Iterator

from feeder_gui.importing.cell_texts.not_fitted import answer, is_mark, says_fitted
from feeder_gui.importing.cell_texts.part_numbers import is_link, is_placeholder
from feeder_gui.importing.cell_texts.section_titles import heads_boards
from feeder_gui.importing.cell_texts.values import has_digit
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.headings import reduced, role_of
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.model.part_names import tidy

# About buying or about the part, so that a tick there takes no part off the board.
_HARMLESS = re.compile(
    "lcsc|jlc|digikey|mouser|farnell|suppl|vend|order|bought|basic|polar|critical|check|manuf|spice|lead|tht|pack"
    "|receiv|deliver|^(got|have)|^eccn|^rev(ision)?$|level$|^lvl$|^uom$|^unit$"
)
_LONGEST_MARK, _LONGEST_YES_OR_NO = 30, 5


def state_of(row: Row, column: int) -> str:
    return tidy(row.cell(column)[:100]).casefold()


def marking_columns(table: Table) -> Iterator[tuple[int, list[str]]]:
    """Each with the states that it gives the rows, the rarest first. Blank is a state too."""
    if not any(table.headings):
        return
    for column in table.sample:
        at = column.index
        unread = not (table.roles[at] or role_of(column.heading) or at in table.settled)
        if not unread or len(column.tally) > 3 or _HARMLESS.search(reduced(column.heading)):
            continue
        if heads_boards(column.heading) and column.fill == 1 and all(answer(cell) is None for cell in column.tally):
            continue
        states = Counter(state_of(row, at) for row in table.body if sum(map(bool, row.cells)) > 2)
        if len(states) > 1 and _are_marks([state for state in states if state]):
            yield at, sorted(states, key=lambda state: (answer(state) is not False, not state, states[state]))[:2]


def _are_marks(words: list[str]) -> bool:
    """One word on some rows, or two as short as yes and no. Marks that are understood need no question."""
    if any(map(is_mark, words)) or any(is_link(word) or (has_digit(word) and word not in "01") for word in words):
        return False
    if len(words) == 1:
        return len(words[0]) <= _LONGEST_MARK and (answer(words[0]) is not None or not is_placeholder(words[0]))
    return len(words) == 2 and (max(map(len, words)) <= _LONGEST_YES_OR_NO or any(map(says_fitted, words)))
