"""The choices of an import: the side, the variant or lot, the panel, and whether through-hole parts are skipped."""

from collections import Counter
from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QSpinBox, QWidget

from feeder_gui.importing.cell_texts.sides import BOTH, BOTTOM, TOP
from feeder_gui.importing.import_terms import ImportOptions, ImportResult
from feeder_gui.model.limits import MAX_COUNT
from feeder_gui.model.question import VARIANT
from feeder_gui.model.words import counted, listed
from feeder_gui.window.look.widgets import label, plain_tip

_SIDES = (TOP, BOTTOM, BOTH)
_WIDEST_NAME = 20  # characters of a variant or lot, so that the bar fits a small screen


class OptionsBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.side, self.variant, self.lot = QComboBox(), QComboBox(), QComboBox()
        self.side.addItems(["Top", "Bottom", "Both"])
        self.side.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.panel = QSpinBox(minimum=1, maximum=MAX_COUNT)
        self.through_hole = QCheckBox()
        self.through_hole.setChecked(True)
        self._answers: dict[str, str] = {}
        self._lot: int | None = None
        self._layout = QHBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        captions = {self.side: "&Side", self.variant: "&Variant", self.lot: "L&ot", self.panel: "Boards per pane&l"}
        self._holders = {widget: self._add(caption, widget) for widget, caption in captions.items()}
        self._layout.addWidget(self.through_hole)
        self.show_sides(Counter())
        self.show_result(None)
        self._announced = self.options
        for signal in (self.side.currentIndexChanged, self.panel.valueChanged, self.through_hole.toggled):
            signal.connect(self._announce)
        self.variant.textActivated.connect(self._choose_variant)
        self.lot.activated.connect(self._choose_lot)

    @property
    def options(self) -> ImportOptions:
        side = _SIDES[self.side.currentIndex()] if self.side.currentIndex() >= 0 else None
        answers = tuple(self._answers.items())
        return ImportOptions(side, self.panel.value(), self.through_hole.isChecked(), lot=self._lot, answers=answers)

    def answer(self, labels: Mapping[str, str]) -> None:
        self._answers |= labels
        self._announce()

    def take(self, options: ImportOptions) -> None:
        """Shows the choices that a preview was made with, and so announces nothing."""
        if options == self.options:
            return
        with QSignalBlocker(self):
            self._answers = dict(options.answers)
            self.panel.setValue(options.panel)
            self.side.setCurrentIndex(_SIDES.index(options.side) if options.side in _SIDES else -1)
        self._announced = self.options

    def show_result(self, result: ImportResult | None) -> None:
        variants = next((one for one in result.asked if one.topic.key == VARIANT), None) if result else None
        names = variants.topic.answers if variants else ()
        self._offer(self.variant, names, names.index(variants.chosen) if variants and variants.chosen else 0)
        self._offer(self.lot, result.lots if result else (), (self._lot or 1) - 1)
        self._show_through_hole(result.through_hole if result else ())

    def show_sides(self, pieces: Counter[str]) -> None:
        """There is a choice only where both sides have parts."""
        two_sided = bool(pieces[TOP] and pieces[BOTTOM])
        for at, count in enumerate((pieces[TOP], pieces[BOTTOM], pieces.total())):
            self.side.setItemText(at, f"{_SIDES[at].capitalize()}: {counted(count, 'placement')}")
        only = "Top only" if pieces[TOP] else "Bottom only" if pieces[BOTTOM] else "Not in the file"
        self.side.setPlaceholderText("Choose a side" if two_sided else only)
        self.side.setEnabled(two_sided)
        if not two_sided:
            self.side.setCurrentIndex(-1)

    def forget_choices(self) -> None:
        """For when the files change, and the side or variant that was chosen may be gone."""
        self.side.blockSignals(True)
        self.side.setCurrentIndex(-1)
        self.side.blockSignals(False)
        self._answers.pop(VARIANT, None)
        self._lot = None
        self._announced = self.options

    def _add(self, caption: str, widget: QWidget) -> QWidget:
        holder, title = QWidget(), label(caption)
        title.setBuddy(widget)
        widget.setAccessibleName(caption.replace("&", ""))
        layout = QHBoxLayout(holder)
        layout.setContentsMargins(0, 0, 16, 0)
        layout.addWidget(title)
        layout.addWidget(widget)
        self._layout.addWidget(holder)
        return holder

    def _offer(self, box: QComboBox, names: Sequence[str], current: int) -> None:
        box.clear()
        box.addItems(names)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        box.setMaximumWidth(_WIDEST_NAME * self.fontMetrics().averageCharWidth())
        box.setCurrentIndex(current)
        self._holders[box].setVisible(len(names) > 1)

    def _choose_variant(self, name: str) -> None:
        self.answer({VARIANT: name})

    def _choose_lot(self, index: int) -> None:
        self._lot = index + 1
        self._announce()

    def _show_through_hole(self, names: tuple[str, ...]) -> None:
        self.through_hole.setText(
            f"Skip {counted(len(names), '&through-hole part') if names else '&through-hole parts'}"
        )
        self.through_hole.setToolTip(plain_tip(listed(names, 20)))
        self.through_hole.setEnabled(bool(names))

    def _announce(self) -> None:
        """A spin box reports its value again on Enter, and a new preview then would disable the default button."""
        if self.options != self._announced:
            self._announced = self.options
            self.changed.emit()
