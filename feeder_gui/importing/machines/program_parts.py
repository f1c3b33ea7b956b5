"""From a program's picks to the rows of a job."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace

from feeder_gui.importing.cell_texts.values import comparable, main_quantity
from feeder_gui.importing.machines.listed_slots import carriage_for
from feeder_gui.importing.machines.program import NO_FEEDER, Feeder, Pick
from feeder_gui.importing.parts.reel_data import ReelSources, completed
from feeder_gui.model import limits
from feeder_gui.model.edits.tape_widths import width_for, with_width
from feeder_gui.model.job import Carriage, Job, Part
from feeder_gui.model.part_names import folded
from feeder_gui.model.question import Question
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed


def picks_by_row(picks: list[Pick]) -> list[list[Pick]]:
    """A row for each feeder that is picked from. What is skipped has a row for each part and reason."""
    rows: dict[tuple[str, str, str], list[Pick]] = {}
    for pick in picks:
        slot = "" if (reason := _reason(pick)) else pick.feeder.slot
        rows.setdefault((reason, slot, "" if slot else pick.feeder.name), []).append(pick)
    limits.check_limit(len(rows), limits.MAX_PARTS, "parts")
    return list(rows.values())


def job_of(rows: list[list[Pick]], carriage: Carriage | None, sources: ReelSources, panel: int) -> Job:
    """Its parts are in the order of the slots, with the skipped rows last."""
    parts = [_part(picks, sources, panel) for picks in rows]
    names = ["" if part.skip else picks[0].feeder.slot for part, picks in zip(parts, rows, strict=True)]
    if not any(names):
        return Job(parts=tuple(sorted(parts, key=lambda part: part.skip)))
    carriage = carriage or carriage_for({name: part.width for name, part in zip(names, parts, strict=True) if name})
    numbers = {name: slot for slot, name in enumerate(carriage.slot_names, 1)}
    fixed = {numbers[name]: part for name, part in zip(names, parts, strict=True) if name}
    placed = _told_apart(_in_their_slots(fixed, carriage), carriage)
    return Job(parts=(*placed, *(part for part in parts if part.skip)), carriage=carriage)


def _reason(pick: Pick) -> str:
    return pick.skip_reason or pick.feeder.skip_reason


def _name(feeder: Feeder) -> str:
    return feeder.name or (f"Feeder {feeder.slot}" if feeder.slot else "Unnamed part")


def _part(picks: list[Pick], sources: ReelSources, panel: int) -> Part:
    feeder, reason = picks[0].feeder, _reason(picks[0])
    counts = [pick.pieces for pick in picks]
    pieces = None if None in counts else sum(filter(None, counts)) * panel
    limits.check_limit(pieces or 0, limits.MAX_COUNT, f"pieces of {quoted(_name(feeder))} in one cycle")
    part = Part(
        _name(feeder),
        pieces,
        feeder.reel_size,
        feeder.description,
        feeder.package,
        tuple(filter(None, dict.fromkeys(name for pick in picks for name in pick.designators))),
        skip=bool(reason),
        skip_reason=reason,
        value=feeder.value,
        tape_mm=feeder.tape_mm,
    )
    given = {name for name in ("reel_size", "tape_mm") if getattr(feeder, name)}
    return completed(part, given, sources)


def _in_their_slots(fixed: dict[int, Part], carriage: Carriage) -> Iterator[Part]:
    """Each feeder is as wide as the machine makes it, and no wider than the room that the program leaves it."""
    edges = sorted({*fixed, *carriage.bank_starts, carriage.slots + 1})
    for slot, part in sorted(fixed.items()):
        if carriage.tapes:
            part = with_width(part, width_for(part.tape_mm or 1, carriage.tapes, carriage.lanes), guessed=False)
        # Only a feeder of one lane starts on a later lane.
        room = 1 if (slot - 1) % carriage.lanes else edges[bisect_right(edges, slot)] - slot
        yield replace(part if part.width <= room else with_width(part, room, guessed=True), slot=slot)


def _told_apart(parts: Iterator[Part], carriage: Carriage) -> Iterator[Part]:
    """Feeders that hold one part empty together, so each is a row. The later ones are named after their slots."""
    taken: set[str] = set()
    for part in parts:
        name = part.name
        while part.slot and folded(name) in taken:
            name = f"{name} ({carriage.slot_names[part.slot - 1]})"
        taken.add(folded(name))
        yield part if name == part.name else replace(part, name=name, aliases=(part.name, *part.aliases))


def questions_on(rows: list[list[Pick]]) -> Iterator[Question]:
    if unfed := [_name(picks[0].feeder) for picks in rows if _reason(picks[0]) == NO_FEEDER]:
        text = f"No feeder is given for {listed([quoted(name) for name in unfed])}, which was skipped."
        yield Question(f"{text} Is it placed on this machine?", tuple(unfed))
    wanted = {picks[0].feeder: dict.fromkeys(p.calls_for for p in picks) for picks in rows if not _reason(picks[0])}
    if mixed := {feeder: names for feeder, names in wanted.items() if len(set(map(comparable, names))) > 1}:
        feeder, names = next(iter(mixed.items()))
        more = f", and {len(mixed) - 1:,} more feeders are picked from for several parts" if len(mixed) > 1 else ""
        text = f"Feeder {feeder.slot} is picked from for {listed([quoted(name) for name in names])}{more}."
        yield Question(
            f"{text} They were counted as the machine would place them. Are the feeders all assigned?",
            tuple(map(_name, mixed)),
        )
    single = ((feeder, next(iter(names))) for feeder, names in wanted.items() if feeder not in mixed)
    if wrong := [(feeder, name) for feeder, name in single if _is_other_value(feeder, name)]:
        said = [
            f"{feeder.slot} holds {quoted(feeder.value)} and is picked from for {quoted(name)}"
            for feeder, name in wrong
        ]
        yield Question(
            f"Feeder {listed(said, 2)}. The feeder's part was planned. Which is right?",
            tuple(dict.fromkeys(_name(feeder) for feeder, _ in wrong)),
        )


def _is_other_value(feeder: Feeder, called_for: str) -> bool:
    """Names are spelt in many ways, so only two figures can be shown to differ."""
    own, wanted = (main_quantity(text.partition(" ")[0]) for text in (feeder.value, called_for))
    return bool(own and wanted and own.size != wanted.size)
