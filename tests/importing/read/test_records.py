"""Lists that give a part several lines: labelled values, and reStructuredText's list tables."""

import pytest

from feeder_gui.model.errors import InputError
from tests.importing.samples import imported, placed, xlsx

PARTS = [("ZR-100", "1k resistor", 4), ("ZC-200", "1n capacitor", 2), ("ZU-300", "Regulator", 1)]
COUNTS = {number: pieces for number, _, pieces in PARTS}
LIST_TABLE = """Parts
=====

.. list-table:: The board
    :header-rows: 1

    * - Designators
      - Value
      - Notes
    * - R1, R2,
        R3
      - `1k <https://shop.example/1k>`_
      -
    * - C1
      - 1n
      - DNP

- R9 is no row
"""


@pytest.mark.parametrize("bullet", ["", "  - "])
def test_labelled_lines(tmp_path, bullet):
    record = f"{bullet}Part number: {{}}\n{bullet}Description: {{}}\n{bullet}Quantity: {{}}\n"
    result = imported(tmp_path, "My board\n\n" + "\n".join(record.format(*part) for part in PARTS))
    assert placed(result) == COUNTS and not result.job.questions


def test_a_record_may_lack_a_line(tmp_path):
    text = "".join(f"MPN: {number}\nQty: {pieces}\nDescription: {words}\n" for number, words, pieces in PARTS)
    assert placed(imported(tmp_path, f"MPN: ZD-400\nQty: 5\n{text}")) == COUNTS | {"ZD-400": 5}


def test_an_order_page_pasted_into_a_sheet(tmp_path):
    rows = [
        row
        for number, words, pieces in PARTS
        for row in (["", "Mouser No:", f"71-{number}", pieces], ["", "Mfr. No:", number], ["", "Desc.:", words])
    ]
    result = imported(tmp_path, xlsx(Order=rows), "order.xlsx")
    assert placed(result) == COUNTS and len(result.job.questions) == 1


def test_kinds_of_part_are_no_labels(tmp_path):
    lines = [f"{kind}: {n}{unit} x{n}" for kind, unit in (("Resistor", "k"), ("Capacitor", "n")) for n in (1, 2, 3)]
    assert sorted(placed(imported(tmp_path, "\n".join(lines))).values()) == [1, 1, 2, 2, 3, 3]


def test_a_list_table(tmp_path):
    assert placed(imported(tmp_path, LIST_TABLE)) == {"1k": 3}


def test_too_many_list_tables(tmp_path):
    with pytest.raises(InputError, match="limit is 200"):
        imported(tmp_path, LIST_TABLE * 201)
