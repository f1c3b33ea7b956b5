"""The look of the whole program: one style, in the product's light or dark colours."""

from dataclasses import fields
from enum import StrEnum
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from feeder_gui.drawing.palette import DARK, LIGHT, Palette, palette_for

TOUCH = 42  # pixels that make at least 10 mm on a line-side screen
TOUCH_ROW = 40  # the same, with no margin: rows lie edge to edge
BAR_HEIGHT = 44  # of a box in the job bar, which holds its caption above its value
_SMALLEST_POINTS = 10
_CLEAR_ICON = ":/qt-project.org/styles/commonstyle/images/cleartext-"

# A widget chooses its look with the property `look`: see `widgets.py`.
_STYLE_SHEET = Template("""
QToolBar { border: none; border-bottom: 1px solid $grid; background: $surface; padding: 2px; spacing: 2px; }
QToolBar::separator { background: $grid; width: 1px; margin: 8px 6px; }
QMenuBar { background: $surface; }
QMenuBar::item:selected { background: $selection_soft; }
QToolTip { color: $text; background: $surface; border: 1px solid $border; padding: 4px; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QSplitter::handle { background: transparent; }

QToolBar QToolButton { border: 1px solid transparent; border-radius: 5px; padding: 0 6px; height: ${tool}px; }
QPushButton { background: $surface; border: 1px solid $border; border-radius: 5px; padding: 5px 14px; }
QPushButton:default { border-color: $selection; }
QPushButton:hover, QToolBar QToolButton:hover { background: $steel_soft; }
QPushButton:pressed, QPushButton:checked, QToolBar QToolButton:pressed, QToolBar QToolButton:checked {
    background: $selection_soft;
}
QPushButton:focus, QToolBar QToolButton:focus { border: 2px solid $selection; }
QPushButton:focus { padding: 4px 13px; }
QPushButton:disabled { background: $sunken; border-color: $grid; color: $border; }
QPushButton[look="touch"], QPushButton[look="primary"] { min-height: ${inside}px; padding: 0 11px; }
QPushButton[look="touch"]:focus, QPushButton[look="primary"]:focus { min-height: ${focused}px; padding: 0 10px; }
QPushButton[look="step"] { padding: 0; }
*[look="primary"]:enabled, QToolBar QToolButton[look="primary"]:enabled {
    background: $selection; border-color: $selection; color: $surface;
}
*[look="primary"]:enabled:hover, QToolBar QToolButton[look="primary"]:enabled:hover { background: $steel; }
*[look="primary"]:enabled:focus { border-color: $extra; }
QToolBar QToolButton[look="primary"] { font-weight: 600; padding: 0 8px; margin-right: 4px; }
QToolBar QToolButton[look="second"] { font-weight: 600; border-color: $border; margin-right: 4px; }
QToolBar QToolButton[look="primary"]:disabled, QToolBar QToolButton[look="second"]:disabled {
    background: $sunken; border-color: $grid;
}
QPushButton[look="tab"] { border: none; border-radius: 0; padding: 0 7px 3px 7px; color: $muted; }
QMenu[look="touch"]::item { height: ${inside}px; padding: 1px 18px; }
QMenu[look="touch"]::item:selected { background: $selection_soft; }

QCheckBox::indicator:unchecked, QTableView::indicator:unchecked, QMenu::indicator:non-exclusive:unchecked {
    width: 12px; height: 12px; background: $surface; border: 1px solid $muted; border-radius: 2px;
}
QRadioButton::indicator:unchecked { width: 12px; height: 12px; border: 1px solid $muted; border-radius: 7px; }
QRadioButton::indicator:checked {
    width: 6px; height: 6px; background: $surface; border: 4px solid $selection; border-radius: 7px;
}
QMenu::indicator:non-exclusive:unchecked { margin-left: 6px; }

QPushButton::menu-indicator { width: 0; }
QDialogButtonBox QPushButton { min-width: 56px; min-height: 22px; }

QScrollBar { background: $sunken; border: none; }
QScrollBar:vertical { width: 16px; }
QScrollBar:horizontal { height: 16px; }
QScrollBar::handle { background: $border; border-radius: 4px; margin: 4px; }
QScrollBar::handle:vertical { min-height: 36px; }
QScrollBar::handle:horizontal { min-width: 36px; }
QScrollBar::handle:hover, QScrollBar::handle:pressed { background: $steel; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QAbstractScrollArea::corner { background: $sunken; border: none; }

QComboBox[look="big"] {
    background: $surface; border: 1px solid $border; border-radius: 5px; padding: 15px 0 0 9px; font-weight: 600;
    combobox-popup: 0; /* a list under the box: Fusion's menu is sized for short rows */
}
QComboBox[look="big"]:focus { border: 2px solid $selection; padding: 14px 0 0 8px; }
QComboBox[look="big"]:disabled { background: $sunken; border-color: $grid; color: $text; }
QComboBox[look="big"]::drop-down { border: none; width: 24px; }
QLineEdit { /* Qt's own icon, without a search of the desktop's themes that takes a tenth of a second */
    lineedit-clear-button-icon: url(${clear}16.png), url(${clear}32.png), url(${clear}128.png);
}
QLineEdit[look] { background: $surface; border: 1px solid $border; border-radius: 5px; padding: 4px 7px; }
QLineEdit[look]:focus { border: 2px solid $selection; padding: 3px 6px; }
QLineEdit[look]:read-only, QLineEdit[look]:disabled { background: $sunken; border-color: $grid; }
QLineEdit[look="big"], QLineEdit[look="narrow"] { font-weight: 600; padding: 15px 7px 0 7px; }
QLineEdit[look="big"] { font-size: ${big}pt; }
QLineEdit[look="big"]:focus, QLineEdit[look="narrow"]:focus { padding: 15px 6px 0 6px; }
QLineEdit[look="cell"], QLineEdit[look="cell"]:focus { border-radius: 0; padding: 0 3px; }

QFrame[look="panel"] { background: $surface; border: 1px solid $grid; border-radius: 6px; }
QFrame[look="card"] { background: $surface; border: 1px solid $border; border-radius: 6px; }
QLabel[look="title"] { font-weight: 600; }
QLabel[look="headline"], QLabel[look="alarm"] { font-size: ${big}pt; font-weight: 600; }
QLabel[look="banner"] { font-size: ${banner}pt; font-weight: 600; }
QLabel[look="caption"] { color: $muted; font-size: ${small}pt; font-weight: 400; }
QLabel[look="muted"] { color: $muted; }
QLabel[look="fault"], QLabel[look="alarm"] { color: $fault; }
QLabel[look="notice"], QLabel[look="refusal"] { border-radius: 6px; }
QLabel[look="notice"] { background: $selection; color: $surface; }
QLabel[look="refusal"] { background: $fault_soft; border: 2px solid $fault; }

QHeaderView { background: $surface; }
QHeaderView::section, QTableCornerButton::section {
    background: $sunken; color: $muted; border: none; border-right: 1px solid $grid; border-bottom: 1px solid $grid;
}
QHeaderView::section { padding: 1px 5px; }
QHeaderView::section:checked { background: $steel_soft; color: $text; }
QTableView { gridline-color: $grid; border: 1px solid $grid; }
QListView[look="jobs"] { border: none; border-top: 1px solid $grid; }
QListView[look="jobs"]::item { border-bottom: 1px solid $grid; padding: 0 6px; }
QListView[look="jobs"]::item:hover, QListView[look="jobs"]::item:focus { background: $steel_soft; color: $text; }
QProgressBar { background: $steel_soft; border: none; border-radius: 4px; }
QProgressBar::chunk { background: $steel; border-radius: 4px; }
""")


class Appearance(StrEnum):
    SYSTEM = "system"
    LIGHT = "light"
    DARK = "dark"


def apply_theme(app: QApplication, appearance: Appearance = Appearance.SYSTEM) -> None:
    if not app.styleSheet():
        _enlarge_small_font(app)
    palette = _chosen(app, appearance)
    style_sheet = _style_sheet(palette, app.font().pointSizeF())
    if style_sheet != app.styleSheet():
        app.setPalette(_qt_palette(palette))
        app.setStyleSheet(style_sheet)


def colours() -> Palette:
    return palette_for(QApplication.palette())


def _chosen(app: QApplication, appearance: Appearance) -> Palette:
    if appearance is Appearance.SYSTEM:
        return DARK if app.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT
    return DARK if appearance is Appearance.DARK else LIGHT


def _enlarge_small_font(app: QApplication) -> None:
    """The screen is read standing up, from further off than a desk."""
    font = app.font()
    font.setPointSizeF(max(font.pointSizeF(), _SMALLEST_POINTS))
    app.setFont(font)


def _style_sheet(palette: Palette, points: float) -> str:
    names = {field.name: getattr(palette, field.name).name() for field in fields(palette)}
    sizes = {"small": points * 0.85, "big": round(points * 1.3), "banner": round(points * 2.4)}
    return _STYLE_SHEET.substitute(
        names | sizes, clear=_CLEAR_ICON, tool=TOUCH - 5, inside=TOUCH - 2, focused=TOUCH - 4
    )


def _qt_palette(palette: Palette) -> QPalette:
    role = QPalette.ColorRole
    roles: list[tuple[QColor, list[QPalette.ColorRole]]] = [
        (palette.window, [role.Window]),
        (palette.surface, [role.Base, role.Button, role.ToolTipBase]),
        (palette.sunken, [role.AlternateBase]),
        (palette.text, [role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText]),
        (palette.muted, [role.PlaceholderText]),
        (palette.selection_soft, [role.Highlight]),
        (palette.selection, [role.Accent]),
        (palette.extra, [role.Link]),
    ]
    qt_palette = QPalette(palette.surface, palette.window)
    for colour, its_roles in roles:
        for each in its_roles:
            qt_palette.setColor(each, colour)
    for each in (role.WindowText, role.Text, role.ButtonText):
        qt_palette.setColor(QPalette.ColorGroup.Disabled, each, palette.border)
    return qt_palette
