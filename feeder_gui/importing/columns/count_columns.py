"""Which column is the quantity. The designators are its best witness."""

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
    is_fraction,
)
from feeder_gui.importing.columns.headings import rank_of, reduced, role_of, says_per_board
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of

NAMING = (Role.NAME, Role.LABEL, Role.PACKAGE, *NAMING_ROLES)
_has_letters = re.compile(r"[^\W\d]{3}").search
# Of last resort, since spares may be in it.
_SAYS_QUANTITY = re.compile("order.*(?:qty|quantity)|(?:qty|quantity).*(?:bought|purchase)", re.I)
_SAYS_STOCK = re.compile(r"have|buy|vo+rra+[dt]|lager|在庫|库存", re.I).search
_SAYS_NUMBER = re.compile(r"#|n[or]\.?|total", re.I).fullmatch  # of the row or of the pieces
# Most rows of a list bear it out, though a few are wrong in any file kept by hand.
BORNE_OUT = 0.6
# The middle part of a board is placed a few times. Prices in yen, pins and stock run higher.
_USUAL_COUNT = 30
_SMALLEST_REEL = 250  # where no column is as low as that, one below this may count the parts of a panel or a batch


def is_typed_for_us(columns: Sequence[Column]) -> bool:
    """So that "Part" and "Width" mean what they do in the component table."""
    roles = {column.role for column in columns}
    per_board = any(reduced(column.heading) == "perboard" for column in columns)
    return per_board or (Role.REEL_SIZE in roles and Role.DESIGNATORS not in roles)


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
    parts = any(column.heading or column.share(shows_a_part) >= 0.3 for column in columns)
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
    naming = [column for column in columns if role_of(column.heading) in NAMING]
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


def shows_a_part(text: str) -> bool:
    """It has a part number, a case, a value or the name of a kind, in the plural too."""
    numbered = any(map(is_makers_number, re.split(r"[\s:]+", text)[:8]))
    kind = kind_of("", text, re.sub(r"s\b", "", text))
    return numbered or is_standard(text) or has_value(text) or kind is not PartKind.UNKNOWN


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
        if listing.agreement(column) >= BORNE_OUT
        and not (column.role and (column.numbers_the_rows or listing.agreement(column, least=2) < BORNE_OUT))
    ]


def _quantity_order(column: Column, rivals: list[Column], listing: Column | None) -> tuple[object, ...]:
    agreement = listing.agreement(column) if listing else 0
    for_a_build = any(_is_for_a_build(column, other) for other in rivals)
    per_board = says_per_board(column.heading)
    borne_out = round(agreement, 1) if agreement >= BORNE_OUT / 2 else 0  # less is chance
    sparse = 2 * _rows_counted(column) < max(map(_rows_counted, rivals))  # as what is still to be ordered is
    return not column.fill, sparse, -borne_out, not per_board, for_a_build, rank_of(column.heading)


def _rows_counted(column: Column) -> int:
    return sum(map(bool, column.counts))


def _is_for_a_build(column: Column, other: Column) -> bool:
    """What is bought is several times what one board takes, even in whole packs. A variant leaves parts out."""
    totals = [sum(filter(None, one.counts)) for one in (column, other)]
    same_parts = all(count for bought, count in zip(column.counts, other.counts, strict=True) if bought)
    return column.multiple_of(other.counts) > 1 or (same_parts and totals[0] > 3 * totals[1])
