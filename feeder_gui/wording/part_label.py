"""What a part is, in the few words that stand beside its number."""

from functools import lru_cache

from feeder_gui.model.job import Part
from feeder_gui.model.words import one_line

_SHORTEST_TYPE = 6  # a value as long as this that starts the name is a type number, such as TLV62569


def part_label(part: Part) -> str:
    """Such as "10k 0402". The description stands in for a missing value.

    What the name says plainly is left out. A value inside a part number is shown, as nobody reads it there.
    """
    if not (part.value or part.description or part.package):
        return ""
    return _label(part.name, part.value.strip() or part.description.strip(), part.package)


@lru_cache(maxsize=1024)  # the table asks again after every edit
def _label(name: str, value: str, footprint: str) -> str:
    from feeder_gui.model.package_names import short_package  # its parser is slow to load

    what, package = one_line(value), one_line(short_package(footprint))
    # A footprint that had to be cut short names no case, and tells an operator nothing.
    if package.endswith("…") or _says(what, package) or _says(name, package):
        package = ""
    if _says(name, what):  # a part with no number, named after its value and perhaps its footprint
        return "" if _letters(package) in _letters(name.replace(what, "", 1)) else package
    if len(_letters(what)) >= _SHORTEST_TYPE and _letters(name).startswith(_letters(what)):
        return package
    return f"{what} {package}".strip()


def _says(text: str, words: str) -> bool:
    return f" {words} " in f" {text} "


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text)).casefold()
