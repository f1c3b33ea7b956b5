"""What one cell shows, as Qt's roles."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache
from typing import Any, NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QIcon

from feeder_gui.drawing.plain_text import RIGHT
from feeder_gui.model.edits.part_edits import cell_text
from feeder_gui.model.edits.protection import may_edit
from feeder_gui.model.guesses import guessed_fields
from feeder_gui.model.job import Job, LoadedFeeder, Part
from feeder_gui.model.plan import PartPlan, ThinMargin
from feeder_gui.model.schema.field import Field
from feeder_gui.window.look.icons import Icon, icon
from feeder_gui.window.look.theme import colours
from feeder_gui.window.look.widgets import plain_tip
from feeder_gui.window.table.table_columns import LASTS, NO_RESULT, Column
from feeder_gui.wording.attention import open_reel_doubt, thin_margin_remark
from feeder_gui.wording.details import counted_reels_remark
from feeder_gui.wording.part_label import part_label

Role = Qt.ItemDataRole
Cell = dict[int, Any]

REMARK = Role.AccessibleDescriptionRole  # why the cell is marked, in plain text
LABEL = Role.UserRole  # the value and package, beside the part's number
_LONGEST_TIP = 600
_UNSEEN = {Role.EditRole, Role.ToolTipRole, REMARK}
_AS_KEY: dict[type, Callable[[Any], Hashable]] = {QColor: QColor.rgba, QFont: QFont.key, QIcon: QIcon.cacheKey}


class Look(NamedTuple):
    roles: Cell  # those that are painted
    key: Hashable  # equal where the roles are


def look_of(cell: Cell) -> Look:
    roles = {role: value for role, value in cell.items() if role not in _UNSEEN}
    return Look(roles, tuple((role, _as_key(value)) for role, value in roles.items()))


def _as_key(value: Hashable) -> Hashable:
    return convert(value) if (convert := _AS_KEY.get(type(value))) else value


def input_cell(job: Job, part: Part, column: Column, field: Field, fault: str, doubtful: bool) -> Cell:
    """`doubtful` says that the cell's guess could change the plan."""
    text = cell_text(part, field, job.carriage)
    cell = _plain(part, column, text)
    if not may_edit(job, field):
        cell[Role.BackgroundRole] = colours().sunken
    if fault:
        return cell | _faulty(f"{field.heading} {fault}.")
    if part.skip:
        return cell | _skipped(part, struck=field.name == "name")
    if text and field.name in guessed_fields(part):
        return cell | _guessed(text, doubtful, job.protected)
    if field.name == "open_reel" and (doubt := open_reel_doubt(part)):
        return cell | _cautioned(doubt, Icon.FAULT)
    return cell


def _plain(part: Part, column: Column, text: str) -> Cell:
    cell: Cell = {Role.DisplayRole: text, Role.EditRole: text}
    if column.name == "name":
        cell[LABEL] = label = part_label(part)
        cell |= _remarked("  ".join(filter(None, [text, label]))[:_LONGEST_TIP])
    elif column.is_text:
        cell[Role.ToolTipRole] = plain_tip(text[:_LONGEST_TIP])
    elif column.is_flag:
        ticked = getattr(part, column.name)
        cell[Role.DisplayRole] = dict(part.typed).get(column.name, "")
        cell[Role.CheckStateRole] = Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
    else:
        cell[Role.TextAlignmentRole] = RIGHT
    return cell


def on_machine_cell(job: Job, feeders: Sequence[LoadedFeeder]) -> Cell:
    """For a blank Open reel, which would pass for a full one although the part has counted reels on the machine."""
    return _remarked(counted_reels_remark(job, feeders)[:_LONGEST_TIP]) | {
        Role.DisplayRole: counts_text(feeders),
        Role.ForegroundRole: colours().muted,
        Role.FontRole: _font(italic=True),
    }


def counts_text(feeders: Sequence[LoadedFeeder]) -> str:
    """Such as "494 (+2)": the first reel's count, and how many others have one."""
    return f"{feeders[0].pieces:,}" + (f" (+{len(feeders) - 1})" if feeders[1:] else "")


def computed_cell(column: Column, result: PartPlan | None, stale: bool, margin: ThinMargin | None = None) -> Cell:
    palette = colours()
    cell: Cell = {Role.DisplayRole: NO_RESULT, Role.BackgroundRole: palette.sunken, Role.TextAlignmentRole: RIGHT}
    if result:
        cell[Role.DisplayRole] = f"{result.lasts:,}" if column is LASTS else f"1 + {len(result.slots) - 1:,}"
    if stale or not result:
        return cell | {Role.ForegroundRole: palette.border, Role.FontRole: _font(italic=True)}
    if margin and column is not LASTS:
        cell |= _thin(margin)
    if column is LASTS and result.limiting:
        return cell | _cautioned("This part runs out first.", Icon.LIMITING)
    if column is not LASTS and len(result.slots) > 1:
        return cell | {Role.ForegroundRole: palette.extra, Role.FontRole: _font(bold=True)}
    return cell | {Role.ForegroundRole: palette.muted}


def blank_row_cell(column: Column, invite: bool) -> Cell:
    if column.field is None:
        return {Role.BackgroundRole: colours().sunken}
    if column.name == "name" and invite:
        return {Role.DisplayRole: "Add a part", Role.ForegroundRole: colours().muted, Role.FontRole: _font(italic=True)}
    return {}


def _faulty(remark: str) -> Cell:
    return _remarked(remark) | {
        Role.BackgroundRole: colours().fault_soft,
        Role.ForegroundRole: colours().fault,
        Role.DecorationRole: icon(Icon.FAULT, colours().fault),
    }


def _skipped(part: Part, struck: bool) -> Cell:
    remark = f"Skipped: {part.skip_reason[:_LONGEST_TIP]}" if part.skip_reason else "Skipped: it takes no slot."
    return _remarked(remark) | {Role.ForegroundRole: colours().muted, Role.FontRole: _font(italic=True, struck=struck)}


def _guessed(text: str, doubtful: bool, protected: bool) -> Cell:
    what = "A guess that could change the plan." if doubtful else "A guess."
    remedy = "If it is wrong, tell the engineer." if protected else "Type the true value, or Ctrl+Enter confirms it."
    return _remarked(f"{what} {remedy}") | {
        Role.DisplayRole: f"≈ {text}",
        Role.ForegroundRole: colours().limiting if doubtful else colours().muted,
        Role.FontRole: _font(italic=True),
    }


def _cautioned(remark: str, shape: Icon) -> Cell:
    return _remarked(remark) | {
        Role.BackgroundRole: colours().limiting_soft,
        Role.ForegroundRole: colours().limiting,
        Role.FontRole: _font(bold=True),
        Role.DecorationRole: icon(shape, colours().limiting),
    }


def _thin(margin: ThinMargin) -> Cell:
    return _remarked(thin_margin_remark(margin)) | {Role.DecorationRole: icon(Icon.REEL, colours().limiting)}


def _remarked(remark: str) -> Cell:
    return {REMARK: remark, Role.ToolTipRole: plain_tip(remark)}


@cache
def _font(*, bold: bool = False, italic: bool = False, struck: bool = False) -> QFont:
    font = QFont()
    font.setBold(bold)
    font.setItalic(italic)
    font.setStrikeOut(struck)
    return font
