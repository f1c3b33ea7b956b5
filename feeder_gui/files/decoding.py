"""Bytes as text, in whichever encoding a CAD tool, Excel or Notepad saved them."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from feeder_gui.files.code_pages import latin_code_page, likeliest_code_page
from feeder_gui.model.errors import InputError

# The UTF-32 marks come first, because one of them begins with the UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_SAMPLE_BYTES = 200_000
_LARGEST_MENDED = 5_000_000  # mending goes byte by byte
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_DECLARED = re.compile(rb"\s*<.{0,2000}?(?:charset|encoding) *= *[\"']?([\w-]{3,20})", re.I | re.S)
_DECLARABLE = ("windows-", "iso-8859", "koi8", "shift", "euc", "gb", "big5", "ks_c")
# Windows adds characters to these, and keeps their names.
_WINDOWS_FORMS = {"iso-8859-1": "cp1252", "shift_jis": "cp932", "gb2312": "gbk", "euc-kr": "cp949", "big5": "cp950"}
_ESCAPE = re.compile(r"\x1b(?:\[[\d;]{0,20}[mK]|[$()]{1,2}[@A-Z])")  # a terminal's colours, or a change of script
_WHOLE_WORDS = re.compile(rb"[\x80-\xff]{4}")
_CONVINCING, _POOR = 0.8, 0.4  # scores of a code page
_OTHER_CODE_PAGES = ["cp1250", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"]


class DecodedText(NamedTuple):
    text: str
    guessed_encoding: str  # empty where the bytes leave no doubt


def decode_text(data: bytes) -> DecodedText:
    """Raises `InputError` with the cause alone."""
    if encoding := _wide_encoding(data):
        try:
            return DecodedText(_checked(data.decode(encoding)), "")
        except UnicodeDecodeError:
            raise InputError(f"damaged or cut short: it starts as {encoding} text and does not go on so") from None
    data = data.removeprefix(codecs.BOM_UTF8)
    if (text := _as_shifted(data)) is not None:
        return DecodedText(_checked(text), "")
    try:
        return DecodedText(_checked(data.decode()), "")
    except UnicodeDecodeError as error:
        # The sample starts on the line of the first doubtful byte, so that it holds some.
        start = max(data.rfind(b"\n", 0, error.start) + 1, error.start - _SAMPLE_BYTES // 2)
    if (text := _as_declared(data)) is not None:
        return DecodedText(_checked(text), "")
    sample = data[start : start + _SAMPLE_BYTES]
    encoding, score = likeliest_code_page(sample[: sample.rfind(b"\n")] if len(sample) == _SAMPLE_BYTES else sample)
    mendable = len(data) <= _LARGEST_MENDED and (score < _CONVINCING or encoding == "Windows-1252")
    if mendable and _is_mostly_utf8(data[max(0, start - _SAMPLE_BYTES) : start + _SAMPLE_BYTES]):
        text = _STRAY_BYTES.sub(_as_western, data.decode(errors="surrogateescape"))
        return DecodedText(_checked(text), "UTF-8 mixed with Windows-1252")
    encoding = latin_code_page(sample, encoding if score >= _POOR else _by_statistics(sample))
    return DecodedText(_checked(data.decode(encoding, errors="replace")), encoding)


def _as_shifted(data: bytes) -> str | None:
    """ISO 2022 has seven bits, and changes between its scripts by escapes."""
    for encoding in ("iso2022_jp_ext", "iso2022_kr", "iso2022_jp_2") if b"\x1b$" in data else ():
        with suppress(UnicodeError):
            return data.decode(encoding)
    return None


def _as_declared(data: bytes) -> str | None:
    """A web page or an XML file names its encoding, though not always truly."""
    declared = _DECLARED.match(data[:3000])
    name = declared[1].decode().casefold() if declared else ""
    with suppress(LookupError, UnicodeError):
        if name.startswith(_DECLARABLE):
            return data.decode(_WINDOWS_FORMS.get(name, name))
    return None


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of each Latin letter.
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 5 and min(even, odd) < len(head) / 50:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return ""


def _checked(text: str) -> str:
    text = text.lstrip("\ufeff").removesuffix("\x1a")  # DOS programs end a file with Ctrl+Z
    # Some exporters pad a word with a few. A longer run, or one at the end, is what a failed write leaves.
    if "\0" in text and (100 * text.count("\0") > len(text) or "\0" * 8 in text or text.endswith("\0")):
        raise InputError("not a text file, or damaged: it holds zero bytes")
    text = _ESCAPE.sub("", text)
    return text.replace("\0", "\ufffd")  # not dropped, since one may stand where a digit was


def _is_mostly_utf8(sample: bytes) -> bool:
    """As after an older program has added a line to the file."""
    text = sample.decode(errors="surrogateescape")
    stray = sum(map(len, _STRAY_BYTES.findall(text)))
    return sum(not character.isascii() for character in text) >= 2 * stray


def _as_western(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")


def _by_statistics(sample: bytes) -> str:
    """They misjudge a table whose only odd bytes are µ and ±, so they are asked only about whole words."""
    if len(_WHOLE_WORDS.findall(sample)) >= 2:
        from charset_normalizer import from_bytes

        if best := from_bytes(sample, cp_isolation=_OTHER_CODE_PAGES).best():
            return best.encoding
    return "Windows-1252"
