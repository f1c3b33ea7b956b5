"""Reel data from a stock spreadsheet, for the parts library."""

from pathlib import Path
from typing import Any, NamedTuple

from feeder_gui.files.library.parts_library import LIBRARY_FIELDS, LIST_FIELDS, LibraryPart, library_key
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder, is_rounded_by_excel
from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.cell_texts.values import has_digit
from feeder_gui.importing.columns.file_tables import load_tables
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.model.errors import InputError
from feeder_gui.model.guesses import guessed_fields
from feeder_gui.model.job import Part
from feeder_gui.model.progress import Progress, unwatched
from feeder_gui.model.schema.field import quoted

MAX_STOCK_ROWS = 50_000
_NUMBERS = (Role.NUMBER, Role.SUPPLIER_NUMBER)


class Stock(NamedTuple):
    parts: list[LibraryPart]
    problems: list[str]  # the rows that were passed over, each with its cause


def read_stock(path: Path, progress: Progress = unwatched) -> Stock:
    """A part is entered under each of its numbers, since a BOM may give the maker's or the supplier's."""
    table = _stock_table(path, progress)
    cells, ledger = Cells(table), Ledger()
    found: dict[str, tuple[LibraryPart, int]] = {}
    disputed = set()
    for row in table.body:
        if _is_total(cells, row):
            continue
        place = Place(table, row.number)
        try:
            names, values = _names(cells, row), _values(cells, row)
            if values and not names:
                raise InputError("reel data without a part number")
        except InputError as error:
            ledger.doubt(place, "rows that cannot be read", f"{str(error).removeprefix(f'{place}: ')}.")
            continue
        for name in names if values else ():
            part, first_row = found.setdefault(library_key(name), (LibraryPart(name, dict(values)), row.number))
            if not _merge(part.values, values):
                disputed.add(library_key(name))
                ledger.doubt(place, "rows that disagree", f"{quoted(name)} has other reel data in row {first_row}.")
    parts = [part for key, (part, _) in found.items() if key not in disputed]
    return Stock(parts, [str(remark) for remark in ledger.remarks()])


def _stock_table(path: Path, progress: Progress) -> Table:
    tables = sorted(load_tables(path, progress), key=lambda table: not table.used)
    table = next((t for t in tables if t.has(*LIBRARY_FIELDS) and t.has(*_NUMBERS, Role.VALUE)), None)
    if table is None:
        raise InputError(f"{path.name}: a stock list needs the heading Part, and one such as Reel size or Tape width")
    if len(table.body) > MAX_STOCK_ROWS:
        raise InputError(f"{table.label}: {len(table.body):,} rows of stock: the limit is {MAX_STOCK_ROWS:,}")
    return table


def _is_total(cells: Cells, row: Row) -> bool:
    """Its label stands in place of the part's name, or anywhere in a row without one. An exported job has none."""
    name = next(filter(None, (cells.telling(row, role) for role in (*_NUMBERS, Role.VALUE))), "")
    labels = [name] if name else [cell.strip() for cell in row.cells]
    return not cells.table.is_exported and any(says_total(label) and not has_digit(label) for label in labels)


def _names(cells: Cells, row: Row) -> list[str]:
    roles = _NUMBERS if cells.table.has(*_NUMBERS) else (Role.VALUE,)
    names = [c for role in roles for c in cells.all(row, role) if not is_placeholder(c)]
    if rounded := next(filter(is_rounded_by_excel, names), None):
        raise InputError(f"Excel has rounded the part number to {rounded}")
    return names


def _values(cells: Cells, row: Row) -> dict[str, Any]:
    if cells.has_spilled(row):
        raise InputError("more cells than there are headings")
    values = {name: cells.field_value(row, name) for name in LIBRARY_FIELDS}
    unsure = _guesses(cells, row)
    if cells.table.is_exported and cells.table.has("tape_mm"):  # its widths are those of the job's machine
        unsure |= {"width"}
    told = {name: value for name, value in values.items() if value or (value == 0 and name != "reel_size")}
    return {name: value for name, value in told.items() if name not in unsure}


def _guesses(cells: Cells, row: Row) -> frozenset[str]:
    """An exported job's guesses are no facts."""
    estimated, guessed = cells.field_value(row, "estimated"), cells.field_value(row, "guessed")
    return guessed_fields(Part("", None, None, estimated=bool(estimated), guessed=guessed or ()))


def _merge(known: dict[str, Any], values: dict[str, Any]) -> bool:
    """False if they disagree. Lists are joined."""
    for name in values.keys() & LIST_FIELDS:
        known[name] = tuple(dict.fromkeys((*known.get(name, ()), *values[name])))
    return all(known.setdefault(name, value) == value for name, value in values.items() if name not in LIST_FIELDS)
