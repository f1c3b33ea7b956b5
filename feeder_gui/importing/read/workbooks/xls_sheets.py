"""Excel 97 to 2003 workbooks, and older ones. They keep every formula's result, so none is uncalculated."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from feeder_gui.importing.read.raw_sheet import MAX_SHEETS, Sheet
from feeder_gui.importing.read.sheet_builder import Budget, Cell, SheetBuilder, number_cell, runs_cell
from feeder_gui.importing.read.tints import Tints, tints_of, with_runs
from feeder_gui.model.limits import check_limit

_BYTES = "latin_1"
_SOLID = 1  # of the patterns that fill a cell
_FIRST_WITH_UNICODE = 80  # Excel 97, as xlrd numbers the versions


def xls_sheets(data: bytes, budget: Budget) -> Iterator[Sheet]:
    import xlrd

    options = {"logfile": io.StringIO(), "on_demand": True, "ragged_rows": True, "formatting_info": True}
    # Old workbooks keep text as bytes, and xlrd would give up on a single one that their code page lacks.
    options["encoding_override"] = _BYTES
    with xlrd.open_workbook(file_contents=data, ignore_workbook_corruption=True, **options) as book:
        check_limit(book.nsheets, MAX_SHEETS, "sheets")
        tints = {at: _tints(book, style) for at, style in enumerate(book.xf_list)}
        for index in range(book.nsheets):
            yield _sheet(book.sheet_by_index(index), SheetBuilder(budget), tints)
            book.unload_sheet(index)


def _sheet(sheet: Any, builder: SheetBuilder, tints: dict[int, Tints]) -> Sheet:
    for row in range(sheet.nrows):
        for column, value in enumerate(sheet.row_values(row)):
            inks = [
                (text, None if font is None else _ink(sheet.book, font)) for text, font in _runs(sheet, row, column)
            ]
            builder.tint(row + 1, column, with_runs(tints.get(sheet.cell_xf_index(row, column), ()), inks))
            if value != "":
                builder.put(row + 1, column, _cell(sheet, row, column))
    for row in (row for row, info in sheet.rowinfo_map.items() if info.hidden):
        builder.hide_rows(range(row + 1, row + 2))
    for column in (column for column, info in sheet.colinfo_map.items() if info.hidden or not info.width):
        builder.hide_columns(range(column, column + 1))
    for first_row, end_row, first_column, end_column in sheet.merged_cells:
        builder.merge(range(first_row + 1, end_row + 1), range(first_column, end_column))
    for (row, _), note in sheet.cell_note_map.items():
        builder.comment(row + 1, _decoded(sheet.book, note.text))
    return builder.sheet(_decoded(sheet.book, sheet.name), bool(sheet.visibility))


def _cell(sheet: Any, row: int, column: int) -> Cell:
    import xlrd

    book, source = sheet.book, sheet.cell(row, column)
    style = book.xf_list[source.xf_index] if source.xf_index < len(book.xf_list) else None
    struck = style is not None and _is_struck(book, style.font_index)
    if isinstance(source.value, str):  # xlrd calls a number text too, where an Excel 4 file lacks its format
        runs = _runs(sheet, row, column) or [(_decoded(book, source.value), None)]
        return runs_cell([(text, struck if font is None else _is_struck(book, font)) for text, font in runs])
    if source.ctype == xlrd.XL_CELL_ERROR:
        cell = Cell(str(xlrd.error_text_from_code.get(source.value, "#N/A")))
    elif source.ctype == xlrd.XL_CELL_BOOLEAN:
        cell = Cell("yes" if source.value else "no")
    else:
        number_format = book.format_map.get(style.format_key) if style else None
        pattern = _decoded(book, (number_format and number_format.format_str) or "")
        cell = number_cell(source.value, pattern, bool(book.datemode))
    return cell._replace(unstruck="") if struck else cell


def _runs(sheet: Any, row: int, column: int) -> list[tuple[str, int | None]]:
    """Each with its font, or with None for the cell's. Empty for a text that is all in one."""
    if not (fonts := sheet.rich_text_runlist_map.get((row, column))):
        return []
    text = str(sheet.cell_value(row, column))
    starts = pairwise([(0, None), *fonts, (len(text), None)])
    return [(_decoded(sheet.book, text[start:end]), font) for (start, font), (end, _) in starts]


def _tints(book: Any, style: Any) -> Tints:
    ground = style.background.pattern_colour_index if style.background.fill_pattern == _SOLID else None
    return tints_of(_ink(book, style.font_index), _colour(book, ground))


def _ink(book: Any, font: int) -> str:
    return _colour(book, book.font_list[font].colour_index) if font < len(book.font_list) else ""


def _colour(book: Any, index: int | None) -> str:
    return bytes(book.colour_map.get(index) or ()).hex()


def _is_struck(book: Any, font: int) -> bool:
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _decoded(book: Any, text: str) -> str:
    from xlrd.biffh import encoding_from_codepage

    if book.biff_version >= _FIRST_WITH_UNICODE or text.isascii():
        return text.encode(errors="replace").decode()
    data = text.encode(_BYTES, errors="replace")
    try:
        return data.decode(encoding_from_codepage.get(book.codepage, f"cp{book.codepage}"), errors="replace")
    except LookupError:  # it names none
        return data.decode("cp1252", errors="replace")
