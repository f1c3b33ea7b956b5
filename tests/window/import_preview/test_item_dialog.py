import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from feeder_gui.model.question import OPEN_ITEMS, PART_BY_PART
from feeder_gui.window.look.messages import ask
from feeder_gui.window.workspace.item_dialog import ItemDialog
from tests.importing.samples import imported, placed, write
from tests.importing.test_question_items import QUANTITIES
from tests.importing.test_questions import counts
from tests.window.clipping import clipped
from tests.window.import_preview.test_import_dialog import preview, shown
from tests.window.user import LINE_SIDE, wait


@pytest.fixture
def job(user, tmp_path):
    user.resize(LINE_SIDE)
    user.open(imported(tmp_path, QUANTITIES).job)
    return user.job


def pick(dialog, item, answer):
    QTest.keyClick(dialog.groups[item].button(answer), Qt.Key.Key_Space)


def test_in_the_job_the_items_are_answered_as_one_step(user, job):
    user.answer("quantity is 3", OPEN_ITEMS)
    dialog = shown(user.window, ItemDialog)
    wait(20)
    assert not clipped(dialog)
    pick(dialog, 1, 1)
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    assert (counts(user.job)["1k"], counts(user.job)["2n"], user.job.questions) == (2, 5, ())
    assert user.undo_steps == 1


def test_placing_and_skipping_keep_their_sides_whichever_is_assumed(user, tmp_path):
    job = imported(tmp_path, "Value,Qty\n1k,2\n1n,\n2n,").job
    user.open(job)
    user.answer("quantity of", OPEN_ITEMS)
    skip, place = shown(user.window, ItemDialog).groups[0].buttons()
    wait(20)
    assert (skip.text(), skip.isChecked(), place.x() < skip.x()) == ("Skip them", True, True)


def test_a_box_of_many_answers_cuts_none_short(user):
    faults = []

    def look():
        box = QApplication.activeModalWidget()
        faults.extend(clipped(box))
        box.reject()

    QTimer.singleShot(50, look)
    ask(user.window, "Question", "Which?", "The designators", "The quantities", OPEN_ITEMS, "Dismiss")
    assert faults == []


def test_cancel_leaves_the_question_open(user, job):
    user.answer("quantity is 3", OPEN_ITEMS)
    dialog = shown(user.window, ItemDialog)
    pick(dialog, 1, 1)
    QTest.keyClick(dialog, Qt.Key.Key_Escape)
    assert user.job == job and not shown(user.window, ItemDialog)


def test_an_arrow_key_after_an_answer_leaves_the_panel_alone(user, tmp_path):
    dialog = preview(user, write(tmp_path, QUANTITIES))
    user.click(dialog.questions.buttons["quantity", PART_BY_PART])
    user.click(shown(user.window, ItemDialog).answer_button)
    QTest.keyClick(preview(user).focusWidget(), Qt.Key.Key_Up)
    assert dialog.options.panel.value() == 1


def test_in_the_preview_the_items_start_from_the_last_answer(user, tmp_path):
    cards = preview(user, write(tmp_path, QUANTITIES)).questions
    user.click(cards.buttons["quantity", "The quantities"])
    for before, change, pieces in (([1, 1], (0, 0), (2, 5)), ([0, 1], (1, 0), (2, 2))):
        user.click(preview(user).questions.buttons["quantity", PART_BY_PART])
        dialog = shown(user.window, ItemDialog)
        assert [group.checkedId() for group in dialog.groups] == before
        pick(dialog, *change)
        user.click(dialog.answer_button)
        result = preview(user).imported
        assert (placed(result)["1k"], placed(result)["2n"]) == pieces and not result.job.questions
        assert cards.buttons["quantity", PART_BY_PART].text().startswith("✓")
