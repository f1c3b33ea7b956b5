"""In a list that says what to order, a row that orders nothing may be a hole, a pad or a drawing under any name."""

import re
from collections.abc import Iterator, Sequence

from feeder_gui.importing.cell_texts.part_numbers import can_be_number, is_link, is_makers_number, is_value_or_number
from feeder_gui.importing.columns.headed_table import Place
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.packages.part_kinds import in_words
from feeder_gui.importing.rows.belonging.component_signs import has_case, names_a_part
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.schema.field import quoted

_LEAST_ORDERED = 4  # parts, and half of all. With fewer, only the awkward parts were given their numbers
_MOST_DRAWN_WORDS = 5  # a longer description is a maker's
_SWITCH = re.compile(r"(?<![a-z])(?:sw|mx|[sd]p[sd]t)(?![a-z])")
_TYPE_FIGURES = re.compile(r"\d{3}")  # the names of holes and pads have a size or a count, which is shorter


def unordered_rows(entries: Sequence[Entry]) -> Iterator[tuple[Place, str]]:
    """Each with the evidence. A lead or a known case shows a real part, which is only fitted from stock."""
    placed = [entry for entry in entries if entry.designators and not entry.skip_reason]
    drawn = {one for one in _unordered(placed) if _is_only_drawn(one, placed[0].place.table.has(Role.PACKAGE))}
    for entry in placed:
        if entry.identity in drawn and not entry.through_hole:
            yield entry.place, f"{entry.designators[0]} is {quoted(entry.identity.plain_name)}, with no order number"


def _unordered(entries: Sequence[Entry]) -> set[Identity]:
    """None, unless they are the exceptions."""
    identities = {entry.identity for entry in entries}
    unordered = {identity for identity in identities if not _is_ordered(identity)}
    exceptions = len(identities) - len(unordered) >= max(_LEAST_ORDERED, len(unordered))
    return unordered if exceptions and not entries[0].place.table.is_ours else set()


def _is_ordered(identity: Identity) -> bool:
    """Some tools fill the number's column with the name of the drawing."""
    number = identity.number
    own = is_makers_number(number) if number == identity.value else can_be_number(number)
    return bool(identity.aliases) or (own and number != identity.package)


def _is_only_drawn(identity: Identity, has_packages: bool) -> bool:
    """It has a footprint of its designer's own, and no cell by which it could be bought."""
    shape = identity.package or ("" if has_packages else identity.description)
    if not shape or has_case(shape) or identity.kind in ("R", "C", "L"):
        return False
    texts = (identity.number, identity.value, identity.device, identity.package, identity.description)
    if is_value_or_number(identity.label) or any(_TYPE_FIGURES.search(text[:300]) for text in texts):
        return False
    footprint = in_words(shape)
    found = any(is_link(text) or is_makers_number(text) for _, text in identity.details)
    described = len(identity.description.split()) > _MOST_DRAWN_WORDS and names_a_part(in_words(identity.description))
    return not (found or described or names_a_part(footprint) or _SWITCH.search(footprint))
