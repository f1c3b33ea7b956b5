"""Makes the Qt application, and runs the window in it."""

import logging
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QEventLoop, QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QFont, QIcon
from PySide6.QtWidgets import QApplication

from feeder_gui.crash import CrashHandler
from feeder_gui.files.folders import resource
from feeder_gui.files.job.job_origin import same_file
from feeder_gui.files.run.run_names import RUN_SUFFIX
from feeder_gui.model.errors import Cancelled
from feeder_gui.version import VERSION
from feeder_gui.window.app.error_reporter import ErrorReporter
from feeder_gui.window.app.file_work import run_file_work
from feeder_gui.window.main_window import MainWindow

_LEVELS = {
    QtMsgType.QtDebugMsg: logging.DEBUG,
    QtMsgType.QtInfoMsg: logging.INFO,
    QtMsgType.QtWarningMsg: logging.WARNING,
    QtMsgType.QtCriticalMsg: logging.ERROR,
    QtMsgType.QtFatalMsg: logging.CRITICAL,
}

_log = logging.getLogger("qt")


def make_application(crash: CrashHandler) -> QApplication:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python's own handler never runs while Qt waits
    if _under_wine():
        QApplication.setDesktopSettingsAware(False)
    application = _connect_to_screen(crash)
    if _under_wine():
        application.setFont(QFont("DejaVu Sans", 10))  # Wine's default is a serif
    application.setApplicationName("Feeder Planner")
    application.setApplicationVersion(VERSION)
    application.setWindowIcon(QIcon(str(resource("icon.png"))))
    return application


def run_window(crash: CrashHandler, paths: Sequence[Path]) -> int:
    application = make_application(crash)
    window = MainWindow()
    window.show()
    crash.tell = ErrorReporter(application, Path(crash.log_file.name).parent if crash.log_file else None).tell
    with window.planner.held():  # loading numpy would hold up the first picture
        try:
            _begin(window, paths)
        except Exception:  # the window is still of use
            sys.excepthook(*sys.exc_info())
        application.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    return application.exec()


def _begin(window: MainWindow, paths: Sequence[Path]) -> None:
    """A run comes before all else, as its machine may be standing."""
    if len(paths) == 1 and paths[0].suffix.casefold() == RUN_SUFFIX:
        window.open_paths(paths)
    else:
        window.runs.offer_unfinished(lambda: _open_first_job(window, paths))


def _open_first_job(window: MainWindow, paths: Sequence[Path]) -> None:
    recovered = window.files.path if window.files.offer_recovery() else None
    if paths and not (recovered and _is_same_file(window, paths[0], recovered)):
        window.open_paths(paths)


def _is_same_file(window: MainWindow, one: Path, other: Path) -> bool:
    with suppress(Cancelled):
        return run_file_work(window, f"Looking for {one}…", lambda _: same_file(one.absolute(), other))
    return True


def _connect_to_screen(crash: CrashHandler) -> QApplication:
    """Qt aborts when it finds no screen. This ends with a message in place of that."""
    complaints: list[str] = []

    def listen(kind: QtMsgType, context: QMessageLogContext, text: str) -> None:
        _log_qt_message(kind, context, text)
        if kind == QtMsgType.QtFatalMsg:
            crash.tell("\n".join(["Feeder Planner cannot open a window on this display.", *(complaints or [text])]))
            os._exit(1)
        complaints.append(text)

    qInstallMessageHandler(listen)
    application = QApplication([*sys.argv[:1], "-style", "fusion"])  # `setStyle` would load QStyle, which is slow
    qInstallMessageHandler(_log_qt_message)
    return application


def _log_qt_message(kind: QtMsgType, context: QMessageLogContext, text: str) -> None:
    _log.log(_LEVELS[kind], "%s", text)


def _under_wine() -> bool:
    if sys.platform != "win32":
        return False
    import ctypes

    return hasattr(ctypes.CDLL("ntdll"), "wine_get_version")
