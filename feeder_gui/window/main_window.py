"""The window. It only assembles its parts and connects them."""

from collections.abc import Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from feeder_gui.files.run.run_names import RUN_SUFFIX
from feeder_gui.model.plan import Plan
from feeder_gui.window.actions import menus
from feeder_gui.window.actions.file_menu import FileMenu
from feeder_gui.window.actions.import_door import Imports
from feeder_gui.window.actions.job_actions import JobActions
from feeder_gui.window.actions.plan_actions import PlanActions
from feeder_gui.window.actions.run_actions import RunActions
from feeder_gui.window.actions.tool_bar import ToolBar
from feeder_gui.window.app.document import Document
from feeder_gui.window.app.garbage import GarbageCollector
from feeder_gui.window.app.live_plan import Planner, State
from feeder_gui.window.app.preloader import Preloader
from feeder_gui.window.app.settings import open_settings
from feeder_gui.window.look.appearance import AppearanceKeeper
from feeder_gui.window.look.overlays import Notice
from feeder_gui.window.look.widgets import name_own_button
from feeder_gui.window.run.run_door import RunDoor
from feeder_gui.window.storage.file_actions import FileActions
from feeder_gui.window.workspace.job_screen import Workspace
from feeder_gui.window.workspace.slips import SlipWatcher

if TYPE_CHECKING:
    from feeder_gui.window.welcome import Welcome

_PRODUCT = "Feeder Planner"
_ONE_JOB = "Drop one job at a time, or a BOM and its placement file together."


class MainWindow(QMainWindow):
    plan_shown = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.settings = open_settings()
        self.appearance = AppearanceKeeper(self, self.settings)
        self.document = Document(self)
        self.planner = Planner(self.document, self)
        self.workspace = Workspace(self.document, self.planner, self.settings)
        commit = self.workspace.commit_edit
        self.files = FileActions(self, self.document, self.settings, self._commit_edit, self.workspace.draft_job)
        self.imports = Imports(self, self.document, self.files, self.settings, commit)
        self.job_actions = JobActions(self, self.document, self.planner, commit)
        self.plan_actions = PlanActions(self, self.planner, self.files, self.settings, commit)
        self.runs = RunDoor(self, self.settings)
        self.run_actions = RunActions(self.runs, self.document, self.files, self.plan_actions)
        self.file_menu = FileMenu(self, self.document, self.files, self.imports, self.plan_actions)
        self.notice = Notice(self, [self.workspace.result, self.workspace.table])
        self._pages = QStackedWidget()
        self._assemble()
        self._connect()
        QTimer.singleShot(0, self, self._greet)
        self._show_title()
        self.appearance.restore_layout(self.workspace.panes.splitters)
        self.preloader = Preloader(self, self.planner)
        self._garbage = GarbageCollector(self, busy=lambda: self.planner.state is State.SOLVING)

    @cached_property
    def welcome(self) -> "Welcome":
        """A start with a job never builds it."""
        from feeder_gui.window.welcome import Welcome

        welcome = Welcome(self.files, self.imports.choose_and_import, self.runs.choose_and_open)
        self._pages.addWidget(welcome)
        return welcome

    @property
    def plan(self) -> Plan | None:
        """The open job's own. None while it is being worked out, and when there is none to be had."""
        return self.planner.plan

    def open_path(self, path: Path) -> None:
        """Opens a job or a run, or imports a table."""
        self.open_paths([Path(path)])

    def open_paths(self, paths: Sequence[Path]) -> None:
        if len(paths) == 1 and paths[0].suffix.casefold() == RUN_SUFFIX:
            self.runs.open(paths[0])
        elif (jobs := self.files.jobs_among(paths)) is None:
            return
        elif not jobs:
            self.imports.import_files(paths)
        elif len(paths) == 1:
            self.files.open(paths[0])
        else:
            self.notice.refuse(_ONE_JOB)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _local_files(event.mimeData()):
            _accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _local_files(event.mimeData()):
            _accept_as_copy(event)
            # The file manager hangs until the drop returns, and opening may ask a question.
            QTimer.singleShot(0, self, partial(self.open_paths, paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.confirm_discard():
            event.ignore()
            return
        self.appearance.save_layout(self.workspace.panes.splitters)
        for part in (self.runs, self.planner, self.workspace.result, self.imports, self.files, self._garbage):
            part.shut_down()
        self.settings.sync()

    def _assemble(self) -> None:
        self._edit_menu = menus.edit_menu(self, self.job_actions, self.workspace)
        for menu in (
            self.file_menu,
            self._edit_menu,
            menus.job_menu(self, self.job_actions, self.workspace, self.planner, self.imports),
            menus.run_menu(self, self.run_actions),
            menus.view_menu(self, self.workspace, self.appearance),
            menus.help_menu(self),
        ):
            self.menuBar().addMenu(menu)
        name_own_button(self.menuBar(), "More menus")
        self.addToolBar(ToolBar(self.file_menu, self.job_actions, self.plan_actions, self.run_actions.start))
        self._pages.addWidget(self.workspace)
        self.workspace.hide()  # until there is a job
        self._edit_menu.setEnabled(False)
        self.setCentralWidget(self._pages)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAcceptDrops(True)

    def _connect(self) -> None:
        self.document.job_replaced.connect(self._show_page)
        self.document.job_changed.connect(self._show_title)
        self.document.job_changed.connect(self.notice.hide)
        self.document.history_changed.connect(self._show_title)
        self.document.refused.connect(self.notice.refuse)
        self.files.path_changed.connect(self._show_title)
        self.plan_actions.printed.connect(self.workspace.counts.note_printed)
        self.plan_actions.printed.connect(self.workspace.start.sheet_printed)
        self.files.run_chosen.connect(self.runs.open)
        self.files.pointed.connect(self._point_to)
        self.workspace.plan_shown.connect(self.plan_shown)
        slips = SlipWatcher(self.document, self)  # after the notice, which each edit hides
        for part in (self.workspace, self.plan_actions, self.files, slips):
            part.noticed.connect(self.notice.tell)

    def _point_to(self, row: int | None, field: str) -> None:
        self.workspace.point_to([] if row is None else [row], field)

    def _commit_edit(self) -> None:
        self.workspace.commit_edit()

    def _greet(self) -> None:
        if self.document.job is None:
            self._show_page()

    def _show_page(self) -> None:
        has_job = self.document.job is not None
        page = self.workspace if has_job else self.welcome
        self._pages.setCurrentWidget(page)
        page.show()
        self._edit_menu.setEnabled(has_job)
        (self.workspace.focus_first if has_job else self.welcome.setFocus)()

    def _show_title(self) -> None:
        job, path = self.document.job, self.files.path
        name = path.name if path else (job and job.name) or "Untitled"
        # Qt puts the modified mark in the place of [*], and reads it doubled as itself.
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – {_PRODUCT}" if job else _PRODUCT)
        self.setWindowModified(job is not None and self.document.modified)


def _local_files(mime: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in mime.urls() if url.isLocalFile()]


def _accept_as_copy(event: QDropEvent) -> None:
    """After a move, the file manager would delete the file."""
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()
