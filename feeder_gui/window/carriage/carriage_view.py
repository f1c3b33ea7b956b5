"""The carriage as the window shows it: the picture, its legend, and buttons for what a finger cannot drag."""

from collections.abc import Callable, Set

from PySide6.QtCore import QPoint, QPointF, QSize, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QMenu, QPushButton, QWidget

from feeder_gui.drawing.carriage.carriage_scene import CarriageScene, planned_scene, unplanned_scene
from feeder_gui.drawing.carriage.slot_words import part_line, slot_lines
from feeder_gui.drawing.plain_text import elided
from feeder_gui.model.job import Job
from feeder_gui.model.plan import Plan, Stop
from feeder_gui.model.words import one_line
from feeder_gui.window.carriage.carriage_caption import CarriageCaption
from feeder_gui.window.carriage.carriage_control import CarriageControl
from feeder_gui.window.carriage.carriage_pager import CarriagePager
from feeder_gui.window.look.theme import TOUCH
from feeder_gui.window.look.veil import Veil
from feeder_gui.window.look.widgets import button, plain_caption
from feeder_gui.wording.details import stop_sentence
from feeder_gui.wording.units import unit

_BUTTON_WIDTH = 74
_SPACING = 2
_HEIGHTS = {44: 96, 100: 132, 160: 150}  # by the most slots that each is for
_MOST_HEIGHT, _ZOOMED_HEIGHT = 175, 330


class CarriageView(QWidget):
    row_chosen = Signal(int)  # an index into `Job.parts`
    block_toggled = Signal(int)  # the slot
    slot_fixed = Signal(int, int)  # the row, and the slot for its mandatory reel
    zoomed = Signal(bool)  # close up, it can use all the room that there is

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.canvas = CarriageControl()
        self.caption = CarriageCaption(self.canvas.scene)
        self.block_button = side_button("", self.canvas.toggle_block)
        self.zoom_button = side_button("", lambda: self.set_zoomed(not self.canvas.zoomed))
        self.fix_button = side_button("Fix or\nmove", self._pick_up)
        self.pager = CarriagePager(self.canvas)
        self._buttons = QGridLayout()
        self._veil = Veil()
        self._stop: Stop | None = None
        self._coming: tuple[Plan, CarriageScene] | None = None
        self._assemble()
        self._connect()
        self._refresh()

    def prepare_for(self, plan: Plan) -> None:
        """Draws it out of sight, so that the turn in which the whole window shows the plan is a short one."""
        scene, before = planned_scene(plan), self.sizeHint()
        self._coming = plan, scene
        if self.sizeHint() != before:
            self._take_room()
        self.canvas.prepare_for(scene)

    def show_plan(self, plan: Plan | None) -> None:
        if self._coming and self._coming[0] is plan:
            self._show(self._coming[1])
        else:
            self._show(planned_scene(plan) if plan else unplanned_scene(Job()))

    def show_unplanned(self, job: Job) -> None:
        self._show(unplanned_scene(job))

    def set_stale(self, stale: bool) -> None:
        """Whatever is shown next is taken to be current."""
        self._veil.setVisible(stale)
        self.canvas.set_stale(stale)

    def select_rows(self, rows: Set[int]) -> None:
        self.canvas.light_rows(frozenset(rows))

    def show_stop(self, stop: Stop | None) -> None:
        self._stop = stop
        self.canvas.show_stop(stop)
        self._refresh()

    def set_can_fix(self, can_fix: bool) -> None:
        self.fix_button.setVisible(can_fix)
        self.canvas.set_can_fix(can_fix)

    def set_zoomed(self, zoomed: bool) -> None:
        if zoomed != self.canvas.zoomed:
            self.canvas.set_zoomed(zoomed)
            self.canvas.reveal_choice()
            self._refresh()
            self.updateGeometry()
            self.zoomed.emit(zoomed)

    def add_button(self, added: QPushButton) -> None:
        """The fourth of those beside the carriage."""
        self._buttons.addWidget(added, 1, 1)

    def sizeHint(self) -> QSize:
        scene = self._coming[1] if self._coming else self.canvas.scene
        height = next((height for most, height in _HEIGHTS.items() if scene.slots <= most), _MOST_HEIGHT)
        return QSize(super().sizeHint().width(), _ZOOMED_HEIGHT if self.canvas.zoomed else height)

    def minimumSizeHint(self) -> QSize:
        return QSize(super().minimumSizeHint().width(), 2 * TOUCH + _SPACING)

    def _assemble(self) -> None:
        self.setAccessibleName("Carriage")
        self.setFocusProxy(self.canvas)
        self.block_button.setToolTip("Choose a slot, then block it so that it takes no feeder (Space)")
        self.zoom_button.setToolTip("Zoom in to read every part's name, and out to see the whole carriage (Z)")
        self.fix_button.setToolTip("Choose a mandatory reel, press this, then choose its slot. Or drag the reel (F)")
        self._buttons.setSpacing(_SPACING)
        self._buttons.addWidget(self.block_button, 0, 0)
        self._buttons.addWidget(self.zoom_button, 1, 0)
        self._buttons.addWidget(self.fix_button, 0, 1)
        self._buttons.addWidget(self.pager, 2, 0, 1, 2)
        self._buttons.setRowStretch(2, 1)
        self._buttons.setAlignment(self.pager, Qt.AlignmentFlag.AlignBottom)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(2 * _SPACING)
        grid.setVerticalSpacing(0)
        grid.addWidget(self.canvas, 0, 0)
        grid.addWidget(self._veil, 0, 0)
        grid.addLayout(self._buttons, 0, 1, 2, 1)
        grid.addWidget(self.caption, 1, 0)
        grid.setColumnStretch(0, 1)

    def _connect(self) -> None:
        canvas = self.canvas
        canvas.row_chosen.connect(self.row_chosen)
        canvas.block_toggled.connect(self.block_toggled)
        canvas.slot_fixed.connect(self.slot_fixed)
        canvas.zoom_asked.connect(self.set_zoomed)
        canvas.state_changed.connect(self._refresh)
        canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        canvas.customContextMenuRequested.connect(self._open_menu)

    def _take_room(self) -> None:
        """At once. Qt would lay out one level of the window in each turn, and paint in between."""
        self.updateGeometry()
        widget = self.parentWidget()
        while widget:
            if layout := widget.layout():
                layout.activate()
            widget = widget.parentWidget()

    def _show(self, scene: CarriageScene) -> None:
        self._stop = self._coming = None
        self.caption.show_scene(scene)
        self.canvas.show_scene(scene)
        self.set_stale(False)
        self.updateGeometry()

    def _pick_up(self) -> None:
        self.canvas.setFocus()
        self.canvas.pick_up()

    def _block_verb(self) -> str:
        return "Unblock" if self.canvas.current in self.canvas.scene.blocked else "Block"

    def _refresh(self) -> None:
        canvas = self.canvas
        slot = elided(canvas.scene.name(canvas.current), self.font(), _BUTTON_WIDTH - 8) if canvas.current else "slot"
        self.block_button.setText(plain_caption(f"{self._block_verb()}\n{slot}"))
        self.zoom_button.setText("Zoom\nout" if canvas.zoomed else "Zoom\nin")
        self.block_button.setEnabled(canvas.current is not None and canvas.carried is None)
        self.fix_button.setEnabled(canvas.movable() is not None and canvas.carried is None)
        self.caption.say(self._message())

    def _message(self) -> str:
        canvas, scene = self.canvas, self.canvas.scene
        if canvas.carried and canvas.current:
            name, slot = one_line(canvas.carried.part), scene.name(canvas.current)
            return f"Fix {name} in slot {slot}? Choose a slot, or press Enter for this one. Esc cancels."
        if self._stop and not (canvas.by_keyboard and canvas.current):
            return stop_sentence(self._stop, scene.job.carriage, unit(scene.job))
        if not canvas.current:
            return part_line(scene, canvas.lit_rows)
        keys = f"Space: {self._block_verb().lower()}." + (" F: fix or move." if canvas.movable() else "")
        return ". ".join(slot_lines(scene, canvas.current) + [keys] * canvas.by_keyboard)

    def _open_menu(self, point: QPoint) -> None:
        canvas = self.canvas
        if (slot := canvas.current if canvas.by_keyboard else canvas.slot_at(QPointF(point))) is None:
            return
        canvas.choose(slot)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(plain_caption(f"{self._block_verb()} slot {canvas.scene.name(slot)}"), canvas.toggle_block)
        if feeder := canvas.movable():
            menu.addAction("Fix this reel here", self._fix_in_place).setEnabled(not feeder.fixed)
            menu.addAction("Move this reel…", self._pick_up)
        menu.popup(canvas.viewport().mapToGlobal(canvas.slot_box(slot).center().toPoint()))

    def _fix_in_place(self) -> None:
        self.canvas.pick_up()
        self.canvas.put_down()


def side_button(text: str, on_click: Callable[[], object]) -> QPushButton:
    """Its size is fixed, or the carriage would be wrapped anew whenever its words change."""
    made = button(text, on_click, "step")
    made.setFixedSize(_BUTTON_WIDTH, TOUCH)
    return made
