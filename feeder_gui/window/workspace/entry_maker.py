"""Gives each thing that needs attention its way to the cell, and its buttons."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from feeder_gui.model.edits.answering import answer_by_items, answer_question, dismiss_question
from feeder_gui.model.edits.machine_edits import free_slots
from feeder_gui.model.job import Job
from feeder_gui.model.plan import Plan
from feeder_gui.model.question import ASSUMED, OPEN_ITEMS, Answer, Question, button_order
from feeder_gui.window.app.document import Document
from feeder_gui.window.look.icons import Icon
from feeder_gui.window.result.attention.list_entry import Entry, Offer
from feeder_gui.window.table.table_columns import REELS
from feeder_gui.window.table.table_pane import TablePane
from feeder_gui.window.workspace.counted_reels import CountedReels
from feeder_gui.window.workspace.no_plan import taking_back
from feeder_gui.wording.attention import Attention, Concern, attention, counts_question, job_attention

STILL_HOLD, FULL_REELS, DISMISS = "Yes", "No, use full reels", "Dismiss"
_FOR_THE_ENGINEER = "This is for the engineer to answer."
_SHAPES = {
    Concern.QUESTION: Icon.QUESTION,
    Concern.THIN_MARGIN: Icon.REEL,
    Concern.GUESSES: Icon.GUESS,
    Concern.PANEL: Icon.PANEL,
    Concern.EARLIER_SHEET: Icon.PRINT,
}

PointTo = Callable[[Sequence[int], str], None]


class EntryMaker(QObject):
    turned = Signal()  # to another question

    def __init__(self, document: Document, table: TablePane, counts: CountedReels, point_to: PointTo) -> None:
        super().__init__()
        self._document, self._table, self._counts, self._point_to = document, table, counts, point_to
        self._shown = 0  # among the job's questions
        document.job_replaced.connect(self._turn_to_first)

    def entries(self, job: Job, plan: Plan | None) -> list[Entry]:
        """Questions come one at a time, so that the list stays short."""
        concerns = attention(plan) if plan else job_attention(job)
        questions = [(each, each.question) for each in concerns if each.question]
        self._shown = self._shown if self._shown < len(questions) else 0
        return [
            *self._old_counts(job),
            *([self._question(job, *questions[self._shown], len(questions))] if questions else ()),
            *(self._entry(job, each) for each in concerns if not each.question),
        ]

    def _old_counts(self, job: Job) -> Iterator[Entry]:
        rows, loaded = self._counts.open_rows(job), self._counts.loaded(job)
        if rows or loaded:
            text, names = counts_question(len(rows), len(loaded)), {feeder.part for feeder in loaded}
            rows = sorted({*rows, *(row for row, part in enumerate(job.parts) if part.name in names and not part.skip)})
            offers = Offer(STILL_HOLD, self._counts.keep), Offer(FULL_REELS, self._counts.clear)
            yield Entry(Icon.QUESTION, text, "", offers, self._way_to(job, rows, "open_reel") if rows else None)

    def _question(self, job: Job, concern: Attention, question: Question, count: int) -> Entry:
        entry = self._entry(job, concern)
        if count > 1:
            entry = replace(
                entry,
                text=f"{self._shown + 1:,} of {count:,}: {entry.text}",
                onward=self._turn,
                count=count,
            )
        if job.protected:
            return replace(entry, detail=_FOR_THE_ENGINEER)
        assumed = question.answers[0] if len(question.answers) > 1 else None
        offers = tuple(
            Offer(answer.label + ASSUMED * (answer is assumed), partial(self._settle, question, answer))
            for answer in sorted(question.answers, key=lambda answer: button_order(answer.label))
        )
        if question.items and question.answers:
            offers += (Offer(OPEN_ITEMS, partial(self._ask_by_items, question)),)
        dismiss = Offer(DISMISS, partial(self._settle, question, None))
        return replace(entry, offers=offers, dismiss=dismiss)

    def _turn(self) -> None:
        self._shown += 1
        self._table.show_every_row()  # or the last question's parts would stand beside this one
        self.turned.emit()

    def _turn_to_first(self) -> None:
        self._shown = 0

    def _entry(self, job: Job, concern: Attention) -> Entry:
        entry = Entry(_SHAPES.get(concern.concern, Icon.FAULT), concern.text, concern.detail)
        if concern.concern is Concern.GUESSES and not job.protected:
            return replace(entry, go=partial(self._if_current, job, self._table.check_guesses, concern.rows))
        if concern.concern is Concern.SURPLUS and (free := free_slots(job)) is not None:
            entry = replace(entry, offers=(Offer(f"Set it to {free:,}", partial(self._set_surplus, free)),))
        if concern.concern is Concern.LEFT_OFF and (back := taking_back(job)):
            take = partial(self._document.change, back.edit, back.description)
            entry = replace(entry, offers=(Offer(back.button, take),))
        field = REELS.name if concern.concern is Concern.THIN_MARGIN else concern.field  # its mark is there
        return replace(entry, go=self._way_to(job, concern.rows, field)) if field else entry

    def _way_to(self, job: Job, rows: Sequence[int], field: str) -> Callable[[], None]:
        return partial(self._if_current, job, lambda rows: self._point_to(rows, field), rows)

    def _if_current(self, job: Job, go: Callable[[Sequence[int]], None], rows: Sequence[int]) -> None:
        """A faded entry's rows may since have moved."""
        self._table.view.commit_edit()
        if self._document.job and len(self._document.job.parts) == len(job.parts):
            go(rows)

    def _set_surplus(self, slots: int) -> None:
        self._document.change(lambda job: replace(job, surplus_slots=slots), "change surplus slots")

    def _ask_by_items(self, question: Question) -> None:
        from feeder_gui.window.workspace.item_dialog import ItemDialog

        dialog = ItemDialog(self._table, question)
        dialog.accepted.connect(lambda: self._settle(question, answer_by_items(question, dialog.answers)))
        dialog.open()

    def _settle(self, question: Question, answer: Answer | None) -> None:
        def settled(job: Job) -> Job:
            if question not in job.questions:
                return job
            return answer_question(job, question, answer) if answer else dismiss_question(job, question)

        self._table.view.commit_edit()
        self._document.change(settled, "answer a question" if answer else "dismiss a question")
