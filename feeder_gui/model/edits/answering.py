"""Settling a job's questions. An answer needs nothing but the job."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from feeder_gui.model import limits
from feeder_gui.model.edits.tape_widths import with_tape_width
from feeder_gui.model.guesses import guessed_fields, with_guesses
from feeder_gui.model.job import Job, Part
from feeder_gui.model.part_names import in_board_order
from feeder_gui.model.question import PART_BY_PART, VARIANT, Action, Answer, Question, RowChange
from feeder_gui.model.schema.catalogue import PART_FIELDS

_IN_PLACE = (Action.SET, Action.COUNT)
_STATE = ("skip", "skip_reason")
_MARKS = ("estimated", "guessed")


def dismiss_question(job: Job, question: Question) -> Job:
    return replace(job, questions=tuple(other for other in job.questions if other != question))


def answer_question(job: Job, question: Question, answer: Answer) -> Job:
    """Changes to pieces that have since left the job are passed over."""
    parts = changed_parts(job.parts, answer.changes)
    limits.check_limit(len(parts), limits.MAX_PARTS, "parts")
    # A part that is placed only now has yet to take its width from the job's machine.
    placed = {part.name for part in job.parts if not part.skip}
    parts = tuple(p if p.skip or p.slot or p.name in placed else with_tape_width(p, job.carriage) for p in parts)
    job = replace(dismiss_question(job, question), parts=parts)
    if question.topic != VARIANT:
        return job
    name = ", ".join(filter(None, (*(word for word in job.name.split(", ") if word != answer.label), answer.label)))
    return replace(job, name=name, variant=answer.label)


def answer_by_items(question: Question, answers: Sequence[Answer]) -> Answer:
    """One answer that does for each of the question's items what its own would."""
    if len({answer.label for answer in answers}) == 1:
        return answers[0]
    labels = {name: answer.label for item, answer in zip(question.items, answers, strict=True) for name in item.parts}
    changes = (one for answer in question.answers for one in answer.changes if labels.get(one.part) == answer.label)
    return Answer(PART_BY_PART, tuple(changes))


def changed_parts(parts: Sequence[Part], changes: Sequence[RowChange]) -> tuple[Part, ...]:
    """All pieces leave their rows before any arrive, so that two rows can swap names or pieces."""
    table = _Rows(parts)
    arrivals: dict[tuple[str, str], list[tuple[int | None, Part]]] = defaultdict(list)
    for change in changes:
        for row, part in () if change.action in _IN_PLACE else table.take(change):
            arrivals[part.name, reason_of(part)].append((row, part))
    for group in arrivals.values():
        table.put([part for _, part in group], group[0][0])
    for change in changes:
        if change.action in _IN_PLACE:
            table.amend(change)
    return table.parts()


def reason_of(part: Part) -> str:
    """With its name, this tells a row from the others. Empty for a row that is placed."""
    return (part.skip_reason or "Skipped") if part.skip else ""


class _Rows:
    def __init__(self, parts: Sequence[Part]) -> None:
        self._rows: dict[int, Part] = {}
        self._end = len(parts)
        # Rows that have had a name or a designator. They may since have lost it.
        self._named: dict[str, set[int]] = defaultdict(set)
        self._holding: dict[str, set[int]] = defaultdict(set)
        for row, part in enumerate(parts):
            self._store(row, part)

    def parts(self) -> tuple[Part, ...]:
        return tuple(self._rows[row] for row in sorted(self._rows))

    def take(self, change: RowChange) -> list[tuple[int | None, Part]]:
        """What is to be put back, each with the row that it came from."""
        if change.action is Action.ADD:
            blank = Part(change.part, change.pieces, None, designators=change.designators)
            return [(None, replace(blank, **dict(change.values)))]
        taken = [(row, self._split(row, designators)) for row, designators in self._find(change).items()]
        return [(row, _given(part, dict(change.values))) for row, part in taken if change.action is Action.MOVE]

    def put(self, parts: list[Part], row: int | None) -> None:
        """Into the row of their name and state, or else where the first came from if that is now free."""
        same = [
            other for other in self._with_name(parts[0].name) if reason_of(self._rows[other]) == reason_of(parts[0])
        ]
        if same:
            row, parts = same[0], [self._rows[same[0]], *parts]
        elif row is None or row in self._rows:
            row, self._end = self._end, self._end + 1
        self._store(row, _added_up(parts) if len(parts) > 1 else parts[0])

    def amend(self, change: RowChange) -> None:
        for row in list(self._find(change))[:1]:
            part = self._rows[row]
            if change.action is Action.SET:
                self._rows[row] = replace(part, **dict(change.values))
            elif (pieces := (part.per_board or 0) + change.pieces) > 0 or part.skip:
                self._rows[row] = replace(part, per_board=min(max(pieces, 0), limits.MAX_COUNT))
            else:
                del self._rows[row]

    def _store(self, row: int, part: Part) -> None:
        self._rows[row] = part
        self._named[part.name].add(row)
        for designator in part.designators:
            self._holding[designator].add(row)

    def _with_name(self, name: str) -> list[int]:
        return sorted(row for row in self._named[name] if row in self._rows and self._rows[row].name == name)

    def _find(self, change: RowChange) -> dict[int, list[str]]:
        """The rows that now hold the pieces, each with its share of the designators."""

        def unlikeness(row: int) -> tuple[bool, bool, int]:
            return self._rows[row].name != change.part, reason_of(self._rows[row]) != change.skip_reason, row

        if not change.designators:
            return {row: [] for row in sorted(self._with_name(change.part), key=unlikeness)[:1]}
        rows = {row for designator in change.designators for row in self._holding[designator] if row in self._rows}
        found, wanted = {}, Counter(change.designators)
        for row in sorted(rows, key=unlikeness):
            if held := wanted & Counter(self._rows[row].designators):
                found[row] = list(held.elements())
                wanted -= held
        return found

    def _split(self, row: int, designators: list[str]) -> Part:
        """On a panel, each designator stands for several pieces."""
        part = self._rows[row]
        leaving = Counter(designators)
        staying = tuple((Counter(part.designators) - leaving).elements())
        if not designators or not staying:
            return self._rows.pop(row)
        pieces = leaving.total() * max(1, (part.per_board or 0) // len(part.designators))
        self._rows[row] = replace(part, per_board=max(0, (part.per_board or 0) - pieces), designators=staying)
        return replace(part, per_board=pieces, designators=tuple(leaving.elements()), slot=None, open_reel=None)


def _added_up(parts: list[Part]) -> Part:
    designators = in_board_order(name for part in parts for name in part.designators)
    return replace(parts[0], per_board=sum(part.per_board or 0 for part in parts), designators=designators)


def _given(part: Part, values: dict[str, Any]) -> Part:
    """The reel data that an answer brings never replaces what a person has given for the same part."""
    if values.get("name", part.name) != part.name:
        return replace(part, **{"slot": None, "open_reel": None} | values)
    guesses, offered = guessed_fields(part), replace(part, **values)
    kept = {
        name: getattr(part, name)
        for name, field in PART_FIELDS.items()
        if not field.from_board and name not in (*_STATE, *_MARKS, *guesses) and getattr(part, name) != field.default
    }
    marked = guessed_fields(offered)
    return with_guesses(replace(offered, **kept), marked - kept.keys()) if marked else replace(offered, **kept)
