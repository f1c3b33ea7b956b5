"""What more surplus slots would give. It is apart from the other charts, as the first tab has it too."""

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from feeder_gui.drawing.charts.plan_series import boards_by_surplus
from feeder_gui.model.errors import InputError
from feeder_gui.model.plan import MoreSlots, Plan
from feeder_gui.model.progress import Progress
from feeder_gui.window.app.solve_worker import SolveWorker
from feeder_gui.window.look.widgets import FewLines
from feeder_gui.window.result.pages.chart_view import ChartView
from feeder_gui.window.result.pages.result_tab import ResultPage
from feeder_gui.wording.chart_sentences import SLOTS_AHEAD, downtime_gain_sentence

_WORKING = "Working out the downtime…"


class SurplusPage(ResultPage):
    def __init__(self, *under: QWidget) -> None:
        self.chart = ChartView("First run against surplus slots")
        super().__init__(self.chart, *under)
        self.chart.described.connect(self.words.setText)

    def fill(self, plan: Plan) -> None:
        self.chart.show_series(boards_by_surplus(plan))


class MoreSlotsPage(SurplusPage):
    """With the downtime that a few more slots would save. That takes another plan, made only while the tab is seen."""

    def __init__(self) -> None:
        self.gain = FewLines("title", grows_to=2)
        super().__init__(self.gain)
        self._worker = SolveWorker(self, _gain)
        self._unweighed: Plan | None = None
        self._worker.ended.connect(self._take)

    def fill(self, plan: Plan) -> None:
        super().fill(plan)
        self._unweighed = plan if plan.batch and plan.batch.stops else None
        self.gain.setText(_WORKING)
        self.gain.setVisible(self._unweighed is not None)
        self._start()

    def go_stale(self) -> None:
        self._unweighed = None
        self._worker.cancel()

    def shut_down(self) -> None:
        self._worker.shut_down()

    def showEvent(self, event: QShowEvent) -> None:
        self._start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._worker.cancel()

    def _start(self) -> None:
        if self._unweighed and self.isVisible():
            self._worker.start(self._unweighed)

    def _take(self, plan: Plan, outcome: MoreSlots | Exception) -> None:
        self._unweighed = None
        self.gain.setVisible(isinstance(outcome, MoreSlots))
        if isinstance(outcome, MoreSlots):
            self.gain.setText(downtime_gain_sentence(plan.job, outcome))
        elif not isinstance(outcome, InputError):  # which only says that so large a job is past a limit
            raise outcome  # here, where the crash handler can show it


def _gain(plan: Plan, progress: Progress) -> MoreSlots:
    from feeder_gui.solving import more_slots_gain

    return more_slots_gain(plan, SLOTS_AHEAD, progress=progress)
