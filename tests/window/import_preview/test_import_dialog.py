import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, QSettings, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractItemView, QApplication, QComboBox, QFileDialog, QMessageBox, QSpinBox

from feeder_gui.files.machines.last_machine import remember_machine
from feeder_gui.files.machines.machine_file import load_machine
from feeder_gui.importing.importer import import_tables
from feeder_gui.model.edits.machine_edits import free_slots
from feeder_gui.model.job import Goal, Job, Part
from feeder_gui.window.import_preview import import_dialog
from feeder_gui.window.import_preview.import_dialog import ImportDialog
from feeder_gui.window.printing.preview_dialog import PreviewDialog
from tests.importing.machines.program_samples import PANASONIC
from tests.importing.samples import placed, write
from tests.shared_cases import CASES, ROOT
from tests.window.user import SMALL, wait_until

BOM = (
    "Designator,Qty,Value,Footprint,MPN\nC1-C10,10,100n,0402,<b>CAP104\nR1 R2,3,10k,0603,RES103\n"
    "J1,1,Power,PinHeader_1x02,HDR2\nR3,1,DNP,0603,\n"
)
PLACEMENTS = "Designator,Mid X,Mid Y,Layer\n" + "".join(
    f"{name},{at}.5,1.0,{'B' if name == 'R2' else 'T'}\n"
    for at, name in enumerate([*(f"C{n}" for n in range(1, 11)), "R1", "R2", "J1"])
)


def drop(window, *paths):
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(path) for path in paths])
    how = Qt.DropAction.CopyAction, mime, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    for event in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, event(QPoint(50, 50), *how))


def shown(window, kind):
    return next((dialog for dialog in window.findChildren(kind) if dialog.isVisible()), None)


def preview(user, *paths):
    if paths:
        drop(user.window, *paths)
    wait_until(lambda: (dialog := shown(user.window, ImportDialog)) and not dialog.background.busy)
    return shown(user.window, ImportDialog)


def outcomes(page):
    return [page.model.index(row, 0).data() for row in range(page.model.rowCount())]


def test_from_dropped_files_through_the_preview_to_a_printed_sheet(user, replies, tmp_path):
    dialog = preview(user, write(tmp_path, BOM, "board.csv"), write(tmp_path, PLACEMENTS, "cpl.csv"))
    assert "top side is chosen" in dialog.problem.text() and dialog.new_button.isEnabled()
    assert dialog.options.side.itemText(0) == "Top: 12 placements"
    dialog.options.panel.setValue(2)
    assert outcomes(preview(user).pages[0]) == [
        "Left out: headings",
        "Imported as <b>CAP104",
        "Partly left out. Imported as RES103; Left out: on the bottom side",
        "Skipped: through-hole",
        "Skipped: not fitted",
    ]
    user.click(dialog.new_button)
    assert user.window.document.modified and user.job.goal == Goal.LEAST_DOWNTIME and user.plan().first_run > 400

    user.window.plan_actions.print.trigger()
    wait_until(lambda: shown(user.window, PreviewDialog))
    replies.append(tmp_path / "sheet.pdf")
    user.click(shown(user.window, PreviewDialog).pdf_button)
    wait_until((tmp_path / "sheet.pdf").exists)
    text = subprocess.run(["pdftotext", tmp_path / "sheet.pdf", "-"], capture_output=True, check=True).stdout.decode()
    for words in ("board, top", "<b>CAP104", "RES103"):
        assert words in text


def test_through_hole_parts_are_placed_when_told(user, tmp_path):
    assert "HDR2" not in placed(preview(user, write(tmp_path, BOM)).imported)
    preview(user).options.through_hole.click()
    assert "HDR2" in placed(preview(user).imported)


def test_an_answer_changes_the_preview_and_can_be_changed_back(user, tmp_path):
    dialog = preview(user, write(tmp_path, BOM))
    assert dialog.questions.buttons["quantity", "The designators"].text() == "The designators (assumed)"
    for label, pieces in (("The quantities", 3), ("The designators", 2)):
        user.click(dialog.questions.buttons["quantity", label])
        assert placed(preview(user).imported)["RES103"] == pieces
        assert dialog.questions.buttons["quantity", label].text() == f"✓ {label}"
    user.click(dialog.new_button)
    assert user.job.questions == ()


def test_a_question_that_is_left_open_goes_into_the_job(user, tmp_path):
    dialog = preview(user, write(tmp_path, BOM))
    texts = dialog.questions.texts
    user.click(dialog.new_button)
    assert [question.text for question in user.job.questions] == texts != []


def test_an_answer_about_a_column_is_remembered(user, tmp_path):
    text = "Ref,Value,Asennus\nR1,1k,on\nR2,2k,ei\nR3,3k,on\n"
    dialog = preview(user, write(tmp_path, text))
    user.click(dialog.questions.buttons["column asennus", 'Skip "ei"'])
    user.click(preview(user).new_button)
    later = import_tables([write(tmp_path, text.replace("k,on", "k,ei", 1), "next.csv")])
    assert placed(later) == {"3k": 1} and later.job.questions == ()


def test_a_variant_is_chosen_from_a_list(user, tmp_path):
    dialog = preview(user, write(tmp_path, "Part,Qty Pro,Qty Lite\nZR-1,3,1\nZC-1,1,0\n"))
    assert dialog.options.variant.isVisible() and not dialog.options.lot.isVisible()
    QTest.keyClick(dialog.options.variant, Qt.Key.Key_Down)
    user.click(preview(user).new_button)
    assert (user.job.name, user.job.questions, user.job.parts[0].per_board) == ("table, Lite", (), 1)


def test_a_lot_of_a_machines_program_is_chosen_from_a_list(user, tmp_path):
    path = write(tmp_path, PANASONIC, "demo.crb")
    dialog = preview(user, path)
    assert dialog.options.lot.count() > 1 and not dialog.add_button.isEnabled()
    QTest.keyClick(dialog.options.lot, Qt.Key.Key_Down)
    user.click(preview(user).new_button)
    assert user.job.parts == import_tables([path], lot=2).job.parts != import_tables([path]).job.parts


def test_a_new_job_lands_on_the_last_machine(user, tmp_path):
    remember_machine(machine := load_machine(next((CASES / "machines").glob("*.feedermachine"))))
    user.click(preview(user, write(tmp_path, BOM)).new_button)
    assert user.job.carriage.name == machine.name and user.job.surplus_slots == free_slots(user.job) > 0


def test_enter_in_the_panel_box_imports(user, tmp_path):
    preview(user, write(tmp_path, BOM)).options.panel.setValue(3)
    QTest.keyClick(preview(user).options.panel, Qt.Key.Key_Return)
    assert user.job.parts[0].per_board == 30


def test_a_warning_leads_to_its_row(user, tmp_path):
    dialog = preview(user, write(tmp_path, BOM + "R1,1,10k,0603,RES103\n"))
    dialog.tabs.setCurrentWidget(dialog.parts_page)
    dialog.remarks.setCurrentRow(0)
    assert "row 6: R1 is also in row 3" in dialog.remarks.currentItem().text()
    assert dialog.tabs.currentWidget().view.currentIndex().row() == 5


def test_a_correction_is_remembered_for_the_same_headings(user, tmp_path):
    dialog = preview(user, write(tmp_path, "Nazwa;Waga;Sztuk\nA1;3;4\n"))
    dialog.pages[0].role_boxes[2].setCurrentText("Per board")
    assert dialog.pages[0].role_boxes[1].currentText() == "Not used"
    user.click(preview(user).new_button)
    assert [(part.name, part.per_board) for part in user.job.parts] == [("A1", 4)]
    later = import_tables([write(tmp_path, "NAZWA,WAGA,SZTUK\nB2,2,7\n", "next.csv")])
    assert placed(later) == {"B2": 7} and later.job.questions == ()


def test_the_bom_can_be_added_to_a_placement_file(user, tmp_path, monkeypatch):
    dialog = preview(user, write(tmp_path, PLACEMENTS.replace(",B", ",T"), "cpl.csv"))
    assert "together with its BOM" in dialog.problem.text()
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(write(tmp_path, BOM))], ""))
    user.click(dialog.add_button)
    assert placed(preview(user).imported) == {"<b>CAP104": 10, "RES103": 2}


def test_a_bad_second_file_leaves_the_first_ready(user, tmp_path):
    dialog = preview(user, write(tmp_path, BOM))
    dialog.add_files([write(tmp_path, b"\0", "bad.csv")])
    assert preview(user).new_button.isEnabled()
    assert "bad.csv" in dialog.findChild(QMessageBox).text()


def test_a_revision_is_one_undo_step_and_keeps_what_was_entered(user, tmp_path):
    job = Job(name="Board", surplus_slots=3, parts=(Part("RES103", 1, 777, slot=4), Part("OLD", 1, 10)))
    user.open(job)
    dialog = preview(user, write(tmp_path, BOM))
    assert [row[:2] for row in dialog.changes_page.model.rows[:2]] == [("Per board", "RES103"), ("Removed", "OLD")]
    user.click(dialog.update_button)
    first = user.job.parts[0]
    assert (first.per_board, first.reel_size, first.slot, first.estimated, user.job.surplus_slots) == (
        2,
        777,
        4,
        False,
        3,
    )
    user.window.document.undo_stack.undo()
    assert user.job == job and user.undo_steps == 0


def test_a_protected_job_cannot_be_updated(user, tmp_path):
    user.open(replace(SMALL, protected=True))
    dialog = preview(user, write(tmp_path, BOM))
    assert not dialog.update_button.isEnabled() and "protected" in dialog.status.text()


@pytest.mark.parametrize("content", [b"\0\1\2", "Part,Per board\nP1,two\n"])
def test_a_failed_import_leaves_the_job_as_it_was(user, tmp_path, content):
    user.open(SMALL)
    dialog = preview(user, write(tmp_path, content))
    assert dialog.problem.text().startswith("table.csv")
    assert not dialog.new_button.isEnabled() and not dialog.update_button.isEnabled()
    dialog.reject()
    assert user.job == SMALL and not user.window.document.modified


def test_files_are_read_off_the_windows_thread_and_closing_stops_it(user, tmp_path, monkeypatch):
    threads = []

    def endless(paths, progress):
        threads.append(threading.current_thread())
        while True:
            progress(0)

    monkeypatch.setattr(import_dialog, "load_files", endless)
    drop(user.window, write(tmp_path, BOM))
    wait_until(lambda: threads)
    assert threads[0] is not threading.main_thread()
    user.window.imports.shut_down()
    assert not threads[0].is_alive()


def test_the_dialogs_load_no_pandas():
    code = "import sys, feeder_gui.window.import_preview.import_actions; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


def test_every_control_has_a_name(user, tmp_path):
    dialog = preview(user, write(tmp_path, BOM))
    controls = [*dialog.findChildren(QComboBox), *dialog.findChildren(QSpinBox), dialog.remarks]
    controls += [view for view in dialog.findChildren(QAbstractItemView) if view.inherits("QTableView")]
    assert all(control.accessibleName() for control in controls)


VARIANTS = "Ref,Value,Side,MPN,MPN variant Pro\nR1,1k,top,ZR-102,\nR2,2k,bottom,ZR-202,\nC1,1n,bottom,ZC-102,\n"
VARIANTS += "C2,2n,bottom,ZC-202,\nU1,QX44,bottom,QX4410,QX4485\n"


def previewed(qtbot, settings_file, job, path):
    dialog = ImportDialog(None, QSettings(str(settings_file), QSettings.Format.IniFormat), job)
    qtbot.addWidget(dialog)
    dialog.add_files([path])
    wait_until(lambda: dialog.imported and not dialog.background.busy)
    return dialog


def test_a_revision_starts_from_the_jobs_choices_and_another_board_does_not(qtbot, tmp_path):
    path = write(tmp_path, VARIANTS, "board.csv")
    job = import_tables(path, side="bottom", panel=4, variant="Pro").job
    dialog = previewed(qtbot, tmp_path / "settings.ini", job, path)
    bar = dialog.options
    assert (bar.options.side, bar.panel.value(), bar.variant.currentText()) == ("bottom", 4, "Pro")
    assert dialog.revision.job == job and dialog.update_button.isDefault()
    other = previewed(qtbot, tmp_path / "settings.ini", job, write(tmp_path, BOM, "other.csv"))
    assert other.options.panel.value() == 1 and other.new_button.isDefault()
