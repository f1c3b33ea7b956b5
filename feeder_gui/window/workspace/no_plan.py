"""Why a job has no plan, and what to do about it, in the window's own names for things."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from feeder_gui.model.cell_faults import cell_faults, row_label
from feeder_gui.model.edits.carriage_edits import unfix_blocked
from feeder_gui.model.edits.machine_edits import free_slots
from feeder_gui.model.edits.too_many_parts import (
    leave_to_another_machine,
    rows_left,
    rows_to_leave,
    rows_to_take_back,
    take_back,
)
from feeder_gui.model.job import Job
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.slots import clashes
from feeder_gui.model.words import counted, listed
from feeder_gui.window.look.widgets import sentence
from feeder_gui.wording.units import unit

FIRST_STEPS = (
    "1. Add the parts: type them in the table, paste rows from Excel, or press Import for a BOM or a placement file.\n"
    "2. Choose the Machine, or set Surplus slots to the slots that extra reels may take.\n"
    "3. Type the Batch, to see its stops and downtime.\n"
    "The plan appears here, and follows every change."
)
_MOVE_THE_REEL = "Let the plan move the reel, or unblock the slot."
_UNBLOCK = "Unblock a slot, or ask the engineer to leave some parts to another machine."
_MOST_CELLS = 8


class Remedy(NamedTuple):
    button: str
    description: str  # for Undo
    edit: Callable[[Job], Job]
    advice: str


def why_no_plan(job: Job, refusal: str) -> str:
    """`refusal` is the planner's, which names a cell as the job file does."""
    cells = _cells_to_correct(job)
    lines = cells or refusal.splitlines()
    if not cells and (offered := remedy(job)):
        lines.append(offered.advice)
    elif job.protected and (free_slots(job) or 0) < 0:
        lines.append(_UNBLOCK)
    return "\n".join(map(sentence, lines))


@lru_cache(maxsize=1)
def remedy(job: Job) -> Remedy | None:
    """One edit that would give a plan, for a job that has none."""
    if cell_faults(job):
        return None
    if unfix_blocked(job, job.carriage) is not job:
        return Remedy("Move the reel", "move a reel", lambda job: unfix_blocked(job, job.carriage), _MOVE_THE_REEL)
    if job.protected or job.carriage is None or any(clashes(job)) or not (rows := rows_to_leave(job, _fits)):
        return None
    names = listed([quoted(job.parts[row].name) for row in rows], 2)
    pieces = counted(sum(job.parts[row].per_board or 0 for row in rows), "piece")
    return Remedy(
        f"Leave {counted(len(rows), 'part')} to another machine",
        "leave parts to another machine",
        partial(leave_to_another_machine, rows=rows),
        f"It fits without the least used, {pieces} a {unit(job)} in all: {names}.",
    )


@lru_cache(maxsize=1)
def taking_back(job: Job) -> Remedy | None:
    """For parts that were left to another machine, and that fit on this one now."""
    if job.protected or not rows_left(job) or any(clashes(job)) or not (rows := rows_to_take_back(job, _fits)):
        return None
    parts = counted(len(rows), "part")
    return Remedy(f"Take {parts} back", "take parts back", partial(take_back, rows=rows), f"There is room for {parts}.")


def _fits(job: Job) -> bool:
    from feeder_gui.solving import fits  # planning loads after the window shows

    return fits(job)


def _cells_to_correct(job: Job) -> list[str]:
    faults = cell_faults(job)
    lines = [
        f"{row_label(fault.row, job.parts[fault.row].name)}: {fault.field.heading} {fault.cause}"
        for fault in faults[:_MOST_CELLS]
    ]
    return [*lines, f"and {len(faults) - len(lines):,} more"] if len(faults) > len(lines) else lines
