"""Office Open XML workbooks, Transitional and Strict.

No library is used: openpyxl cannot open Strict files, and when it streams it gives no hidden or merged cells.
"""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from xml.etree.ElementTree import Element

from feeder_gui.importing.read.formulas import address_of
from feeder_gui.importing.read.raw_sheet import MAX_SHEETS, Address, Sheet
from feeder_gui.importing.read.sheet_builder import Budget, Cell, SheetBuilder, number_cell, runs_cell
from feeder_gui.importing.read.tints import Tints, with_runs
from feeder_gui.importing.read.workbooks.xlsx_styles import Palette, Style, cell_styles, is_on, is_struck
from feeder_gui.importing.read.workbooks.zip_members import DAMAGED, Archive
from feeder_gui.importing.read.xml_stream import XmlReader
from feeder_gui.model.errors import InputError
from feeder_gui.model.limits import check_limit

_ESCAPED = re.compile(r"_x(00[01][0-9A-F]|005F)_")
_SHARED = ("sharedStrings", "styles", "theme")

Runs = list[tuple[str, bool | None]]  # None where a run is struck out only if its cell is


def xlsx_sheets(archive: Archive, xml: XmlReader, budget: Budget) -> Iterator[Sheet]:
    book_path = next((path for kind, path in _links(archive, xml, "").values() if kind == "officeDocument"), "")
    if not book_path.endswith(".xml"):
        raise InputError("not an .xlsx workbook: save it as .xlsx or .csv")
    book = xml.tree(archive.read(book_path))
    if book.tag != "workbook":
        raise InputError("not a workbook but another kind of document: save the table as .xlsx or .csv")
    links, entries = _links(archive, xml, book_path), book.findall("sheets/sheet")
    check_limit(len(entries), MAX_SHEETS, "sheets")
    parts = {
        kind: archive.read(path) for kind, path in dict(links.values()).items() if kind in _SHARED and path in archive
    }
    cells = _CellReader(book, parts, xml)
    for entry in entries:
        kind, path = links[entry.get("id", "")]
        if kind == "worksheet":
            builder = SheetBuilder(budget)
            _fill(builder, xml.elements(archive.read(path), ("c",)), cells)
            for row, text in _comments(archive, xml, path):
                builder.comment(row, text)
            yield builder.sheet(entry.get("name", ""), entry.get("state", "visible") != "visible")


def _links(archive: Archive, xml: XmlReader, source: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that `source` refers to, by its id."""
    folder, name = posixpath.split(source)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    return {
        link.get("Id", ""): (
            link.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))).lstrip("/"),
        )
        for link in (xml.tree(archive.read(listing)) if listing in archive else ())
    }


def _comments(archive: Archive, xml: XmlReader, sheet: str) -> Iterator[tuple[int, str]]:
    """Excel keeps a copy of each threaded comment among these."""
    path = dict(_links(archive, xml, sheet).values()).get("comments", "")
    for comment in xml.elements(archive.read(path), ("comment",)) if path in archive else ():
        if comment.tag == "comment" and (address := address_of(comment.get("ref", ""))):
            yield address[0], "".join(piece.text or "" for piece in comment.iter("t"))


def _runs(string: Element) -> Runs:
    """Without the readings that Japanese Excel keeps beside a text."""
    runs: Runs = []
    for piece in string:
        if piece.tag == "t":
            runs.append((_unescaped(piece.text or ""), None))
        elif piece.tag == "r":
            font = piece.find("rPr")
            runs.append((_unescaped(piece.findtext("t", "")), None if font is None else is_struck(font)))
    return runs


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x00" in text else text


def _colour_scheme(parts: dict[str, bytes], xml: XmlReader) -> Element:
    """A workbook whose theme is damaged has lost only some colours."""
    with suppress(InputError):
        for element in xml.elements(parts.get("theme", b""), ("clrScheme",)):
            if element.tag == "clrScheme":
                return element
    return Element("clrScheme")


class _CellReader:
    def __init__(self, book: Element, parts: dict[str, bytes], xml: XmlReader) -> None:
        styles = xml.tree(parts["styles"]) if "styles" in parts else Element("styleSheet")
        self._palette = Palette(styles, _colour_scheme(parts, xml))
        self._styles = cell_styles(styles, self._palette)
        self._strings: list[Runs] = []
        self._inks: dict[str | None, list[tuple[str, str | None]]] = {}  # of the strings that are in runs, by index
        for string in xml.elements(parts["sharedStrings"], ("si",)) if "sharedStrings" in parts else ():
            if string.tag == "si":
                if inks := self._palette.runs(string):
                    self._inks[str(len(self._strings))] = inks
                self._strings.append(_runs(string))
        self._texts: dict[tuple[int, bool], Cell] = {}
        self._from_1904 = any(is_on(setting.get("date1904")) for setting in book.iterfind("workbookPr"))
        # Programs that cannot calculate ask Excel to, and meanwhile leave 0 for every result.
        self._zeros_are_blanks = any(is_on(setting.get("fullCalcOnLoad")) for setting in book.iterfind("calcPr"))

    def style(self, element: Element) -> Style:
        return self._styles.get(element.get("s", "0")) or Style()

    def tints(self, element: Element, style: Style) -> Tints:
        if (inline := element.find("is")) is not None:
            return with_runs(style.tints, self._palette.runs(inline))
        inks = self._inks.get(element.findtext("v")) if element.get("t") == "s" else None
        return with_runs(style.tints, inks) if inks else style.tints

    def cell(self, element: Element, style: Style) -> Cell:
        kind = element.get("t", "n")
        if kind == "inlineStr":
            return _text_cell([run for string in element.iterfind("is") for run in _runs(string)], style.struck)
        value, formula = element.findtext("v"), element.findtext("f")
        if kind == "s" and value:
            return self._shared_text(int(value), style.struck)
        if formula is not None and self._lacks_result(value, kind):
            cell = Cell("", number_format=style.number_format, formula=f"={formula}")
        else:
            cell = self._plain_cell(value or "", kind, style.number_format)
        return cell._replace(unstruck="") if style.struck else cell

    def _lacks_result(self, value: str | None, kind: str) -> bool:
        return value is None or (value == "" and kind != "str") or (value == "0" and self._zeros_are_blanks)

    def _shared_text(self, index: int, struck: bool) -> Cell:
        if (index, struck) not in self._texts:
            if not 0 <= index < len(self._strings):
                raise InputError(DAMAGED)
            self._texts[index, struck] = _text_cell(self._strings[index], struck)
        return self._texts[index, struck]

    def _plain_cell(self, value: str, kind: str, number_format: str) -> Cell:
        if kind == "b":
            return Cell("yes" if is_on(value) else "no")
        if kind != "n" or not value.strip():
            return Cell(value.partition("T")[0] if kind == "d" else _unescaped(value))
        number = int(value) if value.isdigit() and len(value) < 30 else float(value)
        return number_cell(number, number_format, self._from_1904)


def _text_cell(runs: Runs, cell_struck: bool) -> Cell:
    return runs_cell([(text, cell_struck if struck is None else struck) for text, struck in runs])


def _fill(builder: SheetBuilder, elements: Iterator[Element], cells: _CellReader) -> None:
    """Rows and cells need not give their places: then each follows the last."""
    row, column = 0, -1
    for element in elements:
        if element.tag == "c":
            row, column = _address(reference) if (reference := element.get("r")) else (row, column + 1)
            builder.tint(row, column, cells.tints(element, style := cells.style(element)))
            if len(element):
                builder.put(row, column, cells.cell(element, style))
        elif element.tag == "row":
            row, column = int(element.get("r") or row + 1), -1
            if is_on(element.get("hidden")) or element.get("ht") == "0":
                builder.hide_rows(range(row, row + 1))
        elif element.tag == "col" and (is_on(element.get("hidden")) or element.get("width") == "0"):
            builder.hide_columns(range(int(element.get("min", 1)) - 1, int(element.get("max", 0))))
        elif element.tag == "mergeCell":
            start, _, end = element.get("ref", "").partition(":")
            if (first := address_of(start)) and (last := address_of(end)):
                builder.merge(range(first[0], last[0] + 1), range(first[1], last[1] + 1))


def _address(reference: str) -> Address:
    if (address := address_of(reference)) is None:
        raise InputError(DAMAGED)
    return address
