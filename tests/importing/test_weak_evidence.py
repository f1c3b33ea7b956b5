"""Pieces leave the plan only on good evidence, or with a question that covers them all."""

import pytest

from feeder_gui.importing.cell_texts.designators import read_designators
from feeder_gui.model.errors import InputError
from tests.importing.samples import answered, asked, imported, placed


@pytest.mark.parametrize("row", ["{}.\t{}\t{}\t{}", "{}.\t[*{}\t{}*\t**{}**](http://a.example/p?q=1)"])
def test_headings_out_of_step_give_way_to_the_cells(tmp_path, row):
    parts = [("1uF", "0603", "C1,C2"), ("2uF", "0603", "C3"), ("10k", "0603", "R1,R2,R3"), ("0", "0603", "R4")]
    text = "Item\tQuantity\tReference\tPart\n" + "\n".join(row.format(at, *part) for at, part in enumerate(parts, 1))
    assert placed(imported(tmp_path, text)) == {"1uF 0603": 2, "2uF 0603": 1, "10k 0603": 3, "0 0603": 1}


@pytest.mark.parametrize("listing", ["C4C5C6", "IN OUT AUX"])
def test_a_quantity_that_equals_the_sum_above_is_no_total(tmp_path, listing):
    result = imported(tmp_path, f"Ref,Value,Qty\nC1,1n,1\nC2,2n,1\nC3,3n,1\n{listing},4n,3\nC9,5n,1")
    assert placed(result)["4n"] == 3


@pytest.mark.parametrize("rating", ["C0G 5% 50V", "X7R", "16V 10%", "NP0 0.25pF 50V"])
def test_a_rating_is_no_part_number(tmp_path, rating):
    result = imported(tmp_path, f"Ref,Value,MPN\nC1,39p,{rating}\nC2,47p,{rating}\nU1,Amp,LM358DR")
    assert list(placed(result)) == ["39p", "47p", "LM358DR"] and not result.job.questions


def test_one_question_takes_in_a_section_of_accessories(tmp_path):
    text = "Qty,Value\n5,4.7k\n2,100nF\nRest,\n1,Speaker 8 Ohm\n1,Knopf\n1,Gurt\n4,GF63"
    assert answered(imported(tmp_path, text)) == {"4.7k": 5, "100nF": 2}


def test_sections_of_components_ask_nothing(tmp_path):
    assert not imported(tmp_path, "Qty,Value\n5,4.7k\n2,1k\nChips,\n1,LM358\n1,NE555").job.questions


@pytest.mark.parametrize("name", ["0.5平方线30cm", "Netzteil 24V DC"])
def test_a_length_or_a_voltage_is_no_sign_of_a_component(tmp_path, name):
    assert answered(imported(tmp_path, f"Qty,Value\n5,4.7k\n2,100nF\n1,{name}")) == {"4.7k": 5, "100nF": 2}


def test_a_bare_pad_is_asked_about_under_any_letter(tmp_path):
    text = "Ref,Value,Footprint\nR1,1k,R_0603_Pad1.05x0.95mm\nS4,ref,lib:pad_1.2x1.5"
    assert list(answered(imported(tmp_path, text)).values()) == [1]


@pytest.mark.parametrize("rows", ["C1-C5,1n\nC4,2n", "C4,2n\nC1..5,1n"])
def test_a_designator_inside_a_range_belongs_to_its_own_row(tmp_path, rows):
    result = imported(tmp_path, f"Ref,Value\n{rows}")
    assert placed(result) == {"1n": 4, "2n": 1} and answered(result) == {"1n": 5}


def test_its_own_row_can_take_a_designator_off(tmp_path):
    result = imported(tmp_path, "Ref,Value\nC1-C5,1n\nC4,DNP")
    assert placed(result) == {"1n": 4} and asked(result, "C4", "range")


@pytest.mark.parametrize("listing", ["LED1-LEDn", "LED1..LEDx", "LED1-n", "LED1 LED2 ..."])
def test_a_range_with_no_end_takes_the_quantity_or_is_asked_about(tmp_path, listing):
    assert asked(imported(tmp_path, f"Ref,Value\nR1,1k\n{listing},red"), listing, "where it ends")
    counted = imported(tmp_path, f"Ref,Value,Qty\nR1,1k,1\n{listing},red,12")
    assert placed(counted)["red"] == 12 and not counted.job.questions


@pytest.mark.parametrize(
    ("cell", "names"),
    [("C1..4", "C1 C2 C3 C4"), ("C1~3", "C1 C2 C3"), ("C1-4", "C1-4"), ("C1-1..C1-3", "C1-1 C1-2 C1-3")],
)
def test_only_a_dash_numbers_a_channel(cell, names):
    assert read_designators(cell, channels=True) == names.split()


def test_a_placement_typed_in_full_width_keeps_its_side(tmp_path):
    wide = str.maketrans({char: ord(char) + 0xFEE0 for char in "top1025.-"})
    text = f"Ref,Val,PosX,PosY,Side\nC1,1n,{'-10.25'.translate(wide)},2.5,{'top'.translate(wide)}\n"
    result = imported(tmp_path, text + "C2,1n,3.5,2.5,top\nC3,1n,4.5,2.5,bottom", side="bottom")
    assert placed(result) == {"1n": 1} and not result.job.questions


@pytest.mark.parametrize("text", ["FEEDER NO,QTY\nF-11,38\nF-13,2", "FEEDER NO,PARTS NAME,QTY\nF-11,,38\nF-13,,2"])
def test_the_slots_of_a_feeder_list_are_not_taken_for_its_parts(tmp_path, text):
    with pytest.raises(InputError, match="names no parts"):
        imported(tmp_path, text)
