"""The result: its figures above tabs of what needs attention, charts and lists."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from feeder_gui.model.plan import Plan, Stop
from feeder_gui.window.look.veil import Veil
from feeder_gui.window.result.attention.list_entry import Entry, Offer
from feeder_gui.window.result.pages.overview_page import OverviewPage
from feeder_gui.window.result.pages.page_makers import OVERVIEW, TITLES, make_page
from feeder_gui.window.result.pages.result_tab import ResultPage
from feeder_gui.window.result.result_summary import NoPlanSummary, PlanSummary
from feeder_gui.window.result.tab_strip import TabStrip

_TABS = (OVERVIEW, *TITLES)
_LEAST_SIZE = QSize(330, 150)
_LEAST_TABBED_HEIGHT = 250  # a lower panel shows the overview alone
_LEAST_ROOMY_HEIGHT = 320


class ResultPanel(QWidget):
    stop_chosen = Signal(object)  # a Stop, or None
    limit_chosen = Signal(float)  # an early-change limit

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName("Result")
        self.summary, self.no_plan, self._veil = PlanSummary(), NoPlanSummary(), Veil()
        self.tabs, self.overview = TabStrip("Details of the result", _TABS), OverviewPage()
        self.attention = self.overview.attention
        self._stack = QStackedWidget()
        self._pages: dict[str, ResultPage] = {}
        self._plan: Plan | None = None
        self._stop: Stop | None = None
        self._assemble()
        self.tabs.bar.currentChanged.connect(self._fill_page)
        self.show_problem("")

    @property
    def headline(self) -> str:
        return (self.summary if self._plan else self.no_plan).accessibleName()

    def show_plan(self, plan: Plan) -> None:
        self.summary.show_plan(plan)
        self._show(plan)

    def show_problem(self, text: str, offer: Offer | None = None) -> None:
        self.no_plan.say("No plan yet" if text else "", text, "alarm", offer)
        self._show(None)

    def show_advice(self, headline: str, text: str) -> None:
        self.no_plan.say(headline, text)
        self._show(None)

    def show_entries(self, entries: Sequence[Entry]) -> None:
        self.attention.show_entries(entries)
        self.tabs.rename(0, f"To check ({sum(entry.count for entry in entries):,})" if entries else OVERVIEW)
        self._share_room()

    def set_stale(self, stale: bool) -> None:
        """Whatever is shown next is taken to be current."""
        self._veil.setVisible(stale)
        self.setAccessibleDescription("Out of date: a new plan is on its way" if stale else "")
        if stale:
            for page in self._pages.values():
                page.go_stale()

    def turn_to(self, title: str) -> QWidget:
        self.tabs.choose(_TABS.index(title))
        return self._stack.currentWidget()

    def shut_down(self) -> None:
        for page in self._pages.values():
            page.shut_down()

    def resizeEvent(self, event: QResizeEvent) -> None:
        was_tabbed = not self.tabs.isHidden()
        self._share_room()
        if was_tabbed == self.tabs.isHidden():
            self._fill_page()

    def _assemble(self) -> None:
        self._stack.addWidget(self.overview)
        self._stack.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        column = QVBoxLayout()
        column.setSpacing(0)
        for part, stretch in ((self.summary, 0), (self.no_plan, 3), (self.tabs, 0), (self._stack, 2)):
            column.addWidget(part, stretch)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addLayout(column, 0, 0)
        grid.addWidget(self._veil, 0, 0)
        self.setMinimumSize(_LEAST_SIZE)

    def _show(self, plan: Plan | None) -> None:
        self._plan = plan
        self._share_room()
        self._fill_page()
        self.set_stale(False)

    def _share_room(self) -> None:
        planned = self._plan is not None
        self.summary.figures.set_brief(self.height() < _LEAST_ROOMY_HEIGHT)
        self.no_plan.setVisible(not planned)
        self.summary.setVisible(planned)
        self.tabs.setVisible(planned and self.height() >= _LEAST_TABBED_HEIGHT)
        self._stack.setVisible(planned or bool(self.attention.rows))

    def _fill_page(self) -> None:
        """Only the tab that is seen: the others are filled when they are turned to."""
        self._choose_stop(None)
        title = OVERVIEW if self.tabs.isHidden() else _TABS[self.tabs.bar.currentIndex()]
        if title == OVERVIEW or not self._plan:
            self._stack.setCurrentWidget(self.overview)
            self.overview.show_plan(self._plan)
        else:
            page = self._pages.get(title) or self._add_page(title)
            self._stack.setCurrentWidget(page)
            page.show_plan(self._plan)

    def _add_page(self, title: str) -> ResultPage:
        page = self._pages[title] = make_page(title)
        page.setAccessibleName(title)
        page.stop_chosen.connect(self._choose_stop)
        page.limit_chosen.connect(self.limit_chosen)
        self._stack.addWidget(page)
        return page

    def _choose_stop(self, stop: Stop | None) -> None:
        if stop is not self._stop:
            self._stop = stop
            self.stop_chosen.emit(stop)
