"""Lists and ranges of designators: "R1, R2", "R1 R2", "R1-R4", "R16-18", "R1,2,3", "C17/18/19", "C3C4C5"."""

import re
from itertools import takewhile

from feeder_gui.importing.cell_texts.one_designator import (
    BLOCK_AND_NAME,
    LETTER,
    LONGEST,
    PREFIXED,
    is_usual,
    letters_of,
    package_of,
)
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted

MAX_DESIGNATORS = 500_000

AND_WORDS = "and|und|et|y|e|и"
RANGE_WORDS = "to|thru|through|bis|à|a|al|hasta|até|ate|до|по"
_RANGE_MARK = re.compile(
    rf"(?<=\d) ?(?:->|--|[-‐‑−–—~～〜…→÷至到]|\.{{2,3}}| (?i:{RANGE_WORDS}) |:(?= ?[{LETTER}]+\d)) ?(?=[^\W_])"
)
# A dash may also number a channel. Every other mark of a range is rewritten as a tilde, which cannot.
_DASHES = "-‐‑−–—"
_RANGES = {mark: re.compile(rf"(.*\D)(\d{{1,18}}){mark}(\1)?(\d{{1,18}})", re.I) for mark in "-~"}
_OPEN_RANGE = re.compile(
    rf"(?<![^\W_])([{LETTER}]{{1,8}})\d{{1,5}},? ?(?:[{_DASHES}~…]|\.{{2,3}}| to ),? ?(?:\1(?:[nN]|[xX]+|\?+)|n)(?!\w)"
    r"|\d,? ?(?:…|\.{3}|etc\.?)$"
)
_SERIES = re.compile(  # as in "R101, R201, ..., R801"
    r"\b([A-Z]{1,4})([1-9]\d{0,2}), ?\1(\d{1,3})[, ]{0,2}(?:…\.?|\.{3,4})[, ]{0,2}\1(\d{1,3})\b"
)
_EVERY_OTHER = re.compile(  # as in "D1-D17 (odd)"
    r"\b([A-Z]{1,4})(\d{1,3}) ?(?:[-–~]|\.{2,3}) ?\1?(\d{1,3}),? ?\(?((?i:odd|even|(?:un)?gerade|(?:im)?pairs))"
    r"(?: only| numbers)?\b\)?"
)
_HUNDREDS = re.compile(r"\b([A-Z]{1,4})([1-9])(\d\d) ?(?:[-–~]|\.{2,3}) ?\1([2-9])\3\b")
_LETTERED_RANGE = re.compile(r"\b([A-Z]{1,4}\d{1,4})([A-H]) ?(?:[-–~]|\.{2,3}) ?\1([A-H])\b")  # "R5A-R5D"
_EXCEPT = re.compile(r"(.+\d),? \(?(?:except|excl\.?|but not|without|außer|ohne|sauf|excepto|кроме) ([^()]+)\)?", re.I)
_REMARK = re.compile(r"(?P<within>(?<=\w)\(\w+\)(?=\d))|[(（][^()（）]*[)）]")  # KiCad numbers "C6(P10)" as C6(P10)1
_NUMBERED = re.compile(r"(.*\D)\d+")
_TYPE = re.compile(r"[A-Z]{1,8}-[A-Z]{1,8}\d{1,5}-\d{1,3}")
_WORD = re.compile(r"[^\s,;，；、|・·]+")
_RUN_TOGETHER = re.compile(r"([A-Z]{1,4})\d+(?:\1\d+)+")
# After a designator, what can be no further one: a figure with a unit, a bare figure and a word, or two words.
_DESCRIPTION = re.compile(
    r"(?<=\d)(?:,? +(?=\d[\d.]*(?:[pnuµμmkKMRΩ][\dFHfhzΩ]*|[kM]?[Oo]hms?)(?![^\W_]))| +(?=\d+ [a-z]{2})"
    r"|,? +(?=[^\W\d][a-z]{2,} [^\W\d]+\b))"
)
_JOINERS = {*AND_WORDS.split("|"), "&", "+", "=", "/", "-", "...", "…", ">", "•", "*"}
_HARDWARE_LABEL = re.compile(r"M\d(?:[.,]5)?(?:x\d+)? [^\W\d]{3,}.*")  # "M3 Standoff 6mm"
FROM_ZERO = re.compile(r"(?![RCL]0)([A-Z]{1,4})0[-–]\1?\d\d?")  # a range, or a header that is named for its pins
_KEY = re.compile(r"(?<![A-Z])[A-Z]{1,4}\d{1,2},\d{1,2}(?:_\d)?")
_MOST_SERIES = 20  # in one cell. Each may stand for hundreds of designators


def read_designators(cell: str, quantity: int | None = None, *, channels: bool = False) -> list[str]:
    """`quantity` settles a cell that can be read in two ways: "J1-4" and "LED 1" may each be one designator.

    With `channels`, the file is known to number the copies of a circuit as C1-1 and C1-2.
    """
    if cell.isalnum() and not _RUN_TOGETHER.fullmatch(cell):
        return [cell]
    if (excepted := _EXCEPT.fullmatch(cell[:500])) and is_usual(_words(excepted[2] + " ?")[0]):
        off = set(_expanded(_words(excepted[2]), channels))
        return [name for name in _expanded(_words(excepted[1]), channels) if name not in off]
    if not quantity and (BLOCK_AND_NAME.fullmatch(cell) or _is_a_type(cell)):
        return [cell]
    if keys := _keys_of_a_matrix(cell):
        return keys
    pieces = [piece.strip() for piece in re.split("[,;，；、]", cell) if piece.strip()]
    words = _words(cell)
    names = _expanded(words, channels or shows_channels(cell))
    if not any(map(is_usual, names)) and any(map(str.islower, names)):
        return pieces  # words, such as "see the photo"
    if quantity and len(names) != quantity and len(ranged := _expanded(words, False)) == quantity:
        return ranged
    if len(names) == quantity:
        return names
    described = _before_description(cell, channels)
    if described and (quantity == len(described) or quantity != len(pieces) or len(pieces) == 1):
        return described
    if quantity and len(pieces) > 1 and len(spaced := _by_commas(pieces, channels)) == quantity:
        return spaced
    if quantity == len(pieces) and not any(map(_is_surely_several, pieces)):
        return pieces
    if quantity == len(words) and not any(map(_is_surely_several, words)):
        return list(map(_as_one, words))
    if quantity == len(packages := packages_of(names)):
        return packages
    if (
        " " in cell
        and quantity == len(leading := list(takewhile(is_usual, names))) > 0
        and _ends_there(leading, names[quantity:])
    ):
        return leading
    if not quantity and len(pieces) == 1 and _HARDWARE_LABEL.fullmatch(cell[:LONGEST]):
        return pieces
    own = set(pieces)
    names = [name for name in names if name in own or not _is_remark(name)] or names
    # A label of several words, as "WeMos D1 Mini1" and "PIN HEADER" are.
    unlike_a_list = 2 * sum(map(str.isupper, names)) < len(names) or not any(map(is_usual, names))
    is_label = len(pieces) == 1 < len(names) == len(words) and " " in cell and unlike_a_list
    return pieces if is_label and not quantity and not all(map(is_usual, names)) else names


def packages_of(designators: list[str]) -> list[str]:
    """U1A and U1B, or U1.1 and U1.2, may be gates of one U1."""
    return list(dict.fromkeys(map(package_of, designators)))


def by_hundreds(cell: str) -> str:
    """R101-R401 is most likely one piece on each of four sheets. Any other cell stays as it is."""
    return _HUNDREDS.sub(_each_hundred, cell)


def _each_hundred(span: re.Match[str]) -> str:
    sheets = range(int(span[2]), int(span[4]) + 1)
    return ",".join(f"{span[1]}{sheet}{span[3]}" for sheet in sheets) or span[0]


def shows_channels(cell: str) -> bool:
    """No range runs from C2 to 1, and no two ranges start at one designator."""
    pairs = re.findall(r"(?<![\w-])([A-Za-z]+)(\d{1,5})-(\d{1,5})(?![\w-])", cell[:2000]) if "-" in cell else []
    return any(int(last) <= int(first) for _, first, last in pairs) or len({pair[:2] for pair in pairs}) < len(pairs)


def is_open_ended(cell: str) -> bool:
    """The list does not say where it ends: "LED1-LEDn", "R1, R2, ..."."""
    return not cell.isalnum() and bool(_OPEN_RANGE.search(cell[-200:]))


def may_be_several(designator: str) -> list[str]:
    """The designators in a word that was not understood, such as R1*R4, where there seem to be some."""
    if any(form.fullmatch(designator) for form in (BLOCK_AND_NAME, _HARDWARE_LABEL, FROM_ZERO)):
        return []
    if " " in designator and (designator.isupper() or any(map(is_usual, designator.split()))):
        return designator.split()
    if (short := re.fullmatch(r"([A-Z]+\d\d?)(\d\d)-(\d\d)", designator)) and short[3] > short[2]:  # "D101-04"
        return [f"{short[1]}{number:02}" for number in range(int(short[2]), int(short[3]) + 1)]
    found = re.findall(r"(?<![^\W_])[A-Z]{1,3}\d{1,4}(?![^\W_])", designator) if not designator.isalnum() else []
    return found if len(found) > 1 and "_" not in designator else []


def is_run_together(word: str) -> bool:
    return bool(_RUN_TOGETHER.fullmatch(word))


def _keys_of_a_matrix(cell: str) -> list[str]:
    """Each is named for its row and column, "K0,1". That shows in the rows coming again, as no designator would."""
    keys = _KEY.findall(cell) if cell.count(",") > 2 else []
    whole = ",".join(keys) == cell.replace(" ", "")
    return keys if whole and len({key.partition(",")[0] for key in keys}) < len(keys) else []


def _is_a_type(cell: str) -> bool:
    """A part may be named for its type, as "MW-IRM03-5", which is no range."""
    return cell.count("-") > 1 and bool(_TYPE.fullmatch(cell)) and not PREFIXED.fullmatch(cell.rpartition("-")[0])


def _before_description(cell: str, channels: bool) -> list[str]:
    """The designators of "R1-R4 47R" or "J6 1 by 4 header". Empty for a cell that holds no more than a list."""
    if not (start := _DESCRIPTION.search(cell[:2000])):
        return []
    names = _expanded(_words(cell[: start.start()]), channels or shows_channels(cell))
    return names if all(map(is_usual, names)) and _ends_there(names, _words(cell[start.end() :])) else []


def _ends_there(names: list[str], later: list[str]) -> bool:
    return set(map(letters_of, names)).isdisjoint(map(letters_of, filter(is_usual, later)))


def _by_commas(pieces: list[str], channels: bool) -> list[str]:
    """Beside commas, a space may be within a name: "Q1-Q5, TTL Q1"."""
    lists = ((piece, _expanded(_words(piece), channels)) for piece in pieces)
    return [name for piece, names in lists for name in (names if all(map(is_usual, names)) else [piece])]


def _is_remark(word: str) -> bool:
    """As in "U1 socket"."""
    return word.isalpha() and word[1:].islower()


def _is_surely_several(piece: str) -> bool:
    return len(re.findall(r"(?<![A-Za-z])[A-Za-z]+\d", piece)) > 1


def _words(cell: str) -> list[str]:
    cell = re.sub(r"\b([A-Z]{1,4})[(\[](\d+)(?:-|:|\.\.)(\d+)[)\]]", r"\1\2-\1\3", cell)  # "R[1..4]"
    cell = _EVERY_OTHER.sub(_every_other, cell, count=_MOST_SERIES)
    cell = _LETTERED_RANGE.sub(_each_letter, _SERIES.sub(_spelled_out, cell, count=_MOST_SERIES))
    cell = _REMARK.sub(lambda found: found[0] if found["within"] else " ", cell)
    cell = re.sub(r"(?<=\d)\*{1,3}(?![^\s,;])", "", cell)  # a footnote's mark
    cell = re.sub(rf"(?<![^\s,;])(?:\*{{1,3}}|//)(?=[{LETTER}]+\d)", "", cell)  # a tick, or a comment's mark
    cell = re.sub(r"(?<=\d) [-–—] (?=[^\W\d]{2,}(?: |$))", ", ", cell)  # a remark after a dash is no range
    cell = _RANGE_MARK.sub(lambda mark: "-" if mark[0].strip() in _DASHES else "~", cell)
    cell = re.sub(r"(?<![^\s,;])([A-Za-z]{1,4}) (?=\d+(?![^\s,;]))", r"\1", cell)  # "R 1"
    cell = re.sub(
        r"(?<=\d)(?:(?:[/\\+&]|(?<!\b\d)(?<!\b\d\d)\.)(?=[A-Za-z]+\d)|[/+&](?=\d)|\.(?=\s|$))", ",", cell
    )  # "R1/R2", "C17/18"
    words = [word for word in _WORD.findall(cell) if word.casefold() not in _JOINERS]
    return [name for word in words for name in _apart(word)]


def _spelled_out(series: re.Match[str]) -> str:
    first, second, last = map(int, series.group(2, 3, 4))
    if not first < second < last or (last - first) % (second - first):
        return series[0]
    return ",".join(f"{series[1]}{number}" for number in range(first, last + 1, second - first))


def _every_other(span: re.Match[str]) -> str:
    odd = span[4].casefold() in ("odd", "ungerade", "impairs")
    numbers = (number for number in range(int(span[2]), int(span[3]) + 1) if number % 2 == odd)
    return ",".join(f"{span[1]}{number}" for number in numbers) or span[0]


def _each_letter(span: re.Match[str]) -> str:
    return ",".join(span[1] + chr(code) for code in range(ord(span[2]), ord(span[3]) + 1)) or span[0]


def _apart(word: str) -> list[str]:
    return re.findall(r"\D+\d+", word) if _RUN_TOGETHER.fullmatch(word) else [word]


def _as_one(word: str) -> str:
    """What looked like a range is one designator after all."""
    return re.sub(r"(?<=\d)~", "-", word) if "~" in word else word


def _expanded(words: list[str], channels: bool) -> list[str]:
    names: list[str] = []
    for word in words:
        if len(word) > LONGEST:
            names.append(word)
            continue
        if names and re.fullmatch(r"\d+([-~]\d+)?", word) and (before := _NUMBERED.fullmatch(names[-1][:LONGEST])):
            word = before[1] + word
        mark = "~" if "~" in word else "-"
        span = _RANGES[mark].fullmatch(word) if mark in word else None
        if not span or (not span[3] and ((channels and mark == "-") or int(span[4]) <= int(span[2]))):
            names.append(_as_one(word))
            continue
        first, last = sorted((int(span[2]), int(span[4])))
        if len(names) + last - first >= MAX_DESIGNATORS:
            raise InputError(f"{quoted(word)} makes too many designators: the limit is {MAX_DESIGNATORS:,}")
        digits = len(span[2]) if span[2].startswith("0") else 0
        names += [f"{span[1]}{number:0{digits}}" for number in range(first, last + 1)]
    return names
