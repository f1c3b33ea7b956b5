"""The one screen of an open job: job bar, components, result and carriage, all following the planner."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QSettings, Qt, Signal
from PySide6.QtWidgets import QApplication, QVBoxLayout, QWidget

from feeder_gui.model.edits.protection import may_edit
from feeder_gui.model.job import Job
from feeder_gui.model.schema.catalogue import PART_FIELDS
from feeder_gui.model.words import counted
from feeder_gui.window.actions.carriage_actions import CarriageActions
from feeder_gui.window.app.document import Document
from feeder_gui.window.app.live_plan import Planner, State
from feeder_gui.window.carriage.carriage_view import CarriageView
from feeder_gui.window.job_bar.bar import JobBar
from feeder_gui.window.look.overlays import SolveStatus
from feeder_gui.window.look.widgets import OneLine, panel, set_look
from feeder_gui.window.machines.machine_choice import MachineChoice
from feeder_gui.window.machines.start_choice import StartChoice
from feeder_gui.window.result.attention.list_entry import Offer
from feeder_gui.window.result.pages.page_makers import OVERVIEW
from feeder_gui.window.result.result_panel import ResultPanel
from feeder_gui.window.table.table_pane import TablePane
from feeder_gui.window.workspace.counted_reels import CountedReels
from feeder_gui.window.workspace.entry_maker import EntryMaker
from feeder_gui.window.workspace.no_plan import FIRST_STEPS, remedy, why_no_plan
from feeder_gui.window.workspace.panes import Panes
from feeder_gui.wording.phrases import headline

_OUT_OF_DATE = "The plan is out of date."


class Workspace(QWidget):
    plan_shown = Signal()
    noticed = Signal(str)

    def __init__(self, document: Document, planner: Planner, settings: QSettings) -> None:
        super().__init__()
        self._document, self._planner = document, planner
        self.job_bar = JobBar(document)
        self.machines = MachineChoice(self, document, settings)
        self.start = StartChoice(self, document, planner, settings)
        self.job_bar.add_choice("&Machine", self.machines.picker)
        self.job_bar.add_choice("S&tart from", self.start.picker)
        self.table = TablePane(document, settings)
        self.result = ResultPanel()
        self.carriage = CarriageView()
        self.carriage_actions = CarriageActions(self.carriage, document, planner)
        self.counts = CountedReels(document, self)
        self._entries = EntryMaker(document, self.table, self.counts, self.point_to)
        result_panel = panel(self.result)
        self.status = SolveStatus(result_panel, planner)
        self.brief = OneLine()  # the result, where another pane is seen without it
        self.brief.setContentsMargins(9, 0, 0, 0)
        self.panes = Panes(panel(self.table), result_panel, panel(self.carriage), self.brief)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.setSpacing(6)
        layout.addWidget(self.job_bar)
        layout.addWidget(self.panes, 1)
        self._connect()

    def commit_edit(self) -> bool:
        """Takes in whatever is being typed. False if some of it was refused."""
        self.table.view.commit_edit()
        return self.job_bar.commit_edit()

    def draft_job(self) -> Job | None:
        """The job as `commit_edit` would leave it."""
        job = self._document.job
        return job and self.job_bar.with_draft(self.table.view.with_draft(job))

    def focus_first(self) -> None:
        """An operator starts with today's batch, and a new job with its first part."""
        job = self._document.job
        if job and job.parts:
            self.job_bar.setFocus()
            self.job_bar.batch.selectAll()
        else:
            self.table.setFocus()
            self.table.view.go_to(0, 0)

    def point_to(self, rows: Sequence[int], field: str) -> None:
        """A field of these rows' parts or, with no rows, of the job."""
        if rows:
            self.table.point_to(rows, field)
        else:
            self.job_bar.point_to(field)

    def focus_next_pane(self) -> None:
        """Tab walks the table's cells, so the keyboard needs another way out of it."""
        panes = [self.job_bar, self.table, self.result, self.carriage]
        focus = QApplication.focusWidget()
        here = next((at for at, pane in enumerate(panes) if focus and pane.isAncestorOf(focus)), -1)
        pane = panes[(here + 1) % len(panes)]
        if pane is not self.carriage:
            self.carriage.set_zoomed(False)
        self.panes.turn_to(pane)
        _first_control(pane).setFocus(Qt.FocusReason.TabFocusReason)

    def _connect(self) -> None:
        for part in (self.table, self.carriage_actions, self.machines, self.start):
            part.noticed.connect(self.noticed)
        self.table.rows_selected.connect(self.carriage.select_rows)
        self.carriage.row_chosen.connect(self.table.choose_row)
        self.table.needs_room.connect(self._make_room_for_table)
        self.carriage.zoomed.connect(self.panes.set_zoomed)
        self.result.stop_chosen.connect(self.carriage.show_stop)
        self.result.limit_chosen.connect(self._set_early_change_limit)
        self.counts.changed.connect(self._show_entries)
        self._entries.turned.connect(self._show_entries)
        self._planner.plan_coming.connect(self.carriage.prepare_for)
        self._planner.state_changed.connect(self._follow_planner)
        self._document.job_replaced.connect(self._start_afresh)

    def _start_afresh(self) -> None:
        """Another job's plan must not show, even as a stale one."""
        self.result.turn_to(OVERVIEW)
        self.result.show_problem("")
        self.result.show_entries([])
        self.carriage.show_plan(None)
        self.carriage.set_zoomed(False)
        self.panes.show_all()

    def _make_room_for_table(self) -> None:
        self.carriage.set_zoomed(False)
        if self.table.is_cramped() or not self.table.isVisible():
            self.panes.enlarge_parts()

    def _follow_planner(self) -> None:
        plan, job = self._planner.plan, self._document.job
        stale = self._planner.state in (State.SOLVING, State.CANCELLED)
        if stale:
            self.table.model.mark_stale()
            self._say_briefly(_OUT_OF_DATE, "muted")
        elif plan:
            self.result.show_plan(plan)
            self.carriage.show_plan(plan)
            self.table.show_plan(plan)
            self._say_briefly(f"{headline(plan)}. Plan {plan.code}", "title")
        elif job:
            self._show_unplanned(job)
        if not stale:
            self._show_entries()
        self.result.set_stale(stale)
        self.carriage.set_stale(stale)
        if plan:
            self.plan_shown.emit()

    def _show_entries(self) -> None:
        if job := self._document.job:
            self.result.show_entries(self._entries.entries(job, self._planner.plan))

    def _set_early_change_limit(self, percent: float) -> None:
        def limited(job: Job) -> Job:
            return replace(job, batch=job.batch and replace(job.batch, early_change_percent=percent))

        self._document.change(limited, "change early-change limit")

    def _way_to_a_plan(self, job: Job) -> Offer | None:
        if faults := self.table.model.contents.faults:
            may_correct = all(may_edit(job, PART_FIELDS[name]) for _, name in faults)
            label = f"{counted(len(faults), 'cell')} {'to correct' if may_correct else 'for the engineer'}"
            return Offer(label, self.table.go_to_next_fault)
        if found := remedy(job):
            return Offer(found.button, lambda: self._document.change(found.edit, found.description))
        return None

    def _show_unplanned(self, job: Job) -> None:
        if job.parts:
            problem = why_no_plan(job, self._planner.problem)
            self.result.show_problem(problem, self._way_to_a_plan(job))
            self._say_briefly(f"No plan yet. {problem}", "fault")
        else:
            self.result.show_advice("Start with the parts", FIRST_STEPS)
            self._say_briefly("The job has no parts yet.", "muted")
        self.carriage.show_unplanned(job)
        self.table.show_plan(None)

    def _say_briefly(self, text: str, look: str) -> None:
        self.brief.setText(" ".join(text.split()))
        set_look(self.brief, look)


def _first_control(pane: QWidget) -> QWidget:
    controls = (each for each in pane.findChildren(QWidget) if each.focusPolicy() & Qt.FocusPolicy.TabFocus)
    return pane if pane.focusProxy() else next((each for each in controls if each.isVisible()), pane)
