"""Unpacks lz-string's Base64 form. The Python port of that library is not kept up, and sets no limit on the result."""

from string import ascii_lowercase, ascii_uppercase, digits

from feeder_gui.model.errors import InputError
from feeder_gui.model.progress import Progress

_ALPHABET = f"{ascii_uppercase}{ascii_lowercase}{digits}+/"
_BITS_BACKWARDS = {ord(letter): f"{value:06b}"[::-1] for value, letter in enumerate(_ALPHABET)}
_NARROW, _WIDE, _END = range(3)  # codes for a new character of 8 or 16 bits, and for the end. Higher ones are phrases


class _Bits:
    """Each number comes with its lowest bit first, so the stream is turned round and read from its end."""

    def __init__(self, packed: str) -> None:
        self._bits = packed.rstrip("=")[::-1].translate(_BITS_BACKWARDS)
        self._left = len(self._bits)

    def take(self, count: int) -> int:
        if count > self._left:
            raise InputError("cut short: its packed data ends too soon")
        self._left -= count
        return int(self._bits[self._left : self._left + count], 2)


def unpacked(packed: str, most_characters: int, progress: Progress) -> str:
    """`packed` holds nothing but Base64."""
    take, phrases = _Bits(packed).take, [""] * (_END + 1)
    pieces: list[str] = []
    last, characters = "", 0
    while (code := take((len(phrases) - (not last)).bit_length())) != _END:
        if code in (_NARROW, _WIDE):
            phrases.append(piece := chr(take(8 if code == _NARROW else 16)))
        elif last and code <= len(phrases):
            piece = phrases[code] if code < len(phrases) else last + last[0]
        else:
            raise InputError("damaged: its packed data cannot be read")
        if last:
            phrases.append(last + piece[0])
        pieces.append(last := piece)
        if (characters := characters + len(piece)) > most_characters:
            raise InputError(f"its packed data is too large: the limit is {most_characters:,} characters")
        if len(pieces) % 20_000 == 0:
            progress(0)
    return "".join(pieces)
