"""Collects garbage in the window's thread alone.

Python collects in whichever thread happens to allocate, and a widget that a worker destroys takes the program with it.
"""

import gc
import sys
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

_INTERVAL_MS = 250
_MOST_TICKS_PUT_OFF = 240  # a minute. Solves leave next to no cycles, and one that is under way is slow to look through


class GarbageCollector(QObject):
    def __init__(self, parent: QObject, busy: Callable[[], bool]) -> None:
        super().__init__(parent)
        self._timer = QTimer(self, interval=_INTERVAL_MS)
        self._timer.timeout.connect(self._tick)
        self._timer.start()
        gc.disable()
        self._busy = busy
        self._was_busy = False
        self._put_off = 0
        self._modules = 0

    def shut_down(self) -> None:
        self._timer.stop()
        gc.unfreeze()
        gc.enable()

    def _tick(self) -> None:
        """It waits for a lull, so as not to add to the stall in which a new plan is painted."""
        was_busy, self._was_busy = self._was_busy, self._busy()
        self._put_off += 1
        if not (was_busy or self._was_busy) or self._put_off > _MOST_TICKS_PUT_OFF:
            self._put_off = 0
            self._collect()

    def _collect(self) -> None:
        """The oldest generation that Python's own thresholds say is due."""
        if self._modules != len(sys.modules):
            self._modules = len(sys.modules)
            gc.freeze()  # a library lives for good, and looking through numpy or pandas would be a stall
        counts, thresholds = gc.get_count(), gc.get_threshold()
        due = [generation for generation in range(3) if counts[generation] > thresholds[generation]]
        if due:
            gc.collect(due[-1])
