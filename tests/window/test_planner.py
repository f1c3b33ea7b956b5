import gc
import sys
import threading
import weakref

import pytest

import feeder_gui.solving as solving
from feeder_gui.model.job import Method
from feeder_gui.window.app.live_plan import State
from feeder_gui.window.app.preloader import PIECES
from tests.window.user import SMALL, wait, wait_until


class SlowSolver:
    """The real solver, held half way until it is let go."""

    def __init__(self, solve):
        self._solve = solve
        self.let_go = threading.Event()
        self.started = []

    def __call__(self, job, method, *, charts, progress):
        self.started.append((job, method, threading.current_thread()))
        while not self.let_go.wait(0.001):
            progress(0.5)
        return self._solve(job, method, charts=charts, progress=progress)


@pytest.fixture
def slow(user, monkeypatch):
    """`SMALL` is planned, and then the spinner has started a solve that does not end."""
    user.open(SMALL)
    solver = SlowSolver(solving.solve)
    monkeypatch.setattr(solving, "solve", solver)
    user.click(user.bar.surplus.more)
    wait_until(lambda: solver.started)
    return solver


def test_a_stale_plan_is_marked_and_cannot_leave_the_window(user, slow):
    actions = user.window.plan_actions
    assert user.window.plan is None
    assert "Out of date" in user.window.workspace.result.accessibleDescription()
    assert user.table.model.contents.stale
    assert not any(action.isEnabled() for action in (actions.print, actions.save_pdf, actions.export))
    slow.let_go.set()
    assert user.plan().job.surplus_slots == 3
    assert all(action.isEnabled() for action in (actions.print, actions.save_pdf, actions.export))


def test_the_latest_edit_wins(user, slow):
    shown = []
    user.window.plan_shown.connect(lambda: shown.append(user.window.plan.job.surplus_slots))
    slow.let_go.set()
    slow.started[0][2].join()  # the older plan is ready, and not yet taken
    user.click(user.bar.surplus.more)
    user.click(user.bar.surplus.more)
    user.plan()
    assert shown == [5]


def test_long_work_shows_progress_and_can_be_cancelled_and_resumed(user, slow):
    status = user.window.workspace.status
    wait_until(lambda: status.isVisible() and status.progress.value() == 50)
    user.click(status.cancel)
    wait_until(lambda: not slow.started[0][2].is_alive())
    assert (user.window.planner.state, user.window.plan) == (State.CANCELLED, None)
    slow.let_go.set()
    user.click(status.resume)
    assert user.plan().job == user.job
    assert not status.isVisible()


def test_closing_in_mid_solve_ends_the_thread(user, slow):
    user.window.document.mark_saved()
    assert user.window.close()
    assert not slow.started[0][2].is_alive()


def test_the_method_menu_reaches_the_worker(user, slow):
    slow.let_go.set()
    plan = user.plan()
    user.choose("Integer programme")
    assert user.plan().carriage == plan.carriage
    _, method, thread = slow.started[-1]
    assert method is Method.IP
    assert thread is not threading.main_thread()


def test_an_unexpected_error_reaches_the_crash_handler_and_the_job_survives(user, monkeypatch):
    reported = []
    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", lambda kind, error, trace: reported.append(kind))
        patch.setattr(solving, "solve", lambda *_, **__: 1 / 0)
        assert user.open(SMALL) is None
    assert (reported, user.job) == ([ZeroDivisionError], SMALL)
    user.choose("Plan again")
    assert user.plan().first_run == 250


def test_garbage_is_collected_and_only_in_the_windows_thread(user):
    class Cycle:
        def __init__(self):
            self.me = self

    threads = []

    def litter():
        weakref.finalize(Cycle(), lambda: threads.append(threading.current_thread()))
        for _ in range(10 * gc.get_threshold()[0]):
            Cycle()

    wait_until(gc.get_freeze_count)
    worker = threading.Thread(target=litter)
    worker.start()
    worker.join()
    wait_until(lambda: threads)
    assert threads == [threading.main_thread()]


def test_the_tabs_modules_load_only_while_no_solve_runs(user, slow):
    waiting = user.window.preloader.waiting
    left = len(waiting)
    wait(150)
    assert len(waiting) == left > 0
    slow.let_go.set()
    wait_until(lambda: not waiting)
    assert all(hasattr(sys.modules[module], name) for module, name in PIECES)


def test_an_older_plan_is_let_go(user):
    older = user.open(SMALL)
    held = sys.getrefcount(older)
    user.click(user.bar.surplus.more)
    user.plan()
    wait(100)
    assert sys.getrefcount(older) == 2 < held  # this test's own, and the call's
