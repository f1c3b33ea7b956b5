"""How the window's thread fares while it is worked hard, and its memory over many edits."""

import gc
import os
import tempfile
import time
from dataclasses import replace
from functools import partial
from itertools import pairwise
from unittest import mock

import psutil
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from feeder_gui.model.job import Goal
from feeder_gui.window.app.document import UNDO_LIMIT
from feeder_gui.window.result.pages.page_makers import OVERVIEW, TITLES
from tests.benchmarks.everyday_actions import ACTIONS
from tests.benchmarks.timing import verdict
from tests.shared_cases import case
from tests.window.user import LINE_SIDE, at_the_window, example, wait, wait_until

LONGEST_STALL_MS = 50
EDITS = 2_000
FLAT_MEBIBYTES = 5
WATCH_MS = 4_000
FIGURES = "a 1 ms timer's longest wait, its 99th percentile, and the most CPU time of the window in one wait"


def run():
    if not (os.environ.get("DISPLAY") or os.name == "nt"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication.instance() or QApplication()
    print(f"The window at 1366 x 700, on the {application.platformName()} platform")
    with tempfile.TemporaryDirectory() as home, mock.patch.dict(os.environ, FEEDER_PLANNER_HOME=home):
        for measure in (_stalls, _stalls_on_a_realistic_job, _everyday_stalls, _memory):
            with at_the_window() as user:
                user.window.resize(*LINE_SIDE)
                measure(user)


def _stalls(user):
    job = case("bench-300")
    user.open(replace(job, goal=Goal.LEAST_DOWNTIME))
    wait(500)
    print(f"bench-300: {FIGURES}")
    _report("idle (baseline)", lambda: wait(WATCH_MS))
    _report("spinner held, least-downtime", lambda: _hold_spinner(user), LONGEST_STALL_MS)
    _report("table scrolled in mid-solve", lambda: _scroll_while_solving(user), LONGEST_STALL_MS)
    user.open(job)
    _report("spinner held, longest-run", lambda: _hold_spinner(user), LONGEST_STALL_MS)


def _stalls_on_a_realistic_job(user):
    user.open(example())
    wait(500)
    print(f"Sensor gateway: {FIGURES}")
    _report("idle (baseline)", lambda: wait(WATCH_MS))
    for what, work in (
        ("every tab turned to", _turn_the_tabs),
        ("early-change chart", _scroll_while_charting),
        ("guesses confirmed", _confirm_guesses),
        ("spinner held", _hold_spinner),
    ):
        _report(what, partial(work, user), LONGEST_STALL_MS)


def _everyday_stalls(user):
    for job in (example(), case("bench-300")):
        user.open(job)
        wait(500)
        print(f"{job.name}, everyday actions: {FIGURES}")
        for what, work in ACTIONS.items():
            _report(what, partial(work, user), LONGEST_STALL_MS)


def _turn_the_tabs(user):
    for title in (*TITLES, OVERVIEW):
        wait(50)
        user.result.turn_to(title)
    wait(50)


def _scroll_while_charting(user):
    page = user.result.turn_to("Early changes")
    for step in range(30):
        user.view.verticalScrollBar().setValue(step)
        user.view.horizontalScrollBar().setValue(10 * step)
        wait(50)
    wait_until(page.chart.isVisible)
    user.result.turn_to(OVERVIEW)


def _confirm_guesses(user):
    wait(50)
    user.click(user.entry("guessed"))
    while user.table.guess_check.active:
        wait(200)
        user.press("Return")
    user.plan()
    wait(100)


def _hold_spinner(user):
    """Until the plan that follows is on screen."""
    QTest.mousePress(user.bar.surplus.more, Qt.MouseButton.LeftButton)
    wait(WATCH_MS)
    QTest.mouseRelease(user.bar.surplus.more, Qt.MouseButton.LeftButton)
    user.plan()
    wait(100)


def _scroll_while_solving(user):
    user.click(user.bar.surplus.more)
    for line in range(0, 300, 10):
        user.view.verticalScrollBar().setValue(line)
        wait(50)
    user.plan()


def _report(what, work, target_ms=None):
    ticks = []
    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append((time.perf_counter(), time.thread_time())))
    timer.start()
    work()
    timer.stop()
    gaps = sorted(1000 * (later[0] - earlier[0]) for earlier, later in pairwise(ticks))
    work_ms = max(1000 * (later[1] - earlier[1]) for earlier, later in pairwise(ticks))
    judged = verdict(gaps[-1] <= target_ms, f"{target_ms} ms") if target_ms else ""
    print(f"  {what:<32}{gaps[-1]:6.1f} ms{gaps[len(gaps) * 99 // 100]:6.1f} ms{work_ms:6.1f} ms  {judged}")


def _memory(user):
    user.open(case("bench-300"))
    _edit(user, 2 * UNDO_LIMIT)  # until the undo history and the caches are full
    start = _resident_mebibytes()
    wait(WATCH_MS)
    idle = _resident_mebibytes()
    _edit(user, EDITS)
    growth = _resident_mebibytes() - idle
    print(f"bench-300: growth in resident memory, from {start:.0f} MiB")
    print(f"  {'idle (baseline)':<32}{idle - start:+6.1f} MiB")
    judged = verdict(growth <= FLAT_MEBIBYTES, f"flat, within {FLAT_MEBIBYTES} MiB")
    print(f"  {f'{EDITS:,} edits':<32}{growth:+6.1f} MiB  {judged}")


def _edit(user, count):
    """Typed cells and turns of the spinner. Most of their solves are cancelled by the next, as in use."""
    for number in range(count):
        if number % 2:
            user.click_cell(number % 300, "reel_size")
            user.type(f"{3000 + number}\n")
        else:
            user.click(user.bar.surplus.more if number % 4 else user.bar.surplus.fewer)
        if number % 10 == 9:
            wait(6)
        if number % 100 == 99:
            user.plan()


def _resident_mebibytes():
    gc.collect()
    return psutil.Process().memory_info().rss / 2**20
