"""A text file as a sheet: every way of splitting it is tried on its first lines."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

from feeder_gui.importing.columns.headings import FAR_SEARCH_ROWS, HEADER_SEARCH_ROWS
from feeder_gui.importing.read.aligned import split_aligned, split_at_gaps, split_bare_placements
from feeder_gui.importing.read.cell_markup import has_markup, without_markup
from feeder_gui.importing.read.delimited import SEPARATORS, ends_inside_quotes, split_delimited
from feeder_gui.importing.read.raw_sheet import MAX_CELLS, MAX_LINE_CHARACTERS, MAX_LINES, Row, Sheet, filled_rows
from feeder_gui.importing.read.slot_headings import THREE_HEADINGS, any_header_score
from feeder_gui.importing.read.tab_stops import with_one_tab_each
from feeder_gui.model.errors import InputError
from feeder_gui.model.limits import check_limit
from feeder_gui.model.progress import Progress

_SAMPLE_LINES, _SAMPLE_CHARACTERS, _SAMPLE_COLUMNS = 300, 3_000, 100
_ANY_SEPARATOR = re.compile(r"[\t;,|]| {2,}")
_ONE_QUOTED_CELL = re.compile(r'"(?:[^"]++|"")*+"[,;]*')
_LATER_QUOTED_CELL = re.compile(r'(?<=[,;])"[^"]*+"(?![^,;])')
_MARKUP = re.compile(r"\s*(<(?:\?xml|!doctype|html|table)|%PDF|\{\s*\")", re.I)
_SLASH = re.compile("[ \xa0]/[ \xa0]")
_IN_APOSTROPHES = re.compile(
    r"""(?<![^,;\t\r\n]) {0,9}"?'([^'\r\n]{0,5000})'"? {0,9}(?![^,;\t\r\n])|'(?![^,;\t\r\n])"""
)
_STARTS_IN_APOSTROPHES = re.compile(r""" *"?'[^']*'"? *[,;\t] *"?'""")
_LINK_OVER_CELLS = re.compile(r"\[[^\[\]\t\n]{1,200}\t[^\[\]]{1,500}\]\(http")
_LINK_OR_EMPHASIS = re.compile(r"\]\(http[^\s)]{0,1000}\)|(?<!\S)\[(?=[^\[\]]{1,3000}\]\(http)|\*")

Splitter = Callable[[list[str]], Iterator[Row]]


def text_sheet(text: str, progress: Progress) -> Sheet:
    if _MARKUP.match(text[:1000]):
        raise InputError("not a table but XML, JSON, PDF or a web page without one: save the table as .xlsx or .csv")
    plain = _with_double_quotes(_without_padding(_without_row_markup(text)))
    lines = _unwrapped(text_lines(_with_tabs_for_slashes(plain)))
    sample = _sample(lines)
    separator, split = _best_splitter(sample)
    if separator == "\t":
        lines = with_one_tab_each(lines, sample)
    if separator and text.count(separator) > 8 * MAX_CELLS:  # empty ones too take time
        raise InputError(f"too many cells: the limit is {MAX_CELLS:,}")
    rows = filled_rows(split(lines), progress)
    if (
        separator
        and rows
        and ends_inside_quotes(lines[rows[-1].number - 1], separator)
        and rows[-1].number == len(lines)
    ):
        raise InputError(f"row {rows[-1].number}: cut short: a quote is opened and never closed")
    return Sheet("", list(map(without_markup, rows)) if has_markup(text) else rows, separator)


def text_lines(text: str) -> list[str]:
    """Not `splitlines`, which also breaks at characters that editors show inside a line."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    check_limit(text.count("\n") + 1, MAX_LINES, "lines")
    lines = text.split("\n")
    check_limit(max(map(len, lines)), MAX_LINE_CHARACTERS, "characters in one line")
    return lines


def _without_row_markup(text: str) -> str:
    """Where Markdown's links run over several cells of a row, the markup belongs to none of them."""
    return _LINK_OR_EMPHASIS.sub("", text) if _LINK_OVER_CELLS.search(text[:20_000]) else text


def _without_padding(text: str) -> str:
    """Where most tabs follow a comma or a semicolon, they only line up the cells that it parts."""
    runs = re.findall(r"([^\t])\t+", text[:20_000])
    marks = [mark for mark in ",;" if runs.count(mark) > max(2, 0.8 * len(runs))]
    return re.sub(f"{marks[0]}\t+", marks[0], text) if marks else text


def _with_double_quotes(text: str) -> str:
    """Some exporters quote with apostrophes. Excel then drops one from the start of a cell."""
    lines = [line for line in text[:20_000].splitlines() if line.strip(",;\t ")]
    quoted = sum(bool(_STARTS_IN_APOSTROPHES.match(line)) for line in lines)
    if quoted < max(2, 0.6 * len(lines)):
        return text
    return _IN_APOSTROPHES.sub(lambda cell: '"' + cell[1].replace('"', '""') + '"' if cell[1] is not None else "", text)


def _with_tabs_for_slashes(text: str) -> str:
    """A slash between blanks parts the cells only where it parts the headings. Values hold many."""
    lines = (line for line in text[:20_000].splitlines() if line.count("/") > 1 and not re.search("[\t;,|]", line))
    headed = any(any_header_score(_SLASH.split(line)[:_SAMPLE_COLUMNS]) >= THREE_HEADINGS for line in lines)
    return _SLASH.sub("\t", text) if headed else text


def _unwrapped(lines: list[str]) -> list[str]:
    """Excel puts quotes around each line that it took for one cell, or around each piece if it cut it at commas."""
    padded = lines[0].endswith(",") and _ONE_QUOTED_CELL.fullmatch(lines[0])
    if padded and heads_with_semicolons(lines[0].replace('"', "")):
        pieces = {row.number: row.cells for row in split_delimited(lines, ",")}
        return [",".join(pieces.get(number, ())).rstrip(",") for number in range(1, len(lines) + 1)]
    several = '""' in lines[0] or any(lines[0].rstrip(",;").count(mark) > 1 for mark in "\t;,")
    wrapped = several and all(_ONE_QUOTED_CELL.fullmatch(line) for line in lines if line)
    return [line.rstrip(",;")[1:-1].replace('""', '"') for line in lines] if wrapped else lines


def heads_with_semicolons(line: str) -> bool:
    """Or with tabs."""
    return any_header_score(re.split("[;\t]", line[:_SAMPLE_CHARACTERS])[:_SAMPLE_COLUMNS]) >= THREE_HEADINGS


def _sample(lines: list[str]) -> list[str]:
    """The first filled lines, or under a long text those from the headings on."""
    filled = list(islice((line[:_SAMPLE_CHARACTERS] for line in lines if line.strip(" \t,;")), FAR_SEARCH_ROWS))
    scores = (any_header_score(_ANY_SEPARATOR.split(line)[:_SAMPLE_COLUMNS]) for line in filled)
    start = next((at for at, score in enumerate(scores) if score >= THREE_HEADINGS), 0)
    return filled[start if start >= HEADER_SEARCH_ROWS else 0 :][:_SAMPLE_LINES]


def _best_splitter(sample: list[str]) -> tuple[str, Splitter]:
    marks = [mark for mark in SEPARATORS if mark != "\t" or not _has_tabs_only_in_quotes(sample)]
    splitters: list[tuple[str, Splitter]] = [(mark, partial(split_delimited, separator=mark)) for mark in marks]
    splitters += [("", split_bare_placements), ("", split_aligned)]
    readings = [list(split(sample)) for _, split in splitters]
    fits = [_fit(rows, bool(separator)) for rows, (separator, _) in zip(readings, splitters, strict=True)]
    # Two words of a title or a description can pass for headings, which is less than a separator on every line.
    regular = {mark for mark, rows in zip(marks, readings, strict=False) if _is_regular(rows)}
    throughout = any(_is_regular(rows, least=1) for rows in readings[: len(marks)])
    if throughout or regular & {"|", ";"} or (regular and fits[-1][0] < THREE_HEADINGS):
        fits.pop()
    headings, _, regularity = best = max(fits)
    # Gaps line up in many a file that is better read otherwise, so they have to do much better.
    if not headings and _fit(list(split_at_gaps(sample)), False)[2] > 1.5 * regularity:
        return "", split_at_gaps
    return splitters[fits.index(best)]


def _has_tabs_only_in_quotes(sample: list[str]) -> bool:
    """There they line up the cells that commas or semicolons part."""
    tabbed = [line for line in sample if "\t" in line]
    return bool(tabbed) and not any("\t" in _LATER_QUOTED_CELL.sub("", line) for line in tabbed)


def _is_regular(rows: list[Row], least: float = 0.8) -> bool:
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 2)
    return bool(widths) and max(widths.values()) >= least * sum(bool("".join(row.cells).strip("-=+| ")) for row in rows)


def _fit(rows: list[Row], delimited: bool) -> tuple[int, bool, int]:
    """Known headings decide, and then how many rows have one number of cells."""
    score = max((any_header_score(row.cells[:_SAMPLE_COLUMNS]) for row in rows[:HEADER_SEARCH_ROWS]), default=0)
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    width, count = widths.most_common(1)[0] if widths else (0, 0)
    # Splitting at spaces finds the headings of a delimited file too, so those that a separator finds count double.
    return score * (1 + delimited), bool(score) and delimited, count * min(width, 4)
