"""Whether a row says enough to show that two such rows are one part."""

import re

from feeder_gui.importing.cell_texts.case_names import is_standard, without_chip_sizes
from feeder_gui.importing.cell_texts.one_designator import PASSIVE
from feeder_gui.importing.cell_texts.part_numbers import is_link, is_makers_number, is_rounded_by_excel
from feeder_gui.importing.cell_texts.ratings import without_ratings
from feeder_gui.importing.cell_texts.values import has_digit, has_value, main_quantity
from feeder_gui.importing.rows.identity import Identity

_SEMICONDUCTORS = ("U", "Q", "D")
_STARTS_WITH_A_CASE = re.compile(
    r"(?:D_|LED_?)?\d{4}(?![A-Z\d])|(?:[A-Z]{0,3}(?:SOP|QF[NP]|DFN)|SO[TD]|SOIC|PLCC|TO)[ _-]?\d"
)
_CRYSTAL_CASE = re.compile(r"(?:CRYSTAL|XTAL)?[ _-]?HC[ -]?(?:49|18)[/A-Z-]{0,5}\d?", re.I)  # under any letter
_FIGURE = re.compile(r"\d{1,3}|\d*[.,]\d+")  # under an unknown heading, as likely a price or a count
_NUMBERED_SYMBOL = re.compile(r"(?<=[a-z]{2})\d$")  # Altium's Res2 and Cap Pol1 are drawings, and no values


def is_specific(identity: Identity) -> bool:
    """Some cell holds a figure, other than the size of the case or a resistor's or capacitor's ratings."""
    texts: tuple[str, ...] = (
        identity.label,
        identity.device,
        identity.description,
        *identity.ratings,
        *(text for _, text in identity.details if not _FIGURE.fullmatch(text)),
    )
    if identity.kind in PASSIVE:
        case = identity.package if not has_value(identity.package) and not is_makers_number(identity.value) else ""
        texts = tuple(without_ratings(_NUMBERED_SYMBOL.sub("", text)).replace(case or "\0", "") for text in texts)
    figured = (without_chip_sizes(text) for text in texts if not is_rounded_by_excel(text))
    return bool(main_quantity(identity.value)) or any(has_digit(text) and not is_link(text) for text in figured)


def _says_only_its_case(identity: Identity) -> bool:
    """Some tools put the footprint's name where there is no value."""
    named = {identity.value, identity.device, identity.description} - {"", identity.package}
    cased = _STARTS_WITH_A_CASE.match(identity.package) and is_standard(identity.package)
    return bool(cased) and not named and not any(has_digit(text) for _, text in identity.details)


def is_vague(identity: Identity) -> bool:
    """A resistor or crystal with no value, a number that Excel has rounded, or a case with no word of what is in it."""
    if identity.number:
        return False
    rated = identity.kind in (*PASSIVE, "Y", "F") or "zener" in identity.label.casefold()
    if rated or is_rounded_by_excel(identity.label):
        return not is_specific(identity)
    if _CRYSTAL_CASE.fullmatch(identity.label) and not any(has_digit(text) for _, text in identity.details):
        return not has_value(f"{identity.device} {identity.description}")
    if identity.kind in _SEMICONDUCTORS and _says_only_its_case(identity):
        return True
    return not identity.label and (is_standard(identity.package) or not has_digit(identity.package))
