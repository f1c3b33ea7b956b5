"""The run screen. It is a window of its own with no menus, and it takes every key, so a scan fires no shortcut."""

import re
import time
from collections import deque
from collections.abc import Callable
from functools import partial
from weakref import WeakSet

from PySide6.QtCore import QEvent, QSettings, Qt, Signal
from PySide6.QtGui import QCloseEvent, QKeyEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from feeder_gui.files.run.run_journal import Journal
from feeder_gui.model.errors import InputError
from feeder_gui.model.run.run_events import Event, Undo
from feeder_gui.model.run.run_state import Phase
from feeder_gui.model.run.scans.label_match import read_label
from feeder_gui.model.run.scans.separators import readable
from feeder_gui.model.run.scans.slot_codes import rail_of, scanned_slot
from feeder_gui.window.look.widgets import sentence
from feeder_gui.window.run import alarm_sound, run_errands
from feeder_gui.window.run.big.run_display import Remark, RunDisplay
from feeder_gui.window.run.big.screenful import Line, Screenful, Tile, Tone, Type
from feeder_gui.window.run.label_printing import print_slot_labels
from feeder_gui.window.run.run_desk import RunDesk, Standing
from feeder_gui.window.run.scan_keys import ScanKeys
from feeder_gui.window.run.steps.asking import tell
from feeder_gui.window.run.steps.between_stops import BatchDone, MachineRunning
from feeder_gui.window.run.steps.more_choices import MoreChoices, UndoQuestion
from feeder_gui.window.run.steps.slot_work import FirstLoading, StopChanges
from feeder_gui.window.run.steps.step_base import Step

_OWN_STEPS: dict[Phase, Callable[["RunWindow"], Step]] = {
    Phase.LOADING: FirstLoading,
    Phase.RUNNING: MachineRunning,
    Phase.STOPPED: StopChanges,
    Phase.FINISHED: BatchDone,
}
_TUNES = {Tone.REFUSE: alarm_sound.REFUSAL, Tone.WARN: alarm_sound.WARNING}
_KEY_EVENTS = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress, QEvent.Type.KeyRelease)
_TYPED_NUMBER = re.compile("([0-9\b]{0,12})(\r?)")
SAME_READING_S = 1.5
_SHORTEST_SCAN = 2
_SECONDS_SAID = 8


class RunWindow(QWidget):
    closed = Signal()

    def __init__(self, parent: QWidget | None, settings: QSettings, journal: Journal, standing: Standing) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._settings = settings
        self.desk, self.display, self._keys = RunDesk(self, journal, standing), RunDisplay(), ScanKeys(self)
        self._phase = standing.advice.phase
        self._own_step = self._step = _OWN_STEPS[self._phase](self)
        self._scans: deque[str] = deque()
        self._said: Remark | None = None
        self._said_for = 0
        self._sounded: WeakSet[Step] = WeakSet()
        self._last_scan = ("", 0.0)
        self._closing = False
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.display)
        self.setMinimumSize(640, 400)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setWindowModality(Qt.WindowModality.WindowModal)  # or a scan could be typed into the job's table
        self._keys.scanned.connect(self._queue_scan)
        self.desk.looked.connect(self._looked)
        self.desk.failed.connect(self._not_recorded)
        self._show()

    def go(self, step: Step | None) -> None:
        self._follow_phase()
        self._step, self._said = step or self._own_step, None
        self._show()

    def record(self, event: Event, said: str = "", then: Callable[[], object] | None = None) -> None:
        def recorded() -> None:
            self._follow_phase(anew=isinstance(event, Undo))
            if then:
                then()
            else:
                self._step, self._said = self._own_step, None
            self.say(Tone.DONE, said)

        self.desk.record(event, recorded)

    def say(self, tone: Tone, text: str) -> None:
        if text:
            self._said, self._said_for = Remark(tone, text), 0
        self._show()

    def usual_choices(self) -> list[Tile]:
        return [Tile("Undo", lambda: self.go(UndoQuestion(self))), Tile("More…", lambda: self.go(MoreChoices(self)))]

    def save_record(self) -> None:
        self._errand(run_errands.save_record(self, self._settings, self.desk.standing))

    def keep_attrition(self) -> None:
        self._errand(run_errands.keep_attrition(self, self.desk.standing.state))

    def print_labels(self) -> None:
        self.go(None)
        print_slot_labels(self, self._settings, rail_of(self.desk.standing.state.start.job))

    def event(self, event: QEvent) -> bool:
        if event.type() not in _KEY_EVENTS or not isinstance(event, QKeyEvent):
            return super().event(event)
        if event.type() == QEvent.Type.KeyPress:
            self._keys.press(event)
        elif event.type() == QEvent.Type.KeyRelease:
            self._keys.release(event)
        event.accept()
        return True

    def closeEvent(self, event: QCloseEvent) -> None:
        """It closes once the last event is on the disk."""
        self._closing = self.desk.saving
        event.setAccepted(not self._closing)
        if not self._closing:
            self.desk.shut_down()
            self.closed.emit()

    def _errand(self, outcome: str) -> None:
        self.go(None)
        self.say(Tone.DONE, outcome)

    def _looked(self) -> None:
        self._said_for += 1
        if self._said_for > _SECONDS_SAID:
            self._said = None
        self._follow_phase()
        self._show()
        if self._closing:
            self.close()
        self._take_scans()

    def _follow_phase(self, *, anew: bool = False) -> None:
        """Whatever was being asked gives way, for instance when another program reports a stop."""
        if (phase := self.desk.standing.advice.phase) is not self._phase or anew:
            self._phase = phase
            self._own_step = self._step = _OWN_STEPS[phase](self)

    def _not_recorded(self, reason: str) -> None:
        self._scans.clear()
        tell(self, Tone.REFUSE, "Not recorded", [Line(sentence(reason), Type.LARGE, 4)], self._step)

    def _show(self) -> None:
        path, state, _, notices = self.desk.standing
        screenful = self._step.screenful()
        self.setWindowTitle(f"{path.name.replace('[*]', '[*][*]')} – Feeder Planner")
        job = [*filter(None, [state.start.job.name]), f"Plan {state.start.code}"]
        self.display.show_screenful(self._guarded(screenful), job, notices, self._said)
        if screenful.tone in _TUNES and self._step not in self._sounded:
            self._sounded.add(self._step)
            alarm_sound.sound(_TUNES[screenful.tone])

    def _guarded(self, screenful: Screenful) -> Screenful:
        def guard(tile: Tile) -> Tile:
            return tile._replace(do=partial(self._touch, tile.do)) if tile.do else tile

        keypad = screenful.keypad
        return screenful._replace(
            choices=[*map(guard, screenful.choices)],
            tiles=[*map(guard, screenful.tiles)],
            keypad=keypad and (lambda key: self._touch(partial(keypad, key))),
        )

    def _touch(self, do: Callable[[], object]) -> None:
        """While an event is on its way to the disk, the screen is about to change, so a touch would mean nothing."""
        if not self.desk.saving:
            if self.display.screenful.keypad:
                self._keys.end_digits()
            do()
            self._show()

    def _queue_scan(self, text: str) -> None:
        """A label that is read twice in one go must not tick its part's next slot too."""
        (before, then), self._last_scan = self._last_scan, (text, time.monotonic())
        if text != before or self._last_scan[1] - then > SAME_READING_S or _TYPED_NUMBER.fullmatch(text):
            self._scans.append(text)
        elif self.display.screenful.tone not in _TUNES:
            self.say(Tone.WARN, "Same label twice: counted once")
        self._take_scans()

    def _take_scans(self) -> None:
        while self._scans and not self.desk.saving:
            text, keypad = self._scans.popleft(), self._step.screenful().keypad
            if keypad and (typed := _TYPED_NUMBER.fullmatch(text)):
                self._type(keypad, *typed.groups())
            elif len(readable(text)) >= _SHORTEST_SCAN:
                self._scan(text)
            self._show()

    def _type(self, keypad: Callable[[str], object], digits: str, enter: str) -> None:
        """Enter confirms only by itself: behind digits, it may be the end of a reel's quantity bar."""
        for digit in digits:
            keypad(digit)
        if enter and not digits and (confirm := self._step.screenful().choices[0].do):
            confirm()

    def _scan(self, text: str) -> None:
        state = self.desk.standing.state
        reading = read_label(text, state.parts)
        try:
            slot = None if reading.parts else scanned_slot(state.start.job.carriage, text)
            if slot is not None:
                state.start.check_feeder(slot := state.start.feeder_over(slot) or slot)
        except InputError as error:
            tell(self, Tone.REFUSE, "Wrong slot", [Line(sentence(str(error)), Type.LARGE, 4)], self._step)
            return
        if not (self._step.reel_scanned(reading) if slot is None else self._step.slot_scanned(slot)):
            alarm_sound.sound(alarm_sound.WARNING)
            self.say(Tone.WARN, "Scan not used: answer the screen")
