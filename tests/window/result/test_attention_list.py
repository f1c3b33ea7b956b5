from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from feeder_gui.model.edits.answering import answer_question
from feeder_gui.model.edits.too_many_parts import leave_to_another_machine
from feeder_gui.model.job import Batch, Carriage, Goal, Job, LoadedFeeder, Part
from feeder_gui.model.question import Answer, Question
from feeder_gui.window.workspace.entry_maker import DISMISS, FULL_REELS, STILL_HOLD
from tests.window.user import LINE_SIDE, SCALED, SMALL

FITTED = Question("Is <b>C1</b> fitted? It was taken to be.", ("C1",), (Answer("Fitted"), Answer("R&D only")))
PANEL = Question("Are the counts for one board?", (), (Answer("One board"), Answer("A panel")))
ASKED = replace(SMALL, questions=(FITTED, PANEL))
COUNTED = replace(
    SMALL,
    parts=(replace(SMALL.parts[0], open_reel=300), *SMALL.parts[1:]),
    batch=Batch(777),
    loaded=(LoadedFeeder(5, "R2", pieces=900),),
)


@pytest.fixture(autouse=True)
def line_side(user):
    user.resize(LINE_SIDE)


def test_questions_come_one_at_a_time_and_are_settled_as_undoable_edits(user):
    user.open(ASKED)
    assert user.entries == [f"1 of 2: {FITTED.text}"]
    user.click(user.entry("fitted"))
    assert user.cursor() == (1, "name")
    user.answer("fitted", "R&D only")
    assert (user.job, user.entries) == (answer_question(ASKED, FITTED, FITTED.answers[1]), [PANEL.text])
    user.answer("counts", DISMISS)
    assert (user.job.questions, user.entries) == ((), [])
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.job == ASKED


def test_a_question_can_be_left_open_for_the_next(user):
    user.open(ASKED)
    user.click(user.entry("fitted").onward)
    assert (user.job, user.entries) == (ASKED, [f"2 of 2: {PANEL.text}"])
    assert user.result.tabs.bar.tabText(0) == "To check (2)"
    user.click(user.entry("counts").onward)
    assert user.entries == [f"1 of 2: {FITTED.text}"]
    user.click(user.entry("fitted").onward)
    user.answer("counts", "A panel")
    assert (user.job.questions, user.entries) == ((FITTED,), [FITTED.text])


def test_next_keeps_its_place_and_gives_the_table_all_its_rows_again(user):
    user.open(replace(SMALL, questions=(replace(FITTED, parts=("C1", "R2")), PANEL)))
    place = user.entry("fitted").onward.geometry()
    user.click(user.entry("fitted"))
    assert user.window.workspace.table.model.order.only
    user.click(user.entry("fitted").onward)
    assert user.entry("counts").onward.geometry() == place and not user.window.workspace.table.model.order.only


def test_another_job_starts_with_its_first_question(user):
    user.open(ASKED)
    user.click(user.entry("fitted").onward)
    user.open(replace(ASKED, name="Other"))
    assert user.entries == [f"1 of 2: {FITTED.text}"]


def test_a_double_click_does_not_answer_the_next_question_too(user):
    user.open(ASKED)
    user.answer("fitted", "Fitted (assumed)")
    QTest.mouseDClick(user.entry("counts").buttons[0], Qt.MouseButton.LeftButton)
    assert user.job.questions == (PANEL,)


def test_a_question_shows_while_there_is_no_plan(user):
    assert user.open(replace(ASKED, parts=(Part("C1", None, 100),))) is None
    assert user.entry("fitted").isVisible()


def test_a_protected_job_leaves_questions_to_the_engineer(user):
    user.open(replace(ASKED, protected=True))
    row = user.entry("fitted")
    assert (row.buttons, row.entry.detail) == ([], "This is for the engineer to answer.") and row.onward.isVisible()


def test_a_question_that_has_no_room_is_answered_in_a_box(user, replies):
    user.resize(SCALED)
    user.open(replace(SMALL, questions=(replace(FITTED, text=FITTED.text * 9),)))
    replies.append("Fitted (assumed)")
    user.click(user.entry("fitted").answer)
    assert user.job.questions == ()


def test_where_room_is_short_the_two_buttons_stand_one_above_the_other(user):
    user.resize((1024, 600))
    user.open(replace(SMALL, questions=(replace(FITTED, text=FITTED.text * 30), PANEL)))
    row = user.entry("fitted")
    answer, onward = row.answer.geometry(), row.onward.geometry()
    assert row.answer.isVisible() and answer.top() > onward.bottom() and answer.right() == onward.right()
    assert row.rect().contains(answer)


def test_an_open_reel_far_above_the_reel_size_gets_a_word(user):
    user.open(SMALL)
    user.click_cell(1, "open_reel")
    user.type("420000\n")
    assert user.notice == "The open reel of C1 has 420,000 pieces, but a full one has 1,000."
    user.plan()
    user.click(user.entry("420,000"))
    assert (user.cursor(), user.table.remark.text()) == ((1, "open_reel"), user.notice)


def test_a_surplus_above_the_free_slots_gets_a_word(user):
    user.open(replace(SMALL, carriage=Carriage(47), protected=True))
    user.fill(user.bar.surplus.box, "60\n")
    assert user.notice == "The surplus is 60, but only 44 slots are free."
    user.plan()
    assert user.answer("44 slots", "Set it to 44").job.surplus_slots == 44
    assert user.entries == []


def test_thin_margins_lead_to_their_rows(user):
    user.open(Job(parts=(Part("A", 1, 5000), Part("B", 1, 9000), Part("C", 2, 10_000)), batch=Batch(5000)))
    user.click(user.entry("spare reels"))
    assert user.column("name") == ["A", "C"]


def test_entries_that_have_no_room_are_turned_to(user):
    user.resize(SCALED)
    user.open(replace(COUNTED, questions=(FITTED,), carriage=Carriage(9), surplus_slots=9))
    attention, seen = user.result.attention, set()
    for _ in attention.rows:
        seen.update(row for row in attention.rows if row.visibleRegion().boundingRect() == row.rect())
        user.click(attention.turner)
    assert seen == set(attention.rows)


@pytest.mark.parametrize("protected", [False, True])
def test_an_opened_job_asks_whether_its_counts_still_hold(user, protected):
    job = replace(COUNTED, protected=protected)
    assert user.open(job)
    assert "Do the counts of 2 part-used reels still hold for this batch?" in user.entries
    cleared = user.answer("still hold", FULL_REELS).job
    assert (cleared.parts, cleared.loaded) == (SMALL.parts, (LoadedFeeder(5, "R2"),))
    user.press("Ctrl+Z")
    user.plan()
    user.answer("still hold", STILL_HOLD)
    assert user.job == job
    assert not any("still hold" in text for text in user.entries)


def test_counts_that_are_fresh_are_not_asked_about_until_another_batch_follows_a_sheet(user):
    user.open(replace(COUNTED, loaded=()))
    user.click_cell(0, "open_reel")
    user.type("200\n")
    user.fill(user.bar.batch, "555\n")
    user.plan()
    assert not any("still hold" in text for text in user.entries)
    user.window.workspace.counts.note_printed()
    user.fill(user.bar.batch, "666\n")
    user.plan()
    assert "Does the count of 1 open reel still hold for this batch?" in user.entries


def test_least_downtime_without_a_batch_is_no_cause_for_a_note(user):
    user.choose("New")
    user.type("A\t1\t100\n")
    assert user.plan().job.goal is Goal.LEAST_DOWNTIME
    assert (user.entries, "batch" in user.result.summary.advice.text()) == ([], False)


def test_parts_left_to_another_machine_stand_in_the_list_and_can_be_taken_back(user):
    user.open(leave_to_another_machine(SMALL, [1, 2]))
    assert user.entries == ["2 parts are left to another machine."]
    assert user.answer("another machine", "Take 2 parts back").job.parts == SMALL.parts
    assert user.entries == []


def test_a_notice_leaves_the_carriage_in_view(user):
    user.resize(LINE_SIDE)
    user.open(SMALL)
    user.window.notice.tell("A long sentence. " * 12)
    assert user.window.notice.geometry().bottom() < user.carriage.mapTo(user.window, user.carriage.rect().topLeft()).y()
