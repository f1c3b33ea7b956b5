"""A picture of each look that a cell has had. Most cells look like others, or as they did at the last paint."""

from collections.abc import Hashable
from math import floor
from typing import NamedTuple

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter, QPixmap, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QStyleOptionViewItem, QTableView

from feeder_gui.window.look.theme import colours
from feeder_gui.window.table.cells.cell_looks import Look

_MOST_VIEWS = 2  # the pictures may cover the view so many times


class Extent(NamedTuple):
    """A cell's width or height. At 150% it may begin inside one of the screen's pixels, and then looks different."""

    length: int
    ratio: float  # of the screen's pixels to the view's
    lead: float  # from the picture's edge to the cell's, in the view's pixels

    @classmethod
    def at(cls, start: int, length: int, ratio: float, origin: float) -> "Extent":
        """`origin` is where the view begins, in the screen's pixels."""
        place = origin + start * ratio
        return cls(length, ratio, round((place - _nearest(place)) / ratio, 6))

    @property
    def pixels(self) -> int:
        return max(_nearest((self.lead + self.length) * self.ratio), 1)


class Standing(NamedTuple):
    first_column: bool
    selected: bool
    focused: bool


class CellPictures:
    def __init__(self, view: QTableView) -> None:
        self._view = view
        # The delegate reads a cell from here, as it would ask a model in Python for seven roles, one at a time.
        # It is one item for good: PySide keeps a little of each that a model is given.
        self._easel, self._item = QStandardItemModel(view), QStandardItem()
        self._easel.setItem(0, 0, self._item)
        self._pictures: dict[Hashable, QPixmap] = {}
        self._setting: object = None
        self._option = QStyleOptionViewItem()
        self._area = 0

    def begin(self) -> None:
        """Before each paint. The pictures go when the view's own look has changed, or when there are many."""
        view, self._option = self._view, QStyleOptionViewItem()
        view.initViewItemOption(self._option)
        setting = view.font(), view.palette(), colours(), view.isEnabled()
        if setting != self._setting or self._area > _MOST_VIEWS * view.width() * view.height():
            self._setting, self._pictures, self._area = setting, {}, 0

    def of(self, look: Look, standing: Standing, across: Extent, down: Extent) -> QPixmap:
        key = look.key, standing, across, down
        if (picture := self._pictures.get(key)) is None:
            picture = self._pictures[key] = self._drawn(look, standing, across, down)
            self._area += across.length * down.length
        return picture

    def _drawn(self, look: Look, standing: Standing, across: Extent, down: Extent) -> QPixmap:
        self._item.clearData()
        for role, value in look.roles.items():
            self._item.setData(value, role)
        picture = QPixmap(across.pixels, down.pixels)
        picture.setDevicePixelRatio(across.ratio)
        picture.fill(colours().surface)
        delegate = self._view.itemDelegateForColumn(0) if standing.first_column else self._view.itemDelegate()
        with QPainter(picture) as painter:
            painter.setFont(self._view.font())
            painter.translate(across.lead, down.lead)
            delegate.paint(painter, self._option_for(standing, across.length, down.length), self._item.index())
        return picture

    def _option_for(self, standing: Standing, width: int, height: int) -> QStyleOptionViewItem:
        option = QStyleOptionViewItem(self._option)
        option.rect = QRect(0, 0, width, height)  # type: ignore[attr-defined]
        if standing.selected or standing.focused:
            from PySide6.QtWidgets import QStyle  # slow to load

            if standing.selected:
                option.state |= QStyle.StateFlag.State_Selected  # type: ignore[attr-defined]
            if standing.focused:
                option.state |= QStyle.StateFlag.State_HasFocus  # type: ignore[attr-defined]
        return option


def _nearest(place: float) -> int:
    """Halves go up, as in Qt."""
    return floor(place + 0.5)
