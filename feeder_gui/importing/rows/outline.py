"""Lists in outline form: a value is typed once, and the rows under it give only their designators."""

from itertools import pairwise

from feeder_gui.importing.asking.topics import AS_ABOVE
from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.one_designator import is_usual, letters_of
from feeder_gui.importing.cell_texts.section_titles import described_by, is_title
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.row_cells import Cells

_SAMPLE_ROWS = 1000
_GROUPED = 0.6  # of the rows, at most, start a group
_HABIT = 0.2  # of the rows. Fewer blank ones are more likely unfinished than meant as dittos


def _group_column(table: Table) -> int | None:
    """The first column, where it gives a case or a kind of part at the top of each group, and nothing below."""
    first = next((column for column in table.sample if column.fill), None)
    if not first or not first.cells[0] or first.fill > _GROUPED or table.roles[first.index] not in ("", Role.PACKAGE):
        return None
    return first.index if first.share(_names_a_group) > 0.5 else None


def _names_a_group(cell: str) -> bool:
    return is_standard(cell) or any(described_by(cell)) or is_title(cell) or kind_of("", cell) is not PartKind.UNKNOWN


class Outline:
    def __init__(self, cells: Cells, ledger: Ledger) -> None:
        self._cells, self._table, self._ask = cells, cells.table, ledger.ask
        self._naming = sorted(at for role in (*NAMING_ROLES, Role.PACKAGE) for at in cells.columns[role])
        self._outer = [*cells.columns[Role.PACKAGE], *cells.columns[Role.SURFACE_MOUNT]]
        self._carried = {*self._naming, *self._outer, *cells.columns[Role.RATING], *cells.columns[""]}
        sample = self._table.body[:_SAMPLE_ROWS] if self._table.is_bom and not self._table.is_ours else []
        blank = sum(bool(self._letters(row)) and self._adds_nothing(row, above) for above, row in pairwise(sample))
        self._is_outline = blank >= max(2, _HABIT * len(sample))
        self._group = _group_column(self._table) if sample and not self._table.lists_designators else None

    def filled(self, row: Row, above: Row) -> Row:
        """A row with a name of its own takes only the package that stands to the left of that name."""
        if self._group is not None and not row.cell(self._group).strip() and row.cells[self._group + 1 :]:
            return row.with_cell(self._group, above.cell(self._group))
        if not self._is_outline or not (letters := self._letters(row)) or letters != self._letters(above):
            return row
        first = next((at for at in self._naming if row.cell(at).strip()), 0)
        columns = self._carried if self._adds_nothing(row, above) else {at for at in self._outer if at < first}
        blanks = {at for at in columns if above.cell(at).strip() and not row.cell(at).strip()}
        if blanks.isdisjoint(self._naming) or self._ask(AS_ABOVE, Place(self._table, row.number), "cells are blank"):
            return row
        width = max(len(row.cells), len(above.cells))
        return Row(row.number, [(above if at in blanks else row).cell(at) for at in range(width)])

    def _adds_nothing(self, row: Row, above: Row) -> bool:
        return all(
            not row.cell(at).strip() or (at not in self._naming and row.cell(at) == above.cell(at))
            for at in self._carried
        )

    def _letters(self, row: Row) -> str:
        first = self._cells.first(row, Role.DESIGNATORS).replace(",", " ").partition(" ")[0]
        return letters_of(first) if is_usual(first) else ""
