"""Rows that are no part, and parts that no placement machine takes."""

import re

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.not_fitted import answer
from feeder_gui.importing.cell_texts.one_designator import letters_of
from feeder_gui.importing.cell_texts.part_numbers import is_makers_number
from feeder_gui.importing.cell_texts.values import has_digit
from feeder_gui.importing.packages.part_kinds import PartKind, kind_of
from feeder_gui.importing.packages.through_hole import is_through_hole
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity

# By how a value or package begins: a connector's name may well end in "MountingHoles".
_FEATURES = {
    "Fiducial": r".*fiduc|fid(?:\b|\d)|feducial|ref(?:erence)? ?(?:point|mark)"
    r"|passermarke|mire\b|mark(?:\b|\d)|基准点|光学点|mark点",
    "Test pad": r"test ?(?:point|pad|punkt)|tp(?! \d{4})(?:\b|\d{1,3}(?:mm|mil|r|sq)?\b|tp|pad|b[12])"
    r"|pogo ?pad|probe ?pad|point de test|messpunkt|测试点",
    "Hole": r"(?:mount(?:ing)?|mtg|mnt|tooling|screw|drill|m\d(?: \d)?) ?(?:hole|pad)|mount m\d"
    r"|(?!.*t(?:hr|rough))(?:.*[^ ] ?)?(?<!w)(?<!no)(?<!no )hole$|\d[\d ]*mm ?hole|n?pth hole|npth\b|hole\b"
    r"|bohrung|trou\b|.*(?:安装|定位|螺丝)孔",
    "Logo": r"(?:.*[^a-z])?logos?(?![a-z])|oshw\b|(?:ce|weee|esd|rohs) (?:symbol|mark)|(?:\w+ )?sign\b|kibuzzard"
    r"|creative commons|cc (?:by|licen)",
    "Drawing frame": r"schematic frame|frame (?:a\d|letter|ledger|tabloid)|(?:din ?)?a[345] ?[lp] loc|dina\d",
    "Solder jumper": r"solder ?(?:jumper|bridge|connection|blob)|sj(?:\dw)?\d?\b(?! ?\d{2})"
    r"|smt jumper|jumper (?:smt|pad)|lötbrücke",
    "Copper feature": r"(?:.* )?(?:net|gnd|ground) ?tie\b|spark ?gap|solder ?wire|wire ?pad|mouse ?bite|tag ?connect"
    r"|copper ?(?:fill|pour)|(?:via|pad|txt|img) ?\d*$|\d,\d\d?/\d,\d$|smd\d,\d\d \d,\d\d$",
}
_PATTERNS = {reason: re.compile(pattern, re.I) for reason, pattern in _FEATURES.items()}
_BY_LETTERS = {
    "FID": "Fiducial",
    "MH": "Hole",
    "MTG": "Hole",
    "HOLE": "Hole",
    "LOGO": "Logo",
    "FD": "Fiducial",
    "FRAME": "Drawing frame",
    "SJ": "Solder jumper",
    "NT": "Copper feature",
}
_NO_PARTS_NAME = re.compile(r"mount(?:ing)? ?hole|fiducial", re.I)
_ACTIVE = ("U", "Q", "R", "C", "D", "L", "SW", "Y")
_BOUGHT = re.compile(
    r"keystone|loop|tht(?! ?pad)|profile|mini|compact|hook|turret|clip|\b50[012]\d\b|stand ?off|nut", re.I
)
_PIN_ROWS = re.compile(r"(?<![\d.])(?:1x0?[2-9]|[12]x[1-9]\d|2x0?[1-9])(?![\d.]|mm)", re.I)  # Header_1x06
_THREAD = re.compile(r"M[2-6](?: 5)?")  # on a diode, it is the type
_PRODUCT = re.compile(
    r"[A-Z]{1,4}-?\d{4}[\w-]*|[A-Z]{2,4}-\d{3}[A-Z]+"
)  # a value that is a maker's number, which no signal's name is
# By the whole name, or by its first words: a "PCB antenna" is a part.
_BOARD = (
    "pcba?|pwb|(?:printed )?circuit board|leiterplatte|platine|circuit imprimé"
    "|плата печатная|печатная плата|基板|印制板"
)
_ACCESSORY = re.compile(
    rf"(?:(?:[^\W\d]+ ){{0,2}}(?:{_BOARD})$|(?:(?:bare|blank|main|raw) )?(?:{_BOARD})"
    r"|box|carton|enclosure|pouch|bag|label|packaging|stencil|case$|board$|(?:\w+ ){0,2}(?:cable|kabel)$"
    r"|(?:m[\d ]+(?:x ?\d+ ?(?:mm )?)?)?(?:screw|washer|bolt|nut)s?)\b"
    r"(?! ?(?:term|head|conn|ant|mount|relay|socket|switch|fuse|jack|pin|trans|buzz))",
    re.I,
)
_ANY_BOARD, _FOR_A_BOARD = re.compile(_BOARD, re.I), re.compile(rf".+ (?:{_BOARD})", re.I)
# As in "screw-in banana jack", but not "USB connector cable".
_PART_AFTER_ALL = re.compile(
    r"\b(?:jack|conn|connector|socket|header|terminal|switch|button(?!s)|relay)s?\b(?!.*cable)", re.I
)
_THROUGH = re.compile(
    r"(?<![a-z])(?:p?th[td]?|t/h|dip|th?r(?:u|ough)[ -]?holes?|leaded)(?![a-z])|[直插]|挿入"
    r"|bedrahtet|traversant|pass?ante|(?<!без)выводн",
    re.I,
)
_SURFACE = re.compile(r"(?<![a-z])(?:sm[dt]?|cms|surface[ -]?mount)(?![a-z])|贴片", re.I)

TEST_PAD, ACCESSORY = "Test pad", "Not a board part"
SHAPE_REASONS = frozenset(_FEATURES)
FEATURE_REASONS = SHAPE_REASONS | {ACCESSORY}


def feature_reason(identity: Identity, designator: str) -> str:
    """Why the row is only a shape on the board. Empty for a real part, as anything with a part number is."""
    numbered = has_digit(identity.number) and (identity.trusted or is_makers_number(identity.number))
    if (numbered or (identity.number and identity.aliases)) and not _NO_PARTS_NAME.match(_spaced(identity.number)):
        return ""
    texts = [_spaced(text) for text in (identity.package, identity.number, identity.value, identity.device)]
    bought = _BOUGHT.search(" ".join(texts)) or _PRODUCT.fullmatch(identity.value[:40])
    if bought and not any(_PATTERNS[shape].match(texts[0]) for shape in ("Fiducial", "Logo")):
        return ""
    letters = letters_of(designator)
    drawn_as_a_part = identity.kind in _ACTIVE or is_standard(identity.package) or _PIN_ROWS.search(identity.package)
    if identity.package and "$" not in designator and drawn_as_a_part:
        texts = [
            texts[0],
            *filter(_NO_PARTS_NAME.match, texts[2:3]),
        ]  # TP4056 is a charger, and an LED may be called LOGO
    elif not identity.package:
        others = () if identity.kind in _ACTIVE else (identity.description, *(text for _, text in identity.details))
        texts += [_spaced(identity.label or designator), *(_spaced(text) for text in others if text.count(" ") == 1)]
        texts += filter(_NO_PARTS_NAME.match, map(_spaced, others))
    if identity.kind not in _ACTIVE and designator and any(map(_THREAD.fullmatch, texts)):
        return "Hole"
    found = (reason for reason, pattern in _PATTERNS.items() if any(map(pattern.match, texts)))
    reason = next(found, _BY_LETTERS.get(letters, ""))
    pinned = is_standard(identity.package) or "header" in f"{identity.package} {identity.description}".casefold()
    return "" if reason == TEST_PAD and letters == "TP" and pinned else reason  # so it is asked


def names_a_shape(text: str) -> bool:
    return any(pattern.match(_spaced(text)) for pattern in _PATTERNS.values())


def may_be_pad(identity: Identity, designator: str) -> bool:
    return letters_of(designator) == "TP" and not (
        identity.number
        or (designator == "TP" and _PIN_ROWS.search(identity.package))
        or _BOUGHT.search(f"{identity.package} {identity.label}")
        or _PRODUCT.fullmatch(identity.value[:40])
    )


def is_accessory(entry: Entry, listing: str) -> bool:
    """The bare board, or what it is screwed or packed into. Three of "SMA PCB" are parts for a board."""
    identity, several = entry.identity, (entry.quantity or 0) > 1
    texts = map(_spaced, (identity.number, identity.value, identity.device, identity.description, listing))
    return any(
        _ACCESSORY.match(text) and not _PART_AFTER_ALL.search(text) and not (several and _is_for_a_board(text))
        for text in texts
    )


def _is_for_a_board(text: str) -> bool:
    return bool(_FOR_A_BOARD.fullmatch(text)) and (is_standard(text) or kind_of("", text) is not PartKind.UNKNOWN)


def is_bare_board(identity: Identity) -> bool:
    return bool(_ANY_BOARD.search(_spaced(f"{identity.kind} {identity.name} {identity.description}")))


def mounting_said(text: str) -> bool | None:
    """Whether a cell or a section's heading says through-hole. None where it does not say."""
    through, surface = bool(_THROUGH.search(text)), bool(_SURFACE.search(text))
    return None if through == surface else through


def looks_through_hole(identity: Identity, designator: str, footprint: str, mounting: str) -> bool:
    """`mounting` is the cell of a column that says so, which outranks the look of the package."""
    if mounting == "2" or answer(mounting) is not None:
        return not answer(mounting)
    if (said := mounting_said(mounting[:100])) is not None:
        return said
    description = f"{identity.device} {identity.description}".strip()
    return is_through_hole(
        designator=designator, package=footprint, value=identity.value, description=description, number=identity.number
    )


def _spaced(text: str) -> str:
    return re.sub(r"[_.-]+", " ", text[:200])
