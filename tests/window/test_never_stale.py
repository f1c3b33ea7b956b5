"""The window keeps pictures and repaints only parts of itself. What it shows must be what it would paint afresh."""

import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTableView

from feeder_gui.model.job import Carriage, Goal
from feeder_gui.window.carriage import carriage_picture
from feeder_gui.window.look.theme import Appearance
from feeder_gui.window.table.cells.grid_painter import GridPainter
from feeder_gui.window.table.table_view import PartsView
from tests.shared_cases import ROOT
from tests.window.user import LINE_SIDE, SCALED, SMALL, example, wait


@pytest.fixture
def user(user):
    flash_time = QApplication.cursorFlashTime()
    QApplication.setCursorFlashTime(0)
    user.resize(LINE_SIDE if user.window.devicePixelRatioF() == 1 else SCALED)
    user.open(replace(example(), goal=Goal.LONGEST_RUN))
    yield user
    user.window.appearance.choose(Appearance.LIGHT)
    QApplication.setCursorFlashTime(flash_time)


def on_screen(user):
    """Unlike `grab`, this paints nothing."""
    for _ in range(8):  # layouts and column widths settle over several turns
        wait(2)
    return user.window.screen().grabWindow(user.window.winId()).toImage().convertToFormat(QImage.Format.Format_RGB32)


def painted_afresh(user):
    user.table.model.repaint_all()
    user.view._grid = GridPainter(user.view, user.table.model)
    user.carriage.canvas._picture = carriage_picture.CarriagePicture()
    user.window.update()
    return on_screen(user)


def edit(user, **changes):
    user.window.document.edit(replace(user.job, **changes), "edit")


def tick_a_box(user):
    user.table.columns.reveal(["skip"])
    wait(10)
    user.click_cell(1, "skip")
    user.press("Space")


def enlarge_the_font(user):
    font = user.view.font()
    font.setPointSize(13)
    user.view.setFont(font)


def scroll(user, down, across):
    user.view.verticalScrollBar().setValue(down)
    user.view.horizontalScrollBar().setValue(across)


STEPS = {
    "select": lambda user: user.select((1, "name"), (3, "lasts")),
    "click": lambda user: user.click_cell(2, "reel_size"),
    "type": lambda user: user.type("700\n"),
    "type a fault": lambda user: user.type("x\n"),
    "undo": lambda user: user.press("Ctrl+Z"),
    "paste": lambda user: user.paste("2000\n1234567\n4000"),
    "spin": lambda user: user.click(user.bar.surplus.fewer),
    "leave the table": lambda user: user.bar.batch.setFocus(),
    "dark": lambda user: user.window.appearance.choose(Appearance.DARK),
    "sort": lambda user: user.click_heading("lasts"),
    "scroll": lambda user: scroll(user, 3, 0),
    "name": lambda user: user.click_cell(4, "name"),
    "point": lambda user: QTest.mouseMove(user.view.viewport(), user.view.visualRect(user.index(5, "name")).center()),
    "drag a width": lambda user: user.view.setColumnWidth(0, 151),
    "font": enlarge_the_font,
    "tick": tick_a_box,
    "scroll across": lambda user: scroll(user, 0, 77),
    "select while across": lambda user: user.view.selectRow(2),
    "machine": lambda user: edit(user, carriage=Carriage(200, (), (101,), name="Line 4")),
    "protect": lambda user: user.window.document.set_protected(True),
    "another job": lambda user: user.open(SMALL),
}


def steps_taken(user):
    """With nothing left that would change by itself between two pictures."""
    for name, step in STEPS.items():
        user.view.setAutoScroll(False)  # or it scrolls half a second after a click
        step(user)
        user.plan()
        user.window.notice.hide()
        yield name


def levels(image):
    return np.array(image.constBits(), dtype=int)


def test_the_screen_is_what_a_fresh_paint_gives(user):
    before = on_screen(user)
    for name in steps_taken(user):
        shown = on_screen(user)
        assert shown != before or name == "point", name
        assert shown == painted_afresh(user), name
        before = shown


def test_an_old_plan_is_marked_as_a_fresh_paint_would_mark_it(user):
    planned = on_screen(user)
    with user.window.planner.held():
        edit(user, surplus_slots=3)
        user.window.planner.cancel()
        assert planned != on_screen(user) == painted_afresh(user)


@pytest.mark.parametrize("across", [0, 30])
def test_a_guess_changes_colour_when_a_new_plan_depends_on_it(user, across):
    edit(user, batch=None, surplus_slots=0)
    user.plan()
    scroll(user, 0, across)
    on_screen(user)
    before = user.cell(8, "reel_size", Qt.ItemDataRole.ForegroundRole)
    edit(user, surplus_slots=16)
    user.plan()
    assert user.cell(8, "reel_size", Qt.ItemDataRole.ForegroundRole) != before
    assert on_screen(user) == painted_afresh(user)


def test_the_table_looks_as_qt_paints_it(user, monkeypatch):
    def by_qt(view, event):
        QTableView.paintEvent(view, event)
        with QPainter(view.viewport()) as painter:
            view._paint_cursor(painter)

    for name in steps_taken(user):
        user.view.horizontalScrollBar().setValue(0)  # Qt knows of no column that stays
        ours = painted_afresh(user)
        with monkeypatch.context() as patch:
            patch.setattr(PartsView, "paintEvent", by_qt)
            assert abs(levels(ours) - levels(painted_afresh(user))).max() <= 1, name  # a blend may round otherwise


def test_the_table_looks_as_qt_paints_it_at_150_percent():
    test = f"{__file__}::{test_the_table_looks_as_qt_paints_it.__name__}"
    scaled = os.environ | {"QT_SCALE_FACTOR": "1.5", "QT_QPA_PLATFORM": "offscreen"}
    ended = subprocess.run([sys.executable, "-m", "pytest", test], cwd=ROOT, env=scaled, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stdout


def test_the_carriage_is_drawn_before_its_plan_is_shown_and_not_again(user, monkeypatch):
    plans_when_drawn, drawn = [], carriage_picture._drawn

    def noted(carriage, *arguments):
        if carriage.scene.job == user.job:
            plans_when_drawn.append(user.window.plan)
        return drawn(carriage, *arguments)

    monkeypatch.setattr(carriage_picture, "_drawn", noted)
    height = user.carriage.height()
    edit(user, carriage=Carriage(200, (), (101,), name="Line 4"))
    user.plan()
    on_screen(user)
    assert user.carriage.height() > height
    assert plans_when_drawn == [None]


def test_a_plan_that_is_overtaken_after_it_was_drawn_is_never_shown(user):
    shown = []

    def overtake(plan):
        if plan.job.surplus_slots == 3:
            edit(user, surplus_slots=4)

    user.window.plan_shown.connect(lambda: shown.append(user.carriage.canvas.scene.job.surplus_slots))
    user.window.planner.plan_coming.connect(overtake)
    edit(user, surplus_slots=3)
    user.plan()
    assert shown == [4]
    assert on_screen(user) == painted_afresh(user)
