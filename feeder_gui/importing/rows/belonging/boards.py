"""A list may hold several boards, one under another. Their designators then start again."""

from collections.abc import Mapping
from itertools import groupby, pairwise

from feeder_gui.importing.asking.topics import BOARDS, Topic
from feeder_gui.importing.cell_texts.designators import is_usual, letters_of
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.body import Section
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.model.words import listed

_MOST_BOARDS, _LONGEST_LABEL = 3, 22  # with "All as one board", they fill a row of buttons
_SHARED = 1 / 3  # of a section's designators. A section of options or second sources also repeats a few


def one_board(entries: list[Entry], sections: Mapping[int, Section], ledger: Ledger) -> list[Entry]:
    """`sections` are by the row's number."""
    if not entries or entries[0].place.table.is_placement or len(boards := _boards(entries, sections)) < 2:
        return entries
    labels = [_label(board, sections) for board in boards[:_MOST_BOARDS]]
    answers = (
        *(label if labels.count(label) == 1 else _from(board) for label, board in zip(labels, boards, strict=False)),
        "All as one board",
    )
    topic = Topic(BOARDS, "That looks like another board, and the first was taken. Which is built?", answers)
    for before, board in pairwise(boards):
        again = sorted(_names(board) & _names(before)) or sorted(_names(board))
        ledger.ask(topic, board[0].place, f"designators such as {listed(again[:2])} start again")
    if (chosen := ledger.answer(topic)) == len(labels):
        return entries
    for entry in (entry for at, board in enumerate(boards) if at != chosen for entry in board):
        for place in (entry.place, *entry.joined):
            ledger.leave_unread(place, "another board")
    return boards[chosen]


def _boards(entries: list[Entry], sections: Mapping[int, Section]) -> list[list[Entry]]:
    boards: list[list[Entry]] = []
    seen: set[str] = set()
    for _, rows in groupby(entries, key=lambda entry: sections[entry.place.row].start):
        names = _names(section := list(rows))
        # Modules share their designators with their sockets, and resistors and capacitors have none.
        passive = any(letters_of(name) in ("R", "C") for name in names & seen)
        if not boards or (passive and len(names & seen) >= max(2, _SHARED * len(names))):
            boards.append([])
            seen = set()
        boards[-1] += section
        seen |= names
    # Some tools list every piece, and then all of them again in groups.
    return [] if len(boards) == 2 and _pieces(boards[1]) == _pieces(boards[0]) else boards


def _names(entries: list[Entry]) -> set[str]:
    return {name for entry in entries if not entry.skip_reason for name in entry.designators if is_usual(name)}


def _pieces(entries: list[Entry]) -> set[tuple[str, str]]:
    return {(name, entry.identity.value) for entry in entries if not entry.skip_reason for name in entry.designators}


def _label(board: list[Entry], sections: Mapping[int, Section]) -> str:
    return sections[board[0].place.row].heading.strip("-=*#: ")[:_LONGEST_LABEL] or _from(board)


def _from(board: list[Entry]) -> str:
    return f"From row {board[0].place.row:,}"
