"""What the styles of an Office Open XML workbook say of its cells."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from feeder_gui.importing.read.tints import Tints, lightened, tints_of

# The formats that a workbook gives by number alone. The others of those show a number as it is, for our purposes.
_BUILT_IN = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%"}
_BUILT_IN |= dict.fromkeys(map(str, (14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59))), "yyyy-mm-dd")
_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)))  # which is not that of its own file
_SHARE = re.compile(r"-?\d*\.?\d+(?:E-\d\d?)?", re.I)
_PLAIN_INDEXES = ("", "0", "1", "8", "9", "64", "65")  # black, white and the system's two


class Style(NamedTuple):
    number_format: str = ""
    struck: bool = False
    tints: Tints = ()


def is_on(text: str | None) -> bool:
    return text in ("1", "true")


def is_struck(font: Element) -> bool:
    strike = font.find("strike")
    return strike is not None and is_on(strike.get("val", "1"))


def cell_styles(sheet: Element, palette: "Palette") -> dict[str, Style]:
    """By the number that a cell gives."""
    formats = _BUILT_IN | {f.get("numFmtId", ""): f.get("formatCode", "") for f in sheet.iterfind("numFmts/numFmt")}
    fonts, fills = _numbered(sheet, "fonts"), _numbered(sheet, "fills")
    struck = {at for at, font in fonts.items() if is_struck(font)}
    inks = {at: palette.colour(font.find("color")) for at, font in fonts.items()}
    grounds = {at: palette.colour(fill.find("*[@patternType='solid']/fgColor")) for at, fill in fills.items()}
    return {
        at: Style(
            formats.get(style.get("numFmtId", ""), ""),
            style.get("fontId") in struck,
            tints_of(inks.get(style.get("fontId", ""), ""), grounds.get(style.get("fillId", ""), "")),
        )
        for at, style in _numbered(sheet, "cellXfs").items()
    }


def _numbered(sheet: Element, path: str) -> dict[str, Element]:
    return {str(at): element for at, element in enumerate(sheet.iterfind(f"{path}/*"))}


class Palette:
    def __init__(self, sheet: Element, theme: Element) -> None:
        scheme = {slot.tag: one.get("lastClr", one.get("val", "")) for slot in theme for one in slot}
        self._themed = {str(at): scheme.get(name, "") for at, name in enumerate(_THEME_ORDER)}
        self._indexed = {at: one.get("rgb", "") for at, one in _numbered(sheet, "colors/indexedColors").items()}

    def colour(self, given: Element | None) -> str:
        if given is None:
            return ""
        colour = (
            given.get("rgb") or self._themed.get(given.get("theme", "")) or self._by_index(given.get("indexed", ""))
        )
        return lightened(colour, float(share)) if _SHARE.fullmatch(share := given.get("tint", "")[:40]) else colour

    def runs(self, string: Element) -> list[tuple[str, str | None]]:
        """Each with its colour. None for one that has the cell's font."""
        fonts = ((run.findtext("t", ""), run.find("rPr")) for run in string.iterfind("r"))
        return [(text, None if font is None else self.colour(font.find("color"))) for text, font in fonts]

    def _by_index(self, index: str) -> str:
        if not self._indexed and index not in _PLAIN_INDEXES:
            from xlrd.formatting import excel_default_palette_b8 as usual

            self._indexed = {str(at): bytes(rgb).hex() for at, rgb in enumerate((*usual[:8], *usual))}
        return self._indexed.get(index, "")
