"""Runs solves off the window's thread, for the plan itself and for the tabs that need further plans."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QSignalBlocker, Qt, QTimer, Signal

from feeder_gui.model.progress import Progress
from feeder_gui.window.app.solve_thread import POLL_MS, SolveThread

_CLOSING_WAIT_S = 5


class SolveWorker(QObject):
    """One subject at a time, and the latest wins. The next starts once a cancelled one has ended."""

    progressed = Signal(float)
    ending = Signal(object)  # the outcome, a poll before `ended`. It may yet be cancelled
    ended = Signal(object, object)  # the subject, and what the work returned or raised

    def __init__(self, parent: QObject, work: Callable[[Any, Progress], object]) -> None:
        super().__init__(parent)
        self._work = work
        self.wanted: object = None
        self._thread: SolveThread | None = None
        self._announced = False
        self._timer = QTimer(self, interval=POLL_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)

    @property
    def share_done(self) -> float:
        return self._thread.share if self._thread and not self._thread.cancelled else 0

    def start(self, subject: object) -> None:
        """The work starts at the next poll, so a burst of subjects costs one solve."""
        if subject is not self.wanted:
            self.cancel()
            self.wanted = subject
            if not self._timer.isActive():
                self._timer.start()

    def held(self) -> QSignalBlocker:
        """No work starts or ends inside this `with`."""
        return QSignalBlocker(self._timer)

    def cancel(self) -> None:
        self.wanted = None
        if self._thread:
            self._thread.cancel()

    def shut_down(self) -> None:
        self.cancel()
        self._timer.stop()
        if self._thread:
            self._thread.join(_CLOSING_WAIT_S)

    def _poll(self) -> None:
        thread = self._thread
        if thread and not thread.poll():
            self.progressed.emit(self.share_done)
        elif thread is None or thread.cancelled:
            self._start_wanted()
        elif not self._announced:
            self._announced = True
            self.ending.emit(thread.outcome)
        else:
            self._timer.stop()
            subject, self.wanted, self._thread = self.wanted, None, None
            self.ended.emit(subject, thread.outcome)

    def _start_wanted(self) -> None:
        self._thread, self._announced = None, False
        if self.wanted is None:
            self._timer.stop()
        else:
            self._thread = SolveThread(partial(self._work, self.wanted))
            self._thread.start()
