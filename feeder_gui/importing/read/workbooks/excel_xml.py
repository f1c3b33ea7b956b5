"""The XML spreadsheets of Excel 2003, which report writers still save under the name `.xls`."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from feeder_gui.importing.read.raw_sheet import Sheet
from feeder_gui.importing.read.sheet_builder import Budget, Cell, SheetBuilder, number_cell, runs_cell
from feeder_gui.importing.read.tints import tints_of
from feeder_gui.importing.read.xml_stream import XmlReader

_NAMED_FORMATS = {"Fixed": "0.00", "Standard": "#,##0.00", "Percent": "0.00%", "Short Date": "yyyy-mm-dd"}


def excel_xml_sheets(data: bytes, xml: XmlReader, budget: Budget) -> Iterator[Sheet]:
    styles: dict[str | None, Element] = {}
    for element in xml.elements(data, ("Style", "Worksheet")):
        if element.tag == "Style":
            styles[element.get("ID")] = element
        elif element.tag == "Worksheet":
            budget.count_sheet()
            builder = SheetBuilder(budget)
            _fill(builder, element, styles)
            hidden = "Hidden" in element.findtext("WorksheetOptions/Visible", "")
            yield builder.sheet(element.get("Name", ""), hidden)


def _placed(elements: list[Element], span: str) -> Iterator[tuple[Element, range]]:
    """Each follows the last, unless it gives an index. They count from 1."""
    end = 1
    for element in elements:
        start = max(int(element.get("Index", end)), end)
        end = start + 1 + max(int(element.get(span, 0)), 0)
        yield element, range(start, end)


def _fill(builder: SheetBuilder, sheet: Element, styles: dict[str | None, Element]) -> None:
    for column, columns in _placed(sheet.findall("Table/Column"), "Span"):
        if column.get("Hidden") == "1":
            builder.hide_columns(range(columns.start - 1, columns.stop - 1))
    for row, rows in _placed(sheet.findall("Table/Row"), "Span"):
        if row.get("Hidden") == "1":
            builder.hide_rows(rows)
        for comment in row.iterfind("Cell/Comment"):
            builder.comment(rows.start, "".join(comment.itertext()))
        for source, columns in _placed(row.findall("Cell"), "MergeAcross"):
            style = styles.get(source.get("StyleID") or row.get("StyleID"), Element("Style"))
            builder.put(rows.start, columns.start - 1, _cell(source, style))
            colours = {part.tag: part.get("Color", "") for part in style}
            builder.tint(rows.start, columns.start - 1, tints_of(colours.get("Font", ""), colours.get("Interior", "")))
            if (down := int(source.get("MergeDown", 0))) or columns.stop > columns.start + 1:
                builder.merge(range(rows.start, rows.start + down + 1), range(columns.start - 1, columns.stop - 1))


def _cell(source: Element, style: Element) -> Cell:
    data, struck = source.find("Data"), style.find("Font[@StrikeThrough='1']") is not None
    if data is None:
        return Cell("", formula=source.get("Formula", ""))
    if data.get("Type") == "Number" and data.text:
        name = next((found.get("Format", "") for found in style.iterfind("NumberFormat")), "")
        cell = number_cell(float(data.text), _NAMED_FORMATS.get(name, name if set(name) & set("0#") else ""))
    elif data.get("Type") == "Boolean":
        cell = Cell("yes" if data.text == "1" else "no")
    else:
        return runs_cell(list(_runs(data, struck)))
    return cell._replace(unstruck="") if struck else cell


def _runs(element: Element, struck: bool) -> Iterator[tuple[str, bool]]:
    struck = struck or element.tag == "S"
    yield element.text or "", struck
    for child in element:
        yield from _runs(child, struck)
        yield child.tail or "", struck
