"""`--answer` and `--dismiss`, and the questions that are left after them."""

from collections.abc import Sequence

from feeder_gui.commands.telling import tell
from feeder_gui.model.edits.answering import answer_by_items, answer_question, dismiss_question
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Job
from feeder_gui.model.question import ASSUMED, Answer, Question
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import counted

_EVERY_ITEM = 0


def settle_questions(job: Job, answers: Sequence[str], dismissals: Sequence[str]) -> Job:
    """Questions keep the numbers that they have in the files, so that more options can be added to the same line."""
    asked = dict(enumerate(job.questions, 1))
    dismissed = {
        number
        for text in dismissals
        for number in (asked if text.casefold() == "all" else [_number(text, asked, f"--dismiss {text}")])
    }
    chosen = _chosen(answers, asked)
    for number, question in asked.items():
        if number in chosen:
            job = answer_question(job, question, _whole_answer(question, chosen[number]))
        elif number in dismissed:
            job = dismiss_question(job, question)
    _ask({number: question for number, question in asked.items() if number not in (*chosen, *dismissed)})
    return job


def _chosen(answers: Sequence[str], asked: dict[int, Question]) -> dict[int, dict[int, Answer]]:
    """By the question's number, and then by the item's."""
    chosen: dict[int, dict[int, Answer]] = {}
    for text in answers:
        option, (target, _, choice) = f"--answer {text}", text.partition("=")
        number_text, dot, item_text = target.partition(".")
        number = _number(number_text, asked, option)
        item = _item(item_text, asked[number], option) if dot else _EVERY_ITEM
        answer = _answer(asked[number], choice, option)
        if chosen.setdefault(number, {}).setdefault(item, answer) != answer:
            raise InputError(f"{option}: question {target.strip()} has been given another answer")
    return chosen


def _whole_answer(question: Question, chosen: dict[int, Answer]) -> Answer:
    """An item with no answer of its own takes the question's, or else what was assumed."""
    rest = chosen.get(_EVERY_ITEM, question.answers[0])
    answers = [chosen.get(item, rest) for item in range(1, len(question.items) + 1)]
    return answer_by_items(question, answers) if answers else rest


def _item(text: str, question: Question, option: str) -> int:
    numbers = {str(number): number for number in range(1, len(question.items) + 1)}
    if (number := numbers.get(text.strip())) is None:
        hint = f"its items are 1 to {len(numbers)}" if numbers else "it takes one answer for all its rows"
        raise InputError(f"{option}: the question has no item {quoted(text)}: {hint}")
    return number


def _number(text: str, asked: dict[int, Question], option: str) -> int:
    if (number := {str(number): number for number in asked}.get(text.strip())) is None:
        raise InputError(
            f"{option}: there is no question {quoted(text)}. The job has {counted(len(asked), 'question')}"
        )
    return number


def _answer(question: Question, choice: str, option: str) -> Answer:
    by_label = {answer.label.casefold(): answer for answer in question.answers}
    by_number = {str(number): answer for number, answer in enumerate(question.answers, 1)}
    if (answer := (by_label | by_number).get(choice.strip().casefold())) is None:
        hint = f"its answers are {_choices(question)}" if question.answers else "it has no answers, only --dismiss"
        raise InputError(f"{option}: {hint}")
    return answer


def _ask(questions: dict[int, Question]) -> None:
    for number, question in questions.items():
        tell(f"question {number}: {question.text}")
        for at, item in enumerate(question.items, 1):
            tell(f"  {number}.{at}  {item.text}")
        if question.answers:
            tell(f"  answers: {_choices(question)}")
    if open_ended := [number for number, question in questions.items() if len(question.answers) > 1]:
        by_item = next((f" (or {number}.1=2 for one item)" for number in open_ended if questions[number].items), "")
        tell(f"Answer with --answer {open_ended[0]}=2{by_item}, or drop with --dismiss {open_ended[0]}")
    elif questions:
        tell(f"Drop with --dismiss {min(questions)}")


def _choices(question: Question) -> str:
    return "  ".join(
        f"{number}) {answer.label}{ASSUMED * (number == 1)}" for number, answer in enumerate(question.answers, 1)
    )
