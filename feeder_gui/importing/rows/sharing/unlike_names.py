"""Whether the names in a cell are those of different parts."""

import re

from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.values import (
    colours,
    main_quantity,
    starts_with_quantity,
)
from feeder_gui.importing.rows.sharing.lamp_colours import OF_ONE_LAMP

_PIN_GRID = re.compile(r"[12] ?[x×] ?\d\d?")


def are_unlike_values(values: list[str]) -> bool:
    """Not "600R/100MHz", which is of one part."""
    found = [one for value in values if starts_with_quantity(value) and (one := main_quantity(value))]
    whole = (
        len(found) == len(values) and "±" not in [value[:1] for value in values] and not any(one.bare for one in found)
    )
    return whole and len({one.size for one in found}) > 1 and len({one.unit for one in found} - {""}) < 2


def are_unlike_types(types: list[str]) -> bool:
    return (all(map(is_makers_number, types)) or all(map(_PIN_GRID.fullmatch, types))) and len(set(types)) > 1


def are_unlike_colours(names: list[str]) -> bool:
    return all(map(colours, names)) and not any(map(OF_ONE_LAMP.search, names)) and len(set(map(colours, names))) > 1
