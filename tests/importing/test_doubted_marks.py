"""Marks and numbers that look certain by themselves, and that the rest of the file puts in doubt."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

from feeder_gui.model.edits.answering import answer_question
from tests.importing.samples import asked, imported, placed, skipped

BOARD = "Designator,Value,Footprint\nR1,1k,0603\nR2,2k,0603\nC1,1n,0603\n"


def test_a_checklist_that_says_no_on_every_row(tmp_path):
    result = imported(tmp_path, "Placed,Designator,Value\nNO,R1 R2,1k\nNO,C1,1n\nNO,U1,LM358\n")
    assert placed(result) == {"1k": 2, "1n": 1, "LM358": 1}
    (question,) = result.job.questions
    assert all(part.skip for part in answer_question(result.job, question, question.answers[1]).parts)


def test_a_board_with_most_parts_off_is_taken_at_its_word(tmp_path):
    result = imported(tmp_path, "Placed,Designator,Value\nNO,R1,1k\nNO,C1,1n\nNO,U1,LM358\nYES,R2,2k\n")
    assert placed(result) == {"2k": 1} and not result.job.questions


@pytest.mark.parametrize(("struck", "doubted"), [("B", True), ("AB", False)])
def test_a_struck_part_whose_designators_stand(tmp_path, struck, doubted):
    book = openpyxl.Workbook()
    for line in BOARD.splitlines():
        book.active.append(line.split(","))
    for column in struck:
        book.active[f"{column}2"].font = Font(strike=True)
    book.save(data := io.BytesIO())
    result = imported(tmp_path, data.getvalue(), "table.xlsx")
    assert skipped(result) == [(("R1",), "Struck out")] and asked(result, "designators are not") == doubted


@pytest.mark.parametrize(("value", "skips", "asks"), [("DNU", 1, False), ("NOP", 0, True), ("NTC", 0, False)])
def test_initials_in_place_of_a_value(tmp_path, value, skips, asks):
    result = imported(tmp_path, f"{BOARD}R3,{value},0603\n")
    assert len(skipped(result)) == skips and asked(result, "not fitted") == asks


def test_a_mark_on_the_librarys_name(tmp_path):
    result = imported(tmp_path, "Designator,Device,Value,MPN\nD1,Diode,BAS16,BAS16HT1G\nD2,NF_Diode,BAS16,BAS16HT1G\n")
    assert skipped(result) == [(("D2",), "Not fitted")] and asked(result, "NF_Diode")


@pytest.mark.parametrize(
    ("rows", "parts"),
    [
        ("C1,1.5F,Dynacap,ZZ-100\nU1,STM32F303,TQFP-64,ZZ-100", 2),
        ("C1,,EEE-FK1H,470uF\nC2,,EEE-HA1A,470uF", 2),
        ("F1,MF-030-2,1812,MF-030-2CT\nF2,MF-110-2,1812,MF-030-2CT", 2),
        ("D1,SMBJ12A,SMB,SMBJ12A-E3/52\nD2,SMBJ24A,SMB,SMBJ12A-E3/52", 2),
        ("D1,SS14,SMA,SS14\nD2,SS34,SMA,SS14", 2),
        ("D1,S1M,SMA,US1M-13\nD2,US1M,SMA,US1M-13", 2),
        ("U1,LM358,SOIC-8,LM358DR\nU2,LM358,MSOP-8,LM358DR", 2),
        ("U1,LM358,SOIC-8,LM358DR\nU2,LM358,SO8,LM358DR", 1),
        ("D1,SS14,SMA,C2480\nD2,SS14,SMB,C2480", 2),
        ("R1,100R,0603,ZR-100\nFB1,100R,0603,ZR-100", 2),
        ("D1,3mm R,LED3,ZZ-100\nD2,3mm G,LED3,ZZ-100", 2),
        ("D1,PWR GRN,LED3,ZZ-100\nD2,ERR YEL,LED3,ZZ-100", 2),
        ("D1,PWR GRN,LED3,ZZ-100\nD2,LED_G,LED3,ZZ-100", 1),
        ("J1,Motor,Header,ZZ-100\nJ2,Fan,Header,ZZ-100", 1),
    ],
)
def test_a_number_that_was_pasted_into_another_parts_row(tmp_path, rows, parts):
    assert len(placed(imported(tmp_path, f"Designator,Value,Footprint,MPN\n{rows}\n"))) == parts


@pytest.mark.parametrize(
    "text",
    [
        'Reference,Value,Footprint\nR1,1k,Lib:R_0603\n"P4,SW1,U7",~,"Lib:Switch,Lib:Jack,Lib:SOT-23-5"\n',
        'Reference,Value\nR1,1k\n"P4,SW1,U7",~\n',
    ],
)
def test_a_row_of_all_that_has_no_value(tmp_path, text):
    assert list(placed(imported(tmp_path, text)).values()) == [1, 1, 1, 1]


@pytest.mark.parametrize("row", ["M1,MH1,M4-MOUNT-HOLE-X12,M4-MOUNT-HOLE-X12", "J1,4 x Plated Holes,1X04,"])
def test_holes_under_a_parts_name(tmp_path, row):
    assert asked(imported(tmp_path, f"Designator,Value,Footprint,MPN\nR1,1k,0603,ZR-100\n{row}\n"), "holes, pads")


def test_an_order_number_under_the_quantities_stops_nothing(tmp_path):
    result = imported(tmp_path, "Designator,Value,Qty\nR1 R2,1k,2\nC1,1n,1\nU1,LM358,1\n,Acrylic lid,110990059\n")
    assert placed(result) == {"1k": 2, "1n": 1, "LM358": 1}


def test_semicolons_that_excel_has_saved_again_with_commas(tmp_path):
    text = (
        '"Id;""Designator"";""Quantity"";""Comment""",,\n"1;""J3","J2"";2;""Conn_01x20""",\n"2;""D1"";1;""BAT54""",,\n'
    )
    assert placed(imported(tmp_path, text)) == {"Conn_01x20": 2, "BAT54": 1}


def test_uncounted_lines_under_a_title_are_asked_about(tmp_path):
    text = "R1 22K\nR2 100K\nC1 47uF\n\nMISC\nVS1053 module\n3.5mm Stereo Jack PJ-313\n3 x KF128 screw connectors\n"
    assert asked(imported(tmp_path, text, "list.txt"), "VS1053", "PJ-313")
