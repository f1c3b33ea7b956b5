"""The questions of an import, each with its answers as buttons."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from feeder_gui.importing.asking.question_maker import Asked, item_key
from feeder_gui.model.question import ASSUMED, OPEN_ITEMS, PART_BY_PART, Question, button_order
from feeder_gui.window.look.widgets import button, label, plain_caption, set_look
from feeder_gui.window.workspace.item_dialog import ItemDialog

_MOST_HEIGHT, _MOST_SHARE = 190, 0.25  # three questions, unless the rows would then be crowded out
_TICK = "✓ "


class QuestionCards(QScrollArea):
    answered = Signal(object)  # the labels of answers, by the key of a topic or of an item
    place_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[tuple[str, str], QPushButton] = {}
        self.texts: list[str] = []
        self._with_items: dict[str, Question] = {}  # by topic. An answer for all leaves a question without them
        self._given: dict[str, str] = {}
        self.setAccessibleName("Questions")
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def show_questions(self, asked: Sequence[Asked], others: Sequence[Question], given: Mapping[str, str]) -> None:
        """An answered question stays, so that the answer can be changed. `others` have no answers to offer."""
        focused = next((key for key, each in self.buttons.items() if each.hasFocus()), None)
        scrolled = self.verticalScrollBar().value()
        self.buttons, self.texts, self._given = {}, [], dict(given)
        inside = QWidget()
        layout = QVBoxLayout(inside)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for one in asked:
            layout.addWidget(self._card(one.question.text, self._buttons(one)))
        for question in others:
            layout.addWidget(self._card(question.text, []))
        self.setWidget(inside)
        self.setVisible(bool(self.texts))
        self.updateGeometry()
        self.verticalScrollBar().setValue(scrolled)
        if focused in self.buttons:
            self.buttons[focused].setFocus()

    def sizeHint(self) -> QSize:
        inside = self.widget()
        width = self.window().width() - 2 * self.verticalScrollBar().sizeHint().width()
        most = min(_MOST_HEIGHT, int(_MOST_SHARE * self.window().height()))
        return QSize(0, min(most, max(0, inside.heightForWidth(width))) if inside else 0)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def _card(self, text: str, buttons: list[QPushButton]) -> QFrame:
        self.texts.append(text)
        card = QFrame()
        set_look(card, "card")
        layout = QHBoxLayout(card)
        layout.setContentsMargins(8, 4, 6, 4)
        layout.addWidget(label(text, wrap=True), 1)
        for each in buttons:
            each.setAutoDefault(False)
            layout.addWidget(each)
        return card

    def _buttons(self, asked: Asked) -> list[QPushButton]:
        key = asked.topic.key
        if asked.chosen not in asked.topic.answers:
            self._with_items[key] = asked.question
        labels = [answer.label for answer in asked.question.answers]
        offers = [(one, one, partial(self._answer, key, one)) for one in sorted(labels, key=button_order)]
        if (question := self._with_items.get(key)) and question.items:
            offers.append((PART_BY_PART, OPEN_ITEMS, partial(self._ask_by_items, question)))
        assumed = labels[0] if len(offers) > 1 and not asked.chosen else None
        for name, caption, on_click in offers:
            caption = _TICK * (name == asked.chosen) + plain_caption(caption) + ASSUMED * (name == assumed)
            self.buttons[key, name] = button(caption, on_click, "touch")
        show = button("Show rows", partial(self.place_chosen.emit, asked.places[0]), "touch")
        return [*(self.buttons[key, name] for name, _, _ in offers), show]

    def _answer(self, key: str, label: str) -> None:
        self.answered.emit({key: label})

    def _ask_by_items(self, question: Question) -> None:
        keys, for_all = [item_key(question.topic, item) for item in question.items], self._given.get(question.topic, "")
        given = [self._given.get(key, "") if for_all == PART_BY_PART else for_all for key in keys]
        dialog = ItemDialog(self, question, given)

        def answer() -> None:
            labels = {key: answer.label for key, answer in zip(keys, dialog.answers, strict=True)}
            self.answered.emit({question.topic: PART_BY_PART} | labels)

        dialog.accepted.connect(answer)
        dialog.open()
