"""An entry on screen: its words, which lead to the cell, and its buttons beside or under them."""

from functools import partial

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QPushButton, QWidget

from feeder_gui.drawing.plain_text import draw_text, wrap
from feeder_gui.window.look import messages
from feeder_gui.window.look.icons import Icon, icon
from feeder_gui.window.look.theme import TOUCH, colours
from feeder_gui.window.look.widgets import cut_to_lines, plain_caption, plain_tip
from feeder_gui.window.result.attention.list_entry import Entry, Offer

_ICON, _LEFT, _RIGHT, _PADDING, _GAP = 18, 34, 22, 4, 4
_LONGEST_TEXT = 1500
_LEAST_WORDS_SHARE = 0.55  # of the row's width, for the buttons to stand beside the words


class _AnswerButton(QPushButton):
    def __init__(self, text: str, parent: QWidget) -> None:
        super().__init__(plain_caption(text), parent)
        self.setProperty("look", "touch")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(text)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The second click of two would answer the next question, which has come to stand in the same place."""


class EntryRow(QAbstractButton):
    def __init__(self, entry: Entry, parent: QWidget) -> None:
        super().__init__(parent)
        self.entry = entry
        self.cut = False  # some of the entry's text, apart from its detail, has no room
        self._lines: list[tuple[str, bool]] = []  # each with whether it is detail
        self._words = QRect()
        self.setAccessibleName(entry.in_full)
        self.setToolTip(plain_tip(entry.in_full[:_LONGEST_TEXT]))
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.clicked.connect(self._go)
        self.buttons = [_AnswerButton(offer.label, self) for offer in self._offers()]
        for position, button in enumerate(self.buttons):
            button.clicked.connect(partial(self._take, position))
        self.answer = _AnswerButton("Answer…", self)  # stands in for the buttons where they have no room
        self.answer.clicked.connect(self._ask)
        self.onward = _AnswerButton("Next", self)
        self.onward.clicked.connect(self._turn)
        self.onward.setVisible(entry.onward is not None)

    def arrange(self, width: int, most_height: int, with_detail: bool) -> int:
        """Lays the row out in the most open way that fits, and returns its height."""
        if self.entry.onward:  # always in one place, so that a second click there cannot answer anything
            width -= self.onward.sizeHint().width() + _GAP
            self.onward.setGeometry(width + _GAP, 0, self.onward.sizeHint().width(), TOUCH)
        beside = sum(button.sizeHint().width() + _GAP for button in self.buttons)
        if beside <= width * (1 - _LEAST_WORDS_SHARE):
            height = self._set_words(width - beside, most_height, with_detail, narrow=bool(beside))
            self._place_beside(self.buttons, width, height)
        elif stacked := self._arrange_in_two(width, most_height, with_detail):
            height = stacked
        elif self.entry.onward and most_height >= (both := 2 * TOUCH + _GAP):
            column = self.answer.sizeHint().width()
            room = self.onward.geometry().right() + 1 - column
            height = self._set_words(room - _GAP, most_height, False, narrow=True, least=both)
            self._show_only([self.answer])
            self.answer.setGeometry(room, TOUCH + _GAP, column, TOUCH)
        else:
            height = self._set_words(width - self.answer.sizeHint().width() - _GAP, most_height, False, narrow=True)
            self._place_beside([self.answer], width, height)
        return height

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, line = colours(), self.fontMetrics().height()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(palette.selection if self.hasFocus() else Qt.PenStyle.NoPen)
            painter.setBrush(palette.steel_soft if self.underMouse() and self.entry.go else palette.sunken)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            middle = self._words.height() // 2
            icon(self.entry.shape, palette.limiting).paint(painter, 8, middle - _ICON // 2, _ICON, _ICON)
            if self.entry.go and not (self.buttons or self.entry.onward):
                icon(Icon.ONWARD, palette.muted).paint(painter, self.width() - _RIGHT, middle - 8, 16, 16)
            top = middle - line * len(self._lines) / 2
            for number, (text, detail) in enumerate(self._lines):
                box = QRectF(_LEFT, top + number * line, self._words.width(), line)
                draw_text(painter, box, text, self.font(), palette.muted if detail else palette.text)

    def _arrange_in_two(self, width: int, most_height: int, with_detail: bool) -> int | None:
        """The buttons under the words, on as many lines as they need."""
        places, left, top = [], _LEFT, 0
        for button in self.buttons:
            size = QSize(button.sizeHint().width(), TOUCH)
            if left > _LEFT and left + size.width() > width - _GAP:
                left, top = _LEFT, top + TOUCH + _GAP
            places.append(QRect(left, top, size.width(), size.height()))
            left += size.width() + _GAP
        under = top + TOUCH + _GAP
        words = self._set_words(width, most_height - under, with_detail, narrow=True, least=0)
        if self.cut or words + under > most_height or any(place.right() >= width for place in places):
            return None
        self._show_only(self.buttons)
        for button, place in zip(self.buttons, places, strict=True):
            button.setGeometry(place.translated(0, words))
        return words + under

    def _set_words(self, width: int, most_height: int, with_detail: bool, narrow: bool, least: int = TOUCH) -> int:
        """The detail shows only where all of it fits."""
        room, font, line = width - _LEFT - (_GAP if narrow else _RIGHT), self.font(), self.fontMetrics().height()
        most = max((most_height - 2 * _PADDING) // line, 1)
        text = wrap(self.entry.text[:_LONGEST_TEXT], font, room)
        detail = wrap(self.entry.detail, font, room) if self.entry.detail else []
        self.cut = len(text) > most
        self._lines = [(each, False) for each in cut_to_lines(text, most, font, room)]
        if len(text) + len(detail) <= (most if with_detail else min(most, (least - 2 * _PADDING) // line)):
            self._lines += [(each, True) for each in detail]
        self._words = QRect(_LEFT, 0, room, max(len(self._lines) * line + 2 * _PADDING, least))
        return self._words.height()

    def _place_beside(self, buttons: list[_AnswerButton], width: int, height: int) -> None:
        self._show_only(buttons)
        for button in reversed(buttons):
            width -= button.sizeHint().width()
            button.setGeometry(width, (height - TOUCH) // 2, button.sizeHint().width(), TOUCH)
            width -= _GAP

    def _show_only(self, buttons: list[_AnswerButton]) -> None:
        for button in (*self.buttons, self.answer):
            button.setVisible(button in buttons)

    def _offers(self) -> list[Offer]:
        return [*self.entry.offers, *filter(None, [self.entry.dismiss])]

    def _take(self, position: int) -> None:
        self._offers()[position].take()

    def _turn(self) -> None:
        if self.entry.onward:
            self.entry.onward()

    def _go(self) -> None:
        if self.entry.go:
            self.entry.go()

    def _ask(self) -> None:
        offers = {plain_caption(offer.label): offer for offer in self._offers()}
        if chosen := messages.ask(self.window(), "Question", self.entry.in_full, *offers, cancel="Later"):
            offers[chosen].take()
