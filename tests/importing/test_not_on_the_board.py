"""Rows that may be no part of the board, in lists that say so in no known word."""

import pytest

from tests.importing.samples import imported, placed, skipped, xlsx


def asked_about(result):
    return [name for question in result.job.questions for name in question.parts]


@pytest.mark.parametrize("name", ["Kotelo 105x71x90", "Ruuvi M3x10", "Johto 30 cm"])
def test_a_size_shows_hardware_in_any_language(tmp_path, name):
    result = imported(tmp_path, f"MPN,Description,Qty\nZR-100,1k 0603,4\nZK-200,{name},1")
    assert asked_about(result) == ["ZK-200"]


def test_beside_hardware_a_number_shows_nothing(tmp_path):
    rows = "ZM-320,Moottori,1\nZA-500,Akku,1\nZS-300,Liukurengas,1\nZU-100,Microcontroller,1\nZK-200,Ruuvi M3x10,4"
    result = imported(tmp_path, f"MPN,Description,Qty\nZR-100,1k 0603,4\n{rows}")
    assert sorted(asked_about(result)) == ["ZA-500", "ZK-200", "ZM-320", "ZS-300"]


def test_a_line_with_no_designator_among_those_with_one(tmp_path):
    result = imported(tmp_path, "R1, R2: 1k\nC1: 1n\nU1: ZL358\n1x Kanta 14 nastaa\n2x 10k 0603")
    assert asked_about(result) == ["Kanta 14 nastaa"]


def test_a_battery_is_asked_about_and_its_holder_is_not(tmp_path):
    assert asked_about(imported(tmp_path, "Value,Qty\n1k,2\n9V battery,1\nBattery holder,1")) == ["9V battery"]


@pytest.mark.parametrize("footprint", ["1pin", "M3螺纹孔"])
def test_no_chip_has_one_pin_or_a_thread(tmp_path, footprint):
    assert asked_about(imported(tmp_path, f"Ref,Value,Footprint\nR1,1k,0603\nU9,Out,{footprint}")) == [
        f"Out {footprint}"
    ]


def test_hardware_under_an_unknown_heading(tmp_path):
    text = "Ref,Laji,Value,Mouser\nR1,Resistor,1k,71-100\nC1,Capacitor,1n,81-200\nSTAND1,Nylon standoff,,53-300"
    assert asked_about(imported(tmp_path, text)) == ["53-300"]


def test_shapes_with_no_name_share_a_row(tmp_path):
    rows = "".join(f"Copper Fill{n},,,{n}.5,1.5\n" for n in range(1, 6))
    result = imported(tmp_path, f"Ref,Value,Footprint,X,Y\nR1,1k,0603,0.5,0.5\n{rows}")
    assert [(len(names), reason) for names, reason in skipped(result)] == [(5, "Copper feature")]


@pytest.mark.parametrize(("resistors", "questions"), [(8, 0), (9, 1), (100, 0)])
def test_a_summary_on_the_first_sheet_that_disagrees(tmp_path, resistors, questions):
    summary = [["Value", "Qty"], ["1k", resistors], ["1n", 1], ["2n", 1]]
    full = [["Ref", "Value"], *([f"R{n}", "1k"] for n in range(1, 9)), ["C1", "1n"], ["C2", "2n"]]
    result = imported(tmp_path, xlsx(Short=summary, Full=full), "bom.xlsx")
    assert placed(result)["1k"] == 8 and len(result.job.questions) == questions
