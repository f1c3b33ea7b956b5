import subprocess
import sys
import threading
from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import QEvent, QMarginsF, Qt
from PySide6.QtGui import QAction, QFont, QKeyEvent, QPageLayout, QPageSize, QPdfWriter, QShortcut, QTextDocument
from PySide6.QtTest import QTest

from feeder_gui import cli, solve
from feeder_gui.files.library.parts_library import Library, library_key
from feeder_gui.files.run import locked_file
from feeder_gui.files.run.run_journal import read_run
from feeder_gui.files.run.run_register import runs_to_offer
from feeder_gui.model.job import Carriage, LoadedFeeder, Part
from feeder_gui.model.run.run_state import Phase
from feeder_gui.planning.run.learnt_rates import learnt_attrition
from feeder_gui.window.printing.preview_dialog import PreviewDialog
from feeder_gui.window.run import alarm_sound, run_window
from feeder_gui.window.run.big.screenful import Tone
from feeder_gui.window.run.run_opener import CARRY_ON, NEVER, START_ANEW
from feeder_gui.window.run.scan_keys import ScanKeys
from feeder_gui.window.run.short_run import check_short_run
from tests.run.small_run import CAPACITOR, HUNDRED_K, JOB, TEN_K, label_of
from tests.shared_cases import ROOT
from tests.window.run.line_side import Operator, alt_code, control_key, function_key


@pytest.fixture
def sounds(monkeypatch):
    heard = []
    monkeypatch.setattr(alarm_sound, "sound", heard.append)
    return heard


@pytest.fixture
def path(tmp_path):
    (tmp_path / "share").mkdir()
    return tmp_path / "share" / "batch.feederrun"


@pytest.fixture
def start(user, qtbot, replies, path):
    def started(job=JOB, running=False):
        replies.append(path)
        user.window.runs.start(solve(job), None)
        operator = Operator(qtbot, user.window.runs.screen)
        if running:
            operator.touch("More…", "Start without ticking the rest")
        return operator

    return started


def test_a_whole_batch_with_a_wrong_reel_an_undo_and_a_kill(start, user, qtbot, replies, path, sounds):
    operator = start()
    assert f"Slot 1 {TEN_K} 10k 0201" in operator.sees
    assert operator.screen.display.job[-1] == f"Plan {operator.state.start.code}"
    operator.scan(label_of(HUNDRED_K))
    assert (operator.tone, sounds) == (Tone.REFUSE, [alarm_sound.REFUSAL])
    assert "goes in slot 3" in operator.sees
    operator.scan(label_of(TEN_K, 5000, "A"))
    operator.scan(label_of(TEN_K, 5000, "B"), function_key)
    operator.touch("Tick by hand", "Undo", "Take it back")
    assert "Slot 3" in operator.sees
    operator.scan(label_of(HUNDRED_K, 4200), alt_code)
    operator.scan(f"1P{CAPACITOR}", enter=False)
    assert operator.state.checked == {1, 2, 3, 4}
    operator.touch("Machine started")
    assert "after board 1,000" in operator.sees
    operator.touch("More…", "Close this screen")

    command = [sys.executable, "-m", "tests.window.run.killed_screen", path]
    killed = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=120)
    assert killed.returncode
    replies.append(CARRY_ON)
    user.window.runs.offer_unfinished()
    operator = Operator(qtbot, user.window.runs.screen)
    assert operator.sees == killed.stdout.strip()
    assert "Change 2 reels Slot 2" in operator.sees

    operator.scan(label_of(TEN_K, 5000, "C"))
    operator.scan(label_of(HUNDRED_K, 4200, "D"))
    operator.touches = 0
    operator.touch(
        "Machine has stopped",
        "That is right",
        f"All {len(operator.screen.desk.standing.advice.next_stop.changes)} changed",
    )
    assert (operator.touches, "Start the machine" in operator.sees) == (3, True)
    operator.touch("Machine started")
    assert [choice.text for choice in operator.screen.display.screenful.choices[:2]] == [
        "Machine has stopped",
        "Batch is done",
    ]
    replies.append(path.with_suffix(".xlsx"))
    operator.touch("Batch is done", "OK", "Save the record…", "Attrition…", "Keep in the parts library", "Close")
    lots = [row[3] for row in openpyxl.load_workbook(path.with_suffix(".xlsx"))["Reels"].values if row[0] == 1]
    assert lots[:2] == ["A", "BEFORE-THE-CUT"]
    assert Library.in_use().read()[0][library_key(TEN_K)].values == {"attrition_percent": 0.5}
    user.window.runs.offer_unfinished()
    assert user.window.runs.screen is None


@pytest.mark.parametrize("separator", [control_key, function_key, alt_code])
def test_a_scan_fires_no_shortcut(start, user, qtbot, separator):
    operator, fired = start(), []
    operator.screen.activateWindow()
    qtbot.waitUntil(operator.screen.isActiveWindow)
    for action in user.window.findChildren(QAction):
        action.triggered.connect(lambda: fired.append("action"))
    for keys in ("Ctrl+]", "Ctrl+D", "F8", "F1", "Return", "R"):
        QShortcut(keys, operator.screen, lambda: fired.append("own"), context=Qt.ShortcutContext.ApplicationShortcut)
    operator.scan(label_of(TEN_K), separator)
    assert (operator.state.checked, fired) == ({1}, [])


def test_an_alt_code_is_one_character_and_alt_gr_types(qtbot, qapp):
    keys, none, alt = ScanKeys(qapp), Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.AltModifier
    with qtbot.waitSignal(keys.scanned) as scan:
        for digit in "065":
            keys.press(QKeyEvent(QEvent.Type.KeyPress, ord(digit), alt, digit))
        keys.release(QKeyEvent(QEvent.Type.KeyRelease, Qt.Key.Key_Alt, none))
        keys.press(QKeyEvent(QEvent.Type.KeyPress, 0, none, "A"))
        keys.press(QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_8, alt | Qt.KeyboardModifier.ControlModifier, "["))
    assert scan.args == ["A["]


def test_one_reading_or_one_bouncing_touch_ticks_one_slot(start, monkeypatch):
    monkeypatch.setattr(run_window, "SAME_READING_S", 60)
    operator = start()
    operator.scan(TEN_K)
    operator.scan(TEN_K)
    assert operator.screen.display.said.tone is Tone.WARN
    operator.touch("Tick by hand")
    QTest.mouseDClick(operator.buttons()["Tick by hand"], Qt.MouseButton.LeftButton)
    operator.wait_for(lambda: True)
    assert (operator.state.to_load, operator.state.checked) == ([3, 4], {1})


def test_an_unsure_label_is_left_to_the_operator_and_recorded_so(start):
    operator = start()
    operator.scan(f"[)>061P{TEN_K}Q4000")
    assert operator.tone is Tone.WARN
    operator.touch("It is the right reel")
    assert (operator.state.to_load, operator.state.checked, operator.state.left[1]) == ([2, 3, 4], set(), 5000)


def test_a_part_used_reel_keeps_its_own_count(start):
    operator = start()
    operator.touch("3", "Part-used…")
    operator.scan("70000", enter=False)
    operator.touch("Erase", "OK")
    assert "7,000 is more than a full reel" in operator.sees
    operator.touch("Correct it")
    QTest.keyClicks(operator.screen, "700")  # and a touch with no pause
    operator.touch("OK")
    operator.scan(label_of(HUNDRED_K, 4200))
    assert operator.state.left[3] == 700
    assert "Slot 4" in operator.sees


@pytest.mark.parametrize("undone", [False, True])
def test_a_taught_number_passes_and_reaches_the_library_unless_it_is_taken_back(start, undone):
    operator = start()
    operator.scan("1PC25804")
    operator.touch("Engineer: teach this number", "Yes, the same part")
    assert operator.state.checked == {1}
    operator.touch(*["Undo", "Take it back"] * 2 * undone, "More…", "Close this screen")
    assert [part.values for part in Library.in_use().read()[0].values()] == [{"aliases": ("C25804",)}] * (not undone)


def test_a_changeover_says_what_stays_and_what_comes_off(start):
    loaded = (LoadedFeeder(1, CAPACITOR, pieces=3900), LoadedFeeder(2, "Last job's"))
    operator = start(replace(JOB, carriage=Carriage(4), loaded=loaded))
    assert "there already" in operator.sees
    operator.scan(label_of(CAPACITOR, 4000))
    assert (operator.state.left[1], "Take the old feeder off" in operator.sees) == (3900, True)


def test_reels_that_stay_are_not_counted_as_loads(start):
    loaded = (LoadedFeeder(1, CAPACITOR, pieces=3900), LoadedFeeder(2, HUNDRED_K, pieces=4200))
    operator = start(replace(JOB, carriage=Carriage(4), loaded=loaded))
    assert "Load 2, check 2" in operator.sees
    operator.touch("Tick all 2 that stay", "Tick by hand")
    assert "Load 1 reel Slot 4" in operator.sees
    assert "Extra reel, used after slot 3" in operator.sees


def test_a_labels_other_quantity_is_shown_and_a_far_other_one_queried(start):
    operator = start()
    operator.scan(label_of(TEN_K, 3000))
    assert operator.screen.display.said == (Tone.WARN, "Slot 1: right reel, but 3,000 pieces")
    operator.scan(label_of(TEN_K, 1))
    operator.touch("It is a full reel")
    operator.scan(label_of(HUNDRED_K, 100))
    operator.touch("It is true")
    assert (operator.state.left, operator.state.checked) == ({1: 3000, 2: 5000, 3: 100, 4: 4000}, {1, 2, 3})


def test_one_reel_does_not_tick_two_slots(start, monkeypatch):
    monkeypatch.setattr(run_window, "SAME_READING_S", 0)
    operator = start()
    for _ in range(2):
        operator.scan(f"1P{TEN_K}|Q5000|3SREEL77")
    assert "in slot 1 already" in operator.sees
    operator.touch("It is another reel")
    assert (operator.state.to_load, operator.state.checked) == ([3, 4], {1})


def test_unlikely_boards_and_empty_slots_are_queried_and_can_be_true(start):
    operator = start(running=True)
    operator.touch("Boards…", *"1900", "OK")
    assert (operator.tone, operator.state.boards_done) == (Tone.WARN, 0)
    operator.touch("Correct it", *"190", "OK", "Machine has stopped", *"200")
    operator.scan("SLOT 4")
    operator.touch("That is right")
    assert "Slot 4 should still have" in operator.sees
    operator.touch("It is true")
    assert [stop.boards_done for stop in operator.state.stops] == [200]


def test_a_stop_with_no_slot_empty_lasts_until_the_machine_is_started(start):
    operator = start(running=True)
    operator.touch("Machine has stopped", *"400", "That is right")
    assert operator.tone is Tone.STOP
    operator.touch("Machine started")
    assert (operator.tone, len(operator.state.pauses), operator.state.stops) == (Tone.RUN, 1, ())


def test_a_panel_job_counts_panels(start):
    operator, seen = start(replace(JOB, panel=4), running=True), []
    for touches in (["Panels…"], [*"1900", "OK"], ["It is true", "Machine has stopped"], ["Cancel", "Undo"]):
        seen.append(operator.sees)
        operator.touch(*touches)
    assert [text for text in (*seen, operator.sees) if "board" in text.lower() or "panel" not in text.lower()] == []


def test_many_slots_stand_still_in_their_order_and_none_is_hidden(start):
    operator = start(replace(JOB, surplus_slots=0, parts=tuple(Part(f"R{n}", 1, 1000 + n) for n in range(40))), True)
    operator.touch("Machine has stopped")
    places = {text: button.pos() for text, button in operator.buttons().items()}
    operator.scan("1003", enter=False)
    assert places == {text: button.pos() for text, button in operator.buttons().items()}
    assert [tile.text for tile in operator.screen.display.screenful.tiles] == [str(slot) for slot in range(1, 41)]
    operator.touch("That is right")
    assert {"40", "All 40 changed"} <= set(operator.buttons())


def test_a_protected_job_offers_nothing_for_the_library(start):
    operator = start(replace(JOB, protected=True))
    operator.scan("1PC25804")
    assert list(operator.buttons()) == ["Back"]
    operator.touch("Back", "More…", "Start without ticking the rest", "Machine has stopped", *"980", "That is right")
    operator.touch("More…", "End the run…", "OK")
    assert learnt_attrition(operator.state.stocks)
    assert "Attrition…" not in operator.buttons()


def test_slot_labels_check_slot_against_reel(start):
    operator = start(replace(JOB, carriage=Carriage(5, slot_names=("F1", "F2", "F3", "F4", "R1"))), running=True)
    operator.scan(CAPACITOR)
    assert "goes in slot F4" in operator.sees
    operator.scan("SLOT F3")
    operator.scan(TEN_K)
    assert operator.tone is Tone.REFUSE
    operator.scan(HUNDRED_K)
    assert (operator.state.checked, "Slot F4" in operator.sees) == ({3}, True)
    operator.scan("SLOT R1")
    assert "Slot R1 has no feeder" in operator.sees


def test_a_splice_a_recount_and_a_count_that_cannot_be_true(start, sounds):
    operator = start(running=True)
    operator.touch("Splice…")
    operator.scan(CAPACITOR)
    assert "which slot?" in operator.sees
    sounds.clear()
    operator.touch("2")
    operator.scan(label_of(TEN_K, 3000))
    assert "after board 1,050" in operator.sees
    operator.touch("More…", "Correct a reel's count…", "3", "2", "0", "OK", "1", "0", "0", "OK")
    assert (operator.state.left, sounds) == ({1: 4000, 2: 8000, 3: 20, 4: 3800}, [alarm_sound.WARNING])
    assert "Get ready for a stop" in operator.sees
    operator.touch("Boards…", "9", "OK")
    assert "Not recorded The count is already 100" in operator.sees


def test_the_window_notices_what_a_command_adds(start, path):
    operator = start(running=True)
    operator.touch("More…")
    assert cli.main(["run", "stop", str(path), "--boards", "1000", "--slot", "1", "--slot", "2"]) == 0
    operator.wait_for(lambda: "Change 3 reels" in operator.sees)


def test_nothing_shows_before_it_is_on_the_disk_and_a_slow_share_holds_up_no_scan(start, qtbot, monkeypatch):
    operator, extend, answers = start(), locked_file.extend, threading.Event()
    monkeypatch.setattr(locked_file, "extend", lambda *call: answers.wait() and extend(*call))
    for part in (TEN_K, f"1P{TEN_K}", HUNDRED_K):
        with qtbot.waitSignal(operator.screen._keys.scanned):
            QTest.keyClicks(operator.screen, f"{part}\r")
    assert "Load 4 reels" in operator.sees
    answers.set()
    operator.wait_for(lambda: operator.state.checked == {1, 2, 3})


def test_a_run_goes_on_without_its_share_and_is_offered_so(start, user, qtbot, replies, path):
    operator = start()
    gone = path.parent.rename(path.parent.with_name("gone"))
    operator.touch("Tick by hand", "More…", "Close this screen")
    replies.append(CARRY_ON)
    user.window.runs.offer_unfinished()
    operator = Operator(qtbot, user.window.runs.screen)
    assert "Load 3 reels The run is carried on locally" in operator.sees
    gone.rename(path.parent)
    operator.wait_for(lambda: "locally" not in operator.sees)
    operator.touch("More…", "Close this screen")
    assert read_run(path).to_load == [2, 3, 4]
    replies.append(NEVER)
    user.window.runs.offer_unfinished()
    user.window.runs.offer_unfinished()


def test_start_run_offers_the_unfinished_one_and_else_keeps_the_new_beside_the_job(start, user, replies, path):
    runs, job_path = user.window.runs, path.with_name("board.feederjob")
    start(running=True).screen.close()
    replies.append(CARRY_ON)
    runs.start(solve(JOB), job_path)
    assert runs.screen.desk.standing.path == path
    runs.screen.close()
    replies.append(START_ANEW)
    runs.start(solve(JOB), job_path)
    assert [run.path for run in runs_to_offer()] == [*path.parent.glob("board *.feederrun")] != []


def test_where_the_jobs_folder_takes_no_run_a_place_is_asked_for(user, replies, path):
    replies.append(path)
    user.window.runs.start(solve(JOB), path.parent / "gone" / "board.feederjob")
    assert user.window.runs.screen.desk.standing.path == path


def test_other_questions_wait_while_a_run_is_carried_on(start, user, qtbot, replies):
    asked = []
    start().screen.close()
    replies.extend([None, CARRY_ON])
    user.window.runs.offer_unfinished(lambda: asked.append("at once"))
    user.window.runs.offer_unfinished(lambda: asked.append("later"))
    qtbot.wait(20)
    assert asked == ["at once"]
    user.window.runs.screen.close()
    qtbot.waitUntil(lambda: asked == ["at once", "later"])


def test_help_labels_and_an_early_end(start):
    operator = start(running=True)
    operator.touch("More…", "Help")
    assert "Running a batch" in operator.screen.display.help_page.toPlainText()
    operator.touch("Back", "More…", "Print slot labels…")
    operator.screen.findChild(PreviewDialog).reject()
    operator.touch("More…", "End the run…", "7", "OK")
    assert (operator.state.phase, operator.state.boards_done) == (Phase.FINISHED, 7)


def test_the_self_tests_run(qapp, tmp_path):
    assert "900 boards" in check_short_run(tmp_path)
    assert (tmp_path / "slot-labels.pdf").read_bytes().startswith(b"%PDF")


def test_the_operators_page_is_the_screens_help_and_prints_on_one_sheet(qapp, tmp_path):
    text = (ROOT / "docs" / "operator-run.md").read_text(encoding="utf-8")
    assert text == (ROOT / "resources" / "run-help.md").read_text(encoding="utf-8")
    writer = QPdfWriter(str(tmp_path / "page.pdf"))
    writer.setResolution(96)
    writer.setPageLayout(
        QPageLayout(QPageSize(QPageSize.PageSizeId.A4), QPageLayout.Orientation.Portrait, QMarginsF(57, 57, 57, 57))
    )
    page = QTextDocument(defaultFont=QFont(["Arial", "Liberation Sans"], 11))
    page.documentLayout().setPaintDevice(writer)
    page.setMarkdown(text)
    page.setPageSize(writer.pageLayout().paintRectPixels(96).size().toSizeF())
    assert page.pageCount() == 1
