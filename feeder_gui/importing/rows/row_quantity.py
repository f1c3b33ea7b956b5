"""A row's quantity, which may carry a unit, a remark or a mark."""

import re

from feeder_gui.importing.cell_texts.counts import whole_number, without_unit
from feeder_gui.importing.cell_texts.not_fitted import clear_mark, is_mark, short_mark
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.model import limits

_RANGE = re.compile(r"([1-9]\d\d?) ?[-–~] ?[1-9]\d\d?")  # "66-69" keys. Longer figures are a part number
_PARTLY = re.compile(r"(\d{1,4}) ?\((\+?) ?(\d{1,4}) ?[x×]? (\D{2,20})\)")  # "3 (1 DNP)", "2 (+1 DNP)"


class QuantityReader:
    def __init__(self, cells: Cells, sample: list[Row], ledger: Ledger) -> None:
        self._cells, self._table, self._ledger = cells, cells.table, ledger
        self._three_decimals = self._has_three_decimals(sample)

    def _has_three_decimals(self, sample: list[Row]) -> bool:
        """Stock systems write 2 as 2.000. No board takes thousands of every part."""
        cells = [without_unit(cell) for row in sample if (cell := self._cells.plain(row, Role.QUANTITY))[:1].isdigit()]
        whole = [cell for cell in cells if re.fullmatch(r"\d+[.,]000", cell)]
        if len(whole) < 2 or not all(re.match(r"\d+[.,]\d{3}(?!\d)", cell) for cell in cells):
            return False
        self._ledger.warn(f"{self._table.label}: quantities such as {whole[0]} were read as {whole[0][:-4]}.")
        return True

    def read(self, row: Row) -> tuple[int | None, bool]:
        """With whether the cell says that the part is not fitted."""
        if not self._cells.columns[Role.QUANTITY]:
            return (1 if self._table.one_each else None), False
        cell, of_a_variant = self._cells.plain(row, Role.QUANTITY), self._table.variant and not self._table.own_sheet
        if of_a_variant and is_placeholder(cell) and "0" not in cell:
            return None, not self._cells.formula(row, Role.QUANTITY)
        quantity = whole_number(re.sub(r"(?<=\d[.,]\d{3})(?!\d)", "0", cell) if self._three_decimals else cell)
        if quantity is not None and quantity <= limits.MAX_COUNT:
            return quantity, quantity == 0
        if quantity and self._table.lists_designators and not self._table.is_ours and not self._cells.listing(row):
            return None, False  # an order number, in a list of other things below
        if (some := _PARTLY.fullmatch(cell)) and is_mark(some[4]):
            fitted = int(some[1]) - (0 if some[2] else int(some[3]))
            return (fitted, False) if fitted > 0 else (int(some[1]), True)
        if clear_mark(cell[:100]) or (short_mark(cell[:100]) and not is_placeholder(cell)):
            return whole_number(cell.split()[0]), True
        if quantity is None and not self._table.is_ours:
            remarked = re.match(r"(\d{1,6}) ?(?:\((?:\D*$|.*(?:spare|extra))|\*+$)", cell)  # "2 (1 spare)"
            remarked = remarked or (_RANGE.fullmatch(cell) if self._cells.listing(row) else None)
            return (int(remarked[1]) if remarked else None), False
        return self._cells.field_value(row, Role.QUANTITY), False
