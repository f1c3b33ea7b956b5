"""What the sheets that are not read say about leaving parts off."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from feeder_gui.importing.cell_texts.not_fitted import clear_mark, is_mark
from feeder_gui.importing.columns.column_profile import is_listing
from feeder_gui.importing.columns.file_tables import is_history
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.model.part_names import tidy

_MOST_ROWS, _LONGEST_NOTE = 1000, 500
_FEW_ROWS = 3  # too few to be a table, though the commas of a sentence may have made one


def with_notes_of_others(used: Sequence[Table], tables: Sequence[Table]) -> list[Table]:
    others = [table for table in tables if table not in used and not table.sheet.hidden and not is_history(table)]
    return [_with_notes(table, [other for other in others if other.path == table.path]) for table in used]


def _with_notes(table: Table, others: list[Table]) -> Table:
    legends = tuple(
        one.sheet.legend(row, text)._replace(sheet=one.sheet.name) for one in others for row, text in _notes(one)
    )
    return replace(table, notes=legends) if legends else table


def _notes(table: Table) -> Iterator[tuple[int, str]]:
    """Each after its row. A sheet that is named "DNP" says so of every designator on it."""
    name = table.sheet.name
    marked = clear_mark(name) or is_mark(name)
    for row in table.sheet.rows[:_MOST_ROWS]:
        cells = [cell for cell in (tidy(cell[:_LONGEST_NOTE]) for cell in row.cells) if cell]
        if marked and (listing := next(filter(is_listing, cells), "")):
            yield row.number, f"{name}: {listing}"
        elif len(cells) == 1 or len(table.body) < _FEW_ROWS or not (table.counts_parts and table.names_parts):
            yield row.number, " ".join(cells)[:_LONGEST_NOTE]
