"""A question's items, each with its own answer."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QFrame,
    QHBoxLayout,
    QRadioButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from feeder_gui.model.question import PART_BY_PART, Answer, Question, button_order
from feeder_gui.model.words import one_line
from feeder_gui.window.look.grid import LONGEST_SHOWN, fit_to_screen
from feeder_gui.window.look.theme import TOUCH
from feeder_gui.window.look.widgets import button, label, plain_caption, set_look

_WIDTH = 900


class ItemDialog(QDialog):
    def __init__(self, parent: QWidget, question: Question, given: Sequence[str] = ()) -> None:
        """`given` are the labels to start from. Without them each item has what was assumed."""
        super().__init__(parent)
        self.question = question
        self.groups: list[QButtonGroup] = []
        self.setWindowTitle(PART_BY_PART)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.answer_button = button("&Answer", self.accept, "primary")
        self.answer_button.setDefault(True)
        inside, area = QWidget(), QScrollArea(widgetResizable=True)
        cards = QVBoxLayout(inside)
        cards.setContentsMargins(0, 0, 0, 0)
        cards.setSpacing(4)
        for at, item in enumerate(question.items):
            cards.addWidget(self._card(one_line(item.text)[:LONGEST_SHOWN], given[at] if given else ""))
        cards.addStretch()
        area.setWidget(inside)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setAccessibleName("Rows")
        bottom, layout = QHBoxLayout(), QVBoxLayout(self)
        bottom.addStretch()
        bottom.addWidget(self.answer_button)
        bottom.addWidget(button("Cancel", self.reject, "touch"))
        layout.addWidget(label(one_line(question.text)[:LONGEST_SHOWN], wrap=True))
        layout.addWidget(area, 1)
        layout.addLayout(bottom)
        fit_to_screen(self, _WIDTH, inside.heightForWidth(_WIDTH - 2 * TOUCH) + 3 * TOUCH)

    @property
    def answers(self) -> list[Answer]:
        return [self.question.answers[group.checkedId()] for group in self.groups]

    def _card(self, text: str, given: str) -> QFrame:
        card, group = QFrame(), QButtonGroup(self)
        set_look(card, "card")
        layout = QHBoxLayout(card)
        layout.setContentsMargins(8, 0, 6, 0)
        layout.setSpacing(16)
        layout.addWidget(label(text[:1].upper() + text[1:], wrap=True), 1)
        for at, answer in enumerate(self.question.answers):
            choice = QRadioButton(plain_caption(answer.label))
            choice.setAccessibleName(f"{text}: {answer.label}")
            choice.setMinimumHeight(TOUCH)
            group.addButton(choice, at)
            if not at or answer.label == given:
                choice.setChecked(True)
        for each in sorted(group.buttons(), key=lambda one: button_order(one.text())):
            layout.addWidget(each)
        self.groups.append(group)
        return card
