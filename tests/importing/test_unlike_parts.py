"""Rows that look alike, by their number or by saying little, and are two parts all the same."""

import pytest

from tests.importing.samples import imported, placed


def two_rows(tmp_path, letter, first, second, number="ZZ-100"):
    return imported(tmp_path, f"Ref,Value,Footprint,MPN\n{letter}1,{first},X,{number}\n{letter}2,{second},X,{number}")


@pytest.mark.parametrize(
    ("letter", "first", "second"),
    [
        ("J", "Conn 2pin", "Conn 3-pin"),
        ("J", "Male header", "Female header"),
        ("J", "USB-A", "USB Type B"),
        ("J", "Header vertical", "Header right angle"),
        ("SW", "SPDT", "DPDT"),
        ("D", "rosso", "giallo"),
        ("D", "красный", "зелёный"),
        ("D", "LED_R", "LED_G"),
        ("D", "IR", "UV"),
        ("D", "Zener 5V1", "Zener 12V"),
        ("D", "Schottky", "Zener"),
        ("R", "10k 1/4W", "10k 2W"),
        ("R", "0R1", "R01"),
        ("L", "10uH 1A", "10uH 4A"),
        ("C", "10u tantalum", "10u ceramic"),
    ],
)
def test_one_number_on_unlike_rows(tmp_path, letter, first, second):
    result = two_rows(tmp_path, letter, first, second)
    assert list(placed(result).values()) == [1, 1] and [one.topic for one in result.job.questions] == ["one-number"]


@pytest.mark.parametrize(
    ("letter", "first", "second"),
    [
        ("J", "Power 2pin", "Motor 2 pos"),
        ("J", "Male header", "Debug"),
        ("SW", "RESET", "BOOT"),
        ("D", "Zener 12V", "12.0V"),
        ("R", "10k 1/16W", "10k 63mW"),
        ("R", "0R10", "R1"),
    ],
)
def test_one_number_on_rows_that_agree(tmp_path, letter, first, second):
    result = two_rows(tmp_path, letter, first, second)
    assert placed(result) == {"ZZ-100": 2} and not result.job.questions


@pytest.mark.parametrize(("number", "parts"), [("LED0603", 2), ("SOD-123", 2), ("ZL2010", 1)])
def test_a_case_is_no_part_number(tmp_path, number, parts):
    assert len(placed(two_rows(tmp_path, "D", "Power", "Status", number))) == parts


@pytest.mark.parametrize(
    ("letter", "value"), [("Y", "Crystal"), ("F", "Fuse"), ("D", "D_Zener"), ("C", "X7R 6V"), ("R", "1%")]
)
def test_a_part_that_needs_a_value_and_has_none(tmp_path, letter, value):
    result = two_rows(tmp_path, letter, value, value, "")
    assert list(placed(result).values()) == [1, 1] and [one.topic for one in result.job.questions] == ["no-value"]


def test_a_polarised_capacitors_letters(tmp_path):
    assert len(placed(imported(tmp_path, "Ref,Value,Footprint\nC1,10u,1206\nCT1,10u,1206"))) == 2
