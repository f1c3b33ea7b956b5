"""The preview of an import. Nothing happens to the open job until one of its buttons is pressed."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings, Qt, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QPushButton, QTabWidget, QVBoxLayout, QWidget

from feeder_gui.importing.cell_texts.sides import TOP
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.import_terms import ImportResult
from feeder_gui.importing.importer import MAX_FILES, Loaded, load_files
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.parts.one_side import SideNeeded
from feeder_gui.importing.parts.reel_data import ReelSources, load_reel_sources
from feeder_gui.importing.revision import Revision
from feeder_gui.model.edits.protection import PROTECTED
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Job
from feeder_gui.model.progress import Progress
from feeder_gui.model.words import counted
from feeder_gui.window.app.background import Background
from feeder_gui.window.import_preview.options_bar import OptionsBar
from feeder_gui.window.import_preview.outcome_pages import ChangesPage, PartsPage, RemarkList
from feeder_gui.window.import_preview.preview_work import Preview, first_preview, preview_of
from feeder_gui.window.import_preview.question_cards import QuestionCards
from feeder_gui.window.import_preview.source_page import TablePage
from feeder_gui.window.import_preview.table_picker import choose_tables
from feeder_gui.window.look import messages
from feeder_gui.window.look.grid import fit_to_screen
from feeder_gui.window.look.widgets import button, label, plain_caption, plain_tip, set_look

_CHOOSE_SIDE = "This board has parts on both sides, and a machine places one at a time. The top side is chosen for now."
_ALL_THROUGH_HOLE = "Every part looks through-hole, so there is nothing to plan while those are skipped."
_PROTECTED = "The open job is protected, so it cannot be updated."


class ImportDialog(QDialog):
    new_job_chosen = Signal()
    update_chosen = Signal()

    def __init__(self, parent: QWidget, settings: QSettings, open_job: Job | None) -> None:
        super().__init__(parent)
        self._settings, self._open_job = settings, open_job
        self._sources: ReelSources | None = None
        self._reading = False
        self._programs: list[Loaded] = []
        self._side_assumed = False
        self.imported: ImportResult | None = None
        self.new_job: Job | None = None
        self.revision: Revision | None = None
        self.pages: list[TablePage] = []
        self.background = Background(self)
        self.options, self.tabs, self.remarks = OptionsBar(), QTabWidget(), RemarkList()
        self.questions = QuestionCards()
        self.parts_page, self.changes_page = PartsPage(), ChangesPage()
        self.status, self._remarks_title = label(wrap=True), label("To check", "title")
        self._questions_title = label("", "title")
        self.problem = label(look="refusal", wrap=True)
        self._spinner = QProgressBar(maximum=0, textVisible=False)
        self.add_button = button("&Add a file…", self._choose_more)
        self.update_button = button("&Update the open job", self.update_chosen.emit, "touch")
        self.new_button = button("Import as a &new job" if open_job else "I&mport", self.new_job_chosen.emit, "primary")
        self._assemble()
        self.options.changed.connect(self._rebuild)
        self.options.side.activated.connect(self._confirm_side)
        self.questions.answered.connect(self.options.answer)
        self.questions.place_chosen.connect(self._go_to)
        self.remarks.place_chosen.connect(self._go_to)
        self.background.failed.connect(self._show_failure)
        self.background.busy_changed.connect(self._show_busy)
        self.finished.connect(self.background.cancel)

    def add_files(self, paths: Sequence[Path]) -> None:
        known = {file.path for file in self._files}
        new, sources = [path for path in paths if path not in known], self._sources

        def read(progress: Progress) -> tuple[list[Loaded], ReelSources]:
            return load_files(new, progress), sources or load_reel_sources()

        if new:
            self._reading = True
            self.status.setText("Reading…")
            self.background.start(read, self._add_tables)

    def _assemble(self) -> None:
        self.setWindowTitle("Import")
        self.tabs.setAccessibleName("Files and results")
        self.tabs.setElideMode(Qt.TextElideMode.ElideMiddle)
        self.tabs.addTab(self.parts_page, "Parts")
        self.tabs.addTab(self.changes_page, "Changes")
        self.tabs.setTabVisible(1, self._may_update)
        self.update_button.setVisible(self._open_job is not None)
        self.update_button.setToolTip("" if self._may_update else plain_tip(PROTECTED))
        self.add_button.setToolTip("A BOM and its placement file are joined by designator.")
        top, checks, bottom, layout = QHBoxLayout(), QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.options)
        top.addStretch()
        self.tabs.setCornerWidget(self.add_button)
        self.add_button.setFixedHeight(self.tabs.tabBar().sizeHint().height() - 2)
        self.problem.setContentsMargins(8, 3, 8, 3)
        checks.addWidget(self._remarks_title, 0, Qt.AlignmentFlag.AlignTop)
        checks.addWidget(self.remarks, 1)
        self._spinner.setFixedSize(80, 8)
        self._spinner.setAccessibleName("Reading")
        bottom.addWidget(self._spinner)
        bottom.addWidget(self.status, 1)
        for each in (self.update_button, self.new_button, button("Cancel", self.reject, "touch")):
            bottom.addWidget(each)
        layout.addLayout(top)
        layout.addWidget(self.problem)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self._questions_title)
        layout.addWidget(self.questions)
        layout.addLayout(checks)
        layout.addLayout(bottom)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.tabs.setFocus()  # in the first box, a stray arrow key would multiply every count
        self._show(None)
        fit_to_screen(self, 1240, 760)

    @property
    def _may_update(self) -> bool:
        return self._open_job is not None and not self._open_job.protected

    @property
    def _files(self) -> list[Loaded]:
        return [*(page.table for page in self.pages), *self._programs]

    def _choose_more(self) -> None:
        self.add_files(choose_tables(self, self._settings, "Add the BOM or the placement file"))

    def _add_tables(self, loaded: tuple[list[Loaded], ReelSources]) -> None:
        files, self._sources = loaded
        tables = [file for file in files if isinstance(file, Table)]
        if self._files and (self._programs or len(tables) < len(files)):
            self._show_failure(InputError("A machine's program is imported alone"))
            return
        self._reading = False
        self._programs = [file for file in files if not isinstance(file, Table)]
        for table in tables:
            self._add_page(table, sum(other.path == table.path for other in tables) > 1)
        self._change_tables()

    def _add_page(self, table: Table, one_of_several: bool) -> None:
        page = TablePage(table)
        page.changed.connect(self._change_tables)
        self.tabs.insertTab(
            len(self.pages), page, plain_caption(table.sheet.name if one_of_several else table.path.name)
        )
        self.tabs.setTabToolTip(len(self.pages), plain_tip(table.label))
        self.pages.append(page)
        if table.used and not (table.is_placement and self.tabs.currentWidget() in self.pages):
            self.tabs.setCurrentWidget(page)

    def _change_tables(self) -> None:
        self._side_assumed = False
        self.options.forget_choices()
        self._start(first_preview)

    def _rebuild(self) -> None:
        self._start(preview_of)

    def _start(self, work: Callable[..., Preview]) -> None:
        if self._sources is None or self._reading:  # the end of the reading comes back here
            return
        job = self._open_job if self._may_update else None
        self.background.start(partial(work, self._files, self.options.options, self._sources, job), self._show_result)

    def _show_result(self, preview: Preview) -> None:
        result = preview.result
        self._show(preview)
        self.options.take(preview.options)
        self.options.show_sides(result.pieces_by_side)
        self.options.show_result(result)
        refused = self._open_job is not None and not self._may_update
        self.status.setText(f"{result.summary} {_PROTECTED}" if refused else result.summary)
        if self._side_assumed and self.options.options.side == TOP:
            self._say(_CHOOSE_SIDE, "notice")
        elif result.through_hole and all(part.skip for part in result.job.parts):
            self._say(_ALL_THROUGH_HOLE, "notice")

    def _show_failure(self, error: InputError) -> None:
        was_reading, self._reading = self._reading, False
        if was_reading and self._files:
            messages.show_notice(self, "The file was not added", f"{error}.")
            self._rebuild()
        elif isinstance(error, SideNeeded):
            self._side_assumed = True
            self.options.show_sides(error.pieces)
            self.options.side.setCurrentIndex(0)
        else:
            self._show(None)
            self._say(f"{error}.", "refusal")

    def _confirm_side(self) -> None:
        self._side_assumed = False
        self.problem.hide()

    def _say(self, text: str, look: str) -> None:
        self.problem.setText(text)
        set_look(self.problem, look)
        self.problem.show()

    def _show_questions(self, result: ImportResult | None) -> None:
        asked, questions = (result.asked, result.job.questions) if result else ((), ())
        others = [question for question in questions if not question.answers]
        self.questions.show_questions(asked, others, result.ledger.choices if result else {})
        waiting = f"{counted(len(questions), 'open question')}. Answer here, or later in the job"
        self._questions_title.setText(waiting if questions else "Answered")
        self._questions_title.setVisible(bool(self.questions.texts))

    def _show(self, preview: Preview | None) -> None:
        result, self.new_job, revision = preview[:3] if preview else (None, None, None)
        self.imported, self.revision = result, revision
        self.problem.hide()
        self.status.clear()
        ledger = result.ledger if result else Ledger()
        read = {place.table: place.table for place in ledger.outcomes}
        for page in self.pages:
            page.show_outcomes(ledger, read.get(page.table, page.table))
        self.parts_page.show_result(result)
        self.changes_page.show_revision(revision)
        self.tabs.setTabText(len(self.pages) + 1, f"Changes ({len(revision.changes):,})" if revision else "Changes")
        self._show_questions(result)
        self.remarks.show_remarks(ledger.remarks())
        for widget in (self.remarks, self._remarks_title):
            widget.setVisible(self.remarks.count() > 0)
        # Enter updates the open job where the file is plainly another revision of its board.
        same_board = preview is not None and preview.is_same_board
        for each, first in ((self.update_button, same_board), (self.new_button, not same_board)):
            each.setDefault(first)
            set_look(each, "primary" if first else "touch")
        self._show_busy(False)

    def _show_busy(self, busy: bool) -> None:
        self._spinner.setVisible(busy)
        self.new_button.setEnabled(not busy and self.imported is not None)
        self.update_button.setEnabled(not busy and self.revision is not None)
        self.add_button.setEnabled(
            not busy and not self._programs and len({file.path for file in self._files}) < MAX_FILES
        )

    def _go_to(self, place: Place) -> None:
        page = next(page for page in self.pages if page.table == place.table)
        self.tabs.setCurrentWidget(page)
        page.go_to_row(place.row)
