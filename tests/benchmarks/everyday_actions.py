"""What a user does all day, for the window's benchmark. Each action leaves the job as it found it."""

from dataclasses import replace

from feeder_gui.model.job import Goal
from feeder_gui.window.look.theme import Appearance
from tests.window.user import LINE_SIDE, wait

PAUSE_MS = 60  # between two keys of a fast typist


def open_the_job(user):
    job = user.job
    for each in (None, job):
        _step(user, user.window.document.replace, each)


def type_cells(user):
    _step(user, user.click_cell, 2, "reel_size")
    for key in "3100\n4200\n":
        _step(user, user.type, key)
    _undo(user, 2)


def paste_a_column(user):
    _step(user, user.click_cell, 0, "reel_size")
    _step(user, user.paste, "\n".join(str(3000 + 10 * line) for line in range(len(user.table.model.rows))))
    _undo(user, 1)


def sort(user):
    for column in ("name", "lasts"):
        for _ in range(3):  # up, down, and back to the job's order
            _step(user, user.click_heading, column)


def find(user):
    _step(user, user.table.find_part)
    for key in ("1", "0", "Backspace", "Backspace"):
        _step(user, user.press, key)


def change_the_goal(user):
    goal = Goal.LONGEST_RUN if user.job.goal is Goal.LEAST_DOWNTIME else Goal.LEAST_DOWNTIME
    _step(user, user.window.document.edit, replace(user.job, goal=goal), "change goal")
    _undo(user, 1)


def resize(user):
    width, height = LINE_SIDE
    for less in (*range(20, 201, 20), 0):
        _step(user, user.window.resize, width - less, height - less // 2)


def change_colours(user):
    for appearance in (Appearance.DARK, Appearance.LIGHT):
        _step(user, user.window.appearance.choose, appearance)


def _undo(user, steps):
    for _ in range(steps):
        _step(user, user.window.document.undo_stack.undo)


def _step(user, act, *arguments):
    """Until the plan that follows is on screen."""
    wait(PAUSE_MS)
    act(*arguments)
    user.plan()
    wait(PAUSE_MS)


ACTIONS = {
    "job opened": open_the_job,
    "cells typed and undone": type_cells,
    "column pasted and undone": paste_a_column,
    "sorted": sort,
    "part searched for": find,
    "goal changed": change_the_goal,
    "window resized": resize,
    "colours changed": change_colours,
}
