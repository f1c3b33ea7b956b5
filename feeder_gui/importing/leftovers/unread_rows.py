"""The last check of a reading: does the table hold signs of parts that the result does not account for?

It knows nothing of how the reading went wrong, so it also catches faults that nobody has foreseen.
"""

import re
from collections.abc import Collection, Iterator
from itertools import pairwise

from feeder_gui.importing.asking.topics import UNREAD
from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.cell_texts.designators import read_designators
from feeder_gui.importing.cell_texts.not_fitted import clear_mark
from feeder_gui.importing.cell_texts.part_numbers import is_link, is_makers_number
from feeder_gui.importing.cell_texts.section_titles import MOST_TITLE_WORDS, is_title
from feeder_gui.importing.cell_texts.values import has_digit, has_value, starts_with_quantity
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import OUT_OF_LINE, Fate, Ledger
from feeder_gui.importing.packages.part_kinds import in_words
from feeder_gui.importing.read.lists.typed_line import cells_of
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.belonging.component_signs import names_a_part
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_COMMON = r"(?:[RCLDQUJ]|IC|LED|SW)[1-9]\d{0,2}"
_PURE_LIST = re.compile(rf"\W*{_COMMON}(?:\W+(?:{_COMMON}|\d+))*\W*")
_MAY_COUNT = re.compile(r"[A-Z]\d|^\W*\d|\d\W*$|\d ?(?:[x×]|pc)")
# Many a note holds one, and it would take long to spell out.
_LONG_RANGE = re.compile(r"[^\w, ] ?\D{0,6}\d{3}|[a-zà] \D{0,6}\d{3}")


def unread_entries(table: Table, entries: list[Entry], ledger: Ledger) -> list[Entry]:
    """Asks about each sign, and gives the pieces that it stands for if the answer is to add them."""
    if table.is_a_share:
        return []  # the rest is another variant's, or the other side's
    read = {name.upper() for entry in entries for name in entry.designators}
    signs = [*_in_rows(table, read, ledger), *_in_columns(table, entries, read), *(() if read else _beside(table))]
    return [entry for entry, evidence in signs if ledger.ask(UNREAD, entry.place, evidence)]


def _in_rows(table: Table, read: set[str], ledger: Ledger) -> Iterator[tuple[Entry, str]]:
    partlike = []
    for row in table.sheet.rows:
        if not _is_left_out(Place(table, row.number), ledger):
            continue
        if missed := [name for name in _listed_in(row.cells) if name not in read]:
            yield _entry(table, row, missed), f"{listed(missed)} stands in a row that was left out"
        elif entry := _as_a_line(table, row, read):
            yield entry, f"{quoted(tidy(' '.join(row.cells)))} was left out"
        elif (Fate.LEFT_OUT, OUT_OF_LINE) in ledger.outcomes[Place(table, row.number)]:
            yield _entry(table, row, []), f"{quoted(tidy(row.cells[0]))} {OUT_OF_LINE}"
        elif read and _names_a_part(table, row, ledger):
            yield _entry(table, row, []), f"{quoted(tidy(' '.join(row.cells)))} was left out"
        elif _looks_like_a_part(table, row, bool(read)):
            partlike.append(row)
    # Second sources are left out rightly, and have no count. One row may be a total or a title.
    for row in partlike if len(partlike) > 1 else ():
        yield _entry(table, row, []), f"{quoted(tidy(' '.join(row.cells)))} was left out"


def _in_columns(table: Table, entries: list[Entry], read: set[str]) -> Iterator[tuple[Entry, str]]:
    """Another column lists designators that were not read: too many to be parts that its remarks refer to."""
    for column in table.sample if read else ():
        at = column.index
        if table.roles[at] in (Role.DESIGNATORS, Role.NOT_FITTED) or at in table.settled:
            continue
        if len({name for cell in column.tally for name in _listed_in([cell])} - read) <= max(2, len(read) / 2):
            continue
        by_row = {entry.place.row: entry for entry in entries}
        for row in table.body:
            if missed := [name for name in _listed_in(row.cells[at : at + 1]) if name not in read]:
                entry = by_row[row.number].only(missed) if row.number in by_row else _entry(table, row, missed)
                yield entry, f"{quoted(table.column_name(at))} lists {listed(missed)}"


def _beside(table: Table) -> Iterator[tuple[Entry, str]]:
    """A second list, with no headings: unread counts, and next to them unread values."""
    unread = [
        column for column in table.sample if table.roles[column.index] in ("", Role.UNUSED) and not column.heading
    ]
    for pair in pairwise(unread):
        counts, names = pair if pair[0].is_counts else pair[::-1]
        if abs(counts.index - names.index) > 1 or not counts.is_counts or names.share(starts_with_quantity) < 0.3:
            continue
        for row in table.body:
            name, pieces = (tidy(table.sheet.plain(row, column.index)) for column in (names, counts))
            if name and whole_number(pieces):
                entry = Entry(Place(table, row.number), Identity(value=name), (), whole_number(pieces))
                yield entry, f"{quoted(pieces)} and {quoted(name)} stand beside the list"


def _entry(table: Table, row: Row, designators: list[str]) -> Entry:
    """The row does not fit the columns, so all of its text is the name."""
    name = tidy(" ".join(cell[:200] for cell in row.cells if not _PURE_LIST.fullmatch(cell[:300])))
    pieces = len(designators) or _count(table, row) or 1
    return Entry(Place(table, row.number), Identity(value=name), tuple(designators), pieces)


def _is_left_out(place: Place, ledger: Ledger) -> bool:
    if place in ledger.set_aside:
        return False
    return any(fate is Fate.LEFT_OUT and detail != "headings" for fate, detail in ledger.outcomes.get(place, ()))


def _listed_in(cells: Collection[str]) -> Iterator[str]:
    if not clear_mark(" ".join(cells)[:500]):
        for cell in cells:
            yield from re.findall(_COMMON, cell) if _PURE_LIST.fullmatch(cell[:300]) else ()


def _as_a_line(table: Table, row: Row, read: set[str]) -> Entry | None:
    """A row in one cell, as it would be in a list that is no table: "R1,R2 390 Ohm", "2x 1N4148 D1,D2"."""
    filled = [cell for cell in row.cells if cell.strip()]
    if table.free_list or len(filled) > 1 or not _MAY_COUNT.search(filled[0][:500]) or clear_mark(filled[0][:500]):
        return None
    listing, count, name, _ = cells_of(filled[0])
    names = read_designators(listing) if listing and not _LONG_RANGE.search(listing) else []
    first, in_cells = name.partition(" ")[0], bool(names) and "  " in filled[0].strip()
    if not (in_cells or starts_with_quantity(name) or is_makers_number(first)) or not read.isdisjoint(names):
        return None
    pieces = len(names) or whole_number(count)
    return Entry(Place(table, row.number), Identity(value=name), tuple(names), pieces) if pieces else None


def _names_a_part(table: Table, row: Row, ledger: Ledger) -> bool:
    """Among the parts, with neither designator nor count. A heading has rows under it, and a second source no value."""
    cells = [tidy(cell[:200]) for cell in row.cells if cell.strip()]
    if table.free_list or table.is_placement or not table.body[0].number < row.number <= table.body[-1].number:
        return False
    if cells[0].endswith(":") or is_link(cells[0]) or is_title(cells[0]):
        return False
    if len(cells) > 1:
        values = (row.cell(at).strip() for at in table.columns(Role.VALUE))
        return len(cells) > 2 and any(map(is_makers_number, values)) and row.number not in table.aside
    named = len(cells[0].split()) <= MOST_TITLE_WORDS and has_digit(cells[0]) and names_a_part(in_words(cells[0]))
    listed_there = any(row.cell(at).strip() for at in table.columns(Role.DESIGNATORS))
    return named and listed_there and any(_is_left_out(Place(table, row.number + step), ledger) for step in (-1, 1))


def _count(table: Table, row: Row) -> int | None:
    counts = (whole_number(table.sheet.plain(row, column).strip()) for column in table.columns(Role.QUANTITY))
    return next(filter(None, counts), None)


def _looks_like_a_part(table: Table, row: Row, needs_a_count: bool) -> bool:
    cells = [cell for cell in (tidy(cell[:200]) for cell in row.cells) if cell]
    texts = [cell for cell in cells if whole_number(cell) is None]
    described = any(is_standard(cell) or has_value(cell) for cell in texts)
    return (
        described
        and not (len(cells) == 1 and is_title(cells[0]))
        and bool(_count(table, row) or not needs_a_count)
        and not cells[0].endswith(":")
    )
