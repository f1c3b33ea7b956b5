"""The pages of InteractiveHtmlBom, whose table a script fills. The script's data is read, and nothing is run."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from feeder_gui.importing.read.pages.lz_string import unpacked
from feeder_gui.importing.read.raw_sheet import Sheet
from feeder_gui.importing.read.sheet_builder import Budget, Cell, SheetBuilder
from feeder_gui.model.errors import InputError
from feeder_gui.model.limits import check_limit
from feeder_gui.model.progress import Progress

# Several times what the page of a large board has. Past them, a damaged file would take over ten seconds to refuse.
_MOST_PACKED, _MOST_UNPACKED = 10_000_000, 50_000_000
_MOST_PIECES = 200_000
_BOARD = re.compile(r'\bvar pcbdata = (?:JSON\.parse\(LZString\.decompressFromBase64\("([A-Za-z0-9+/]*+=*+)")?')
_SETTINGS = re.compile(r"\bvar config = (?=\{)")
_SIDES = {"F": "Top", "B": "Bottom"}
_MOUNTINGS = {frozenset({"th"}): "THT", frozenset({"smd"}): "SMD"}  # with both, the holes may be only pegs or vias
_DAMAGED = "an interactive BOM whose data cannot be read: open it in a browser, and save its table as .csv"

_Piece = tuple[str, Any, Sequence[Any]]  # a designator, the number of its footprint, and its fields


def is_interactive_bom(text: str) -> bool:
    return "var pcbdata = " in text


def interactive_sheet(text: str, progress: Progress) -> Sheet:
    """As the page lists it: without the parts that are not fitted. A group is parted where its pieces differ."""
    builder = SheetBuilder(Budget(progress))
    try:
        for number, cells in enumerate(_rows(_board(text, progress), _settings(text)), 1):
            for column, cell in enumerate(cells):
                builder.put(number, column, Cell(cell.encode(errors="replace").decode()))
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(_DAMAGED) from None
    return builder.sheet("")


def _board(text: str, progress: Progress) -> Any:
    if not (match := _BOARD.search(text)):
        raise InputError(_DAMAGED)
    if match[1] is None:
        check_limit(len(text) - match.end(), _MOST_UNPACKED, "characters of data")
        return json.JSONDecoder().raw_decode(text, match.end())[0]
    check_limit(len(match[1]), _MOST_PACKED, "characters of packed data")
    return json.loads(unpacked(match[1], _MOST_UNPACKED, progress))


def _settings(text: str) -> Any:
    match = _SETTINGS.search(text)
    return json.JSONDecoder().raw_decode(text, match.end())[0] if match else {}


def _rows(board: Any, settings: Any) -> Iterator[list[str]]:
    early = board["bom"].get("fields") is None
    fields = ["Value", "Footprint", *settings.get("extra_fields", ())] if early else settings["fields"]
    footprints = board.get("footprints", board.get("modules", ()))
    yield ["Designators", "Quantity", *map(str, fields), "Side", "Mounting"]
    count = 0
    for group in board["bom"]["both"]:
        alike: dict[tuple[str, ...], list[str]] = defaultdict(list)
        for designator, number, values in _pieces(group, board["bom"].get("fields")):
            if len(values) != len(fields):
                raise InputError(_DAMAGED)
            check_limit(count := count + 1, _MOST_PIECES, "pieces")
            cells = ("" if value is None else str(value) for value in values)
            alike[*cells, *_place(footprints[number])].append(designator)
        yield from ([", ".join(names), str(len(names)), *cells] for cells, names in alike.items())


def _pieces(group: Any, fields: Any) -> Iterator[_Piece]:
    """Early versions give the fields with each group, and the earliest find a footprint by its designator."""
    if fields is not None:
        yield from ((designator, number, fields[str(number)]) for designator, number in group)
        return
    _, value, footprint, members, *extras = group
    for member in members:
        designator, number = (member, member) if isinstance(member, str) else member
        yield designator, number, [value, footprint, *(extras[0] if extras else ())]


def _place(footprint: Any) -> tuple[str, str]:
    pads = frozenset(pad["type"] for pad in footprint.get("pads", ())[:2000])
    return _SIDES.get(footprint.get("layer"), ""), _MOUNTINGS.get(pads, "")
