"""The tables of a web page, each as a sheet. CAD tools and Excel also save such pages under the name `.xls`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from feeder_gui.importing.columns.headings import header_score
from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, MAX_LINES, Sheet
from feeder_gui.importing.read.sheet_builder import Budget, SheetBuilder, runs_cell
from feeder_gui.importing.read.xml_stream import MAX_DEPTH, MAX_ELEMENTS
from feeder_gui.model.errors import InputError
from feeder_gui.model.limits import check_limit
from feeder_gui.model.progress import Progress

_START = re.compile(r"\s*<(?:!--|!doctype\s+html|\?xml|[a-z][a-z0-9]{0,9}[\s>])", re.I)
_TABLE = re.compile(r"<table[\s>]", re.I)
_LONGEST_TAG, _LONGEST_SCRIPT = 250_000, 5_000_000  # the parser starts either again for each block of it
_TOO_LARGE = f"too many HTML elements: the limit is {MAX_ELEMENTS:,}. Save the table as .csv"
_BLOCK = 65_536
_STRUCK_TAGS = ("s", "strike", "del")
_UNSEEN_TAGS = ("script", "style", "select", "template", "title")
_EMPTY_TAGS = ("br", "col", "hr", "img", "input", "link", "meta", "wbr", "area", "base", "embed", "source")
_BREAKING_TAGS = ("br", "p", "div", "li")
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.I)
_CLASS_RULE = re.compile(r"\.([\w-]{1,80})\s{0,80}\{([^{}]{0,2000})\}")


class _Open(NamedTuple):
    """An element that has not ended, with the look that it gives to all within it."""

    tag: str
    struck: bool = False
    hidden: bool = False


@dataclass
class _Table:
    builder: SheetBuilder
    depth: int  # of the elements that were open before it
    hidden: bool
    row: int = 0
    column: int = 0
    declared_columns: int = 0
    runs: list[tuple[str, bool]] | None = None  # of the cell that is open
    span: int = 1
    taken_until: dict[int, int] = field(default_factory=dict)  # for each column, the last row that a cell above covers
    shown_columns: set[int] = field(default_factory=set)
    unshown_columns: set[int] = field(default_factory=set)


def is_web_page(text: str) -> bool:
    return bool(_START.match(text[:1000])) and bool(_TABLE.search(text))


def embedded_sheets(text: str, progress: Progress) -> list[Sheet]:
    """HTML tables of parts within other text, as Markdown allows. Not those within a quoted cell."""
    if not (first := _TABLE.search(text)) or text.count('"', 0, first.start()) % 2:
        return []
    try:
        sheets = list(html_sheets(text, progress))
    except InputError:
        return []  # it is read as the text that it is
    return [sheet for sheet in sheets if header_score(sheet.rows[0].cells)]


def html_sheets(text: str, progress: Progress) -> Iterator[Sheet]:
    if text.count("<") > 2 * MAX_ELEMENTS:
        raise InputError(_TOO_LARGE)
    page = _Page(Budget(progress))
    for at in range(0, len(text), _BLOCK):
        progress(0)
        try:
            page.feed(text[at : at + _BLOCK])
        except AssertionError:  # how the parser refuses a damaged <![...]> section
            raise InputError("damaged: its HTML cannot be read") from None
        what, most = ("script or style", _LONGEST_SCRIPT) if page.cdata_elem else ("tag", _LONGEST_TAG)
        if len(page.rawdata) > most:
            raise InputError(f"damaged: an HTML {what} is too long: the limit is {most:,} characters")
    if page.tables and page.tables[-1].row:
        raise InputError(f"cut short: it ends within a table, in row {page.tables[-1].row}")
    if not page.sheets:
        raise InputError("the tables of this web page are empty: if a script fills them, save the table as .csv")
    for number, sheet in enumerate(page.sheets, 1):
        yield sheet._replace(name=f"Table {number}") if len(page.sheets) > 1 else sheet


class _Page(HTMLParser):
    """Cells and rows need no end tags. A table within a cell is a sheet of its own, as pages nest them for layout."""

    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self.tables: list[_Table] = []
        self._budget = budget
        self._open = [_Open("")]
        self._styles: dict[str, str] = {}
        self._elements = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._count(1 + len(attrs) // 8)
        table, attributes = self.tables[-1] if self.tables else None, {name: value or "" for name, value in attrs}
        if table and tag in ("tr", "td", "th"):
            self._end_cell(table)
            self._close_within(table, "tr" if tag == "tr" else "td", "td", "th")
        look = self._look(tag, attributes)
        if tag == "table":
            check_limit(len(self.tables) + 1, MAX_DEPTH, "tables within one another")
            self.tables.append(_Table(SheetBuilder(self._budget), len(self._open), look.hidden))
            look = look._replace(hidden=False)
        elif table:
            self._start_in_table(table, look, attributes)
        if tag not in _EMPTY_TAGS and (self.tables or tag in _UNSEEN_TAGS):
            check_limit(len(self._open), 10 * MAX_DEPTH, "HTML elements within one another")
            self._open.append(look)

    def handle_endtag(self, tag: str) -> None:
        self._count(0)
        table = self.tables[-1] if self.tables else None
        if table and tag in ("td", "th", "tr", "table"):
            self._end_cell(table)
        if table and tag == "table":
            self._end_table(self.tables.pop())
        elif tag in ("body", "html"):
            while self.tables:
                self.handle_endtag("table")
        else:
            self._close_within(table, tag)

    def handle_data(self, data: str) -> None:
        look = self._open[-1]
        if look.tag == "style":
            self._styles.update(_CLASS_RULE.findall(data))
        elif self.tables and (runs := self.tables[-1].runs) is not None and not self._is_unseen_in_cell():
            runs.append((data, look.struck))

    def _count(self, elements: int) -> None:
        """A tag deep within others takes longer, since it may close any of them."""
        self._elements += elements + len(self._open) // 20
        if self._elements > MAX_ELEMENTS:
            raise InputError(_TOO_LARGE)

    def _is_unseen_in_cell(self) -> bool:
        look = self._open[-1]
        return look.tag in _UNSEEN_TAGS or (look.hidden and look.tag not in ("td", "th"))

    def _look(self, tag: str, attributes: dict[str, str]) -> _Open:
        classes = (self._styles.get(name, "") for name in attributes.get("class", "").split()[:20])
        style, outer = ";".join([attributes.get("style", ""), *classes]), self._open[-1]
        hidden = "hidden" in attributes or tag in _UNSEEN_TAGS or bool(_HIDDEN.search(style))
        inherited = outer.hidden and outer.tag not in ("td", "th", "tr") and tag not in ("td", "th")
        return _Open(tag, outer.struck or tag in _STRUCK_TAGS or "line-through" in style, hidden or inherited)

    def _close_within(self, table: _Table | None, *tags: str) -> None:
        """Ends the outermost of these that is open in the table, or with one tag the innermost."""
        places = [at for at in range(table.depth + 1 if table else 1, len(self._open)) if self._open[at].tag in tags]
        if places:
            del self._open[places[0] if len(tags) > 1 else places[-1] :]

    def _start_in_table(self, table: _Table, look: _Open, attributes: dict[str, str]) -> None:
        if look.tag == "tr" or (look.tag in ("td", "th") and not table.row):
            table.row, table.column = table.row + 1, 0
            if look.tag == "tr" and look.hidden:
                table.builder.hide_rows(range(table.row, table.row + 1))
        if look.tag in ("td", "th"):
            self._start_cell(table, look.hidden, attributes)
        elif look.tag == "col":
            first = table.declared_columns
            table.declared_columns += _span(attributes, "span", MAX_COLUMNS)
            if look.hidden:
                table.builder.hide_columns(range(first, table.declared_columns))
        elif look.tag in _BREAKING_TAGS and table.runs:
            table.runs.append((" ", False))

    def _start_cell(self, table: _Table, hidden: bool, attributes: dict[str, str]) -> None:
        first = table.column
        while table.taken_until.get(table.column, 0) >= table.row:
            table.column += 1
        table.runs, table.span = [], _span(attributes, "colspan", MAX_COLUMNS)
        (table.unshown_columns if hidden else table.shown_columns).add(table.column)
        height = MAX_LINES if attributes.get("rowspan") == "0" else _span(attributes, "rowspan", MAX_LINES)
        columns = range(table.column, table.column + table.span)
        self._budget.count_spanned(table.column - first + (table.span if height > 1 else 0))
        if height > 1:
            table.taken_until.update(dict.fromkeys(columns, table.row + height - 1))
        if height * table.span > 1:
            table.builder.merge(range(table.row, table.row + height), columns)

    def _end_cell(self, table: _Table) -> None:
        if table.runs is not None:
            cell = runs_cell(table.runs)
            left = cell.unstruck and " ".join(cell.unstruck.split())
            table.builder.put(table.row, table.column, cell._replace(text=" ".join(cell.text.split()), unstruck=left))
            table.runs, table.column = None, table.column + table.span

    def _end_table(self, table: _Table) -> None:
        del self._open[table.depth :]
        for column in table.unshown_columns - table.shown_columns:
            table.builder.hide_columns(range(column, column + 1))
        sheet = table.builder.sheet("", table.hidden)
        outer = self.tables[-1].runs if self.tables else None
        if outer is not None and len(sheet.rows) == 1:  # only a way of laying out the outer cell
            outer.append((" ".join(sheet.rows[0].cells), False))
        elif sheet.rows:
            self._budget.count_sheet()
            self.sheets.append(sheet)


def _span(attributes: dict[str, str], name: str, most: int) -> int:
    digits = re.match(r"\s*([0-9]{1,12})", attributes.get(name, ""))
    return min(max(int(digits[1]), 1), most) if digits else 1
