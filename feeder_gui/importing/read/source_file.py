"""A file that is being imported. Its contents decide what it is, since CAD tools also call plain text `.xls`."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import tee
from pathlib import Path

from feeder_gui.files.decoding import DecodedText, decode_text
from feeder_gui.files.disk import read_file
from feeder_gui.importing.read.lists.kicad_list import is_kicad_list, kicad_sheet
from feeder_gui.importing.read.pages.html_sheets import embedded_sheets, html_sheets, is_web_page
from feeder_gui.importing.read.pages.interactive_bom import interactive_sheet, is_interactive_bom
from feeder_gui.importing.read.pages.markdown import is_markdown, markdown_sheets
from feeder_gui.importing.read.pages.rst_sheets import rst_sheets
from feeder_gui.importing.read.raw_sheet import Row, Sheet
from feeder_gui.importing.read.text_sheet import heads_with_semicolons, text_sheet
from feeder_gui.importing.read.workbooks.workbook_kinds import is_workbook, read_sheets
from feeder_gui.model.errors import InputError
from feeder_gui.model.progress import Progress, unwatched

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".fods", ".htm", ".html", ".md")
_HEAD_CHARACTERS = 20_000
_LONGEST_PASTED = 300


class SourceFile:
    """Whoever asks, each sheet is read once. Errors after the opening give the cause without the file's name."""

    def __init__(self, path: Path, progress: Progress = unwatched) -> None:
        self.path, self.progress = path, progress
        self.data = read_file(path)
        self._sheets = self._read()

    @cached_property
    def decoded(self) -> DecodedText:
        """Empty for a workbook."""
        return DecodedText("", "") if is_workbook(self.data) else decode_text(self.data)

    @cached_property
    def head(self) -> str:
        """Enough of the text to tell its format by."""
        return self.decoded.text[:_HEAD_CHARACTERS].replace("\r", "\n")

    def sheets(self) -> Iterator[Sheet]:
        """A sheet is read only when it is reached."""
        self._sheets, unread = tee(self._sheets)
        return unread

    def _read(self) -> Iterator[Sheet]:
        if is_workbook(self.data):
            yield from (_split_if_one_column(sheet, self.progress) for sheet in read_sheets(self.data, self.progress))
        else:
            text, encoding = self.decoded
            yield from (sheet._replace(guessed_encoding=encoding) for sheet in _text_sheets(text, self.progress))


def _text_sheets(text: str, progress: Progress) -> Iterable[Sheet]:
    if is_web_page(text):
        return [interactive_sheet(text, progress)] if is_interactive_bom(text) else html_sheets(text, progress)
    if is_kicad_list(text):
        return [kicad_sheet(text, progress)]
    sheets = [*embedded_sheets(text, progress), *(markdown_sheets(text, progress) if is_markdown(text) else ())]
    sheets += rst_sheets(text, progress)
    named = [sheet._replace(name=f"Table {number}") for number, sheet in enumerate(sheets, 1)]
    return named if len(sheets) > 1 else sheets or [text_sheet(text, progress)]


def _split_if_one_column(sheet: Sheet, progress: Progress) -> Sheet:
    """Excel puts each line of a file into one cell when it expects another separator."""
    sheet = _uncut(sheet)
    if not sheet.rows or (any(any(row.cells[1:]) for row in sheet.rows) and not _has_whole_lines(sheet)):
        return sheet
    lines = [""] * sheet.rows[-1].number
    width = max(len(row.cells[0][:_LONGEST_PASTED]) for row in sheet.rows)
    for row in sheet.rows:
        added = "  ".join(filter(None, row.cells[1:]))
        lines[row.number - 1] = (f"{row.cells[0]:{width}}  {added}" if added else row.cells[0]).replace("\n", " ")
    try:
        split = text_sheet("\n".join(lines), progress)
    except InputError:
        return sheet
    rows = {row.number: row for row in split.rows}
    whole = [rows[number] for (number, _), left in sheet.struck.items() if not left and number in rows]
    struck = {(row.number, column): "" for row in whole for column, cell in enumerate(row.cells) if cell}
    return split._replace(
        name=sheet.name, hidden=sheet.hidden, hidden_rows=sheet.hidden_rows, struck=struck, tints=sheet.tints
    )


def _uncut(sheet: Sheet) -> Sheet:
    """Where that separator is the comma, it has also cut the lines at each comma that they hold."""
    first = sheet.rows[0].cells if sheet.rows else []
    if len(first) != 1 or not heads_with_semicolons(first[0]):
        return sheet
    return sheet._replace(rows=[Row(row.number, [",".join(row.cells)]) for row in sheet.rows])


def _has_whole_lines(sheet: Sheet) -> bool:
    """A printed list was pasted into the first column, and notes were added beside it."""
    sample = sheet.rows[:100]
    gapped = sum(len(re.findall(r"\S {3,}(?=\S)", row.cells[0][:_LONGEST_PASTED])) > 1 for row in sample)
    return gapped > 0.7 * len(sample) > 2
