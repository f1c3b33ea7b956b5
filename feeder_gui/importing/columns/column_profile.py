"""What the cells of each column look like, from a sample of the rows."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from feeder_gui.importing.cell_texts.counts import any_count
from feeder_gui.importing.cell_texts.designators import read_designators
from feeder_gui.importing.cell_texts.one_designator import IN_A_BLOCK, USUAL
from feeder_gui.importing.read.raw_sheet import Row, Sheet
from feeder_gui.model.errors import InputError
from feeder_gui.model.part_names import tidy

Test = Callable[[str], object]

# Enough to judge a column by, and few enough that a file of any size costs the same.
_SAMPLE_ROWS, _SAMPLE_CHARACTERS = 300, 400
_PATH = r"/(?:\w{1,30}/){0,5}"  # of the sheet that a designator is on


def _whole(pattern: str) -> Test:
    return re.compile(pattern).fullmatch


is_coordinate = _whole(r"[-+−－(]?[.,．]?\d[\d.,．' ]*(?:[eE][-+]?\d+)?[-)]? ?(?i:mm|mils?|in|inch|\")?")
_is_amount = _whole(r"[0-9]{1,9}(?:[.,][0-9]{1,15})?(?:E[-+]0[0-9])?")
is_fraction = _whole(r"[-+−]?\d*[.,]\d+ ?(?i:mm|mils?|in)?|\d(?:[.,]\d+)?E-0\d")
is_listing = _whole(rf"(?:> +|\*|{_PATH})?{USUAL}(?:[\s,;，、~–/.:…-].*|(?:[A-Z]+\d+)+)?|{IN_A_BLOCK}")
is_long_listing = _whole(rf"(?:> +)?{USUAL}(?:[,;，、] ?| ){USUAL}(?:[\s,;，、].*)?")
# The commonest letters with a small number. C25744 is a supplier's number, and C0402 and R1206 are packages.
is_common_listing = _whole(
    rf"(?i)(?:> +|{_PATH})?(?:[RCLDQUJXYС]|IC|FB|SW|LED|TP|CN|JP|V[DT]|D[AD])[1-9]\d{{0,2}}(?:\D.*)?"
)


@dataclass(eq=False)
class Column:
    index: int
    heading: str
    cells: list[str]
    hidden: bool
    role: str = ""

    @cached_property
    def tally(self) -> Counter[str]:
        return Counter(filter(None, self.cells))

    @cached_property
    def counts(self) -> list[int | None]:
        return list(map(any_count, self.cells))

    @cached_property
    def listed(self) -> list[int | None]:
        """How many designators each cell lists, if it is taken for a list."""
        return [_listed(cell) for cell in self.cells]

    @property
    def fill(self) -> float:
        return self.tally.total() / len(self.cells) if self.cells else 0

    @property
    def variety(self) -> float:
        """1 where no cell repeats."""
        return len(self.tally) / self.tally.total() if self.tally else 0

    def share(self, test: Test) -> float:
        """Of the filled cells, those that pass."""
        return sum(count for cell, count in self.tally.items() if test(cell)) / (self.tally.total() or 1)

    @property
    def is_counts(self) -> bool:
        """A fifth of the cells may hold something else, such as DNP. 0402 is no count."""
        share = self.share(lambda cell: cell == "-" or (any_count(cell) is not None and not re.match(r"0\d", cell)))
        return share >= 0.8 and any(count is not None for count in self.counts)

    @property
    def numbers_the_rows(self) -> bool:
        """Rising from about 1, with no number twice."""
        numbers = [int(cell) for cell in self.cells if cell.isdecimal() and len(cell) < 7]
        rising = numbers == sorted(set(numbers)) and len(numbers) > min(2, len(self.cells) - 1)
        rising = rising and len(numbers) > len(self.cells) / 2
        from_the_start = rising and (numbers[0] <= 1 or numbers[0] <= len(numbers) / 3)  # the first may be gone
        return from_the_start and numbers[-1] - numbers[0] <= max(2 * len(numbers), self._span)

    @property
    def _span(self) -> int:
        """A full sample has stepped over rows, whose numbers are then missing."""
        return 10**7 if len(self.cells) > _SAMPLE_ROWS / 3 else 0

    def agreement(self, counting: "Column", least: int = 1) -> float:
        """Of the rows with at least that many designators, the share in which the other column counts them."""
        pairs = [(own, count) for own, count in zip(self.listed, counting.counts, strict=True) if count]
        pairs = [(own, count) for own, count in pairs if (own or 0) >= least]
        return sum(listed == count for listed, count in pairs) / len(pairs) if pairs else 0

    @cached_property
    def amounts(self) -> list[Decimal | None]:
        return [Decimal(cell.replace(",", ".")) if _is_amount(cell) else None for cell in self.cells]

    def is_cost_of(self, price: "Column", counts: Sequence[int | None]) -> bool:
        """It is the other column times the counts, to the cent, in most rows and in some with several pieces."""
        rows = [
            (own, each, n)
            for own, each, n in zip(self.amounts, price.amounts, counts, strict=True)
            if own and each and n
        ]
        right = [n for own, each, n in rows if abs(own - each * n) <= Decimal("0.005") * (n + 1)]
        return len(right) > max(2, 0.8 * len(rows)) and max(right) > 1

    def multiple_of(self, counts: Sequence[int | None]) -> int:
        """The whole factor by which every row's count exceeds these. 0 where there is none."""
        pairs = [pair for pair in zip(self.counts, counts, strict=True) if any(pair)]
        ratios = {(own or 0) / other if other else 0 for own, other in pairs}
        ratio = ratios.pop() if len(ratios) == 1 else 0
        return int(ratio) if ratio % 1 == 0 else 0


def profile(sheet: Sheet, headings: Sequence[str], body: Sequence[Row]) -> list[Column]:
    """Notes and totals are left out of the sample where they can be told by having one cell."""
    step = 1 + len(body) // _SAMPLE_ROWS
    rows = [row for row in body[::step] if sum(map(bool, row.cells)) > 1 and _is_data(row, headings)]
    return [
        Column(
            at, heading, [tidy(sheet.plain(row, at)[:_SAMPLE_CHARACTERS]) for row in rows], at in sheet.hidden_columns
        )
        for at, heading in enumerate(headings)
    ]


def _is_data(row: Row, headings: Sequence[str]) -> bool:
    """And not the headings again. A table may start in any column."""
    first = next((at for at, heading in enumerate(headings) if heading), 0)
    again = any(headings) and [cell.strip() for cell in row.cells[first : first + 3]] == [*headings[first : first + 3]]
    return any(map(str.isalnum, "".join(row.cells)[:200])) and not again


def _listed(cell: str) -> int | None:
    # Not a list that was cut for the sample, nor a range that could be huge.
    if not cell or len(cell) >= _SAMPLE_CHARACTERS - 1 or re.search(r"\d{5}", cell):
        return None
    try:
        return len(read_designators(cell))
    except InputError:
        return None
