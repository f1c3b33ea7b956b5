"""The picture of the carriage: the whole of it, or close up. `CarriageControl` adds the mouse and the keyboard."""

import math

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from feeder_gui.drawing.carriage.carriage_layout import CarriageLayout, close_up, in_rows, overview
from feeder_gui.drawing.carriage.carriage_painter import CarriagePainter
from feeder_gui.drawing.carriage.carriage_scene import CarriageScene, unplanned_scene
from feeder_gui.drawing.carriage.feeder_card import with_room_for_names
from feeder_gui.drawing.carriage.slot_words import slot_lines
from feeder_gui.model.job import Job
from feeder_gui.model.plan import Stop
from feeder_gui.window.carriage.carriage_picture import CarriagePicture
from feeder_gui.window.look.painting import painting
from feeder_gui.window.look.theme import colours
from feeder_gui.window.look.widgets import plain_tip

_MARGIN = 2  # for the outline of the chosen slot
_MOST_AT_ONCE = 600  # more slots take too long to draw


class CarriageCanvas(QAbstractScrollArea):
    view_moved = Signal()  # other slots may be in view

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.scene = unplanned_scene(Job())
        self.zoomed = False
        self.lit_rows: frozenset[int] = frozenset()
        self._changes: dict[int, int] | None = None
        self._layout = self._laid_out(self.scene)
        self._picture = CarriagePicture()
        self.verticalScrollBar().valueChanged.connect(self.view_moved)

    def prepare_for(self, scene: CarriageScene) -> None:
        if self.isVisible():
            carriage = CarriagePainter(scene, self._laid_out(scene), colours(), self.font(), self.lit_rows)
            self._picture.prepare(carriage, self._seen(), self.devicePixelRatioF())

    def show_scene(self, scene: CarriageScene) -> None:
        self.scene, self._changes = scene, None
        self._fit()

    def set_zoomed(self, zoomed: bool) -> None:
        self.zoomed = zoomed
        self._fit()

    def light_rows(self, rows: frozenset[int]) -> None:
        if rows != self.lit_rows:
            self.lit_rows = rows
            self._reveal_any([feeder.slot for feeder in self.scene.feeders if feeder.row in rows])
            self.viewport().update()

    def show_stop(self, stop: Stop | None) -> None:
        self._changes = None if stop is None else {change.slot: change.left for change in stop.changes}
        self._reveal_any(list(self._changes or ()))
        self.viewport().update()

    def slot_at(self, point: QPointF) -> int | None:
        return self._layout.slot_at(point - self._origin())

    def slot_box(self, slot: int) -> QRectF:
        """In the viewport's pixels."""
        return self._layout.slot_box(slot).translated(self._origin())

    def slot_rows_away(self, slot: int, count: int) -> int:
        """The slot under this one, `count` rows down."""
        rows, row = self._layout.rows, self._layout.row_of(slot)
        target = rows[max(0, min(row + count, len(rows) - 1))]
        return target[min(slot - rows[row].start, len(target) - 1)]

    def rows_in_view(self) -> int:
        return max(1, int(self.height() // self._layout.row_height))

    def reveal(self, slot: int) -> None:
        box, bar = self._layout.slot_box(slot), self.verticalScrollBar()
        least = math.ceil(box.bottom() + 2 * _MARGIN - self.viewport().height())
        bar.setValue(min(max(bar.value(), least), int(box.top())))

    def next_page(self) -> range:
        """The slots that follow those in view, or the first ones again. Empty if there is only one page."""
        rows, pitch, bar = self._layout.rows, self._layout.row_height, self.verticalScrollBar()
        if len(rows) < 2 or not bar.maximum():
            return range(0)
        first = max(int((bar.value() + self.height()) // pitch), int((bar.value() + 1) // pitch) + 1)
        page = rows[first if first < len(rows) else 0 :][: self.rows_in_view()]
        return range(page[0].start, page[-1].stop)

    def scroll_to(self, slot: int) -> None:
        self.verticalScrollBar().setValue(int(self._layout.slot_box(slot).top()))

    def paint_over(self, painter: QPainter) -> None:
        """For a subclass's marks, in the viewport's pixels."""

    def paintEvent(self, event: QPaintEvent) -> None:
        carriage = CarriagePainter(self.scene, self._layout, colours(), self.font(), self.lit_rows, self._changes)
        picture = self._picture.of(carriage, self._seen(), self.devicePixelRatioF())
        with painting(self.viewport()) as painter:
            painter.drawPixmap(0, 0, picture)
            self.paint_over(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def minimumSizeHint(self) -> QSize:
        return QSize(120, 40)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        if (slot := self.slot_at(QPointF(event.pos()))) is None:
            QToolTip.hideText()
        else:
            tip = plain_tip("\n".join(slot_lines(self.scene, slot)))
            QToolTip.showText(event.globalPos(), tip, self.viewport(), self.slot_box(slot).toRect())
        return True

    def _origin(self) -> QPointF:
        return QPointF(_MARGIN, _MARGIN - self.verticalScrollBar().value())

    def _seen(self) -> QRectF:
        """In the layout's pixels."""
        return QRectF(self.viewport().rect()).translated(-self._origin())

    def _laid_out(self, scene: CarriageScene) -> CarriageLayout:
        width = self.width() - 2 * _MARGIN
        at_once = not self.zoomed and scene.slots <= _MOST_AT_ONCE
        if at_once and (whole := overview(scene, width, self.height() - _MARGIN)):
            return whole
        # The scroll bar's room is set aside, or its coming and going would wrap the rows anew.
        width = max(width - self.verticalScrollBar().sizeHint().width(), 1)
        if self.zoomed:
            return with_room_for_names(scene, close_up(scene, width), self.font())
        return in_rows(scene, width)

    def _fit(self) -> None:
        self._layout = self._laid_out(self.scene)
        bar = self.verticalScrollBar()
        bar.setRange(0, max(0, math.ceil(self._layout.height) + _MARGIN - self.height()))
        bar.setPageStep(self.height())
        bar.setSingleStep(math.ceil(self._layout.row_height / 3))
        self.viewport().update()
        self.view_moved.emit()

    def _reveal_any(self, slots: list[int]) -> None:
        slots = [slot for slot in slots if slot <= self.scene.slots]
        view = QRectF(self.viewport().rect())
        if slots and not any(view.contains(self.slot_box(slot)) for slot in slots[:200]):
            self.reveal(slots[0])
