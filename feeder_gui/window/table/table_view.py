"""The grid, with a spreadsheet's cursor: type over a cell, and Enter or Tab moves on."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QModelIndex, QSize, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QLineEdit, QWidget

from feeder_gui.model.edits.part_edits import fill_cells
from feeder_gui.model.edits.protection import PROTECTED
from feeder_gui.model.job import Job
from feeder_gui.model.limits import MAX_PARTS
from feeder_gui.window.look.theme import TOUCH_ROW, colours
from feeder_gui.window.look.widgets import name_own_button
from feeder_gui.window.table.cells.delegate import CellDelegate, NameDelegate, is_enter
from feeder_gui.window.table.cells.grid_painter import GridPainter
from feeder_gui.window.table.columns.frozen_column import FrozenColumnView
from feeder_gui.window.table.table_columns import COLUMNS
from feeder_gui.window.table.table_model import PartsModel

Move = QAbstractItemView.CursorAction
Hint = QAbstractItemDelegate.EndEditHint
Trigger = QAbstractItemView.EditTrigger
Select = QItemSelectionModel.SelectionFlag

_ALL_CELLS = (MAX_PARTS + 1) * len(COLUMNS)
_COMPUTED = "This column comes from the plan, and cannot be typed in."


class _RowNumbers(QHeaderView):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.setSectionsClickable(True)
        self.setHighlightSections(True)

    def sizeHint(self) -> QSize:
        """The width is set. Qt would measure hundreds of numbers all the same, after every change."""
        return self.minimumSize()


class PartsView(FrozenColumnView):
    def __init__(self, model: PartsModel) -> None:
        super().__init__()
        self.parts = model
        self.enter_pressed: Callable[[QKeyEvent], bool] = lambda _: False  # true where it has dealt with the key
        self._tab_start: int | None = None  # Enter after a run of Tabs returns to this column
        self._kept: tuple[int | None, int] = (None, 0)
        self._grid = GridPainter(self, model)
        self.setVerticalHeader(_RowNumbers())
        self.setModel(model)
        self.setItemDelegate(CellDelegate(self))
        self.setItemDelegateForColumn(0, NameDelegate(self))
        self.setAccessibleName("Components")
        name_own_button(self, "Select all")
        self.setEditTriggers(Trigger.DoubleClicked | Trigger.EditKeyPressed | Trigger.AnyKeyPressed)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # part numbers often differ only at the end
        self.setWordWrap(False)
        self.setUpdateThreshold(_ALL_CELLS)  # past it, Qt repaints the whole table when two columns change
        self.setIconSize(QSize(15, 15))
        self._set_up_headers()
        model.about_to_reorder.connect(self._keep_cursor)
        model.reordered.connect(self._restore_cursor)
        model.parts_changed.connect(self._fit_lines)
        model.parts_changed.connect(self.repaint_first_column)
        self.selectionModel().selectionChanged.connect(self.repaint_first_column)

    # The selection

    def shown_columns(self) -> list[int]:
        return [position for position in range(len(COLUMNS)) if not self.isColumnHidden(position)]

    def shows_whole(self, position: int) -> bool:
        left = self.columnViewportPosition(position)
        in_view = self.columnWidth(0) <= left <= self.viewport().width() - self.columnWidth(position)
        return position == 0 or (in_view and not self.isColumnHidden(position))

    def selected_cells(self) -> dict[int, list[int]]:
        """The columns on show that are selected, by line, both in order."""
        shown = self.shown_columns()
        cells: dict[int, set[int]] = {}
        for block in self.selectionModel().selection().toList():
            columns = [position for position in shown if block.left() <= position <= block.right()]
            for line in range(block.top(), block.bottom() + 1) if columns else ():
                cells.setdefault(line, set()).update(columns)
        return {line: sorted(cells[line]) for line in sorted(cells)}

    def selected_rows(self) -> set[int]:
        return self.parts.rows_at(self.selected_cells())

    def go_to(self, line: int, column: int) -> None:
        index = self.parts.index(line, column)
        self.selectionModel().setCurrentIndex(index, Select.ClearAndSelect)
        self.scrollTo(index)

    def select_block(self, lines: range, first_column: int, last_column: int) -> None:
        self.go_to(lines[0], first_column)
        block = QItemSelection(self.parts.index(lines[0], first_column), self.parts.index(lines[-1], last_column))
        self.selectionModel().select(block, Select.ClearAndSelect)

    # The cell being typed

    def editor(self) -> QLineEdit | None:
        editor = self.indexWidget(self.currentIndex())
        return editor if isinstance(editor, QLineEdit) else None

    def commit_edit(self) -> None:
        if editor := self.editor():
            self.commitData(editor)
            self.closeEditor(editor, Hint.NoHint)

    def with_draft(self, job: Job) -> Job:
        editor, index = self.editor(), self.currentIndex()
        if editor is None or not editor.isModified():
            return job
        return fill_cells(job, self.parts.texts_by_row({index.row(): {COLUMNS[index.column()].name: editor.text()}}))

    # Keys

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event):
            upwards = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            if upwards or not self.enter_pressed(event):
                self.commit_edit()
                self._enter(upwards)
        elif not (_starts_typing(event) and self._refuse_typing()):
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: Hint) -> None:
        """Qt would open the next cell's editor, where a spreadsheet only moves."""
        super().closeEditor(editor, Hint.NoHint)
        if hint in (Hint.EditNextItem, Hint.EditPreviousItem):
            index = self._tab(forwards=hint == Hint.EditNextItem)
            if index.isValid():
                self.go_to(index.row(), index.column())

    def moveCursor(self, action: Move, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        if action in (Move.MoveNext, Move.MovePrevious):
            return self._tab(forwards=action == Move.MoveNext)
        self._tab_start = None
        return super().moveCursor(action, modifiers)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._tab_start = None
        super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._refuse_typing():
            super().mouseDoubleClickEvent(event)

    def _enter(self, upwards: bool) -> None:
        current = self.currentIndex()
        column = max(current.column(), 0) if self._tab_start is None else self._tab_start
        self._tab_start = None
        self.go_to(min(max(current.row() + (-1 if upwards else 1), 0), len(self.parts.rows)), column)

    def _tab(self, forwards: bool) -> QModelIndex:
        """The next input cell. Past either end there is none, and the focus leaves the table."""
        current = self.currentIndex()
        inputs = [position for position in self.shown_columns() if COLUMNS[position].field]
        ahead = [position for position in inputs if position > current.column()]
        behind = [position for position in inputs if position < current.column()]
        if forwards and ahead:
            self._tab_start = max(current.column(), 0) if self._tab_start is None else self._tab_start
            return self.parts.index(max(current.row(), 0), ahead[0])
        self._tab_start = None
        if forwards:
            return self.parts.index(current.row() + 1, inputs[0])
        return (
            self.parts.index(current.row(), behind[-1]) if behind else self.parts.index(current.row() - 1, inputs[-1])
        )

    def _refuse_typing(self) -> bool:
        index = self.currentIndex()
        if not index.isValid() or index.flags() & (Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsUserCheckable):
            return False
        if COLUMNS[index.column()].field is None:
            self.parts.document.refused.emit(_COMPUTED)
        elif self.parts.contents.job.protected:
            self.parts.document.refused.emit(PROTECTED)
        return True

    # Looks

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            self._grid.paint(painter, event.rect())
            self._paint_cursor(painter)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.parts.repaint_all()
        super().changeEvent(event)

    def _paint_cursor(self, painter: QPainter) -> None:
        if self.hasFocus() and self.currentIndex().isValid():
            if self.currentIndex().column():
                painter.setClipRect(self.viewport().rect().adjusted(self.columnWidth(0), 0, 0, 0))
            painter.setPen(QPen(colours().selection, 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(self.visualRect(self.currentIndex()).adjusted(1, 1, -1, -1))

    def _set_up_headers(self) -> None:
        headings, numbers = self.horizontalHeader(), self.verticalHeader()
        headings.setAccessibleName("Column headings")
        headings.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        headings.setSortIndicatorClearable(True)
        headings.setHighlightSections(False)
        self.setSortingEnabled(True)
        numbers.setAccessibleName("Row numbers")
        numbers.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        numbers.setDefaultAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._fit_lines()

    def _fit_lines(self) -> None:
        """A protected job is an operator's, who may have only a finger to choose a cell with."""
        job, numbers = self.parts.contents.job, self.verticalHeader()
        numbers.setDefaultSectionSize(TOUCH_ROW if job.protected else self.fontMetrics().height() + 5)
        numbers.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * max(len(str(len(job.parts))), 2) + 16)

    def _keep_cursor(self) -> None:
        self.commit_edit()
        current = self.currentIndex()
        self._kept = (
            (self.parts.row_at(current.row()) if self.selectionModel().hasSelection() else None),
            current.column(),
        )

    def _restore_cursor(self) -> None:
        """It stays with its part, so that the next edit does not land in another."""
        row, column = self._kept
        self.selectionModel().clear()
        if row in self.parts.rows:
            self.setAutoScroll(False)
            self.selectionModel().setCurrentIndex(
                self.parts.index(self.parts.rows.index(row), column), Select.ClearAndSelect
            )
            self.setAutoScroll(True)


def _starts_typing(event: QKeyEvent) -> bool:
    return event.key() == Qt.Key.Key_F2 or (event.text().isprintable() and bool(event.text().strip()))
