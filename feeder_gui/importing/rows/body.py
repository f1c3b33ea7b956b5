"""The rows of a table that are about parts. Titles, notes, units and totals are left out, each with its reason."""

import re
from collections.abc import Iterator

from feeder_gui.importing.asking.topics import SPILLED, TOTAL_DIFFERS
from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import is_price
from feeder_gui.importing.cell_texts.designators import is_run_together
from feeder_gui.importing.cell_texts.not_fitted import clear_mark, is_doubtful, is_mark
from feeder_gui.importing.cell_texts.one_designator import is_usual
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number, is_placeholder
from feeder_gui.importing.cell_texts.ratings import is_ratings
from feeder_gui.importing.cell_texts.section_titles import (
    MOST_TITLE_WORDS,
    is_title,
    names_a_board,
    says_charge,
    says_total,
)
from feeder_gui.importing.cell_texts.sides import side_in_title, side_of_section
from feeder_gui.importing.cell_texts.values import has_digit, has_value, starts_with_quantity
from feeder_gui.importing.columns.column_profile import is_common_listing, is_coordinate
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.columns.header_row import THREE_KNOWN
from feeder_gui.importing.columns.headings import header_score, role_of
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.ledger import OUT_OF_LINE, Fate, Ledger
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.rows.belonging.features import mounting_said
from feeder_gui.importing.rows.outline import Outline
from feeder_gui.importing.rows.part_row import PartRow, Section
from feeder_gui.importing.rows.row_cells import Cells
from feeder_gui.importing.rows.wrapped_lines import WrappedRow
from feeder_gui.model.errors import InputError
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.schema.number_text import read_decimal

_UNIT = re.compile(
    r"[(\[].*[)\]]|(?:pcs?|pieces?|stk|stück|pièces?|ea|units?|qty|count|number)\.?(?: ?(?:/|per |pro |par ) ?\w+)?"
    r"|mm|mils?|in|inch|deg|degrees?|°|%|slots?|text|string|int|integer|个|-",
    re.I,
)
_CUT_SHORT = "does not fit the columns: the row is cut short or out of line"
_BY_HAND = re.compile(r"\b(?:hand[ -]?(?:solder|plac|mount|fit|best)|by hand|von hand|manual(?:ly)? \w)|手[焊付]", re.I)
_BESIDE_THE_BOARD = re.compile(
    r"^(?:alternatives?|substitutes?|old parts|to (?:order|buy))\b|acces+[oó]i?r|zubehör"
    r"|off[ -]?(?:the )?(?:board|pcb)|not on (?:the )?(?:board|pcb)",
    re.I,
)
_LONG_TITLE = re.compile(r"(?:\w+ ){1,3}\([^()]{1,40}\):?$")  # short, but for what it adds in brackets
_RULE = re.compile(r"[-_=*+:| ]*")


class Body:
    def __init__(self, cells: Cells, ledger: Ledger) -> None:
        self._cells, self._table, self._ledger = cells, cells.table, ledger
        self._listed, self._placement = self._table.lists_designators, self._table.is_placement
        self._header = self._table.sheet.rows[self._table.start - 1].cells if self._table.start else []
        self._section, self._outline = Section(), Outline(cells, ledger)
        self._sum = self._heading_row = 0
        self.notes: list[tuple[Place, str]] = []  # the text of rows that are left out, which may speak of parts
        self.lone_mark: Place | None = None  # a mark with no rows under it, which explains a colour

    def rows(self) -> Iterator[PartRow]:
        self._read_title()
        held: WrappedRow | None = None
        for row in self._table.body:
            filled = [cell for cell in map(str.strip, row.cells) if cell]
            listing = self._cells.listing(row)
            if held and held.takes(row, listing, len(filled)):
                continue
            if reason := self._no_part(row, filled, listing):
                if held:
                    self._section = self._section._replace(start=row.number)
                self._leave_out(row, reason)
                continue
            self._check_shape(row)
            if self._section.not_fitted and not (held and held.whole().section.heading == self._section.heading):
                text = f"the rows under {quoted(self._section.heading)} were read as not fitted."
                self._ledger.doubt(Place(self._table, self._heading_row), "sections", text)
            self._sum += self._cells.quantity(row) or 0
            if held:
                yield (above := held.whole())
                row = self._outline.filled(row, above.row) if above.section is self._section else row
            held = WrappedRow(self._cells, self._ledger, PartRow(row, listing, self._section, []))
        if held:
            yield held.whole()
        unused = is_mark(self._section.heading) and not (held and held.whole().section.not_fitted)
        if unused and not self._table.sheet.separator:
            self.lone_mark = Place(self._table, self._heading_row)

    def _read_title(self) -> None:
        for index, row in enumerate(self._table.sheet.rows[: self._table.start], 1):
            self._leave_out(row, "headings" if index == self._table.start else "above the headings")
            title = "".join(row.cells)[:100]
            self._section = self._section._replace(side=side_of_section(title) or self._section.side)
            if index == self._table.start - 1 and len(title.split()) <= MOST_TITLE_WORDS:
                heading = tidy(title) if is_title(title) or names_a_board(title) else ""
                self._section = self._section._replace(heading=heading, through_hole=mounting_said(title) or None)

    def _leave_out(self, row: Row, reason: str) -> None:
        self._ledger.record(Place(self._table, row.number), Fate.LEFT_OUT, reason)
        if reason != "headings":
            self.notes.append((Place(self._table, row.number), tidy(" ".join(row.cells)[:500])))

    def _no_part(self, row: Row, filled: list[str], listing: str) -> str:
        """Why the row is left out. Empty for a row about a part."""
        if row.number in self._table.aside:
            return "headings" if row is self._table.body[0] else "another table"
        if self._cells.formula(row, Role.QUANTITY) and self._has_part_cells(row, filled or [""], listing):
            return "a total" if any(map(says_total, filled[:3])) else ""
        if self._cells.has_spilled(row) and len(filled) > 3 * len(self._header) and all(map(str.isdecimal, filled)):
            return "a list of numbers"
        under_notes = self._section.heading and role_of(self._section.heading) == Role.NOTE
        if under_notes and not self._cells.quantity(row) and (self._table.counts_each_row or self._is_prose(row)):
            return "a note"
        if len(filled) > 2 and (is_usual(listing) or self._is_placed(row, listing)):
            return ""
        filled = [tidy(cell[:200]) for cell in filled]
        quantity = self._cells.quantity(row)
        if all(_RULE.fullmatch(cell) for cell in filled):
            return "a line"
        uncounted = quantity is None and not _has_usual(listing)
        if uncounted and len(filled) > 1 and self._is_header(row, filled):
            return "headings again"
        if self._is_total(row, filled, quantity, listing):
            return "a total"
        if _is_a_charge(filled) and not self._table.is_ours:
            return "a charge"
        if quantity is None and all(_UNIT.fullmatch(cell) for cell in filled[len(filled) > 2 :]):
            return "units"
        if self._placement and "=" in " ".join(filled).split()[1:3]:
            self._section = self._section._replace(side=side_in_title(" ".join(filled)) or self._section.side)
            return "a setting"
        if len(filled) == 1:
            return self._lone_cell(row, filled[0], listing)
        if filled[0].endswith((":", "：")) and (len(filled) == 2 or (quantity is None and not _has_usual(listing))):
            return "a note"
        if quantity is None and not self._has_part_cells(row, filled, listing):
            return "no designator and no quantity"
        return ""

    def _is_prose(self, row: Row) -> bool:
        return self._table.free_list and len(self._cells.first(row, Role.VALUE).split()) > MOST_TITLE_WORDS

    def _is_header(self, row: Row, filled: list[str]) -> bool:
        """Or a second line of them, which names the shop over each column of prices."""
        if row is self._table.body[0] and len(set(filled)) < len(filled) / 2 and not has_digit("".join(filled)):
            return True
        repeated = filled == [tidy(cell) for cell in self._header if cell.strip()]
        return repeated or header_score(filled) >= max(1, min(header_score(self._header), THREE_KNOWN))

    def _is_placed(self, row: Row, listing: str) -> bool:
        unnamed = self._placement and not self._listed and bool(self._cells.first(row, Role.PACKAGE))
        numbered = unnamed or (self._placement and listing.isalnum() and listing[-1].isdigit())
        return numbered and read_decimal(self._cells.first(row, Role.POSITION)) is not None

    def _has_part_cells(self, row: Row, filled: list[str], listing: str) -> bool:
        if filled[0].startswith(("#", "//")) and not is_usual(filled[0].lstrip("#/")):
            return False
        if not _has_usual(listing) and is_price(self._cells.first(row, Role.QUANTITY)):
            return False
        if self._listed and (_has_usual(listing) or self._cells.first(row, Role.QUANTITY)):
            return True
        named_piece = listing.isupper() and " " not in listing and self._cells.first(row, Role.PACKAGE)
        needs_no_count = named_piece or not self._table.counts_each_row  # a second source has no name of its own
        if self._listed and needs_no_count and self._is_described(row, filled, listing):
            return True
        if self._listed:
            # A word such as VBAT is a designator, unless it is part of a sentence or lacks the others' quantity.
            sentence = " " in listing and "," not in listing
            return bool(listing) and (bool(self._cells.first(row, Role.POSITION)) or not (sentence or self._sum))
        return any(self._cells.first(row, role) for role in (*NAMING_ROLES, Role.QUANTITY))

    def _is_described(self, row: Row, filled: list[str], listing: str) -> bool:
        """It has a name, and a package or further cells, as a note has not, whatever stands for its designator."""
        named = any(self._cells.first(row, role) for role in NAMING_ROLES)
        more = len(filled) - bool(listing) > 2 or bool(self._cells.first(row, Role.PACKAGE))
        more = more or (len(self._header) == len(filled) == 2 and listing.count(" ") == 1)  # there are no further cells
        return named and more and len(listing.split()) < MOST_TITLE_WORDS

    def _is_total(self, row: Row, filled: list[str], quantity: int | None, listing: str) -> bool:
        labelled = any(says_total(cell) for cell in filled[:3]) and not _has_usual(listing)
        labelled = labelled and not (has_value(filled[0]) and not says_total(filled[0]))  # a summary stands beside it
        if labelled and quantity not in (None, self._sum) and self._cells.first(row, Role.REEL_SIZE):
            labelled = any(says_total(cell) and " " not in cell for cell in filled[:3])
        nameless = not listing and not any(self._cells.first(row, role) for role in (*NAMING_ROLES, Role.PACKAGE))
        # A template's footer may share its row with the sum.
        footer = self._listed and quantity == self._sum > listing.count(",") + 2 and not _has_usual(listing)
        footer = footer and not self._shows_a_part(row)  # whose quantity may equal the sum by chance
        if not (labelled or footer or (nameless and quantity is not None and (self._listed or quantity == self._sum))):
            return False
        if quantity is not None and quantity != self._sum and not re.match("sub|sous|zwischen|小", filled[0], re.I):
            self._doubt_total(Place(self._table, row.number), quantity, labelled)
        return True

    def _shows_a_part(self, row: Row) -> bool:
        cells = [cell for role in (*NAMING_ROLES, Role.PACKAGE) for cell in self._cells.all(row, role)]
        return any(starts_with_quantity(cell) or is_makers_number(cell) or is_standard(cell) for cell in cells)

    def _doubt_total(self, place: Place, total: int, labelled: bool) -> None:
        """A total above the sum speaks of rows that were not read. A smaller one has left some out, or is a stray."""
        text = f"the total is {total:,}, but the rows above add up to {self._sum:,}"
        if total > self._sum > 0 and (labelled or self._listed):
            self._ledger.ask(TOTAL_DIFFERS, place, text)
        else:
            self._ledger.doubt(place, "totals that differ", f"{text}.")

    def _lone_cell(self, row: Row, cell: str, listing: str) -> str:
        place = Place(self._table, row.number)
        if cell.startswith(("#", "//")) and (self._placement or len(cell.split()) > MOST_TITLE_WORDS):
            return "a comment"
        sentence = bool(re.search(r"\s[^\W\d_]{2,}(?!\S)", cell)) and not self._placement
        names = self._listed and _has_usual(cell) and not is_ratings(cell)
        if names and is_usual(re.split(r"[\s,;]", cell)[0]) and not (clear_mark(cell) or sentence):
            alone = len(row.cells) == 1 and self._table.sheet.separator
            if self._placement or (alone and (row is self._table.body[-1] or self._is_cut(cell))):
                raise InputError(f"{place}: {quoted(cell)} {_CUT_SHORT}")
            if alone and is_common_listing(cell):
                return OUT_OF_LINE
            if alone and not re.fullmatch(r"[A-Z]+\d+", cell):
                names = False  # a heading, such as I2C or RS232-port
            elif listing:
                return ""
        if not self._listed and re.fullmatch(r"\S*\d\S*", cell) and not cell.endswith(":"):
            if len(row.cells) == 1 and self._table.is_ours:
                raise InputError(f"{place}: {quoted(cell)} {_CUT_SHORT}")
            if any(self._cells.first(row, role) for role in NAMING_ROLES):
                return ""  # a part whose other cells are still blank
        if (len(cell.split()) <= MOST_TITLE_WORDS or _LONG_TITLE.match(cell)) and not names:
            self._start_section(place, cell)
        elif not self._listed:
            self._ledger.doubt(place, "rows left out", f"{quoted(cell)} was left out as a note.")
        return "a note or section heading"

    def _is_cut(self, cell: str) -> bool:
        """A row that was cut has the start of a row. In a list that was typed with gaps, it is one left unfinished."""
        if not is_common_listing(cell):
            return False
        typed = any(one.endswith("  ") for row in self._table.body[:20] for one in row.cells[:-1])
        return self._table.is_ours or not (typed or " " in cell.replace(", ", ""))

    def _start_section(self, place: Place, heading: str) -> None:
        """A heading such as "Capacitors" ends a section of unfitted parts, but not a side or a way of mounting."""
        before, said = self._section, mounting_said(heading)
        not_fitted = bool(clear_mark(heading)) or is_mark(heading)
        through_hole = said if said is not None else before.through_hole
        side = side_of_section(heading) or before.side
        doubtful = is_doubtful(heading) or bool(_BY_HAND.search(heading) or _BESIDE_THE_BOARD.search(heading))
        self._section, self._heading_row = Section(heading, not_fitted, doubtful, through_hole, side), place.row

    def _check_shape(self, row: Row) -> None:
        place, separator = Place(self._table, row.number), self._table.sheet.separator
        if row.number in self._table.sheet.rejoined:
            text = f"{quoted(separator)} was taken as part of a cell, though it is not in quotes: check this part."
            self._ledger.doubt(place, "rows with too many cells", text)
        if self._cells.has_spilled(row):
            cause = f"more cells than there are headings. A cell that holds {quoted(separator)} must be in quotes"
            if not self._listed or self._table.has(Role.REEL_SIZE) or self._spills_designators(row):
                raise InputError(f"{place}: {cause}")
            self._ledger.doubt(place, "rows with too many cells", f"{cause}: check this part.")
            if (cell := self._cells.first(row, Role.QUANTITY)) and self._cells.quantity(row) is None:
                self._ledger.ask(SPILLED, place, f"it has too many cells, and {quoted(cell)} for its quantity")
        for cell in self._cells.position(row):
            if not is_coordinate(cell[:100]) and not is_coordinate(tidy(cell[:100])) and not is_placeholder(cell):
                raise InputError(f"{place}: {quoted(cell)} stands where a coordinate should: the row is out of line")

    def _spills_designators(self, row: Row) -> bool:
        column = self._cells.columns[Role.DESIGNATORS][0]
        cells = [cell.strip() for cell in row.cells[column : column + 2]]
        return (
            len(cells) == 2
            and all(map(is_usual, cells))
            and cells[0].rstrip("0123456789") == cells[1].rstrip("0123456789")
        )


def _is_a_charge(filled: list[str]) -> bool:
    """Its first words say so, and a part has more to say."""
    words = [cell for cell in filled if any(map(str.isalpha, cell)) and not is_price(cell)]
    return 0 < len(words) < 3 and says_charge(words[0])


def _has_usual(listing: str) -> bool:
    words = re.split(r"[\s,;，、~/:…()*–-]+|\.\.+", listing[:200])
    return any(is_usual(word) or is_run_together(word) for word in words)
