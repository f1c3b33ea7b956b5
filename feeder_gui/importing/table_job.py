"""From tables to a job with its questions."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from feeder_gui.files.export.board_lines import Board
from feeder_gui.importing.asking.question_maker import Reading, questions_of
from feeder_gui.importing.asking.topics import ALREADY_A_PANEL, PANEL_OF_PANELS
from feeder_gui.importing.cell_texts.sides import BOTH, BOTTOM, TOP
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.import_terms import ImportOptions, ImportResult, summary_of
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.leftovers.settling import check_variant, settled_tables
from feeder_gui.importing.leftovers.unread_rows import unread_entries
from feeder_gui.importing.parts.exported import exported_board, read_exported
from feeder_gui.importing.parts.grouping import FoundPart, group_entries
from feeder_gui.importing.parts.join import join
from feeder_gui.importing.parts.one_side import on_side, pieces_by_side
from feeder_gui.importing.parts.reel_data import ReelSources, with_reel_data
from feeder_gui.importing.parts.repeats import numbered_boards_in, without_repeats
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.row_reader import read_entries
from feeder_gui.importing.usable import check_usable, warn_of_choices
from feeder_gui.model import limits
from feeder_gui.model.edits.answering import changed_parts
from feeder_gui.model.errors import InputError
from feeder_gui.model.guesses import guessed_fields
from feeder_gui.model.job import Job, Part
from feeder_gui.model.progress import Progress, stage
from feeder_gui.model.question import VARIANT
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import counted, listed
from feeder_gui.wording.not_placed import THROUGH_HOLE


def table_job(
    tables: Sequence[Table], options: ImportOptions, sources: ReelSources, progress: Progress
) -> ImportResult:
    choices = {key: label for table in tables if table.used for key, label in table.answers.items()}
    choices |= dict(options.answers) | ({} if options.variant is None else {VARIANT: options.variant})
    assumed = _Pass(tables, options, sources, choices, stage(progress, 0, 0.5))

    def read_again(other: Mapping[str, str]) -> Reading:
        return _Pass(tables, options, sources, other, stage(progress, 0.5, 0.5)).reading

    parts, ledger = assumed.reading
    asked = tuple(questions_of(assumed.reading, read_again))
    for one in asked:
        ledger.doubtful |= {} if one.chosen else dict.fromkeys(one.places, one.question.text)
        ledger.outcomes.update(one.outcomes)
        parts = changed_parts(parts, one.changes) if one.changes else parts
    progress(1)
    assumed.warn_of_reels()
    questions = tuple(one.question for one in asked if not one.chosen)[: limits.MAX_QUESTIONS]
    job = Job(name=assumed.job_name, parts=parts, questions=questions)
    job = replace(job, panel=assumed.boards, side=assumed.side or assumed.exported.side, variant=assumed.variant)
    summary = summary_of(parts, job.panel, _rows_summary(ledger))
    return ImportResult(job, summary, ledger, assumed.through_hole, assumed.sides, asked)


def _rows_summary(ledger: Ledger) -> str:
    """Where files were joined, the rows are the BOM's."""
    tally = ledger.tally()
    if matched := tally[Fate.MATCHED]:
        tally = ledger.tally(with_placements=False)
    rows = ", ".join(f"{tally[fate]:,} {fate}" for fate in Fate if tally[fate])
    if not matched:
        return f" Of {counted(tally.total(), 'row')}: {rows}."
    return f" Of the BOM's {counted(tally.total(), 'row')}: {rows}. {counted(matched, 'placement')} matched."


class _Pass:
    """One reading of the tables, under one set of answers."""

    def __init__(
        self,
        tables: Sequence[Table],
        options: ImportOptions,
        sources: ReelSources,
        choices: Mapping[str, str],
        progress: Progress,
    ) -> None:
        self._options, self._sources, self._ledger = options, sources, Ledger(choices)
        self._used = settled_tables(tables, self._ledger)
        check_usable(self._used)
        check_variant(self._ledger)
        warn_of_choices(self._used, self._ledger)
        self._files = listed(list(dict.fromkeys(table.path.name for table in self._used)), len(self._used))
        self._is_exported = len(self._used) == 1 and self._used[0].is_exported
        self.exported = exported_board(self._used[0], tables) if self._is_exported else Board()
        self._panel = 1 if options.panel == self.exported.panel else options.panel  # its counts are the panel's
        self.sides: Counter[str] = Counter()
        self._found = self._find_parts(progress)
        parts = tuple(self._on_panel(with_reel_data(one, sources)) for one in self._found)
        self.reading = Reading(parts, self._ledger)

    @property
    def through_hole(self) -> tuple[str, ...]:
        return tuple(one.part.name for one in self._found if one.through_hole or one.part.skip_reason == THROUGH_HOLE)

    @property
    def boards(self) -> int:
        """How many the counts are for."""
        return self.exported.panel * self._panel if self._is_exported else self._options.panel

    @property
    def side(self) -> str:
        """Empty where there was no choice."""
        return (self._options.side or "") if self.sides[TOP] and self.sides[BOTTOM] else ""

    @property
    def variant(self) -> str:
        """The one that was read, chosen or not."""
        return next((table.variant for table in self._used if table.variant), self.exported.variant)

    @property
    def job_name(self) -> str:
        name = min(self._used, key=lambda table: table.is_placement).path.stem.encode(errors="replace").decode()
        return ", ".join(
            filter(None, (name, self._ledger.choices.get(VARIANT), "" if self.side == BOTH else self.side))
        )

    def warn_of_reels(self) -> None:
        if names := [quoted(one.part.name) for one in self._found if one.through_hole]:
            self._ledger.warn(f"Not skipped, but through-hole by the look of it: {listed(names)}.")
        shaped = any(table.has(Role.PACKAGE, Role.SURFACE_MOUNT) or table.is_ours for table in self._used)
        if self._options.skip_through_hole and not shaped:
            self._ledger.warn("No column gives packages, so through-hole parts may be missed: skip those in the table.")
        # A table with reel sizes looks complete, so what the library adds to it is worth a word.
        pairs = zip(self._found, self.reading.parts, strict=True)
        if names := [part.name for one, part in pairs if "reel_size" in one.given and _has_gained(one, part)]:
            self._ledger.warn(f"The parts library gave the width or attrition of {listed(names, 5)}.")
        for problem in self._sources.problems:
            self._ledger.warn(problem)

    def _find_parts(self, progress: Progress) -> list[FoundPart]:
        if self._is_exported:
            return read_exported(self._used[0], self._ledger)
        entries = self._entries(progress)
        self.sides = pieces_by_side(entries)
        entries = on_side(entries, self._options.side, self._files, self._ledger)
        self._check_panel(entries)
        if self._options.skip_through_hole:
            entries = [e._replace(skip_reason=e.skip_reason or THROUGH_HOLE) if e.through_hole else e for e in entries]
        return group_entries(entries, self._ledger)

    def _entries(self, progress: Progress) -> list[Entry]:
        bom: list[Entry] = []
        placements: list[Entry] = []
        for at, table in enumerate(self._used):
            share = stage(progress, at / len(self._used), (at + 1) / len(self._used))
            if not (entries := read_entries(table, self._ledger, share)):
                raise InputError(f"{table.label}: there are no parts under the headings")
            entries += unread_entries(table, entries, self._ledger)
            (bom if table.is_bom else placements).extend(entries)
        bom, placements = without_repeats(bom, self._ledger), without_repeats(placements, self._ledger)
        return join(bom, placements, self._ledger) if bom and placements else bom or placements

    def _check_panel(self, entries: list[Entry]) -> None:
        if self._panel > 1 and (boards := numbered_boards_in(entries)) > 1:
            topic = ALREADY_A_PANEL if boards == self._panel else PANEL_OF_PANELS
            evidence = f"each designator is there {boards:,} times, and a panel of {self._panel:,} was asked for"
            if self._ledger.ask(topic, entries[0].place, evidence) == (topic is PANEL_OF_PANELS):
                self._panel = 1

    def _on_panel(self, part: Part) -> Part:
        if part.per_board is None:
            return part
        if (pieces := part.per_board * self._panel) > limits.MAX_COUNT:
            unit = "board" if self._panel == 1 else f"panel of {self._panel:,}"
            limit = f"the limit is {limits.MAX_COUNT:,}"
            raise InputError(f"{self._files}: {quoted(part.name)} comes to {pieces:,} per {unit}: {limit}")
        return part if self._panel == 1 else replace(part, per_board=pieces)


def _has_gained(found: FoundPart, part: Part) -> bool:
    names = {"attrition_percent", "loss_per_reel", "tape_mm" if part.tape_mm else "width"} - guessed_fields(part)
    return any(getattr(part, name) != getattr(found.part, name) for name in names)
