"""Whether a row shows that it is a component. Things that are none have too many names to list, so signs are sought."""

import re

from feeder_gui.importing.cell_texts.case_names import is_standard
from feeder_gui.importing.cell_texts.one_designator import is_usual, letters_of
from feeder_gui.importing.cell_texts.part_numbers import can_be_number, is_link, is_makers_number, is_rounded_by_excel
from feeder_gui.importing.cell_texts.values import has_digit, has_value, main_quantity, starts_with_quantity
from feeder_gui.importing.packages.part_kinds import PartKind, in_words, kind_of
from feeder_gui.importing.rows.belonging.features import mounting_said, names_a_shape
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.footprints.case_parser import parse_case
from feeder_gui.model.footprints.part_case import Family

_ELECTRONIC = ("R", "C", "L", "D", "Q", "U", "Y", "F", "FB", "SW", "K")  # kinds that no designer gives to a shape
# Letters that designers give to holes, shapes and links, which they name as if by a part number.
_HARDWARE = ("M", "H", "MP", "MT", "MK", "MECH", "SC", "SCREW", "ST", "G", "SYM", "SB", "JP", "PAD", "Z", "DRL")
_FITTINGS = re.compile(
    r"(?<![a-z])(?:stand ?offs?|spacers?|screws?(?! ?term)|nuts?|washers?|bolts?|bump(?:er|on)s?|feet|heat ?sinks?"
    r"|knobs?|enclosures?|brackets?|inserts?|adhesive|cables?(?= ;|$))(?![a-z])"
)
# A connector is often named for these, so they count only where no designator says what the row is.
_WIRED_THINGS = re.compile(
    r"(?<![a-z])(?:crimp\w*|(?:key|button|switch) ?caps?|caps? for(?=.*(?:button|switch))|power supply"
    r"|(?:^|(?<=; ))fans?|bearings?|stepper(?!.*driver)|(?:micro ?)?sd card(?= ;|$)"
    r"|3d ?print\w*|light ?pipes?|led strips?|stab(?:ili[sz]ers?)?"
    r"|(?:wire|housing|jumper)s?(?= ;|$)|conn(?: \w+)? housing|conn term\w* [^;]*awg|shorting|jumper shunt|shunt jumper"
    r"|programmer|debugger|solder(?:ing)? (?:paste|wire|iron|wick|tin|\d)\w*|flux|glue|epoxy|heat ?shrink\w*|fr ?4"
    r"|(?:bread|perf|proto|strip|vector|vero) ?boards?(?= ;|$))(?![a-z])"
)
# As shops describe what goes on a header and not on the board, whatever designator it was given.
_PUSHED_ON = re.compile(
    r"(?:^|; )(?:conn (?:shunt|jumper|(?:rcpt |plug )?h(?:ous|sg))|heat ?sink)"
    r"|short(?:ing)? jumper|jumper (?:shunt|cap)"
)
_SAID_TO_BE_NONE = re.compile(
    r"(?:part of|etched (?:in|on)|built into) (?:the )?(?:pcb|board)|no(?:t an?)? (?:real )?(?:part|component)\b(?! n)"
)
_SIGNAL = re.compile(r"[AD]?GND|V(?:CC|DD|SS|BAT|IN|OUT)|[+-]?\d+V\d?|M[IO]S[IO]|SC[KL]|SDA|[RT]XD?|RE?SE?T", re.I)
_PLUGGED_IN = re.compile(r"(?<![a-z])(?<!for )(?<!to )(?:motors?|servos?|battery|batteries)(?= ;|$)")
# These are also said of parts, as in "wire to board", and so count only where there is no part number.
_SHAPES = re.compile(
    r"(?<![a-z])(?:(?:solder|smd|test|wire)?pads?|mm ?holes?|(?<!mounting)(?<!through )(?<!thru )(?<!trough )holes?"
    r"|frame|foot|graphics?|artwork|outline|castellat\w+|(?:card|board|pcb) ?edge|fingers|cables?|wires?"
    r"|stickers?|^touch|direct solder)(?![a-z])"
)
_PAD = re.compile(r"(?<![a-z])(?<!exposed )(?<!thermal )(?<!long )pads?(?![a-z\d])|\d ?test ?points$")
_BRIDGED = re.compile(r"(?<![a-z])(?<!normally )(?:closed?|opened)(?![a-z])")  # said of a solder jumper
_ONLY_HOLES = re.compile(r"^(?:\d+ ?x? )?(?:(?:plated|solder|wire|bare|test) )?(?:holes?|pads?|vias)$")
_PROGRAMMING_PADS = re.compile("tc ?20[35]0|tag ?connect")  # the name is that of the cable that is held to them
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")  # as in SensorPad
_PART_WORDS = re.compile(
    r"head|hdr|male|conn|(?<![m\d])\d\d?x\d|socket|jst|molex|usb|sensor|display|oled|lcd|tft|encoder|button|switch"
    r"|term(?:inal|\b)|batt|holder|antenna|test ?point|(?:therm|var)istor"
    r"|(?<![a-z])(?:pins?|mic\w*|pot\w*|trim\w*|(?:resistor|capacitor|inductor|diode|led|transistor)s)(?![a-z])"
)
_BOUGHT_ANTENNA = re.compile(r"chip|ceramic|conn|sma|u ?fl|ipex|johanson|\d{4}")
# A size, a supply's voltage, a thread or a copy's number. Some scripts set no space between them and the words.
_TELLING_NOTHING = re.compile(r"[\dx×* ]+[cm]m|(?<![a-z\d])(?:\d+ ?v(?: ?[ad]c)?|(?:v|rev ?|m)?\d)(?![a-z\d])")
_ANY_FIGURE, _TYPE_FIGURES = re.compile(r"\d"), re.compile(r"\d{3}|\d[a-z]+\d")
_SOLDERED_ONLY = (  # kinds that nobody mounts on a panel or a cable
    PartKind.CAN, PartKind.BEAD, PartKind.INDUCTOR, PartKind.CRYSTAL, PartKind.DIODE, PartKind.TRANSISTOR,
    PartKind.CAPACITOR, PartKind.RESISTOR, PartKind.CIRCUIT,
)  # fmt: skip
_OF_WORDS = re.compile(r"(?<!\w)[^\W\d]{4,}(?!\w)")  # a type number alone is a chip's, and words may name anything
# In any language: a screw's thread and length, a length of wire, or a box that no feeder could hold.
_HARDWARE_SIZE = re.compile(
    r"(?<![\w.,])(?:[Mm][2-6](?:[.,]5)? ?[x×*] ?\d|\d+(?:[.,]\d+)? ?(?:cm|meters?|metres?)\b"
    r"|(?:[5-9]\d|\d{3})(?: ?[x×*] ?\d{2,3}){2}(?!\d))"
)
_NUMBERED = re.compile(r"[^\W\d]{1,10}\$?\d{1,4}[A-Za-z]?(?:$|[ *_.])")
_NO_CHIPS_FOOTPRINT = re.compile(r"(?:1 ?p(?:in)?|1x0?1|m[2-6])(?![a-z\d])")  # one pin, or a screw's thread
_IN_COPPER = re.compile(
    r"(?<![a-z])(?:(?:trace|pcb|printed|meander\w*) (?:antenna|coil|inductor)|(?:pcb|card|board) ?edge|edge ?card"
    r"|(?:pcb|footprint) only|non ?plated|usb(?: \w)? pcb|bus (?:isa|pc|at)"
    r"|cart(?:ridge)? (?:edge|fingers)|pogo pads?|touch (?:button|key|pad)|(?:nfc|rfid) (?:antenna|coil)|焊盘|焊接引出"
    r"|gold(?:en)? ?fingers?|via \d+|cap(?:acitive)? ?(?:touch|sense) ?(?:pad|button|slider|wheel))"
    r"(?![a-z])"
)
_AT_THE_EDGE = re.compile(r"(?<![a-z])(?:sma|jack|socket|connector|header)(?![a-z])")  # and no row of fingers
_ENDS_IN_A_PAD = re.compile(r"(?<!exposed)(?<!thermal)(?<!long)(?<!\d) pads?$|awg ?\d+ pad$")
_MOUNTING = re.compile(
    r"(?:(?:mount(?:ing)?|mtg|m\d) )+(?:screw|bolt|nut|stand ?off|spacer)|stand ?off|spacer|screw(?: m\d|$)"
)
_BARE_PAD = re.compile(r"(?:solder|smd|wire)? ?pads?(?![a-z])")


def may_be_no_part(identity: Identity, designator: str, library: str) -> bool:
    """Nothing shows that the row is a component, or its words speak of a shape or of hardware.

    `library` is that of the footprint, where the file gives it.
    """
    letters, usual = letters_of(designator), is_usual(designator) and "$" not in designator  # Eagle's for anything
    # Some tools fill the number's column with the name of the drawing.
    own_number = can_be_number(identity.number) and identity.trusted and not _SHAPES.search(in_words(identity.number))
    numbered = bool(identity.aliases) or own_number
    footprint = in_words(identity.package)
    if not numbered and _belies_its_letter(identity, letters, footprint, library):
        return True
    if usual and identity.kind in _ELECTRONIC and letters not in _HARDWARE:
        return False
    texts = _texts(identity)
    own = in_words(*texts)
    if _PUSHED_ON.search(own) or _SAID_TO_BE_NONE.search(own) or (not numbered and _is_bare_signal(identity)):
        return True
    unnumbered = designator.endswith("**") and not has_case(identity.package)  # as KiCad leaves what is on no schematic
    if not numbered and (unnumbered or _BRIDGED.search(in_words(identity.value))):
        return True
    if has_case(identity.package) or any(has_value(text) or is_standard(text) for text in texts[:2]):
        return False
    words = in_words(*texts, *(text for _, text in identity.details if not is_link(text)))
    lettered = usual and kind_of(designator) is not PartKind.UNKNOWN
    if designator and "antenna" in own and not numbered:
        return not _BOUGHT_ANTENNA.search(words)  # or else it is drawn in copper
    if _PROGRAMMING_PADS.search(own):
        return True
    drawn = _SHAPES.match(footprint.removeprefix("pin "))
    drawn = drawn or _PAD.search(in_words(_HUMP.sub(" ", identity.package)))
    if not designator and _PLUGGED_IN.search(own) and kind_of("", own) is PartKind.UNKNOWN:
        return True
    if (not lettered and _names_hardware(identity)) or (drawn and not numbered):
        return True
    if names_a_part(words) or has_value(identity.description):
        return False
    if _FITTINGS.search(own) or (not numbered and (letters in _HARDWARE or _SHAPES.search(own))):
        return True
    figures = _TYPE_FIGURES if "$" in designator else _ANY_FIGURE
    own_name = letters and re.fullmatch(rf"{letters}\d", identity.name, re.I)  # a drawing's, and no type
    typed = (
        (not own_name and figures.search(_TELLING_NOTHING.sub("", own)))
        or main_quantity(identity.value)
        or _has_number(identity)
    )
    return not (numbered or lettered or typed or (not own and is_makers_number(designator)))


def _is_bare_signal(identity: Identity) -> bool:
    """One signal needs no connector, unless a footprint shows one."""
    return bool(_SIGNAL.fullmatch(identity.value)) and not (identity.package or identity.device or identity.description)


def _belies_its_letter(identity: Identity, letters: str, footprint: str, library: str) -> bool:
    """A shape or hardware, whatever kind of part its designator suggests."""
    ends_in_a_pad = _ENDS_IN_A_PAD.search(footprint) and not has_case(identity.package)
    if (_BARE_PAD.match(footprint) or ends_in_a_pad) and not starts_with_quantity(identity.value):
        return True
    if _MOUNTING.match(footprint):
        return True
    if letters == "U" and _is_no_chip(identity, footprint):
        return True
    value = in_words(identity.value)
    # Such a part may be named for what it does, or carries.
    named_freely = "sw" in (letters.lower(), footprint[:2]) or _PART_WORDS.search(footprint)
    shaped = _ONLY_HOLES.search(value) or (names_a_shape(identity.value) and not named_freely)
    if shaped and not (has_case(identity.package) and identity.kind in _ELECTRONIC):
        return True
    return _is_in_copper(identity, library)


def _is_no_chip(identity: Identity, footprint: str) -> bool:
    """Some tools give the letter U to anything, as when Eagle's U$1 is renumbered."""
    if _NO_CHIPS_FOOTPRINT.match(footprint):
        return True
    if not has_digit(identity.number + identity.label) and _names_hardware(identity):
        return True
    drawn = identity.value in ("", identity.package) and _SHAPES.search(footprint)
    return bool(drawn) and not has_case(identity.package)


def _is_in_copper(identity: Identity, library: str) -> bool:
    """A module's description may speak of its own antenna, so only a connector's counts."""
    words = in_words(identity.value, identity.package, identity.description if identity.kind == "J" else "")
    noted = in_words(*(text for _, text in identity.details if text.count(" ") == 1))
    return bool(_IN_COPPER.search(f"{words} ; {in_words(library)} ; {noted}")) and (
        "finger" in words or not _AT_THE_EDGE.search(words)
    )


def may_be_off_board(identity: Identity, designator: str) -> bool:
    """No designator, footprint or kind ties it to the board. A switch, a socket or a module may as well be wired."""
    if _is_on_the_board(identity, designator) or _is_soldered(identity):
        return False
    words = in_words(*_texts(identity))
    return bool(designator or _OF_WORDS.search(words)) or names_a_part(words)


def names_a_part(words: str) -> bool:
    return bool(_PART_WORDS.search(words)) or kind_of("", words) is not PartKind.UNKNOWN


def _is_soldered(identity: Identity) -> bool:
    """Its case, value or kind is that of a part which goes nowhere but on a board."""
    words = in_words(*(texts := _texts(identity)))
    if any(kind.words.search(words) for kind in _SOLDERED_ONLY) or mounting_said(words) is False:
        return True
    return any(is_standard(text) or (starts_with_quantity(text) and has_value(text)) for text in texts)


def names_accessory(identity: Identity, designator: str) -> bool:
    return not _is_on_the_board(identity, designator) and _names_hardware(identity)


def _texts(identity: Identity) -> tuple[str, ...]:
    return identity.number, identity.value, identity.device, identity.package, identity.description


def _names_hardware(identity: Identity) -> bool:
    unnamed = not (identity.value or identity.device or identity.description)
    texts = (*_texts(identity), *(text for _, text in identity.details if unnamed and not is_link(text)))
    words = in_words(*texts)
    sized = any(_HARDWARE_SIZE.search(text[:300]) for text in texts)
    return sized or bool(_FITTINGS.search(words) or _WIRED_THINGS.search(words))


def _is_on_the_board(identity: Identity, designator: str) -> bool:
    """It has a designator as CAD tools give them, or a word for one and a footprint's name, or a known case."""
    drawn = _NUMBERED.match(designator) or (designator and identity.package and " " not in identity.package)
    return bool(drawn) or has_case(identity.package)


def _has_number(identity: Identity) -> bool:
    return any(is_makers_number(text) or is_rounded_by_excel(text) or has_value(text) for _, text in identity.details)


def has_case(package: str) -> bool:
    """A size alone is no case: holes and logos have one too."""
    return is_standard(package) or ((case := parse_case(package)) is not None and case.family is not Family.OTHER)
