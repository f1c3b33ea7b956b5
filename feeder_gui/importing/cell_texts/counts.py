"""Counts in a table's cells, which may carry a unit: "2 pcs", "x2", "5k", "2.4E+01"."""

import re
from decimal import Decimal

from feeder_gui.model.schema.number_text import read_count

PIECES = (
    r"pcs?|pieces?|pièces?|ea|each|off|units?|stk?|stück|stuks?|uds?|pzas?|piezas?|pz|pezzi|un|pçs?|szt|kpl|шт"
    r"|[个颗只片個本枚개]"
)
_UNIT = re.compile(rf"^[x×] ?|(?<=\d) ?(?:[x×]|{PIECES})\.?$|^'", re.I)
_NEEDED = re.compile(r"(\d{1,3}(?: ?\+ ?\d{1,3}){0,9})(?: ?/ ?\d{1,4})?(?: ?\([^()]{0,30}\))?")
is_price = re.compile(r"(?:[$€£¥￥₽]|R\$|Rp|USD|EUR) ?[\d.,]+|[\d., ]+(?:[$€£¥₽円元원]|USD|EUR|руб\.?|zł|kr)").fullmatch


def without_unit(cell: str) -> str:
    cell = _UNIT.sub("", cell)
    if thousands := re.fullmatch(r"(\d{1,4})(?:[.,](\d{1,2}))? ?[kK]", cell):
        return thousands[1] + (thousands[2] or "").ljust(3, "0")
    return without_exponent(cell)


def without_exponent(cell: str) -> str:
    if not re.fullmatch(r"\d(?:[.,]\d{1,15})?[eE][-+]?\d\d?", cell):
        return cell
    text = f"{Decimal(cell.replace(',', '.')).normalize():f}"
    return text + "0" if "." in text else text  # three decimals would read as a group of thousands


def likeliest_count(cell: str) -> int | None:
    """Of a cell that is more than a count: "2*4", "4+2", "2/10", "64 and spares". A length is none."""
    if product := re.fullmatch(r"([1-9]\d{0,2}) ?[*x×] ?([1-9]\d{0,2})", cell):
        return int(product[1]) * int(product[2])
    if needed := _NEEDED.fullmatch(cell):
        return sum(map(int, needed[1].split("+"))) or None
    if for_each := re.search(r"(?:につき|あたり|per (?:board|pcb)):? ?(\d{1,3})(?![\d.,])", cell, re.I):
        return int(for_each[1]) or None
    first = re.match(r"\D{0,20}?(?<![\w.,])([1-9]\d{0,3})(?![\w.,/]| ?(?:[cm]?m|ft|in|g|ml)\b)", cell)
    return int(first[1]) if first else None


def any_count(cell: str) -> int | None:
    """For knowing a column of counts, some of which are sums, or stand before what was bought."""
    return likeliest_count(cell) if _NEEDED.fullmatch(cell) and not cell.isdecimal() else whole_number(cell)


def whole_number(cell: str) -> int | None:
    """None where the cell holds no whole number from 0."""
    if not cell:
        return None
    if cell.isdecimal() and len(cell) < 20:
        return int(cell)
    count = read_count(without_unit(cell))
    return int(count) if count is not None and count >= 0 and count.denominator == 1 else None
