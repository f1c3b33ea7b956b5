"""Which part a row is about."""

import re
from typing import NamedTuple

from feeder_gui.importing.cell_texts.part_numbers import is_link, is_makers_number, page_name

_MAKER_AND_NUMBER = re.compile(r"[^\W\d]{2}[^\d]{0,40} (\S{6,60})")


class Identity(NamedTuple):
    number: str = ""
    value: str = ""
    device: str = ""
    package: str = ""
    description: str = ""
    ratings: tuple[str, ...] = ()
    details: tuple[tuple[str, str], ...] = ()  # every other cell that can describe the part, under its heading
    aliases: tuple[str, ...] = ()  # its other numbers
    second_numbers: tuple[tuple[str, str], ...] = ()  # those of them that are not a supplier's, likewise
    kind: str = ""  # by the designator: C, R, L and so on
    trusted: bool = True  # false where the number alone may not tell two parts apart

    @property
    def label(self) -> str:
        """What stands for the part where it has no number."""
        if own := self.value or self.device or self.description:
            return own
        told = [text for heading, text in self.details if not is_link(text) and heading != "Library"]
        linked = (page_name(text) for _, text in self.details if not told and not self.package)
        return next(filter(is_makers_number, told), told[0] if told else next(linked, ""))

    @property
    def name(self) -> str:
        return self.number or self.plain_name

    @property
    def plain_name(self) -> str:
        package = "" if self.package.casefold() in self.label.casefold() else self.package
        return " ".join(filter(None, (self.label, package)))

    @property
    def label_numbers(self) -> tuple[str, ...]:
        """What else its reel's label may carry. A label has the number without its maker's name before it."""
        match = _MAKER_AND_NUMBER.fullmatch(self.number)
        return (match[1], *self.aliases) if match and is_makers_number(match[1]) else self.aliases

    def summary(self, name: str) -> str:
        """For the description column: what the name does not say already."""
        told = " ".join(filter(None, [self.description, *(one for one in self.ratings if one not in self.description)]))
        name, folded = name.casefold(), told.casefold()
        value = "" if self.value.casefold() in name or self.value.casefold() in folded else self.value
        return ", ".join(filter(None, (value, "" if not self.number and folded in name else told)))
