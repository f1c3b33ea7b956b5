"""One field's type and range: how its value is checked, read from text and shown."""

import math
import re
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.number_text import exact, plain, read_count, read_decimal

_YES = {"yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai", "是"}
_NO = {"no", "n", "false", "0", "nein", "falsch", "non", "faux", "否"}
_LONGEST_QUOTE = 40


class Kind(Enum):
    TEXT = auto()
    TEXTS = auto()  # words, such as designators
    NAMES = auto()  # texts that may hold spaces and commas, so a semicolon parts them
    WHOLE = auto()
    WHOLES = auto()
    DECIMAL = auto()
    FLAG = auto()


@dataclass(frozen=True, slots=True)
class Field:
    """Its methods raise `InputError` with the cause alone: the caller knows the place, and adds it."""

    name: str
    heading: str
    kind: Kind
    help: str
    default: Any = None  # also the value of a blank cell
    minimum: int = 0
    maximum: int = 0
    required: bool = False
    operator_may_edit: bool = False  # in a protected job
    from_board: bool = False  # the board's files decide it. A new revision keeps every other field
    in_library: bool = False  # the parts library remembers it
    spellings: tuple[tuple[str, str], ...] = ()  # for NAMES: a name as it is stored, and as people read it

    def check(self, value: object) -> Any:
        """The value as a job holds it: `24.0` becomes `24`, and a list a tuple."""
        if value is None:
            return self.default
        if type(value) is int and self.kind is Kind.WHOLE and self.minimum <= value <= self.maximum:
            return value  # most of a large job's values, and `match` is slow on enums
        match self.kind:
            case Kind.TEXT:
                return _text(value)
            case Kind.TEXTS | Kind.NAMES:
                return tuple(_text(item) for item in _items(value))
            case Kind.WHOLES:
                return tuple(self._number(item) for item in _items(value))
            case Kind.FLAG:
                if not isinstance(value, bool):
                    raise InputError(f"must be true or false, not {quoted(value)}")
                return value
            case _:
                return self._number(value)

    def read(self, text: str) -> Any:
        """The value that a typed or pasted text stands for."""
        text = text.strip()
        if not text:
            return self.default
        match self.kind:
            case Kind.TEXT:
                return _text(text)
            case Kind.TEXTS:
                return tuple(_words(text))
            case Kind.NAMES:
                stored = {shown: name for name, shown in self.spellings}
                names = filter(None, map(str.strip, re.split(r"[;\n]", _text(text))))
                return tuple(stored.get(name, name) for name in names)
            case Kind.WHOLES:
                return tuple(sorted({number for run in self._read_runs(text) for number in run}))
            case Kind.FLAG:
                if text.casefold() not in _YES | _NO:
                    raise InputError(f"must be yes or no, not {quoted(text)}")
                return text.casefold() in _YES
            case _:
                return self._read_number(text)

    def show(self, value: Any) -> str:
        """A text that `read` turns back into the value."""
        if value is None:
            return ""
        match self.kind:
            case Kind.TEXTS | Kind.WHOLES:
                return ", ".join(map(str, value))
            case Kind.NAMES:
                shown = dict(self.spellings)
                return "; ".join(shown.get(name, name) for name in value)
            case Kind.FLAG:
                return "yes" if value else ""
            case Kind.WHOLE:
                return f"{value:,}"
            case _:
                return str(value)

    def _read_runs(self, text: str) -> set[range]:
        ends = ([self._read_number(end) for end in word.split("-", 1)] for word in _words(re.sub(r" ?- ?", "-", text)))
        return {range(min(pair), max(pair) + 1) for pair in ends}

    def _read_number(self, text: str) -> Any:
        number = read_decimal(text.removesuffix("%")) if self.kind is Kind.DECIMAL else read_count(text)
        return self._number(text if number is None else plain(number))

    def _number(self, value: object) -> float:
        if isinstance(value, float) and math.isfinite(value):
            value = plain(exact(value))
        whole = self.kind is not Kind.DECIMAL
        if type(value) is not int and (whole or not isinstance(value, float) or not math.isfinite(value)):
            raise InputError(f"must be a {'whole ' if whole else ''}number, not {quoted(value)}")
        if value < self.minimum:
            raise InputError(f"must be at least {self.minimum:,}, not {quoted(value)}")
        if value > self.maximum:
            raise InputError(f"is {quoted(value)}: the limit is {self.maximum:,}")
        return value


def quoted(value: object, longest: int = _LONGEST_QUOTE) -> str:
    """A user's value, short enough for a message."""
    match value:
        case bool():
            return str(value).lower()
        case int():
            return f"{value:,}" if abs(value) < 10**20 else "a number of over 20 digits"
        case str():
            shown = value if len(value) <= longest else value[:longest] + "..."
            return '"' + shown.encode(errors="replace").decode() + '"'
        case list() | tuple():
            return "a list"
        case dict():
            return "a group of fields"
        case None:
            return "null"
        case _:
            return str(value)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise InputError(f"must be text in quotes, not {quoted(value)}")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InputError(f"holds half of a character: {quoted(value)}") from None
    return value


def _items(value: object) -> list[object] | tuple[object, ...]:
    if not isinstance(value, list | tuple):
        raise InputError(f"must be a list, not {quoted(value)}")
    return value


def _words(text: str) -> list[str]:
    return re.findall(r"[^,;\s]+", text)


def quoted_note(text: str) -> str:
    """A sentence may have what matters at its end."""
    return quoted(text, 3 * _LONGEST_QUOTE)
