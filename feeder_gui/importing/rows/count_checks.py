"""A table's counts against each other: quantities against designators, and against the number of boards."""

import re
from collections import Counter, defaultdict
from math import gcd
from statistics import median

from feeder_gui.importing.asking.topics import (
    ALL_MARKED,
    BOUGHT,
    COMMON_FACTOR,
    FIRST_ONLY,
    FOR_A_BUILD,
    GATES,
    LIKELY_MARK,
    QUANTITY_DIFFERS,
    SEVERAL,
    Topic,
)
from feeder_gui.importing.cell_texts.designators import may_be_several
from feeder_gui.importing.cell_texts.one_designator import package_of
from feeder_gui.importing.columns.headed_table import Place, Table
from feeder_gui.importing.columns.headings import says_per_board
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.ledger import Fate, Ledger
from feeder_gui.importing.rows.belonging.features import ACCESSORY, is_bare_board
from feeder_gui.importing.rows.entry import NO_QUANTITY, NOT_FITTED, Entry, with_rows_skipped
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import counted, listed

_BOARDS = re.compile(
    r"(?:(?:board|build|pcb|production|batch|lot|base) ?(?:qty|quantity|size|count)"
    r"|losgr\w+|basismenge|生产数量|批量)\W+(\d{1,6})"
    r"|number of (?:pcbs|boards)\W+(\d{1,6})"
    r"|(?:for|für|pour|para|per|на|[(x×]) ?(\d{1,6}) ?(?:boards|pcba?s?|units|sets|platinen|cartes|placas|schede|плат)",
    re.I,
)
_MOST_ROWS = 0.7  # of those with both a quantity and designators. The others may have had spares added
_NEARLY_ALL = 0.9  # of the rows. No board is built with so few of its parts
_ROWS_WITH_A_SINGLE, _USUAL_COUNT = 12, 4  # a board of so many parts has one that it takes once, and few of most
_PACKS = 4  # quantities in whole tens, and a third of all. On a board about one in twenty is
_ROWS_FOR_A_FACTOR = 6  # with fewer, even counts are often chance: nearly every board has a part that it takes once


def checked_counts(entries: list[Entry], table: Table, ledger: Ledger) -> list[Entry]:
    if not any(entry.designators for entry in entries):
        return _for_one_board(entries, table, ledger)
    entries = _against_designators(_unless_most_are_off(entries, ledger), table, ledger)
    return entries if table.is_placement else _by_packages([_apart(entry, ledger) for entry in entries], ledger)


def _unless_most_are_off(entries: list[Entry], ledger: Ledger) -> list[Entry]:
    """A column that takes most rows off more likely says what is left to buy, or to do, than what is fitted."""
    off = [entry for entry in entries if entry.skip_reason == NOT_FITTED and entry.designators]
    if len(off) < 3 or 2 * len(off) <= len(entries) or entries[0].place.table.variant:
        return entries
    zeros = [entry for entry in off if entry.quantity == 0]
    if 2 * len(zeros) > len(entries):
        on = {entry.place for entry in zeros if ledger.ask(LIKELY_MARK, entry.place, "the quantity is 0")}
    elif len(off) < _NEARLY_ALL * sum(entry.skip_reason in ("", NOT_FITTED) for entry in entries):
        return entries
    else:
        on = {entry.place for entry in off if not ledger.ask(ALL_MARKED, entry.place, "it is marked as not fitted")}
    return [e._replace(skip_reason="") if e.place in on and e.skip_reason == NOT_FITTED else e for e in entries]


def _against_designators(entries: list[Entry], table: Table, ledger: Ledger) -> list[Entry]:
    compared = [(e.quantity, len(e.designators)) for e in entries if e.quantity and e.designators and not e.skip_reason]
    ratio, rows = max(Counter(a / b for a, b in compared).items(), key=lambda pair: pair[1], default=(1, 0))
    boards = int(ratio) if ratio > 1 and ratio % 1 == 0 and rows > max(1, _MOST_ROWS * len(compared)) else 1
    if boards > 1:
        taken = "quantities" if table.has_per_board else "designators"
        ledger.warn(f"{table.label}: the quantities are {boards:,} times the designators. The {taken} were counted.")
    topic = FIRST_ONLY if boards == 1 and _names_only_the_first(entries) else QUANTITY_DIFFERS
    return [_compared(entry, boards, topic, ledger) for entry in entries]


def _names_only_the_first(entries: list[Entry]) -> bool:
    """Each part has one row and one designator, though a board has several of some. The counts are no packs."""
    placed = [entry for entry in entries if entry.designators and not entry.skip_reason]
    several = [entry.quantity or 0 for entry in placed if entry.quantity != 1]
    grouped = len({entry.identity for entry in placed}) == len(placed) >= _ROWS_FOR_A_FACTOR
    counted_up = 4 * len(several) >= len(placed) > len(several) > 2 * sum(count % 5 == 0 for count in several)
    return grouped and counted_up and all(entry.quantity and len(entry.designators) == 1 for entry in placed)


def _compared(entry: Entry, boards: int, topic: Topic, ledger: Ledger) -> Entry:
    quantity, names, table = entry.quantity, entry.designators, entry.place.table
    if quantity and not names and not table.has_per_board and quantity % boards == 0:
        return entry._replace(pieces=quantity // boards)
    if not quantity or not names or entry.skip_reason or quantity in (len(names) * boards, len(set(names)) * boards):
        return entry
    text = f"the quantity is {quantity:,}, but it lists {counted(len(names), 'designator')} ({listed(names, 5)})"
    if entry.pieces == quantity:
        if not table.is_a_share:
            ledger.doubt(entry.place, "quantities that differ", f"{text}. Counted as {quantity:,}.")
        return entry
    by_quantity = ledger.ask(topic, entry.place, text) == (topic is QUANTITY_DIFFERS)
    return entry._replace(pieces=max(1, quantity // boards)) if by_quantity else entry


def _apart(entry: Entry, ledger: Ledger) -> Entry:
    if entry.quantity or entry.skip_reason or not (odd := [name for name in entry.designators if may_be_several(name)]):
        return entry
    if not ledger.ask(SEVERAL, entry.place, f"{quoted(odd[0])} is not understood"):
        return entry
    return entry.only([one for name in entry.designators for one in may_be_several(name) or [name]])


def _by_packages(entries: list[Entry], ledger: Ledger) -> list[Entry]:
    """U1A and U1B, in one row or in several, where no quantity says how many pieces they are."""
    gates: dict[tuple[object, str], list[str]] = defaultdict(list)
    unsure = [entry for entry in entries if not entry.skip_reason and (not entry.quantity or _is_one_chip(entry))]
    for entry in unsure:
        for name in (name for name in entry.designators if package_of(name) != name):
            gates[entry.identity, package_of(name)].append(name)
    if not (shared := {key: names for key, names in gates.items() if len(set(names)) > 1}):
        return entries
    return [kept for entry in entries for kept in _with_packages(entry, shared, ledger)]


def _is_one_chip(entry: Entry) -> bool:
    """A tool that gives each gate a row also gives it a quantity of 1."""
    return entry.identity.kind == "U" and entry.quantity == len(entry.designators) == 1


def _with_packages(entry: Entry, shared: dict[tuple[object, str], list[str]], ledger: Ledger) -> list[Entry]:
    groups = {name: shared.get((entry.identity, package_of(name))) for name in entry.designators}
    first = next(filter(None, groups.values()), None)
    if not first or not ledger.ask(GATES, entry.place, f"{listed(first, 4)} differ only in their ending"):
        return [entry]
    names = [package_of(name) if group else name for name, group in groups.items() if not group or name == group[0]]
    if not names:
        ledger.record(entry.place, Fate.LEFT_OUT, "another gate of an earlier row's part")
    return [entry.only(names)] if names else []


def _for_one_board(entries: list[Entry], table: Table, ledger: Ledger) -> list[Entry]:
    counts = [entry.pieces for entry in entries if entry.pieces and not entry.skip_reason]
    if table.is_ours or not counts or any(says_per_board(table.headings[c]) for c in table.columns(Role.QUANTITY)):
        return entries
    factor = gcd(*counts)
    place, boards = _boards_named(table, entries)
    if boards > 1 and factor % boards == 0:
        divisor = 1 if ledger.ask(FOR_A_BUILD, place, f"the file is for {boards:,} boards") else boards
    elif factor > 1 and len(counts) >= _ROWS_FOR_A_FACTOR:
        evidence = f"every quantity is a multiple of {factor:,}"
        divisor = factor if ledger.ask(COMMON_FACTOR, table.heading_place, evidence) else 1
    elif boards > 1:
        return _unless_bought(entries, entries, ledger, f", in a file for {boards:,} boards")
    elif min(counts) > 1 and len(counts) >= _ROWS_WITH_A_SINGLE and median(counts) > _USUAL_COUNT:
        return _unless_bought(entries, entries, ledger, ", and no part is taken only once")
    else:
        packs = [entry for entry in entries if entry.pieces and entry.pieces % 10 == 0 and not entry.skip_reason]
        return _unless_bought(entries, packs if len(packs) >= max(_PACKS, len(counts) / 3) else [], ledger)
    return [entry._replace(pieces=entry.pieces and max(1, entry.pieces // divisor)) for entry in entries]


def _unless_bought(entries: list[Entry], doubted: list[Entry], ledger: Ledger, why: str = "") -> list[Entry]:
    """A shop's basket has the columns of a BOM, and nothing in it tells what one board takes."""
    off = {e.place for e in doubted if e.pieces and ledger.ask(BOUGHT, e.place, f"the quantity is {e.pieces:,}{why}")}
    return with_rows_skipped(entries, off, NO_QUANTITY)


def _boards_named(table: Table, entries: list[Entry]) -> tuple[Place, int]:
    """In the title, the quantity's heading or the last rows, or as the number of bare boards."""
    texts = [
        (row.number, " ".join(row.cells)) for row in table.sheet.rows[: max(0, table.start - 1)] + table.body[-20:]
    ]
    texts += [(table.heading_place.row, table.headings[column]) for column in table.columns(Role.QUANTITY)]
    for number, text in texts:
        if match := _BOARDS.search(text[:500]):
            return Place(table, number), int(match[1] or match[2] or match[3])
    bare = (entry for entry in entries if entry.skip_reason == ACCESSORY and is_bare_board(entry.identity))
    boards = [(entry.place, entry.quantity or 1) for entry in bare]
    return boards[0] if len(boards) == 1 and _all_multiples(entries, boards[0][1]) else (table.heading_place, 1)


def _all_multiples(entries: list[Entry], boards: int) -> bool:
    """Bare boards come in fives whatever is built, so their number shows nothing by itself."""
    return all((entry.pieces or 0) % boards == 0 for entry in entries if not entry.skip_reason)
