"""What one tool or house style does to a table that is otherwise clean."""

import pytest

from feeder_gui.model.edits.answering import answer_question
from feeder_gui.model.errors import InputError
from tests.importing.samples import asked, imported, placed, skipped

BOARD = "Designator,Value,Footprint\nR1,1k,0603\nR2,2k,0603\nC1,1n,0603\n"
POS = "# Ref     Val       Package       PosX       PosY       Rot  Side\n"


def test_a_panel_under_headings_that_are_set_too_narrow(tmp_path):
    spots = [(x, y, angle) for x in (-2.19, 27.81) for y, angle in ((-46.82, -90), (-16.82, -135))]
    rows = "".join(f"{'C1':14}{'100nF':12}{'C_0201':14}{x:9.4f}  {y:9.4f} {a:9.4f}  top\n" for x, y, a in spots)
    result = imported(tmp_path, POS + rows, "panel.pos")
    assert placed(result) == {"100nF C_0201": 4} and not result.job.questions


def test_two_placements_at_one_spot_are_asked_about(tmp_path):
    result = imported(tmp_path, "Ref,Val,PosX,PosY\nR1,1k,1.5,2.5\nR1,1k,1.5,2.5\nR2,1k,3.5,2.5\n")
    assert placed(result) == {"1k": 2} and asked(result, "R1", "same position")


def test_placements_without_designators_are_a_piece_each(tmp_path):
    lines = [("1k", "R_0402"), ("1k", "R_0402"), ("", "LGA-12")]
    rows = "".join(f"{'':10}{v:10}{p:9}{at + 0.5:9.4f}  {2.5:9.4f}   90.0000  top\n" for at, (v, p) in enumerate(lines))
    assert placed(imported(tmp_path, POS + rows, "board.pos")) == {"1k R_0402": 2, "LGA-12": 1}


def test_headings_of_a_placement_file_that_stand_one_blank_apart(tmp_path):
    head = "Designator Footprint         Mid X         Mid Y         Pad Y TB      Rotation Comment\n\n"
    rows = "".join(
        f"{f'C{at}':11}C0603    {at}0.125mm".ljust(20) + f"{at + 0.5:17}mm{at + 0.25:12}mm  T{90:14.2f} 0.1uF\n"
        for at in range(1, 7)
    )
    assert placed(imported(tmp_path, head + rows, "board.txt")) == {"0.1uF C0603": 6}


def test_lists_and_values_that_hold_the_separator(tmp_path):
    rows = ["1;1k;R0603;R1;RES", "6;2k;R0603;R2; R3; R4; R5; R6; R7;RES", "2;10u; 25V; X5R;C0603;C1; C2;CAP"]
    text = "\n".join(row + ";" * (12 - row.count(";")) for row in ["Qty;Value;Package;Parts;Description", *rows])
    assert placed(imported(tmp_path, text)) == {"1k R0603": 1, "2k R0603": 6, "10u; 25V; X5R C0603": 2}


def test_cells_in_apostrophes(tmp_path):
    result = imported(tmp_path, "Reference','Value','Qty'\n'C1,C2','100n','2'\n'U1','LM358','1'\n'J1','4\" lead','1'\n")
    assert placed(result) == {"100n": 2, "LM358": 1, '4" lead': 1}


@pytest.mark.parametrize(("between", "end"), [("; ", "\n"), (";", "\r"), (" , ", "\r\n")])
def test_apostrophes_beside_blanks_and_any_line_end(tmp_path, between, end):
    rows = [("Reference", "Value", "Qty"), ("C1,C2", "100n", "2"), ("U1", "LM358", "1")]
    text = end.join(between.join(f"'{cell}'" for cell in row) for row in rows)
    assert placed(imported(tmp_path, text)) == {"100n": 2, "LM358": 1}


def test_a_column_that_numbers_the_gates_names_nothing(tmp_path):
    result = imported(tmp_path, "RefDes,Value,Name,Part\nC1,0.1uF,CAP_0402,Part 1\nU1,,LM358,Part 1\n")
    assert placed(result) == {"0.1uF CAP_0402": 1, "LM358": 1}


@pytest.mark.parametrize(
    "row",
    [
        'Template,"CAP, X7R, 0.01uF, 50V, CAP, X7R, 1uF, 16V","C2, C3, C4",0402,Cap',
        'Template,"CAP, X7R, 50V","C2, C3, C4",0402,"625, 1762"',
        ',,"U2, U3, U4",PLCC44,',
        'SOT-23-3_L3.0,,"Q2, Q3, Q4",SOT-23-3_L3.0,',
    ],
)
def test_a_row_that_does_not_show_its_pieces_to_be_alike(tmp_path, row):
    result = imported(tmp_path, f"Comment,Description,Designator,Footprint,LibRef\n1k,,R1,0603,Res\n{row}\n")
    assert list(placed(result).values()) == [1, 1, 1, 1] and result.job.questions


def test_a_case_in_the_librarys_name_is_no_value(tmp_path):
    rows = "R1,,R-EU_0207/10,0207/10\nR2,,R-EU_0207/10,0207/10\n"
    result = imported(tmp_path, f"Part,Value,Device,Package\n{rows}")
    assert list(placed(result).values()) == [1, 1] and asked(result, "Nothing says which parts")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Designator,Comment,Description\nR9,Res3,120 Ohms chip resistor", "120 Ohms Res3"),
        ("Designator,Comment,Resistance\nR9,Res1,5.1K", "5.1K"),
        ("Component,Qty,Product\nOpAmp,1,TL071CP", "OpAmp TL071CP"),
        ("Designator,Value,MPN\nC1,100nF,x16", "100nF"),
    ],
)
def test_a_name_gains_what_finds_the_reel(tmp_path, text, name):
    assert placed(imported(tmp_path, text)) == {name: 1}


@pytest.mark.parametrize(
    "rows",
    [
        'C2,"15u, 100v",2220,\nC3,"15u,100V",2220,',
        "J1,5V 3A,Block2,ZJ-100\nJ2,12V 2A,Block2,ZJ-100",
        'C2 C3,"2.2pF, ±0.25pF",0402,',
    ],
)
def test_rows_of_one_part(tmp_path, rows):
    result = imported(tmp_path, f"Designator,Value,Footprint,MPN\n{rows}\n")
    assert list(placed(result).values()) == [2] and not result.job.questions


@pytest.mark.parametrize("row", ["R3,NA,0603", "DNS,TFT display,X", "P1,5V:Close/3V3:Open,SJ2W5", "P2,TPB2,TPB2"])
def test_rows_that_are_skipped(tmp_path, row):
    assert len(skipped(imported(tmp_path, f"{BOARD}{row}\n"))) == 1


@pytest.mark.parametrize("row", ["Q1,LDMOS,RFGNDnohole", '"SCREW, JP2, JP3",PINHD-1X1,1X01'])
def test_rows_that_are_placed(tmp_path, row):
    assert not skipped(imported(tmp_path, f"{BOARD}{row}\n"))


@pytest.mark.parametrize(
    "row", ["REF**,Flash_Type2,Flash_Type2", "NAND_E,Closed,LINK_10MILS", "J1,SPI,2X3_TEST_POINTS"]
)
def test_rows_that_may_be_no_part(tmp_path, row):
    assert asked(imported(tmp_path, f"{BOARD}{row}\n"), "holes, pads or hardware")


def test_a_section_of_accessories(tmp_path):
    assert asked(imported(tmp_path, f"{BOARD}ACCESSORIES,,\nBAT1,Li-Po 1200mAh,\n"), "ACCESSORIES")


@pytest.mark.parametrize(("heading", "cell"), [("MASTER DNP", "R2"), ("Do Not Insert", "X")])
def test_a_heading_that_ends_in_a_mark(tmp_path, heading, cell):
    result = imported(tmp_path, f"Designator,Value,{heading}\nR1,1k,\nR2,2k,{cell}\nC1,1n,\n")
    assert skipped(result) == [(("R2",), "Not fitted")] and not result.job.questions


@pytest.mark.parametrize(("heading", "cell"), [("Sim.Pins", "D"), ("Revision State", "Not managed")])
def test_a_tools_own_column_marks_nothing(tmp_path, heading, cell):
    assert not imported(tmp_path, f"Designator,Value,{heading}\nR1,1k,\nR2,2k,{cell}\nC1,1n,\n").job.questions


def test_item_numbers_are_no_counts(tmp_path):
    text = "".join(f"{at} - 2 * {at}k resistor\n" for at in range(1, 8))
    assert set(placed(imported(tmp_path, text, "list.txt")).values()) == {2}


def test_a_footnote_is_no_count_and_a_counted_title_is_a_part(tmp_path):
    text = "R1: 10k [4]\nC1: 100nF\n3 x Push buttons:\n\n[4] LED brightness falls with a higher value\n"
    assert sorted(placed(imported(tmp_path, text, "list.txt")).values()) == [1, 1, 3]


def test_bullets_with_designators_after_commas(tmp_path):
    text = "- 0805 resistor 10K, R1, R2, R3\n- 0805 resistor 1K, R4\n- 0805 capacitor 1uF, C1, C4\n- header, EXP1, EXP2"
    assert placed(imported(tmp_path, text, "list.md"))["0805 resistor 10K"] == 3


def test_a_change_in_a_note_outranks_the_number(tmp_path):
    result = imported(tmp_path, "Designator,Value,MPN,Notes\nR1,10k,ZR-103,\nR2,10k,ZR-103,replace with 22k\n")
    assert list(placed(result).values()) == [1, 1] and asked(result, "22k")


@pytest.mark.parametrize("words", ["25V low ESR", "min. 500V", "C0G only", "tantalum"])
def test_a_second_line_that_qualifies_the_part(tmp_path, words):
    result = imported(tmp_path, f"Designator,Value,Footprint,Qty\nC1,10uF,0805,1\nC2,10uF,0805,1\n,{words},,\n")
    assert placed(result) == {"10uF 0805": 1, f"10uF {words} 0805": 1}


@pytest.mark.parametrize("style", ["{name}_{board}", "Board_{board}-{name}", "{name}({board})", "{board}-{name}"])
def test_a_panel_with_numbered_designators_is_not_multiplied_again(tmp_path, style):
    pieces = [(style.format(name=n, board=b), v) for b in (1, 2) for n, v in (("R1", "10k"), ("C1", "1u"))]
    rows = "".join(f"{name},{value},{at}.5,2.5\n" for at, (name, value) in enumerate(pieces))
    result = imported(tmp_path, f"Ref,Val,PosX,PosY\n{rows}", panel=2)
    assert placed(result) == {"10k": 2, "1u": 2} and asked(result, "whole panel")


def test_long_positions_in_a_board_part_list(tmp_path):
    spots = ["(1.03 -1.71)", "(2.04452817 -2.58090391)"] + ["(1.05 -1.53)"] * 4
    rows = "".join(f"C{at:<8}0.1uF    C0603    rcl      {spot:21} R0\n" for at, spot in enumerate(spots, 1))
    text = f"Part     Value    Package  Library  Position (inch)       Orientation\n\n{rows}"
    text += f"{'D1':18}LED-1206 my-leds  {'(2 3)':21} R90\n"
    assert placed(imported(tmp_path, text, "board.txt")) == {"0.1uF C0603": 6, "LED-1206": 1}


def test_a_count_of_each_designator_is_refused(tmp_path):
    with pytest.raises(InputError, match="names no parts"):
        imported(tmp_path, "C1:1\nC2:1\nR1:2\nU1:1\n")


def test_a_footprint_for_each_piece(tmp_path):
    result = imported(tmp_path, 'Designator,Value,Footprint\n"R1, R2, S1",10K,"c1206, c1206, TL36"\n')
    assert list(placed(result).values()) == [1, 1, 1] and asked(result, "several parts")


@pytest.mark.parametrize("value", ["2024-07-04", "01.Mai"])
def test_a_value_that_excel_has_made_a_date(tmp_path, value):
    assert asked(imported(tmp_path, f"{BOARD}R3,{value},0603\n"), value, "date")


@pytest.mark.parametrize("row", ["U2,heatsink,", "U2,non_plated,non_plated_3mm", "S1,Key,Membrane_PCB_Only"])
def test_hardware_and_copper_under_a_parts_letter(tmp_path, row):
    assert asked(imported(tmp_path, f"{BOARD}{row}\n"), "holes, pads or hardware")


def test_a_switch_of_the_type_tp_is_no_test_pad(tmp_path):
    assert not skipped(imported(tmp_path, f"{BOARD}SW1,SPST,TP-1154X\n"))


def test_boards_with_the_same_designators_built_as_one(tmp_path):
    rows = "Main board,\nR1,1k\nC1,1n\nC2,2n\nPower board,\nR1,1k\nC1,10u\nC2,2n\n"
    job = imported(tmp_path, f"Designator,Value\n{rows}").job
    (question,) = job.questions
    parts = answer_question(job, question, question.answers[-1]).parts
    assert {part.name: part.per_board for part in parts if not part.skip} == {"1k": 2, "1n": 1, "2n": 2, "10u": 1}


@pytest.mark.parametrize("row", ["U5,SMALL_HOLES,SMALL_HOLES", "S1,PAD,TouchSensor"])
def test_a_shape_that_is_named_for_its_drawing(tmp_path, row):
    assert asked(imported(tmp_path, f"{BOARD}{row}\n"), "holes, pads or hardware")


def test_a_description_beside_designators_of_any_form(tmp_path):
    rows = ["1uF      2         A-C1, A-C2     Ceramic Capacitors 16pF 50V", "Fuse     1         1AMP           Fuse"]
    rows += [f"{at}k       2         R{at}1, R{at}2       Resistor" for at in range(1, 5)]
    parts = imported(tmp_path, "\n".join(["Comment  Quantity  Components", *rows]), "board.BOM").job.parts
    assert [part.designators for part in parts[:2]] == [("A-C1", "A-C2"), ("1AMP",)]


def test_a_name_that_ends_a_wrapped_list(tmp_path):
    result = imported(tmp_path, "Qty,Designator,Value\n3,LED1-2,Red 0603\n,LED_POWER,\n1,R1,1k\n")
    assert placed(result) == {"Red 0603": 3, "1k": 1} and not result.job.questions


def test_item_numbers_before_designators(tmp_path):
    text = "".join(f"{at} R{at} Resistor {at}k\n" for at in range(1, 8))
    result = imported(tmp_path, text, "list.txt")
    assert list(placed(result).values()) == [1] * 7 and not result.job.questions


def test_pieces_that_are_named_in_words(tmp_path):
    text = (
        "Component ID,Type\nDKm,Red LED\nDMax,Red LED\nMCU_1,Atmega8\nRKm,220 ohm\nProgramming Osc,2 pins connector\n"
    )
    assert sum(placed(imported(tmp_path, text)).values()) == 5


def test_a_first_column_whose_heading_holds_a_known_word_by_chance(tmp_path):
    assert placed(imported(tmp_path, "Blinky BOM,qty\n10k resistor,3\nencoder,1\n")) == {
        "10k resistor": 3,
        "encoder": 1,
    }


@pytest.mark.parametrize("row", ["U16,Phase,AWG10_Pad", "SW1,CAP_BTN,cap_touch_pads", "PA1,Solder Bridge,0402-BRIDGE"])
def test_a_pad_under_a_parts_letter(tmp_path, row):
    assert asked(imported(tmp_path, f"{BOARD}{row}\n"), "holes, pads or hardware")


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        (',Part,Designator,Footprint\nChips:,ZP610,U1,SO8\nCapacitors:,ZC21,"C1, C2",0805', [1, 2]),
        ("Designator,Footprint,MPN\nR1,0603,ZR-100\nSCREW-230V,CONN-TH_2P,ZJ500V-2P", [1, 1]),
        ('Designator,Qty,Value\n"FPC1,MIPI_DSI",1,ZF0502\nR1,1,1k', [1, 2]),
        ('Comment,Designator\nKEYSW,"K0,0,K0,1,K1,0,K1,1,K1,2"\n1k,"R1,2,R5,6"', [4, 5]),
        ("22pF *2\n1mH inductor *4 (100mA)\n1uF *3", [2, 3, 4]),
        ("L1 = 1.5nH\nR1 = 2k4\nCfb = 1.5nF\nC1 = 5pF", [1, 1, 1, 1]),
        ("Ref,Value,Qty\nR1 R2,1k,2\nVersions,,\nRev,Date,Notes\n1.0,2024-11-13,Draft\n1.1,2024-11-18,Final", [2]),
    ],
)
def test_no_piece_is_lost_or_gained(tmp_path, text, counts):
    assert sorted(placed(imported(tmp_path, text)).values()) == counts


def test_a_plug_that_is_listed_at_its_socket(tmp_path):
    assert asked(imported(tmp_path, "Ref,Qty,Value\nX1,1,ZM369-1\n(X1),1,ZM372-1"), 'is at "(X1)"')


def test_settings_before_each_section_of_a_placement_file(tmp_path):
    section = "Layer = {}\nReport Origin = (0.0,0.0)\n\nRefDes LocationX LocationY Rotation Value Package\n{}\n\n"
    text = section.format("Top", "R1 1.5 2.5 0 1k R0603") + section.format("Bottom", "R2 3.5 2.5 90 2k R0603")
    assert placed(imported(tmp_path, text, "board.txt", side="bottom")) == {"2k R0603": 1}
