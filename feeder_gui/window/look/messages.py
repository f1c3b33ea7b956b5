"""Message boxes that show their text as it is. Qt's own shortcuts would take a part named `<b>` for markup."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

_Icon, _Role = QMessageBox.Icon, QMessageBox.ButtonRole
_LEAST_WIDTH = 56


def show_error(parent: QWidget | None, title: str, text: str) -> None:
    box = _box(parent, _Icon.Warning, title, text)
    box.exec()
    box.deleteLater()


def show_notice(parent: QWidget | None, title: str, text: str) -> QMessageBox:
    """Returns at once, and the window stays usable. The box is deleted when it closes."""
    box = _box(parent, _Icon.Information, title, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setModal(False)
    box.show()
    return box


def ask(
    parent: QWidget | None, title: str, text: str, *choices: str, cancel: str | None = "Cancel", warning: bool = False
) -> str | None:
    """The choice that was made, or None for `cancel` and Escape. Enter takes the first, so make it the safe one."""
    box = _box(parent, _Icon.Warning if warning else _Icon.Question, title, text)
    buttons = [
        box.addButton(choice, _Role.DestructiveRole if place else _Role.AcceptRole)
        for place, choice in enumerate(choices)
    ]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(cancel, _Role.RejectRole) if cancel else buttons[0])
    for button in box.buttons():  # or the box would squeeze a long row of them until their words are cut
        button.setStyleSheet(f"min-width: {max(_LEAST_WIDTH, button.fontMetrics().horizontalAdvance(button.text()))}px")
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((choice for choice, button in zip(choices, buttons, strict=True) if button is clicked), None)


def _box(parent: QWidget | None, icon: QMessageBox.Icon, title: str, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setIcon(icon)
    box.setWindowTitle(title)
    box.setAccessibleName(title)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    return box
