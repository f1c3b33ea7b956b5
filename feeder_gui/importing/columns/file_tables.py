"""From a file to its tables."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from feeder_gui.importing.cell_texts.not_fitted import clear_mark
from feeder_gui.importing.cell_texts.sides import side_in_title
from feeder_gui.importing.columns.corrections import as_remembered
from feeder_gui.importing.columns.headed_table import Table, find_table
from feeder_gui.importing.columns.list_table import as_free_list, as_records
from feeder_gui.importing.columns.reshaping.listed_in_names import with_own_designators
from feeder_gui.importing.columns.reshaping.side_legend import with_legend_lifted
from feeder_gui.importing.columns.reshaping.turned_sheets import with_a_part_to_a_row
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.columns.sheet_sections import tables_in
from feeder_gui.importing.read.source_file import SourceFile
from feeder_gui.model.errors import InputError
from feeder_gui.model.progress import Progress, unwatched

_ASIDE = re.compile(r"(?<![a-z])(?:change(?:s|log)?|history|revisions?|old|obsolete|spares?|backup)(?![a-z])", re.I)


def load_tables(path: Path, progress: Progress = unwatched) -> list[Table]:
    return tables_of(SourceFile(path, progress))


def tables_of(source: SourceFile) -> list[Table]:
    """One for each sheet that holds anything, with `used` set on the likeliest."""
    try:
        tables = [_parted(as_remembered(table)) for table in _tables(source)]
        if not tables:
            raise InputError("the file is empty")
        best = max(tables, key=_likelihood)
        if listed := as_records(source, best) or as_free_list(source, best):
            return [as_remembered(listed)]
    except InputError as error:
        raise InputError(f"{source.path.name}: {error}") from None
    tables = [_with_roles_of(best, table) for table in tables]
    return [replace(table, used=table == best or _is_other_side(table, best)) for table in tables]


def is_aside(table: Table) -> bool:
    """Its owner has hidden it, or named it as something other than the board's parts."""
    return table.sheet.hidden or is_history(table) or bool(clear_mark(table.sheet.name))


def is_history(table: Table) -> bool:
    return bool(_ASIDE.search(table.sheet.name))


def _tables(source: SourceFile) -> Iterator[Table]:
    for sheet in (with_a_part_to_a_row(with_legend_lifted(sheet)) for sheet in source.sheets() if sheet.rows):
        if (table := find_table(source.path, sheet)).is_exported:
            yield table
            return  # the later sheets hold the plan, which can be very long
        sections = tables_in(sheet)
        yield from [find_table(source.path, section) for section in sections] if len(sections) > 1 else [table]


def _parted(table: Table) -> Table:
    """With a further heading it has corrections of its own."""
    return table if (parted := with_own_designators(table)) is table else as_remembered(parted)


def _with_roles_of(best: Table, table: Table) -> Table:
    """A short sheet may not show that a column lists designators, where a longer one with its headings does."""
    alike = table.headings == best.headings and any(table.headings) and not table.has(Role.DESIGNATORS)
    return replace(table, roles=best.roles) if alike and best.has(Role.DESIGNATORS) else table


def _likelihood(table: Table) -> tuple[bool, ...]:
    """Of equals, `max` takes the first sheet."""
    stocked = table.has(Role.REEL_SIZE)
    usable = bool(table.body) and table.names_parts and (table.counts_parts or stocked)
    listings = [table.sample[column] for column in table.columns(Role.DESIGNATORS) if table.sample]
    listed = stocked or any(column.fill and (column.heading or len(column.tally) > 2) for column in listings)
    return table.is_exported, usable, table.counts_parts, not is_aside(table), listed, len(table.body) > 2


def _is_other_side(table: Table, best: Table) -> bool:
    sides = {side_in_title(table.sheet.name), side_in_title(best.sheet.name)}
    return len(sides - {""}) == 2 and table.roles == best.roles and not table.sheet.hidden
