"""Text with no good headings is read line by line too, and the reading that counts more rows is taken."""

import re
from collections import Counter

from feeder_gui.importing.cell_texts.counts import any_count
from feeder_gui.importing.columns.column_profile import Test, is_listing, profile
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.header_row import THREE_KNOWN
from feeder_gui.importing.columns.headings import header_score, role_of
from feeder_gui.importing.columns.role_finder import guess_roles
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.leftovers.uncounted import names_components
from feeder_gui.importing.read.lists.free_lists import HEADINGS, bare_rows, is_counted, listed_rows
from feeder_gui.importing.read.lists.kicad_list import is_kicad_list
from feeder_gui.importing.read.lists.records import labelled_lines, records_in
from feeder_gui.importing.read.lists.typed_line import NOT_GIVEN
from feeder_gui.importing.read.pages.html_sheets import is_web_page
from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, Row, Sheet
from feeder_gui.importing.read.source_file import SourceFile
from feeder_gui.importing.read.text_sheet import text_lines
from feeder_gui.model import limits
from feeder_gui.model.errors import InputError

_SAMPLE_ROWS = 300
_COUNTED_DESIGNATOR = re.compile(r"[^\s:]*[A-Z][^\s:]*\d:[1-9]")  # as a plug-in for KiCad writes beside the BOM
_LINES_TO_A_RECORD = 10


def as_records(source: SourceFile, table: Table) -> Table | None:
    """None where the file does not give each part several labelled lines."""
    text, encoding = source.decoded
    if max(len(table.sheet.rows), text.count("\n")) > _LINES_TO_A_RECORD * limits.MAX_PARTS or is_web_page(text):
        return None
    headed = header_score(table.headings) >= THREE_KNOWN and table.counts_parts
    if headed or not (records := records_in(labelled_lines(text_lines(text)) if text else table.sheet.rows)):
        return None
    sheet = Sheet(table.sheet.name, records.rows, guessed_encoding=encoding)
    width = min(MAX_COLUMNS, max(len(row.cells) for row in sheet.rows))
    headings = (*records.headings, *[""] * width)[:width]
    sample = profile(sheet, headings, sheet.rows)
    return Table(source.path, sheet, 0, headings, guess_roles(sample), sample)


def as_free_list(source: SourceFile, table: Table) -> Table | None:
    """None where `table` is the better reading."""
    score, (text, encoding) = header_score(table.headings), source.decoded
    headed = score >= THREE_KNOWN and table.counts_parts
    in_columns = 2 * sum(len(row.cells) > 2 for row in table.body[:_SAMPLE_ROWS]) >= len(table.body[:_SAMPLE_ROWS])
    sure = (headed and (in_columns or not table.sheet.separator)) or table.is_placement or table.has(Role.REEL_SIZE)
    sure = sure or is_kicad_list(text) or _is_written_by_a_program(table, text)
    if sure or is_web_page(text) or text.count("\n") > limits.MAX_PARTS:  # nobody types a longer list
        return None
    lines = text_lines(text)
    if sum(bool(_COUNTED_DESIGNATOR.fullmatch(line)) for line in lines) > max(2, 0.9 * len(lines)):
        raise InputError("it only counts each designator, and names no parts. Import the board's BOM")
    rows = listed_rows(lines)
    # Headings may have been left over a list that does not keep to them.
    to_beat = len(table.body) // 2 if headed else _counted_rows(table)
    counted = sum(map(is_counted, rows))
    # The commas of "R1, R2: 10k" and the gap in "R1  - 10k" make a table too, but not a right one.
    wins_a_tie = not score and (table.sheet.separator == "," or len(table.roles) == 2)
    if counted < 2 and not (score or _names_parts_alone(rows)):
        rows = bare_rows(rows, lines)
    to_beat = to_beat * 9 // 10 if wins_a_tie and _are_dashed(lines) else to_beat
    to_beat = to_beat // 2 if wins_a_tie and _has_whole_lines(table) else to_beat
    bare = counted < 2 and not to_beat and _names_parts_alone(rows)
    if score >= THREE_KNOWN and 2 * counted < len(table.body):
        return None  # the columns are not made out, but that is no reason to take a few stray lines for the whole
    if not bare and (counted < 2 or counted < to_beat or (counted == to_beat and not wins_a_tie)):
        return None
    sheet, roles = Sheet("", rows, guessed_encoding=encoding), tuple(map(role_of, HEADINGS))
    if not any(row.cells[0] for row in rows):
        roles = (Role.UNUSED, *roles[1:])
    sample = profile(sheet, HEADINGS, rows)
    return Table(source.path, sheet, 0, HEADINGS, roles, sample, uncounted=bare, free_list=True)


def _is_written_by_a_program(table: Table, text: str) -> bool:
    """Its rows have one number of cells, and no space is set after the commas between them, as a typist would."""
    separator, rows = table.sheet.separator, table.sheet.rows
    if separator not in (",", ";"):
        return False
    width, count = Counter(len(row.cells) for row in rows).most_common(1)[0]
    tight = text.count(separator) - text.count(f"{separator} ")
    return width > 2 and count > 0.9 * len(rows) and tight > 0.8 * (width - 1) * count


def _has_whole_lines(table: Table) -> bool:
    """Many of its rows are one cell, as the lines with one designator are where the commas are a list's."""
    return 3 * sum(len(row.cells) == 1 for row in table.body) > len(table.body)


def _are_dashed(lines: list[str]) -> bool:
    """Bullets, or a dash after each designator, are not how a table is written."""
    return 3 * sum(bool(re.match(r"(?:[A-Z]{1,3}\d{1,3} )?[-*•] ", line)) for line in lines) > sum(map(bool, lines))


def _names_parts_alone(rows: list[Row]) -> bool:
    """Its lines have no counts."""
    return names_components([row.cells[2] for row in rows if row.cells[1] == NOT_GIVEN])


def _counted_rows(table: Table) -> int:
    def passing(role: str, test: Test) -> int:
        cells = ((table.sheet.plain(row, at).strip()[:400] for at in table.columns(role)) for row in table.body)
        return sum(any(map(test, own)) for own in cells)

    return max(passing(Role.DESIGNATORS, is_listing), passing(Role.QUANTITY, any_count)) if table.names_parts else 0
