"""A row's designators, read by the habits of its table, and whether they or its quantity count the pieces."""

import re
from string import digits

from feeder_gui.importing.asking.topics import HUNDREDS, OPEN_RANGE, RANGE_OR_NAME
from feeder_gui.importing.cell_texts.designators import (
    FROM_ZERO,
    MAX_DESIGNATORS,
    by_hundreds,
    is_open_ended,
    read_designators,
    shows_channels,
)
from feeder_gui.importing.cell_texts.not_fitted import is_mark
from feeder_gui.importing.cell_texts.one_designator import is_usual, kind_of
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder
from feeder_gui.importing.columns.column_profile import is_listing
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.sharing.lamp_colours import lamp_colour
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted

_UNLIKE_KINDS = {"R", "C", "L", "RN", "RA", "RP", "RV"}  # networks and trimmers have a resistor's values
_SPARE_WORDS = 2  # beyond the quantity. So many names that were not counted are rather a description
_SEVERAL = re.compile(r"[,; ]|\d[-–~.]+[A-Z]*\d")
_LEAST_SINGLE = 10  # rows, to show that the list gives each piece its own
_TIMES = re.compile(r"(\w{1,20}) \(?(?:[x×] ?(\d{1,3})|(\d{1,3}) ?[x×])\)?")  # "LED1 (x4)"


class ListingReader:
    def __init__(self, table: Table, listings: list[str], designated: bool, ledger: Ledger) -> None:
        """`listings` are a sample of the cells, and `designated` says that the table's parts have designators."""
        self._table, self._ledger = table, ledger
        figures = list(filter(str.isdecimal, listings))
        self._has_order_list = len(set(figures)) < len(figures) < len(listings) / 2
        self._channels = any(map(shows_channels, listings))
        self._ordered = designated and _has_order_quantities(table)
        others = [listing for listing in listings if not FROM_ZERO.fullmatch(listing)]
        self._one_to_a_row = len(others) >= _LEAST_SINGLE and not any(map(_SEVERAL.search, others))
        self._designators = 0

    def without_count(self, listing: str, quantity: int | None) -> tuple[str, int | None]:
        """A count in the designators' cell becomes the quantity."""
        if " " in listing and (times := _TIMES.fullmatch(listing)):
            return times[1], quantity or int(times[2] or times[3])
        if listing.endswith("x") and listing[:-1].isdecimal() and len(listing) < 5 and not self._table.is_placement:
            return "", quantity or int(listing[:-1])  # of a summary under the list
        return ("", int(listing)) if quantity is None and self._is_a_count(listing) else (listing, quantity)

    def read(self, place: Place, cell: str, quantity: int | None) -> tuple[str, ...]:
        if not cell or (
            (len(cell) > 1 or not cell.isalnum()) and is_placeholder(cell) and not self._table.is_placement
        ):
            return ()
        try:
            cell = cell if cell.isalnum() else self._stepped(place, cell, quantity)
            one = self._table.is_placement and quantity in (None, 1) and "," not in cell
            one = one or (quantity is None and self._is_a_name(place, cell))
            names = [cell] if one else read_designators(cell, quantity, channels=self._channels)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        self._designators += len(names)
        if self._designators > MAX_DESIGNATORS:
            raise InputError(f"{place}: too many designators: the limit is {MAX_DESIGNATORS:,}")
        return tuple(names if len(names) < 2 else [name for name in names if is_usual(name) or not is_mark(name)])

    def counted(self, entry: Entry, cell: str) -> Entry:
        quantity, names = entry.quantity, entry.designators
        if not self._table.is_placement and is_open_ended(cell):
            if quantity and quantity != len(names):
                return entry
            if not entry.skip_reason:
                self._ledger.ask(OPEN_RANGE, entry.place, f"{quoted(cell)} does not say where it ends")
        if quantity and quantity != len(names):
            # A list that was cut, or words such as "all LEDs", cannot be counted.
            named = (cell.isupper() or (self._ordered and cell.isalpha())) and len(names) > cell.count(" ")
            in_a_sentence = "," not in cell and len(names) > quantity + _SPARE_WORDS
            words = not any(map(is_usual, names)) and (in_a_sentence or not named)
            if words or cell.endswith(("...", "…")) or self._table.has_per_board:
                return entry
            if self._table.is_a_share and quantity < len(names):
                return entry
        return entry._replace(pieces=len(names), confirmed=quantity == len(names))

    def _is_a_name(self, place: Place, cell: str) -> bool:
        """A header may be named for the pins that it carries, which count from 0 as pieces seldom do."""
        doubted = self._one_to_a_row and FROM_ZERO.fullmatch(cell)
        return bool(doubted) and not self._ledger.ask(RANGE_OR_NAME, place, f"it lists {quoted(cell)}")

    def _stepped(self, place: Place, cell: str, quantity: int | None) -> str:
        if (stepped := by_hundreds(cell)) == cell or (quantity or 0) > 100:
            return cell
        return cell if not quantity and self._ledger.ask(HUNDREDS, place, f"it lists {quoted(cell)}") else stepped

    def _is_a_count(self, listing: str) -> bool:
        """An order list may follow the parts, with its counts under their designators. No designator comes twice."""
        return self._has_order_list and len(listing) < 4 and listing.isdecimal() and not self._table.is_placement


def _has_order_quantities(table: Table) -> bool:
    """Most differ from their designators, so none can be trusted to count a row that has only a name."""
    if not (table.sample and table.has(Role.QUANTITY)):
        return False
    listing, counting = (table.sample[table.columns(role)[0]] for role in (Role.DESIGNATORS, Role.QUANTITY))
    return listing.share(is_listing) > 0.5 > listing.agreement(counting)


def spanned(names: tuple[str, ...], listing: str) -> tuple[str, ...]:
    if len(names) < 3:
        return ()
    written = set(re.findall(r"\d+", listing))
    return tuple(name for name in names if (number := name[len(name.rstrip(digits)) :]) and number not in written)


def by_kind(designators: tuple[str, ...]) -> list[tuple[str, ...]]:
    """A tool that groups by value and footprint puts C1 and L1 on one row, if both are 10u."""
    if len(designators) > 1 and len(lamps := dict.fromkeys(map(lamp_colour, designators))) > 1:
        return [tuple(name for name in designators if lamp_colour(name) == colour) for colour in lamps]
    if len(designators) < 2 or len((kinds := set(map(kind_of, designators))) & _UNLIKE_KINDS) < 2:
        return [designators]
    return [tuple(name for name in designators if kind_of(name) == kind) for kind in sorted(kinds)]
