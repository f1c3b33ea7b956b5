"""Loads what start-up left out, a piece at a time while the window rests, so that no click waits for it."""

from collections import deque
from importlib import import_module

from PySide6.QtCore import QObject, QTimer

from feeder_gui.window.app.live_plan import Planner, State

_INTERVAL_MS = 50
# PySide makes a class when it is first named. What others import comes first, so that each step is short.
PIECES = (
    ("PySide6.QtWidgets", "QStyle"),
    ("PySide6.QtGui", "QAccessible"),
    ("feeder_gui.wording.lists.listing", "Listing"),
    ("feeder_gui.wording.lists.plan_lists", "stops_list"),
    ("feeder_gui.window.look.text_table", "TextTable"),
    ("feeder_gui.window.result.pages.list_pages", "StopsPage"),
    ("feeder_gui.window.result.pages.trade_page", "TradePage"),
    ("feeder_gui.window.result.pages.chart_pages", "TimeLinePage"),
)


class Preloader(QObject):
    def __init__(self, parent: QObject, planner: Planner) -> None:
        super().__init__(parent)
        self._planner = planner
        self.waiting = deque(PIECES)
        self._timer = QTimer(self, interval=_INTERVAL_MS)
        self._timer.timeout.connect(self._load_one)
        planner.state_changed.connect(self._follow_planner)

    def _follow_planner(self) -> None:
        if self.waiting and self._planner.state is State.PLANNED:
            self._timer.start()
        else:
            self._timer.stop()

    def _load_one(self) -> None:
        module, name = self.waiting.popleft()
        self._follow_planner()
        getattr(import_module(module), name)
