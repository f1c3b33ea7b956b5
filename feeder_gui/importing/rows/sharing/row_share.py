"""Some of a row's pieces, with cells of their own."""

from typing import NamedTuple

from feeder_gui.importing.read.raw_sheet import Row

LONGEST_READ = 200


class RowShare(NamedTuple):
    row: Row
    designators: tuple[str, ...]
    quantity: int | None


def each_apart(whole: RowShare, at: int) -> list[RowShare]:
    """Nothing says which piece is which part."""
    cell = whole.row.cell(at)[:LONGEST_READ]
    return [RowShare(whole.row.with_cell(at, f"{cell} ({name})"), (name,), 1) for name in whole.designators]
