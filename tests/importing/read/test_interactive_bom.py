import json
from string import ascii_lowercase, ascii_uppercase, digits

import pytest

from feeder_gui.importing.read.pages import interactive_bom
from feeder_gui.importing.read.pages.lz_string import unpacked
from feeder_gui.model.errors import InputError
from feeder_gui.model.progress import unwatched
from tests.importing.samples import imported, placed, skipped

PIECES = [
    ("R1", "1k", "R_0603", "ZR-102", "F", ["smd"]),
    ("R2", "1k", "R_0603", "ZR-102", "B", ["smd"]),
    ("R3", "1k", "R_0603", "ZR-102P", "F", ["smd"]),
    ("J1", "Power", "ZJ_2", "", "F", ["th", "th"]),
    ("U1", "ZL358", "QFN-16", "", "F", ["smd", "th"]),
    ("R9", "1k", "R_0603", "ZR-102", "F", ["smd"]),  # not fitted, and so in no group
]
GROUPS = [[0, 1, 2], [3], [4]]
FOOTPRINTS = [{"ref": p[0], "layer": p[4], "pads": [{"type": kind} for kind in p[5]]} for p in PIECES]
BOARD = {
    "footprints": FOOTPRINTS,
    "bom": {
        "both": [[[PIECES[at][0], at] for at in group] for group in GROUPS],
        "skipped": [5],
        "fields": {at: piece[1:4] for at, piece in enumerate(PIECES[:5])},
    },
}
SETTINGS = {"fields": ["Value", "Footprint", "MPN"]}


def packed(text):
    codes, new, bits, phrase = {}, set(), [], ""

    def write(value, width):
        bits.extend(str(value >> at & 1) for at in range(width))

    def flush(size):
        if phrase in new:
            new.remove(phrase)
            write(ord(phrase) > 255, size.bit_length())
            write(ord(phrase), 16 if ord(phrase) > 255 else 8)
            return size + 2
        write(codes[phrase], size.bit_length())
        return size + 1

    size = 2
    for letter in text:
        if letter not in codes:
            codes[letter] = len(codes) + 3
            new.add(letter)
        if phrase + letter not in codes:
            size = flush(size)
            codes[phrase + letter], phrase = len(codes) + 3, ""
        phrase += letter
    write(2, flush(size).bit_length())
    stream, alphabet = "".join(bits) + "0" * 5, f"{ascii_uppercase}{ascii_lowercase}{digits}+/"
    return "".join(alphabet[int(stream[at : at + 6], 2)] for at in range(0, len(stream) - 5, 6)) + "="


def page(board=BOARD, settings=SETTINGS, data=None):
    data = data or f'JSON.parse(LZString.decompressFromBase64("{packed(json.dumps(board))}"))'
    script = f"var config = {json.dumps(settings)}\n///\nvar pcbdata = {data}\n"
    return f"<!DOCTYPE html>\n<html><script>\n{script}</script><table><tr><td>Groups<td>~</table></html>"


@pytest.mark.parametrize("text", ["a", "aaaaaaaaaa", "abababab µΩ 抵抗" * 40, json.dumps(BOARD)])
def test_what_is_packed_unpacks(text):
    assert unpacked(packed(text), len(text), unwatched) == text


def test_a_text_that_the_library_packed_unpacks():
    assert unpacked("EoRgBMBMEMwDRhABgNaErgRqPPUA", 100, unwatched) == "R1 R2 R3, 10kΩ 10kΩ 10kΩ"


@pytest.mark.parametrize("data", [None, json.dumps(BOARD)], ids=["packed", "plain"])
def test_sides_numbers_and_holes_are_read(tmp_path, data):
    result = imported(tmp_path, page(data=data), "ibom.html", side="top", skip_through_hole=True)
    assert placed(result) == {"ZR-102": 1, "ZR-102P": 1, "ZL358 QFN-16": 1}
    assert skipped(result) == [(("J1",), "Through-hole")] and not result.job.questions
    assert placed(imported(tmp_path, page(data=data), "ibom.html", side="bottom")) == {"ZR-102": 1}


@pytest.mark.parametrize("line_end", ["\r", "\r\n", " "])
def test_line_ends_do_not_matter(tmp_path, line_end):
    assert sum(placed(imported(tmp_path, page().replace("\n", line_end), side="both")).values()) == 5


@pytest.mark.parametrize(
    ("members", "footprints"),
    [
        ([["R1", 0], ["R2", 1]], {"footprints": FOOTPRINTS}),
        ([["R1", 0], ["R2", 1]], {"modules": FOOTPRINTS}),
        (["R1", "R2"], {"modules": {one["ref"]: one for one in FOOTPRINTS}}),
    ],
)
def test_early_versions_are_read(tmp_path, members, footprints):
    board = {"bom": {"both": [[2, "1k", "R_0603", members, ["ZR-102"]]]}} | footprints
    assert placed(imported(tmp_path, page(board, {"extra_fields": ["MPN"]}), side="both")) == {"ZR-102": 2}


@pytest.mark.parametrize(
    "text",
    [
        page(data="null"),
        page(data="[" * 100_000),
        page({"bom": {"both": [[["R1", 7]]], "fields": {}}}),
        page(settings={"fields": ["Value"]}),
        page(data=f'JSON.parse(LZString.decompressFromBase64("{packed(json.dumps(BOARD))[:90]}"))'),
        page(data='JSON.parse(LZString.decompressFromBase64("////////"))'),
    ],
    ids=["none", "nested", "unknown piece", "other fields", "cut", "no such phrase"],
)
def test_damage_is_refused(tmp_path, text):
    with pytest.raises(InputError, match=r"table\.csv: (an interactive BOM.*\.csv|cut short|damaged)"):
        imported(tmp_path, text)


@pytest.mark.parametrize("limit", ["_MOST_PACKED", "_MOST_UNPACKED", "_MOST_PIECES"])
def test_limits(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(interactive_bom, limit, 4)
    with pytest.raises(InputError, match="the limit is 4"):
        imported(tmp_path, page())
