"""The words that the window, the sheet, the report and the workbook share."""

from typing import NamedTuple

from feeder_gui.model.job import Carriage, Goal, Job
from feeder_gui.model.plan import BatchPlan, Feeder, Plan
from feeder_gui.model.slot_naming import slot_name, slot_noun
from feeder_gui.model.words import counted, duration, listed
from feeder_gui.wording.units import made, unit

GOAL_NAMES = {
    Goal.LONGEST_RUN: "Longest first run",
    Goal.LEAST_DOWNTIME: "Least downtime",
    Goal.SUREST_RUN: "Surest first run",
}
NEEDS_A_BATCH = "Least downtime needs a batch size, so this is the plan for the longest first run."
STANDING_RULE = (
    "At any stop, change every empty reel. Also change a part's running reel if it has fewer pieces than "
    "the figure for its slot. Near the end, leave a part alone once its loaded reels will finish the batch."
)


def leads_with_downtime(plan: Plan) -> bool:
    return bool(plan.batch and plan.batch.stops and plan.job.goal == Goal.LEAST_DOWNTIME)


def headline(plan: Plan) -> str:
    if plan.batch and not plan.batch.stops:
        if thin := len(plan.thin_margins):
            return f"No stop is planned, but {counted(thin, 'part')} only just {'lasts' if thin == 1 else 'last'}"
        return "The batch runs without a stop"
    first_run = f"{made(plan.job, plan.first_run)} before the first stop"
    if plan.batch and leads_with_downtime(plan):
        return f"{duration(plan.batch.downtime_s)} of downtime, and {first_run}"
    return first_run


def explanation(plan: Plan) -> str:
    """The sentences under the headline."""
    bare = f"{plan.first_run_without_extras:,} without extra reels."
    if plan.batch and not plan.batch.stops:
        return f"The reels last {made(plan.job, plan.first_run)}, {bare}"
    return f"{bare} {listed(plan.limiting_parts)} {'runs' if len(plan.limiting_parts) == 1 else 'run'} out first."


def job_facts(plan: Plan) -> list[str]:
    """What was planned for."""
    job = plan.job
    facts = [
        job.carriage.name if job.carriage else "",
        f"{job.side.capitalize()} side" if job.side else "",
        f"Variant {job.variant}" if job.variant else "",
        f"Batch of {made(job, plan.batch.boards)}" if plan.batch else "",
        f"{counted(len(plan.parts), 'part')} on {counted(len(plan.carriage), 'reel')}",
        f"{plan.surplus_used:,} of {counted(job.surplus_slots, f'surplus {slot_noun(job.carriage)}')} used",
        f"Goal: {GOAL_NAMES[job.goal].lower()}",
    ]
    return list(filter(None, facts))


def sure_run_sentence(plan: Plan) -> str:
    """Empty where reels are taken to be exactly full."""
    job = plan.job
    if not job.reel_tolerance_percent:
        return ""
    return (
        f"{job.confidence_percent:g}% sure to reach {made(job, plan.sure_run)}, "
        f"with sealed reels within {job.reel_tolerance_percent:g}% of their label."
    )


def times_sentence(job: Job) -> str:
    """Nobody is asked for these, so a reader must learn what every time rests on. Empty without a batch."""
    if not (line := job.batch):
        return ""
    cycle = f"{line.cycle_s:g} s a {unit(job)}"
    return f"Times assume {cycle}, {line.stop_s:g} s a stop and {line.change_s:g} s a reel change."


def saving_sentence(batch: BatchPlan) -> str:
    sentence = f"{counted(len(batch.stops), 'stop')} and {duration(batch.downtime_s)} of downtime"
    if batch.saved_s > 0:
        sentence += f", {duration(batch.saved_s)} less than if a stop reloaded only the part that caused it"
    if not batch.part_used_reels:
        return f"{sentence}."
    returns = f"{counted(batch.part_used_reels, 'part-used reel')} ({counted(batch.part_used_pieces, 'piece')})"
    return f"{sentence}. Back to stores: {returns}."


def bound_sentence(batch: BatchPlan) -> str:
    if batch.downtime_s == batch.downtime_bound_s:
        return "No plan can have less downtime."
    if not batch.downtime_bound_s:
        return "Another loading might run the batch with no downtime."
    above = f"{batch.above_bound_percent:g}%" if batch.above_bound_percent else "under 0.1%"
    return f"No plan can have less than {duration(batch.downtime_bound_s)} of downtime. This one is {above} above that."


class Way(NamedTuple):
    name: str
    stops: int
    reel_changes: int
    downtime_s: float
    production_s: float


def ways_of_running(batch: BatchPlan) -> list[Way]:
    """The plan's own comes last."""
    names = ("One reel each", "Extra reels, run to empty")
    others = [
        Way(name, way.stops, way.reel_changes, way.downtime_s, way.production_s)
        for name, way in zip(names, (batch.one_reel_each, batch.run_to_empty), strict=True)
    ]
    return [*others, Way("This plan", len(batch.stops), batch.reel_changes, batch.downtime_s, batch.production_s)]


def reel_role(feeder: Feeder, carriage: Carriage | None = None) -> str:
    if feeder.reel == 1 or feeder.after_slot is None:
        return "mandatory"
    return f"extra {feeder.reel - 1} of {feeder.reels - 1}, after slot {slot_name(carriage, feeder.after_slot)}"
