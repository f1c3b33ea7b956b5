"""The tables of a Markdown page. Those with the same headings are one sheet, with the text between them as notes."""

import html
import re
from collections.abc import Iterator

from feeder_gui.importing.read.raw_sheet import Sheet
from feeder_gui.importing.read.sheet_builder import Budget, Cell, SheetBuilder, runs_cell
from feeder_gui.importing.read.text_sheet import text_lines
from feeder_gui.model.progress import Progress

_RULE = re.compile(r"^[ \t]*+\|?+(?: *+:?-++:? *+\|)++(?: *+:?-++:? *+)?[ \t\r]*+$", re.M)  # under the headings
_BAR = re.compile(r"(?<!\\)\|")
_LINK = re.compile(r"!?\[([^\[\]]{0,500})\](?:\([^()]{0,1000}(?:\([^()]{0,200}\)[^()]{0,200})?\)|\[[^\[\]]{0,100}\])")
_EMPHASIS = re.compile(r"(\*\*|`)(.{1,500}?)\1")
_BREAK = re.compile(r"<br ?/?>", re.I)
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])")
_STRIKE = re.compile("~~|</?(?:s|del|strike)>")
_NOTES_KEPT = 20  # lines before a table, since a long page would hide its headings from the search for them


def is_markdown(text: str) -> bool:
    return "|" in text and bool(_RULE.search(text))


def markdown_sheets(text: str, progress: Progress) -> Iterator[Sheet]:
    lines, budget = text_lines(text), Budget(progress)
    builders: dict[str, SheetBuilder] = {}
    builder, notes = None, list[tuple[int, str]]()
    for number, (line, below) in enumerate(zip(lines, [*lines[1:], ""], strict=True), 1):
        if "|" in line and _RULE.match(below) and not _RULE.match(line):
            if (headings := "|".join(cell.text for cell in _cells(line))) not in builders:
                budget.count_sheet()
            builder = builders.setdefault(headings, SheetBuilder(budget))
        if builder is None or "|" not in line:
            notes += [(number, line.strip("# \t"))] if line.strip() else []
        elif not _RULE.match(line):
            for row, note in notes[-_NOTES_KEPT:]:
                builder.put(row, 0, _cell(note))
            notes.clear()
            for column, cell in enumerate(_cells(line)):
                builder.put(number, column, cell)
    return (builder.sheet("") for builder in builders.values())


def _cells(line: str) -> Iterator[Cell]:
    return map(_cell, _BAR.split(line.strip().removeprefix("|")))


def _cell(source: str) -> Cell:
    text = _EMPHASIS.sub(r"\2", _LINK.sub(r"\1", _BREAK.sub(" ", source))).strip()
    pieces = _STRIKE.split(text)
    pieces = pieces if len(pieces) % 2 else [text]
    return runs_cell([(html.unescape(_ESCAPE.sub(r"\1", piece)), at % 2 == 1) for at, piece in enumerate(pieces)])
