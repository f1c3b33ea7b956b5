"""OpenDocument spreadsheets, zipped or flat. Each cell holds the text that it shows, beside its value.

No library is used: those that give styles and hidden rows load the whole file before any limit can apply.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, Sheet
from feeder_gui.importing.read.sheet_builder import Budget, Cell, SheetBuilder, number_cell, runs_cell
from feeder_gui.importing.read.tints import Tints, tints_of, with_runs
from feeder_gui.importing.read.xml_stream import XmlReader

_WHOLE = ("style", "table-row", "shapes", "dde-links")  # the last two hold tables that are no sheets
_NUMBER_TYPES = ("float", "percentage", "currency")
_BLANKS = {"s": " ", "tab": "\t", "line-break": "\n"}
_ROUNDED = re.compile(r"#+|-?\d(?:[.,]\d+)?E[+-]\d+")  # what a column shows that is too narrow for its number
_REFERENCE = re.compile(r"\[\.([$A-Z0-9]+)(?:(:)\.([$A-Z0-9]+))?\]")
_LONGEST_LINEAGE = 10
_LOOKS = _LINE, _INK, _GROUND = "text-line-through-style", "color", "background-color"


class _Styles:
    def __init__(self) -> None:
        self._parents: dict[str, str] = {}
        self._properties: dict[tuple[str, str], str] = {}
        self._tints: dict[str, Tints] = {}
        self.hidden_tables: set[str] = set()

    def add(self, style: Element) -> None:
        name = style.get("name", "")
        self._parents[name] = style.get("parent-style-name", "")
        for properties in style:
            self._properties |= {(name, key): value for key in _LOOKS if (value := properties.get(key))}
            if properties.tag == "table-properties" and properties.get("display") == "false":
                self.hidden_tables.add(name)

    def is_struck(self, name: str, otherwise: bool = False) -> bool:
        return line != "none" if (line := self._inherited(name, _LINE)) else otherwise

    def cell_tints(self, cell: Element, name: str) -> Tints:
        if name not in self._tints:
            self._tints[name] = tints_of(self._inherited(name, _INK), self._inherited(name, _GROUND))
        if cell.find("p/span") is None:
            return self._tints[name]
        return with_runs(self._tints[name], [run for paragraph in cell.iterfind("p") for run in self._inks(paragraph)])

    def _inks(self, paragraph: Element) -> Iterator[tuple[str, str | None]]:
        yield paragraph.text or "", None
        for span in paragraph:
            yield "".join(span.itertext()), self._inherited(span.get("style-name", ""), _INK) or None
            yield span.tail or "", None

    def _inherited(self, name: str, key: str) -> str:
        for _ in range(_LONGEST_LINEAGE):
            if not name or (name, key) in self._properties:
                break
            name = self._parents.get(name, "")
        return self._properties.get((name, key), "")


def ods_sheets(documents: list[bytes], xml: XmlReader, budget: Budget) -> Iterator[Sheet]:
    """`documents` has the named styles first, where they are apart from the content."""
    styles = _Styles()
    for document in documents:
        elements = xml.elements(document, _WHOLE)
        for element in elements:
            if element.tag == "style":
                styles.add(element)
            elif element.tag == "table":
                budget.count_sheet()
                builder = _Table(SheetBuilder(budget), styles, xml).filled(elements)
                yield builder.sheet(element.get("name", ""), element.get("style-name") in styles.hidden_tables)


class _Table:
    def __init__(self, builder: SheetBuilder, styles: _Styles, xml: XmlReader) -> None:
        self._builder, self._styles, self._xml = builder, styles, xml
        self._row, self._column = 1, 0
        self._column_styles: dict[int, str] = {}

    def filled(self, elements: Iterator[Element]) -> SheetBuilder:
        for element in elements:
            if element.tag == "/table":
                break
            if element.tag == "table-column":
                self._add_columns(element)
            elif element.tag == "table-row":
                self._add_rows(element)
        return self._builder

    def _add_columns(self, element: Element) -> None:
        columns = range(self._column, self._column + _count(element, "number-columns-repeated"))
        self._column = columns.stop
        if element.get("visibility", "visible") != "visible":
            self._builder.hide_columns(columns)
        style = element.get("default-cell-style-name", "")
        self._column_styles |= dict.fromkeys(range(columns.start, min(columns.stop, MAX_COLUMNS)), style)

    def _add_rows(self, element: Element) -> None:
        """Empty rows and cells are repeated up to the sheet's edge, and cost nothing. Filled ones meet the limits."""
        rows = range(self._row, self._row + _count(element, "number-rows-repeated"))
        self._row = rows.stop
        if element.get("visibility", "visible") != "visible":
            self._builder.hide_rows(rows)
        for paragraph in element.iterfind("table-cell/annotation/p"):
            self._builder.comment(rows.start, "".join(paragraph.itertext()))
        end = 0
        for source in element:
            columns = range(end, end := end + _count(source, "number-columns-repeated"))
            style = source.get("style-name") or element.get("default-cell-style-name")
            style = style or self._column_styles.get(columns.start, "")
            self._builder.tint(rows.start, columns.start, self._styles.cell_tints(source, style))
            if source.tag == "table-cell" and (len(source) or "value-type" in source.attrib or source.get("formula")):
                self._add_cells(source, _cell(source, self._styles, self._styles.is_struck(style)), rows, columns)

    def _add_cells(self, source: Element, cell: Cell, rows: range, columns: range) -> None:
        if not cell.text.strip() and not cell.formula:
            return
        self._xml.spend(2 * (len(rows) * len(columns) - 1))  # as if each were written out
        height, width = _count(source, "number-rows-spanned"), _count(source, "number-columns-spanned")
        for row in rows:
            for column in columns:
                self._builder.put(row, column, cell)
                if height * width > 1:
                    self._builder.merge(range(row, row + height), range(column, column + width))


def _count(element: Element, name: str) -> int:
    return max(int(element.get(name, "1")[:12]), 1)


def _cell(source: Element, styles: _Styles, struck: bool) -> Cell:
    runs = [run for p in source.iterfind("p") for run in (("\n", False), *_runs(p, styles, struck))][1:]
    shown, kind = runs_cell(runs), source.get("value-type")
    unstruck = "" if struck and not runs else shown.unstruck
    if kind in _NUMBER_TYPES and (value := source.get("value")):
        number = number_cell(float(value), "0.##########%" if kind == "percentage" else "")
        return number._replace(
            text=number.text if _ROUNDED.fullmatch(shown.text or "#") else shown.text, unstruck=unstruck
        )
    if kind == "boolean":
        return Cell("yes" if source.get("boolean-value") == "true" else "no", unstruck)
    if not runs and not kind and (formula := source.get("formula")):
        return Cell("", unstruck, formula="=" + _REFERENCE.sub(r"\1\2\3", formula.partition("=")[2]).replace(";", ","))
    return shown if runs else Cell(source.get("string-value") or source.get("date-value") or "", unstruck)


def _runs(element: Element, styles: _Styles, struck: bool) -> Iterator[tuple[str, bool]]:
    struck = styles.is_struck(element.get("style-name", ""), struck)
    yield _BLANKS.get(element.tag, element.text or ""), struck
    for child in element:
        if child.tag != "annotation":
            yield from _runs(child, styles, struck)
        yield child.tail or "", struck
