"""Pieces of one part, as one row of a file gives them."""

from collections.abc import Collection, Iterator
from itertools import chain, repeat
from typing import Any, NamedTuple

from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.rows.identity import Identity

NOT_FITTED = "Not fitted"
NO_DESIGNATOR = "No designator"
NOT_IN_BOM = "Not in the BOM"
NOT_PLACED = "Not in the placement file"
SECOND_CHOICE = "Another part has its designator"
NO_QUANTITY = "No quantity"
HIDDEN = "Hidden row"
STRUCK = "Struck out"
COUNTED_ABOVE = "Counted above"
# Those that the files state. Any other rests on how a part looks, or is the user's.
FILE_REASONS = (
    NOT_FITTED,
    NO_DESIGNATOR,
    NOT_IN_BOM,
    NOT_PLACED,
    SECOND_CHOICE,
    NO_QUANTITY,
    HIDDEN,
    STRUCK,
    COUNTED_ABOVE,
)


class Entry(NamedTuple):
    place: Place
    identity: Identity
    designators: tuple[str, ...]
    pieces: int | None  # None for a blank cell
    skip_reason: str = ""
    through_hole: bool = False
    side: str = ""  # empty where the file does not say
    position: tuple[str, ...] = ()
    given: tuple[tuple[str, Any], ...] = ()  # part fields that the row gives as they are, such as the reel size
    joined: tuple[Place, ...] = ()  # the lines that continue the row, and the placement rows that it was joined with
    confirmed: bool = False  # the row's quantity and its designators agree
    quantity: int | None = None  # as the row gives it
    spanned: tuple[str, ...] = ()  # designators that a range takes in without naming them
    board: int = 0  # where a list of several is built as one, each has designators of its own

    def only(self, designators: list[str]) -> "Entry":
        return self._replace(designators=tuple(designators), pieces=len(designators))

    def unfitting(self, named: Collection[str]) -> Iterator["Entry"]:
        """Its pieces, with those that are named parted from the others as not fitted."""
        off = [name for name in self.designators if name in named]
        if not off or self.skip_reason:
            yield self
            return
        if on := [name for name in self.designators if name not in named]:
            yield self.only(on)._replace(quantity=len(on) if self.quantity else None)
        yield self.only(off)._replace(skip_reason=NOT_FITTED)

    def piece_by_piece(self) -> list["Entry"]:
        """Each with its own row of the placement file. Lines that cannot be dealt out stay with the first."""
        dealt = [(place,) for place in self.joined] if len(self.joined) == len(self.designators) else [self.joined]
        pairs = zip(self.designators, chain(dealt, repeat(())), strict=False)
        return [self.only([name])._replace(joined=joined) for name, joined in pairs]


def with_rows_skipped(entries: list[Entry], rows: Collection[Place], reason: str) -> list[Entry]:
    """One that is skipped already keeps its own reason."""
    return [e._replace(skip_reason=e.skip_reason or reason) if e.place in rows else e for e in entries]
