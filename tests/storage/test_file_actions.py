import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QByteArray, QPoint, Qt
from PySide6.QtWidgets import QMessageBox

from feeder_gui.files.job.job_file import load_job, save_job
from feeder_gui.model.job import Goal, Job
from feeder_gui.window.look import messages
from tests.storage.faults import FAULTS


def saved_surplus(path):
    return load_job(path).surplus_slots


def test_saving_takes_in_the_cell_being_typed(desk, job_path, qtbot):
    desk.typing = 9
    with qtbot.waitSignal(desk.files.recent_changed):
        assert desk.files.save()
    assert saved_surplus(job_path) == 9
    assert not desk.document.modified


@pytest.mark.parametrize(
    ("answer", "replaced", "surplus"), [("Save", True, 9), ("Don't save", True, 3), ("Cancel", False, 3)]
)
def test_unsaved_changes_are_asked_about(desk, job_path, user, answer, replaced, surplus):
    desk.typing = 9
    user.answers = [answer]
    assert desk.files.new() is replaced
    assert saved_surplus(job_path) == surplus
    assert (desk.surplus, desk.files.path) == ((0, None) if replaced else (9, job_path))


def test_cancelling_the_file_dialog_keeps_an_import_open(desk, user):
    assert desk.files.adopt(Job(name="a/b: c", surplus_slots=4))
    user.answers, user.paths = ["Save"], [""]
    assert not desk.files.confirm_discard()
    assert Path(user.suggested).name == "a_b_ c.feederjob"
    assert desk.document.modified


def test_reopening_after_saving_shows_what_was_saved(desk, job_path, user):
    desk.edit(9)
    user.answers, user.paths = ["Save"], [job_path]
    assert desk.files.choose_and_open()
    assert desk.surplus == 9


def test_a_run_chosen_in_the_open_dialog_is_passed_on(desk, job_path, user, qtbot):
    user.paths = [run := job_path.with_suffix(".feederrun")]
    with qtbot.waitSignal(desk.files.run_chosen) as chosen:
        desk.files.choose_and_open()
    assert (chosen.args, desk.files.path) == ([run], job_path)


def test_without_a_job_nothing_is_saved(new_desk, job_path):
    files = new_desk().files
    assert (files.save(), files.save_to(job_path), saved_surplus(job_path)) == (False, False, 3)


def test_a_failed_open_leaves_the_job_as_it_was(desk, job_path, user):
    desk.edit(9)
    damaged = job_path.with_name("damaged.feederjob")
    damaged.write_bytes(job_path.read_bytes()[:90])
    user.answers = ["OK"]
    assert not desk.files.open(damaged)
    assert "cut short" in user.read[0]
    assert (desk.surplus, desk.files.path, desk.files.recent()) == (9, job_path, [job_path])
    assert desk.document.undo_stack.canUndo()


def test_opening_warns_of_a_misspelt_field(desk, job_path, user):
    job_path.write_text(job_path.read_text().replace('"per_board"', '"widht": 2, "per_board"', 1))
    assert desk.files.open(job_path)
    assert 'Did you mean "width"?' in user.read[0]


def test_save_as_adds_the_suffix_and_names_a_new_job(desk, job_path, user):
    desk.files.new()
    user.paths = [job_path.with_name("rev 1.2")]
    assert desk.files.save()
    assert desk.files.path == job_path.with_name("rev 1.2.feederjob")
    assert desk.document.job == load_job(desk.files.path) == Job(name="rev 1.2", goal=Goal.LEAST_DOWNTIME)
    assert not desk.document.modified


@pytest.mark.parametrize(("answer", "surplus"), [("Cancel", 3), ("Replace", 0)])
def test_an_added_suffix_replaces_no_file_unasked(desk, job_path, user, answer, surplus):
    desk.files.new()
    user.answers, user.paths = [answer], [job_path.with_suffix("")]
    desk.files.save_as()
    assert saved_surplus(job_path) == surplus


def test_an_example_is_never_saved_over(desk, job_path, user):
    example = desk.files.examples()[0]
    assert desk.files.open(example)
    assert (desk.document.job, desk.files.path, desk.files.recent()) == (load_job(example), None, [job_path])


@pytest.mark.parametrize("fault", FAULTS)
def test_a_failed_save_says_why_and_loses_nothing(desk, job_path, user, monkeypatch, fault):
    desk.edit(9)
    desk.files._state.keeper.keep_now()  # the fault is the share's, and not this PC's
    bring_about, cause = FAULTS[fault]
    bring_about(monkeypatch, job_path)
    user.answers = ["Try again", "Cancel"]
    assert not desk.files.save()
    assert [cause in text for text in user.read] == [True, True]
    assert (saved_surplus(job_path), desk.surplus, desk.document.modified) == (3, 9, True)


def test_save_as_is_the_way_out_when_the_share_is_gone(desk, job_path, user, tmp_path):
    desk.edit(9)
    shutil.rmtree(job_path.parent)
    user.answers, user.paths = ["Save", "Save As..."], [tmp_path / "local.feederjob"]
    assert desk.files.confirm_discard()
    assert "network share" in user.read[1]
    assert saved_surplus(desk.files.path) == 9


@pytest.mark.parametrize(("answer", "surplus"), [("Cancel", 5), ("Save As...", 5), ("Overwrite", 9)])
def test_someone_elses_change_is_asked_about(desk, job_path, user, answer, surplus):
    before = job_path.stat()
    job_path.write_bytes(job_path.read_bytes().replace(b'"surplus_slots": 3', b'"surplus_slots": 5'))
    os.utime(job_path, ns=(before.st_atime_ns, before.st_mtime_ns))  # neither size nor time gives it away
    desk.edit(9)
    user.answers, user.paths = [answer], [job_path.with_name("mine")] * (answer == "Save As...")
    assert desk.files.save() is (answer != "Cancel")
    assert saved_surplus(job_path) == surplus


def test_a_file_that_is_touched_deleted_or_saved_twice_is_no_conflict(desk, job_path):
    for surplus, meddle in enumerate([Path.touch, Path.stat, Path.unlink]):
        meddle(job_path)
        desk.edit(surplus)
        assert desk.files.save()
        assert saved_surplus(job_path) == surplus


def test_recent_jobs_are_shared_bounded_and_newest_first(desk, new_desk, job_path):
    windows = [desk, new_desk()]
    paths = [job_path.with_name(f"é, {number}.feederjob") for number in range(12)]
    for number, path in enumerate([*paths, paths[5]]):
        save_job(Job(), path)
        windows[number % 2].files.open(path)
    assert new_desk().files.recent() == [paths[number] for number in (5, 11, 10, 9, 8, 7, 6, 4, 3, 2)]


def test_a_recent_job_is_forgotten_when_deleted_but_not_when_out_of_reach(desk, job_path, user):
    user.answers = ["OK", "OK"]
    shutil.rmtree(job_path.parent)
    desk.files.open(job_path)
    assert desk.files.recent() == [job_path]
    job_path.parent.mkdir()
    desk.files.open(job_path)
    assert desk.files.recent() == []


@pytest.mark.parametrize("damage", [7, "", "relative", "/a\0b", [1, None], QPoint(1, 2), QByteArray(b"\xff")])
def test_damaged_settings_cost_only_the_recent_jobs(desk, job_path, user, damage):
    desk.settings.setValue("files/recent", damage)
    desk.settings.setValue("files/folder", damage)
    assert desk.files.recent() == []
    user.paths = [job_path]
    assert desk.files.choose_and_open()
    assert desk.files.recent() == [job_path]


def test_messages_show_markup_as_it_is(desk, user):
    desk.document.replace(replace(desk.document.job, name="<b>x"), modified=True)
    user.answers = ["Cancel"]
    desk.files.confirm_discard()
    messages.show_notice(desk, "Title", "<b>y")
    boxes = [(box.text(), box.textFormat()) for box in desk.findChildren(QMessageBox)]
    assert boxes == [('Save your changes to "<b>x"?', Qt.TextFormat.PlainText), ("<b>y", Qt.TextFormat.PlainText)]
