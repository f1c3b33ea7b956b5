"""Rows that look alike, by their number or by saying little, and are two parts all the same."""

import pytest

from feeder_gui.importing.importer import import_tables
from feeder_gui.model.edits.answering import answer_question
from tests.importing.samples import imported, placed, write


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
        ("C", "100nF", "220㎌"),
        ("C", "100nF", "220mikro"),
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
        ("C", "220uF", "220㎌"),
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


@pytest.mark.parametrize(("first", "second"), [("LDO 3.3V", "LDO 1.8V"), ("NPN", "PNP"), ("N-channel", "P-channel")])
def test_descriptions_that_stand_for_the_value(tmp_path, first, second):
    assert len(placed(imported(tmp_path, f"Ref,Description,MPN\nU1,{first},ZZ-100\nU2,{second},ZZ-100"))) == 2


@pytest.mark.parametrize("value", ["C", "-", "100n-10u"])
def test_one_row_of_capacitors_with_no_one_value(tmp_path, value):
    result = imported(tmp_path, f"Ref,Value,Footprint\nC1-C3,{value},0603\nC4,1n,0603\nR1,1k,0603")
    assert list(placed(result).values()) == [1] * 5 and len(result.job.questions) == 1


def test_each_such_capacitor_is_matched_with_its_own_placement(tmp_path):
    bom = write(tmp_path, "Ref,Value\nC1 C2,C\nC3,1n\nR1,1k")
    positions = write(tmp_path, "Ref,X,Y\nC2,1.5,1.5\nC1,2.5,1.5\nC3,3.5,1.5\nR1,4.5,1.5", "pos.csv")
    names = {
        place.row: own
        for place, own in import_tables([bom, positions]).ledger.names.items()
        if place.table.is_placement
    }
    assert (names[2], names[3]) == (("C (C2)",), ("C (C1)",))


@pytest.mark.parametrize(
    ("names", "value", "parts"),
    [
        ("R1-R12", "10K, [NoParam], 1K", 12),
        ("C1 C2 J1", "Cap Semi, RCA", 3),
        ("FB1-FB12", "600R, 100MHz", 1),
        ("R1 R2 J1", "0R, 0603", 1),
    ],
)
def test_a_row_that_a_tool_has_lumped_together(tmp_path, names, value, parts):
    assert len(placed(imported(tmp_path, f'Designator,Value\n{names},"{value}"'))) == parts


def test_a_header_in_such_a_row_makes_no_resistor_through_hole(tmp_path):
    text = 'Designator,LibRef,Value\nR1-R12 J1,"Header 4, Res3","10K, 1K"'
    assert len(placed(imported(tmp_path, text, skip_through_hole=True))) >= 12


def test_a_keyboards_switches(tmp_path):
    rows = "".join(f"SW{n},{key},Socket_MX\n" for n, key in enumerate(["Esc", "1", "2", "Q", "W", "Tab"], 1))
    (question,) = imported(tmp_path, f"Ref,Value,Footprint\n{rows}").job.questions
    assert question.topic == "legends" and len(question.parts) == 6


@pytest.mark.parametrize(
    "text",
    [
        "Ref,Value,MPN\nSW1,1,ZZ-100\nSW2,2,ZZ-100",
        "Ref,Value,Footprint\nDCTRL1,Red,0805\nDVB1,Red,0805",
        "Ref,Value,Field2\nD1,RX,732-4981-1-ND\nD2,TX,732-4981-1-ND",
        "Ref,Value,Use,Order No.\nR1,10k,Reset,SMD-0603 10K\nR2,10k,Boot,SMD-0603 10K",
        "Ref,Value,Spice_Model\nC1,1n,1u\nC2,1n,",
    ],
)
def test_rows_that_look_unlike_and_are_one_part(tmp_path, text):
    assert list(placed(imported(tmp_path, text)).values()) == [2]


def test_a_note_is_asked_about_beside_a_row_that_differs_more(tmp_path):
    text = "Ref,Value,Notes\nR1,10k,\nR2,10k,pull-up\nR3,10k,0.1% thin film"
    job = imported(tmp_path, text).job
    (question,) = job.questions
    shared = answer_question(job, question, question.answers[1])
    assert {part.designators for part in shared.parts if not part.skip} == {("R1", "R2"), ("R3",)}


def test_descriptions_of_a_resistors_use_are_asked_about(tmp_path):
    result = imported(tmp_path, "Ref,Value,Description\nR1,10k,Reset pull-up\nR2,10k,Clock pull-up")
    assert len(placed(result)) == 2 and [one.topic for one in result.job.questions] == ["slight-difference"]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Designator,Comment,Value\nD1,1N4007,15pF\nH1,MountingHole,", "1N4007"),
        ("Label,Part Type,Properties\nC1,Capacitor,voltage 6.3V; capacitance 100nF", "100nF Capacitor"),
        ("Part ID / Reference,Value,Manuf Ref\nR1,1k,ZR-100", "ZR-100"),
    ],
)
def test_the_name_is_what_a_reel_shows(tmp_path, text, name):
    assert list(placed(imported(tmp_path, text))) == [name]


def test_a_question_quotes_a_rows_other_numbers_in_one_order(tmp_path):
    text = "Ref,Value,MPN,Aa,Bb,Cc,Dd\nC1,100n,ZZ-100,DD400,BB200,AA100,CC300\nC2,100n,ZZ-100,EE500,,,"
    (question,) = imported(tmp_path, text).job.questions
    assert '"AA100 BB200 CC300 DD400"' in question.text
