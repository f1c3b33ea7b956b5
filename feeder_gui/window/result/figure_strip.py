"""The plan's few large figures, side by side."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QFont, QFontMetricsF, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from feeder_gui.drawing.plain_text import draw_text, resized
from feeder_gui.window.look.painting import painting
from feeder_gui.window.look.theme import colours
from feeder_gui.window.look.widgets import plain_tip
from feeder_gui.wording.key_figures import Figure

_SIZES = range(26, 10, -1)  # of the figures, in pixels
_LARGEST_IN_BRIEF = 21
_SMALL, _SMALL_LINE, _LARGE_LINE, _BRIEF_LINE = 12, 16, 31, 25
_GAP = 16


class FigureStrip(QWidget):
    """The figures shrink until they fit. Their remarks go where there is no room for them."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.figures: Sequence[Figure] = ()
        self._brief = False

    def show_figures(self, figures: Sequence[Figure]) -> None:
        self.figures = figures
        words = "\n".join(f"{figure.caption}: {figure.text}, {figure.remark}" for figure in figures)
        self.setAccessibleName(words)
        self.setToolTip(plain_tip(words))
        self.update()

    def set_brief(self, brief: bool) -> None:
        if brief != self._brief:
            self._brief = brief
            self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(0, _SMALL_LINE + (_BRIEF_LINE if self._brief else _LARGE_LINE + _SMALL_LINE))

    def arrangement(self) -> tuple[QFont, bool, list[float]]:
        """The figures' font, whether their remarks show, and the width that each then needs."""
        choices = [(size, True) for size in _SIZES if size >= _LARGEST_IN_BRIEF - 3 and not self._brief]
        choices += [(size, False) for size in _SIZES if size <= _LARGEST_IN_BRIEF or not self._brief]
        small = QFontMetricsF(resized(self.font(), _SMALL)).horizontalAdvance
        least = {False: [small(figure.caption) for figure in self.figures]}  # by whether the remarks show
        least[True] = [max(small(figure.caption), small(figure.remark)) for figure in self.figures]
        for size, remarks in choices:
            font = resized(self.font(), size, bold=True)
            large = QFontMetricsF(font).horizontalAdvance
            widths = [max(large(each.text), width) for each, width in zip(self.figures, least[remarks], strict=True)]
            if sum(widths) + _GAP * (len(widths) - 1) <= self.width():
                break
        return font, remarks, widths

    def paintEvent(self, event: QPaintEvent) -> None:
        font, remarks, widths = self.arrangement()
        small, palette = resized(self.font(), _SMALL), colours()
        spare = max(self.width() - sum(widths) - _GAP * (len(widths) - 1), 0) / max(len(widths), 1)
        line, left = _BRIEF_LINE if self._brief else _LARGE_LINE, 0.0
        with painting(self) as painter:
            for figure, width in zip(self.figures, widths, strict=True):
                if left:
                    painter.fillRect(QRectF(round(left - _GAP / 2), 3, 1, self.height() - 6), palette.grid)
                draw_text(painter, QRectF(left, 0, width, _SMALL_LINE), figure.caption, small, palette.muted)
                draw_text(painter, QRectF(left, _SMALL_LINE, width, line), figure.text, font, palette.text)
                if remarks:
                    box = QRectF(left, _SMALL_LINE + line, width, _SMALL_LINE)
                    draw_text(painter, box, figure.remark, small, palette.muted)
                left += width + spare + _GAP
