"""Draws the carriage a row at a time, so that only what is seen costs anything."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QFont, QPainter, QPen

from feeder_gui.drawing.carriage import symbols
from feeder_gui.drawing.carriage.carriage_layout import CarriageLayout
from feeder_gui.drawing.carriage.carriage_scene import CarriageScene, slots_of
from feeder_gui.drawing.carriage.feeder_card import card_reel_box, paint_card, paint_other_card
from feeder_gui.drawing.carriage.rail_names import rail_names
from feeder_gui.drawing.carriage.stamps import Stamps
from feeder_gui.drawing.palette import Palette
from feeder_gui.drawing.plain_text import CENTRE, draw_text, resized
from feeder_gui.model.plan import Feeder

_UNCHANGED_OPACITY = 0.3
_MOST_BADGE = 10
_LEAST_NUMBERED_REEL = 19


class _Look(NamedTuple):
    reel: int  # as `Feeder.reel`; 0 for the end of a feeder that runs on from the row before
    extra: bool
    open: bool
    limiting: bool
    fixed: bool
    lit: bool


@dataclass(frozen=True, slots=True)
class CarriagePainter:
    scene: CarriageScene
    layout: CarriageLayout
    palette: Palette
    font: QFont
    lit_rows: frozenset[int] = frozenset()  # of the job's parts
    changes: Mapping[int, int] | None = None  # for a chosen stop: the pieces left in each slot that is changed
    stamps: Stamps = field(default=Stamps(0), compare=False)

    def paint_row(self, painter: QPainter, row: int) -> None:
        slots = self.layout.rows[row]
        feeders, bed = self.scene.feeders_in(slots), self.layout.bed(row, slots)
        painter.fillRect(bed, self.palette.sunken)
        rail = QRectF(0, bed.top() - self.layout.rail, bed.width(), self.layout.rail)
        self.stamps.draw(painter, rail, ("rail", row), partial(self._rail, row=row))
        for feeder in feeders:
            self._feeder(painter, feeder, self._body(bed, slots, slots_of(feeder)), runs_on=feeder.slot not in slots)
        # A job that cannot be planned may have a feeder on a blocked slot.
        done = {slot for feeder in feeders for slot in slots_of(feeder)} - self.scene.blocked
        for slot in slots:
            if slot not in done:
                done.update(under := self._free_slots(slot))
                self._free_slot(painter, slot, self._body(bed, slots, under))
        if self.layout.marked:
            self._marks(painter, bed, slots, feeders)
        for slot in self.scene.bank_starts.intersection(slots[1:]):
            box = self.layout.slot_box(slot)
            symbols.bank_boundary(painter, QRectF(box.left(), box.top(), 0, box.height()), self.palette)

    def _body(self, bed: QRectF, row: range, slots: range) -> QRectF:
        """The lanes of one slot stand close together, and apart from the next slot's."""
        lanes, pitch = self.scene.lanes, self.layout.pitch
        margin = min(1.5, pitch / 16)
        inner, outer = (margin / 2, margin * 1.6) if lanes > 1 else (margin, margin)
        first, stop = max(slots.start, row.start) - row.start, min(slots.stop, row.stop) - row.start
        left = first * pitch + (inner if first % lanes else outer)
        return QRectF(left, bed.top() + 1, stop * pitch - (inner if stop % lanes else outer) - left, bed.height() - 2)

    def _rail(self, painter: QPainter, rail: QRectF, *, row: int) -> None:
        layout, palette, lanes = self.layout, self.palette, self.scene.lanes
        painter.fillRect(rail, palette.steel_soft)
        painter.fillRect(rail.adjusted(0, layout.rail - 1, 0, 0), palette.steel)
        font = resized(self.font, 9 if layout.rail < 14 else 11 if layout.rail < 16 else 12)
        for _, name, box in rail_names(self.scene, layout, row, font):
            box.moveTopLeft(QPointF(rail.left() + box.left(), rail.top()))
            draw_text(painter, box, name, font, palette.text, CENTRE)
            if lanes > 1 and box.width() > lanes * layout.pitch:
                lanes = 1  # lines between the slots would cross the names
        if lanes > 1:
            painter.setPen(QPen(palette.border, 1))
            edges = (rail.left() + at * layout.pitch for at in range(lanes, len(layout.rows[row]), lanes))
            painter.drawLines([QLineF(x, rail.top(), x, rail.bottom() - 1) for x in edges])

    def _free_slots(self, slot: int) -> range:
        """Another job's feeder that may stay is drawn at its full width."""
        other = self.scene.free_to_stay.get(slot)
        return slots_of(other) if other and self.scene.blocked.isdisjoint(slots_of(other)) else range(slot, slot + 1)

    def _free_slot(self, painter: QPainter, slot: int, body: QRectF) -> None:
        other = self.scene.free_to_stay.get(slot) or self.scene.coming_off.get(slot)
        if slot in self.scene.blocked:
            self.stamps.draw(painter, body, "blocked", partial(symbols.blocked_slot, palette=self.palette))
            return
        self.stamps.draw(painter, body, ("empty", bool(other)), partial(self._empty, with_reel=bool(other)))
        if other and self.layout.name_lines:
            paint_other_card(painter, self.scene, other, self._above_marks(body), self.font, self.palette)

    def _empty(self, painter: QPainter, body: QRectF, *, with_reel: bool) -> None:
        symbols.empty_slot(painter, body.adjusted(0.5, 0.5, -0.5, -0.5), self.palette)
        if with_reel:
            symbols.other_reel(painter, self._reel_box(body), self.palette)

    def _feeder(self, painter: QPainter, feeder: Feeder, body: QRectF, *, runs_on: bool) -> None:
        lit = feeder.row in self.lit_rows if self.changes is None else feeder.slot in self.changes
        limiting, is_open = feeder.row in self.scene.limiting_rows, self.scene.is_open(feeder)
        look = _Look(0 if runs_on else feeder.reel, feeder.reel > 1, is_open, limiting, feeder.fixed, lit)
        if faded := self.changes is not None and not lit:
            painter.setOpacity(_UNCHANGED_OPACITY)
        self.stamps.draw(painter, body, look, partial(self._housed_reel, look=look))
        if self.layout.name_lines and not runs_on:
            left = (self.changes or {}).get(feeder.slot)
            paint_card(painter, self.scene, feeder, left, self._above_marks(body), self.font, self.palette)
        if faded:
            painter.setOpacity(1)

    def _housed_reel(self, painter: QPainter, body: QRectF, *, look: _Look) -> None:
        palette = self.palette
        edge, fill = (palette.extra, palette.extra_soft) if look.extra else (palette.border, palette.steel_soft)
        if look.limiting:
            edge, fill = palette.limiting, palette.limiting_soft
        painter.setPen(QPen(palette.selection, min(2.5, body.width() / 5)) if look.lit else QPen(edge, 0.8))
        painter.setBrush(palette.selection_soft if look.lit else fill)
        painter.drawRect(body)
        if look.reel:
            self._reel(painter, self._reel_box(body), look)
            self._badges(painter, self._above_marks(body), look)

    def _above_marks(self, body: QRectF) -> QRectF:
        return body.adjusted(0, 0, 0, -self.layout.marks)

    def _reel_box(self, body: QRectF) -> QRectF:
        if self.layout.name_lines:
            return card_reel_box(body)
        box = QRectF(0, 0, self.layout.reel, self.layout.reel)
        box.moveCenter(self._above_marks(body).center())
        return box

    def _reel(self, painter: QPainter, box: QRectF, look: _Look) -> None:
        if look.extra:
            order = look.reel - 1 if box.width() >= _LEAST_NUMBERED_REEL else None
            symbols.extra_reel(painter, box, self.palette, self.font, order)
        else:
            (symbols.open_reel if look.open else symbols.mandatory_reel)(painter, box, self.palette)

    def _badges(self, painter: QPainter, box: QRectF, look: _Look) -> None:
        size = min(_MOST_BADGE, self.layout.pitch * 0.4, box.height() * 0.4)
        if look.limiting:
            symbols.limiting_flag(painter, QRectF(box.left(), box.top(), size * 1.1, size * 1.1), self.palette)
        if look.fixed:
            symbols.padlock(
                painter, QRectF(box.right() - size - 0.5, box.bottom() - size - 1, size, size), self.palette
            )

    def _marks(self, painter: QPainter, bed: QRectF, slots: range, feeders: tuple[Feeder, ...]) -> None:
        """At the foot of the first slot of each feeder: off on the left, then on."""
        pitch, height = self.layout.pitch, self.layout.marks - 1
        arriving = {feeder.slot: (symbols.stays if feeder.kept else symbols.goes_on,) for feeder in feeders}
        for at, slot in enumerate(slots):
            if marks := (symbols.comes_off,) * (slot in self.scene.coming_off) + arriving.get(slot, ()):
                box = QRectF(at * pitch, bed.bottom() - height - 2.5, pitch, height)
                self.stamps.draw(painter, box, marks, partial(self._side_by_side, marks=marks))

    def _side_by_side(self, painter: QPainter, box: QRectF, *, marks: tuple[symbols.Symbol, ...]) -> None:
        size = min(box.height(), (box.width() - 2) / len(marks))
        for at, mark in enumerate(marks):
            left = box.center().x() + (at - len(marks) / 2) * size
            mark(painter, QRectF(left, box.top(), size, box.height()), self.palette)
