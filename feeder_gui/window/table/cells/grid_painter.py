"""Paints the table as Qt would, but from kept pictures of its cells, and with the first column over the rest."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRect
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QHeaderView, QTableView

from feeder_gui.window.look.theme import colours
from feeder_gui.window.table.cells.cell_pictures import CellPictures, Extent, Standing
from feeder_gui.window.table.table_model import PartsModel


class _Band(NamedTuple):
    """A line or a column."""

    position: int
    start: int
    extent: Extent  # without the grid's line, which follows it

    @property
    def end(self) -> int:
        return self.start + self.extent.length


class GridPainter:
    def __init__(self, view: QTableView, model: PartsModel) -> None:
        self._view, self._model = view, model
        self._pictures = CellPictures(view)

    def paint(self, painter: QPainter, area: QRect) -> None:
        view, screen = self._view, painter.deviceTransform()
        lines = _bands(view.verticalHeader(), area.top(), area.bottom(), screen.m22(), screen.dy())
        columns = _bands(view.horizontalHeader(), area.left(), area.right(), screen.m11(), screen.dx())
        self._pictures.begin()
        frozen = view.columnWidth(0) if view.horizontalHeader().offset() else 0
        if lines and columns:
            self._paint_cells(painter, lines, [column for column in columns if column.end >= frozen])
            _paint_grid(painter, lines, columns)
        if area.left() < frozen:
            self._paint_frozen(painter, lines, _Band(0, 0, Extent.at(0, frozen - 1, screen.m11(), screen.dx())))

    def _paint_frozen(self, painter: QPainter, lines: Sequence[_Band], column: _Band) -> None:
        palette, height = colours(), self._view.viewport().height()
        painter.fillRect(0, 0, column.end + 1, height, palette.surface)
        self._paint_cells(painter, lines, [column])
        for line in lines:
            painter.fillRect(0, line.end, column.end + 1, 1, palette.grid)
        painter.fillRect(column.end, 0, 1, height, palette.border)

    def _paint_cells(self, painter: QPainter, lines: Sequence[_Band], columns: Sequence[_Band]) -> None:
        current, selected = self._view.currentIndex(), self._selected(lines)
        focused = (current.row(), current.column()) if self._view.hasFocus() else None
        for line, top, down in lines:
            for column, left, across in columns:
                place = line, column
                standing = Standing(column == 0, place in selected, place == focused)
                picture = self._pictures.of(self._model.look(place), standing, across, down)
                painter.drawPixmap(QPointF(left - across.lead, top - down.lead), picture)

    def _selected(self, lines: Sequence[_Band]) -> set[tuple[int, int]]:
        return {
            (line.position, column)
            for block in self._view.selectionModel().selection().toList()
            for line in lines
            if block.top() <= line.position <= block.bottom()
            for column in range(block.left(), block.right() + 1)
        }


def _bands(header: QHeaderView, first: int, last: int, ratio: float, origin: float) -> list[_Band]:
    """Those that reach into the pixels from `first` to `last`. A neighbour may share one of the screen's with them."""
    bands = []
    position = header.logicalIndexAt(max(first - 1, 0))
    while 0 <= position < header.count():
        if size := header.sectionSize(position):
            if (start := header.sectionViewportPosition(position)) > last + 1:
                break
            bands.append(_Band(position, start, Extent.at(start, size - 1, ratio, origin)))
        position += 1
    return bands


def _paint_grid(painter: QPainter, lines: Sequence[_Band], columns: Sequence[_Band]) -> None:
    left, right, top, bottom = max(columns[0].start, 0), columns[-1].end, max(lines[0].start, 0), lines[-1].end
    strokes = [QLineF(left, line.end, right, line.end) for line in lines]
    strokes += [QLineF(column.end, top, column.end, bottom) for column in columns]
    painter.setPen(QPen(colours().grid, 1))
    painter.drawLines([stroke.translated(0.5, 0.5) for stroke in strokes])
