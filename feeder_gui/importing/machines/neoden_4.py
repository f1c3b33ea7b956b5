"""Neoden 4 files: `stack` rows are feeders, `mirror` rows the boards of the panel, and `comp` rows placements."""

import re

from feeder_gui.importing.cell_texts.one_designator import is_usual
from feeder_gui.importing.machines.program import NO_FEEDER, SWITCHED_OFF, Feeder, Pick, Program
from feeder_gui.importing.machines.program_rows import (
    Record,
    ask_of_stopped_feeders,
    check_last_line,
    numbered_carriage,
    numbered_feeders,
    part_name,
    separated_rows,
)
from feeder_gui.importing.read.source_file import SourceFile
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted
from feeder_gui.wording.not_placed import TRAY

_SIGN = re.compile(r'^"?(?:#(?:Feeder|SMD)"?[,;\t]"?Feeder ID|(?:stack|comp)"?(?:[,;\t]"?\d+"?){2}[,;\t])', re.M)
_SETTINGS = ("pcb", "mark", "markext", "test", "#feeder", "#smd")
_TAPE_FEEDERS = 48
# By position, since the file's own headings stop short of its rows, and some converters write none.
_HEADINGS = {
    "stack": ["", "Feeder ID", "Type", *[""] * 4, "Footprint", "Value", *[""] * 11, "Skip"],
    "comp": ["", "Feeder ID", "", "Name", "Value", "Footprint", "", "", "", "Skip"],
    "mirror": [*[""] * 4, "Skip"],
    "mirror_create": ["", "Columns", "Rows"],
}


def read_neoden_4(source: SourceFile) -> Program | None:
    if not _SIGN.search(source.head):
        return None
    records: dict[str, list[Record]] = {kind: [] for kind in _HEADINGS}
    for row in (rows := separated_rows(source)):
        among_placements = records["comp"] or is_usual(row.cell(_HEADINGS["comp"].index("Name")))
        if (kind := row.cells[0].casefold()) not in _HEADINGS and among_placements and kind not in _SETTINGS:
            raise InputError(f"row {row.number}: damaged: {quoted(row.cells[0])} stands among the placements")
        if kind in _HEADINGS:
            records[kind].append(Record.of(row, _HEADINGS[kind], "Value" if kind == "comp" else None))
    feeders = numbered_feeders((stack, _feeder(stack)) for stack in records["stack"])
    boards, questions = _boards(records["mirror"], records["mirror_create"])
    picks = [_pick(placement, feeders, boards) for placement in records["comp"]]
    check_last_line(source, [row for row in rows if row.cells[0].casefold() == "comp"])
    stopped = [str(stack.whole("Feeder ID")) for stack in records["stack"] if stack.text("Skip").casefold() == "yes"]
    questions += ask_of_stopped_feeders(stopped, (pick.feeder for pick in picks if not pick.skip_reason))
    carriage = numbered_carriage((pick.feeder for pick in picks), _TAPE_FEEDERS)
    return Program("a Neoden 4 program", picks, carriage, questions=tuple(questions))


def _feeder(stack: Record) -> Feeder:
    slot, package = str(stack.whole("Feeder ID", least=1)), stack.text("Footprint")
    value = stack.text("Value")
    first, slash, rest = value.partition("/")
    if slash and package and package in first:  # the machine writes footprint/value
        package, value = first, rest
    return Feeder(slot, part_name(value, package), value, package, skip_reason=TRAY if stack.whole("Type") else "")


def _boards(mirrors: list[Record], grids: list[Record]) -> tuple[int, list[str]]:
    """The machine places the listed boards. The grid is only what they were made from."""
    grid = grids[0].whole("Columns") * grids[0].whole("Rows") if grids else 1
    boards = sum(not mirror.flag("Skip") for mirror in mirrors) if mirrors else max(grid, 1)
    if not boards:
        raise InputError("every board of the panel is skipped")
    if 0 < len(mirrors) < grid:
        return boards, [f"The panel is set to {grid:,} boards, but lists {len(mirrors):,}. Only those were counted."]
    return boards, []


def _pick(placement: Record, feeders: dict[str, Feeder], boards: int) -> Pick:
    number, value, package = placement.whole("Feeder ID"), placement.text("Value"), placement.text("Footprint")
    name = part_name(value, package)
    feeder = feeders.get(str(number))
    if feeder is None:  # some converters write only the placements
        reason = NO_FEEDER if not number else TRAY if number > _TAPE_FEEDERS else ""
        feeder = Feeder(str(number), name, value, package, skip_reason=reason)
    elif not feeder.name:
        feeder = feeder._replace(name=name, value=value, package=package)
    return Pick(feeder, boards, (placement.text("Name"),), SWITCHED_OFF if placement.flag("Skip") else "", name)
