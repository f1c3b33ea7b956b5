"""What is left once the columns have roles, and could still change a count: each is settled or asked about."""

import re
from collections.abc import Sequence
from dataclasses import replace

from feeder_gui.importing.asking.topics import LONGEST_LABEL, Topic
from feeder_gui.importing.columns.column_profile import Column
from feeder_gui.importing.columns.file_tables import is_aside
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.headings import role_of
from feeder_gui.importing.columns.reel_columns import other_reading
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.leftovers.mark_columns import marking_columns, state_of
from feeder_gui.importing.leftovers.other_sheets import with_notes_of_others
from feeder_gui.importing.leftovers.uncounted import with_one_each
from feeder_gui.importing.leftovers.variants import sides_of, variants_of
from feeder_gui.model.errors import InputError
from feeder_gui.model.part_names import tidy
from feeder_gui.model.question import VARIANT
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_ALL = "All of them"
_MOST_MARK_COLUMNS = 2  # a file with more lists its library's attributes, each filled for a few parts
_SMALLEST_REEL = 250  # reels come in multiples of it, and prices and stock seldom do


def settled_tables(tables: Sequence[Table], ledger: Ledger) -> list[Table]:
    """The tables to read, with the roles that the answers give them."""
    used = [one for table in tables if table.used for one in _sheets(table, tables, ledger)]
    used = with_notes_of_others(used, tables)
    used = [one for table in used for one in sides_of(table) or [table]]
    used = [with_one_each(table) for table in used] if len(used) == 1 else used
    for settle in (_with_variant, _with_count, _with_units, _with_marks):
        used = [settle(table, ledger) for table in used]
    return used


def check_variant(ledger: Ledger) -> None:
    if VARIANT in ledger.choices and VARIANT not in ledger.asked:
        raise InputError(f"the files have no variants, so {quoted(ledger.choices[VARIANT])} cannot be chosen")


def _column_topic(table: Table, column: int, text: str, answers: Sequence[str]) -> Topic:
    labels = tuple(label[:LONGEST_LABEL] for label in answers)
    return Topic(f"column {table.column_name(column).casefold()}", text, labels, table.headings)


def _choose_variant(table: Table, names: list[str], ledger: Ledger) -> str:
    """It may be named in any case, and by the last word of its name alone."""
    if (wanted := ledger.choices.get(VARIANT)) is not None and wanted not in names:
        text = wanted.strip().casefold()
        found = [name for name in names if text in (name.casefold(), name.casefold().split()[-1])]
        found = found or [name for name in names if name.casefold() in text.split()]
        if len(found) != 1:
            raise InputError(f"{table.label} has no variant {quoted(wanted)}. It has {listed(names, 12)}")
        ledger.choices[VARIANT] = found[0]
    topic = Topic(VARIANT, f"{quoted(names[0])} is taken unless another is chosen. Which is built?", tuple(names))
    evidence = f"there are parts for {listed([quoted(name) for name in names], 12)}"
    return names[ledger.ask(topic, table.heading_place, evidence)]


def _with_variant(table: Table, ledger: Ledger) -> Table:
    variants = {} if table.variant or table.side else variants_of(table)
    return variants[_choose_variant(table, list(variants), ledger)] if variants else table


def _sheets(table: Table, tables: Sequence[Table], ledger: Ledger) -> list[Table]:
    """Other sheets, or other tables on one, may be variants, further parts of the board, or the same parts again."""
    siblings = [other for other in tables if other.path == table.path and other != table]
    others = [one for one in siblings if one.names_parts and one.counts_parts and one.body and not is_aside(one)]
    if table.is_exported or any(other.used for other in siblings) or not others:
        return [table]
    own = _designators(table)
    if twins := [one for one in others if _is_twin(one, table, own)]:
        sheets = {_title(one): one for one in (table, *twins)}
        name = _choose_variant(table, list(sheets), ledger)
        return [replace(sheets[name], variant=name, own_sheet=True)]
    further = [one for one in others if not own or _adds_parts(one, table, own)]
    further = further or [one for one in others if one is tables[0] and _is_another_count(one, len(own))]
    if not further:
        return [table]
    choices = {_title(table): [table], _ALL: [table, *further]} | {_title(one): [one] for one in further}
    # Two boards would both have an R1, so tables with no designator in common are of one board.
    one_board = own and all(_is_designated(one) and not own & _designators(one) for one in further)
    labels = sorted(choices, key=lambda label: label != _ALL) if one_board else list(choices)
    text = f"{'All were' if one_board else 'Only the first was'} read. Which hold the board's parts?"
    evidence = f"{listed([quoted(_title(one)) for one in (table, *further)], 4)} each list parts"
    return choices[labels[ledger.ask(Topic("tables", text, tuple(labels)), table.heading_place, evidence)]]


def _is_twin(other: Table, first: Table, own: set[str]) -> bool:
    """A copy of the sheet, for another variant. It may have gained or lost a column since."""
    theirs, headings = _designators(other), set(first.headings) ^ set(other.headings)
    copied = other.sheet.name and _listings(other) != _listings(first) and len(own) < 2 * len(theirs) < 4 * len(own)
    copied = copied and 4 * len(headings) < len(first.headings)
    return bool(other.headings == first.headings or copied) and _overlap(own, theirs)


def _adds_parts(other: Table, first: Table, own: set[str]) -> bool:
    if _designators(other) - own or (other.sheet.beside and not other.lists_designators):
        return True
    return not other.lists_designators and (_is_longer(other, len(own)) or _goes_on(other, first))


def _goes_on(later: Table, first: Table) -> bool:
    """It has the same form, so it is no order of the same parts."""
    return any(later.headings) and set(later.headings) <= {"", *first.headings} and later.has(Role.DESIGNATORS)


def _is_longer(table: Table, pieces: int) -> bool:
    """Without designators it may be the same parts as an order, but then it has no more rows than they have pieces."""
    return len(_counts(table)) > 2 * pieces


def _is_another_count(table: Table, pieces: int) -> bool:
    """A summary of the same board, which disagrees. An order has far more pieces, and a list of extras far fewer."""
    return not table.lists_designators and 0 < abs(sum(_counts(table)) - pieces) < pieces / 4


def _counts(table: Table) -> list[int]:
    return [count for at in table.columns(Role.QUANTITY) if table.sample for count in table.sample[at].counts if count]


def _is_designated(table: Table) -> bool:
    return 3 * len(_designators(table)) > len(table.body)


def _title(table: Table) -> str:
    return table.sheet.name or "The first table"


def _overlap(one: set[str], other: set[str]) -> bool:
    return 2 * len(one & other) > min(len(one), len(other))


def _designators(table: Table) -> set[str]:
    return {name for cell in _listings(table) for name in re.findall(r"[A-Z][A-Z_]{0,15}\d+", cell.upper())}


def _listings(table: Table) -> set[str]:
    return {row.cell(at) for at in table.columns(Role.DESIGNATORS) for row in table.body}


def _with_count(table: Table, ledger: Ledger) -> Table:
    """With neither a known heading nor designators, nothing proves what a column of numbers counts."""
    unproved = [c for c in _open(table) if table.roles[c.index] == Role.QUANTITY != role_of(c.heading)]
    if not unproved or table.has(Role.DESIGNATORS) or table.corrected:
        return table
    text = "It was taken for the pieces on one board. Is that right?"
    topic = _column_topic(table, unproved[0].index, text, ("Pieces per board", "No: one for each row"))
    if ledger.ask(topic, table.heading_place, _holds(table, unproved[0])):
        return replace(table.with_roles({unproved[0].index: Role.UNUSED}), one_each=True)
    return table


def _with_units(table: Table, ledger: Ledger) -> Table:
    foreign = not any(role_of(table.headings[at]) for at in table.columns(Role.QUANTITY)) and table.has(Role.QUANTITY)
    for column in _open(table):
        if foreign and not table.has(Role.REEL_SIZE) and not table.roles[column.index] and _is_reel_sizes(column):
            text = "It was taken for the pieces on a reel. Is that right?"
            topic = _column_topic(table, column.index, text, ("Pieces on a reel", "Something else"))
            other = ledger.ask(topic, table.heading_place, _holds(table, column))
            table = table.with_roles({column.index: Role.UNUSED if other else Role.REEL_SIZE})
        elif table.roles[column.index] == column.role and (reading := other_reading(column)):
            assumed, instead, role, oddness = reading
            text = f"That is {oddness}, but was taken as {assumed.lower()}. Which is it?"
            if ledger.ask(
                _column_topic(table, column.index, text, (assumed, instead)), table.heading_place, _holds(table, column)
            ):
                table = table.with_roles({column.index: role})
    return table


def _with_marks(table: Table, ledger: Ledger) -> Table:
    found = list(marking_columns(table))
    for column, states in found if len(found) <= _MOST_MARK_COLUMNS else ():
        answers = ["All are fitted", *(f"Skip {quoted(state)}" if state else "Skip the blank ones" for state in states)]
        text = "All rows were taken as fitted. Does that column say which are not?"
        topic = _column_topic(table, column, text, answers)
        for row in table.body:
            if state_of(row, column) == states[0]:
                said = f"{quoted(table.column_name(column))} says {quoted(tidy(row.cells[column]))}"
                ledger.ask(topic, Place(table, row.number), said)
        if chosen := ledger.answer(topic):
            table = replace(table, unfitted=(*table.unfitted, (column, states[chosen - 1])))
    return table


def _open(table: Table) -> list[Column]:
    return [column for column in table.sample if column.index not in table.settled]


def _is_reel_sizes(column: Column) -> bool:
    sizes = [count for count in column.counts if count]
    return column.is_counts and bool(sizes) and all(size % _SMALLEST_REEL == 0 for size in sizes)


def _holds(table: Table, column: Column) -> str:
    commonest = [quoted(cell) for cell, _ in column.tally.most_common(2)]
    return f"the column {quoted(table.column_name(column.index))} holds numbers such as {listed(commonest)}"
