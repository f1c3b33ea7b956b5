"""What scripts and editors leave around a cell's text in a plain file."""

import re

from feeder_gui.importing.read.raw_sheet import Row

_LINK = re.compile(r"\[\[http[^\[\]]{1,1000}\]\[([^\[\]]{1,500})\]\]|\[([^\[\]]{1,500})\]\(http\S{0,1000}\)")
_WORD_LIST = re.compile(r"\s*[\[({](?:u?(?:'[^' ]{1,60}'|\"[^\" ]{1,60}\"),? ?)++[\])}]\s*")
_QUOTED = re.compile(r"'([^' ]+)'|\"([^\" ]+)\"")


def has_markup(text: str) -> bool:
    return any(sign in text for sign in ("](http", "[[http", "['", "[u'", '["', "('", "{'"))


def without_markup(row: Row) -> Row:
    """A link, in Markdown's or Org's form, leaves its words. A script's `['R1', 'R2']` becomes a plain list."""
    return Row(row.number, [_plain(cell) for cell in row.cells])


def _plain(cell: str) -> str:
    if _WORD_LIST.fullmatch(cell):
        return ", ".join(single or double for single, double in _QUOTED.findall(cell))
    return _LINK.sub(lambda link: link[1] or link[2], cell) if "http" in cell and len(cell) < 5000 else cell
