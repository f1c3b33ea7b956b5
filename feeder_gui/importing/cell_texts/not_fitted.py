"""The ways in which a file says that a part is not to be fitted."""

import re

from feeder_gui.importing.cell_texts.one_designator import PASSIVE

_CLEAR = re.compile(
    r"(?<![^\W_])(?:dn[pimf]|d\.n\.[pimf]\.?|(?:do[ _-]?not?|don'?t)[ _-]?(?:pop(?:ulate)?|place|fit|mount|install"
    r"|insert|stuff|load|assemble|solder)|(?:not[ _-]?(?:to be )?|un|de)(?:fitted|populated|mounted|installed|placed"
    r"|stuffed|assembled)|not?[ _-]?(?:stuff|fit|mount|place|populate|install|assemble|solder)(?:t?e?d)?"
    r"|excluded from (?:bom|board)"
    r"|(?:nicht[ _]|un)best(?:ü|ue|u)ck(?:t|en)|non[ _-](?:mont|c[aâ]bl|[ée]quip)[ée]e?s?|ne pas (?:monter|c[aâ]bler)"
    r"|(?:no|non|n[aã]o|sin)[ _-](?:se )?(?:mont|instal|install|coloc|pobl)(?:ar|are|a|ad[oa]s?|at[oaie])"
    r"|не[ _]?(?:устан|став|монтир|запаив|паять)\w*"
    # These are also the words of datasheets: "no load current", "no-pop amplifier".
    r"|(?:no[ _-]?(?:pop|load)|not[ _-]loaded)(?![ _-]+[^\W\d]{3}))(?![^\W_])"
    r"|不贴|不焊|空贴|不装|不安装|不上件|不貼|[未非不]実装|実装しない|実装不要|未搭載|미삽|미실장|미장착",
    re.I,
)
_CONDITION = re.compile(
    r"\b(?:if|when|unless|for|except|or|optional|may|can|wenn|falls|si|sauf|se|если|variant|was)\b|\?", re.I
)
_DOUBTFUL = re.compile(
    r"\b(?:^option|option(?:al|nel|ale)|opcional|опционально|omit(?:ted)?"
    r"|not (?:(?:currently )?used?|needed|required)|unused|removed?"
    r"|wire link|(?:replace|bridge)d? with (?:a )?(?:wire|solder)|alternative to|(?:version|variant) only"
    r"|no longer (?:used|needed)|(?:replaced|superseded) by"
    r"|^(?:skip|spare|later|empty)$|place ?holder|(?:fit|populate|use|mount) either|entweder"
    r"|(?:prototypes?|debug(?:ging)?|test(?:ing)?|development) only"
    r"|deleted?|le(?:ave|ft)(?: th\w+| it)? (?:off|out|open|empty)|no bom"
    r"|alt(?:\.|ernat\w+) ?footprint|entfällt|only (?:fit|populate|solder|for|if|on)|(?:fit|populate) only)\b"
    r"|可选|选装|预留|オプション|옵션",
    re.I,
)
# Short marks, which have other meanings too. Beside a value they count only in capitals, in brackets or with dots.
_SHORT = r"(N\.?[FICMPAUSL]\.?|N/[FICMPAU]|[nN][./] ?[bcfimp]\.?|DN[SLAU]|(?<=[(\[])n[cfimp](?=[)\]]))"
_SHORT_FORMS = (
    re.compile(rf"[(\[*]*{_SHORT}[)\]*]*$"),
    re.compile(rf"[(\[]?{_SHORT}(?:[)\]]|[ _/(,:]|-(?=\d+[.\d]*[kKRMunp]))"),
    re.compile(rf".*[ _/(\[,-]{_SHORT}[)\]]?$"),
)
# A few words that start by denying something, in a cell that may be about whether the part is there.
_DENIAL = re.compile(
    r"(?!.*(?:subst|alt|prefer|critical|polar|stock|match|spec|lcsc|jlc|avail|applic|known|found|recomm|rohs|clean"
    r"|descr))"
    r"(?:(?:not?|non|não|nicht|kein\w*|niet|nie|ne|nem|nu|ikke|inte|ej|ohne|sans|sin|senza|bez|ei|älä|не|нет|без"
    r"|μην?|δεν|không|tidak|jangan) [^\W\d]+(?: [^\W\d]+){0,2}|[未不非][^\W\d]{1,4})[.!]?",
    re.I,
)
# The endings and the commonest words of English remarks on parts.
_ENGLISH = re.compile(
    r"(?:ing|tion|ed|ly|ive|able|ance|ght|ck|age|ity|[^aeiou]ors?|ers?|ic|[nicsp]t|al|[cgr]e|[rt]y|w)\b|th|wh|sh\b|ea"
    r"|\b(?:an?|and|any|or|do|is|of|on|in|to|for|by|at|as|see|use|same|new|old|ok|low|high|hand|only|top|bottom|left"
    r"|side|pull|up|down|power|input|output|reset|boot|status|main|test|debug|bypass|bulk|sense|load|bias|gain"
    r"|male|female|pin|green|blue|yellow|black|orange|part|value|type|size|small|large|signal|supply|ground)s?\b",
    re.I,
)
_NO_PIECE = re.compile(r"(open|empty)|.* \((open|empty)\)", re.I)
_SURE = {"NC", "NF", "NI", "NM", "NP", "NB", "DNS", "DNL", "DNA", "DNU"}
_SWITCHES = {"SW", "K", "RL", "RLY", "SJ"}  # on which NC is "normally closed"
_YES = {"yes", "y", "true", "1", "x", "ja", "j", "wahr", "oui", "o", "vrai", "si", "sí", "sì", "sim", "да", "+"}
_YES |= {"是", "有", "はい", "예", "○", "〇", "●", "✓", "✔", "☑"}
_NO = {"no", "n", "false", "0", "nein", "falsch", "non", "faux", "não", "nao", "нет", "否", "無", "いいえ", "아니오"}
_NO |= {"×", "✗", "✘", "☐"}
_FITTED = re.compile(
    r"fit|fitted|pop|(?:populat|plac|assembl)ed?|(?:mount|install|stuff|load)(?:ed)?|bestückt|monté|monta[dt]o|実装|贴",
    re.I,
)


def clear_mark(text: str) -> str:
    """DNP, "do not fit" and the like, anywhere in the text."""
    match = _CLEAR.search(text)
    return match[0] if match else ""


def is_datasheet_word(mark: str) -> bool:
    """As in "stable at no load"."""
    return bool(re.fullmatch(r"no[ -](?:pop|load)", mark, re.I))


def is_conditional(text: str) -> bool:
    """As in "DNP if U3 is fitted"."""
    return bool(_CONDITION.search(text))


def is_doubtful(text: str) -> bool:
    """As "optional" is."""
    return bool(_DOUBTFUL.search(text) or _DENIAL.fullmatch(text))


def is_strange(note: str) -> bool:
    """A few words that do not look like English, and so could say anything. Capitals alone are a signal's name."""
    words = re.fullmatch(r"[^\W\d_]{2}[^\d_\s]*(?: [^\d_\s]+){0,2}", note)
    if not words or len(note) > (8 if re.search("[\u3040-\u9fff]", note) else 30):  # a sentence, in any script
        return False
    return not (note.isascii() and (_ENGLISH.search(note) or (note.isupper() and len(note) < 7)))


def short_mark(value: str, kind: str = "") -> str:
    """NF, NI, NC and the like, as a value or at an end of one. `kind` is that of the part."""
    if kind in PASSIVE and (word := _NO_PIECE.fullmatch(value)):
        return word[1] or word[2]
    for form, pattern in enumerate(_SHORT_FORMS):
        if not (match := pattern.match(value.upper() if len(value) < 4 and value != "nF" else value)):
            continue
        mark = re.sub("[./ ]", "", match[1]).upper()
        nanofarads = mark == "NF" and re.fullmatch(r"(?:.*\s)?[\d.,]+[ _-]NF", value)
        not_polarised = mark == "NP" and form == 2 and kind == "C" and not re.search(r"\d ?[pn]F?\b", value)
        not_applicable = (mark in ("NA", "NS") and form == 0 and value[0] != "[") or (
            mark == "NL" and kind not in PASSIVE
        )
        normally_closed = mark == "NC" and kind in _SWITCHES
        return "" if nanofarads or not_polarised or not_applicable or normally_closed else match[1]
    return ""


def is_sure(mark: str) -> bool:
    """Whether a short mark has no other usual meaning."""
    return re.sub("[./ ]", "", mark).upper() in _SURE


def is_faint(mark: str) -> bool:
    """NS is "not stuffed" to some, and "not supplied" to others."""
    return mark.upper() == "NS"


def is_mark(cell: str) -> bool:
    """The cell says "not fitted" and no more."""
    mark = (clear_mark(cell) or short_mark(cell)) if len(cell) < 30 else ""
    return bool(mark) and len(mark) == len(cell.strip("()[]*!"))


def speaks_of_a_mark(note: str) -> bool:
    """In any of its words."""
    return bool(clear_mark(note)) or any(map(is_mark, re.findall(r"\b[A-Z]{2,3}\b", note)))


def answer(cell: str) -> bool | None:
    """None where the cell is neither yes nor no."""
    word = cell.casefold()
    return True if word in _YES else False if word in _NO else None


def says_fitted(cell: str) -> bool:
    return bool(_FITTED.fullmatch(cell))
