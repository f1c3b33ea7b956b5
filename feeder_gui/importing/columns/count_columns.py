"""The columns that count the pieces: the designators and the quantity. Each is the other's best witness."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import any_count
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.values import has_value
from feeder_gui.importing.columns.column_profile import (
    Column,
    is_common_listing,
    is_fraction,
    is_listing,
    is_long_listing,
)
from feeder_gui.importing.columns.headings import rank_of, reduced, role_of, says_per_board
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of

_MAYBE_DESIGNATORS = (Role.REFERENCE, Role.NAME, Role.LOCATION, Role.LABEL)
_NAMING = (Role.NAME, Role.LABEL, Role.PACKAGE, *NAMING_ROLES)
_HEADING_WEIGHTS: dict[str, float] = {Role.DESIGNATORS: 1, Role.REFERENCE: 0.5}  # beside up to 3 from the cells
_LEAST_SCORE = 0.01  # of a column that may list designators, though none looks like one
_has_words = re.compile(r" [^\W\d]{2,}(?!\S)").search
_has_letters = re.compile(r"[^\W\d]{3}").search
# Of last resort, since spares may be in it.
_SAYS_QUANTITY = re.compile("order.*(?:qty|quantity)|(?:qty|quantity).*(?:bought|purchase)", re.I)
_SAYS_STOCK = re.compile(r"have|buy|vo+rra+[dt]|lager|在庫|库存", re.I).search
_SAYS_NUMBER = re.compile(r"#|n[or]\.?|total", re.I).fullmatch  # of the row or of the pieces
_is_short_name = re.compile(r"[A-Z]{1,3}[1-9]\d?").fullmatch
_FIRST_OF_ITS_KIND = re.compile(r"[RC][1-3](?:[ ,;~–-]+[RC]?\d{1,3})*")
_FIRST_PIECE = re.compile(r"([A-Z]{1,3})1(?:[ ,;~–-].*)?")
_is_word = re.compile(r"[\w$*?+]{1,16}(?:[,;].*)?").fullmatch
# Most rows of a list bear it out, though a few are wrong in any file kept by hand.
_BORNE_OUT = 0.6
# The middle part of a board is placed a few times. Prices in yen, pins and stock run higher.
_USUAL_COUNT = 30
_SMALLEST_REEL = 250  # where no column is as low as that, one below this may count the parts of a panel or a batch


def is_typed_for_us(columns: Sequence[Column]) -> bool:
    """So that "Part" and "Width" mean what they do in the component table."""
    roles = {column.role for column in columns}
    per_board = any(reduced(column.heading) == "perboard" for column in columns)
    return per_board or (Role.REEL_SIZE in roles and Role.DESIGNATORS not in roles)


def headings_are_out_of_step(columns: Sequence[Column]) -> bool:
    """The quantity holds values or names, and designators stand under another heading. Then no heading is a guide."""
    counting = [column for column in columns if column.role == Role.QUANTITY]
    if (
        not counting
        or is_typed_for_us(columns)
        or not all(c.fill > 0.5 and c.share(_is_no_count) > 0.5 for c in counting)
    ):
        return False
    return any(c.role not in _HEADING_WEIGHTS and c.share(is_common_listing) > _BORNE_OUT for c in columns)


def _is_no_count(cell: str) -> bool:
    return not cell.removeprefix("x").isdecimal() and bool(
        is_common_listing(cell) or is_standard(cell) or _names_a_part(cell)
    )


def choose_designators(columns: Sequence[Column]) -> None:
    scores = {column: _designator_score(column, columns) for column in columns}
    best = max(columns, key=scores.__getitem__)
    for column in columns:
        if column is best and scores[best] > 0:
            column.role = Role.DESIGNATORS
        elif scores[column] > 0 and column.share(is_common_listing) > _BORNE_OUT and column.share(_has_words) < 0.5:
            column.role = Role.UNUSED if column.fill >= 0.5 else ""  # a few lists are remarks on their rows
        elif column.role == Role.DESIGNATORS:
            column.role = Role.UNUSED if column.share(is_listing) > 0.5 else ""


def choose_quantity(columns: Sequence[Column]) -> None:
    listing = next((column for column in columns if column.role == Role.DESIGNATORS and column.fill), None)
    headed = [column for column in columns if column.role == Role.QUANTITY]
    # The heading may have slipped, or mean a name in another language, as "Nombre" does.
    named = [] if is_typed_for_us(columns) else list(filter(_holds_names, headed))
    candidates = [column for column in headed if column not in named]
    candidates = candidates or (_counting(listing, columns) if listing else unheaded_counts(columns)[:1])
    if not candidates:
        return
    candidates += [] if listing or is_typed_for_us(columns) else _divisors(candidates[0], columns)
    best = min(candidates, key=lambda column: _quantity_order(column, candidates, listing))
    for column in (*candidates, *named):
        column.role = Role.QUANTITY if column is best else "" if column in named else Role.UNUSED


def _divisors(counting: Column, columns: Sequence[Column]) -> list[Column]:
    """Under any heading, the counts of which the quantity is a multiple in every row are those of one board."""
    unknown = (column for column in columns if not column.role and column.is_counts and len(column.tally) > 1)
    return [column for column in unknown if column is not counting and counting.multiple_of(column.counts) > 1]


def _holds_names(column: Column) -> bool:
    """Or prices, as "Amount" may."""
    named = column.share(_has_letters) > 0.5 and not column.share(any_count)
    return column.fill > 0.5 and (named or column.share(lambda cell: is_fraction(cell) and not any_count(cell)) > 0.7)


def unheaded_counts(columns: Sequence[Column]) -> list[Column]:
    """Columns that could be the quantity, where neither a heading nor designators point to one. The likeliest first."""
    # Without any headings, a column of values or numbers must show that this is a list of parts at all.
    parts = any(column.heading or column.share(_shows_a_part) >= 0.3 for column in columns)
    if not parts or any(column.role == Role.POSITION for column in columns):
        return []
    counts = [column for column in columns if column.fill > 0.5 and column.is_counts]
    counts = [column for column in counts if column.index or not column.numbers_the_rows]
    unknown = [
        column
        for column in counts
        if role_of(column.heading) in ("", Role.LOCATION) or _SAYS_QUANTITY.search(column.heading)
    ]
    # "Pieces" and "Parts" head names or their count.
    naming = [column for column in columns if role_of(column.heading) in _NAMING]
    unknown = unknown or [c for c in counts if role_of(c.heading) == Role.NAME and len(naming) > 1]
    unknown = unknown or [c for c in counts if _SAYS_NUMBER(c.heading) and not (c.numbers_the_rows or _is_in_order(c))]
    shown = [column for column in unknown if _middle(column) >= 1 and not column.hidden]
    small = [column for column in shown if _middle(column) <= _USUAL_COUNT]
    small = small or [column for column in shown if column.heading and _middle(column) < _SMALLEST_REEL]
    found = [
        column
        for column in small
        if not column.numbers_the_rows or (len(small) == 1 and column.index > 0 and not role_of(column.heading))
    ]
    found.sort(key=lambda column: (bool(_SAYS_STOCK(column.heading)), _is_in_order(column)))
    return [one for one in found if not any(one.multiple_of(other.counts) > 1 for other in found)]


def _names_a_part(cell: str) -> bool:
    return is_makers_number(cell) or has_value(cell)


def _shows_a_part(cell: str) -> bool:
    numbered = any(map(is_makers_number, cell.split()[:4]))
    return numbered or is_standard(cell) or has_value(cell) or kind_of("", cell) is not PartKind.UNKNOWN


def _is_in_order(column: Column) -> bool:
    """As the numbers of groups are, but for a stray row in a dozen, and quantities seldom."""
    counts = [count for count in column.counts if count is not None]
    falls = sum(after < before for before, after in pairwise(counts))
    return falls <= len(counts) // 12 and len(set(counts)) > 2 + falls


def _middle(column: Column) -> float:
    return median(count for count in column.counts if count is not None)


def _counting(listing: Column, columns: Sequence[Column]) -> list[Column]:
    """Columns of any heading that prove to count the designators. Where each row has one, ones prove nothing."""
    unknown = [column for column in columns if column.role in ("", Role.UNUSED) and column.is_counts]
    several = any((listed or 0) > 1 for listed in listing.listed)
    if not several:  # a column that is 1 in some rows and more in others may still count, which is then asked
        doubtful = [column for column in unheaded_counts(columns) if column.heading and not column.role]
        least = {c: 0.3 if len(c.tally) > 2 else 0.8 for c in doubtful if not _is_in_order(c)}  # 1 and 2 may be pages
        return [column for column, share in least.items() if share <= listing.agreement(column) < 1]
    return [
        column
        for column in unknown
        if listing.agreement(column) >= _BORNE_OUT
        and not (column.role and (column.numbers_the_rows or listing.agreement(column, least=2) < _BORNE_OUT))
    ]


def _quantity_order(column: Column, rivals: list[Column], listing: Column | None) -> tuple[object, ...]:
    agreement = listing.agreement(column) if listing else 0
    for_a_build = any(_is_for_a_build(column, other) for other in rivals)
    per_board = says_per_board(column.heading)
    borne_out = round(agreement, 1) if agreement >= _BORNE_OUT / 2 else 0  # less is chance
    sparse = 2 * _rows_counted(column) < max(map(_rows_counted, rivals))  # as what is still to be ordered is
    return not column.fill, sparse, -borne_out, not per_board, for_a_build, rank_of(column.heading)


def _rows_counted(column: Column) -> int:
    return sum(map(bool, column.counts))


def _is_for_a_build(column: Column, other: Column) -> bool:
    """What is bought is several times what one board takes, even in whole packs. A variant leaves parts out."""
    totals = [sum(filter(None, one.counts)) for one in (column, other)]
    same_parts = all(count for bought, count in zip(column.counts, other.counts, strict=True) if bought)
    return column.multiple_of(other.counts) > 1 or (same_parts and totals[0] > 3 * totals[1])


def _designator_score(column: Column, columns: Sequence[Column]) -> float:
    """0 rules the column out. The evidence of the cells counts by how many rows have it, so a stray cell has little."""
    counting = [other for other in columns if other.role == Role.QUANTITY]
    if column.role != Role.DESIGNATORS and not _may_list(column, columns, counting):
        return 0
    if column.role == Role.QUANTITY and column.is_counts:
        return 0  # though "x4" looks like one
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
    undashed = 1 - column.share("-".__eq__) or 1  # a dash stands for a row that has none
    common, lists = (
        column.share(is_common_listing) / undashed,
        column.share(is_long_listing) >= 0.1,
    )
    named = any(other.role in _NAMING for other in columns if other is not column)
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
            and column.share(is_listing) >= _BORNE_OUT
        )
        if (common < _BORNE_OUT - 0.2 * (lists or placed) and not unique) or not (
            unheaded or (lists and role in _NAMING)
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
    counting = [other for other in counting if any(other.counts) or common < _BORNE_OUT]  # with none it is no witness
    if counting and agreement < _BORNE_OUT and not lists and not (role == Role.REFERENCE and named and share > 0.6):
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
