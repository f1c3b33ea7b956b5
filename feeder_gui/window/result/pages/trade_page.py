"""The tab on which the early-change limit is weighed and chosen. It works only while it is seen."""

from dataclasses import replace

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar

from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Job
from feeder_gui.model.plan import Plan, TradePoint
from feeder_gui.model.progress import Progress
from feeder_gui.window.app.solve_worker import SolveWorker
from feeder_gui.window.look.widgets import button, sentence
from feeder_gui.window.result.pages.result_tab import NEEDS_BATCH, NO_STOPS, ResultPage
from feeder_gui.window.result.pages.trade_view import TradeView
from feeder_gui.wording.chart_sentences import trade_sentence

WORKING = "Planning the batch at each early-change limit…"
CANCELLED = "Cancelled. A reel that comes off early saves a stop, and goes back to stores part-used."


class TradePage(ResultPage):
    def __init__(self) -> None:
        self.chart, self.progress = TradeView(), QProgressBar(textVisible=False)
        super().__init__(self.progress, self.chart)
        self.progress.setAccessibleName("Progress of the chart")
        self.progress.setFixedHeight(8)
        self.use = button("", self._use, "primary")
        self.cancel, self.resume = button("Cancel", self._cancel, "touch"), button("Try again", self._follow, "touch")
        self.add_buttons(self.use, self.cancel, self.resume)
        self.worker = SolveWorker(self, _trade)
        self._plan: Plan | None = None  # while it is current, and has stops
        self._charted: Job | None = None
        self._limit = 0.0  # what the button would set
        self.worker.progressed.connect(lambda share: self.progress.setValue(round(100 * share)))
        self.worker.ended.connect(self._take)
        self.chart.point_chosen.connect(self._describe)

    def fill(self, plan: Plan) -> str | None:
        self._plan = plan if plan.batch and plan.batch.stops else None
        self._follow()
        return None if self._plan else NO_STOPS if plan.batch else NEEDS_BATCH

    def go_stale(self) -> None:
        self._plan = None
        self.worker.cancel()

    def shut_down(self) -> None:
        self.worker.shut_down()

    def showEvent(self, event: QShowEvent) -> None:
        if self._plan:
            self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        self.worker.cancel()

    def _follow(self) -> None:
        plan = self._plan
        if plan is None or (batch := plan.job.batch) is None:
            self._show_only()
        elif self._is_charted(plan.job, batch.early_change_percent):
            self._show_only(self.chart, *([] if plan.job.protected else [self.use]))
            self.chart.show_points(self.chart.points, batch.early_change_percent)
        else:
            self._show_only(self.progress, self.cancel)
            self.words.setText(WORKING)
            if self.isVisible():
                self.worker.start(plan)

    def _is_charted(self, job: Job, limit_percent: float) -> bool:
        """Choosing a limit on the chart leaves the chart as it is."""
        if not (self._charted and self._charted.batch and job.batch):
            return False
        batch = replace(job.batch, early_change_percent=self._charted.batch.early_change_percent)
        known = any(point.limit_percent == limit_percent for point in self.chart.points)
        return known and replace(job, batch=batch) == self._charted

    def _take(self, plan: Plan, outcome: tuple[TradePoint, ...] | Exception) -> None:
        if isinstance(outcome, tuple):
            self._charted, self.chart.points = plan.job, outcome
            self._follow()
            return
        self._show_only(self.resume)
        self.words.setText(sentence(str(outcome)) if isinstance(outcome, InputError) else "There is no chart.")
        if not isinstance(outcome, InputError):
            raise outcome  # here, where the crash handler can show it

    def _cancel(self) -> None:
        self.worker.cancel()
        self._show_only(self.resume)
        self.words.setText(CANCELLED)

    def _show_only(self, *shown: object) -> None:
        parts = (self.chart, self.progress, self.use, self.cancel, self.resume)
        if any(part.hasFocus() and part not in shown for part in parts):
            self.setFocus()
        for part in parts:
            part.setVisible(part in shown)

    def _describe(self, point: TradePoint) -> None:
        self._limit = limit = point.limit_percent if point.lower_limit is None else point.lower_limit
        in_use = bool(self._plan and self._plan.job.batch and self._plan.job.batch.early_change_percent == limit)
        self.use.setText(f"{limit:g}% in use" if in_use else f"Use {limit:g}%")
        self.use.setEnabled(not in_use)
        self.words.setText(trade_sentence(point))
        self.chart.setAccessibleDescription(self.words.text())

    def _use(self) -> None:
        if self._plan:
            self.chart.setFocus()
            self.limit_chosen.emit(self._limit)


def _trade(plan: Plan, progress: Progress) -> tuple[TradePoint, ...]:
    from feeder_gui.solving import early_change_trade

    return early_change_trade(plan.job, progress=progress)
