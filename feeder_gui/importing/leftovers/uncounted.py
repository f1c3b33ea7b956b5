"""Lists that name their parts and count none. The plan can then start from one of each, and the question says so."""

import re
from collections.abc import Sequence
from dataclasses import replace

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.values import has_value
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of

# Fewer rows, or fewer components among them, are as likely to be notes or a machine's shopping list.
_LEAST_COMPONENTS, _LEAST_SHARE = 3, 0.4


def names_components(texts: Sequence[str]) -> bool:
    """`texts` has the words of each row."""
    shown = sum(map(_names_a_component, texts))
    return shown >= max(_LEAST_COMPONENTS, _LEAST_SHARE * len(texts))


def _names_a_component(text: str) -> bool:
    numbered = any(map(is_makers_number, re.split(r"[\s:]+", text)[:8]))
    return (
        numbered
        or is_standard(text)
        or has_value(text)
        or kind_of("", text, re.sub(r"s\b", "", text)) is not PartKind.UNKNOWN
    )


def with_one_each(table: Table) -> Table:
    """A list with reel sizes is of stock, or was typed for this program and lacks a column."""
    counting = [*table.columns(Role.QUANTITY), *table.columns(Role.DESIGNATORS)]
    if table.is_ours or table.has(Role.POSITION) or table.variant or table.side or not table.sample:
        return table
    if table.one_each or any(table.sample[column].fill for column in counting) or table.sheet.uncalculated:
        return table
    naming = [table.sample[column].cells for role in (*NAMING_ROLES, Role.PACKAGE) for column in table.columns(role)]
    if not table.names_parts or not names_components([" ".join(cells) for cells in zip(*naming, strict=True)]):
        return table
    return replace(table.with_roles(dict.fromkeys(counting, Role.UNUSED)), one_each=True, uncounted=True)
