"""A row that is about a part, with the section that it stands in."""

from typing import NamedTuple

from feeder_gui.importing.read.raw_sheet import Row


class Section(NamedTuple):
    """What the headings among the rows say of those under them."""

    heading: str = ""
    not_fitted: bool = False
    doubtful: bool = False
    through_hole: bool | None = None
    side: str = ""
    start: int = 0  # the row of the heading, note or total that parts these rows from those above


class PartRow(NamedTuple):
    row: Row
    designators: str  # the cell, with the lines that continue it
    section: Section
    continued: list[int]  # the numbers of those lines
