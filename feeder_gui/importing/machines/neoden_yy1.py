"""Neoden YY1 files: a few rows of settings, and then a placement table whose rows name their feeders."""

import re

from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.machines.program import NO_FEEDER, SWITCHED_OFF, Feeder, Pick, Program
from feeder_gui.importing.machines.program_rows import (
    Record,
    check_last_line,
    numbered_carriage,
    part_name,
    separated_rows,
)
from feeder_gui.importing.read.raw_sheet import Row
from feeder_gui.importing.read.source_file import SourceFile
from feeder_gui.model.errors import InputError

_SIGN = re.compile(r'^"?(?:NEODEN"?[,;\t]"?YY1|PanelizedPCB"?[,;\t])', re.M)
_NEEDED = {"Designator", "FeederNo", "Skip"}
_SPELLINGS = {heading.casefold(): heading for heading in (*_NEEDED, "Comment", "Footprint")}
_TAPE_FEEDERS = 52


def read_neoden_yy1(source: SourceFile) -> Program | None:
    if not _SIGN.search(source.head):
        return None
    rows = separated_rows(source)
    start = next((at for at, row in enumerate(rows) if set(_headings(row)) >= _NEEDED), None)
    if start is None:
        raise InputError("damaged or cut short: no row has the headings Designator, FeederNo and Skip")
    boards = _boards(rows[:start])
    headings = _headings(rows[start])
    placements = [row for row in rows[start + 1 :] if not says_total(row.cell(headings.index("Designator")))]
    picks = [_pick(Record.of(row, headings, "Comment"), boards) for row in placements]
    check_last_line(source, rows[start + 1 :])
    return Program("a Neoden YY1 program", picks, numbered_carriage((pick.feeder for pick in picks), _TAPE_FEEDERS))


def _headings(row: Row) -> list[str]:
    return [_SPELLINGS.get(cell.replace(" ", "").casefold(), cell) for cell in row.cells]


def _boards(settings: list[Row]) -> int:
    row = next((row for row in settings if row.cells[0] == "PanelizedPCB"), None)
    if row is None:
        raise InputError("damaged: the PanelizedPCB row is missing")
    panel = Record(row.number, dict(zip(row.cells[1::2], row.cells[2::2], strict=False)))
    return max(1, panel.whole("Rows")) * max(1, panel.whole("Columns"))


def _pick(placement: Record, boards: int) -> Pick:
    value, package, skipped = placement.text("Comment"), placement.text("Footprint"), placement.flag("Skip")
    number = placement.whole("FeederNo") if placement.text("FeederNo") else 0
    feeder = Feeder(str(number), part_name(value, package), value, package, skip_reason="" if number else NO_FEEDER)
    return Pick(feeder, boards, (placement.text("Designator"),), SWITCHED_OFF if skipped else "", feeder.name)
