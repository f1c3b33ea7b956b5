"""`feeder-gui`. Qt is imported only once the crash handler is there to report its failures."""

import argparse
import gc
import logging
import os
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from feeder_gui.crash import CrashHandler, tell_without_window
from feeder_gui.files.folders import HOME_VARIABLE, user_folder
from feeder_gui.version import VERSION

_NO_DISPLAY = (
    "Feeder Planner cannot open a window: there is no display (DISPLAY and WAYLAND_DISPLAY are not set).\n"
    'feeder-plan does the same work without one: try "feeder-plan solve JOB".'
)


class _Parser(argparse.ArgumentParser):
    def _print_message(self, message: str, file: object = None) -> None:
        """A windowed program has no console for its help."""
        if sys.stdout and file is sys.stdout:
            print(message, end="")
        else:
            tell_without_window(message.rstrip())


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if not _has_display():
        tell_without_window(_NO_DISPLAY)
        return 1
    # Nothing here uses numpy's linear algebra, whose idle threads would spin while the window starts.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if options.self_test:
        return _self_test(options.self_test.absolute())
    crash = CrashHandler(user_folder() / "logs")
    gc.disable()  # start-up makes little garbage, and from then on the window collects it
    try:
        from feeder_gui.window.app.application import run_window

        return run_window(crash, options.files)
    except Exception as error:
        crash.report(type(error), error, error.__traceback__)
        return 1


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="feeder-gui", description="Opens the Feeder Planner window.")
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="a job to open, or tables to import")
    parser.add_argument("--self-test", type=Path, metavar="DIR", help="check the program, write the results to DIR")
    parser.add_argument("--version", action="version", version=f"Feeder Planner {VERSION}")
    return parser


def _has_display() -> bool:
    return sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))


def _self_test(folder: Path) -> int:
    """It has a user's folder of its own, logs to `folder` and the console, and never shows a message box."""
    crash = CrashHandler(folder)
    crash.tell = logging.getLogger(__name__).error
    if sys.stderr:
        logging.getLogger().addHandler(logging.StreamHandler())
    with tempfile.TemporaryDirectory(prefix="feeder-planner-", ignore_cleanup_errors=True) as home:
        os.environ[HOME_VARIABLE] = home
        try:
            from feeder_gui.window.app.unattended import run_unattended

            return run_unattended(crash, folder)
        except Exception as error:
            crash.report(type(error), error, error.__traceback__)
            return 1


if __name__ == "__main__":
    sys.exit(main())
