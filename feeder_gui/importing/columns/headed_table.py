"""A sheet whose headings have been found, and whose columns have been given roles."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from feeder_gui.importing.cell_texts.values import starts_with_quantity
from feeder_gui.importing.columns.column_profile import Column, profile
from feeder_gui.importing.columns.header_row import body_start, is_exported, with_those_above, with_those_below
from feeder_gui.importing.columns.headings import rank_of, reduced
from feeder_gui.importing.columns.reshaping.other_tables import rows_of_other_tables
from feeder_gui.importing.columns.reshaping.owners_view import rows_as_seen
from feeder_gui.importing.columns.reshaping.shifted_cells import in_their_columns
from feeder_gui.importing.columns.reshaping.stray_separators import with_strays_joined
from feeder_gui.importing.columns.role_finder import guess_roles
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, Legend, Row, Sheet
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.catalogue import PART_FIELDS
from feeder_gui.model.schema.field import quoted


@dataclass(frozen=True, eq=False)
class Table:
    path: Path
    sheet: Sheet
    start: int  # index into `sheet.rows` of the first row under the headings
    headings: tuple[str, ...]  # blank where the file has none
    roles: tuple[str, ...]
    sample: Sequence[Column] = ()
    used: bool = True  # false for a workbook's other sheets
    corrected: bool = False  # the roles are the user's
    settled: frozenset[int] = frozenset()  # columns whose role was chosen, and is not to be doubted
    answers: Mapping[str, str] = field(default_factory=dict)  # remembered, by the topic's key
    variant: str = ""
    overrides: tuple[tuple[int, str], ...] = ()  # the variant's columns, each with the role whose cells it replaces
    side: str = ""  # where each side has its own column, and this reading is of one
    unfitted: tuple[tuple[int, str], ...] = ()  # columns, each with the cell that the user says means not fitted
    one_each: bool = False  # nothing counts the pieces, and the user has said that each row is one
    uncounted: bool = False  # likewise, but nobody has said so yet
    notes: tuple[Legend, ...] = ()  # from other sheets of its file
    free_list: bool = False  # lines of text, each of which gives designators or a count as it likes
    own_sheet: bool = False  # its variant has the sheet to itself
    aside: frozenset[int] = frozenset()  # row numbers of further headings, or of a table of prices or revisions

    def __hash__(self) -> int:
        return id(self.sheet)

    def __eq__(self, other: object) -> bool:
        """Under any roles it is the same table, so that a row is the same place in every reading."""
        return isinstance(other, Table) and other.sheet is self.sheet

    @property
    def label(self) -> str:
        return f"{self.path.name}, sheet {quoted(self.sheet.name)}" if self.sheet.name else self.path.name

    @cached_property
    def body(self) -> list[Row]:
        rows = self.sheet.rows[self.start :]
        if not self.is_exported:
            rows = rows_as_seen(self.sheet, rows, self.roles)
            rows = rows if self.is_ours else in_their_columns(rows, self.headings, self.roles, self.sheet.separator)
        return list(map(self._overridden, rows)) if self.overrides else rows

    def _overridden(self, row: Row) -> Row:
        """The variant's part is another, so the standard part's names go. A value such as 10k may hold for both."""
        own = {role: cell for at, role in self.overrides if (cell := row.cell(at).strip())}
        if not own:
            return row
        cells = row.cells + [""] * (len(self.roles) - len(row.cells))
        for at, role in enumerate(self.roles):
            if role in NAMING_ROLES and not (role == Role.VALUE and starts_with_quantity(cells[at])):
                cells[at] = ""
        for role, cell in own.items():
            cells[self.columns(role)[0]] = cell
        return Row(row.number, cells)

    @property
    def heading_place(self) -> "Place":
        return Place(self, self.sheet.rows[max(0, self.start - 1)].number)

    def with_roles(self, roles: Mapping[int, str]) -> "Table":
        """By column."""
        chosen = tuple(roles.get(column, role) for column, role in enumerate(self.roles))
        return replace(self, roles=chosen, settled=self.settled | roles.keys())

    def columns(self, role: str) -> list[int]:
        """The most trusted first."""
        columns = [column for column, own in enumerate(self.roles) if own == role]
        return sorted(columns, key=lambda column: rank_of(self.headings[column]))

    def has(self, *roles: str) -> bool:
        return any(role in self.roles for role in roles)

    def column_name(self, column: int) -> str:
        return self.headings[column] or f"Column {column + 1}"

    @property
    def is_a_share(self) -> bool:
        """It is one side's or one variant's reading of rows that hold the others too."""
        return bool(self.side or (self.variant and not self.own_sheet))

    @property
    def names_parts(self) -> bool:
        return self.has(*NAMING_ROLES)

    @property
    def counts_parts(self) -> bool:
        return self.has(Role.DESIGNATORS, Role.QUANTITY) or self.one_each

    @cached_property
    def lists_designators(self) -> bool:
        """A shop's template has a column for them, which is often left empty."""
        columns = self.columns(Role.DESIGNATORS)
        return any(row.cell(column).strip() for row in self.body for column in columns)

    @cached_property
    def counts_each_row(self) -> bool:
        """So that a row with no quantity is no part. Some lists give one only where it is not 1."""
        return any(not self.sample or self.sample[column].fill >= 0.5 for column in self.columns(Role.QUANTITY))

    @cached_property
    def is_ours(self) -> bool:
        """Typed for this program: its counts are meant as they stand, and a fault in one is the user's to mend."""
        return self.has_per_board or (self.has(Role.REEL_SIZE) and not self.has(Role.DESIGNATORS))

    @cached_property
    def has_per_board(self) -> bool:
        return any(reduced(self.headings[column]) == "perboard" for column in self.columns(Role.QUANTITY))

    @cached_property
    def is_placement(self) -> bool:
        """It has a row for each piece, where a BOM has one for each part."""
        sided = self.has(Role.SIDE, Role.MIRROR) and not self.has(Role.QUANTITY) and not self.names_parts
        return self.has(Role.DESIGNATORS) and (self.has(Role.POSITION) or sided)

    @cached_property
    def is_bom(self) -> bool:
        return self.names_parts and not self.is_placement

    @cached_property
    def is_exported(self) -> bool:
        """It is the component table of an exported workbook, from this release or another."""
        return is_exported(self.headings) and self.roles == _own_roles(self.headings)


class Place(NamedTuple):
    table: Table
    row: int

    def __str__(self) -> str:
        return f"{self.table.label}, row {self.row}"


def find_table(path: Path, sheet: Sheet) -> Table:
    """A sheet that cannot be made out still gives a table, whose columns the user can name."""
    start = body_start(sheet.rows)
    header = [tidy(cell) for cell in sheet.rows[start - 1].cells] if start else []
    if sheet.separator in (",", ";") and header:
        sheet = with_strays_joined(sheet, start)
    aside = rows_of_other_tables(sheet.rows[start:])
    body = [row for row in sheet.rows[start:] if row.number not in aside]
    width = max((_filled_width(row.cells) for row in body[:1000]), default=0)
    headings = tuple((header + [""] * width)[: min(MAX_COLUMNS, max(width, _filled_width(header), 1))])
    if is_exported(headings):
        return Table(path, sheet, start, headings, _own_roles(headings))
    if in_two_lines := with_those_below(headings, body):
        aside, body = aside | {body[0].number}, body[1:]
    sample = profile(sheet, in_two_lines or with_those_above(headings, sheet.rows[: max(0, start - 1)]), body)
    return Table(path, sheet, start, headings, guess_roles(sample), sample, aside=aside)


def _own_roles(headings: Sequence[str]) -> tuple[str, ...]:
    names = {field.heading: name for name, field in PART_FIELDS.items()}
    return tuple(names.pop(heading, "") for heading in headings)


def _filled_width(cells: list[str]) -> int:
    return max((at for at, cell in enumerate(cells, 1) if cell.strip()), default=0)
