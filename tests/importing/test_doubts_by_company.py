"""Rows that look sound alone, and are doubted for what the other rows or a note say."""

import pytest

from tests.importing.samples import answered, asked, imported, placed, warned

HEADINGS = "Designator,Value,Footprint,MPN,LCSC\n"
ORDERED = HEADINGS + "".join(f"R{n},{n}k,0603,,C2580{n}\n" for n in range(1, 5))
LINKS = "Ref,Value,Notes\nR5,0R,{}\nR6,0R,\nR7,10k,\nR8,22k,\n"


@pytest.mark.parametrize("row", ["U3,Blorp,BLORP_V,,", "J2,Game,Game_Slot_32,,", "U5,Lasche,Lasche_2,Lasche_2,"])
def test_the_one_row_that_orders_nothing(tmp_path, row):
    result = imported(tmp_path, ORDERED + row)
    assert asked(result, "no order number") and len(placed(result)) == 5 and len(answered(result)) == 4


@pytest.mark.parametrize(
    "row",
    [
        "U3,Blorp,SOT-23,,",
        "U3,LM358,Own,,",
        "U3,Blorp,Own,,C1234",
        "J1,Out,PinHeader_1x02,,",
        "SW1,Go,SW_Own,,",
        "L1,Own,Own,,",
    ],
)
def test_a_part_that_is_only_taken_from_stock(tmp_path, row):
    assert not imported(tmp_path, ORDERED + row).job.questions


def test_where_few_rows_order_anything_none_stands_out(tmp_path):
    assert not imported(tmp_path, f"{HEADINGS}R1,1k,0603,,C25801\nR2,2k,0603,,\nU3,Blorp,BLORP_V,,").job.questions


def test_a_part_that_is_ordered_is_no_pad_whatever_its_footprint(tmp_path):
    assert len(placed(imported(tmp_path, f"{ORDERED}H5,UPDI,PAD_3,Header 2.54mm 1*3P,C49257"))) == 5


@pytest.mark.parametrize("footprint", ["mounting_screw", "M3_Standoff", "Spacer_5"])
def test_hardware_that_is_drawn_as_a_connector(tmp_path, footprint):
    assert asked(imported(tmp_path, f"Ref,Value,Footprint\nR1,1k,0603\nJ1,CONN_01X01,{footprint}"), "J1", "hardware")


def test_a_pads_number_of_pins_is_no_value(tmp_path):
    assert asked(imported(tmp_path, "Ref,Value,Footprint\nR1,1k,0603\nU1,Solder pad 5P,Solder Pad"), "U1", "pads")


def test_reference_points_are_fiducials(tmp_path):
    assert len(placed(imported(tmp_path, "Ref,Value,Footprint\nR1,1k,0603\nRP1,REFPOINT,REF_POINT_1MM"))) == 1


@pytest.mark.parametrize(
    "text",
    [
        *map(LINKS.format, ("Fit either R5 or R6", "Alternative to R6", "Mutually exclusive with R6")),
        *(
            LINKS.format("") + note
            for note in ("Populate R6 or R5", "Only one of R5 and R6", "R5 and R6 must not both be fitted")
        ),
    ],
)
def test_a_choice_between_two_places(tmp_path, text):
    result = imported(tmp_path, text)
    assert [answer.label for answer in result.job.questions[0].answers] == ["Both", "Only R5", "Only R6"]
    assert [answered(result, answer)["0R"] for answer in range(3)] == [2, 1, 1]


def test_a_choice_between_two_sets(tmp_path):
    result = imported(tmp_path, LINKS.format("Fit R5+R7 or R6+R8"))
    assert (answered(result, 1), answered(result, 2)) == ({"0R": 1, "10k": 1}, {"0R": 1, "22k": 1})


def test_a_choice_that_the_file_has_made(tmp_path):
    assert not imported(tmp_path, LINKS.format("Alternative to R6").replace("R6,0R", "R6,DNP")).job.questions


def test_a_choice_that_cannot_be_offered_is_still_asked(tmp_path):
    assert "0R" not in answered(imported(tmp_path, "Ref,Value,Notes\nR5,0R,Instead of R99\nR7,10k,"))


def test_an_or_that_leaves_no_choice(tmp_path):
    assert not imported(tmp_path, LINKS.format("") + "Cut R7 or R8 to measure the current").job.questions


@pytest.mark.parametrize("remark", ["omit", "optional", "not used"])
def test_a_doubtful_word_after_one_designator(tmp_path, remark):
    result = imported(tmp_path, f'Ref,Value\n"R1, R2({remark}), R3",1k')
    assert (placed(result), answered(result)) == ({"1k": 3}, {"1k": 2})


@pytest.mark.parametrize(("first", "reels"), [("1k", 2), ("1k 0.1% 25ppm", 1)])
def test_one_number_on_a_precise_resistor_and_a_plain_one(tmp_path, first, reels):
    result = imported(tmp_path, f"Ref,Value,LCSC\nR1,{first},C21190\nR2,1k 0.1%,C21190")
    assert len(placed(result)) == reels and len(result.job.questions) == reels - 1


def test_a_usual_tolerance_may_go_unsaid(tmp_path):
    assert placed(imported(tmp_path, "Ref,Value,LCSC\nR1,1k,C21190\nR2,1k 1%,C21190")) == {"C21190": 2}


def test_a_value_that_was_pasted_with_its_number(tmp_path):
    text = (
        "Ref,Value,Description,Footprint,MPN\nDS1,FT231X,Display,SCREEN,FT231XS-R\nU5,FT231X,USB bridge,FT231,FT231XS-R"
    )
    result = imported(tmp_path, text)
    assert len(placed(result)) == 2 and asked(result, "One number cannot be both")


@pytest.mark.parametrize(
    ("value", "description", "doubted"),
    [("4.7uF", "CAP CER 4.7PF 50V", True), ("100n", "CAP 0.1UF 16V", False), ("7.3pF", "CAP 7.4pF", False),
     ("1.5pF", "CAP C0G ±0.25pF", False), ("100n", "Decoupling for 8MHz", False)],
)  # fmt: skip
def test_a_value_that_its_numbers_description_belies(tmp_path, value, description, doubted):
    result = imported(tmp_path, f"Ref,Value,MPN,Description\nC1,{value},CL05C4R7CB5,{description}")
    assert placed(result) == {"CL05C4R7CB5": 1} and len(result.job.questions) == doubted
    assert not doubted or answered(result) == {value: 1}


@pytest.mark.parametrize("note", ["DNP; https://example.com/a.pdf", "see www.example.com - do not fit"])
def test_a_mark_beside_a_link(tmp_path, note):
    text = f"Ref,Value,Notes\nR1,1k,{note}\nR2,2k,https://example.com/dnp/a.pdf"
    assert placed(imported(tmp_path, text)) == {"2k": 1}


@pytest.mark.parametrize("rows", ["LED_R,LED\nLED_G,LED", '"RED_LED1, GREEN_LED1",LED'])
def test_lamps_that_are_named_for_their_colours(tmp_path, rows):
    assert len(placed(imported(tmp_path, f"Ref,Value\nR1,1k\n{rows}"))) == 3


def test_a_hole_under_a_heading_that_is_not_known(tmp_path):
    text = "Designator,Fotspor,Mengde,Value\nJ1,MountingHole_3.2mm_M3,1,Conn_01x01\nJ2,Plugg,1,Conn_01x04"
    assert len(placed(imported(tmp_path, text))) == 1


@pytest.mark.parametrize("rows", ["6pin SMD hdr,,,\n2pin SMD hdr,,,", ",SI24R1,Radio,Maker"])
def test_a_part_with_neither_designator_nor_count_is_not_dropped_unasked(tmp_path, rows):
    text = f"Ref,Value,Description,Package,Qty\nR1,1k,,0603,1\n{rows},\nR2,2k,,0603,1"
    result = imported(tmp_path, text)
    assert len(placed(result)) == 2 and len(answered(result)) > 2


def test_a_list_in_which_no_part_is_taken_once_may_be_an_order(tmp_path):
    rows = "".join(f"{n}k,{count}\n" for n, count in enumerate((2, 3, 22, 9, 6, 26, 42, 64, 129, 5, 18, 7), 1))
    assert asked(imported(tmp_path, f"Value,Qty\n{rows}"), "what was ordered")


def test_a_range_as_the_quantity_of_a_named_row(tmp_path):
    assert asked(imported(tmp_path, "Qty,Value,Ref\n1,1k,R1\n1,2k,R2\n66-69,Key switch,MX"), "the quantity is 66")


def test_a_part_number_in_the_quantitys_place_is_no_range(tmp_path):
    assert placed(imported(tmp_path, "Qty,Value,Ref\n1,1k,R1\n1,2k,R2\n33472-1201,Plug,Loom"))["Plug"] == 1


def test_a_screw_by_its_size_alone(tmp_path):
    assert asked(imported(tmp_path, "Part,Qty\n10k 0603,2\nm3x10,4"), "m3x10", "hardware")


@pytest.mark.parametrize("heading", ["Maker", "Package"])
def test_without_packages_through_hole_parts_are_known_only_by_name(tmp_path, heading):
    result = imported(tmp_path, f"Ref,Value,{heading}\nR1,1k,\nJ1,DB9,\nJ2,TB_1X2,", skip_through_hole=True)
    assert placed(result) == {"1k": 1} and warned(result, "may be missed") == (heading == "Maker")
