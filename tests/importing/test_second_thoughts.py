"""Files that say a thing twice, or take it back."""

import io

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.importing.samples import asked, imported, placed, skipped, xlsx
from tests.importing.test_marks_and_lines import answered, topics

SINGLE = "".join(f"R{at},{at}k\n" for at in range(1, 11))
TEN = {f"{at}k": 1 for at in range(1, 11)}
CASES = {
    "a row pasted twice": (
        "Value,Qty\n1k,4\n1k,4\n1n,1\n2n,1",
        "pasted-twice",
        {"1k": 8, "1n": 1, "2n": 1},
        {"1k": 4, "1n": 1, "2n": 1},
    ),
    "a list pasted twice": ("Value,Qty\n" + "1k,4\n1n,1\n" * 2, "pasted-twice", {"1k": 8, "1n": 2}, {"1k": 4, "1n": 1}),
    "a designator that the quantity counts twice": (
        "Ref,Qty,Value\nR1 R2 R3 R2,4,1k\nC1,1,1n",
        "counted-twice",
        {"1k": 4, "1n": 1},
        {"1k": 3, "1n": 1},
    ),
    "a designator named again as not fitted": (
        "Ref,Value,Case\nR1,1k,0603\nR2,1k,0603\nDo not populate:,,\nR2,,",
        "likely-mark",
        {"1k 0603": 1},
        {"1k 0603": 2},
    ),
    "a note with another value": (
        "Ref,Value,Notes\nR1,1k,\nR2,2k,change 2k to 22k",
        "other-value",
        {"1k": 1, "2k": 1},
        {"1k": 1, "22k": 1},
    ),
    "a column of options": (
        "Ref,Value,Optional\nR1,1k,yes\nR2,2k,ask\nR3,3k,later on\nR4,4k,if red",
        "unclear-mark",
        {"1k": 1, "2k": 1, "3k": 1, "4k": 1},
        {"2k": 1, "3k": 1, "4k": 1},
    ),
    "a header named for its pins": (
        f"Ref,Value\n{SINGLE}A0-A5,ZH06",
        "range-or-name",
        TEN | {"ZH06": 1},
        TEN | {"ZH06": 6},
    ),
    "resistors grouped with no value": (
        'Ref,Comment,Footprint\n"R1, R2",Resistor,0603\nU1,ZL358,SO8',
        "no-value",
        {"Resistor 0603 (R1)": 1, "Resistor 0603 (R2)": 1, "ZL358 SO8": 1},
        {"Resistor 0603": 2, "ZL358 SO8": 1},
    ),
    "crystals with only their case": (
        "Ref,Value\nQ1 Q2,HC49/S\nR1,1k",
        "no-value",
        {"HC49/S (Q1)": 1, "HC49/S (Q2)": 1, "1k": 1},
        {"HC49/S": 2, "1k": 1},
    ),
}


@pytest.mark.parametrize(("text", "topic", "assumed", "otherwise"), CASES.values(), ids=CASES)
def test_it_is_asked_and_the_answer_mends_it(tmp_path, text, topic, assumed, otherwise):
    result = imported(tmp_path, text)
    assert (topics(result), placed(result), answered(result)) == ([topic], assumed, otherwise)


@pytest.mark.parametrize(
    "text",
    [
        "Value,Qty\n1k,4\n1n,1\n2n,1\n3n,1\n1k,4",
        "Ref,Qty,Value\nF1 F1,2,ZF-520\nR1,1,1k\nR2,1,2k",
        "Ref,Value,Notes\nR1,1k,\nR2,1k,\nR2,2k,DNP",
        "Ref,Value,Notes\nL1,600R,a bead instead of 0R\nR1,1k,use 2k for 12 V",
        "Ref,Value\nD0-D7,ZD4148\nR1-R8,1k",
        "Ref,MPN,Footprint\nR1 R2,ZR-1001,-- mixed values --",
        "Part,Value,Package,POPULARITY\nC1,100nF,C0402,16\nC2,0.1uF,C0402,",
    ],
)
def test_what_leaves_no_doubt(tmp_path, text):
    assert topics(imported(tmp_path, text)) == []


def test_a_cells_comment_with_another_value(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(xlsx(BOM=[["Ref", "Value", "MPN"], ["R1", "1k", "ZR-1001"]])))
    book.active["B2"].comment = Comment("Use 22k", "")
    book.save(data := io.BytesIO())
    assert answered(imported(tmp_path, data.getvalue(), "bom.xlsx")) == {"22k": 1}


def test_a_bare_figure_does_not_show_two_resistors_to_be_alike(tmp_path):
    assert len(placed(imported(tmp_path, "Ref,Value,Footprint,Pins\nR1,R,1206,2\nR2,R,1206,2"))) == 2


def test_lamps_that_a_tool_has_described_together(tmp_path):
    text = 'Comment,Description,Designator\nKP-1608,"Yellow LED 0603, Red LED 0603","LED1, LED2"'
    assert list(placed(imported(tmp_path, text)).values()) == [1, 1]


def test_a_copy_of_the_sheet_that_has_gained_a_column(tmp_path):
    headings = ["Ref", "Qty", "Value", "Footprint", "Maker"]
    book = xlsx(Full=[headings, ["D1,2,3,4", 4, "ZD41"]], Half=[[*headings, "Shop"], ["D1,2", 2, "ZD41"]])
    assert answered(imported(tmp_path, book, "bom.xlsx")) == {"ZD41": 2}


@pytest.mark.parametrize(
    "row",
    [
        "JP1,ZM50-203,CONN SHUNT 1.27MM BLUE",
        "J5,22-01-3027,CONN HOUS 2POS",
        "P1,MISO,",
        "GS1,GS2,",
        "J3,Edge connector (part of the PCB),",
    ],
)
def test_what_is_not_soldered_whatever_its_letter(tmp_path, row):
    assert asked(imported(tmp_path, f"Ref,Value,Description\nR1,1k,Resistor\n{row}"), "holes, pads or hardware")


def test_a_hole_under_a_sheets_letter(tmp_path):
    assert placed(imported(tmp_path, "Ref,Value,Footprint\nR1,1k,0603\nS_M1,SCREW_HOLE,SCREW_M2")) == {"1k 0603": 1}


def test_a_hole_by_its_size(tmp_path):
    result = imported(tmp_path, "Ref,Value\nM8,3.7mm hole 5mm pad\nJ1,10 hole terminal block")
    assert skipped(result) == [(("M8",), "Hole")]


def test_a_designator_alone_on_its_line_of_a_typed_list(tmp_path):
    job = imported(tmp_path, "C1 1uF\nR1 1k\nQ1 ZN3904\nQ2\nR2 2k").job
    assert sorted(name for part in job.parts if not part.skip for name in part.designators) == [
        "C1",
        "Q1",
        "Q2",
        "R1",
        "R2",
    ]


def test_a_name_gains_the_number_that_stands_as_its_library_name(tmp_path):
    text = "Designator,Name,Footprint,Value\nJ2,ZJ128V-5.0-2P,TB2,Servo power\nR1,RES_0402,0402,1k"
    assert list(placed(imported(tmp_path, text))) == ["Servo power TB2 ZJ128V-5.0-2P", "1k 0402"]


@pytest.mark.parametrize("row", ["S1,LOGO,raspberry", "U3,TESTPOINT,Round_Big", "U4,M3 hole,drawing_3"])
def test_a_shape_under_a_parts_letter(tmp_path, row):
    assert asked(imported(tmp_path, f"Ref,Value,Footprint\nR1,1k,0603\n{row}"), "holes, pads or hardware")


def test_a_note_under_the_table_with_another_value(tmp_path):
    result = imported(tmp_path, "Ref,Value,Qty\nR1 R2,10k,2\nU1,ZE555,1\n\nNote: R2 changed to 4k7 after testing")
    assert (placed(result), answered(result)) == ({"10k": 2, "ZE555": 1}, {"10k": 1, "4k7": 1, "ZE555": 1})


@pytest.mark.parametrize(
    "rows",
    [
        "C1,100nF,C0402,100nF\nC3,100nF,C0402,22pF",
        "R1,10k,R0603,\nTH1,10k,R0603,",
        "R5,0R,R0603,\nFB1,Ferrite,L0603,",
        "D1,ZMAJ5.0A,SMA,\nD2,ZMAJ24A,SMA,",
        "D1,LED,0603,red\nD2,LED,0603,green",
        "U1,ZCP1700,SOT-23,3.3V\nU2,ZCP1700,SOT-23,5V",
        "J1,JST,SH_1x04_Vertical,\nJ2,JST,SH_1x04_Horizontal,",
    ],
)
def test_a_number_that_was_pasted_into_another_parts_row(tmp_path, rows):
    text = "Ref,Value,Footprint,Notes,LCSC\n" + "".join(f"{row},C25804\n" for row in rows.split("\n"))
    result = imported(tmp_path, text)
    assert (list(placed(result).values()), topics(result)) == ([1, 1], ["one-number"])


@pytest.mark.parametrize(
    "row",
    [
        "J1,Cartridge,GB_Cart_Edge,",
        "SW1,Key,Touch_Button_10mm,",
        "HS1,Heatsink,Heatsink_TO-220,",
        "BAT1,LiPo,,ZP503450",
    ],
)
def test_what_is_etched_screwed_on_or_wired(tmp_path, row):
    board = "".join(f"R{at},{at}k,0603,\n" for at in range(1, 6))
    assert asked(imported(tmp_path, f"Ref,Value,Footprint,MPN\n{board}{row}"), row.split(",")[1], "holes, pads")
