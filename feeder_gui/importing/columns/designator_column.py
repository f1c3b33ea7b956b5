"""Which column lists the designators. The quantity is its best witness."""

import re
from collections.abc import Sequence

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number, is_value_or_number
from feeder_gui.importing.columns.column_profile import (
    Column,
    is_common_listing,
    is_listing,
    is_long_listing,
)
from feeder_gui.importing.columns.count_columns import BORNE_OUT, NAMING, is_typed_for_us, unheaded_counts
from feeder_gui.importing.columns.roles import Role

_MAYBE_DESIGNATORS = (Role.REFERENCE, Role.NAME, Role.LOCATION, Role.LABEL)
_HEADING_WEIGHTS: dict[str, float] = {Role.DESIGNATORS: 1, Role.REFERENCE: 0.5}  # beside up to 3 from the cells
_LEAST_SCORE = 0.01  # of a column that may list designators, though none looks like one
_has_words = re.compile(r" [^\W\d]{2,}(?!\S)").search
_is_short_name = re.compile(r"[A-Z]{1,3}[1-9]\d?").fullmatch
_FIRST_OF_ITS_KIND = re.compile(r"[RC][1-3](?:[ ,;~–-]+[RC]?\d{1,3})*")
_FIRST_PIECE = re.compile(r"([A-Z]{1,3})1(?:[ ,;~–-].*)?")
_is_times = re.compile(r"x\d{1,3}").fullmatch
_is_word = re.compile(r"[\w$*?+]{1,16}(?:[,;].*)?").fullmatch


def headings_are_out_of_step(columns: Sequence[Column]) -> bool:
    """The quantity holds values or names, and designators stand under another heading. Then no heading is a guide."""
    counting = [column for column in columns if column.role == Role.QUANTITY]
    if (
        not counting
        or is_typed_for_us(columns)
        or not all(c.fill > 0.5 and c.share(_is_no_count) > 0.5 for c in counting)
    ):
        return False
    return any(c.role not in _HEADING_WEIGHTS and c.share(is_common_listing) > BORNE_OUT for c in columns)


def _is_no_count(cell: str) -> bool:
    return not cell.removeprefix("x").isdecimal() and bool(
        is_common_listing(cell) or is_standard(cell) or is_value_or_number(cell)
    )


def choose_designators(columns: Sequence[Column]) -> None:
    scores = {column: _designator_score(column, columns) for column in columns}
    best = max(columns, key=scores.__getitem__)
    for column in columns:
        if column is best and scores[best] > 0:
            column.role = Role.DESIGNATORS
        elif scores[column] > 0 and column.share(is_common_listing) > BORNE_OUT and column.share(_has_words) < 0.5:
            column.role = Role.UNUSED if column.fill >= 0.5 else ""  # a few lists are remarks on their rows
        elif column.role == Role.DESIGNATORS:
            column.role = Role.UNUSED if column.share(is_listing) > 0.5 else ""


def _designator_score(column: Column, columns: Sequence[Column]) -> float:
    """0 rules the column out. The evidence of the cells counts by how many rows have it, so a stray cell has little."""
    counting = [other for other in columns if other.role == Role.QUANTITY]
    if column.role != Role.DESIGNATORS and not _may_list(column, columns, counting):
        return 0
    if column.role == Role.QUANTITY and column.is_counts:
        return 0  # though "x4" looks like one
    if not column.role and column.variety < 0.8 and column.share(_is_times) > 0.8:
        return 0
    if column.is_counts and any(column.agreement(other) < 1 and column.multiple_of(other.counts) for other in counting):
        return 0  # it only repeats the quantity
    agreement = max((column.agreement(other) for other in counting), default=0)
    heading = _HEADING_WEIGHTS.get(column.role, 0)
    shown = column.fill * (column.share(is_listing) + column.share(is_common_listing) + agreement)
    return max(heading + shown, _LEAST_SCORE)


def _has_own_counts(columns: Sequence[Column]) -> bool:
    return any(max(filter(None, column.counts)) > 1 for column in unheaded_counts(columns))


def _is_one_for_each(column: Column, columns: Sequence[Column]) -> bool:
    """Short names that never repeat, beside values that do, are those of pieces, whatever they look like."""
    repeating = any(other.role == Role.VALUE and 0 < other.variety < 0.8 for other in columns)
    return repeating and column.variety == 1 and column.share(lambda cell: len(cell) < 13 and " " not in cell) > 0.9


def _has_a_boards_letters(column: Column) -> bool:
    """Both resistors and capacitors, each numbered from the start."""
    firsts = {cell[0] for cell in column.tally if _FIRST_OF_ITS_KIND.fullmatch(cell)}
    return len(firsts) == 2 and column.fill * column.share(is_listing) > 0.2


def _names_each_piece(column: Column) -> bool:
    """No name comes twice, and two kinds of part are numbered from 1, whatever words stand among them."""
    firsts = {found[1] for cell in column.tally if (found := _FIRST_PIECE.fullmatch(cell))}
    unique = column.variety > 0.9 and column.fill > 0.8 and column.share(_has_words) < 0.2
    return unique and len(firsts) > 1 and column.share(is_common_listing) > 0.1


def _may_list(column: Column, columns: Sequence[Column], counting: list[Column]) -> bool:
    role, placed = column.role, any(other.role == Role.POSITION for other in columns)
    first = not (column.index or role)
    if placed and (first or role in (Role.NAME, Role.REFERENCE)) and column.variety == 1 and column.fill == 1:
        return True  # a placement file names each piece, whatever the names look like
    if placed and role == Role.NAME and column.variety > 0.5 and column.fill == 1 and column is columns[-1]:
        return not any(other.role == Role.DESIGNATORS for other in columns)  # as Fritzing's, whose texts repeat
    undashed = 1 - column.share("-".__eq__) or 1  # a dash stands for a row that has none
    common, lists = (
        column.share(is_common_listing) / undashed,
        column.share(is_long_listing) >= 0.1,
    )
    named = any(other.role in NAMING for other in columns if other is not column)
    if named and role in ("", Role.NUMBER, *_MAYBE_DESIGNATORS) and not column.hidden and _has_a_boards_letters(column):
        return True
    if not (role or column.hidden) and _names_each_piece(column):
        return True
    if role == Role.NOTE and column.fill >= 0.2 and column.share(is_listing) > 0.9 and not column.share(_has_words):
        unlisted = not any(other.role == Role.DESIGNATORS for other in columns)  # as in a GOST specification
        return (
            unlisted
            and common + column.share(_is_short_name) > 0.5
            and any(column.agreement(other) > 0.9 for other in counting)
        )
    if role not in _MAYBE_DESIGNATORS:
        unheaded = role in ("", Role.UNUSED) and not column.hidden and column.fill >= 0.2
        # Beside coordinates or in lists, unusual letters are designators too, provided that they do not repeat.
        uncounted = (
            column.heading and not counting and column.share(_is_short_name) > 0.8 and not _has_own_counts(columns)
        )
        unique = (
            (placed or (lists and role != Role.NUMBER) or uncounted)
            and column.variety > 0.8
            and column.share(is_listing) >= BORNE_OUT
        )
        if (common < BORNE_OUT - 0.2 * (lists or placed) and not unique) or not (
            unheaded or (lists and role in NAMING)
        ):
            return False
    if role == Role.REFERENCE and not column.fill:
        return True
    if role == Role.NAME and (is_typed_for_us(columns) or not (named or placed or lists)):
        return False
    if role == Role.NAME and not (placed or common) and column.share(is_makers_number) > 0.5:
        return False
    share = column.share(is_listing) / undashed
    agreement = max((column.agreement(other) for other in counting), default=0)
    counting = [other for other in counting if any(other.counts) or common < BORNE_OUT]  # with none it is no witness
    if counting and agreement < BORNE_OUT and not lists and not (role == Role.REFERENCE and named and share > 0.6):
        return False  # names such as P01 look like designators, but have quantities of their own
    if counting and not (lists or common or role == Role.REFERENCE):
        return False  # chips such as XC95144 look like designators, and are each placed once
    if share >= 0.5 or (placed and common > 0):
        return True
    if role == Role.NAME and not counting and _is_one_for_each(column, columns):
        return True
    # Designators may be words, such as VBAT. Where the rows need a count, or bear this one out, they will do.
    needed = role in (Role.REFERENCE, Role.NAME) and (not counting or (role == Role.REFERENCE and agreement > 0.9))
    return needed and column.share(_is_word) > 0.7 and (share > 0.1 or role == Role.REFERENCE)
