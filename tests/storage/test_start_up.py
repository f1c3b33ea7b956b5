"""What may be loaded before the window shows a job. Whatever else is needed is imported on first use."""

import sys
from fnmatch import fnmatch
from pathlib import Path
from unittest.mock import Mock

from feeder_gui import launch
from feeder_gui.window.app import application
from feeder_gui.window.app.application import _begin
from tests.shared_cases import case_path
from tests.storage.test_launch import run

QT = {"PySide6", "shiboken6", "shibokensupport", "signature_bootstrap", "__feature__"}
LIBRARIES = {"feeder_gui", "platformdirs", *QT}
BARRED = [
    *("PySide6.QtPrintSupport", "PySide6.QtNetwork", "multiprocessing", "subprocess", "xml", "statistics"),
    *("feeder_gui.planning*", "feeder_gui.solving", "feeder_gui.importing*", "feeder_gui.commands*"),
    *(f"feeder_gui.files.{folder}.*" for folder in ("export", "library", "machines")),
    *("feeder_gui.files.run.run_journal", "feeder_gui.window.run.run_window", "feeder_gui.window.run.big*"),
    *(f"feeder_gui.drawing.{folder}.*" for folder in ("sheet", "labels")),
    *(f"feeder_gui.window.{folder}.*" for folder in ("import_preview", "library", "printing")),
    *("feeder_gui.model.run.*", "feeder_gui.wording.run.*", "feeder_gui.*_dialog", "feeder_gui.*.self_test"),
]
UNTIL_THE_FIRST_PICTURE = """
import os, sys
before = set(sys.modules)
from PySide6.QtWidgets import QApplication
from feeder_gui import launch

def report(application):
    (window,) = (widget for widget in application.topLevelWidgets() if widget.isVisible())
    print(window.document.job.name, window.windowHandle().isExposed(), *set(sys.modules) - before, flush=True)
    os._exit(0)

QApplication.exec = report
launch.main(sys.argv[1:])
"""


def test_the_job_shows_before_anything_heavy_is_loaded():
    name, shown, *modules = run([sys.executable, "-c", UNTIL_THE_FIRST_PICTURE, case_path("M2")]).stdout.split()
    assert (name, shown) == ("M2", "True")
    assert {module.partition(".")[0] for module in modules} - sys.stdlib_module_names <= LIBRARIES
    assert sorted(module for module in modules if any(fnmatch(module, barred) for barred in BARRED)) == []


def test_a_run_comes_before_recovery_and_the_job():
    window, job = Mock(), Path("board.feederjob")
    window.files.offer_recovery.return_value = False
    _begin(window, [job])
    assert [call[0] for call in window.mock_calls] == ["runs.offer_unfinished"]
    window.runs.offer_unfinished.call_args.args[0]()
    _begin(window, [job.with_suffix(".feederrun")])
    assert [call[0] for call in window.mock_calls[1:]] == ["files.offer_recovery", "open_paths", "open_paths"]


def test_a_bom_and_its_placement_file_can_be_given_together(monkeypatch):
    monkeypatch.setattr(launch, "_has_display", lambda: True)
    monkeypatch.setattr(launch, "CrashHandler", Mock())
    monkeypatch.setattr(launch, "gc", Mock())
    monkeypatch.setattr(application, "run_window", window := Mock(return_value=0))
    assert launch.main(["bom.csv", "top.pos"]) == 0
    assert window.call_args.args[1] == [Path("bom.csv"), Path("top.pos")]
