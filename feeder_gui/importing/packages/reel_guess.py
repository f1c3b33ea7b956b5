"""A part's reel where nobody has given one: from the package defaults, else the case, else the kind of part."""

import re
from typing import NamedTuple

from feeder_gui.files.library.package_defaults import PackageDefaults
from feeder_gui.importing.cell_texts.one_designator import letters_of
from feeder_gui.importing.packages.part_kinds import PartKind, Reel, kind_of
from feeder_gui.importing.packages.tapes import reel_of
from feeder_gui.model.footprints.case_parser import parse_case
from feeder_gui.model.footprints.chip_sizes import chip
from feeder_gui.model.footprints.part_case import Case, Family
from feeder_gui.model.job import Part

# Their order numbers and pin counts look like size codes, and their tape is much wider than their body.
_MECHANICAL = (PartKind.CONNECTOR, PartKind.WIDE_CONNECTOR, PartKind.SWITCH, PartKind.MODULE)
_COAXIAL = ("SMA", "SMB", "SMC")
# Makers of chips put the size at the start of a part number: in inches, or as Murata, Samsung and Panasonic code it.
_SIZE_IN_NUMBER = re.compile(
    r"[A-Z]{0,4}(0201|0402|0603|0805|1206|1210)|(?:G[RCJ][MT]|BLM|LQ[GMPW]|CL)(03|05|10|15|18|21|31|32)[0-9A-Z]{6}"
    r"|ERJ-?([2368])[A-Z]"
)
_CODED_SIZES = {"03": "0201", "05": "0402", "15": "0402", "2": "0402", "10": "0603", "18": "0603", "3": "0603"}
_CODED_SIZES |= {"21": "0805", "6": "0805", "31": "1206", "8": "1206", "32": "1210"}


class ReelGuess(NamedTuple):
    reel: Reel
    attrition_percent: float
    informed: bool  # false where nothing at all is known of the part


def guess_reel(part: Part, defaults: PackageDefaults) -> ReelGuess:
    designator = part.designators[0] if part.designators else ""
    kind = kind_of(designator, part.package, part.value, part.description, part.name)
    case = _case(part, kind)
    usual_name = case.name.rpartition("x")[2] if case else ""  # an array goes by the size of its chips
    texts = (part.package, part.description, "" if part.package else part.name, usual_name)
    if rule := defaults.rule_for(texts, letters_of(designator)):
        reel = Reel(rule.tape_mm, rule.reel_size)
    elif case and case.family is Family.OTHER and kind in _MECHANICAL:
        reel = max(reel_of(case), kind.reel)
    else:
        reel = reel_of(case) if case else kind.reel
    return ReelGuess(reel, _attrition(reel, case), bool(rule or case) or kind is not PartKind.UNKNOWN)


def _case(part: Part, kind: PartKind) -> Case | None:
    case = parse_case(part.package)
    if kind in _MECHANICAL:
        return None if case and case.name in _COAXIAL else case
    if case := case or parse_case(part.description) or parse_case(part.value):
        return case
    if size := _SIZE_IN_NUMBER.match(part.name.upper()):
        return chip(size[1] or _CODED_SIZES[size[2] or size[3]])
    case = parse_case(part.name)
    return case if case and case.family is not Family.OTHER else None  # any part number has digits and an X


def _attrition(reel: Reel, case: Case | None) -> float:
    """The smaller the part, the more often it is mis-picked."""
    if case and case.length <= 1:
        return 1 if case.length == 1 else 2
    return 0.5 if reel.tape_mm <= 8 else 0.2
