"""The table's model. A `line` is a position on screen; a `row` is an index into `Job.parts`.

As in a spreadsheet, sorting and filtering happen when they are asked for: a row stays put while it is edited.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from feeder_gui.model.edits import part_edits
from feeder_gui.model.edits.part_edits import Texts
from feeder_gui.model.edits.protection import may_edit
from feeder_gui.model.job import Job
from feeder_gui.model.plan import Plan
from feeder_gui.window.app.document import Document
from feeder_gui.window.look.widgets import plain_tip
from feeder_gui.window.table.cells.cell_looks import Cell, Look, Role, look_of
from feeder_gui.window.table.cells.contents import Contents
from feeder_gui.window.table.row_order import RowOrder
from feeder_gui.window.table.table_columns import COLUMNS, LASTS, POSITIONS, REELS, Column
from feeder_gui.wording.units import unit

Index = QModelIndex | QPersistentModelIndex
Place = tuple[int, int]  # a line and a column

_ROOT = QModelIndex()
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_CHECKABLE = _READ_ONLY | Qt.ItemFlag.ItemIsUserCheckable
_HORIZONTAL = Qt.Orientation.Horizontal
_HEADINGS: list[Cell] = [
    {
        Role.ToolTipRole: plain_tip(column.help),
        Role.TextAlignmentRole: Qt.AlignmentFlag.AlignVCenter
        | (Qt.AlignmentFlag.AlignLeft if column.is_text or column.is_flag else Qt.AlignmentFlag.AlignRight),
    }
    for column in COLUMNS
]


class PartsModel(QAbstractTableModel):
    about_to_reorder = Signal()
    reordered = Signal()
    parts_changed = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.contents = Contents()
        self.order = RowOrder()
        self.rows: list[int] = []  # by line; the blank last line has none
        self._line_count = 1
        self._name_note = ""
        self._rows_after_edit: list[int] | None = None
        self._cells: dict[Place, tuple[Cell, Look]] = {}
        document.job_replaced.connect(self._start_afresh)
        document.job_changed.connect(self._follow_job)

    # What Qt asks

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._line_count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(COLUMNS)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        return self._cell((index.row(), index.column()))[0].get(role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == _HORIZONTAL:
            if not 0 <= section < len(COLUMNS):
                return None
            return self.heading(COLUMNS[section]) if role == Role.DisplayRole else _HEADINGS[section].get(role)
        if role != Role.DisplayRole:
            return None
        row = self.row_at(section)
        return "+" if row is None else str(row + 1)  # as messages name it, however the table is sorted

    def flags(self, index: Index) -> Qt.ItemFlag:
        column = COLUMNS[index.column()]
        if column.field is None or not may_edit(self.contents.job, column.field):
            return _READ_ONLY
        if index.row() >= len(self.rows) and (column.is_flag or self.contents.job.protected):
            return _READ_ONLY
        return _CHECKABLE if column.is_flag else _EDITABLE

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        column = COLUMNS[index.column()]
        if role == Role.CheckStateRole:
            value = "yes" if Qt.CheckState(value) == Qt.CheckState.Checked else ""
        return self.fill({index.row(): {column.name: value}}, f"change {column.heading.lower()}")

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        chosen = COLUMNS[column] if 0 <= column < len(COLUMNS) else None
        self.reorder(replace(self.order, column=chosen, descending=order == Qt.SortOrder.DescendingOrder))

    # The view of the job

    def look(self, place: Place) -> Look:
        return self._cell(place)[1]

    def heading(self, column: Column) -> str:
        if column.name == "name":
            return f"{column.heading} {self._name_note}".strip()
        return f"Per {unit(self.contents.job)}" if column.name == "per_board" else column.heading

    def note_in_heading(self, note: str) -> None:
        """Beside "Part"."""
        if note != self._name_note:
            self._name_note = note
            self.headerDataChanged.emit(_HORIZONTAL, 0, 0)

    def row_at(self, line: int) -> int | None:
        return self.rows[line] if 0 <= line < len(self.rows) else None

    def rows_at(self, lines: Iterable[int]) -> set[int]:
        return {row for line in lines if (row := self.row_at(line)) is not None}

    def reorder(self, order: RowOrder) -> None:
        self.about_to_reorder.emit()
        self.order = order
        self._show_rows(order.rows(self.contents.job.parts, self.contents.results))
        self.reordered.emit()

    def show_plan(self, plan: Plan | None) -> None:
        doubtful = self.contents.doubtful
        self.contents.take_plan(plan)
        self._repaint_results()
        if changed := {name for name, _ in doubtful.items() ^ self.contents.doubtful.items()}:
            self._repaint_parts(changed)

    def mark_stale(self) -> None:
        if not self.contents.stale:
            self.contents.stale = True
            self._repaint_results()

    def repaint_all(self) -> None:
        self._cells.clear()
        self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows), len(COLUMNS) - 1))
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(self.rows))

    # Edits

    def texts_by_row(self, texts_by_line: Mapping[int, Texts]) -> dict[int, Texts]:
        """Lines past the last part become new rows, unless they are empty."""
        by_row = {self.rows[line]: texts for line, texts in texts_by_line.items() if line < len(self.rows)}
        beyond = (texts for line, texts in sorted(texts_by_line.items()) if line >= len(self.rows))
        added = (texts for texts in beyond if any(map(str.strip, texts.values())))
        return by_row | dict(enumerate(added, len(self.contents.job.parts)))

    def fill(self, texts_by_line: Mapping[int, Texts], description: str) -> bool:
        by_row = self.texts_by_row(texts_by_line)
        rows = self.rows + [row for row in by_row if row >= len(self.contents.job.parts)]
        return self._edit(lambda job: part_edits.fill_cells(job, by_row), description, rows)

    def insert_lines(self, line: int, count: int) -> bool:
        before = self.rows[line] if line < len(self.rows) else len(self.contents.job.parts)
        rows = [row + count if row >= before else row for row in self.rows]
        rows[line:line] = range(before, before + count)
        return self._edit(lambda job: part_edits.insert_rows(job, before, count), "insert rows", rows)

    def remove_lines(self, lines: Iterable[int]) -> bool:
        gone = self.rows_at(lines)
        in_order = sorted(gone)
        rows = [row - bisect_left(in_order, row) for row in self.rows if row not in gone]
        return self._edit(lambda job: part_edits.remove_rows(job, gone), "remove rows", rows)

    def _edit(self, make: Callable[[Job], Job], description: str, rows: list[int]) -> bool:
        self._rows_after_edit = rows
        try:
            return self.document.change(make, description)
        finally:
            self._rows_after_edit = None

    # Following the document

    def _start_afresh(self) -> None:
        self.beginResetModel()
        self.contents, self.order, self.rows, self._line_count = Contents(), RowOrder(), [], 1
        self._cells.clear()
        self.endResetModel()

    def _follow_job(self) -> None:
        before, job = self.contents.job, self.document.job or Job()
        self.contents.take_job(job)
        if job.panel != before.panel:
            self.headerDataChanged.emit(_HORIZONTAL, POSITIONS["per_board"], POSITIONS["per_board"])
        if job.parts is before.parts and _shown_of(job) == _shown_of(before):
            return
        if self.order.only and len(job.parts) != len(before.parts):  # those were the old rows' numbers
            self.order = replace(self.order, only=())
            self._show_rows(self.order.rows(job.parts, self.contents.results))
        elif self._rows_after_edit is not None:
            self._show_rows(self._rows_after_edit)
        elif [part.skip for part in job.parts] == [part.skip for part in before.parts]:
            self._show_rows(self.rows)
        else:
            self._show_rows(self.order.rows(job.parts, self.contents.results))
        self.parts_changed.emit()

    def _show_rows(self, rows: list[int]) -> None:
        """Lines come and go at the end, so the cursor and the scroll position stay where they are."""
        self.rows = rows
        self._cells.clear()
        count = len(rows) + 1
        if count > self._line_count:
            self.beginInsertRows(_ROOT, self._line_count, count - 1)
            self._line_count = count
            self.endInsertRows()
        elif count < self._line_count:
            self.beginRemoveRows(_ROOT, count, self._line_count - 1)
            self._line_count = count
            self.endRemoveRows()
        self.repaint_all()

    def _cell(self, place: Place) -> tuple[Cell, Look]:
        if place not in self._cells:
            cell = self.contents.cell(self.row_at(place[0]), COLUMNS[place[1]])
            self._cells[place] = cell, look_of(cell)
        return self._cells[place]

    def _repaint_parts(self, names: set[str]) -> None:
        parts = self.contents.job.parts
        if lines := {line for line, row in enumerate(self.rows) if parts[row].name in names}:
            self._cells = {place: cell for place, cell in self._cells.items() if place[0] not in lines}
            self.dataChanged.emit(self.index(min(lines), 0), self.index(max(lines), len(COLUMNS) - 1))

    def _repaint_results(self) -> None:
        first, last = POSITIONS[REELS.name], POSITIONS[LASTS.name]
        self._cells = {place: cell for place, cell in self._cells.items() if not first <= place[1] <= last}
        self.dataChanged.emit(self.index(0, first), self.index(len(self.rows), last))


def _shown_of(job: Job) -> tuple[object, ...]:
    """What the table depends on, besides the parts."""
    return job.protected, job.carriage, job.loaded
