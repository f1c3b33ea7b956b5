"""The colours of a cell's text and ground, as far as a legend can speak of them."""

import re
from collections.abc import Sequence
from colorsys import hls_to_rgb, rgb_to_hls
from typing import NamedTuple

_HEX = re.compile(r"#?(?:[0-9A-F]{2})?([0-9A-F]{6})", re.I)  # the first pair is an opacity, which Excel ignores
_FAINT = 0.06  # the least spread of red, green and blue that shows as a colour. Excel's palest fills have 0.07
_BLACK, _WHITE = 0.2, 0.97  # of lightness
_MOST_RUNS = 50  # in one cell. A few bytes can repeat a text of thousands in every cell
# In degrees. They overlap, since one person's orange is another's yellow.
_HUES = {"red": (330, 380), "orange": (15, 50), "yellow": (40, 70), "green": (70, 175), "blue": (175, 260)}
_HUES |= {"purple": (255, 320), "pink": (290, 375)}


class Tint(NamedTuple):
    of_text: bool
    rgb: str
    words: str = ""  # those that have it, where the cell's other words do not

    @property
    def whole(self) -> "Tint":
        return self._replace(words="")

    @property
    def names(self) -> list[str]:
        """Those that someone might call it by, the likeliest first."""
        channels = _channels(self.rgb)
        if max(channels) - min(channels) < _FAINT:
            return ["grey"]
        hue = 360 * rgb_to_hls(*channels)[0]
        found = (
            (abs(turned - (low + high) / 2), name)
            for name, (low, high) in _HUES.items()
            for turned in (hue, hue + 360)
            if low <= turned <= high
        )
        return [name for _, name in sorted(found)]


Tints = tuple[Tint, ...]


def tints_of(text: str, ground: str) -> Tints:
    """From hexadecimal colours. Black, white and what is no colour at all are left out."""
    found = ((of_text, _HEX.fullmatch(colour)) for of_text, colour in ((True, text), (False, ground)))
    tints = (Tint(of_text, match[1].upper()) for of_text, match in found if match)
    return tuple(tint for tint in tints if max(own := _channels(tint.rgb)) > _BLACK and min(own) < _WHITE)


def with_runs(whole: Tints, runs: Sequence[tuple[str, str | None]]) -> Tints:
    """Of a cell whose text is in runs, each with its colour, or with None for that of the cell."""
    if len(runs) > _MOST_RUNS or all(colour is None for _, colour in runs):
        return whole
    ink = next((tint.rgb for tint in whole if tint.of_text), "")
    inks = [
        (text, tints_of(ink if colour is None else colour, "")) for text, colour in runs if any(map(str.isalnum, text))
    ]
    alike = len({own for _, own in inks}) == 1
    found = (tint._replace(words="" if alike else text) for text, own in inks for tint in own)
    return *dict.fromkeys(found), *(tint for tint in whole if not tint.of_text)


def lightened(colour: str, share: float) -> str:
    """As a theme's colours are, towards white, or below 0 towards black."""
    if not (match := _HEX.fullmatch(colour)) or not 0 < abs(share) <= 1:
        return colour
    hue, lightness, saturation = rgb_to_hls(*_channels(match[1]))
    lightness += share * (1 - lightness if share > 0 else lightness)
    return bytes(round(255 * channel) for channel in hls_to_rgb(hue, lightness, saturation)).hex()


def _channels(rgb: str) -> list[float]:
    return [byte / 255 for byte in bytes.fromhex(rgb)]
