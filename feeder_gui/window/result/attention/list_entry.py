"""One entry of the list."""

from collections.abc import Callable
from dataclasses import dataclass, field

from feeder_gui.window.look.icons import Icon


@dataclass(frozen=True, slots=True)
class Offer:
    label: str
    take: Callable[[], object] = field(compare=False)


@dataclass(frozen=True, slots=True)
class Entry:
    """Entries that read the same are equal, so a new plan rebuilds only the rows that it changes."""

    shape: Icon
    text: str
    detail: str = ""
    offers: tuple[Offer, ...] = ()
    go: Callable[[], object] | None = field(default=None, compare=False)  # to the cell
    dismiss: Offer | None = None
    onward: Callable[[], object] | None = field(default=None, compare=False)  # to the next of its kind
    count: int = 1  # with those that wait behind it

    @property
    def in_full(self) -> str:
        return f"{self.text} {self.detail}".strip()
