"""A job's questions as JSON, and back."""

from collections.abc import Callable
from typing import Any, TypeVar

from feeder_gui.files.job import job_json
from feeder_gui.files.job.field_groups import unknown_fields
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import NamedTexts
from feeder_gui.model.limits import MAX_COUNT
from feeder_gui.model.question import Action, Answer, Question, QuestionItem, RowChange
from feeder_gui.model.schema.catalogue import PART_FIELDS
from feeder_gui.model.schema.field import Field, Kind, quoted

_Item = TypeVar("_Item")
_TEXT, _TEXTS = Field("", "", Kind.TEXT, "", ""), Field("", "", Kind.TEXTS, "", ())
_PIECES = Field("", "", Kind.WHOLE, "", 0, -MAX_COUNT, MAX_COUNT)


def read_question(record: object, place: str) -> Question:
    group = _Group(record, place, "text")
    items = group.take_list("items", _read_item)
    return Question(
        group.take("text", _TEXT),
        group.take("parts", _TEXTS),
        group.take_list("answers", _read_answer),
        group.take("topic", _TEXT),
        group.rest(),
        items,
    )


def write_question(question: Question) -> dict[str, Any]:
    answers = [_write_answer(answer) for answer in question.answers]
    items = [{"text": item.text} | _filled(item.unknown, parts=item.parts) for item in question.items]
    others = _filled(question.unknown, parts=question.parts, topic=question.topic, answers=answers, items=items)
    return {"text": question.text} | others


def _read_item(record: object, place: str) -> QuestionItem:
    group = _Group(record, place, "text")
    return QuestionItem(group.take("text", _TEXT), group.take("parts", _TEXTS), group.rest())


def _read_answer(record: object, place: str) -> Answer:
    group = _Group(record, place, "label")
    return Answer(group.take("label", _TEXT), group.take_list("changes", _read_change), group.rest())


def _write_answer(answer: Answer) -> dict[str, Any]:
    return {"label": answer.label} | _filled(answer.unknown, changes=[_write_change(one) for one in answer.changes])


def _read_change(record: object, place: str) -> RowChange:
    """The values stand under "to". Those of a later version's fields are kept, and not applied."""
    group = _Group(record, place, "action")
    if (action := group.take("action", _TEXT)) not in list(Action):
        raise InputError(f"{place}action must be one of {', '.join(Action)}, not {quoted(action)}")
    to = _Group(group.left.pop("to", {}), f"{place}to: ")
    values = tuple((name, to.take(name, PART_FIELDS[name])) for name in list(to.left) if name in PART_FIELDS)
    if to.left:
        group.left["to"] = to.left
    return RowChange(
        Action(action),
        group.take("part", _TEXT),
        group.take("skip_reason", _TEXT),
        group.take("designators", _TEXTS),
        group.take("pieces", _PIECES),
        values,
        group.rest(),
    )


def _write_change(change: RowChange) -> dict[str, Any]:
    others = _filled(
        change.unknown, skip_reason=change.skip_reason, designators=change.designators, pieces=change.pieces
    )
    to = dict(change.values) | others.pop("to", {})
    return {"action": change.action, "part": change.part} | others | _filled((), to=to)


def _filled(unknown: NamedTexts, **values: object) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value} | unknown_fields(unknown)


class _Group:
    """A JSON object from which the known fields are taken one by one."""

    def __init__(self, record: object, place: str, required: str = "") -> None:
        if not isinstance(record, dict) or (required and record.get(required) is None):
            raise InputError(f"{place}must be a group of fields{required and f' with a {required}'}")
        self.left: dict[str, Any] = dict(record)
        self._place = place

    def take(self, name: str, field: Field) -> Any:
        try:
            return field.check(self.left.pop(name, None))
        except InputError as error:
            raise InputError(f"{self._place}{name} {error}") from None

    def take_list(self, name: str, read: Callable[[object, str], _Item]) -> tuple[_Item, ...]:
        if (items := self.left.pop(name, None)) is None:
            return ()
        if not isinstance(items, list):
            raise InputError(f"{self._place}{name} must be a list, not {quoted(items)}")
        return tuple(read(item, f"{self._place}{name}, entry {at}: ") for at, item in enumerate(items, 1))

    def rest(self) -> NamedTexts:
        try:
            return tuple((name, job_json.kept_text(value)) for name, value in self.left.items())
        except InputError as error:
            raise InputError(f"{self._place}a field {error}") from None
