"""What a heading suggests that its column holds."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from feeder_gui.importing.cell_texts.not_fitted import clear_mark
from feeder_gui.importing.columns.heading_words import HEADINGS
from feeder_gui.importing.columns.roles import Role
from feeder_gui.model.schema.catalogue import PART_FIELDS

HEADER_SEARCH_ROWS = 100
FAR_SEARCH_ROWS = 1_000  # for plain headings under a long text, where those rows have none
_LONGEST_HEADING = 80
_LONG_WORD = 8  # letters. A shorter word is often one letter from another
_MAY_BE_MISSPELT = (Role.DESIGNATORS, Role.QUANTITY, Role.DESCRIPTION, Role.PACKAGE)

_ONE_BOARD = re.compile(
    r"(?:per|pro|par|por|/|\b1) ?(?:board|pcb|unit|platine|carte|placa|плат)|[单每一1]\w?[板台枚]", re.I
)
_DATUM = re.compile(r"\W*(?:\d|[A-Z]{1,2}\d)")
_COUNTED = "(qty|quantity|pcs|pieces|parts|components|count|number|no|usage|placements|stuck|stk|menge|anzahl|qte)"
_SUPPLIERS = "lcsc|jlc|jlcpcb|digikey|dk|mouser|farnell|newark|rs|arrow|tme|reichelt|supplier|vendor|distributor|dist"
_NUMBERED = "(parts?|pn|no|nr|num|number|order|code|sku|ref)"
# Headings too various to list, tried in this order on what is left of them once they are reduced.
_PATTERNS: dict[str, re.Pattern[str]] = {
    Role.UNUSED: re.compile(
        "price|cost|subtotal|stock(?!no|code|name|desc)|avail|onhand|leadtime|lifecycle|uuid|tstamp|sheet(name|file|path)"
        "|owned$|^spares?$|^revision(state|status)|simulat|^spice|^sim(pins|device|params|type|name|library|enable)"
        "|^(order|min|minimum|spare|extra|purchase|buy)[a-z]*(qty|quantity)|^moq"
        "|(qty|quantity)(to)?(order|buy|bought|purchase)"
    ),
    Role.DETAIL: re.compile("^alt(?!ium)|altern|subst|second|url|link|rohs|(mpn|pn|number|no)[2-9]$|^(mpn|pn)1$"),
    Role.SUPPLIER_NUMBER: re.compile(f"^(?:({_SUPPLIERS})1?{_NUMBERED}*1?|{_NUMBERED}+({_SUPPLIERS}))$"),
    Role.NUMBER: re.compile(
        r"^mpn|mpn1?$|^(manu[a-z]*|mf[a-z]*|man)1?(part|pn|no|nr|num|number|code|ref)+1?$|part(number|no)1?$"
    ),
    Role.NOT_FITTED: re.compile(
        "^exclude.*(bom|board|assembly)|^(dn[pif]|not(fitted|populated|mounted))(ref|desig|parts?$|list$)"
    ),
    Role.DESIGNATORS: re.compile("designator|^ref(erence)?des(?!cr)"),
    Role.REFERENCE: re.compile("^ref(erence)?(no|nr|num|number)s?$"),
    Role.REEL_SIZE: re.compile(f"^{_COUNTED}(per|on|pro|par)?(reel|rolle|bobine)$|^reel(count|pcs|pieces|capacity)$"),
    "attrition_percent": re.compile("^(attrition|scrap|loss|waste)(rate|percent|qty|quantity|pcs|pieces)"),
    Role.QUANTITY: re.compile(
        f"^{_COUNTED}(per|pro|je|par)?(board|pcba?|assembly|platine|carte)$"
        "|^(qty|quantity|menge|anzahl|quantit[ea]|cantidad|quantidade|количество)|(qty|quantity|anzahl|数量)$"
        "|^[a-z]{1,8}per(board|pcb)$|^(no|number|amount)(needed|required|reqd)$|(qty|quantity)(per)?(board|pcba?|unit|device|system|assembly|kit)$"
    ),
    Role.PACKAGE: re.compile("footprints?$"),
}


def reduced(heading: str) -> str:
    """Without case, accents, units or punctuation: "Center-X(mm)" and "center x" are one heading."""
    text = unicodedata.normalize("NFKD", heading.casefold())
    text = re.sub(r"[(\[][^()\[\]]*[)\]]", "", text).strip() or text
    return re.sub(r"[\W_]+", "", re.sub(r"#$|(?<=.)#|n[°º]|№", "no", text))


def _known_headings() -> dict[str, tuple[str, int]]:
    listed = [(role, heading.strip()) for role, text in HEADINGS.items() for heading in text.split(",")]
    listed += [(name, heading) for name, field in PART_FIELDS.items() for heading in (field.heading, name)]
    known: dict[str, tuple[str, int]] = {}
    for rank, (role, heading) in enumerate(listed):
        known.setdefault(reduced(heading), (role, rank))
    return known


_KNOWN = _known_headings()
_LAST = 10_000


def is_listed(heading: str) -> bool:
    return reduced(heading[:_LONGEST_HEADING]) in _KNOWN


def role_of(heading: str) -> str:
    return _look_up(heading)[0] if len(heading) <= _LONGEST_HEADING else ""


def rank_of(heading: str) -> int:
    return _look_up(heading[:_LONGEST_HEADING])[1]


def says_per_board(heading: str) -> bool:
    """Those headings are listed before the plain "Quantity"."""
    listed = rank_of(heading) < rank_of("quantity")
    return role_of(heading) == Role.QUANTITY and (listed or bool(_ONE_BOARD.search(heading)))


def header_score(cells: Sequence[str]) -> int:
    """0 for a row that is no row of headings. Each role counts 4, and what headings seldom hold counts against."""
    roles = {role_of(cell) for cell in cells} - {""}
    filled = [cell for cell in cells if cell.strip()] if len(roles) > 1 else []
    if len(roles) < 2 or (len(roles) < 4 and 3 * sum(bool(_DATUM.match(cell)) for cell in filled) > len(filled)):
        return 0  # a row of parts, among whose cells are words such as DNP and LED
    if len(roles) == 2 and len(filled[0]) > _LONGEST_HEADING:
        return 0  # a line of a printed list, cut at the commas of its description
    numbers = sum(cell.strip().replace(".", "").isdigit() for cell in cells)
    labels = sum(cell.rstrip().endswith((":", "：")) for cell in cells)  # "Quantity: 5" in a title block
    return max(1, 4 * len(roles) - 3 * min(numbers, 2) - min(labels, 2))


@lru_cache(maxsize=4096)
def _look_up(heading: str) -> tuple[str, int]:
    if re.search("[$€£¥￥₽]", heading) and not re.search(r'[\d"]', heading):
        return Role.UNUSED, _LAST
    key = reduced(heading)
    # A heading in two languages, such as "位号 Designator", is known by either half.
    halves = [re.sub("[^a-z0-9]", "", key), re.sub("[a-z0-9]", "", key)] if not key.isascii() else []
    for candidate in (key, *halves, re.sub("(?<=[xyh])(mm|mils?|inch|in)$", "", key)):
        if candidate in _KNOWN:
            return _KNOWN[candidate]
    role = next((role for role, pattern in _PATTERNS.items() if pattern.search(key)), "")
    marks = len(heading.split()) < 4 and (mark := clear_mark(heading)) and heading.rstrip("?: ").endswith(mark)
    return role or (Role.NOT_FITTED if marks else "") or _by_halves(heading) or _misspelt(key), _LAST


def _misspelt(key: str) -> str:
    """One letter is missing, spare, wrong or out of place, in a long heading."""
    found = {_long_headings().get(form, "") for form in _with_a_letter_less(key)} - {""}
    return found.pop() if len(found) == 1 else ""


@lru_cache(maxsize=1)
def _long_headings() -> dict[str, str]:
    """Only single words: "Part no 2" is no slip."""
    words = ((role, word.strip()) for role in _MAY_BE_MISSPELT for word in HEADINGS[role].split(","))
    long = ((role, reduced(word)) for role, word in words if word.isalpha() and len(word) >= _LONG_WORD)
    return {form: role for role, key in long for form in _with_a_letter_less(key)}


def _with_a_letter_less(key: str) -> list[str]:
    """And whole."""
    return [key[:at] + key[at + 1 :] for at in range(len(key) + 1)] if key.isalpha() else []


def _by_halves(heading: str) -> str:
    """Of "Part ID / Reference". A quantity's other half may be its unit, so that is not tried."""
    roles = {_KNOWN.get(reduced(half), ("", 0))[0] for half in heading.split("/")} if "/" in heading else set()
    return next((role for role in (Role.DESIGNATORS, Role.REFERENCE, Role.PACKAGE) if role in roles), "")
