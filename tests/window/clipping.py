"""Finds what is cut off in a window, as someone looking it over would."""

from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QLabel,
    QPushButton,
    QScrollArea,
    QTabBar,
    QToolButton,
    QWidget,
)

from feeder_gui.window.look.widgets import FewLines, OneLine
from feeder_gui.window.result.attention.entry_row import EntryRow
from feeder_gui.window.result.figure_strip import FigureStrip


def clipped(window):
    shown = (widget for widget in window.findChildren(QWidget) if widget.isVisible() and widget.window() is window)
    return [f"{type(widget).__name__} {_name(widget)!r}: {why}" for widget in shown if (why := _fault(widget))]


def _name(widget):
    return widget.text() if isinstance(widget, QLabel | QAbstractButton) and widget.text() else widget.accessibleName()


def _fault(widget):
    if isinstance(widget, QLabel | QAbstractButton | QComboBox | FigureStrip | QTabBar) and _is_outside(widget):
        return "runs out of its pane"
    if isinstance(widget, QScrollArea) and widget.verticalScrollBar().maximum():
        return "scrolls"
    if isinstance(widget, QToolButton) and widget.objectName().startswith("qt_"):
        return "hides others"
    return "has no room for its text" if _lacks_room(widget) else ""


def _is_outside(widget):
    parent = widget.parentWidget()
    while parent:
        if not parent.rect().contains(QRect(widget.mapTo(parent, QPoint()), widget.size())):
            return True
        parent = None if parent.isWindow() else parent.parentWidget()
    return False


def _lacks_room(widget):
    if isinstance(widget, FigureStrip):
        return sum(widget.arrangement()[2]) > widget.width()
    if isinstance(widget, EntryRow):
        return widget.cut and not widget.answer.isVisible()
    if isinstance(widget, FewLines):
        return "".join(widget.lines()).replace(" ", "") != widget.text().replace(" ", "")
    if isinstance(widget, OneLine):
        return widget.fontMetrics().horizontalAdvance(widget.text()) > widget.width()
    if isinstance(widget, QLabel) and widget.wordWrap():
        return widget.heightForWidth(widget.width()) > widget.height()
    if isinstance(widget, QPushButton):
        return widget.fontMetrics().size(0, widget.text()).width() + 4 > widget.width()
    if isinstance(widget, QComboBox):
        return widget.fontMetrics().horizontalAdvance(widget.currentText()) + 34 > widget.width()
    return isinstance(widget, QLabel | QTabBar) and widget.sizeHint().width() > widget.width()
