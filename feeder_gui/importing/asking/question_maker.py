"""A doubt becomes a question by reading the files again under each of its answers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from feeder_gui.importing.asking.job_difference import changes_between
from feeder_gui.importing.asking.question_items import Share, shares_of
from feeder_gui.importing.asking.topics import Topic
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.ledger import Ledger, Outcome
from feeder_gui.model.edits.answering import answer_by_items
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Part
from feeder_gui.model.question import PART_BY_PART, Answer, Question, QuestionItem, RowChange
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import counted, listed

_MOST_QUOTED = 150  # characters of a question's text, which must fit a few lines of the window and the sheet
_MOST_ANSWERS = 4  # buttons in a row


class Reading(NamedTuple):
    parts: tuple[Part, ...]
    ledger: Ledger


class Asked(NamedTuple):
    question: Question
    topic: Topic
    places: tuple[Place, ...]
    chosen: str  # the answer that was given or remembered. Empty while the question is open
    # An answer that was given part by part is not in the reading, and is still to be applied to it.
    changes: tuple[RowChange, ...] = ()
    outcomes: tuple[tuple[Place, list[Outcome]], ...] = ()


def item_key(topic: str, item: QuestionItem) -> str:
    """Under which an item's answer stands among the choices."""
    return f"{topic}: {item.text}"


def questions_of(assumed: Reading, read: Callable[[Mapping[str, str]], Reading]) -> Iterator[Asked]:
    """A doubt whose every answer places the same pieces is not worth asking."""
    several_files = len({place.table for place in assumed.ledger.outcomes}) > 1
    for key, (topic, evidence) in assumed.ledger.asked.items():
        if (chosen := assumed.ledger.choices.get(key, "")) in topic.answers:
            text = f"{_quoted_rows(evidence, several_files)}. {topic.text}"
            yield Asked(Question(text, (), tuple(map(Answer, topic.answers)), key), topic, tuple(evidence), chosen)
        elif (others := dict(_other_readings(assumed, topic, read))) or len(topic.answers) == 1:
            yield _open_question(topic, evidence, {topic.answers[0]: assumed} | others, several_files)


def _open_question(
    topic: Topic, evidence: Mapping[Place, str], readings: Mapping[str, Reading], several_files: bool
) -> Asked:
    """`readings` are by the answer's label, the assumed one first."""
    assumed, *others = readings.values()
    answers = tuple(
        Answer(label, () if one is assumed else changes_between(assumed.parts, one.parts))
        for label, one in readings.items()
    )
    changes = [change for answer in answers for change in answer.changes]
    touched = {change.part for change in changes}
    telling = {p: text for p, text in evidence.items() if _is_moved(p, assumed, others, touched)} or evidence
    names = tuple(dict.fromkeys(part.name for part in assumed.parts if part.name in touched))
    apart = len(telling) > 1 and not topic.headings  # what a column means, it means in every row
    shares = shares_of(telling, [one.ledger for one in readings.values()], changes) if apart else []
    parts = {part.name: part for reading in (*others, assumed) for part in reading.parts} if shares else {}
    items = tuple(QuestionItem(_item_text(share, telling, parts, several_files), share.names) for share in shares)
    text = f"{_quoted_rows(telling, several_files)}. {topic.text}"
    asked = Asked(Question(text, names, answers, topic.key, items=items), topic, tuple(telling), "")
    return _by_items(asked, shares, readings) if assumed.ledger.choices.get(topic.key) == PART_BY_PART else asked


def _item_text(share: Share, evidence: Mapping[Place, str], parts: Mapping[str, Part], several_files: bool) -> str:
    """It is read without the table beside it, so it says which part is meant where the quoted cells do not."""
    text = _quoted_rows({place: evidence[place] for place in share.places}, several_files, several_files)
    name, designators = quoted(share.names[0]), parts[share.names[0]].designators
    if name in text:
        return text
    named = not designators or any(f"{before}{designators[0]}" in text for before in (": ", "("))
    return f"{name}, {text}" if named else f"{name} ({listed(designators, 3)}), {text}"


def _by_items(asked: Asked, shares: Sequence[Share], readings: Mapping[str, Reading]) -> Asked:
    """It is open again where other choices have since given it items that have no answer."""
    question, choices = asked.question, readings[asked.topic.answers[0]].ledger.choices
    by_label = {answer.label: answer for answer in question.answers}
    labels = [choices.get(item_key(question.topic, item), "") for item in question.items]
    if not labels or not by_label.keys() >= set(labels):
        return asked
    outcomes = tuple(
        (place, readings[label].ledger.outcomes.get(place, []))
        for share, label in zip(shares, labels, strict=True)
        for place in share.affected
        if by_label[label].changes
    )
    answer = answer_by_items(question, [by_label[label] for label in labels])
    return asked._replace(chosen=PART_BY_PART, changes=answer.changes, outcomes=outcomes)


def _other_readings(
    assumed: Reading, topic: Topic, read: Callable[[Mapping[str, str]], Reading]
) -> Iterator[tuple[str, Reading]]:
    readings = []
    for label in topic.answers[1:_MOST_ANSWERS]:
        try:
            readings.append((label, read(assumed.ledger.choices | {topic.key: label})))
        except InputError:
            continue  # the files cannot be read in that way
    if any(_placed(reading.parts) != _placed(assumed.parts) for _, reading in readings):
        yield from readings


def _placed(parts: Sequence[Part]) -> set[Part]:
    return {part for part in parts if not part.skip}


def _is_moved(place: Place, assumed: Reading, others: list[Reading], touched: set[str]) -> bool:
    """False for a row that no answer bears on, as one on the other side."""
    outcomes = assumed.ledger.outcomes.get(place, [])
    return any(detail in touched for _, detail in outcomes) or any(
        other.ledger.outcomes.get(place, []) != outcomes for other in others
    )


def _quoted_rows(evidence: Mapping[Place, str], several_files: bool, with_file: bool = True) -> str:
    """Rows that say the same are quoted once."""
    places: dict[tuple[str, str], list[int]] = {}
    for place, text in evidence.items():
        places.setdefault((place.table.label if several_files else place.table.path.name, text), []).append(place.row)
    said: list[str] = []
    file = ""
    for (label, text), rows in places.items():
        if len(said) > 1 and len("".join(said)) + len(text) > _MOST_QUOTED:
            break
        where = f"row{'s' * (len(rows) > 1)} {listed(rows, 4)}"
        said.append(f"{where}: {text}" if label == file or not with_file else f"{label}, {where}: {text}")
        file = label
    if more := sum(map(len, list(places.values())[len(said) :])):
        said.append(f"and {counted(more, 'more row')}")
    return "; ".join(said)
