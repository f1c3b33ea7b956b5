"""A list may hold several boards, under their titles or named in a column. Their designators mostly start again."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from typing import NamedTuple

from feeder_gui.importing.asking.topics import BOARDS, LONGEST_LABEL, Topic
from feeder_gui.importing.cell_texts.not_fitted import answer
from feeder_gui.importing.cell_texts.one_designator import is_usual, letters_of
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.section_titles import heads_boards, names_a_board
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.part_row import Section
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_ASSEMBLY = re.compile(r"\b(?:pcba|pwa|cca|assy|assembly|baugruppe)\b", re.I)
_VERSION = re.compile(r"\W*(?:version|variant|rev)", re.I)
_ALL = "All as one board"
_MOST_BOARDS = 3  # with that answer, they fill a row of buttons
_SHARED = 1 / 3  # of a section's designators. A section of options or second sources also repeats a few
_LEAST_CLASHES = 4  # rows. Fewer are slips, or options
_LONGEST_BY_HAND = 500  # rows


class _Board(NamedTuple):
    title: str
    entries: list[Entry]


def one_board(entries: list[Entry], sections: Mapping[int, Section], ledger: Ledger) -> list[Entry]:
    """`sections` are by the row's number."""
    if not entries or entries[0].place.table.is_placement or entries[0].place.table.is_ours:
        return entries
    if len(boards := _boards_in(entries, sections)) < 2:
        return entries
    choices = {_label(board, boards): [board] for board in boards[:_MOST_BOARDS]}
    # Boards whose designators differ may well be built as one panel.
    clash = any(_names(one.entries) & _names(other.entries) for one, other in pairwise(boards))
    clash = clash or all(_VERSION.match(board.title) for board in boards)
    choices = choices | {_ALL: boards} if clash else {_ALL: boards} | choices
    assumed = "the first was taken" if clash else "all were added up"
    topic = Topic(BOARDS, f"That looks like another board, and {assumed}. Which is built?", tuple(choices))
    for before, board in pairwise(boards):
        again = sorted(_names(board.entries) & _names(before.entries))[:2]
        said = f"designators such as {listed(again)} start again" if again else f"{quoted(board.title)} starts"
        ledger.ask(topic, board.entries[0].place, said)
    built = choices[topic.answers[ledger.answer(topic)]]
    kept = {entry.place: number for number, board in enumerate(built) for entry in board.entries}
    for place in (place for entry in entries if entry.place not in kept for place in (entry.place, *entry.joined)):
        ledger.leave_unread(place, "another board")
    return [entry._replace(board=kept[entry.place] * clash) for entry in entries if entry.place in kept]


def _boards_in(entries: list[Entry], sections: Mapping[int, Section]) -> list[_Board]:
    boards = _by_column(entries) or _by_sections(entries, sections)
    return _by_restart(entries) or boards if len(boards) == 1 else boards


def _by_restart(entries: list[Entry]) -> list[_Board]:
    """With no heading, the next board starts at the first row that gives a used designator another value."""
    values: dict[str, str] = {}
    clashes = []
    for at, entry in enumerate(entries):
        if {values.setdefault(name, entry.identity.value) for name in _names([entry])} - {entry.identity.value}:
            clashes.append(at)
    if len(clashes) < _LEAST_CLASHES:
        return []
    first, second = entries[: clashes[0]], entries[clashes[0] :]
    return [_Board("", first), _Board("", second)] if _starts_again(_names(second), _names(first)) else []


def _by_column(entries: list[Entry]) -> list[_Board]:
    """A column that no role has taken may name each row's board."""
    for heading, _ in entries[0].identity.details:
        groups: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            groups[dict(entry.identity.details).get(heading, "")].append(entry)
        if heads_boards(heading) and len(groups) > 2 and 10 * len(groups[""]) < len(entries):
            groups[next(iter(groups))] += groups.pop("")  # a few rows that name no board go with the first
        if not all(_can_name(name, heading) for name in groups) or not 1 < len(groups) <= len(entries) / 2:
            continue
        first, second = map(_names, list(groups.values())[:2])
        if (heads_boards(heading) and all(answer(name) is None for name in groups)) or _starts_again(second, first):
            return [_Board(title, own) for title, own in groups.items()]
    return []


def _can_name(board: str, heading: str) -> bool:
    """Ticks are no names, and figures are more likely counts."""
    return any(map(str.isalnum if heads_boards(heading) else str.isalpha, board))


def _by_sections(entries: list[Entry], sections: Mapping[int, Section]) -> list[_Board]:
    boards: list[_Board] = []
    seen: set[str] = set()
    for title, own in _titled(entries, sections):
        names = _names(own)
        titled = boards and names_a_board(title) and names_a_board(boards[-1].title) and title != boards[-1].title
        if not boards or titled or _starts_again(names, seen) or (title and _repeats_chips(own, boards[-1].entries)):
            boards.append(_Board(title, []))
            seen = set()
        boards[-1].entries.extend(own)
        seen |= names
    # Some tools list every piece, and then all of them again in groups.
    twice = len(boards) == 2 and seen and _pieces(boards[1].entries) == _pieces(boards[0].entries)
    return [] if twice and not names_a_board(boards[1].title) else boards


def _titled(entries: list[Entry], sections: Mapping[int, Section]) -> Iterator[tuple[str, list[Entry]]]:
    """The sections. In an indented list, an assembly's own row stands in for a heading."""
    for section, rows in groupby(entries, key=lambda entry: sections[entry.place.row]):
        title, own = section.heading, list[Entry]()
        for entry in rows:
            if not entry.designators and entry.identity.name and _ASSEMBLY.search(entry.identity.label):
                yield from [(title, own)] if own else []
                title, own = entry.identity.label, []
            own.append(entry)
        yield title, own


def _repeats_chips(entries: list[Entry], before: list[Entry]) -> bool:
    """Without designators. One board's sections share their resistors, but seldom a numbered part."""
    if entries[0].designators or len(entries) < _LEAST_CLASHES or len(before) > _LONGEST_BY_HAND:
        return False
    shared = {entry.identity.name for entry in entries} & {entry.identity.name for entry in before}
    return len(shared) > 2 and any(map(is_makers_number, shared))


def _starts_again(names: set[str], seen: set[str]) -> bool:
    """Modules share their designators with their sockets, and resistors and capacitors have none."""
    passive = any(letters_of(name) in ("R", "C") for name in names & seen)
    return passive and len(names & seen) >= max(2, _SHARED * len(names))


def _names(entries: list[Entry]) -> set[str]:
    return {name for entry in entries if not entry.skip_reason for name in entry.designators if is_usual(name)}


def _pieces(entries: list[Entry]) -> set[tuple[str, str]]:
    return {(name, entry.identity.value) for entry in entries if not entry.skip_reason for name in entry.designators}


def _label(board: _Board, boards: list[_Board]) -> str:
    own, *titles = (one.title.strip("-=*#: ")[:LONGEST_LABEL] for one in (board, *boards[:_MOST_BOARDS]))
    return own if own and titles.count(own) == 1 else f"From row {board.entries[0].place.row:,}"
