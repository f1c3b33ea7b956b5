"""Shows a screenful: a band that names the state, what to do in large type, a list, and a row of choices."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QScroller, QTextBrowser, QWidget

from feeder_gui.drawing.plain_text import RIGHT, resized
from feeder_gui.files.folders import resource
from feeder_gui.window.look.theme import colours
from feeder_gui.window.run.big.filling_text import fill, number_font
from feeder_gui.window.run.big.screenful import ERASE, MOST_TILE_ROWS, Screenful, Tile, Tone, Type
from feeder_gui.window.run.big.tile_button import TileGrid
from feeder_gui.window.run.big.tone_marks import TONES, draw_mark

# Lengths are in pixels of a maximised window on a 1366 x 768 screen, and are scaled from there.
_WIDTH, _HEIGHT = 1366, 700
_BAND, _STRIP, _CHOICES, _KEYPAD, _TILES_TITLE, _MARGIN = 96, 50, 96, 170, 46, 16
_CARD_SHARE, _NARROW_CARD_SHARE = 0.58, 0.42
_MOST_COLUMNS_BESIDE_A_CARD = 4
_TILE_ROWS = 5
_KEYS = {**{digit: digit for digit in "1234567890"}, "Erase": ERASE}


class Remark(NamedTuple):
    """On what was just done. It stands in the band, so that nothing moves under a finger as it comes and goes."""

    tone: Tone
    text: str


class _Places(NamedTuple):
    card: QRectF
    keypad: QRectF
    tiles_title: QRectF
    tiles: QRectF
    choices: QRectF


class RunDisplay(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.screenful = Screenful(Tone.RUN, "")
        self.notices: Sequence[str] = ()
        self.said: Remark | None = None
        self.job: Sequence[str] = ()  # its name and its plan, each on a line of its own
        self._tiles, self._choices, self._keypad = TileGrid(self), TileGrid(self), TileGrid(self, repeats=True)
        self.help_page = QTextBrowser(self)
        self.help_page.setAccessibleName("Help")
        self.help_page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.help_page.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        QScroller.grabGesture(self.help_page.viewport(), QScroller.ScrollerGestureType.TouchGesture)

    def show_screenful(
        self, screenful: Screenful, job: Sequence[str], notices: Sequence[str], said: Remark | None
    ) -> None:
        self.screenful, self.job, self.notices, self.said = screenful, job, notices, said
        self.setAccessibleName(screenful.title)
        self.setAccessibleDescription(" ".join([*notices, *(line.text for line in screenful.lines)]))
        if screenful.help and self.help_page.document().isEmpty():
            self.help_page.setMarkdown(resource("run-help.md").read_text(encoding="utf-8"))
        self._arrange()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.help_page.document().setDefaultFont(resized(self.font(), max(round(22 * self._scale()), 14)))
        self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        screenful, places, palette = self.screenful, self._places(), colours()
        ground, ink = TONES[Tone.REFUSE] if screenful.tone is Tone.REFUSE else (palette.window, palette.text)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), ground)
            self._paint_band(painter)
            for row, notice in enumerate(self.notices):
                strip = QRectF(0, (_BAND + row * _STRIP) * self._scale(), self.width(), _STRIP * self._scale())
                self._paint_remark(painter, strip, Remark(Tone.WARN, notice))
            self._paint_card(painter, places.card, ink)
            fill(painter, places.tiles_title, screenful.tiles_title, self.font(), ink, bold=True)

    def _scale(self) -> float:
        return min(self.width() / _WIDTH, self.height() / _HEIGHT)

    def _places(self) -> _Places:
        screenful, scale = self.screenful, self._scale()
        margin = _MARGIN * scale
        body = QRectF(self.rect()).adjusted(
            margin, (_BAND + _STRIP * len(self.notices)) * scale + margin / 2, -margin, -margin
        )
        choices = _cut_bottom(body, _CHOICES * scale, margin)
        card, tiles = QRectF(body), QRectF(body)
        if screenful.lines and screenful.tiles:
            share = _CARD_SHARE if screenful.columns <= _MOST_COLUMNS_BESIDE_A_CARD else _NARROW_CARD_SHARE
            card.setWidth(body.width() * share - 1.5 * margin)
            tiles.setLeft(card.right() + 1.5 * margin)
        keypad = _cut_bottom(card, _KEYPAD * scale, margin / 2) if screenful.keypad else QRectF()
        title = QRectF(tiles.left(), tiles.top(), tiles.width(), _TILES_TITLE * scale if screenful.tiles_title else 0)
        tiles.setTop(title.bottom() + margin / 2)
        return _Places(card, keypad, title, tiles, choices)

    def _arrange(self) -> None:
        screenful, places = self.screenful, self._places()
        keys = [Tile(name, partial(screenful.keypad, key)) for name, key in _KEYS.items()] if screenful.keypad else []
        needed = -(-len(screenful.tiles) // screenful.columns)
        tile_rows = needed if _TILE_ROWS < needed <= MOST_TILE_ROWS else _TILE_ROWS
        for grid, box, tiles, columns, rows in (
            (self._tiles, places.tiles, screenful.tiles, screenful.columns, tile_rows),
            (self._choices, places.choices, screenful.choices, max(len(screenful.choices), 1), 1),
            (self._keypad, places.keypad, keys, 6, 2),
        ):
            grid.setGeometry(box.toRect())
            grid.show_tiles(tiles, columns, rows)
            grid.setVisible(bool(tiles))
        self.help_page.setGeometry(places.card.toRect())
        self.help_page.setVisible(screenful.help)

    def _paint_band(self, painter: QPainter) -> None:
        scale, (ground, ink) = self._scale(), TONES[self.screenful.tone]
        band = QRectF(0, 0, self.width(), _BAND * scale)
        painter.fillRect(band, ground)
        inner = band.adjusted(_MARGIN * scale, 12 * scale, -_MARGIN * scale, -12 * scale)
        draw_mark(painter, QRectF(inner.left(), inner.top(), inner.height(), inner.height()), self.screenful.tone)
        job = inner.adjusted(inner.width() * (0.66 if self.said else 0.8), 0, 0, 0)
        if self.said:
            painter.fillRect(job.adjusted(-2, -2, 2, 2), TONES[self.said.tone][1])
            self._paint_remark(painter, job, self.said)
        else:
            self._paint_job(painter, job, ink)
        title = QRectF(inner.left() + band.height(), 4 * scale, 0, band.height() - 8 * scale)
        title.setRight(job.left() - _MARGIN * scale)
        fill(painter, title, self.screenful.title, self.font(), ink, bold=True)

    def _paint_job(self, painter: QPainter, box: QRectF, ink: QColor) -> None:
        for row, text in enumerate(self.job):
            height = box.height() / len(self.job)
            line = QRectF(box.left(), box.top() + row * height, box.width(), height)
            fill(painter, line, text, self.font(), ink, tallest=30 * self._scale(), align=RIGHT)

    def _paint_remark(self, painter: QPainter, box: QRectF, remark: Remark) -> None:
        margin, side, (ground, ink) = _MARGIN * self._scale(), 34 * self._scale(), TONES[remark.tone]
        painter.fillRect(box, ground)
        draw_mark(painter, QRectF(box.left() + margin, box.center().y() - side / 2, side, side), remark.tone)
        words = box.adjusted(side + 2 * margin, 0, -margin, 0)
        fill(painter, words, remark.text, self.font(), ink, tallest=3 * margin, bold=True)

    def _paint_card(self, painter: QPainter, card: QRectF, ink: QColor) -> None:
        lines, scale = [line for line in self.screenful.lines if line.text], self._scale()
        wanted = sum(line.type.value * line.rows for line in lines)
        scale = min(scale, card.height() / max(wanted, 1))
        gap = min((card.height() - wanted * scale) / (len(lines) + 1), 2 * _MARGIN * scale)
        top = card.top() + gap
        for line in lines:
            box = QRectF(card.left(), top, card.width(), line.type.value * line.rows * scale)
            font, bold = number_font() if line.type is Type.NUMBER else self.font(), line.type is not Type.PLAIN
            fill(painter, box, line.text, font, ink, tallest=line.type.value * scale, bold=bold, marked=line.marked)
            top = box.bottom() + gap


def _cut_bottom(box: QRectF, height: float, gap: float) -> QRectF:
    bottom = QRectF(box.left(), box.bottom() - height, box.width(), height)
    box.setBottom(bottom.top() - gap)
    return bottom
