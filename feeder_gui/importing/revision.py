"""A new revision of a board, brought into the job that was made for the old one."""

from collections import defaultdict, deque
from dataclasses import replace
from typing import Any, NamedTuple

from feeder_gui.files.library.parts_library import library_key
from feeder_gui.importing.rows.belonging.features import FEATURE_REASONS
from feeder_gui.importing.rows.entry import FILE_REASONS, NOT_FITTED
from feeder_gui.model.edits.tape_widths import with_tape_width
from feeder_gui.model.guesses import guessed_fields, with_guesses
from feeder_gui.model.job import Job, Part
from feeder_gui.model.schema.catalogue import PART_FIELDS
from feeder_gui.model.schema.field import Field, Kind
from feeder_gui.model.words import counted, listed
from feeder_gui.wording.not_placed import THROUGH_HOLE

_SETTLED_APART = ("skip", "skip_reason", "estimated", "guessed", "aliases")
_BY_LOOKS = (*FEATURE_REASONS, THROUGH_HOLE)


class Change(NamedTuple):
    kind: str
    part: str
    detail: str


class Revision(NamedTuple):
    job: Job
    changes: tuple[Change, ...]
    kept: int  # parts that are in both


def revise(job: Job, imported: Job) -> Revision:
    """Parts are matched by name and keep their places in the table. New ones go to its end."""
    matches = _matches(job.parts, imported.parts)
    parts, changes = [], []
    for row, old in enumerate(job.parts):
        if row in matches:
            parts.append(new := _revised(old, with_tape_width(imported.parts[matches[row]], job.carriage)))
            changes += _changes(old, new)
        elif not old.skip:
            changes.append(Change("Removed", old.name, f"slot {old.slot} is free" if old.slot else _pieces(old)))
    matched = set(matches.values())
    added = [with_tape_width(part, job.carriage) for row, part in enumerate(imported.parts) if row not in matched]
    changes += [Change("Added", part.name, _pieces(part)) for part in added if not part.skip]
    # The earlier import's questions were about the earlier files.
    questions = (*(question for question in job.questions if not question.topic), *imported.questions)
    revised = _with_choices(replace(job, parts=(*parts, *added), questions=questions), imported)
    return Revision(revised, (*_changed_choices(job, revised), *changes), len(matches))


def _with_choices(job: Job, imported: Job) -> Job:
    """A name that tells the variant or the side goes on telling the right one."""
    now = {job.variant: imported.variant, job.side: imported.side}
    name = ", ".join(filter(None, (now.get(word, word) for word in job.name.split(", "))))
    return replace(job, name=name, panel=imported.panel, side=imported.side, variant=imported.variant)


def _changed_choices(old: Job, new: Job) -> list[Change]:
    pairs = {"Panel": (old.panel, new.panel), "Side": (old.side, new.side), "Variant": (old.variant, new.variant)}
    return [
        Change(kind, "", f"from {was} to {now}") for kind, (was, now) in pairs.items() if was and now and was != now
    ]


def _matches(old: tuple[Part, ...], new: tuple[Part, ...]) -> dict[int, int]:
    """Old rows to new ones. A name may be on a placed row and on skipped ones, so like is first matched with like."""
    matches: dict[int, int] = {}
    for by_likeness in (_exactly, _by_placing, _by_name):
        free: dict[object, deque[int]] = defaultdict(deque)
        taken = set(matches.values())
        for row, part in enumerate(new):
            if row not in taken:
                free[by_likeness(part)].append(row)
        for row, part in enumerate(old):
            if row not in matches and (candidates := free[by_likeness(part)]):
                matches[row] = candidates.popleft()
    return matches


def _exactly(part: Part) -> object:
    return part.name, part.skip, part.skip and part.skip_reason


def _by_placing(part: Part) -> object:
    return library_key(part.name), part.skip and part.skip_reason == NOT_FITTED


def _by_name(part: Part) -> object:
    return library_key(part.name)


def _revised(old: Part, new: Part) -> Part:
    """The board's fields follow the files. Every other stays, unless it was a blank or a guess that they better."""
    taken = {name: getattr(new, name) for name, field in PART_FIELDS.items() if _gives_way(field, old, new)}
    typed = tuple(cell for cell in old.typed if not PART_FIELDS[cell[0]].from_board)
    aliases = tuple(dict.fromkeys(old.aliases + new.aliases))
    part = replace(old, **taken | _skip(old, new) | {"typed": typed, "aliases": aliases})
    guesses = (guessed_fields(old) - taken.keys()) | (guessed_fields(new) & taken.keys())
    return part if guesses == guessed_fields(part) else with_guesses(part, guesses)


def _gives_way(field: Field, old: Part, new: Part) -> bool:
    name = field.name
    if field.from_board:
        return field.kind is not Kind.TEXT or bool(getattr(new, name))
    if name in _SETTLED_APART or name in dict(old.typed) or getattr(new, name) is None:
        return False
    if name in guessed_fields(old):
        pinned = name == "width" and old.slot is not None  # a wider feeder could cover its neighbour
        return not (new.skip or pinned or name in guessed_fields(new))
    # A default may be what the user chose, so a guess replaces it only in a row that never had reel data.
    return getattr(old, name) == field.default and (name not in guessed_fields(new) or old.reel_size is None)


def _skip(old: Part, new: Part) -> dict[str, Any]:
    """A skip that no file can have caused is the user's, and so is the word that a feature is a part after all."""
    follows = old.skip_reason in FILE_REASONS if old.skip else new.skip and new.skip_reason not in _BY_LOOKS
    source = new if follows else old
    return {"skip": source.skip, "skip_reason": source.skip_reason}


def _changes(old: Part, new: Part) -> list[Change]:
    if old.skip != new.skip:
        return [
            Change("Now skipped", new.name, new.skip_reason)
            if new.skip
            else Change("Now placed", new.name, _pieces(new))
        ]
    if new.skip:
        return []
    changes = []
    had, has = set(old.designators), set(new.designators)
    moves = [
        f"{word} {listed(names, 6)}"
        for word, names in (
            ("adds", [name for name in new.designators if name not in had]),
            ("drops", [name for name in old.designators if name not in has]),
        )
        if names and had
    ]
    if old.per_board != new.per_board:
        detail = "; ".join([f"from {old.per_board or 0:,} to {new.per_board or 0:,}", *moves])
        changes.append(Change("Per board", new.name, detail))
    elif moves:
        changes.append(Change("Designators", new.name, "; ".join(moves)))
    if old.package and old.package != new.package:
        changes.append(Change("Package", new.name, f"from {old.package} to {new.package}"))
    if old.reel_size != new.reel_size:
        was = f"an estimated {old.reel_size:,}" if old.reel_size else "blank"
        changes.append(Change("Reel size", new.name, f"from {was} to {new.reel_size or 0:,}"))
    return changes


def _pieces(part: Part) -> str:
    return f"{counted(part.per_board or 0, 'piece')} per board"
