"""Keeps the last picture of the carriage, since most repaints only move a mark or a veil over it."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPixmap

from feeder_gui.drawing.carriage.carriage_painter import CarriagePainter
from feeder_gui.drawing.carriage.stamps import Stamps


class _Drawing(NamedTuple):
    subject: tuple[CarriagePainter, QRectF, float]
    pixmap: QPixmap
    stamps: Stamps


class CarriagePicture:
    def __init__(self) -> None:
        self._last: _Drawing | None = None
        self._prepared: _Drawing | None = None

    def of(self, carriage: CarriagePainter, seen: QRectF, pixel_ratio: float) -> QPixmap:
        """`seen` is in the layout's pixels."""
        subject = carriage, seen, pixel_ratio
        if self._prepared and self._prepared.subject == subject:
            self._last, self._prepared = self._prepared, None
        if not self._last or self._last.subject != subject:
            self._last = self._draw(*subject)
        return self._last.pixmap

    def prepare(self, carriage: CarriagePainter, seen: QRectF, pixel_ratio: float) -> None:
        """For a picture that will soon be asked for. The last one is kept until then."""
        self._prepared = self._draw(carriage, seen, pixel_ratio)

    def _draw(self, carriage: CarriagePainter, seen: QRectF, pixel_ratio: float) -> _Drawing:
        stamps = self._stamps_for(carriage, pixel_ratio)
        pixmap = _drawn(replace(carriage, stamps=stamps), seen, pixel_ratio)
        return _Drawing((carriage, seen, pixel_ratio), pixmap, stamps)

    def _stamps_for(self, carriage: CarriagePainter, pixel_ratio: float) -> Stamps:
        """They serve from plan to plan, while the carriage and its look stay the same."""
        if self._last:
            before, _, its_ratio = self._last.subject
            if (_setting(before), its_ratio) == (_setting(carriage), pixel_ratio):
                return self._last.stamps
        return Stamps(pixel_ratio)


def _setting(carriage: CarriagePainter) -> tuple[object, ...]:
    return carriage.scene.job.carriage, carriage.layout, carriage.palette, carriage.font


def _drawn(carriage: CarriagePainter, seen: QRectF, pixel_ratio: float) -> QPixmap:
    pixmap = QPixmap((seen.size() * pixel_ratio).toSize())
    pixmap.setDevicePixelRatio(pixel_ratio)
    pixmap.fill(carriage.palette.surface)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(-seen.topLeft())
        for row in carriage.layout.rows_between(seen.top(), seen.bottom()):
            carriage.paint_row(painter, row)
    return pixmap
