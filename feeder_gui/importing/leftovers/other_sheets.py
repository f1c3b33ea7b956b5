"""What the sheets that are not read say about leaving parts off."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from feeder_gui.importing.cell_texts.not_fitted import clear_mark, is_mark
from feeder_gui.importing.columns.column_profile import is_listing
from feeder_gui.importing.columns.file_tables import is_history
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.field import quoted

_MOST_ROWS, _LONGEST_NOTE = 1000, 500
_FEW_ROWS = 3  # too few to be a table, though the commas of a sentence may have made one


def with_notes_of_others(used: Sequence[Table], tables: Sequence[Table]) -> list[Table]:
    others = [table for table in tables if table not in used and not table.sheet.hidden and not is_history(table)]
    notes = {table: tuple(n for other in others if other.path == table.path for n in _notes(other)) for table in used}
    return [replace(table, notes=notes[table]) if notes[table] else table for table in used]


def _notes(table: Table) -> Iterator[tuple[str, str]]:
    """Each after where it stands. A sheet that is named "DNP" says so of every designator on it."""
    name = table.sheet.name
    marked = clear_mark(name) or is_mark(name)
    for row in table.sheet.rows[:_MOST_ROWS]:
        cells = [cell for cell in (tidy(cell[:_LONGEST_NOTE]) for cell in row.cells) if cell]
        where = f"row {row.number} of {quoted(name)}"
        if marked and (listing := next(filter(is_listing, cells), "")):
            yield where, f"{name}: {listing}"
        elif len(cells) == 1 or len(table.body) < _FEW_ROWS or not (table.counts_parts and table.names_parts):
            yield where, " ".join(cells)[:_LONGEST_NOTE]
