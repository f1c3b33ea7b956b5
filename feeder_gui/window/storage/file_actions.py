"""New, Open, Save and Save As. None of them loses work without the user's word, and none hangs on a dead share."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QWidget

from feeder_gui.files.folders import resource
from feeder_gui.files.job.guarded_save import ChangedMeanwhile, GuardedSave
from feeder_gui.files.job.job_file import JOB_SUFFIX, is_job_file, job_warnings
from feeder_gui.files.job.job_origin import Origin, Version, is_deleted, load_with_origin, same_file
from feeder_gui.files.job.recovery import RecoveryCopy, abandoned_copies, recovery_folder
from feeder_gui.files.job.unsaved_work import UnsavedWork
from feeder_gui.files.run.run_names import RUN_SUFFIX
from feeder_gui.model.errors import Cancelled, InputError
from feeder_gui.model.job import Goal, Job
from feeder_gui.window.app.document import Document
from feeder_gui.window.app.file_work import NoAnswer, run_file_work
from feeder_gui.window.look import messages
from feeder_gui.window.storage import save_prompts
from feeder_gui.window.storage.file_chooser import FileChooser
from feeder_gui.window.storage.recent_jobs import RecentJobs
from feeder_gui.window.storage.stored_state import StoredState

PATIENCE_S = 5  # with the check for changes
_JOB_KINDS = {JOB_SUFFIX: "Feeder Planner jobs"}
_MINE = " (mine)"
_SAVE_CANCELLED = "The save was cancelled. Your changes are still on screen, and not saved."


class FileActions(QObject):
    """Methods that return a bool say whether the thing was done. If not, the user has been told or has cancelled."""

    path_changed = Signal()
    recent_changed = Signal()
    noticed = Signal(str)
    run_chosen = Signal(Path)  # in place of a job
    pointed = Signal(object, str)  # a row of the parts, or None for the job itself, and a field's name

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        settings: QSettings,
        commit_edit: Callable[[], None],
        draft_job: Callable[[], Job | None],
    ) -> None:
        """`commit_edit` ends the typing in a cell. `draft_job` is the job as it would be then."""
        super().__init__(parent)
        self._window, self._document = parent, document
        self._commit_edit = commit_edit
        self._state = StoredState(parent, document, draft_job)
        self._let_pass: Version | str | None = None
        self._recent = RecentJobs(settings)
        self._chooser = FileChooser(parent, settings)

    @property
    def path(self) -> Path | None:
        """None for a new job, an import or an example."""
        return self._state.origin.path if self._state.origin else None

    def recent(self) -> list[Path]:
        return self._recent.paths()

    def examples(self) -> list[Path]:
        return sorted(resource("examples").glob(f"*{JOB_SUFFIX}"), key=lambda path: path.name.casefold())

    def jobs_among(self, paths: Sequence[Path]) -> list[Path] | None:
        """The others are tables. None if the user cancels."""
        with suppress(Cancelled):
            return run_file_work(self._window, "Looking at the files…", lambda _: list(filter(is_job_file, paths)))
        return None

    # Opening

    def new(self) -> bool:
        return self._start(Job(goal=Goal.LEAST_DOWNTIME), modified=False)

    def adopt(self, job: Job) -> bool:
        """Open a job that no file holds yet, such as an import."""
        return self._start(job, modified=True)

    def choose_and_open(self) -> bool:
        path = self._chooser.to_open("Open a job or a run", dict.fromkeys((JOB_SUFFIX, RUN_SUFFIX), "Jobs and runs"))
        if path and path.suffix.casefold() == RUN_SUFFIX:
            self.run_chosen.emit(path)
            return False
        return path is not None and self.open(path)

    def open(self, path: Path) -> bool:
        path, origin_before = Path(path).absolute(), self._state.origin
        loaded = self._load(path)
        if not loaded or not self.confirm_discard():
            return False
        if self._state.origin != origin_before:  # the answer was to save, perhaps to this very file
            loaded = self._load(path)
        return loaded is not None and self._show_loaded(*loaded)

    def open_example(self, path: Path) -> bool:
        """Saving it asks for a name, so the example stays as it came."""
        loaded = self._load(path)
        return loaded is not None and self._start(loaded[0], modified=False)

    def offer_recovery(self) -> bool:
        """A window holds one job, so copies after the chosen one wait for the next start."""
        for copy in abandoned_copies(recovery_folder()):
            from feeder_gui.window.storage.recovery_offer import offer_copy

            if work := offer_copy(self._window, copy, self._state.teach_library):
                return self._recover(copy, work)
        return False

    # Saving

    def save(self) -> bool:
        return self.save_to(self.path) if self.path else self.save_as()

    def save_as(self, ending: str = "") -> bool:
        """`ending` is added to the name that is suggested."""
        self._commit_edit()
        if self._document.job is None:
            return False
        name, folder = (self.path.stem, self.path.parent) if self.path else (self._document.job.name, None)
        path = self._chooser.to_save("Save the job as", _JOB_KINDS, name + ending, folder)
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        self._commit_edit()
        if (job := self._document.job) is None:
            return False
        named = job if job.name or job.protected else replace(job, name=path.stem)
        save = GuardedSave(named, path.absolute(), self._state.origin)
        choice: str | None = save_prompts.RETRY
        ending = ""
        while choice in (save_prompts.RETRY, save_prompts.OVERWRITE):
            try:
                self._write(save)
            except ChangedMeanwhile as change:
                choice, ending = self._ask_about(change.theirs, path), _MINE
                save.overrule(change.theirs)
            except InputError as error:
                choice = save_prompts.about_failed_save(self._window, str(error))
            except Cancelled:
                self.noticed.emit(_SAVE_CANCELLED)
                return False
            else:
                return True
        if choice == save_prompts.RELOAD:
            self._reload()
        return choice == save_prompts.SAVE_AS and self.save_as(ending)

    def confirm_discard(self) -> bool:
        """Whether the open job may be closed."""
        self._commit_edit()
        self._state.given_up = None
        if self._document.job is None or not self._document.modified:
            return True
        choice = save_prompts.about_unsaved_changes(self._window, self._document.job)
        if choice == save_prompts.DISCARD:
            self._state.given_up = self._document.job
            return True
        return choice == save_prompts.SAVE and self.save()

    def confirm_current(self, verb: str, *, again: bool = False) -> bool:
        """Whether to go on and print or export, as `verb` says. The user is asked if the job's file has changed.

        With `again`, what they let pass at the last call is not asked about a second time.
        """
        try:
            found = self._look_for_change()
        except Cancelled:
            return False
        goes_on = found is None or (again and found == self._let_pass) or self._goes_on_despite(found, verb)
        self._let_pass = found if goes_on else None
        if goes_on:
            self._state.used = self._document.job
        return goes_on

    def shut_down(self) -> None:
        """Unsaved work is offered at the next start, unless the user gave it up in `confirm_discard`."""
        self._state.shut_down()

    def _start(self, job: Job, *, modified: bool) -> bool:
        if not self.confirm_discard():
            return False
        self._show(job, None, modified=modified)
        return True

    def _show(self, job: Job, origin: Origin | None, *, modified: bool) -> None:
        self._state.show(job, origin, modified=modified)
        self.path_changed.emit()

    def _load(self, path: Path) -> tuple[Job, Origin | None] | None:
        """An example has no origin."""

        def load(_: object) -> tuple[Job, Origin | None]:
            job, origin = load_with_origin(path)
            return job, None if same_file(path.parent, resource("examples")) else origin

        with suppress(Cancelled):
            try:
                return run_file_work(self._window, f"Opening {path}…", load)
            except InputError as error:
                messages.show_error(self._window, "The job was not opened", str(error))
            if run_file_work(self._window, f"Looking for {path}…", lambda _: is_deleted(path), patience_s=1):
                self._recent.remove(path)
                self.recent_changed.emit()
        return None

    def _show_loaded(self, job: Job, origin: Origin | None) -> bool:
        self._show(job, origin, modified=False)
        if origin:
            self._add_recent(origin.path)
            if warnings := job_warnings(job):
                text = "\n\n".join([*warnings, "Unknown fields stay in the file when you save it."])
                messages.show_notice(self._window, f"Check {origin.path.name}", text)
        return True

    def _ask_about(self, theirs: Version, path: Path) -> str | None:
        changes, may_overwrite = self._state.changes_in(theirs), self._state.may_overwrite(theirs)
        return save_prompts.about_changed_file(self._window, path, changes, may_overwrite=may_overwrite)

    def _look_for_change(self) -> Version | str | None:
        """Someone else's version of the job, or why there is no telling."""
        if (origin := self._state.origin) is None:
            return None
        text = f"Checking whether {origin.path} has changed…"
        try:
            return run_file_work(self._window, text, lambda _: origin.foreign_version(), patience_s=PATIENCE_S)
        except (InputError, NoAnswer) as error:
            return str(error) or f"{origin.path} does not answer"

    def _goes_on_despite(self, found: Version | str, verb: str) -> bool:
        if isinstance(found, str):
            return save_prompts.about_unchecked_file(self._window, found, verb)
        assert self.path
        changes, loses_work = self._state.changes_in(found), self._state.reload_loses_work()
        choice = save_prompts.about_outdated_job(self._window, self.path, changes, verb, loses_work=loses_work)
        if choice == save_prompts.RELOAD:
            self._reload()
        elif choice == save_prompts.SAVE_AS:
            self.save_as(_MINE)
        return choice not in (None, save_prompts.RELOAD, save_prompts.SAVE_AS)

    def _reload(self) -> None:
        if loaded := self.path and self._load(self.path):
            self._state.reload(*loaded)
            kept = ", with your own settings" if self._document.modified else ""
            self.noticed.emit(f"The job was reloaded{kept}. Look it over before you go on.")

    def _recover(self, copy: RecoveryCopy, work: UnsavedWork) -> bool:
        from feeder_gui.window.storage.recovery_offer import last_change

        if not self.confirm_discard():
            copy.release()
            return False
        self._state.recover(copy, work)
        self.path_changed.emit()
        if last := last_change(work):
            advice = "Check it: Undo takes it back" if self._document.undo_stack.canUndo() else "Check it"
            if last.field:
                self.pointed.emit(last.row, last.field)
            self.noticed.emit(f"Recovered: {last.text}. {advice}.")
        return True

    def _write(self, save: GuardedSave) -> None:
        self._state.write(save)
        self._add_recent(save.path)
        self.path_changed.emit()

    def _add_recent(self, path: Path) -> None:
        self._recent.add(path)
        self.recent_changed.emit()
