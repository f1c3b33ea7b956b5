"""Which column is what. A heading proposes a role, and the cells confirm it, overrule it or stand in for it.

Shares are of a column's filled cells. Real columns hold strays, so a test that should pass for every cell asks for
half or more. Values and packages ask for less, since chips and connectors have no quantity and no standard case.
"""

import re
from collections.abc import Sequence
from functools import partial
from itertools import permutations

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import is_price
from feeder_gui.importing.cell_texts.not_fitted import answer, is_mark
from feeder_gui.importing.cell_texts.part_numbers import (
    is_link,
    is_makers_number,
    is_placeholder,
    is_rounded_by_excel,
    is_value_or_number,
)
from feeder_gui.importing.cell_texts.sides import ANGLE, side_in_cell, side_in_title
from feeder_gui.importing.cell_texts.values import has_value, main_quantity, starts_with_quantity
from feeder_gui.importing.columns.column_profile import Column, Test, is_common_listing, is_coordinate, is_fraction
from feeder_gui.importing.columns.count_columns import choose_quantity, is_typed_for_us
from feeder_gui.importing.columns.designator_column import choose_designators, headings_are_out_of_step
from feeder_gui.importing.columns.headings import rank_of, role_of
from feeder_gui.importing.columns.reel_columns import settle_reel_columns
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role

_MOST, _SOME = 0.5, 0.3
_MOST_PRICES = 8  # columns, since each is tried with every other
_has_letter, _has_word = re.compile("[A-Z]").search, re.compile(r"[^\W\d]{4}").search
_is_measure = re.compile(r"[-−].*|.*(?:mm|mil)").fullmatch
_MOUNTING = re.compile(r"SM[DT]?|P?TH[TD]?|CMS|DIP|surface.*|thr.*hole.*|贴片|插件|直插", re.I).fullmatch


def guess_roles(columns: Sequence[Column]) -> tuple[str, ...]:
    for column in columns:
        column.role = role_of(column.heading)
    if headings_are_out_of_step(columns):
        for column in columns:
            column.role = ""
    finder = _Finder(columns)
    finder.check_headings()
    finder.find_placement()
    settle_reel_columns(columns)
    choose_designators(columns)
    choose_quantity(columns)
    finder.drop_row_columns()
    finder.settle_names()
    finder.find_names()
    return tuple("" if column.role.startswith("?") else column.role for column in columns)


class _Finder:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._columns = columns

    def check_headings(self) -> None:
        """A role that the cells belie is taken away."""
        shown = {column.role for column in self._columns if not column.hidden}
        for column in self._columns:
            if column.hidden and column.role in shown - {"", Role.POSITION}:
                column.role = Role.UNUSED  # the owner has put another in its place
            elif column.role in ("", Role.TYPE, Role.FITTED, Role.NOTE) and column.share(_MOUNTING) > _MOST:
                column.role = Role.SURFACE_MOUNT
            elif column.role == Role.TYPE and self._having(Role.POSITION) and column.share("012".__contains__) == 1:
                column.role = Role.SURFACE_MOUNT  # XYRS: 1 is surface mount and 2 through-hole
            elif column.role in ("", Role.UNUSED) and _is_eagles_angle(column):
                column.role = Role.UNUSED if self._having(Role.SIDE) else Role.MIRROR
            elif column.role == Role.POSITION and column.share(is_coordinate) < _MOST:
                column.role = ""
            elif column.role == Role.SIDE and not column.share(side_in_cell):
                column.role = Role.SIDE if self._having(Role.POSITION) and column.fill else ""
            elif column.role == Role.MIRROR and self._having(Role.SIDE):
                column.role = Role.UNUSED
            elif column.role in (Role.FITTED, Role.NOT_FITTED) and column.share(starts_with_quantity) > _MOST:
                column.role = ""
            elif column.role in (Role.NUMBER, Role.SUPPLIER_NUMBER) and self._holds_no_numbers(column):
                column.role = Role.UNUSED if column.share(_is_flag) > _MOST or column.numbers_the_rows else ""

    def find_placement(self) -> None:
        """Coordinates and sides under headings that say nothing."""
        unknown = [column for column in self._having("") if column.fill > _MOST]
        numeric = [column for column in unknown if column.share(is_coordinate) > 0.9]
        angles = [c for c in self._having("", Role.UNUSED) if c.fill > _MOST and c.share(_is_right_angle) > 0.7]
        places = [
            c for c in numeric if c not in angles[-1:] and not (c.numbers_the_rows or c.share(is_standard) > _MOST)
        ]
        designated = any(column.share(is_common_listing) > _SOME for column in self._columns)
        whole = [column for column in places if designated and not column.share(_is_flag) > 0.9]
        places = [column for column in places if column.share(is_fraction) > _MOST] or whole
        sides = [column for column in unknown if column.share(side_in_title) > 0.9]
        # Two columns of decimals could be prices, and an angle, a side, a unit or a sign says that they are not.
        measured = designated and sum(column.share(_is_measure) > _MOST for column in places) > 1
        if len(places) > 1 and (angles or sides or measured) and not self._having(Role.POSITION, Role.QUANTITY):
            places[0].role = places[1].role = Role.POSITION
        if self._having(Role.POSITION):
            sides += [c for c in unknown if c.share(side_in_cell) == 1 and not c.share(str.isdigit) and not c.role]
            for column in self._having(""):
                if set(column.tally) == {"m"}:
                    column.role = Role.MIRROR
        if sides and not self._having(Role.SIDE, Role.MIRROR):
            sides[0].role = Role.SIDE

    def drop_row_columns(self) -> None:
        """Columns about the row itself, which would tell every row from every other."""
        counted = self._having(Role.QUANTITY)
        placed = self._having(Role.POSITION)
        self._drop_prices()
        for column in self._having("", Role.LOCATION, Role.NAME):
            others = [other for other in self._having(Role.NAME, Role.LABEL, "", *NAMING_ROLES) if other is not column]
            if (
                (column.numbers_the_rows and others)
                or column.share(is_price) > _MOST
                or (others and column.heading and column.share(partial(_numbers_a_gate, column.heading)) > 0.9)
                or (counted and column.is_counts and column.multiple_of(counted[0].counts) and others)
                or (placed and column.share(is_coordinate) > 0.9 and column.share(is_standard) < _MOST and others)
                or (column.role == Role.LOCATION and column.share(_is_spot) > _MOST)
                # A serial number: in a placement file of some length, parts repeat.
                or (placed and column.variety == 1 and len(column.tally) > 50 and self._having(Role.VALUE, Role.LABEL))
            ):
                column.role = Role.UNUSED

    def _drop_prices(self) -> None:
        """Under any heading, a price and a cost show in the quantity that lies between them."""
        counts = [c.counts for c in self._having(Role.QUANTITY)] or [c.listed for c in self._having(Role.DESIGNATORS)]
        figures = [column for column in self._having("", Role.UNUSED) if column.share(is_fraction) > _MOST]
        for price, cost in permutations(figures[:_MOST_PRICES], 2) if counts else ():
            if "" in (price.role, cost.role) and cost.is_cost_of(price, counts[0]):
                price.role = cost.role = Role.UNUSED

    def settle_names(self) -> None:
        for column in self._having(Role.REFERENCE):
            column.role = Role.NUMBER  # as in French
        values = self._having(Role.VALUE)
        if len(values) > 1 and not self._having(Role.PACKAGE):
            self._give(Role.PACKAGE, values, _is_package, _MOST)
        for column in self._having(Role.LABEL):
            column.role = self._label_role(column)
        self._find_value_and_package()
        for column in sorted(self._having(Role.NAME), key=lambda column: rank_of(column.heading)):
            column.role = self._name_role()

    def find_names(self) -> None:
        """Text under headings that say nothing."""
        if not self._having(Role.NUMBER, Role.SUPPLIER_NUMBER):
            counted = self._having(Role.DESIGNATORS, Role.QUANTITY, Role.POSITION)
            varied = [c for c in self._having("") if (c.heading or not counted) and c.fill > _MOST]
            self._give(Role.NUMBER, varied, is_makers_number, 0.7)
        if self._is_bare_placement and not self._having(Role.PACKAGE) and (texts := self._texts("")):
            last = self._columns[-1]  # where Eagle and Allegro write it, though it may look like a length
            lettered = last.role in ("", Role.UNUSED) and last.fill == last.share(_has_letter) == 1
            (last if len(texts) == 1 and lettered else texts[:2][-1]).role = Role.PACKAGE
        if not self._having(Role.DESCRIPTION) and any(column.heading for column in self._columns):
            wordy = [column for column in self._having("") if column.fill > _MOST and column.variety > _MOST]
            self._give(Role.DESCRIPTION, wordy, lambda cell: cell.count(" ") > 1, _MOST)
        if not self._having(Role.NUMBER, Role.VALUE, Role.DEVICE) and self._having(Role.DESIGNATORS, Role.QUANTITY):
            first = next((column for column in self._columns if column.fill and not column.numbers_the_rows), None)
            spare = self._texts("", Role.TYPE, Role.LOCATION, Role.NOTE)
            spare = spare or [c for c in self._having("") if self._is_bare_placement and c.share(is_value_or_number)]
            spare = spare or [c for c in self._having("", Role.DETAIL) if c.fill > _MOST and c.share(is_link) > _MOST]
            spare = spare or [c for c in self._texts(Role.DETAIL) if c is first and c.variety > 0.9]
            spare = spare or [c for c in self._texts(Role.UNUSED) if _is_described(c) and not c.hidden]
            if not spare and not self._having(Role.DESIGNATORS):
                spare = [c for c in self._having(Role.PACKAGE) if not role_of(c.heading)]  # names that hold their case
            if not self._having(*NAMING_ROLES) and spare:
                max(spare, key=lambda column: column.variety * column.fill).role = self._name_role()

    @property
    def _is_bare_placement(self) -> bool:
        return bool(self._having(Role.POSITION)) and not any(column.heading for column in self._columns)

    def _having(self, *roles: str) -> list[Column]:
        return [column for column in self._columns if column.role in roles]

    def _texts(self, *roles: str) -> list[Column]:
        return [c for c in self._having(*roles) if c.fill > _SOME and c.share(_is_text) > _MOST]

    def _give(self, role: str, columns: list[Column], test: Test, least: float) -> None:
        """To the column in which most rows pass the test."""
        passing = [column for column in columns if column.share(test) >= least and column.fill >= _SOME]
        if passing:
            max(passing, key=lambda column: column.share(test) * column.fill).role = role

    def _unheaded_names(self) -> Column | None:
        """Whoever types a list may leave the heading off its first column of words, since that needs none."""
        if self._having(Role.NAME, Role.DESIGNATORS, *NAMING_ROLES) or not any(c.heading for c in self._columns):
            return None
        worded = [column for column in self._texts("") if column.fill > 0.8 and column.share(_has_word) > _MOST]
        alone = len(worded) == 1 and not worded[0].heading  # beside another, it may say what the parts are for
        return worded[0] if alone and worded[0].variety > _MOST else None

    def _find_value_and_package(self) -> None:
        if names := self._unheaded_names():
            names.role = Role.VALUE
        elif not any(column.share(starts_with_quantity) for column in self._having(Role.VALUE)):
            self._give(Role.VALUE, self._having("", Role.NOTE, Role.TYPE), _is_value, _SOME)
        if not self._having(Role.PACKAGE):
            self._give(Role.PACKAGE, self._having("", Role.TYPE)[::-1], _is_package, _SOME)

    def _holds_no_numbers(self, column: Column) -> bool:
        """Links, ticks or row numbers, beside a column that does name the parts."""
        others = [other for other in self._having(Role.NAME, Role.LABEL, *NAMING_ROLES) if other is not column]
        unfit = column.share(lambda cell: is_link(cell) or (_is_flag(cell) and not is_placeholder(cell))) > _MOST
        return bool(others) and (unfit or column.numbers_the_rows) and not column.share(is_rounded_by_excel)

    def _label_role(self, column: Column) -> str:
        """ "Comment" is the value in some tools, and a note in others."""
        if column.fill < _MOST or is_typed_for_us(self._columns):
            return Role.NOTE if self._having(Role.NAME, *NAMING_ROLES) else Role.NUMBER
        return Role.NOTE if any(other.fill > 0.95 for other in self._having(Role.VALUE)) else Role.VALUE

    def _name_role(self) -> str:
        alone = not self._having(Role.DESIGNATORS, Role.PACKAGE, Role.VALUE)
        if not self._having(Role.NUMBER) and (alone or is_typed_for_us(self._columns)):
            return Role.NUMBER
        return Role.DEVICE if self._having(Role.VALUE) else Role.VALUE


def _is_eagles_angle(column: Column) -> bool:
    return (
        column.share(re.compile(ANGLE).fullmatch) == 1 and column.share(re.compile("M?R(0|90|180|270)$").match) > _MOST
    )


def _numbers_a_gate(heading: str, cell: str) -> bool:
    """DipTrace has "Part 1" under "Part"."""
    return cell[:-1].rstrip() == heading and cell[-1].isdigit()


def _is_described(column: Column) -> bool:
    """Whatever else its heading speaks of, as in "Description and cost"."""
    return column.share(has_value) > _SOME / 2 and column.share(lambda cell: " " in cell) > _MOST


def _is_right_angle(cell: str) -> bool:
    return bool(re.fullmatch(r"-?(?:0|45|90|135|180|225|270|315|360)(?:[.,]0+)?°?", cell))


def _is_spot(cell: str) -> bool:
    """A number, or both coordinates in one cell."""
    return bool(re.fullmatch(r"[-\d.,;() ]+", cell))


def _is_flag(cell: str) -> bool:
    return answer(cell) is not None


def _is_text(cell: str) -> bool:
    return not (is_link(cell) or is_mark(cell) or _is_flag(cell)) and not (is_coordinate(cell) and len(cell) < 4)


def _is_value(cell: str) -> bool:
    return starts_with_quantity(cell) and main_quantity(cell) is not None


def _is_package(cell: str) -> bool:
    return is_standard(cell) and cell.count(" ") < 3 and not (is_link(cell) or (" " in cell and main_quantity(cell)))
