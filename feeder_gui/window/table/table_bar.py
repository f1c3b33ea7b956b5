"""The strip under the table: a remark on the cursor's cell, and the ways to choose rows and columns."""

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QMenu, QPushButton, QWidget

from feeder_gui.window.look.theme import TOUCH
from feeder_gui.window.look.widgets import FewLines, name_own_button, touch_button


class TableBar(QWidget):
    def __init__(self, columns: QMenu) -> None:
        super().__init__()
        self.remark = FewLines("muted")
        self.filter = QLineEdit(placeholderText="Find")
        self.skipped, self.columns = touch_button(""), touch_button("Columns…")
        self.confirm, self.back = touch_button("Confirm", "primary"), touch_button("All parts")
        self._set_up(columns)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(5)
        layout.addWidget(self.remark, 1)
        for control in (self.skipped, self.filter, self.columns, self.confirm, self.back):
            layout.addWidget(control)
        self.setFixedHeight(TOUCH)

    def show_controls(self, *shown: QPushButton | QLineEdit) -> None:
        for control in (self.skipped, self.filter, self.columns, self.confirm, self.back):
            control.setVisible(control in shown)

    def _offer_clearing(self) -> None:
        """Not from the start, as the first picture does not need it."""
        self.filter.setClearButtonEnabled(True)
        name_own_button(self.filter, "Clear the search")

    def _set_up(self, columns: QMenu) -> None:
        self.filter.setProperty("look", "field")
        self.filter.setAccessibleName("Find a part")
        self.filter.setFixedSize(104, TOUCH)
        self.filter.setAcceptDrops(False)
        self.filter.textChanged.connect(self._offer_clearing)
        self.skipped.setCheckable(True)
        self.skipped.setAccessibleName("Show the skipped rows")
        self.skipped.setToolTip("Show or fold away the rows that are not placed on this machine")
        self.columns.setMenu(columns)
