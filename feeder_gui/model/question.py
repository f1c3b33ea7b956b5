"""What an import could not settle. A question stays in the job until it is answered or dismissed."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

VARIANT = "variant"  # the topic whose answers are the names of a board's variants
PART_BY_PART = "Part by part"  # the label of an answer that is made of one for each item
OPEN_ITEMS = f"{PART_BY_PART}…"  # the button that leads to one
ASSUMED = " (assumed)"  # after the label of the first of several answers


class Action(StrEnum):
    MOVE = "move"  # the pieces take `values`: they are skipped, placed, or become another part
    ADD = "add"  # pieces that the job lacks, with `values` for their row
    REMOVE = "remove"
    SET = "set"  # the row takes `values`
    COUNT = "count"  # the row gains `pieces`, which may be negative, and keeps its designators


@dataclass(frozen=True, slots=True)
class RowChange:
    """It names pieces, not row numbers, and only what becomes different, so that it holds after other edits."""

    action: Action
    part: str  # the row's name when the question was asked
    skip_reason: str = ""  # likewise. Empty for a row that was placed
    designators: tuple[str, ...] = ()  # none means the whole row
    pieces: int = 0
    values: tuple[tuple[str, Any], ...] = ()  # by the names of part fields
    unknown: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Answer:
    label: str  # fits a button
    changes: tuple[RowChange, ...] = ()
    unknown: tuple[tuple[str, str], ...] = ()


def button_order(label: str) -> bool:
    """A key for sorting, so that "Place them" and "Skip them" keep their sides, whichever was assumed."""
    return label.startswith("Skip them")


@dataclass(frozen=True, slots=True)
class QuestionItem:
    """Some of a question's rows, which can take an answer of their own."""

    text: str  # names the rows and quotes the cells
    parts: tuple[str, ...] = ()  # its share of each answer is the changes to the rows of these names
    unknown: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Question:
    text: str  # names the rows, quotes the cells, and says what was assumed meanwhile
    parts: tuple[str, ...] = ()  # the names of the rows that it is about
    answers: tuple[Answer, ...] = ()  # the first is what was assumed
    topic: str = ""  # the kind of doubt, where an import asked
    unknown: tuple[tuple[str, str], ...] = ()  # fields of a later version, each as JSON text
    items: tuple[QuestionItem, ...] = ()  # none where one answer must hold for all
