"""Keeps a plan in step with the open job. One solve runs at a time, and the latest edit wins."""

import sys
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QObject, QSignalBlocker, QTimer, Signal

from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Job, Method
from feeder_gui.model.plan import Plan
from feeder_gui.model.progress import Progress
from feeder_gui.window.app.document import Document
from feeder_gui.window.app.solve_worker import SolveWorker

# Python's own 5 ms is the wait for every one of the window's turns while another thread works.
_SWITCH_INTERVAL_S = 0.0005
_LET_GO_MS = 30
_UNEXPECTED = "Planning stopped on an unexpected error. The job is as you left it, and can be saved."


class State(Enum):
    NO_JOB = auto()
    SOLVING = auto()
    CANCELLED = auto()
    FAILED = auto()
    PLANNED = auto()


class _Task(NamedTuple):
    job: Job
    method: Method


class Planner(QObject):
    state_changed = Signal()
    plan_coming = Signal(object)  # a moment before it is the plan, unless an edit overtakes it

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._worker = SolveWorker(self, _solve)
        self._worker.ending.connect(self._announce)
        self._worker.ended.connect(self._take)
        self.method = Method.DP
        self.state = State.NO_JOB
        self.plan: Plan | None = None  # only ever the open job's own
        self.problem = ""  # why it failed
        self._recent: list[Plan] = []
        self._let_go = QTimer(self, singleShot=True, interval=_LET_GO_MS)
        self._let_go.timeout.connect(self._free_older_plans)
        sys.setswitchinterval(_SWITCH_INTERVAL_S)
        document.job_changed.connect(self.plan_again)

    @property
    def share_done(self) -> float:
        return self._worker.share_done

    def set_method(self, method: Method) -> None:
        self.method = method
        self.plan_again()

    def plan_again(self) -> None:
        if self._document.job is None:
            self._worker.cancel()
            self._enter(State.NO_JOB)
        else:
            self._worker.start(_Task(self._document.job, self.method))
            self._enter(State.SOLVING)

    def held(self) -> QSignalBlocker:
        """No solve starts or ends inside this `with`."""
        return self._worker.held()

    def cancel(self) -> None:
        if self.state is State.SOLVING:
            self._worker.cancel()
            self._enter(State.CANCELLED)

    def shut_down(self) -> None:
        self.cancel()
        self._worker.shut_down()

    def _announce(self, outcome: object) -> None:
        if isinstance(outcome, Plan):
            self.plan_coming.emit(outcome)

    def _take(self, task: _Task, outcome: object) -> None:
        if isinstance(outcome, Plan):
            self._recent = [*self._recent[-1:], outcome]
            self._let_go.start()
            self._enter(State.PLANNED, plan=outcome)
        elif isinstance(outcome, InputError):
            self._enter(State.FAILED, problem=str(outcome))
        else:
            self._enter(State.FAILED, problem=_UNEXPECTED)
            if isinstance(outcome, Exception):
                sys.excepthook(type(outcome), outcome, outcome.__traceback__)

    def _free_older_plans(self) -> None:
        """Freeing a large plan takes milliseconds, which the turn that shows the next cannot spare."""
        del self._recent[:-1]

    def _enter(self, state: State, plan: Plan | None = None, problem: str = "") -> None:
        self.state, self.plan, self.problem = state, plan, problem
        self.state_changed.emit()


def _solve(task: _Task, progress: Progress) -> Plan:
    from feeder_gui.solving import solve  # here, so that the solver loads behind a window that is already up

    return solve(task.job, task.method, charts=True, progress=progress)
