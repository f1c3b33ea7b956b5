"""Where a table's texts go. The columns suit the usual row, and a rare long text finds room in its own row."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from PySide6.QtGui import QFont, QFontMetricsF

from feeder_gui.drawing.plain_text import widest, wrap
from feeder_gui.drawing.sheet.paper import MM, sheet_font
from feeder_gui.wording.lists.common_columns import VALUE
from feeder_gui.wording.lists.listing import Column, Holds

_PAD = 1.4 * MM  # on each side of a cell
_PADDING = 2 * _PAD + 1  # with a unit to spare for rounding
_GAP_AFTER_A_TIME = 4 * MM  # or "4 h 10 min" runs into a list of slots
_TEXTS = (Holds.PART, Holds.WORDS)
_WIDEST_SLOT = 32 * MM
_MOST_PAIRS_MEASURED = 300


class Placed(NamedTuple):
    """One cell's lines, from the row's line `first` down."""

    lines: list[str]
    font: QFont
    left: float
    width: float
    right_aligned: bool = False
    first: int = 0

    @property
    def end(self) -> int:
        return self.first + len(self.lines)


class TableLayout:
    def __init__(
        self, columns: Sequence[Column[Any]], rows: Sequence[Sequence[str]], left: float, right: float
    ) -> None:
        self._columns, self._right = columns, right
        self._fonts = [_font(column) for column in columns]
        self._metrics = [QFontMetricsF(font) for font in self._fonts]
        self._heading_font = sheet_font(8, bold=True)
        kinds = [column.holds for column in columns]
        self._part = kinds.index(Holds.PART) if Holds.PART in kinds else None
        self._value = next((at for at, column in enumerate(columns) if column.heading == VALUE), None)
        self._boxes = []
        gaps = [_GAP_AFTER_A_TIME * (kind is Holds.TIME and not later.numeric) for kind, later in pairwise(kinds)]
        widths = self._widths(list(zip(*rows, strict=True)), right - left - sum(gaps))
        for width, gap in zip(widths, (*gaps, 0), strict=True):
            self._boxes.append((left + _PAD, width - 2 * _PAD))
            left += width + gap

    def headings(self) -> list[Placed]:
        """Their last lines are level, next to the rows."""
        cells = [self._in_column(at, column.heading, self._heading_font) for at, column in enumerate(self._columns)]
        lines = max(cell.end for cell in cells)
        return [cell._replace(first=lines - cell.end) for cell in cells]

    def row(self, texts: Sequence[str]) -> list[Placed]:
        cells = [self._in_column(at, text, self._fonts[at]) for at, text in enumerate(texts)]
        if (part := self._part) is None or all(len(cells[at].lines) == 1 for at in (part, self._value or part)):
            return cells
        return self._with_long_name(cells, texts, part, self._value or part)

    def _in_column(self, at: int, text: str, font: QFont) -> Placed:
        left, width = self._boxes[at]
        return Placed(wrap(text, font, width), font, left, width, self._columns[at].holds.numeric)

    def _with_long_name(self, cells: list[Placed], texts: Sequence[str], part: int, last: int) -> list[Placed]:
        """A part and its value share their two columns: side by side if they fit, or else one under the other."""
        left, right = cells[part].left, cells[last].left + cells[last].width
        name_width = self._metrics[part].horizontalAdvance(texts[part])
        before, after = cells[:part], cells[last + 1 :]
        if name_width > right - left:  # the name has the line to itself, and the rest of the row goes under it
            name = Placed(wrap(texts[part], self._fonts[part], self._right - left), self._fonts[part], left, 0)
            after = [cell._replace(first=name.end) for cell in after]
        else:
            name = cells[part]._replace(lines=[texts[part]])
        if last == part or not texts[last]:
            return [*before, name, *after]
        return [*before, name, self._value_by(name, name_width, cells[last], texts[last]), *after]

    def _value_by(self, name: Placed, name_width: float, value: Placed, text: str) -> Placed:
        right, beside = value.left + value.width, name.left + name_width + 2 * _PAD
        latest = right - QFontMetricsF(value.font).horizontalAdvance(text)
        if beside <= latest:
            return value._replace(lines=[text], left=max(min(value.left, latest), beside))
        if beside <= value.left and len(value.lines) <= 2 and " ".join(value.lines) == text:
            return value
        left = value.left if value.left <= latest else name.left
        return Placed(wrap(text, value.font, right - left), value.font, left, 0, first=name.end)

    def _widths(self, cells: Sequence[Sequence[str]], room: float) -> list[float]:
        """Numbers and slots are never wrapped. Texts share the rest, a part and its value as one."""
        part, value, kinds = self._part, self._value, [column.holds for column in self._columns]
        widths = [self._wanted_width(at, texts) for at, texts in enumerate(cells)]
        amounts = {at: 1 + sum(map(len, texts)) for at, texts in enumerate(cells) if kinds[at] in _TEXTS}
        if part is not None and value:
            widths[part], widths[value] = widths[part] + widths[value], 0
            amounts[part] += amounts.pop(value)
        widths = _shared_out(widths, amounts, room)
        spare = (room - sum(widths)) / (len(kinds) - kinds.count(Holds.SLOT))  # a slot stays close to its row's text
        widths = [width + spare * (kind is not Holds.SLOT) for width, kind in zip(widths, kinds, strict=True)]
        if part is not None and value:
            pair = widths[part] + widths[value]
            widths[part] = self._part_width(cells, part, value, pair)
            widths[value] = pair - widths[part]
        return widths

    def _wanted_width(self, at: int, texts: Sequence[str]) -> float:
        column = self._columns[at]
        width = max(widest(texts, self._fonts[at]), self._heading_width(column.heading)) + _PADDING
        return min(width, _WIDEST_SLOT) if column.holds is Holds.SLOT else width

    def _part_width(self, cells: Sequence[Sequence[str]], part: int, value: int, pair: float) -> float:
        """The division of the pair's width at which the most rows have both texts in their own columns."""
        pairs = list(dict.fromkeys(zip(cells[part], cells[value], strict=True)))
        pairs = pairs[:: math.ceil(len(pairs) / _MOST_PAIRS_MEASURED)]
        name_width, label_width = self._metrics[part].horizontalAdvance, self._metrics[value].horizontalAdvance
        needs = [(name_width(name) + _PADDING, label_width(label) + _PADDING) for name, label in pairs]
        widths = [pair * percent / 100 for percent in range(20, 81)]
        fitting = {width: sum(name <= width <= pair - label for name, label in needs) for width in widths}
        best = [width for width in widths if fitting[width] == max(fitting.values())]
        return best[len(best) // 4]  # of the room to spare, little lies between a part and its value

    def _heading_width(self, heading: str) -> float:
        """On two lines."""
        words = heading.split()
        splits = ([" ".join(words[:cut]), " ".join(words[cut:])] for cut in range(len(words)))
        return min(widest(lines, self._heading_font) for lines in splits)


def _shared_out(wanted: Sequence[float], amounts: dict[int, int], room: float) -> list[float]:
    """Only the columns in `amounts` give way. Widths as the roots of their amounts of text make the fewest lines."""
    widths = list(wanted)
    weights = {at: math.sqrt(amount) for at, amount in amounts.items()}
    left = room - sum(width for at, width in enumerate(wanted) if at not in weights)
    for at in sorted(weights, key=lambda at: wanted[at] / weights[at]):
        widths[at] = min(wanted[at], left * weights[at] / sum(weights.values()))
        left -= widths[at]
        del weights[at]
    return widths


def _font(column: Column[Any]) -> QFont:
    if column.holds is Holds.SLOT:  # what the eye looks up
        return sheet_font(10, bold=True)
    return sheet_font(9.5, bold=True, mono=True) if column.holds is Holds.PART else sheet_font(9)
