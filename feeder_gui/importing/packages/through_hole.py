"""Whether a part's leads go through the board.

The window skips such parts, and a skipped surface-mount part is missing from the plan. So any sign of surface mounting
settles the matter, and a part with no sign either way is taken to be surface-mount.
"""

import re

from feeder_gui.importing.packages.part_kinds import PartKind, in_words, kind_of
from feeder_gui.model.footprints.case_parser import parse_case
from feeder_gui.model.footprints.part_case import Family


def _any_of(*words: str) -> re.Pattern[str]:
    """To be looked for in what `in_words` gives. Chinese, Japanese and Korean words need no space around them."""
    return re.compile(rf"(?:(?<![a-zа-я])|(?![a-zа-я]))(?:{'|'.join(words)})(?:(?![a-zа-я])|(?<![a-zа-я]))")


_SURFACE = re.compile(
    r"sm[dt]|(?<![a-z])(?:sm|cms|gull|j ?lead|чип|[ts]sm \d{3})(?![a-z])|surface|superfici|castellat|melf"
    r"|edge ?mount|tabpin|\dep\b|\bso dil|\bthr\b"  # THR parts have leads, but the machine places them
    "|поверхн|贴片|表贴|[立卧]贴|チップ|面実装|칩"
)
_SAID = _any_of(
    r"tht|pth(?!\d)|(?<!\d)th(?! ?\d)|thr(?:u|ough) ?holes?|axial|radial|bedrahtet|stehend|traversante?|pasante",
    "выводной|直插|插件|[直弯]脚|挿入|リード(?:部品|タイプ)|삽입",
)
_CASES = _any_of(
    r"[cps]?di[pl] ?\d{1,2}(?!\d)|\d ?[cp]?dip|p?dip(?= ;|$)|dil|[sz]i[pl] ?\d{1,2}(?!\d)|multiwatt|pentawatt|i2?pak",
    r"(?<!\d)to ?(?:3p?|5|18|39|46|52|92|99|126|218|220|225|247|251|262|264)[a-z]{0,2}(?!\d)|sot ?54[a-z]?(?!\d)",
    r"do ?(?:15|27|34|35|41|201|204)[a-z]{0,2}(?!\d)|hc ?(?:49|18)[ /]?u|tc ?[23][68][hv]",
    # IPC-7251 gives the lead's width before its pitch: RESAD1590W60L630D240, HDRV4W64P254.
    r"(?:res|capp?|dio|ind|led|fus)(?:a[dr]|r[dr])[hv]?\d{3,4}w\d+|(?:s?hdr(?:v|ra)?|dip|sip)\d+w\d+p\d+",
    r"rm ?(?:2[ ,]54?|3[ ,]5|5|7[ ,]5|10|15)(?!\d)",  # Rastermaß: the leads' spacing
)
_SERIES = _any_of(
    r"[bs]\d{1,2}[bp] (?:xh|eh|vh|zr|ph k)|jst (?:xh|eh|vh)|xh ?2 54|kk ?(?:254|396)|mini ?fit",
    r"5304[78] ?\d{4}|5267 \d\d|\d ?mm shaft|phoenixcontact mcv?|jack xlr",
    r"xt ?[369]0[a-z]{0,3}|deans|(?:pl[sd]|pb[sd]|idc|bh) \d{1,2}[mfr]?(?= ;|$| mirr)",
    r"mkds|g?mstb[av]*|kf ?(?:128|301|2510)",
    r"terminal ?block|term blk|screw ?terminal|schraubklemme|bornier|borne(?:ra)?|клеммник|接线端子",
    r"conn (?:header|hdr) (?:vert|r/a)|barrel ?jack|d ?sub ?\d+|d[be] ?(?:9|15|25)(?!\d)[mf]?|tb [12]x\d+",
    r"arduino (?:nano|uno|micro)|sanyou srd|srd \d\dvdc",
)
# Libraries' names for their through-hole patterns, which mean little in any other text.
_PATTERNS = re.compile(
    r"(?:^|; )(?:0(?:204|207|309|411|414|617)(?:/\d|v)|c\d{3} \d{3}x\d{3}|e\d(?:[, ]\d)? \d{1,2}$|(?:ma|fe)\d\d [12]"
    r"|[12]x\d\d(?:/90)?$|rad ?0 \d|rb ?\d* \d|1/[2468] ?w$|(?:c|rv) (?:disc|rect) |b3f [145]|sw push 6mm|usb b ost)"
    r"|pin ?(?:header|socket) \dx\d+ p\d|idc header|(?<![a-z])(?:straight|angled) [12]x\d"
)
# Pin strips come in both forms, but the surface-mount ones say so, or have a fine pitch.
_PIN_STRIP = _any_of(r"pin ?(?:headers?|head|hd|socket|strip)|header|hdr|(?:stift|buchsen)leiste|排针|排母|ピンヘッダ")
_RANGE = re.compile(r"\bto\s|-to-", re.I)  # "3 to 18 V" is no TO-18
_FINE_PITCH = re.compile(r"(?<![\d,])(?:0[ ,p]\d|1[ ,p](?:0|2[57]|5)|1 ?mm)|half pitch|swd|jtag|cortex|debug")
_ROUND_LED = re.compile(r"(?<![\dx×*,])(?<![\dx×*] )(?:[358]|10) ?mm(?! ?[x×*])|led d[358] 0mm")


def is_through_hole(
    *, designator: str = "", package: str = "", value: str = "", description: str = "", number: str = ""
) -> bool:
    """`package` is best given whole: KiCad's library names end in _THT or _SMD."""
    prose = [_RANGE.sub(" ", text[:300]) for text in (value, number, description)]
    footprint, words = in_words(package), in_words(package, *prose)
    if _SURFACE.search(words):
        return False
    if _SAID.search(footprint):
        return True
    if _is_surface_case(package):
        return False
    if _CASES.search(footprint) or _SERIES.search(footprint) or _PATTERNS.search(footprint):
        return True
    if _is_surface_case(description) or _is_surface_case(value):
        return False
    kind = kind_of(designator, package, value, description)
    if _SAID.search(words) or _SERIES.search(words) or (kind is not PartKind.SWITCH and _CASES.search(words)):
        return True
    # A symbol called "Header" or "LED 5mm" may have been given any footprint.
    telling = footprint if re.search(r"\d", footprint) else words
    if kind is PartKind.LED:
        return bool(_ROUND_LED.search(telling))
    return bool(_PIN_STRIP.search(telling)) and not _FINE_PITCH.search(words)


def _is_surface_case(text: str) -> bool:
    """A bare size or a can's diameter could be either."""
    case = parse_case(text)
    return bool(case and case.name and case.family is not Family.CAN)
