"""What kind of part a row is, and the cautious reel that goes with it: a wide tape, and few pieces."""

import re
from enum import Enum
from typing import NamedTuple

from feeder_gui.importing.cell_texts.one_designator import letters_of


class Reel(NamedTuple):
    tape_mm: int
    pieces: int


class PartKind(Enum):
    """Each has its reel, its designators' letters, and the words that name it."""

    # fmt: off
    MODULE = Reel(44, 250), "MOD A", "module|modul|wroom|wrover|shield can|battery holder|rj ?45|dimm|модуль|模块"
    WIDE_CONNECTOR = Reel(32, 250), "", r"hdmi|(?:micro ?|u)sd|sd ?card|sim|m 2|pcie|sfp|[2-9]\d ?(?:pins?|pos)"
    BULKY = Reel(32, 250), "K RL RLY T TR BT BAT BZ LS SP SPK BUZZER", "relay|relais|transformer|buzzer|speaker|реле"
    CONNECTOR = (Reel(24, 500), "J P CN CON CONN JP USB XP XS XL SV FPC H HDR ANT",
                 "conn|connector|socket|header|receptacle|jack|usb|fpc|ffc|buchse|stecker|разъем|连接器")
    SWITCH = Reel(16, 1000), "S SW SB SA BTN KEY", "switch|button|tactile|taster|кнопка|开关"
    CAN = Reel(24, 500), "", "electrolytic|elec|elko|alum|aluminum|aluminium|电解"
    BEAD = Reel(8, 3000), "FB FL BEAD", "ferrite|bead|磁珠"
    INDUCTOR = Reel(12, 1000), "L", r"inductor|choke|ind|drossel|indut+ore?|дроссель|电感|\d[\d ]{0,5}[nuµμm]h"
    CRYSTAL = Reel(12, 1000), "Y X XT XTAL OSC ZQ BQ QZ", "cr[yi]stal|xtal|oscillator|resonator|quarz|quartz|晶振"
    FUSE = Reel(12, 1000), "F FU PTC", "fuse|polyfuse|ptc|保险丝"
    LED = Reel(8, 2000), "LED HL DS LD", "led|светодиод"
    DIODE = (Reel(12, 2000), "D ZD DZ Z VD CR TVS ESD",
             r"1n\d{3,4}\w*|diod[eo]|zener|schottky|tvs|диод|二极管|ダイオード|다이오드")
    TRANSISTOR = Reel(8, 3000), "Q VT", "transistore?|mosfet|npn|pnp|транзистор|三极管|トランジスタ|트랜지스터"
    CAPACITOR = (Reel(8, 2000), "C", r"cap|capacitor|[ck]ondensa[td](?:ore?|eur)|конденсатор|电容|コンデンサ|커패시터"
                 r"|[\d ]{1,6}[pnuµμ]f")
    RESISTOR = (Reel(8, 4000), "R RN RA RP RT", r"res|resistor|widerstand|r[ée]sist(?:ance|[eê]ncia|enza)|резистор"
                r"|电阻|抵抗|저항|[\d ]{1,6}[km]?(?:ohms?|ω)|^\d[\d ]{0,4}[kr]\d?(?= |$)")
    CIRCUIT = (Reel(16, 1000), "U IC DA DD VR", "ic|mcu|regulator|mi[ck]rocontroller|op ?amp|ldo|eeprom|comparator"
               "|multiplexer|opto ?coupler|shift register|микросхема|芯片")
    UNKNOWN = Reel(16, 500), "", "(?!)"
    # fmt: on

    def __init__(self, reel: Reel, letters: str, words: str) -> None:
        self.reel, self.letters = reel, letters.split()
        self.words = re.compile(rf"(?<![a-zа-я])(?:{words})(?![a-zа-я])")


_BY_LETTERS = {letters: kind for kind in PartKind for letters in kind.letters}
# Words may make a part a larger one of its designator's kind. They cannot make R1, "USB pull-up", a connector.
_NARROWER = {
    PartKind.CONNECTOR: (PartKind.MODULE, PartKind.WIDE_CONNECTOR),
    PartKind.CIRCUIT: (PartKind.MODULE,),
    PartKind.CRYSTAL: (PartKind.MODULE, PartKind.WIDE_CONNECTOR, PartKind.CONNECTOR),  # X is both
    PartKind.BULKY: (PartKind.TRANSISTOR,),  # and so is T
    PartKind.CAPACITOR: (PartKind.CAN,),
    PartKind.INDUCTOR: (PartKind.BEAD,),
    PartKind.DIODE: (PartKind.LED,),
}


def in_words(*texts: str) -> str:
    """In small letters, with a space for each mark that CAD libraries put between words."""
    return " ; ".join(re.sub(r"[\s_.:-]+", " ", text[:300]).casefold() for text in texts if text)


def kind_of(designator: str, *texts: str) -> PartKind:
    usual = _BY_LETTERS.get(letters_of(designator), PartKind.UNKNOWN)
    choices = tuple(PartKind) if usual is PartKind.UNKNOWN else _NARROWER.get(usual, ())
    words = in_words(*texts) if choices else ""
    return next((kind for kind in choices if kind.words.search(words)), usual)
