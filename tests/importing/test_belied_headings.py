"""Columns whose headings are misspelt, mean something else, or say nothing."""

import pytest

from feeder_gui.importing.columns.headings import role_of
from tests.importing.samples import asked, imported, placed, xlsx

PARTS = {"10k 0603": 5, "100nF 0603": 2, "LM358": 1}
ROWS = "".join(f"{name},{count}\n" for name, count in PARTS.items())


@pytest.mark.parametrize("heading", ["Quanity", "Quantitiy", "Qauntity", "CANTINDAD"])
def test_a_misspelt_quantity(tmp_path, heading):
    result = imported(tmp_path, f"Part,{heading}\n{ROWS}")
    assert placed(result) == PARTS and not result.job.questions


@pytest.mark.parametrize("heading", ["Quality", "Packaging", "Destination", "Designer", "Decryption"])
def test_another_word_is_no_slip(heading):
    assert role_of(heading) == ""


@pytest.mark.parametrize("headings", ["Component,Piece", "Name,Parts", "Nombre,Cantidad"])
def test_the_cells_tell_names_from_counts(tmp_path, headings):
    assert placed(imported(tmp_path, f"{headings}\n{ROWS}")) == PARTS


def test_the_quantitys_heading_stands_over_the_names(tmp_path):
    result = imported(tmp_path, "Ref,,Qty,Package\nR1 R2,2,10 kOhm,0603\nU1,1,ATmega8,QFP32\nD1 D2,2,LED red,0603\n")
    assert placed(result) == {"10 kOhm 0603": 2, "ATmega8 QFP32": 1, "LED red 0603": 2}


def test_whole_prices_beside_zeros_are_no_coordinates(tmp_path):
    rows = "".join(f"{name},{count},{count * 700},0\n" for name, count in PARTS.items())
    assert placed(imported(tmp_path, f"Nama,jumlah,Harga,ongkir\n{rows}")) == PARTS


def test_a_description_under_a_heading_that_speaks_of_cost(tmp_path):
    result = imported(tmp_path, "ID,Qty,Description and cost\nR1 R2,2,220 Ohm resistor\nC1,1,10uF capacitor\n")
    assert placed(result) == {"220 Ohm resistor": 2, "10uF capacitor": 1}


def test_a_unit_of_sale_is_no_reel_size(tmp_path):
    rows = ROWS.replace("\n", ",Stk\n")
    assert placed(imported(tmp_path, f"Bauteil,Anzahl,VPE\n{rows}")) == PARTS


def test_a_specification_has_designators_for_notes_and_numbers_on_a_second_line(tmp_path):
    rows = [
        ["Поз.", "Наименование", "Кол.", "Примечание"],
        [1, "Конденсатор 0603", 3, "C1...C3"],
        ["", "100 нФ"],
        [2, "Конденсатор 0603", 1, "C4"],
        ["", "1 мкФ"],
        [3, "Стабилизатор", 1, "D1"],
        ["", "LD1117S50CTR"],
    ]
    parts = imported(tmp_path, xlsx(Sheet=rows), "table.xlsx").job.parts
    assert [(part.name, part.designators) for part in parts] == [
        ("Конденсатор 0603 100 нФ", ("C1", "C2", "C3")),
        ("Конденсатор 0603 1 мкФ", ("C4",)),
        ("Стабилизатор LD1117S50CTR", ("D1",)),
    ]


def test_semicolons_that_excel_has_cut_at_the_commas(tmp_path):
    lines = ['Id;"Designator";"Quantity";"Designation"', '1;"C1,C2,C3";3;"100n"', '2;"U1";1;"LM358"']
    result = imported(tmp_path, xlsx(Sheet=[line.split(",") for line in lines]), "table.xlsx")
    assert placed(result) == {"100n": 3, "LM358": 1}


def test_a_list_by_designator_and_again_by_value(tmp_path):
    pieces = [("C1", "100nF"), ("C2", "100nF"), ("R1", "4k7"), ("Q1", "BC548")]
    first = "".join(f"| {name:10} {value}\n" for name, value in pieces)
    second = "".join(f"| {value:10} {name}\n" for name, value in pieces)
    text = f"#Componentes ( orden = Referencia )\n{first}\n#Componentes ( orden = Valor )\n{second}"
    assert placed(imported(tmp_path, text, "board.lst")) == {"100nF": 2, "4k7": 1, "BC548": 1}


def test_a_placement_that_was_typed_in_without_its_gaps(tmp_path):
    lines = [f"{name:60}{'100nF':60}{'C_0402':60}{at}.5000  2.5000  0.0000  top" for at, name in enumerate("ABCDEFGH")]
    head = f"{'# Ref':60}{'Val':60}{'Package':60}PosX    PosY    Rot     Side"
    text = "\n".join([head, *lines, "C9 100nF C_0402 9.5000 2.5000 0.0000 top"])
    assert placed(imported(tmp_path, text, "board.pos")) == {"100nF C_0402": 9}


@pytest.mark.parametrize(
    ("cell", "designators"),
    [
        ('"C6(P10)1, C7(P1)1"', ("C6(P10)1", "C7(P1)1")),
        ('"C6 (left), C7(right)"', ("C6", "C7")),
        ("MW-IRM03-5", ("MW-IRM03-5",)),
        ("PSU-C3-5", ("PSU-C3", "PSU-C4", "PSU-C5")),
    ],
)
def test_marks_within_a_designator(tmp_path, cell, designators):
    assert imported(tmp_path, f"Designator,Value\n{cell},100n\n").job.parts[0].designators == designators


@pytest.mark.parametrize(
    ("row", "doubted"),
    [
        ("U3,2.4GHZ_F_TRACE_ANTENNA,ANT", True),
        ("J1,Cartridge_32,Connector_PCBEdge:Cartridge_1x32", True),
        ("Ref**,VIA_600_400,VIA_600_400", True),
        ("J1,SMA board edge,SMA_J", False),
        ("J3,JTAG (board edge),Header7x1_TH", False),
    ],
)
def test_what_is_drawn_in_copper_is_asked_about(tmp_path, row, doubted):
    result = imported(tmp_path, f"Designator,Value,Footprint\nR1,1k,0603\n{row}\n")
    assert asked(result, "holes, pads or hardware") == doubted


@pytest.mark.parametrize("name", ["Solder 63/37 1 OZ", "Solder paste SAC305", "FR4 Vector Board", "Flux RMA-223"])
def test_what_a_workshop_uses_up_is_asked_about(tmp_path, name):
    assert asked(imported(tmp_path, f"Description,Qty\n{ROWS}{name},1\n"), name)


def test_a_further_sheet_of_the_same_form_is_asked_about_though_it_lists_no_designators(tmp_path):
    headings = ["Designator", "Value", "Qty"]
    first = [headings, ["R1 R2", "10k", 2], ["C1", "100n", 1], ["U1", "LM358", 1]]
    result = imported(tmp_path, xlsx(Main=first, More=[headings, ["", "1N4148", 2]]), "table.xlsx")
    assert asked(result, "each list parts")
