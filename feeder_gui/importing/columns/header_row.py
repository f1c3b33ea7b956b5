"""Which row holds the headings."""

import re
from collections.abc import Sequence
from itertools import accumulate
from statistics import median_high

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.counts import whole_number
from feeder_gui.importing.cell_texts.part_numbers import is_link, is_makers_number
from feeder_gui.importing.cell_texts.values import has_digit, starts_with_quantity
from feeder_gui.importing.columns.column_profile import is_common_listing, is_coordinate
from feeder_gui.importing.columns.headings import FAR_SEARCH_ROWS, HEADER_SEARCH_ROWS, header_score, is_listed, role_of
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.read.raw_sheet import MAX_COLUMNS, Row
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.catalogue import PART_FIELDS

THREE_KNOWN = 12  # as `header_score` counts. Two known words also turn up in a title block, or among the parts
_LEAST_PARTS = 3
_is_address = re.compile(r"https?://").match
_COUNTING = (Role.QUANTITY, Role.DESIGNATORS)
_LINES_OF_HEADINGS = 2
_WORTH_FETCHING = (Role.NUMBER, Role.SUPPLIER_NUMBER, Role.QUANTITY, Role.PACKAGE, Role.DESCRIPTION, Role.NOT_FITTED)
_DESIGNATOR = re.compile(r"(?!Col)[A-Z][A-Za-z]{0,3}\d\d?").fullmatch  # in the first column, where a list has them


def is_exported(headings: Sequence[str]) -> bool:
    """Every release exports these columns, and no CAD tool does."""
    return all(PART_FIELDS[name].heading in headings for name in ("name", "per_board", "estimated", "skip_reason"))


def body_start(rows: list[Row]) -> int:
    """The index of the first row under the headings: 0 where there are none."""
    top = rows[:HEADER_SEARCH_ROWS]
    if exported := [at for at, row in enumerate(top, 1) if is_exported(row.cells)]:
        return exported[0]
    scores = [header_score(row.cells[:MAX_COLUMNS]) for row in top]
    best = max(scores, default=0)
    known = _first_like(top, scores.index(best)) + 1 if best else 0
    if best >= THREE_KNOWN:
        return known
    if 2 * sum(map(is_data, top)) < len(top):
        far = enumerate(rows[len(top) : FAR_SEARCH_ROWS], len(top) + 1)
        if start := next((at for at, row in far if header_score(row.cells[:MAX_COLUMNS]) >= THREE_KNOWN), 0):
            return start
    shaped = _by_shape(top)
    if known and lists_parts(top[shaped : known - 1]):
        return shaped  # the known ones head a later section
    if known and is_data(top[known - 1]) and not _is_mostly_headings(top[known - 1]):
        return shaped
    return shaped if shaped and (not known or len(_filled(top[shaped - 1])) > len(_filled(top[known - 1]))) else known


def _first_like(rows: list[Row], best: int) -> int:
    """Headings may be repeated further down, without what stands beside them at the top."""
    start = _filled(rows[best])[:3]
    return next(at for at, row in enumerate(rows) if _filled(row)[:3] == start)


def lists_parts(rows: list[Row]) -> bool:
    """A title block has labels, and seldom a value or a designator."""
    lines = (cells for row in rows if len(cells := _filled(row)) > 1)
    shown = [any(is_common_listing(cell[:100]) or starts_with_quantity(cell) for cell in cells) for cells in lines]
    return sum(shown) >= max(_LEAST_PARTS, len(shown) / 2)


def _is_mostly_headings(row: Row) -> bool:
    """A total or a date may stand beside them, or after them the counts at which prices fall."""
    cells = _filled(row)
    worded = [cell for cell in cells if not has_digit(cell)] if is_listed(cells[0]) else []
    roles = set(map(role_of, worded))
    led = len(worded) > 1 and not roles.isdisjoint(_COUNTING) and not roles.isdisjoint((Role.NAME, *NAMING_ROLES))
    return led or sum(map(is_listed, cells)) > max(2, 2 * len(cells) / 3)


def with_those_above(headings: Sequence[str], above: list[Row]) -> list[str]:
    """Columns that were added later may have their headings a line or two higher."""
    filled = list(headings)
    for row in reversed(above[-_LINES_OF_HEADINGS:]):
        for at, cell in enumerate(row.cells[: len(filled)]):
            if not filled[at] and role_of(cell) in _WORTH_FETCHING and not cell.rstrip().endswith((":", "：")):
                filled[at] = tidy(cell)
    return filled


def with_those_below(headings: Sequence[str], body: list[Row]) -> list[str]:
    """A heading may span columns that the next line names: "Quantity" over "in stock" and "per board". Else empty."""
    if len(body) < 3 or not any(headings) or has_digit("".join(cells := body[0].cells[: len(headings)])):
        return []
    over_figures = [at for at, cell in enumerate(cells) if cell.strip() and is_coordinate(body[1].cell(at).strip())]
    if len(over_figures) < 2 or all(headings[at] for at in over_figures):
        return []
    spread = accumulate(headings, _or_before)
    lower = map(tidy, body[0].cells + [""] * len(headings))
    return [f"{top} {cell}".strip() if cell else own for own, top, cell in zip(headings, spread, lower, strict=False)]


def _or_before(before: str, own: str) -> str:
    return own or before


def _by_shape(rows: list[Row]) -> int:
    """In any language: the fullest row of words above the first row of data. Both are about as wide as the table."""
    widths = [len(_filled(row)) for row in rows if len(_filled(row)) > 1]
    least = max(2, 0.6 * median_high(widths)) if widths else 2
    wide = [
        at for at, row in enumerate(rows) if len(_filled(row)) >= least and re.search(r"[^\W_]", "".join(row.cells))
    ]
    first = next((at for at in wide if is_data(rows[at]) or _DESIGNATOR(rows[at].cells[0].strip())), len(rows))
    return max((at for at in wide if at < first), key=lambda at: len(_filled(rows[at])), default=-1) + 1


def is_data(row: Row) -> bool:
    cells = [cell[:100] for cell in _filled(row)]
    labelled = cells[0].endswith((":", "："))
    tests = (is_coordinate, is_common_listing, starts_with_quantity, whole_number, _is_address)
    return not labelled and (any(test(cell) for cell in cells for test in tests) or _has_numbered_part(cells))


def _has_numbered_part(cells: list[str]) -> bool:
    return any(map(is_makers_number, cells)) and any(is_standard(cell) or is_link(cell) for cell in cells)


def _filled(row: Row) -> list[str]:
    return [cell for cell in map(str.strip, row.cells[:MAX_COLUMNS]) if cell]
