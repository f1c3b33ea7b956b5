"""A table whose first column stays in place while the others scroll behind it.

One view does it all, so there is one cursor, one selection and one editor: `GridPainter` paints the column over the
rest, and the view's questions about places are answered to match.
"""

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

Index = QModelIndex | QPersistentModelIndex


class _Headings(QHeaderView):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setSectionsClickable(True)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.offset():
            with QPainter(self.viewport()) as painter:
                self.paintSection(painter, QRect(0, 0, self.sectionSize(0), self.height()), 0)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent) and self.offset() and event.position().x() < self.sectionSize(0):
            place = event.position() - QPointF(self.offset(), 0)
            buttons = event.button(), event.buttons(), event.modifiers()
            event = QMouseEvent(event.type(), place, event.globalPosition(), *buttons)
        return super().viewportEvent(event)


class FrozenColumnView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._headings = _Headings()
        self.setHorizontalHeader(self._headings)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)

    def visualRect(self, index: Index) -> QRect:
        box = super().visualRect(index)
        return box.translated(self._headings.offset(), 0) if index.column() == 0 else box

    def indexAt(self, point: QPoint) -> QModelIndex:
        if 0 <= point.x() < self.columnWidth(0):
            point = QPoint(point.x() - self._headings.offset(), point.y())
        return super().indexAt(point)

    def scrollTo(
        self, index: Index, hint: QAbstractItemView.ScrollHint = QAbstractItemView.ScrollHint.EnsureVisible
    ) -> None:
        bar = self.horizontalScrollBar()
        before = bar.value()
        super().scrollTo(index, hint)
        if index.column() == 0:
            bar.setValue(before)
        elif index.isValid():
            # On a column's edge, or the first column would cut the figures beside it.
            edges = [self._headings.sectionPosition(at) - self.columnWidth(0) for at in range(1, index.column() + 1)]
            bar.setValue(next((edge for edge in edges if edge >= bar.value()), edges[-1]))

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        if dx:  # Qt has moved the first column's pixels, and its editor, with the rest
            self.updateEditorGeometries()
            self._headings.viewport().update()
            self.viewport().update()

    def repaint_first_column(self) -> None:
        """For a change that Qt would repaint where the column has scrolled to."""
        if self._headings.offset():
            self.viewport().update(0, 0, self.columnWidth(0), self.viewport().height())
            self._headings.viewport().update()
