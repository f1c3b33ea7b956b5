"""Lists that name their parts and count none. The plan can then start from one of each, and the question says so."""

from collections.abc import Sequence
from dataclasses import replace

from feeder_gui.importing.columns.count_columns import shows_a_part
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.roles import NAMING_ROLES, Role

# Fewer rows, or fewer components among them, are as likely to be notes or a machine's shopping list.
_LEAST_COMPONENTS, _LEAST_SHARE = 3, 0.4


def names_components(texts: Sequence[str]) -> bool:
    """`texts` has the words of each row."""
    shown = sum(map(shows_a_part, texts))
    return shown >= max(_LEAST_COMPONENTS, _LEAST_SHARE * len(texts))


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
