"""Which slot names the rail has room for, and where they go."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QFontMetricsF

from feeder_gui.drawing.carriage.carriage_layout import CarriageLayout
from feeder_gui.drawing.carriage.carriage_scene import CarriageScene

_STEPS = (1, 2, 5, 10, 20, 50, 100)
_SPACE = 3


def rail_names(
    scene: CarriageScene, layout: CarriageLayout, row: int, font: QFont
) -> Iterator[tuple[range, str, QRectF]]:
    """The slots that each name stands for, and its place.

    Every lane's name if they fit, else every whole slot's, else each bank's first and every 2nd, 5th, ... after it.
    """
    slots, advance = layout.rows[row], QFontMetricsF(font).horizontalAdvance
    longest = max(advance(scene.name(slot)) for slot in _longest_named(scene, slots)) + _SPACE
    lanes = scene.lanes if longest > layout.pitch else 1
    starts = sorted({1, *scene.bank_starts})
    places = {slot: (slot - starts[bisect_right(starts, slot) - 1]) for slot in slots}
    names = {slot: _shared_name(scene, slot, lanes) for slot in slots if places[slot] % lanes == 0}
    longest = max((advance(name) for name in sorted(names.values(), key=len)[-3:]), default=0) + _SPACE
    step = next((step for step in _STEPS if longest <= step * lanes * layout.pitch), _STEPS[-1])
    banks = {start: layout.box(row, range(start, stop)) for start, stop in pairwise([*starts, slots.stop])}
    taken_to = -1.0
    for slot, name in names.items():
        if places[slot] and (places[slot] // lanes + 1) % step:
            continue
        own, length = range(slot, slot + lanes), advance(name)
        bank = banks[slot - places[slot]]
        left = min(max(layout.box(row, own).center().x() - length / 2, bank.left() + 2), bank.right() - 2 - length)
        if left > taken_to or step == 1:
            taken_to = left + length + _SPACE
            yield own, name, QRectF(left, bank.top(), length, layout.rail - 1)


def _longest_named(scene: CarriageScene, slots: range) -> list[int]:
    return sorted(slots, key=lambda slot: len(scene.name(slot)))[-3:]


def _shared_name(scene: CarriageScene, slot: int, lanes: int) -> str:
    """Without the lane's letter, where that is all that tells the lanes' names apart."""
    name = scene.name(slot)
    return name[:-1] if lanes > 1 and name[-1:].isalpha() and name[:-1] == scene.name(slot + lanes - 1)[:-1] else name
