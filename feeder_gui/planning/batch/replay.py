"""Runs a batch reel by reel, and lists what happens at each stop."""

import heapq
from collections import deque
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from feeder_gui.model.plan import Change
from feeder_gui.model.progress import Progress, unwatched
from feeder_gui.planning.demand import Demand


class Halt(NamedTuple):
    boards_done: int
    ran_out: tuple[str, ...]
    changes: tuple[Change, ...]


class Ring:
    """One part's reels, which the machine uses in turn. Counts of pieces run from the start of the batch."""

    __slots__ = (
        "change_below",
        "changes",
        "current",
        "demand",
        "empty",
        "finished",
        "known",
        "left",
        "need",
        "slots",
        "supply",
        "taken",
    )

    def __init__(self, demand: Demand, slots: Sequence[int], boards: int, change_below: int = 0) -> None:
        self.demand, self.slots, self.change_below = demand, slots, change_below
        self.need = demand.pieces_for(boards)
        self.left = [demand.pieces_on(count) for count in demand.ring(len(slots))]
        self.supply = demand.supply(len(slots))
        self.current = self.taken = self.changes = 0
        # Equal changes are one object: the window stands still while its garbage collector looks through them.
        self.known: dict[tuple[int, int], Change] = {}
        self.empty = deque(place for place, pieces in enumerate(self.left) if not pieces)
        # For each reel that is done with: its place in the ring, the pieces taken by then, and those left on it.
        self.finished: list[tuple[int, int, int]] = []

    def feed(self, boards: int) -> None:
        """Take pieces until that many boards are made, or none is left."""
        left, current, taken = self.left, self.current, self.taken
        pieces = min(self.demand.pieces_for(boards), self.supply)
        while taken < pieces:
            if not left[current]:
                current = (current + 1) % len(left)
            elif taken + left[current] > pieces:
                left[current] -= pieces - taken
                taken = pieces
            else:
                taken += left[current]
                left[current] = 0
                self.empty.append(current)
                self.finished.append((current, taken, 0))
        self.current, self.taken = current, taken

    def sent_back(self) -> list[int]:
        """The pieces on each reel that came off early."""
        return [left for _, _, left in self.finished if left]

    def change(self, place: int) -> Change:
        left, size = self.left[place], self.demand.reel_size
        if left:
            self.finished.append((place, self.taken, left))
        self.left[place] = size
        self.supply += size - left
        self.changes += 1
        if (place, left) not in self.known:
            self.known[place, left] = Change(self.slots[place], self.demand.part.name, left)
        return self.known[place, left]


class Run(NamedTuple):
    """A batch run to its end."""

    rings: list[Ring]
    halts: list[Halt]
    change_below: list[int]
    downtime: Fraction
    price_under_drift: int = 0  # `Pace.board_price` of its standing rule

    @property
    def loading(self) -> list[int]:
        return [len(ring.slots) for ring in self.rings]

    @property
    def price(self) -> tuple[Fraction, int]:
        """Of two runs with the same downtime, the one that sends fewer pieces back is the better."""
        return self.downtime, sum(sum(ring.sent_back()) for ring in self.rings)


def run_batch(
    rings: Sequence[Ring],
    boards: int,
    planned_stops: Sequence[int] = (),
    progress: Progress = unwatched,
    stopped_at: int | None = None,
) -> Iterator[Halt]:
    """Each stop changes the empty reels that the batch needs, and those under their ring's `change_below`.

    With `planned_stops`, it also changes each reel that would not last until the next of them.
    `stopped_at` puts the first stop there, even if no part has run out.
    """
    line = _Line(rings)
    latest = boards if stopped_at is None else min(stopped_at, boards)
    following = iter(planned_stops[1:])
    while (done := min(line.running_out.first_board(boards), latest)) < boards:
        progress(done / boards)
        ran_out = line.running_out.take_before(done + 1)
        changes = line.change_due_reels(done)
        if planned_stops:
            changes += line.change_early(done, next(following, boards))
        changes.sort()
        yield Halt(done, tuple(rings[index].demand.part.name for index in ran_out), tuple(changes))
        latest = boards


class _Queue:
    """Rings by a board. Each entry is one whole number, which a heap compares far faster than a pair."""

    def __init__(self, rings: int) -> None:
        self._rings = rings
        self._heap: list[int] = []
        self._current: list[int | None] = [None] * rings  # a ring's other entries are out of date

    def put(self, index: int, board: int) -> None:
        self._current[index] = entry = board * self._rings + index
        heapq.heappush(self._heap, entry)

    def drop(self, index: int) -> None:
        self._current[index] = None

    def first_board(self, otherwise: int) -> int:
        heap = self._heap
        while heap and heap[0] != self._current[heap[0] % self._rings]:
            heapq.heappop(heap)
        return heap[0] // self._rings if heap else otherwise

    def take_before(self, board: int) -> list[int]:
        heap, current, rings, taken = self._heap, self._current, self._rings, []
        end = board * rings
        while heap and heap[0] < end:
            entry = heapq.heappop(heap)
            if current[index := entry % rings] == entry:
                current[index] = None
                taken.append(index)
        return taken


class _Line:
    """Queues of the rings by when they next need attention, so that a stop costs only what it changes."""

    def __init__(self, rings: Sequence[Ring]) -> None:
        self._rings = rings
        self.running_out = _Queue(len(rings))
        self._due = _Queue(len(rings))  # from when a stop finds a reel empty, or under the standing rule's number
        for index, ring in enumerate(rings):
            self._enqueue(index, ring)

    def change_due_reels(self, done: int) -> list[Change]:
        changes = []
        for index in self._due.take_before(done + 1):
            ring = self._rings[index]
            ring.feed(done + 1)
            while ring.empty and ring.supply < ring.need:
                changes.append(ring.change(ring.empty.popleft()))
            if ring.change_below and ring.left[ring.current] < ring.change_below and ring.supply < ring.need:
                changes.append(ring.change(ring.current))
            self._enqueue(index, ring)
        return changes

    def change_early(self, done: int, next_stop: int) -> list[Change]:
        changes = []
        for index in self.running_out.take_before(next_stop):
            ring = self._rings[index]
            ring.feed(done + 1)
            changes.append(ring.change(ring.current))
            self._enqueue(index, ring)
        return changes

    def _enqueue(self, index: int, ring: Ring) -> None:
        if ring.supply >= ring.need:
            self.running_out.drop(index)
            self._due.drop(index)
            return
        boards, pieces = ring.demand.boards, ring.demand.pieces
        due = 0 if ring.empty else ring.taken + ring.left[ring.current] - (ring.change_below or 1)
        self.running_out.put(index, ring.supply * boards // pieces)
        self._due.put(index, due * boards // pieces)
