"""The variants of a board that one table holds: in columns of their own, or named in one column."""

import re
from collections.abc import Sequence
from dataclasses import replace

from feeder_gui.importing.cell_texts.not_fitted import answer, is_mark, says_fitted
from feeder_gui.importing.cell_texts.part_numbers import is_placeholder
from feeder_gui.importing.cell_texts.section_titles import says_total
from feeder_gui.importing.cell_texts.sides import side_in_title
from feeder_gui.importing.columns.column_profile import Column, is_common_listing
from feeder_gui.importing.columns.count_columns import unheaded_counts
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.headings import role_of, says_per_board
from feeder_gui.importing.columns.roles import Role

_SAYS_VARIANT = re.compile("varia|config|version|model|option|исполн", re.I)
_IN_ALL = {"all", "both", "common", "alle", "tous", "todos", "tutti", "все", "*"}
_MOST_NAMES = 12  # a column with more different words holds remarks
_WITHOUT, _STANDARD = "Without it", "Standard"
_OVERRIDE = re.compile(r"(.*?)variante?(?![a-z])-?(.*)", re.I)


def variants_of(table: Table) -> dict[str, Table]:
    """By name, the one to assume first. Empty for a table of one board."""
    free = [column for column in table.sample if column.heading and not column.hidden and _is_free(table, column)]
    for role, group in (
        (Role.DESIGNATORS, _listings(table, free)),
        (Role.QUANTITY, _quantities(table, free)),
        (Role.FITTED, _fittings(table, free)),
        (Role.VALUE, _namings(Role.VALUE, free)),
        (Role.NUMBER, _namings(Role.NUMBER, free)),
    ):
        if len({tuple(column.cells) for column in group}) > 1:
            names = _names(group)
            return {name: _by_columns(table, role, dict(zip(names, group, strict=True)), name) for name in names}
    return _by_overrides(table, free) or {name: replace(table, variant=name) for name in _tags(table)}


def sides_of(table: Table) -> list[Table]:
    """A reading for each side, where each has a column of designators or quantities. Otherwise empty."""
    sided = [column for column in table.sample if side_in_title(column.heading) and _is_free(table, column)]
    lists = {side_in_title(c.heading): c.index for c in sided if c.share(is_common_listing) > 0.5}
    counts = {side_in_title(c.heading): c.index for c in sided if c.is_counts}
    if len(lists or counts) < 2 or table.is_placement:
        return []
    off = dict.fromkeys([*lists.values(), *counts.values(), *table.columns(Role.QUANTITY)], Role.UNUSED.value)
    off |= dict.fromkeys(table.columns(Role.DESIGNATORS) if lists else (), Role.UNUSED)

    def roles(side: str) -> dict[int, str]:
        return {
            found[side]: role for found, role in ((lists, Role.DESIGNATORS), (counts, Role.QUANTITY)) if side in found
        }

    return [replace(table.with_roles(off | roles(side)), side=side) for side in lists or counts]


def is_in_variant(cell: str, variant: str) -> bool:
    """A cell names the variants that have the part, or with a minus those that lack it."""
    words = [word.casefold() for word in _words(cell)]
    having = [word.lstrip("+") for word in words if not word.startswith(("-", "!"))]
    lacking = [word[1:] for word in words if word.startswith(("-", "!"))]
    return variant.casefold() not in lacking and (not having or bool({variant.casefold(), *_IN_ALL} & set(having)))


def _is_free(table: Table, column: Column) -> bool:
    return column.index not in table.settled or table.roles[column.index] != Role.UNUSED


def _listings(table: Table, columns: list[Column]) -> list[Column]:
    """Each lists the same places for most rows, which a column of old designators or of remarks does not."""
    main = next((column for column in columns if table.roles[column.index] == Role.DESIGNATORS), None)
    if main is None or table.is_placement:
        return []
    lists = [c for c in columns if c.role in ("", Role.UNUSED) and c.fill * c.share(is_common_listing) >= 0.25]
    alike = [c for c in lists if (c.role and c.fill >= 0.5 and _often_equal(c, main)) or _shares_words(c, main)]
    return sorted([main, *alike], key=lambda column: column.index)


def _shares_words(one: Column, other: Column) -> bool:
    return bool(set(_heading_words(one.heading.casefold())) & set(_heading_words(other.heading.casefold())))


def _quantities(table: Table, columns: list[Column]) -> list[Column]:
    """Not those for a whole build or with spares, which exceed the designators or are a multiple of another."""
    listing = next((column for column in columns if table.roles[column.index] == Role.DESIGNATORS), None)
    headed = [column for column in columns if role_of(column.heading) == Role.QUANTITY and any(column.counts)]
    if listing and listing.fill and not table.is_placement:
        counts = [c for c in columns if c in headed or (not role_of(c.heading) and c.is_counts and c.fill > 0.3)]
        return [column for column in counts if _picks_from(listing, column)]
    if summed := _with_their_total(columns):
        return summed
    if sum(says_per_board(column.heading) for column in headed) == 1:
        return []
    counts = [column for column in headed or unheaded_counts(table.sample) if column.is_counts and column in columns]
    sparse = (c for c in columns if c not in counts and c.is_counts and not (headed or role_of(c.heading)))
    counts += [column for column in sparse if counts and _shares_words(column, counts[0])]
    group = [one for one in counts if not any(one.multiple_of(other.counts) > 1 for other in counts)]
    return sorted(group, key=lambda column: table.roles[column.index] != Role.QUANTITY)


def _with_their_total(columns: list[Column]) -> list[Column]:
    """Boards that have a column each, and after them one that adds them up, which comes first here."""
    counts = [c for c in columns if c.is_counts and (not role_of(c.heading) or c.heading.casefold() == "total")]
    if len(counts) < 3 or len(counts[0].cells) < (3 if says_total(counts[-1].heading) else 5):
        return []
    *boards, total = counts
    rows = zip(total.counts, *(board.counts for board in boards), strict=True)
    return [total, *boards] if all((whole or 0) == sum(filter(None, own)) for whole, *own in rows) else []


def _picks_from(listing: Column, column: Column) -> bool:
    pairs = [(count or 0, listed) for count, listed in zip(column.counts, listing.listed, strict=True) if listed]
    ticks = max(count for count, _ in pairs or [(0, 0)]) < 2 and not role_of(column.heading)
    return all(count <= listed for count, listed in pairs) and listing.agreement(column) > 0.3 and not ticks


def _fittings(table: Table, columns: list[Column]) -> list[Column]:
    """Columns that only say fitted or not. Ticks could mean anything, so a heading or a mark must bear them out."""
    open_roles = ("", Role.FITTED, Role.VARIANT)
    group = [c for c in columns if table.roles[c.index] in open_roles and role_of(c.heading) in open_roles]
    group = [column for column in group if all(map(_is_state, column.tally))]
    named = [column for column in group if _SAYS_VARIANT.search(column.heading)]
    worded = [c for c in group if not role_of(c.heading) and c.share(lambda cell: is_mark(cell) or says_fitted(cell))]
    return named if len(named) > 1 else worded


def _namings(role: str, columns: list[Column]) -> list[Column]:
    """Such as "Value Pro" and "Value Lite", which agree on most rows, as a first and a second source do not."""
    group = [
        c
        for c in columns
        if len(words := _heading_words(c.heading)) > 1 and role in map(role_of, words[:: len(words) - 1])
    ]
    group = [column for column in group if column.fill > 0.5]
    return [column for column in group if _shares_words(column, group[0]) and _often_equal(column, group[0])]


def _often_equal(one: Column, other: Column) -> bool:
    return 3 * sum(bool(a) and a == b for a, b in zip(one.cells, other.cells, strict=True)) >= len(one.cells)


def _is_state(cell: str) -> bool:
    return is_mark(cell) or says_fitted(cell) or answer(cell) is not None or is_placeholder(cell)


def _heading_words(heading: str) -> list[str]:
    return re.findall(r"[^\s_()\[\]:,/-]+", heading)


def _names(group: Sequence[Column]) -> list[str]:
    """What each heading has that not all of them have: "Pro" of "Qty Pro". A letter alone keeps its heading."""
    words = [_heading_words(column.heading) for column in group]
    shared = set.intersection(*({word.casefold() for word in own} for own in words))
    names = [" ".join(word for word in own if word.casefold() not in shared) for own in words]
    names = [name if len(name) > 1 else column.heading for name, column in zip(names, group, strict=True)]
    places = sorted(column.index for column in group)  # twins are numbered from the left
    return [
        name if names.count(name) == 1 else f"{name} {places.index(c.index) + 1}"
        for name, c in zip(names, group, strict=True)
    ]


def _by_columns(table: Table, role: str, group: dict[str, Column], chosen: str) -> Table:
    """Other columns whose headings name a variant, such as its quantity or value, go with it."""
    roles: dict[int, str] = {}
    for column in table.sample:
        for name in group:
            rest, found = re.subn(rf"(?<![^\W_]){re.escape(name)}(?![^\W_])", "", column.heading, flags=re.I)
            if found and column.index not in table.settled and (column.index not in roles or name == chosen):
                own = role_of(rest) if name == chosen else Role.UNUSED
                roles[column.index] = table.roles[column.index] if own.startswith("?") else own
    roles |= {column.index: role if name == chosen else Role.UNUSED for name, column in group.items()}
    return replace(table.with_roles(roles), variant=chosen)


def _by_overrides(table: Table, columns: list[Column]) -> dict[str, Table]:
    """Columns such as "MPN variant Pro", filled only where that variant takes another part than the standard one."""
    found: dict[str, list[tuple[int, str]]] = {}
    off: dict[int, str] = {}
    for column in columns:
        match = _OVERRIDE.fullmatch(column.heading[:100])
        if not match or not (after := re.findall(r"[^\s_:=()\[\]]+", match[2])):
            continue
        role = role_of(re.split(r"[_-]", match[1])[0]) if match[1].strip("([ ") else role_of(after.pop())
        if after and role in (Role.NUMBER, Role.VALUE, Role.SUPPLIER_NUMBER, Role.DETAIL):
            off[column.index] = Role.UNUSED
            found.setdefault(" ".join(after), []).append((column.index, role))
    standard = table.with_roles(off)
    usable = {name: tuple(pair for pair in own if standard.has(pair[1])) for name, own in found.items()}
    variants = {name: replace(standard, variant=name, overrides=own) for name, own in usable.items() if own}
    return {_STANDARD: replace(standard, variant=_STANDARD), **variants} if variants else {}


def _tags(table: Table) -> list[str]:
    cells = {row.cell(at) for at in table.columns(Role.VARIANT) for row in table.body}
    names = {word.lstrip("+-!").casefold(): word.lstrip("+-!") for cell in sorted(cells) for word in _words(cell)}
    found = [name for key, name in names.items() if key not in _IN_ALL]
    if len(found) > _MOST_NAMES or len(cells) < 2:
        return []
    return [*found, _WITHOUT] if len(found) == 1 else found


def _words(cell: str) -> list[str]:
    words = (word.strip() for word in re.split(r"[,;/|&]| (?=[-+!]\w)", cell[:200]))
    return [word for word in words if word and (word in _IN_ALL or not _is_state(word) or word.isdigit())]
