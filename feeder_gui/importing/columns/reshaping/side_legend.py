"""A legend of colours may stand beside the table, where it would pass for a mark on the rows next to it."""

from collections import Counter

from feeder_gui.importing.cell_texts.colour_words import LAMP, colours_named
from feeder_gui.importing.cell_texts.not_fitted import is_doubtful, speaks_of_a_mark
from feeder_gui.importing.cell_texts.values import has_digit
from feeder_gui.importing.columns.header_row import body_start
from feeder_gui.importing.columns.headings import role_of
from feeder_gui.importing.read.raw_sheet import Legend, Row, Sheet
from feeder_gui.importing.read.tints import Tint
from feeder_gui.model.part_names import tidy

_MOST_CELLS = 12  # more make a column of remarks
_MOST_ROWS = 2000
_LONGEST_READ = 200


def with_legend_lifted(sheet: Sheet) -> Sheet:
    """Its cells leave the rows, and are kept as `legends`."""
    if len(sheet.rows) > _MOST_ROWS or not (start := body_start(sheet.rows)):
        return sheet
    header = sheet.rows[start - 1]
    known = [at for at, cell in enumerate(header.cells) if role_of(cell.strip()) and not _is_legend(sheet, header, at)]
    edge = max(known, default=-1) + 1
    filled = Counter(at for row in sheet.rows for at, cell in enumerate(row.cells) if cell.strip())
    found = [
        (row, at)
        for row in sheet.rows
        for at in range(edge, len(row.cells))
        if filled[at] <= _MOST_CELLS and _is_legend(sheet, row, at)
    ]
    if not edge or not found or len({row.cells[at] for row, at in found}) < len(found):
        return sheet  # a mark that comes twice is its rows' own
    column = found[0][1]
    gap = next((at for at in range(column - 1, edge - 1, -1) if not filled[at]), None)
    if gap is not None and sum(count for at, count in filled.items() if at > gap) <= _MOST_CELLS:
        found = [(row, at) for row in sheet.rows for at in range(gap, len(row.cells)) if row.cells[at].strip()]
    legends = tuple(
        Legend(row.number, tidy(row.cells[at][:_LONGEST_READ]), _shown(sheet, row, at)) for row, at in found
    )
    rows = {row.number: row for row in sheet.rows}
    for row, at in found:
        rows[row.number] = rows[row.number].with_cell(at, "")
    return sheet._replace(rows=[row for row in rows.values() if "".join(row.cells).strip()], legends=legends)


def _is_legend(sheet: Sheet, row: Row, column: int) -> bool:
    """It takes parts off, and names a colour or shows one that the parts of another row have."""
    text = row.cells[column][:_LONGEST_READ].strip()
    if not text or not (speaks_of_a_mark(text) or is_doubtful(text)):
        return False
    if colours_named(text) and not LAMP.search(" ".join(row.cells)[:1000]):
        return True
    shown = _shown(sheet, row, column)
    if row.number == sheet.rows[0].number or not has_digit("".join(row.cells[:column])[:1000]):
        shown -= set(sheet.tints.get(row.number, {}).get(0, ()))  # the colour of the headings
    others = (cells for number, cells in sheet.tints.items() if number != row.number) if shown else ()
    return any(not shown.isdisjoint(tints) for cells in others for at, tints in cells.items() if at < column - 1)


def _shown(sheet: Sheet, row: Row, column: int) -> frozenset[Tint]:
    """Its own colours, or else those of an empty cell next to it."""
    cells = sheet.tints.get(row.number, {})
    own = (cells.get(at, ()) for at in (column, column - 1, column + 1) if at == column or not row.cell(at).strip())
    return frozenset(tint.whole for tint in next(filter(None, own), ()))
