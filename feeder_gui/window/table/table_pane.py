"""The component table with the strip under it, and the ways to a cell from elsewhere in the window."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QSettings, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from feeder_gui.model.plan import Plan
from feeder_gui.model.slots import placed_parts
from feeder_gui.model.words import counted
from feeder_gui.window.app.document import Document
from feeder_gui.window.look.widgets import set_look
from feeder_gui.window.table.cells.cell_looks import REMARK
from feeder_gui.window.table.columns.column_chooser import ColumnChooser
from feeder_gui.window.table.columns.column_widths import ColumnWidths
from feeder_gui.window.table.editing import Editing
from feeder_gui.window.table.guess_check import GuessCheck
from feeder_gui.window.table.row_order import RowOrder
from feeder_gui.window.table.table_bar import TableBar
from feeder_gui.window.table.table_columns import COLUMNS, GUESS_MARKS, POSITIONS
from feeder_gui.window.table.table_menu import add_table_actions
from feeder_gui.window.table.table_model import PartsModel
from feeder_gui.window.table.table_view import PartsView

_LEAST_DIGITS = 56  # wide enough for the columns up to Open reel
_LEAST_HEIGHT_WITH_STRIP = 230
_NO_CURSOR = "Type over a cell to change it."
_NO_CURSOR_PROTECTED = "Part-used reels go under Open reel."
_FIRST_STEPS = "Type a part in the last row, or paste rows from Excel: part, per board, reel size."
_CHECKING = "{heading}: Enter confirms the guess and goes down. If it is wrong, type the true value first."
_ONLY_THESE = "These are the rows in question."


class TablePane(QWidget):
    rows_selected = Signal(object)  # a set of indices into `Job.parts`
    noticed = Signal(str)
    needs_room = Signal()  # the user is led into the table, and needs the strip under it

    def __init__(self, document: Document, settings: QSettings) -> None:
        super().__init__()
        self.model = PartsModel(document, self)
        self.view = PartsView(self.model)
        self.editing = Editing(self.view)
        self.edit_actions = add_table_actions(self.view, self.editing)
        self.columns = ColumnChooser(self.view, settings)
        self.guess_check = GuessCheck(self.view, self.columns)
        self.bar = TableBar(self.columns)
        self.filter, self.remark = self.bar.filter, self.bar.remark
        self._widths = ColumnWidths(self.view)
        self._plan: Plan | None = None
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.view)
        layout.addWidget(self.bar)
        self._connect()
        self.setFocusProxy(self.view)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * _LEAST_DIGITS)
        self._follow_table()

    def show_plan(self, plan: Plan | None) -> None:
        same_parts = plan and self._plan and plan.job.parts == self._plan.job.parts
        self._plan = plan
        self.model.show_plan(plan)
        self._widths.widen_results()
        by_result = self.model.order.column and not self.model.order.column.field
        if same_parts and by_result and not self.view.editor():  # the spinner turned, and no row is being worked on
            self.model.reorder(self.model.order)
        self._show_remark()

    def choose_row(self, row: int) -> None:
        self._go_to(row, "name")
        self.view.selectRow(self.model.rows.index(row))

    def point_to(self, rows: Sequence[int], name: str) -> None:
        """Puts the cursor on the first row's cell. Several rows are shown by themselves."""
        self._open_up()
        rows = [row for row in rows if row < len(self.model.contents.job.parts)]
        if len(rows) > 1:
            self._clear_order()
            self.model.reorder(RowOrder(only=tuple(rows)))
        if rows:
            self._go_to(rows[0], name if name in POSITIONS else "name")
            self.view.setFocus()

    def check_guesses(self, rows: Sequence[int]) -> None:
        self._open_up()
        self._clear_order()
        self.guess_check.start(rows)

    def find_part(self) -> None:
        self._open_up()
        self.show_every_row()
        self.filter.setFocus()
        self.filter.selectAll()

    def show_every_row(self) -> None:
        """After `point_to` has shown some by themselves."""
        if self.model.order.only:
            self._show_all()

    def go_to_next_fault(self) -> None:
        self.view.commit_edit()
        current = self.view.currentIndex()
        row = self.model.row_at(current.row())
        here = (-1 if row is None else row, current.column())
        if places := sorted((row, POSITIONS[name]) for row, name in self.model.contents.faults):
            row, position = next((place for place in places if place > here), places[0])
            self.point_to([row], COLUMNS[position].name)

    def is_cramped(self) -> bool:
        return self.height() < _LEAST_HEIGHT_WITH_STRIP

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A very low table gives the strip's room to its rows, unless the strip explains which rows those are."""
        narrowed = self.model.order.only or self.model.order.filter
        self.bar.setVisible(bool(narrowed) or not self.is_cramped())
        self._count_skipped()

    def _count_skipped(self) -> int:
        """Without the strip, the first heading tells of them."""
        skipped = sum(part.skip for part in self.model.contents.job.parts)
        self.bar.skipped.setText(f"{skipped:,} skipped")
        self.model.note_in_heading(f"({self.bar.skipped.text()})" if skipped and self.bar.isHidden() else "")
        return skipped

    def _open_up(self) -> None:
        self.needs_room.emit()
        self.view.horizontalScrollBar().setValue(0)

    def _go_to(self, row: int, name: str) -> None:
        self.view.commit_edit()
        if row not in self.model.rows:
            self.filter.clear()
            skipped = self.model.order.with_skipped or self.model.contents.job.parts[row].skip
            self.model.reorder(replace(self.model.order, only=(), with_skipped=skipped))
        self.columns.reveal([name])
        self._widths.fit()
        self.view.go_to(self.model.rows.index(row), POSITIONS[name])

    def _connect(self) -> None:
        self.editing.noticed.connect(self.noticed)
        self.editing.pasted.connect(self._show_pasted)
        self.guess_check.finished.connect(lambda: self.noticed.emit("That was the last guess in the list."))
        self.filter.textChanged.connect(self._apply_filter)
        self.filter.returnPressed.connect(self._go_to_first_match)
        self.bar.skipped.clicked.connect(self._fold_skipped)
        self.bar.confirm.clicked.connect(self.guess_check.confirm)
        self.bar.back.clicked.connect(self._show_all)
        self.model.modelReset.connect(self._start_afresh)
        self.model.parts_changed.connect(self._follow_table)
        self.model.reordered.connect(self._follow_table)
        self.view.selectionModel().selectionChanged.connect(self._tell_selection)
        self.view.selectionModel().currentChanged.connect(self._show_remark)

    def _show_pasted(self, names: list[str]) -> None:
        """Where they do not all fit, the view goes to the first that was out of sight."""
        names = sorted(set(names).difference(GUESS_MARKS), key=POSITIONS.__getitem__)
        unseen = [name for name in names if not self.view.shows_whole(POSITIONS[name])]
        self.columns.reveal(names)
        self._widths.measure_again()
        self._widths.fit()
        for name in (*unseen[-1:], *unseen[:1]):
            self.view.scrollTo(self.view.currentIndex().siblingAtColumn(POSITIONS[name]))

    def _apply_filter(self, text: str) -> None:
        self.model.reorder(replace(self.model.order, filter=text))

    def _fold_skipped(self) -> None:
        self.model.reorder(replace(self.model.order, with_skipped=self.bar.skipped.isChecked()))
        parts = self.model.contents.job.parts
        if skipped := [line for line, row in enumerate(self.model.rows) if parts[row].skip]:
            self.view.scrollTo(self.model.index(skipped[-1], 0))
            self.view.go_to(skipped[0], 0)

    def _show_all(self) -> None:
        self.model.reorder(replace(self.model.order, only=()))
        self.view.scrollTo(self.view.currentIndex())
        self.view.setFocus()

    def _go_to_first_match(self) -> None:
        self.view.go_to(0, POSITIONS["name"])
        self.view.setFocus()

    def _clear_order(self) -> None:
        self.filter.clear()
        self.view.sortByColumn(-1, Qt.SortOrder.AscendingOrder)

    def _start_afresh(self) -> None:
        self._plan = None
        self._clear_order()
        self.view.scrollToTop()
        self.view.horizontalScrollBar().setValue(0)

    def _follow_table(self) -> None:
        bar, skipped = self.bar, self._count_skipped()
        bar.skipped.setChecked(self.model.order.with_skipped)
        if self.model.order.only:
            bar.show_controls(*([bar.confirm] if self.guess_check.active else []), bar.back)
        else:
            bar.show_controls(*([bar.skipped] if skipped else []), bar.filter, bar.columns)
        self._show_remark()
        self._tell_selection()

    def _tell_selection(self) -> None:
        self.rows_selected.emit(self.view.selected_rows())

    def _show_remark(self) -> None:
        """A tooltip alone would be out of reach of the keyboard and of a finger."""
        index = self.view.currentIndex()
        faulty = (self.model.row_at(index.row()), COLUMNS[index.column()].name) in self.model.contents.faults
        self.remark.setText(index.data(REMARK) if faulty else self._hint())
        set_look(self.remark, "fault" if faulty else "muted")

    def _hint(self) -> str:
        job, index = self.model.contents.job, self.view.currentIndex()
        if not job.parts:
            return _FIRST_STEPS
        if self.guess_check.active:
            return _CHECKING.format(heading=COLUMNS[index.column()].heading)
        if self.model.order.filter and not self.view.hasFocus():
            return f"{len(self.model.rows):,} of {counted(len(job.parts), 'row')}"
        if index.isValid():
            return index.data(REMARK) or (_ONLY_THESE if self.model.order.only else COLUMNS[index.column()].help)
        parts = counted(len(placed_parts(job)), "part")
        return f"{parts}. {_NO_CURSOR_PROTECTED if job.protected else _NO_CURSOR}"
