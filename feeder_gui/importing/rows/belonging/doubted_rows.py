"""Rows that may be no part of the board, each by itself or by the company that it keeps."""

from collections import defaultdict

from feeder_gui.importing.asking.topics import MAYBE_NO_PART, OFF_THE_BOARD, OTHER_SECTION
from feeder_gui.importing.cell_texts.one_designator import is_usual
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.belonging.component_signs import has_case
from feeder_gui.importing.rows.belonging.features import ACCESSORY, is_bare_board
from feeder_gui.importing.rows.belonging.unordered_rows import unordered_rows
from feeder_gui.importing.rows.entry import Entry, with_rows_skipped
from feeder_gui.model.schema.field import quoted

# Of a section's rows. Many accessories have a number or a rating, and so pass for components.
_SUSPECT_SHARE, _LEAST_SUSPECTS = 1 / 3, 2
_LEAST_LOOSE = 3  # one or two connectors are the board's own. A longer list has those of the cables and the panel too


class DoubtedRows:
    def __init__(self, ledger: Ledger) -> None:
        self._ask = ledger.ask
        self._doubts: dict[Place, str] = {}
        self._sections: dict[int, list[Entry]] = defaultdict(list)
        self._loose: dict[Place, Entry] = {}
        self._has_accessories = False

    def add(self, entry: Entry, section: int, doubt: str) -> None:
        """`section` is 0 for the table's first, and `doubt` is empty for a row that looks like a component."""
        if doubt:
            self._doubts[entry.place] = doubt
        if section:
            self._sections[section].append(entry)

    def add_accessory(self, entry: Entry) -> None:
        """It shows that the list is of more than the board's parts, as the bare board does not."""
        self._has_accessories |= not is_bare_board(entry.identity)

    def add_loose(self, entry: Entry) -> None:
        """A component, though nothing shows that it is on the board."""
        self._loose[entry.place] = entry

    def settled(self, entries: list[Entry]) -> list[Entry]:
        kept = {entry.place for entry in entries}
        sections = (rows for rows in self._sections.values() if rows[0].place in kept and self._is_aside(rows))
        aside = {entry.place: entry for rows in sections for entry in rows if not entry.skip_reason}
        found = dict(unordered_rows(entries)) | self._doubts
        doubts = {e.place: found[e.place] for e in entries if e.place in found and e.place not in aside}
        off = {place for place, entry in aside.items() if self._ask(OTHER_SECTION, place, quoted(entry.identity.name))}
        off |= {p for p, doubt in doubts.items() if self._ask(MAYBE_NO_PART, p, doubt)}
        unasked = [e for p, e in self._loose.items() if p in kept and p not in aside and p not in doubts]
        if self._has_accessories and len(unasked) >= _LEAST_LOOSE:
            off |= {e.place for e in unasked if self._ask(OFF_THE_BOARD, e.place, quoted(e.identity.name))}
        if not off:
            return entries
        return with_rows_skipped(entries, off, ACCESSORY)

    def _is_aside(self, rows: list[Entry]) -> bool:
        suspects = sum(row.place in self._doubts or row.skip_reason == ACCESSORY for row in rows)
        if suspects < max(_LEAST_SUSPECTS, _SUSPECT_SHARE * len(rows)):
            return False
        return not any(any(map(is_usual, row.designators)) or has_case(row.identity.package) for row in rows)
